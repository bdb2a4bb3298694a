// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns an assignment that is optimal but for rounding into an exact optimum.
//
// Taking a number off each row and each column of a square changes no optimum.
// When those are nearly optimal duals, the residual costs that matter are tiny,
// so a double holds them exactly as whole multiples of a fine unit, and the
// dense search solves the residual table without rounding.
//
// Residuals are only ever rounded down or capped. So an answer that uses none
// of those is optimal for the true costs, however poor the duals were.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_REFINEMENT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_REFINEMENT_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>
#include <boost/graph/detail/matching/tables/dense_proof.hpp>
#include <boost/graph/detail/matching/tables/dense_search.hpp>
#include <boost/graph/detail/matching/tables/dense_table.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

class dense_refinement
{
public:
    dense_refinement(dense_rows& table, stop_poll& stop)
    : m_table(table), m_stop(stop)
    {
    }

    // Returns whether the pairs are now exactly optimal, and if so sets the
    // proof. The solution's duals fit its new pairs but for rounding.
    bool run(dense_solution& solution, dense_proof& proof)
    {
        if (!round_duals(solution))
            return false;
        if (list_near_cells(solution))
        {
            dense_solution same { solution.pairs, m_rests, dense_fault::none };
            for (vertex_id i = 0; i < m_table.rows(); ++i)
                same.pairs[i].cost
                    = residual(i, same.pairs[i].column, same.pairs[i].cost);
            proof = proof_from(same);
            return true;
        }
        if (m_stop.stopped())
            return false;
        dense_table residuals(
            m_table.rows(), m_table.columns(),
            [this](std::size_t i, double* out)
            { read_row(static_cast< vertex_id >(i), out); },
            [this](std::size_t i, std::size_t j)
            { return cell(vertex_id(i), vertex_id(j)); });
        residuals.is_contiguous = true;
        dense_rows rows(residuals, cost_rule());
        dense_solution found = search_table(rows, true, m_stop);
        if (found.fault != dense_fault::none || m_stop.stopped())
            return false;
        proof = proof_from(found);
        auto unserved = std::count_if(
            m_shifts.begin(), m_shifts.end(), [](double w) { return w != 0; });
        for (vertex_id i = 0; i < m_table.rows(); ++i)
        {
            auto& pair = found.pairs[i];
            pair.cost = m_table.cell(i, pair.column);
            if (!is_exact(i, pair))
                return false;
            unserved -= m_shifts[pair.column] != 0;
        }
        if (unserved == 0)
            solution.pairs = std::move(found.pairs);
        return unserved == 0;
    }

private:
    using one = pack< double, one_lane >;

    // A residual is counted in units, and is capped at 2^45 of them. That
    // leaves the duals of the residual table a range of 32 caps.
    static constexpr double cap() { return whole_range() / 32; }

    struct grid
    {
        // This rounds a cost down to whole units. Adding 2^52 units rounds to
        // the nearest, and a greater cost is whole already.
        template < class Doubles >
        BOOST_FORCEINLINE Doubles floor(const Doubles& cost) const
        {
            const Doubles high(unit * 4 * whole_range()), low(-high[0]);
            const Doubles shift = choose(cost < Doubles(0), low, high);
            const Doubles nearest = (cost + shift) - shift;
            return choose((low < cost) & (cost < high),
                choose(cost < nearest, nearest - Doubles(unit), nearest), cost);
        }

        template < class Doubles >
        BOOST_FORCEINLINE Doubles residual(
            const Doubles& cost, const Doubles& duals) const
        {
            return smaller(
                (floor(cost) - duals) * Doubles(per_unit), Doubles(cap()));
        }

        double unit, per_unit;
    };

    // The duals become multiples of a step, which is coarse enough that the sum
    // of any two is exact. Returns false if the unit would underflow.
    bool round_duals(const dense_solution& solution)
    {
        const double magnitude = solution.magnitude();
        const int step_bits = (magnitude == 0 ? 0 : std::ilogb(magnitude)) - 50;
        // An exchange may gain a few steps at each row, and must not make up
        // for a capped cell. So the cap is at least 32 steps a row.
        const int unit_bits
            = step_bits + std::ilogb(double(m_table.rows())) + 6 - 45;
        if (unit_bits < -1000)
            return false;
        m_grid = { std::ldexp(1.0, unit_bits), std::ldexp(1.0, -unit_bits) };
        const grid steps { std::ldexp(1.0, step_bits), 0 };

        // In a rectangle, only a column that every optimum serves may be
        // shifted. It keeps half a cap of its dual, so that it is still served.
        const bool is_square = m_table.rows() == m_table.columns();
        const double kept = is_square ? 0 : cap() / 2 * m_grid.unit;
        m_shifts.assign(m_table.columns(), 0);
        m_rests.assign(m_table.columns(), 0);
        m_row_duals.resize(m_table.rows());
        for (vertex_id i = 0; i < m_table.rows(); ++i)
        {
            const vertex_id j = solution.pairs[i].column;
            const double v = steps.floor(one(solution.duals[j]))[0];
            m_row_duals[i] = steps.floor(one(solution.pairs[i].cost - v))[0];
            m_shifts[j] = is_square ? v : smaller(v + kept, 0.0);
            m_rests[j] = smaller(v - m_shifts[j], 0.0) * m_grid.per_unit;
        }
        return true;
    }

    dense_proof proof_from(const dense_solution& of_residuals) const
    {
        const auto in_units = [this](double x)
        { return dual_cast< wide_integer >::whole(x * m_grid.per_unit); };
        dense_proof proof;
        proof.unit_bits = std::ilogb(m_grid.unit);
        proof.rule = m_table.rule();
        proof.add(of_residuals);
        for (vertex_id i = 0; i < m_table.rows(); ++i)
            proof.rows[i] += in_units(m_row_duals[i]);
        for (vertex_id j = 0; j < m_table.columns(); ++j)
            proof.columns[j] += in_units(m_shifts[j]);
        return proof;
    }

    double residual(vertex_id i, vertex_id j, double cost) const
    {
        return m_grid.residual(
            one(cost), one(m_row_duals[i]) + one(m_shifts[j]))[0];
    }

    bool is_exact(vertex_id i, const dense_state::row_state& pair) const
    {
        return m_grid.floor(one(pair.cost))[0] == pair.cost
            && residual(i, pair.column, pair.cost) < cap();
    }

    double cell(vertex_id i, vertex_id j)
    {
        if (!is_listed(i))
            return residual(i, j, m_table.cell(i, j));
        for (std::size_t k = m_first[i]; k < m_first[i + 1]; ++k)
            if (m_near[k].target == j)
                return m_near[k].weight;
        return cap();
    }

    // Returns the least of the row's residuals less the rests of the duals.
    double compute_row(vertex_id i, double* out)
    {
        const std::size_t n = m_table.columns();
        return with_vectors(n,
            [n, out, row = m_table.row(i), u = m_row_duals[i], g = m_grid,
                shifts = m_shifts.data(), rests = m_rests.data()](auto width)
            {
                using doubles = pack< double, decltype(width) >;
                doubles least(infinite_cost());
                for_each_pack< doubles >(0, n,
                    [&](std::size_t j) BOOST_GRAPH_MATCHING_INLINE
                    {
                        const doubles r = g.residual(doubles::load(row + j),
                            doubles(u) + doubles::load(shifts + j));
                        r.store(out + j);
                        least = smaller(least, r - doubles::load(rests + j));
                    });
                return least.least();
            });
    }

    // A row that has few cells below the cap is listed, so that its costs are
    // not read again. Returns whether the rounded duals prove the pairs
    // optimal, as they do if the first search never had to round.
    bool list_near_cells(const dense_solution& solution)
    {
        const vertex_id n = m_table.columns();
        buffer< double > row(n);
        m_first.assign(1, 0);
        bool is_proved = true;
        for (vertex_id i = 0; i < m_table.rows(); ++i)
        {
            if (m_stop.poll(n))
                return false;
            const auto& pair = solution.pairs[i];
            const double least = compute_row(i, row.data());
            is_proved = is_proved && is_exact(i, pair)
                && row[pair.column] - m_rests[pair.column] == least;
            // With fewer columns, a list saves less than it costs.
            if (n >= 64)
                list_row(row.data());
            m_first.push_back(m_near.size());
        }
        return is_proved;
    }

    // The limit of 32 cells keeps the memory linear.
    void list_row(const double* row)
    {
        const std::size_t most = m_first.back() + 32;
        const bool has_too_many = with_vectors(
            [&](auto width)
            {
                return for_each_hit< pack< double, decltype(width) > >(
                    m_table.columns(),
                    [row](auto lanes, std::size_t j) BOOST_GRAPH_MATCHING_INLINE
                    { return lanes.load(row + j) < decltype(lanes)(cap()); },
                    [&](std::size_t j)
                    {
                        m_near.push_back({ vertex_id(j), row[j] });
                        return m_near.size() > most;
                    });
            });
        if (has_too_many)
            m_near.resize(m_first.back());
    }

    bool is_listed(vertex_id i) const { return m_first[i] != m_first[i + 1]; }

    void read_row(vertex_id i, double* out)
    {
        if (is_listed(i))
            std::fill_n(out, m_table.columns(), cap());
        else
            compute_row(i, out);
        for (std::size_t k = m_first[i]; k < m_first[i + 1]; ++k)
            out[m_near[k].target] = m_near[k].weight;
    }

    dense_rows& m_table;
    stop_poll& m_stop;
    grid m_grid {};
    std::vector< double > m_row_duals;
    // A column's dual is its shift and its rest, which is counted in units.
    std::vector< double > m_shifts, m_rests;
    std::vector< arc< double > > m_near;
    std::vector< std::size_t > m_first; // A row's cells begin here in m_near.
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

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
        if (is_proved(solution))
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
            { compute_row(static_cast< vertex_id >(i), out); },
            [this](std::size_t i, std::size_t j)
            {
                return residual(vertex_id(i), vertex_id(j),
                    m_table.cell(vertex_id(i), vertex_id(j)));
            });
        residuals.is_contiguous = !m_table.is_dear();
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

    // The rounded duals prove the pairs optimal if the first search never had
    // to round.
    bool is_proved(const dense_solution& solution)
    {
        buffer< double > row(m_table.columns());
        for (vertex_id i = 0; i < m_table.rows(); ++i)
        {
            const auto& pair = solution.pairs[i];
            const double least = compute_row(i, row.data());
            if (m_stop.poll(row.size()) || !is_exact(i, pair)
                || row[pair.column] - m_rests[pair.column] != least)
                return false;
        }
        return true;
    }

    dense_rows& m_table;
    stop_poll& m_stop;
    grid m_grid {};
    std::vector< double > m_row_duals;
    // A column's dual is its shift and its rest, which is counted in units.
    std::vector< double > m_shifts, m_rests;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cheapest of the largest assignments of a dense table. It searches in
// doubles, searches again with a stand-in if an infinite or a huge cost must be
// paid, and refines the answer if that has to be exact.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_ASSIGNMENT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_ASSIGNMENT_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/tables/dense_proof.hpp>
#include <boost/graph/detail/matching/tables/dense_refinement.hpp>
#include <boost/graph/detail/matching/tables/dense_search.hpp>
#include <boost/graph/detail/matching/tables/dense_table.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

enum class dense_accuracy
{
    rounded, // The duals may be rounded, unless that blurs most of the costs.
    exact, // The costs are doubles, and the optimum is exact.
    whole, // The costs are integers, and the optimum is exact.
    duals_only // The costs have more digits than a double.
};

class dense_assignment
{
public:
    dense_assignment(const dense_table& table, const cost_rule& rule,
        dense_accuracy accuracy, stop_poll& stop)
    : m_table(table), m_accuracy(accuracy), m_stop(stop)
    {
        dense_rows rows(table, rule);
        search(rows, accuracy == dense_accuracy::whole);
        if (stop.stopped() || accuracy == dense_accuracy::duals_only)
            return;
        if (accuracy == dense_accuracy::whole)
        {
            is_solved = has_succeeded();
            if (is_solved)
                m_proof.add(m_found);
            else
                search(rows, false);
        }
        else if (is_good_enough())
            is_solved = true;
        else if ((has_succeeded() && !is_blurred())
            || !solve_with_stand_in(rows))
            is_solved = refine(rows);
    }

    // Returns the column of each of the caller's rows, or no_vertex. A pair at
    // the rule's cap does not count.
    buffer< vertex_id > columns() const
    {
        const bool turn = m_table.is_transposed;
        buffer< vertex_id > all(
            turn ? m_table.columns : m_table.rows, no_vertex);
        for (vertex_id i = 0; i < m_table.rows; ++i)
        {
            const vertex_id j = m_found.pairs[i].column;
            if (j != no_vertex && m_found.pairs[i].cost < m_forbidden)
                all[turn ? j : i] = turn ? i : j;
        }
        return all;
    }

    // It needs a table that was solved exactly.
    matching_certificate certificate() const
    {
        return m_proof.to_certificate(m_found, m_table.is_transposed);
    }

    // If this is false and there was no stop, the table has a cost that is not
    // allowed, or needs more digits than the refinement has.
    bool is_solved = false;

    // These are for the caller's rows and columns. Solved or not, they are
    // optimal but for rounding, or else empty. Those who are left over have the
    // greatest.
    std::vector< double > row_duals, column_duals;

private:
    bool has_succeeded() const
    {
        return m_found.fault == dense_fault::none && !m_stop.stopped();
    }

    bool is_good_enough() const
    {
        return m_accuracy == dense_accuracy::rounded && has_succeeded()
            && !is_blurred();
    }

    void search(dense_rows& rows, bool is_whole, bool gives_duals = true)
    {
        m_found = search_table(rows, is_whole, m_stop);
        m_forbidden = rows.rule().huge == infinite_cost()
            ? smaller(rows.rule().cap, rows.rule().stand_in)
            : rows.rule().cap == rows.rule().huge ? rows.rule().stand_in
                                                  : rows.rule().cap;
        if (!gives_duals || m_accuracy == dense_accuracy::rounded
            || !has_succeeded())
            return;
        column_duals = m_found.duals;
        row_duals.resize(m_table.rows);
        for (vertex_id i = 0; i < m_table.rows; ++i)
            row_duals[i] = m_found.row_dual(i);
        if (m_table.is_transposed)
            std::swap(row_duals, column_duals);
    }

    bool refine(dense_rows& rows)
    {
        return has_succeeded()
            && dense_refinement(rows, m_stop).run(m_found, m_proof);
    }

    // A paid cost is blurred if the duals keep fewer of its digits than a float
    // has. A few such are common, as where two points nearly coincide, and are
    // of no weight unless the greatest is so large that it looks like a ban.
    bool is_blurred() const
    {
        constexpr double ratio = 1 << 29;
        const double greatest = m_found.magnitude();
        std::size_t blurred = 0, zeros = 0;
        for (const auto& pair : m_found.pairs)
        {
            blurred += std::fabs(pair.cost) * ratio < greatest;
            zeros += pair.cost == 0;
        }
        return greatest >= ratio
            ? blurred != 0
            : blurred > zeros && 2 * (blurred - zeros) >= m_table.rows - zeros;
    }

    // An exchange of pairs changes the sum of the other costs by less than
    // their magnitude times the rows and columns. So every cost above that has
    // the same optima. Returns false, and does nothing, if the greatest cost is
    // not above it.
    bool solve_with_stand_in(dense_rows& rows)
    {
        cost_rule rule = rows.rule();
        const bool is_infeasible = m_found.fault == dense_fault::infeasible;
        if (!is_infeasible)
            rule.huge = range_below(rows, infinite_cost()).second;
        const auto others = range_below(rows, rule.huge);
        const double magnitude
            = larger(0.0, larger(-others.first, others.second));
        if (!(magnitude < infinite_cost()) || m_stop.stopped())
            return false;
        rule.stand_in = magnitude == 0
            ? 1
            : std::ldexp(1.0,
                std::ilogb(magnitude) + 2
                    + std::ilogb(double(m_table.rows) + m_table.columns));
        if (!(rule.stand_in < rule.huge))
            return false;
        dense_rows closed(m_table, rule);
        search(closed, false, is_infeasible);
        is_solved = is_good_enough() || refine(closed);
        return true;
    }

    // Returns the least cost, and the greatest that is below the limit.
    std::pair< double, double > range_below(dense_rows& rows, double limit)
    {
        const std::size_t n = m_table.columns;
        return with_vectors(n,
            [&](auto width)
            {
                using doubles = pack< double, decltype(width) >;
                doubles least(infinite_cost()), greatest(-infinite_cost());
                for (vertex_id i = 0; i < rows.rows() && !m_stop.poll(n); ++i)
                {
                    const double* const row = rows.row(i);
                    for_each_pack< doubles >(0, n,
                        [&](std::size_t j) BOOST_GRAPH_MATCHING_INLINE
                        {
                            const doubles c = doubles::load(row + j);
                            least = smaller(c, least);
                            greatest = larger(
                                choose(c < doubles(limit), c, greatest),
                                greatest);
                        });
                }
                return std::make_pair(least.least(), greatest.greatest());
            });
    }

    const dense_table& m_table;
    dense_accuracy m_accuracy;
    stop_poll& m_stop;
    dense_solution m_found {};
    dense_proof m_proof;
    double m_forbidden = infinite_cost(); // No pair of this cost is made.
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

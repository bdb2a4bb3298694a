// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The duals of an optimal matching on a line. A pair that is made has
// row + column + pair dual = cost, no other has more, and a free point has 0.
//
// The columns get the greatest duals that allow this, which are the lengths of
// shortest paths. By the Monge property those go from each pair to the next, so
// a sweep in each direction finds them.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_LINE_LINE_DUALS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_LINE_LINE_DUALS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/line/line_costs.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// This is a matching, as the positions of each pair in the two sides.
using line_pairs = std::vector< vertex_pair >;

inline line_pairs pairs_in_order(const line_points& a, const line_points& b)
{
    line_pairs pairs;
    for (vertex_id u = 0, v = 0; u < a.size(); ++u)
        if (a[u].is_matched)
        {
            while (!b[v].is_matched)
                ++v;
            pairs.push_back({ u, v++ });
        }
    return pairs;
}

class line_duals
{
    using real = long double;

public:
    line_duals(const line_costs& costs, const line_points& rows,
        const line_points& columns, const line_pairs& pairs)
    : m_costs(costs), m_rows(rows), m_columns(columns), m_pairs(pairs)
    {
    }

    // The matching is optimal for this reward. Returns the pair dual, which is
    // the reward unless it may move. Then it goes as near zero as it can.
    double solve(real reward, bool may_move)
    {
        const real span = m_costs.span();
        if (may_move)
            reward = larger(-4 * span, smaller(reward, 4 * span));
        const real prize = 4 * span + larger(4 * span, std::fabs(reward));
        for (const vertex_pair e : m_pairs)
            m_duals.push_back(m_columns[e.v].is_required ? prize : 0);
        shorten_paths();

        m_pair_dual = may_move ? smaller< real >(reward, 0) : reward;
        for (std::size_t k = 0; may_move && k < m_pairs.size(); ++k)
            m_pair_dual = larger(m_pair_dual,
                row_and_pair(k) - (row(k).is_required ? prize : 0));

        // A free row bounds the duals of the pairs on either side of it.
        std::size_t next = 0;
        for (const line_point& p : m_rows)
        {
            next += p.is_matched;
            if (!p.is_matched && next != 0)
                bound(next - 1, p, m_pair_dual);
            if (!p.is_matched && next != m_pairs.size())
                bound(next, p, m_pair_dual);
        }
        shorten_paths();
        return static_cast< double >(m_pair_dual);
    }

    // Rounding must not lift the dual of an optional row above zero.
    double of_row(std::size_t k) const
    {
        const auto dual = static_cast< double >(row_and_pair(k) - m_pair_dual);
        return row(k).is_required ? dual : smaller(dual, 0.0);
    }
    double of_column(std::size_t k) const
    {
        return static_cast< double >(m_duals[k]);
    }

private:
    const line_point& row(std::size_t k) const { return m_rows[m_pairs[k].u]; }
    const line_point& column(std::size_t k) const
    {
        return m_columns[m_pairs[k].v];
    }

    real row_and_pair(std::size_t k) const
    {
        return m_costs.real_cost< real >(row(k).x, column(k).x) - m_duals[k];
    }

    // Lowers the dual of pair k's column to suit a row, whose dual is given
    // together with the pair dual.
    void bound(std::size_t k, const line_point& p, real dual)
    {
        if (m_costs.allows(p, column(k)))
            m_duals[k] = smaller(
                m_duals[k], m_costs.real_cost< real >(p.x, column(k).x) - dual);
    }

    void shorten_paths()
    {
        for (std::size_t k = 1; k < m_pairs.size(); ++k)
            bound(k, row(k - 1), row_and_pair(k - 1));
        for (std::size_t k = m_pairs.size(); k-- > 1;)
            bound(k - 1, row(k), row_and_pair(k));
    }

    const line_costs& m_costs;
    const line_points &m_rows, &m_columns;
    const line_pairs& m_pairs;
    std::vector< real > m_duals; // It has those of the columns, pair by pair.
    real m_pair_dual = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

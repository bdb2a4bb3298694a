// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A solve starts from the nearest pairs, by cost or by the reduced cost that an
// auction's duals leave.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_FIRST_CANDIDATES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_FIRST_CANDIDATES_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/tables/shortlists.hpp>
#include <boost/graph/detail/matching/tables/sides.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Costs >
class first_candidates
{
    using Cost = typename Costs::cost_type;
    using real = real_t< Cost >;

public:
    // There are no edges if all pairs are forbidden, or after a stop.
    first_candidates(Costs& costs, stop_poll& stop)
    : m_costs(costs), m_sides(costs.sides()), m_stop(stop)
    {
        nearest_lists< real > lists = empty_lists();
        stop.poll(m_sides.size());
        range = costs.find_nearest(lists, stop);
        if (range.empty() || stop.stopped())
        {
            range = { 0, 0 };
            return;
        }
        take(lists);
        // If few vertices are on any list, the nearest are no guide.
        if (lists.count_listed()
            < smaller(m_sides.rows(), m_sides.columns()) / 4)
            hold_auction(edges);
    }

    // Estimates the duals and replaces the edges, if that is worth while. The
    // costs of the sample tell which costs matter.
    bool hold_auction(const std::vector< vertex_pair >& sample)
    {
        real greatest = to_real(range.least);
        for (const vertex_pair e : sample)
            if (e.u != m_sides.size())
                greatest = larger(greatest, to_real(m_costs.cost(e.u, e.v)));
        const real spread = greatest - to_real(range.least);
        if (!(spread > 0))
            return false;
        nearest_lists< real > lists = empty_lists();
        negated_duals = m_costs.find_nearest_by_auction(
            lists, spread, greatest + 16 * spread, m_stop);
        if (negated_duals.empty() || m_stop.stopped())
            return false;
        take(lists);
        return true;
    }

    weight_range< Cost > range; // It holds all pairs that are allowed.
    std::vector< vertex_pair > edges;
    std::vector< real > negated_duals; // It is empty without an auction.

private:
    // A side that is more than twice the other lists nobody, as most of it
    // stays unpaired.
    nearest_lists< real > empty_lists() const
    {
        nearest_lists< real > lists(
            m_sides.size(), std::numeric_limits< real >::infinity());
        for (vertex_id u = 0; u < m_sides.size(); ++u)
            if (m_sides.own_count(u) / 2 > m_sides.other_count(u))
                lists.close(u);
        return lists;
    }

    // Adds a matching that is as large as can be. Without one, trees would sink
    // to the floor, where every pair looks uncovered.
    void take(const nearest_lists< real >& lists)
    {
        edges = lists.pairs(m_stop);
        const auto add = [&](std::uint64_t i, std::uint64_t j)
        {
            const vertex_pair e { vertex_id(i), vertex_id(j) };
            if (!lists.holds(e.u, e.v) && !lists.holds(e.v, e.u))
                edges.push_back(e);
        };
        const vertex_id rows = m_sides.rows(), columns = m_sides.columns();
        if (m_sides.is_bipartite())
            for (std::uint64_t i = 0, n = smaller(rows, columns); i < n; ++i)
                add(i * rows / n, rows + i * columns / n);
        else
            for (vertex_id u = 1; u < rows; ++u)
                if (m_costs.allows(u - 1, u))
                {
                    add(u - 1, u);
                    ++u;
                }
        edges.erase(
            std::remove_if(edges.begin(), edges.end(),
                [this](vertex_pair e) { return !m_costs.allows(e.u, e.v); }),
            edges.end());
        if (m_sides.has_dummy())
            edges.push_back({ rows, rows - 1 });
    }

    const Costs& m_costs;
    pair_sides m_sides;
    stop_poll& m_stop;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

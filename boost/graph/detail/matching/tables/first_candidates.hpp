// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A solve starts from the nearest pairs, by cost or by the reduced cost that
// estimates of the duals leave.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_FIRST_CANDIDATES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_FIRST_CANDIDATES_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/tables/group_costs.hpp>
#include <boost/graph/detail/matching/tables/shortlists.hpp>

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

template < class Cost >
class first_candidates
{
    using real = real_t< Cost >;

public:
    // There are no edges if all pairs are forbidden, or after a stop.
    first_candidates(group_costs< Cost >& costs, stop_poll& stop)
    : m_costs(costs), m_stop(stop)
    {
        nearest_lists< real > lists = empty_lists();
        stop.poll(m_costs.size());
        range = costs.find_nearest(lists, stop);
        if (range.empty() || stop.stopped())
        {
            range = { 0, 0 };
            return;
        }
        take(lists);
        // If few vertices are on any list, the nearest are no guide.
        if (lists.count_listed() < costs.size() / 4)
            estimate_duals(edges);
    }

    // Estimates the duals and replaces the edges, if that is worth while. The
    // costs of the sample tell which costs matter.
    bool estimate_duals(const std::vector< vertex_pair >& sample)
    {
        real greatest = to_real(range.least);
        for (const vertex_pair e : sample)
            if (e.u != m_costs.size())
                greatest = larger(greatest, to_real(m_costs.cost(e.u, e.v)));
        const real spread = greatest - to_real(range.least);
        if (!(spread > 0))
            return false;
        nearest_lists< real > lists = empty_lists();
        negated_duals = m_costs.estimate_duals(
            lists, to_real(range.least), spread, m_stop);
        if (negated_duals.empty() || m_stop.stopped())
            return false;
        take(lists);
        return true;
    }

    weight_range< Cost > range; // It holds all pairs that are allowed.
    std::vector< vertex_pair > edges;
    std::vector< real > negated_duals; // It is empty without estimates.

private:
    nearest_lists< real > empty_lists() const
    {
        return { m_costs.size(), std::numeric_limits< real >::infinity() };
    }

    // Adds a matching that is as large as can be. Without one, trees would sink
    // to the floor, where every pair looks uncovered.
    void take(const nearest_lists< real >& lists)
    {
        edges = lists.pairs(m_stop);
        for (vertex_id u = 1; u < m_costs.size(); ++u)
            if (m_costs.allows(u - 1, u))
            {
                if (!lists.holds(u - 1, u) && !lists.holds(u, u - 1))
                    edges.push_back({ u - 1, u });
                ++u;
            }
        edges.erase(
            std::remove_if(edges.begin(), edges.end(),
                [this](vertex_pair e) { return !m_costs.allows(e.u, e.v); }),
            edges.end());
    }

    const group_costs< Cost >& m_costs;
    stop_poll& m_stop;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

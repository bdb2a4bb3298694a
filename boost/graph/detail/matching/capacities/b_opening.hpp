// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The first duals of a b-matching, and the edges that go with them.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_OPENING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_OPENING_HPP

#include <boost/graph/detail/matching/capacities/b_state.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Returns 1 or -1 for each vertex, or nothing if the graph is not bipartite. In
// each component the side with more capacity has -2 and the other 2, unless
// they have the same. The excesses must be minus the capacities.
template < class Dual >
std::vector< signed char > find_sides(const b_state< Dual >& g, stop_poll& stop)
{
    std::vector< signed char > side(g.size());
    vertex_list component;
    for (vertex_id first = 0; first < g.size(); ++first)
    {
        if (side[first] != 0)
            continue;
        side[first] = 1;
        component.assign(1, first);
        std::int64_t balance = 0;
        for (std::size_t next = 0; next < component.size(); ++next)
        {
            g.prefetch_rows(component, next);
            const vertex_id u = component[next];
            if (stop.poll(g.row_cost(u)))
                return {};
            const auto other = static_cast< signed char >(-side[u]);
            balance += std::int64_t(side[u]) * g.vertices[u].excess;
            for (arc_id i = g.offsets[u], end = g.offsets[u + 1]; i < end; ++i)
            {
                const vertex_id v = g.arcs[i].target;
                if (side[v] == other)
                    continue;
                if (side[v] != 0)
                    return {};
                side[v] = other;
                component.push_back(v);
            }
        }
        for (std::size_t i = 0; balance != 0 && i < component.size(); ++i)
            side[component[i]] = static_cast< signed char >(
                side[component[i]] * (balance < 0 ? -2 : 2));
    }
    return side;
}

// Gives each vertex half the weight that just fills it. A vertex that cannot be
// overfilled starts at the floor. So does a side with capacity to spare, since
// some of it must end there, and then the other side has the whole weight.
template < class Dual >
void open_duals(b_state< Dual >& g, const std::vector< signed char >& side,
    vertex_id begin, vertex_id end)
{
    std::vector< Dual > weights;
    for (vertex_id u = begin; u < end; ++u)
    {
        auto& x = g.vertices[u];
        const int lean = side.empty() ? 0 : side[u] / 2;
        const auto capacity = static_cast< arc_id >(-x.excess);
        x.y = g.floor;
        if (lean < 0 || g.offsets[u + 1] - g.offsets[u] <= capacity)
            continue;
        weights.clear();
        for (arc_id i = g.offsets[u]; i < g.offsets[u + 1]; ++i)
            weights.push_back(g.arcs[i].weight);
        const auto last = weights.begin()
            + static_cast< std::ptrdiff_t >(lean > 0 ? capacity : capacity - 1);
        std::nth_element(
            weights.begin(), last, weights.end(), std::greater<>());
        x.y = larger< Dual >(x.y, lean > 0 ? *last - g.floor : *last / 2);
    }
}

// Takes the edges that the duals do not cover, keeps those that are tight, and
// counts them.
template < class Dual >
void take_uncovered(b_state< Dual >& g, vertex_id begin, vertex_id end)
{
    auto* const vertices = g.vertices.data();
    for (vertex_id u = begin; u < end; ++u)
    {
        std::int32_t count = 0;
        const Dual y = vertices[u].y;
        for (arc_id i = g.offsets[u], last = g.offsets[u + 1]; i < last; ++i)
        {
            auto& a = g.arcs[i];
            const Dual gain = a.weight - y - vertices[a.target].y;
            const bool takes = gain + a.is_taken() > 0;
            a.link = 2 * a.twin() + takes;
            count += takes;
        }
        vertices[u].excess += count;
    }
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

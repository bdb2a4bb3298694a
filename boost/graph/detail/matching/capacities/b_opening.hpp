// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The first duals of a b-matching, and the edges that go with them.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_OPENING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_OPENING_HPP

#include <boost/graph/detail/matching/capacities/b_matching.hpp>
#include <boost/graph/detail/matching/capacities/b_state.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Returns 1 or -1 for each vertex, or nothing if the graph is not bipartite. In
// each component a side with capacity to spare has -2, and then the other
// has 2. A component in which no vertex can be overfilled needs no sides, and
// has 0. The excesses must be minus the capacities.
template < class Dual >
std::vector< signed char > find_sides(const b_state< Dual >& g, stop_poll& stop)
{
    std::vector< signed char > side(g.size());
    vertex_list component;
    for (vertex_id first = 0; first < g.size(); ++first)
    {
        if (side[first] != 0
            || g.degree(first) <= arc_id(-g.vertices[first].excess))
            continue;
        side[first] = 1;
        component.assign(1, first);
        std::int64_t balance = 0, total = 0;
        for (std::size_t next = 0; next < component.size(); ++next)
        {
            g.prefetch_rows(component, next);
            const vertex_id u = component[next];
            if (stop.poll(g.row_cost(u)))
                return {};
            const auto other = static_cast< signed char >(-side[u]);
            total -= g.vertices[u].excess;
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
        // Bids soon take a few duals to a floor that is close. On random graphs
        // they beat a start at the floor up to a surplus of a 32nd.
        if (std::abs(balance) > (g.floor < -g.spread ? 0 : total / 32))
            for (const vertex_id u : component)
                side[u] = static_cast< signed char >(
                    side[u] * (balance < 0 ? -2 : 2));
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
    std::vector< Dual > heaviest;
    for (vertex_id u = begin; u < end; ++u)
    {
        auto& x = g.vertices[u];
        const int lean = side.empty() ? 0 : side[u] / 2;
        const auto capacity = static_cast< arc_id >(-x.excess);
        x.y = g.floor;
        if (lean < 0 || g.degree(u) <= capacity)
            continue;
        // A weight below twice the floor gives no dual above the floor.
        heaviest.assign(capacity + arc_id(lean > 0), 2 * g.floor);
        for (arc_id i = g.offsets[u]; i < g.offsets[u + 1]; ++i)
            if (g.arcs[i].weight > heaviest[0])
                replace_least(
                    heaviest.data(), heaviest.size(), g.arcs[i].weight);
        x.y = lean > 0 ? heaviest[0] - g.floor : heaviest[0] / 2;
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

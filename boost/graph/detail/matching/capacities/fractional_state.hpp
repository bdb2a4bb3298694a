// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The state of a primal-dual method for the b-matching in which an edge may be
// taken by half: a set of taken edges, and a dual y for each vertex. These
// always hold:
//
// - The slack of each edge is at least zero. It is weight - y(u) - y(v) if the
//   edge is taken, and the opposite if it is not.
// - No y is below the floor, which is that of primal_dual.
// - Edges that are taken by half have no slack, and form odd cycles that share
//   no vertex.
//
// A root has more edges than its capacity, or has fewer and a y above the
// floor. A state without roots is optimal. If it has no cycles either, as
// always on a bipartite graph, it is the optimal b-matching.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_FRACTIONAL_STATE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_FRACTIONAL_STATE_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/capacities/edge_list.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Dual >
struct fractional_state
{
    struct arc
    {
        // 1 if it is taken, and otherwise -1.
        int sign() const { return 2 * static_cast< int >(link & 1) - 1; }
        bool is_taken() const { return (link & 1) != 0; }
        arc_id twin() const { return link >> 1; }

        Dual weight;
        vertex_id target;
        std::uint32_t link;
    };

    struct vertex
    {
        Dual y; // in a search, less rate times the clock
        std::int32_t excess; // its edges less its capacity
        std::int16_t rate; // of y in a search: -1 if even, 1 if odd
        bool is_on_cycle;
    };

    fractional_state(const std::vector< arc_id >& row_offsets, Dual floor_dual)
    : offsets(row_offsets),
      floor(floor_dual),
      arcs(offsets.back()),
      vertices(offsets.size() - 1),
      next_on_cycle(size())
    {
    }

    vertex_id size() const { return static_cast< vertex_id >(vertices.size()); }
    vertex_id source(arc_id i) const { return arcs[arcs[i].twin()].target; }

    // In the units of rows::row_cost.
    std::size_t row_cost(vertex_id u) const
    {
        return std::size_t(offsets[u + 1] - offsets[u]) + 4;
    }
    std::size_t pass_cost() const { return arcs.size() + 4 * vertices.size(); }

    // Outside a search.
    bool is_root(vertex_id u) const
    {
        const vertex& x = vertices[u];
        return x.excess > 0 || (x.excess < 0 && x.y > floor);
    }

    // Takes or drops an edge, given as an arc of u.
    void flip(vertex_id u, arc_id i)
    {
        arc& a = arcs[i];
        vertices[u].excess -= a.sign();
        vertices[a.target].excess -= a.sign();
        a.link ^= 1;
        arcs[a.twin()].link ^= 1;
    }

    // The same, and lists the other end if that makes it a root.
    void flip(vertex_id u, arc_id i, vertex_list& roots)
    {
        const vertex_id v = arcs[i].target;
        const bool was_root = is_root(v);
        flip(u, i);
        if (!was_root && is_root(v))
            roots.push_back(v);
    }

    // Outside a search, for an arc of u.
    Dual slack(vertex_id u, arc_id i) const
    {
        return arcs[i].sign()
            * (arcs[i].weight - vertices[u].y - vertices[arcs[i].target].y);
    }

    // Makes the edges of u's cycle whole. That changes the excess of u alone,
    // by 1 or -1.
    void round_cycle(vertex_id u, int change)
    {
        vertices[u].excess += change;
        for (bool take = change > 0; vertices[u].is_on_cycle; take = !take)
        {
            vertices[u].is_on_cycle = false;
            arc& a = arcs[next_on_cycle[u]];
            const std::uint32_t difference = a.is_taken() != take;
            a.link ^= difference;
            arcs[a.twin()].link ^= difference;
            u = a.target;
        }
    }

    // To be called before reading the row of list[i].
    BOOST_FORCEINLINE void prefetch_rows(
        const vertex_list& list, std::size_t i) const
    {
        if (i + 8 < list.size())
            prefetch(&offsets[list[i + 8]]);
        if (i + 4 < list.size())
        {
            const arc_id first = offsets[list[i + 4]];
            const arc_id last = smaller(offsets[list[i + 4] + 1], first + 24);
            for (arc_id j = first; j < last; j += 4)
                prefetch(&arcs[j]);
        }
    }

    const std::vector< arc_id >& offsets;
    Dual floor;
    buffer< arc > arcs;
    buffer< vertex > vertices;
    buffer< arc_id > next_on_cycle;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The state of a primal-dual method for b-matching: a set of taken edges, and a
// dual y for each vertex. The slack of an edge is weight - y(u) - y(v) if it is
// taken, and the opposite if it is not. No slack is below zero.
//
// The floor is half the price of an edge, as in primal_dual. By complementary
// slackness, the load of a vertex must suit its dual:
//
//   y above the floor    the load is its capacity
//   y at the floor       the load is anywhere from its least to its capacity
//   y below the floor    the load is its least
//   y at the bottom      the load is at most its least
//
// The bottom is so low that a vertex stays short there only if the least loads
// cannot all be met. A root is a vertex whose load does not suit its dual, and
// a state without roots is optimal. b_blossoms adds the duals of odd sets.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_STATE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_STATE_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/blossom/timetable.hpp>
#include <boost/graph/detail/matching/capacities/edge_list.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Dual >
struct b_state
{
    struct edge_end
    {
        // It is 1 if the edge is taken, and otherwise -1.
        int sign() const { return 2 * static_cast< int >(link & 1) - 1; }
        bool is_taken() const { return (link & 1) != 0; }
        arc_id twin() const { return link >> 1; }

        Dual weight;
        vertex_id target;
        std::uint32_t link;
    };

    struct vertex
    {
        Dual y;
        std::int32_t excess; // This is its load less its capacity.
        std::uint32_t node; // See b_blossoms.
    };

    // The node of every vertex until a search starts.
    static constexpr std::uint32_t unlabelled() { return 1; }

    explicit b_state(const std::vector< arc_id >& row_offsets)
    : offsets(row_offsets), arcs(offsets.back()), vertices(offsets.size() - 1)
    {
    }

    vertex_id size() const { return static_cast< vertex_id >(vertices.size()); }
    arc_id degree(vertex_id u) const { return offsets[u + 1] - offsets[u]; }
    vertex_id source(arc_id i) const { return arcs[arcs[i].twin()].target; }

    // Costs are in the units of rows::row_cost.
    std::size_t row_cost(vertex_id u) const
    {
        return std::size_t(degree(u)) + 4;
    }
    std::uint64_t pass_cost() const
    {
        return arcs.size() + 4 * vertices.size();
    }

    // The greatest y at which u has enough edges, with `change` more.
    Dual highest(vertex_id u, int change = 0) const
    {
        const std::int32_t excess = vertices[u].excess + change;
        return excess >= 0                              ? end_of_time< Dual >()
            : leeway.empty() || excess + leeway[u] >= 0 ? floor
                                                        : bottom;
    }

    // The least y at which u has not too many edges, with `change` more.
    Dual lowest(vertex_id u, int change = 0) const
    {
        const std::int32_t excess = vertices[u].excess + change;
        return excess > 0                              ? end_of_time< Dual >()
            : leeway.empty() || excess + leeway[u] > 0 ? floor
                                                       : bottom;
    }

    // How far a dual y must fall (rate -1) or rise (rate 1) until it suits the
    // load of u, with `change` more. It is not above zero if y suits it now.
    Dual distance(vertex_id u, Dual y, int rate, int change) const
    {
        return rate < 0 ? y - highest(u, change) : lowest(u, change) - y;
    }

    // Whether u is a root whose y must fall (-1) or rise (1), or else 0. This
    // and the next three are for a vertex in no tree and no blossom.
    int root_rate(vertex_id u) const
    {
        return int(vertices[u].y < lowest(u)) - int(vertices[u].y > highest(u));
    }
    bool is_root(vertex_id u) const { return root_rate(u) != 0; }

    Dual slack(vertex_id u, arc_id i) const
    {
        return arcs[i].sign()
            * (arcs[i].weight - vertices[u].y - vertices[arcs[i].target].y);
    }

    // Takes or drops an edge, given as an arc of u.
    void flip(vertex_id u, arc_id i)
    {
        vertices[u].excess -= arcs[i].sign();
        vertices[arcs[i].target].excess -= arcs[i].sign();
        toggle(i);
    }

    // Does the same, and lists the other end if that makes it a root.
    void flip(vertex_id u, arc_id i, vertex_list& roots)
    {
        const vertex_id v = arcs[i].target;
        const bool was_root = is_root(v);
        flip(u, i);
        if (!was_root && is_root(v))
            roots.push_back(v);
    }

    // Flips an edge within an alternating trail, which changes no load.
    void toggle(arc_id i)
    {
        arcs[i].link ^= 1;
        arcs[arcs[i].twin()].link ^= 1;
    }

    // Writes the arcs of u that pass the test to the front of `out`, without a
    // branch, and returns where they end.
    template < class Test >
    const arc_id* select_arcs(
        vertex_id u, std::vector< arc_id >& out, const Test& test) const
    {
        if (out.size() < degree(u))
            out.resize(degree(u));
        arc_id* last = out.data();
        for (arc_id i = offsets[u], end = offsets[u + 1]; i < end; ++i)
        {
            *last = i;
            last += test(i);
        }
        return last;
    }

    // A loop over the rows of a list calls this before it reads row i.
    BOOST_FORCEINLINE void prefetch_rows(
        const vertex_list& list, std::size_t i) const
    {
        if (i + 8 < list.size())
            prefetch(&offsets[list[i + 8]]);
        if (i + 4 < list.size())
        {
            // Four arcs fill a cache line. The hardware follows a longer row.
            const arc_id first = offsets[list[i + 4]];
            const arc_id last = smaller(offsets[list[i + 4] + 1], first + 24);
            for (arc_id j = first; j < last; j += 4)
                prefetch(&arcs[j]);
        }
    }

    const std::vector< arc_id >& offsets;
    buffer< edge_end > arcs;
    buffer< vertex > vertices;

    // This is the capacity less the least, and more than the capacity where the
    // least is 0. It is empty if no vertex has a least.
    std::vector< std::int32_t > leeway;
    Dual floor = 0, bottom = 0;
    Dual spread = 0; // This is the greatest weight less the least.
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

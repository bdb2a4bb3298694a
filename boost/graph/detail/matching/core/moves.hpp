// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The changes to a matching that break pairs, and report what they do.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_MOVES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_MOVES_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>

#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Returns w > a + b, for a, b >= 0. The sum is never formed, so nothing wraps,
// and rounding cannot turn a loss into a gain.
template < class Weight >
bool outweighs(Weight w, Weight a, Weight b)
{
    return as_stored(
               (std::is_floating_point< Weight >::value || w > a ? w : a) - a)
        > b;
}

// The paper's test: is the arc heavier than the pairs it would break? Their
// weights must not be negative. Taking off the larger first makes it exact in
// floating point too.
template < class Weight >
bool improves(const matching< Weight >& m, vertex_id u, arc< Weight > a)
{
    const Weight here = m.matched_weight[u];
    const Weight there = m.matched_weight[a.target];
    return outweighs(a.weight, larger(here, there), smaller(here, there));
}

// Frees the ends of the arc, then pairs them.
template < class Weight, class Events >
BOOST_FORCEINLINE void rematch(
    matching< Weight >& m, vertex_id u, arc< Weight > a, const Events& events)
{
    // Both mates are read first, so that no load waits for a store.
    const vertex_id v = a.target;
    const vertex_id left_by_u = m.mate_or_self(u);
    const vertex_id left_by_v = m.mate_or_self(v);
    if (left_by_u != u)
        events.unmatch(u, left_by_u);
    if (left_by_v != v && left_by_v != u)
        events.unmatch(v, left_by_v);
    m.set(left_by_u, no_vertex, 0);
    m.set(left_by_v, no_vertex, 0);
    m.pair(u, a, events);
}

// Gives u the mate that it has in `other`.
template < class Weight, class Events >
void follow(matching< Weight >& m, const matching< Weight >& other, vertex_id u,
    const Events& events)
{
    const vertex_id v = m.mate[u];
    if (v == other.mate[u])
        return;
    if (!other.is_free(u))
        return rematch(
            m, u, { other.mate[u], other.matched_weight[u] }, events);
    events.unmatch(u, v);
    m.set(u, no_vertex, 0);
    m.set(v, no_vertex, 0);
}

template < class Weight, class Events >
void become(matching< Weight >& m, const matching< Weight >& other,
    const Events& events)
{
    for (vertex_id u = 0; u < m.size(); ++u)
        follow(m, other, u, events);
}

// The matching of those pairs in `mates` that are edges of g.
template < class Weight, class Context >
matching< Weight > surviving_pairs(
    const rows< Weight >& g, const vertex_list& mates, Context& context)
{
    matching< Weight > m(g.size(), context.team);
    context.event_team().for_blocks(static_cast< vertex_id >(mates.size()),
        [&](vertex_id begin, vertex_id end)
        {
            for (vertex_id u = begin; u < end; ++u)
            {
                const vertex_id v = mates[u];
                if (v == no_vertex || v <= u)
                    continue;
                const arc< Weight > a = g.find_arc(u, v);
                if (a.target == v)
                    m.set_pair(u, a);
                else
                    context.events.unmatch(u, v);
            }
        });
    return m;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

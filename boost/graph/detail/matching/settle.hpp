// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The paper's move, applied until no edge improves. The matching is then
// maximal, and at least half the optimum.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SETTLE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SETTLE_HPP

#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/bits.hpp>
#include <boost/graph/detail/matching/matching.hpp>
#include <boost/graph/detail/matching/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/workers.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The paper's test with the larger pair taken off first, which makes it exact
// in floating point too.
template < class Weight >
bool gains(const matching< Weight >& m, vertex_id u, arc< Weight > a)
{
    const Weight here = m.held[u];
    const Weight there = m.held[a.target];
    return outweighs(a.weight, larger(here, there), smaller(here, there));
}

template < class Rows, class Weight >
bool has_improving_arc(const Rows& g, const matching< Weight >& m, vertex_id u)
{
    bool found = false;
    for (const auto a : g.arcs(u))
        found |= gains(m, u, a);
    return found;
}

// The improving arc at u that gains most. Its target is no_vertex if none does.
template < class Rows, class Weight >
arc< Weight > best_improving_arc(
    const Rows& g, const matching< Weight >& m, vertex_id u)
{
    arc< Weight > best { no_vertex, 0 };
    Weight top = 0;
    for (const auto a : g.arcs(u))
        if (gains(m, u, a) && a.weight - m.held[a.target] > top)
        {
            top = static_cast< Weight >(a.weight - m.held[a.target]);
            best = a;
        }
    return best;
}

// Every improving edge must have an end that is `suspect`. After that, an edge
// can start to improve only when one of its ends becomes free.
//
// Returns false if it gives up. Ordinary graphs need less than a pass, but
// where weights rise along a path, free vertices can each travel its length.
template < class Rows, class Weight, class Observer, class Suspect >
bool settle(const Rows& g, matching< Weight >& m, Observer& observer,
    const Suspect& suspect)
{
    const std::size_t budget = 4 * g.pass_cost() + 4096;
    std::size_t work = 0;
    vertex_list queue = observer.team().select(g.size(),
        [&](vertex_id u) { return suspect(u) && has_improving_arc(g, m, u); });
    while (!queue.empty() && work < budget)
    {
        vertex_list freed;
        for (const vertex_id u : queue)
        {
            work += g.row_cost(u);
            const arc< Weight > best = best_improving_arc(g, m, u);
            if (best.target == no_vertex)
                continue;
            observer.propose(u, best.target);
            for (const vertex_id x : { u, best.target })
                if (!m.is_free(x))
                    freed.push_back(m.mate[x]);
            m.join(u, best, observer);
        }
        sort_unique(freed);
        queue = std::move(freed);
    }
    return queue.empty();
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The paper's move, applied until no edge improves. The matching is then
// maximal, and at least half the optimum.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_LOCAL_SETTLE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_LOCAL_SETTLE_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/lookahead.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/moves.hpp>
#include <boost/graph/detail/matching/core/row_ranges.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>

#include <cstddef>
#include <cstdint>
#include <mutex>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The improving arc at u that gains most. Its target is no_vertex if none does.
template < class Weight >
arc< Weight > best_improving_arc(
    const rows< Weight >& g, const matching< Weight >& m, vertex_id u)
{
    arc< Weight > best { no_vertex, 0 };
    Weight top = 0;
    for (const auto a : g.arcs(u))
        if (improves(m, u, a) && a.weight - m.matched_weight[a.target] > top)
        {
            top = static_cast< Weight >(a.weight - m.matched_weight[a.target]);
            best = a;
        }
    return best;
}

template < class Weight >
BOOST_FORCEINLINE bool has_improving_arc(
    const rows< Weight >& g, const matching< Weight >& m, vertex_id u)
{
    // The most that an arc leaves after paying for its target's pair. Rounding
    // keeps the order, so only a tie needs the exact test.
    Weight top = 0;
    for (const auto a : g.arcs(u))
    {
        const Weight there = m.matched_weight[a.target];
        top = larger(top,
            static_cast< Weight >(
                (std::is_unsigned< Weight >::value ? larger(a.weight, there)
                                                   : a.weight)
                - there));
    }
    const Weight here = m.matched_weight[u];
    if (std::is_floating_point< Weight >::value
        && BOOST_UNLIKELY(rank(top) == rank(here) && top != 0))
        return best_improving_arc(g, m, u).target != no_vertex;
    return top > here;
}

// Every improving edge must have an end that is `suspect`. After that, an edge
// can start to improve only when one of its ends becomes free.
//
// Returns false if it is stopped or gives up. Ordinary graphs need less than a
// pass, but where weights rise along a path, free vertices can each travel its
// length. That shows early, as waves of freed vertices that hardly shrink, and
// an impatient caller then has it give up at once.
template < class Weight, class Context, class Suspect >
bool settle(const rows< Weight >& g, matching< Weight >& m, Context& context,
    const Suspect& suspect, bool is_impatient = false)
{
    const std::uint64_t budget = 4 * g.pass_cost() + 4096;
    std::uint64_t work = 0;
    vertex_list queue;
    std::mutex mutex;
    if (!for_row_ranges(g, 0, g.size(), context.team, context.stop,
            [&](vertex_id begin, vertex_id end)
            {
                vertex_list part;
                for (vertex_id u = begin; u < end; ++u)
                    if (suspect(u) && has_improving_arc(g, m, u))
                        part.push_back(u);
                const std::lock_guard< std::mutex > lock(mutex);
                queue.insert(queue.end(), part.begin(), part.end());
            }))
        return false;
    if (context.team.concurrent())
        sort_unique(queue);
    const lookahead< Weight > ahead(g);
    for (int wave = 1; !queue.empty() && work < budget; ++wave)
    {
        const std::uint64_t work_before = work;
        vertex_list freed;
        for (std::size_t i = 0; i < queue.size(); ++i)
        {
            ahead(queue, i, m.matched_weight.data());
            const vertex_id u = queue[i];
            if (context.stop.poll(g.row_cost(u)))
                return false;
            work += g.row_cost(u);
            const arc< Weight > best = best_improving_arc(g, m, u);
            if (best.target == no_vertex)
                continue;
            context.events.propose(u, best.target);
            for (const vertex_id x : { u, best.target })
                if (!m.is_free(x))
                    freed.push_back(m.mate[x]);
            rematch(m, u, best, context.events);
        }
        put_in_order(freed, g.size());
        if (freed.size() < g.size() / 512)
            sort_unique(freed);
        // If each wave shrinks as this one did, all the rest take this work.
        const auto next = static_cast< double >(freed.size());
        const double to_come = static_cast< double >(work - work_before) * next
            / larger(static_cast< double >(queue.size()) - next, 1.0);
        if (is_impatient && wave > 2 && work > g.pass_cost() / 4 + 4096
            && to_come > static_cast< double >(budget))
            return false;
        queue = std::move(freed);
    }
    return queue.empty();
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

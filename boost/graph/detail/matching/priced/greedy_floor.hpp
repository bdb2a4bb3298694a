// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The last round of priced proposals compares the matching with Greedy's. It
// runs after a stop too, so that no result is lighter.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_PRICED_GREEDY_FLOOR_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_PRICED_GREEDY_FLOOR_HPP

#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/moves.hpp>
#include <boost/graph/detail/matching/greedy/suitor.hpp>
#include <boost/graph/detail/matching/local/merge.hpp>
#include <boost/graph/detail/matching/local/settle.hpp>
#include <boost/graph/detail/matching/scale/scaled_rows.hpp>

#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Greedy takes every edge that is the heaviest at both its ends, and falls
// short of the bound by at least the slack on those. A few percent of them
// usually have more slack than our whole gap, which is given in the units of
// the duals.
template < class Weight, class Dual >
bool duals_rule_out_greedy(const scaled_rows< Weight, Dual >& scaled,
    const primal_dual< Dual >& state, double gap)
{
    const rows< Weight >& g = scaled.unscaled();
    // Each weight that is rounded up gains less than 2, and 1e-6 covers the
    // rounding of the subtractions below.
    gap = gap * (1 + 1e-6) + (scaled.choice().is_exact ? 0 : g.size());
    for (vertex_id u = 0; u < g.size() && gap > 0; ++u)
    {
        const auto a = heaviest_arc(g, u);
        const vertex_id v = a.target;
        // Each edge is looked at from its longer row, so the work is linear.
        if (v != no_vertex && v != state.outer_mate(u)
            && !state.share_blossom(u, v)
            && std::make_pair(g.degree(v), v) < std::make_pair(g.degree(u), u)
            && heaviest_arc(g, v).target == u)
            gap -= static_cast< double >(
                state.y(u) + state.y(v) - scaled.scale()(a.weight));
    }
    return gap <= 0;
}

template < class Weight, class Context >
void raise_to_greedy(
    const rows< Weight >& g, matching< Weight >& m, Context& context)
{
    const workers& team = context.team;
    auto silent = context.silent(context.stop);
    const auto floor = suitor(g, silent);
    if (floor.weight(team).exceeds(m.weight(team)))
        merge_from(floor, m, 0, context);
    // Parts that tie once rounded can still add up to a last place.
    if (floor.weight(team).exceeds(m.weight(team)))
        become(m, floor, context.events);
}

// The matching is `gap` below the bound of the state. It is also made maximal,
// as one end of an edge between free vertices has a dual above zero.
template < class Weight, class Dual, class Context >
void finish_priced(const scaled_rows< Weight, Dual >& g,
    const primal_dual< Dual >& state, double gap, matching< Weight >& m,
    Context& context)
{
    const bool is_round = context.start_round();
    stop_poll never;
    Context to_the_end(context.team, never, context.events.sink);
    if (!duals_rule_out_greedy(g, state, gap))
        raise_to_greedy(g.unscaled(), m, to_the_end);
    if (gap > 0)
        settle(g.unscaled(), m, to_the_end,
            [&](vertex_id u) { return m.is_free(u) && state.y(u) > 0; });
    if (is_round)
        context.finish_round(1, m);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

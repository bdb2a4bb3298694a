// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Priced proposals can resume from an earlier matching and its prices. The
// engine goes on from those prices, on a matching of its own. The caller's
// matching takes over only the paths and cycles that start at a change, and as
// many others as epsilon needs.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_PRICED_WARM_START_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_PRICED_WARM_START_HPP

#include <boost/graph/detail/matching/blossom/auction.hpp>
#include <boost/graph/detail/matching/blossom/engine.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/read_out.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/moves.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/local/merge.hpp>
#include <boost/graph/detail/matching/priced/greedy_floor.hpp>
#include <boost/graph/detail/matching/priced/priced_proposals.hpp>
#include <boost/graph/detail/matching/priced/prices.hpp>
#include <boost/graph/detail/matching/scale/scaled_rows.hpp>

#include <cmath>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The earlier prices were the least that covered the edges, up to the rounding
// of the caller's type. Where they no longer are, the graph has changed. The
// margin of 1e-6 is some last places of a float.
template < class Weight >
bool looks_changed(
    const rows< Weight >& g, const priced_matching< Weight >& old, vertex_id u)
{
    real_t< Weight > need = 0;
    for (const auto a : g.arcs(u))
        need = larger(need, to_real(a.weight) - old.price[a.target]);
    const auto matched_weight = to_real(old.pairs.matched_weight[u]);
    return std::fabs(old.price[u] - need)
        > 1e-6 * larger(old.price[u], matched_weight);
}

// Makes duals of the prices, and keeps the pairs that are then tight.
template < class Weight, class Dual >
void load_prices(const scaled_rows< Weight, Dual >& g,
    const priced_matching< Weight >& old, primal_dual< Dual >& state)
{
    const auto scale = g.scale();
    const power_of_two< real_t< Weight > > up(g.choice().exponent + 1);
    const auto most = to_real(g.unscaled().greatest_weight());
    for (vertex_id u = 0; u < g.size(); ++u)
        state.reset(
            u, dual_cast< Dual >::ceiling(up(smaller(old.price[u], most))));

    // Each end of an uncovered edge rises to what it needs or to half its
    // greatest weight. Either one end does the first, or both do the second.
    for (vertex_id u = 0; u < g.size(); ++u)
    {
        Dual need = 0, greatest = 0;
        for (const auto a : g.arcs(u))
        {
            greatest = larger(greatest, scale(a.weight));
            need = larger< Dual >(
                need, scale(a.weight) - state.vertices()[a.target].y);
        }
        state.reset(u, smaller(need, larger< Dual >(state.y(u), greatest / 2)));
    }
    for (vertex_id u = 0; u < g.size(); ++u)
        if (!old.pairs.is_free(u)
            && state.y(u) + state.y(old.pairs.mate[u])
                == scale(old.pairs.matched_weight[u]))
            state.set_base(u, old.pairs.mate[u]);
}

// Returns `old`, with the paths and cycles of `other` that pass through the
// listed vertices.
template < class Weight >
matching< Weight > follow_from(
    vertex_list todo, matching< Weight > old, const matching< Weight >& other)
{
    while (!todo.empty())
    {
        const vertex_id u = todo.back();
        todo.pop_back();
        if (u == no_vertex || old.mate[u] == other.mate[u])
            continue;
        todo.insert(todo.end(), { old.mate[u], other.mate[u] });
        old.set(u, other.mate[u], other.matched_weight[u]);
    }
    return old;
}

template < class Weight, class Dual, class Context >
void resume_within(const scaled_rows< Weight, Dual >& g,
    const vertex_list& changed, double share, priced_matching< Weight >& result,
    Context& context)
{
    const workers& team = context.team;
    matching< Weight >& pairs = result.pairs;
    primal_dual< Dual > state(g.size(), 0);
    load_prices(g, result, state);
    engine< scaled_rows< Weight, Dual > > solver(g, state, context,
        [&](double progress) { context.finish_round(0.9 * progress, pairs); });
    const auto all_roots = [&]
    {
        return team.select(
            g.size(), [&](vertex_id u) { return state.is_root(u); });
    };

    // Roots that the earlier call left stay as they are.
    vertex_list roots = team.select(g.size(),
        [&](vertex_id u) { return state.is_root(u) && !pairs.is_free(u); });
    roots.insert(roots.end(), changed.begin(), changed.end());
    sort_unique(roots);
    solver.bid(roots);
    const double negligible = share * gap_of(roots, state);
    solver.search(roots,
        [&](const vertex_list& left)
        { return gap_of(left, state) - negligible; });
    // This much weight is given up to leave pairs alone: a quarter of epsilon,
    // and never much more than a fresh call loses on the benchmark's families.
    const auto tolerance
        = pairs.weight(team).estimate() * smaller(share / 4, 2e-4);
    merge_from(follow_from(changed, pairs, read_matching(g, state, team)),
        pairs, tolerance, context);

    // A bound that is tighter than needed spares pairs that are far away. Here
    // and below, 1e-15 is some last places of a double.
    const auto needed
        = [&] { return bound_of(g, state) * (1 + 1e-15 - share); };
    roots = all_roots();
    if (!(pairs.weight(team).estimate() > needed()))
    {
        close_gap(solver, state, roots, share / 2);
        const matching< Weight > better = read_matching(g, state, team);
        merge_from(
            better, pairs, better.weight(team).estimate() - needed(), context);
    }
    result.bound = bound_of(g, state);
    const auto gap = result.bound * (1 + 1e-15) - pairs.weight(team).estimate();
    finish_priced(g, state,
        static_cast< double >(std::ldexp(gap, g.choice().exponent + 1)) + 1,
        pairs, context);
    result.price = prices_of(g, std::move(state), roots);
}

// `mates` may have pairs that are no longer edges.
template < class Weight, class Context >
priced_matching< Weight > resume_priced_proposals(const rows< Weight >& g,
    const vertex_list& mates, price_list< Weight > price, double epsilon,
    Context& context)
{
    priced_matching< Weight > result { surviving_pairs(g, mates, context),
        std::move(price), 0 };
    const vertex_list changed = context.team.select(g.size(),
        [&](vertex_id u) {
            return mates[u] != result.pairs.mate[u]
                || looks_changed(g, result, u);
        });
    const gap_allowance allowed(epsilon);
    with_scaled_rows(g, allowed.for_scale, context,
        [&](const auto& scaled) {
            resume_within(scaled, changed, allowed.for_roots, result, context);
        });
    return result;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Priced proposals run the primal-dual solver until the duality gap is within
// epsilon of the bound. Users store the result, so any change to the bids or to
// this schedule must break ties as before.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_PRICED_PRICED_PROPOSALS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_PRICED_PRICED_PROPOSALS_HPP

#include <boost/graph/detail/matching/blossom/engine.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/read_out.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/round_report.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/priced/greedy_floor.hpp>
#include <boost/graph/detail/matching/priced/prices.hpp>
#include <boost/graph/detail/matching/scale/scaled_rows.hpp>

#include <limits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Divides epsilon between the rounding of the weights, which gets a share too
// small to cost searches, and the roots. 1e-14 covers sums in doubles.
struct gap_allowance
{
    explicit gap_allowance(double epsilon)
    : for_scale(smaller(epsilon, 1.0) / 64),
      for_roots(larger(smaller(epsilon, 1.0) - for_scale - 1e-14, 0.0))
    {
    }

    double for_scale;
    double for_roots;
};

// Returns the part of the duality gap that these roots make up.
template < class Dual >
double gap_of(const vertex_list& roots, const primal_dual< Dual >& state)
{
    wide_integer sum = 0;
    for (const vertex_id u : roots)
        sum += state.y(u);
    return static_cast< double >(sum);
}

// Searches until the gap, which `roots` make up, is at most that share of the
// bound.
template < class Engine, class Dual >
void close_gap(Engine& solver, const primal_dual< Dual >& state,
    vertex_list& roots, double share)
{
    if (share == 0 || roots.empty())
        return solver.search(
            roots, [](const vertex_list&) { return unlimited_gain(); });
    // The bound is the gap and the weight, which no search lowers.
    const double weight
        = static_cast< double >(dual_objective(state)) - gap_of(roots, state);
    solver.search(roots,
        [&](const vertex_list& left)
        { return gap_of(left, state) - weight * share / (1 - share); });
}

template < class Weight, class Dual >
real_t< Weight > bound_of(
    const scaled_rows< Weight, Dual >& g, const primal_dual< Dual >& state)
{
    return unscale_up< real_t< Weight > >(g.choice())(dual_objective(state));
}

template < class Weight, class Dual, class Context >
priced_matching< Weight > solve_within(const scaled_rows< Weight, Dual >& g,
    double share, bool wants_prices, Context& context)
{
    primal_dual< Dual > state(g.size(), 0);
    round_report< Weight, Context > report(g.size(), context);
    const auto read = [&] { return read_matching(g, state, context.team); };
    // The last tenth of the progress is left for finish_priced().
    vertex_list roots;
    {
        engine< scaled_rows< Weight, Dual > > solver(g, state, context,
            [&](double progress)
            { report.finish_round(0.9 * progress, read); });
        roots = solver.start();
        close_gap(solver, state, roots, share);
    }
    priced_matching< Weight > result { read(), {}, bound_of(g, state) };
    report.finish(result.pairs);
    finish_priced(g, state, gap_of(roots, state), result.pairs, context);
    if (wants_prices)
        result.price = prices_of(g, std::move(state), roots);
    return result;
}

template < class Weight, class Context >
priced_matching< Weight > priced_proposals(const rows< Weight >& g,
    double epsilon, Context& context, bool wants_prices = false)
{
    const gap_allowance allowed(epsilon);
    return with_scaled_rows(g, allowed.for_scale, context,
        [&](const auto& scaled) {
            return solve_within(
                scaled, allowed.for_roots, wants_prices, context);
        });
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

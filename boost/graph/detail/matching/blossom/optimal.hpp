// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// These functions find the optimum under any objective, with its certificate.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_OPTIMAL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_OPTIMAL_HPP

#include <boost/graph/detail/matching/blossom/engine.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/read_out.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/round_report.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/scale/scaled_rows.hpp>
#include <boost/graph/detail/matching/scale/solve_exactly.hpp>
#include <boost/graph/matching_types.hpp>

#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
struct proved_matching
{
    matching< Weight > pairs;
    bool is_optimal;
    // The certificate is empty after a stop.
    matching_certificate certificate;
    bool is_rounded; // The pairs are optimal only for rounded weights.
};

template < class Weight, class Dual, class Context >
proved_matching< Weight > solve_scaled(const scaled_rows< Weight, Dual >& g,
    matching_objective objective, Context& context,
    round_report< Weight, Context >& report)
{
    primal_dual< Dual > state(g.size(), g.floor());
    const auto read = [&] { return read_matching(g, state, context.team); };
    engine< scaled_rows< Weight, Dual > >(g, state, context,
        [&](double progress) { report.finish_round(progress, read); })
        .solve();
    // A stop may have left the rows without their edges.
    proved_matching< Weight > result { matching< Weight >(0),
        !context.stop.stopped(), {}, false };
    // Only one thread can fill a vector, so another reads the pairs meanwhile.
    context.team.run(result.is_optimal ? 2 : 1,
        [&](std::size_t task)
        {
            if (task == 0)
                result.pairs = read_matching(g, state, workers());
            else
                result.certificate
                    = read_certificate(state, objective, g.choice());
        });
    return result;
}

// Returns solve(scaled_weights, report) on the finest scale that is needed.
template < class Weight, class Context, class Solve >
proved_matching< Weight > solve_and_report(
    const scale_request< Weight >& request, Context& context,
    const Solve& solve)
{
    round_report< Weight, Context > report(request.size, context);
    proved_matching< Weight > result { { 0, context.team }, false, {}, false };
    const bool is_rounded = solve_exactly(request, context.stop,
        [&](const auto& weights) -> const buffer< Weight >&
        {
            result = solve(weights, report);
            return result.pairs.matched_weight;
        });
    result.is_rounded = is_rounded;
    if (is_rounded && context.stop.stopped())
        result = { std::move(result.pairs), false, {}, false };
    report.finish(result.pairs);
    return result;
}

// The rows were made by the objective's rule. For min_cost_perfect it finds the
// most pairs, and leaves it to the caller to count them.
template < class Weight, class Context >
proved_matching< Weight > optimal(
    const rows< Weight >& g, matching_objective objective, Context& context)
{
    return solve_and_report(request_for_rows(g, rule_of(objective), context),
        context,
        [&](const auto& weights, auto& report) {
            return solve_scaled(
                scale_rows(g, weights), objective, context, report);
        });
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

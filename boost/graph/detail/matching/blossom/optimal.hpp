// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The optimum under any objective, with its certificate.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_OPTIMAL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_OPTIMAL_HPP

#include <boost/graph/detail/matching/blossom/engine.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/read_out.hpp>
#include <boost/graph/detail/matching/core/certificate.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/round_report.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/scale/choose_scale.hpp>

#include <cmath>
#include <type_traits>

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
    matching_certificate certificate; // empty after a stop
    bool is_rounded; // some weights were
};

template < class Weight, class Dual, class Context >
proved_matching< Weight > solve_scaled(const scaled_rows< Weight, Dual >& g,
    matching_objective objective, Context& context,
    round_report< Weight, Context >& report)
{
    primal_dual< Dual > state(g.size(), g.floor());
    const auto read = [&] { return read_matching(g, state, context.team); };
    {
        engine< scaled_rows< Weight, Dual > > solver(g, state, context,
            [&](double progress) { report.finish_round(progress, read); });
        vertex_list roots = solver.start();
        solver.search(roots);
    }
    // A stop may have left the rows without their edges.
    const bool is_optimal = !context.stop.stopped();
    return { read(), is_optimal,
        is_optimal ? read_certificate(state, objective, g.choice())
                   : matching_certificate(),
        !g.choice().is_exact };
}

// A huge cost that stands in for "forbidden" sets the scale, and can leave too
// few bits for the costs that matter. No optimum has an edge that is worse than
// n times the greatest of those, so that is a safe cap. Returns whether it has
// lowered the cap.
template < class Weight >
bool lower_cap(const rows< Weight >& g, const matching< Weight >& m,
    scale_request< Weight >& request)
{
    auto matters = request.rule == edge_rule::cheapest
        ? -to_real(g.least_weight())
        : to_real(g.greatest_weight());
    for (const Weight w : m.matched_weight)
        matters = larger(matters, std::fabs(to_real(w)));
    const int bits = bits_of_magnitude(matters);
    const int unused = magnitude_bits(g, request) - bits;
    const int for_n = bit_count(std::int64_t(g.size()) + 2);
    if (matters == 0 || unused <= for_n + 1
        || weight_bits< wide_integer >(g.size(), request.rule) - unused >= 64)
        return false;
    request.cap = std::ldexp(decltype(matters)(1), bits + for_n);
    return true;
}

// The rows were made by the objective's rule. For min_cost_perfect it finds the
// most pairs, and leaves it to the caller to count them.
template < class Weight, class Context >
proved_matching< Weight > optimal(
    const rows< Weight >& g, matching_objective objective, Context& context)
{
    round_report< Weight, Context > report(g.size(), context);
    scale_request< Weight > request;
    request.rule = rule_of(objective);
    const auto solve = [&]
    {
        return with_scaled_rows(g, request, context.team, context.stop,
            [&](const auto& scaled)
            { return solve_scaled(scaled, objective, context, report); });
    };
    proved_matching< Weight > result = solve();
    while (result.is_optimal && result.is_rounded
        && lower_cap(g, result.pairs, request))
        result = solve();
    report.finish(result.pairs);
    return result;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

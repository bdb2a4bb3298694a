// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The optimal matching under a goal with limits, with its certificate. The
// blossom engine finds it, on the edges within the caliper, with the floor at
// the price of a pair.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_LIMITED_MATCHING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_LIMITED_MATCHING_HPP

#include <boost/graph/detail/matching/blossom/optimal.hpp>
#include <boost/graph/detail/matching/capacities/goal_price.hpp>
#include <boost/graph/detail/matching/core/make_rows.hpp>
#include <boost/graph/matching_goal.hpp>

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

template < class Weight >
row_store< Weight > rows_within(
    const rows< Weight >& g, const cost_bound& caliper, round_context& context)
{
    std::vector< listed_edge< Weight > > edges;
    for (vertex_id u = 0; u < g.size() && !context.stop.poll(g.row_cost(u));
         ++u)
        for (const auto a : g.arcs(u))
            if (u < a.target && caliper.admits(a.weight))
                edges.push_back({ u, a.target, a.weight });
    return row_maker< Weight >(row_options(edge_rule::cheapest).stoppable(),
        context.team, context.stop)
        .from_edges(
            g.size(), edges.size(), [&](std::size_t i) { return edges[i]; });
}

template < class Weight, class Dual, class Context >
proved_matching< Weight > solve_with_price(const rows< Weight >& g,
    const scaled_weights< Weight, Dual >& weights, const matching_goal& goal,
    Context& context, round_report< Weight, Context >& report)
{
    using optimum = priced_optimum< Dual, matching_certificate >;
    const auto solve = [&](Dual price)
    {
        report.start_part();
        auto found = solve_scaled(scale_rows(g, weights.with_floor(price)),
            goal.objective(), context, report);
        optimum result { price, {}, std::move(found.certificate) };
        const matching< Weight >& m = found.pairs;
        for (vertex_id u = 0; u < m.size(); ++u)
            if (u < m.mate_or_self(u))
                result.edges.push_back(
                    { weights.scale()(m.matched_weight[u]) / 2,
                        std::uint64_t(u) << 32 | m.mate[u], u, m.mate[u] });
        return result;
    };
    optimum best = solve_at_price< optimum, Dual >(g.size(),
        goal_prices(goal, weights, weights.floor(),
            larger< Dual >(weights.floor(), weights.greatest() / 2 + 1)),
        goal.max_pairs(), solve, context.stop);

    // Only a stop leaves too many.
    best.edges.resize(smaller(best.edges.size(), goal.max_pairs()));
    matching< Weight > m(g.size(), context.team);
    for (const auto& e : best.edges)
        m.set_pair(e.u, g.find_arc(e.u, e.v));
    if (!context.start_round())
        return { std::move(m), false, {}, false };
    report.finish_last_round(m);
    best.proof.max_pairs
        = goal.cost_limit() ? best.edges.size() : goal.max_pairs();
    return { std::move(m), true, std::move(best.proof), false };
}

// The rows were made by the objective's rule. As optimal() does, it leaves it
// to the caller to see whether the matching is perfect.
template < class Weight, class Context >
proved_matching< Weight > optimal_within_limits(
    const rows< Weight >& all, const matching_goal& goal, Context& context)
{
    const auto allowed = goal.caliper()
        ? rows_within(all, goal.caliper(), context)
        : row_store< Weight >();
    const rows< Weight >& g = goal.caliper() ? allowed.view : all;
    if (!goal.cost_limit() && !goal.has_max_pairs())
        return matching_detail::optimal(g, goal.objective(), context);
    auto request = request_for_rows(g, rule_of(goal.objective()), context);
    request.has_wide_gaps = static_cast< bool >(goal.cost_limit());
    request.cost_limit = goal.cost_limit() ? goal.cost_limit().real() : 0;
    return solve_and_report(request, context,
        [&](const auto& weights, auto& report)
        { return solve_with_price(g, weights, goal, context, report); });
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

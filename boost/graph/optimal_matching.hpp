// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The exact optimum, with a proof.

#ifndef BOOST_GRAPH_OPTIMAL_MATCHING_HPP
#define BOOST_GRAPH_OPTIMAL_MATCHING_HPP

#include <boost/graph/detail/matching/bgl/call.hpp>
#include <boost/graph/detail/matching/capacities/limited_matching.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/graph/verify_matching.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace graph
{

namespace matching_detail
{
// Throws no_perfect_matching if the objective asks for one, and there is none.
template < class Rows, class Context >
auto feasible_optimum(
    const Rows& rows, const matching_goal& goal, Context& context)
{
    auto found = matching_detail::optimal_within_limits(rows, goal, context);
    if (found.is_optimal
        && goal.objective() == matching_objective::min_cost_perfect)
        matching_detail::require_everyone(found.pairs);
    return found;
}

template < class Call >
auto solve_optimal(const Call& call, const matching_goal& goal)
{
    auto found = call.run([&](const auto& rows, auto& context)
        { return matching_detail::feasible_optimum(rows, goal, context); },
        row_options(rule_of(goal.objective())).stoppable());
    const std::size_t pairs = found.pairs.pair_count();
    auto total = found.pairs.weight(call.team()).total();
    call.write(found.pairs);
    optimal_matching_result< decltype(total) > result(
        total, pairs, found.is_optimal, std::move(found.certificate));
    result.is_rounded = found.is_rounded;
    return result;
}
} // namespace matching_detail

/// Finds the best matching under the goal. Throws no_perfect_matching if the
/// objective is min_cost_perfect and there is none.
template < class Executor, class Graph, class WeightMap, class MateMap,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    if_executor< Executor > = 0 >
optimal_matching_result< matching_total_t< WeightMap > > optimal_matching(
    Executor&& executor, const Graph& g, WeightMap weight, MateMap mate,
    const matching_goal& goal = matching_goal(), Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    return matching_detail::with_call<
        optimal_matching_result< matching_total_t< WeightMap > > >(executor, g,
        weight, mate, visitor, index,
        [&](const auto& call)
        { return matching_detail::solve_optimal(call, goal); });
}

/// The same, on the calling thread.
template < class Graph, class WeightMap, class MateMap,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    unless_executor< Graph > = 0 >
optimal_matching_result< matching_total_t< WeightMap > > optimal_matching(
    const Graph& g, WeightMap weight, MateMap mate,
    const matching_goal& goal = matching_goal(), Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    return graph::optimal_matching(matching_detail::serial_executor(), g,
        weight, mate, goal, std::move(visitor), index);
}

/// The same, with the weights get(edge_weight, g).
template < class Graph, class MateMap >
auto optimal_matching(
    const Graph& g, MateMap mate, const matching_goal& goal = matching_goal())
{
    return graph::optimal_matching(g, get(edge_weight, g), mate, goal);
}

// Without this, an objective would be taken for the mate map of the form above.
template < class Graph, class MateMap >
auto optimal_matching(
    const Graph& g, MateMap mate, matching_objective objective)
{
    return graph::optimal_matching(g, mate, matching_goal(objective));
}

} // namespace graph

using graph::optimal_matching;

} // namespace boost

#endif

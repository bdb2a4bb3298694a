// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The exact optimum where a vertex may have several edges.

#ifndef BOOST_GRAPH_OPTIMAL_B_MATCHING_HPP
#define BOOST_GRAPH_OPTIMAL_B_MATCHING_HPP

#include <boost/graph/detail/matching/bgl/capacity_call.hpp>
#include <boost/graph/detail/matching/capacities/optimal_b.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/matching_visitor.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace graph
{

/// Writes the best set of edges, under the goal, that gives no vertex more than
/// its capacity. That may be a capacity_range. Throws no_perfect_matching if no
/// set meets the least loads, or under min_cost_perfect fills every capacity.
template < class Executor, class Graph, class WeightMap, class Capacity,
    class OutputIterator, class Visitor = default_matching_visitor,
    class IndexMap = automatic_index, if_executor< Executor > = 0 >
optimal_b_matching_result< matching_total_t< WeightMap > > optimal_b_matching(
    Executor&& executor, const Graph& g, WeightMap weight, Capacity capacity,
    OutputIterator out, const matching_goal& goal = matching_goal(),
    Visitor visitor = Visitor(), IndexMap index = IndexMap())
{
    return matching_detail::capacity_call(executor, g, weight, capacity, out,
        visitor, index, goal,
        [&](const auto& edges, auto& context)
        { return matching_detail::optimal_b(edges, goal, context); });
}

/// The same, on the calling thread.
template < class Graph, class WeightMap, class Capacity, class OutputIterator,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    unless_executor< Graph > = 0 >
optimal_b_matching_result< matching_total_t< WeightMap > > optimal_b_matching(
    const Graph& g, WeightMap weight, Capacity capacity, OutputIterator out,
    const matching_goal& goal = matching_goal(), Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    return graph::optimal_b_matching(matching_detail::serial_executor(), g,
        weight, capacity, out, goal, std::move(visitor), index);
}

} // namespace graph

using graph::optimal_b_matching;

} // namespace boost

#endif

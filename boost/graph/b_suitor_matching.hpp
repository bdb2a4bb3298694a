// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A. Khan, A. Pothen and others, "Efficient Approximation Algorithms for
// Weighted b-Matching", SIAM Journal on Scientific Computing 38(5), 2016.

#ifndef BOOST_GRAPH_B_SUITOR_MATCHING_HPP
#define BOOST_GRAPH_B_SUITOR_MATCHING_HPP

#include <boost/graph/detail/matching/bgl/capacity_call.hpp>
#include <boost/graph/detail/matching/capacities/b_suitor.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/mp11/function.hpp>

#include <utility>

namespace boost
{
namespace graph
{

/// Writes the edges that Greedy takes if each vertex may have as many as its
/// capacity, and returns their weight: at least half the optimum.
template < class Executor, class Graph, class WeightMap, class Capacity,
    class OutputIterator, class Visitor = default_matching_visitor,
    class IndexMap = automatic_index, if_executor< Executor > = 0 >
matching_total_t< WeightMap > b_suitor_matching(Executor&& executor,
    const Graph& g, WeightMap weight, Capacity capacity, OutputIterator out,
    Visitor visitor = Visitor(), IndexMap index = IndexMap())
{
    static_assert(
        !mp11::mp_similar< Capacity, capacity_bounds< int, int > >::value,
        "weighted matching: b-Suitor takes no least load; optimal_b_matching "
        "does");
    return matching_detail::capacity_call(executor, g, weight, capacity, out,
        visitor, index, matching_goal(),
        [](const auto& edges, auto& context)
        { return matching_detail::b_suitor(edges, context); })
        .weight;
}

/// The same, on the calling thread.
template < class Graph, class WeightMap, class Capacity, class OutputIterator,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    unless_executor< Graph > = 0 >
matching_total_t< WeightMap > b_suitor_matching(const Graph& g,
    WeightMap weight, Capacity capacity, OutputIterator out,
    Visitor visitor = Visitor(), IndexMap index = IndexMap())
{
    return graph::b_suitor_matching(matching_detail::serial_executor(), g,
        weight, capacity, out, std::move(visitor), index);
}

} // namespace graph

using graph::b_suitor_matching;

} // namespace boost

#endif

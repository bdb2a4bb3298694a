// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// F. Manne and M. Halappanavar, "New Effective Multithreaded Matching
// Algorithms", IPDPS 2014.

#ifndef BOOST_GRAPH_SUITOR_MATCHING_HPP
#define BOOST_GRAPH_SUITOR_MATCHING_HPP

#include <boost/graph/detail/matching/bgl/call.hpp>
#include <boost/graph/detail/matching/greedy/suitor.hpp>
#include <boost/graph/matching_visitor.hpp>

#include <utility>

namespace boost
{
namespace graph
{

/// Finds greedy_weighted_matching's matching without sorting the edges, and
/// returns its weight: at least half the optimum.
template < class Executor, class Graph, class WeightMap, class MateMap,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    if_executor< Executor > = 0 >
matching_total_t< WeightMap > suitor_matching(Executor&& executor,
    const Graph& g, WeightMap weight, MateMap mate, Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    return matching_detail::with_call< matching_total_t< WeightMap > >(executor,
        g, weight, mate, visitor, index,
        [](const auto& call)
        {
            return call.solve([](const auto& rows, auto& context)
                { return matching_detail::suitor(rows, context); },
                matching_detail::row_options().stoppable());
        });
}

/// The same, on the calling thread.
template < class Graph, class WeightMap, class MateMap,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    unless_executor< Graph > = 0 >
matching_total_t< WeightMap > suitor_matching(const Graph& g, WeightMap weight,
    MateMap mate, Visitor visitor = Visitor(), IndexMap index = IndexMap())
{
    return graph::suitor_matching(matching_detail::serial_executor(), g, weight,
        mate, std::move(visitor), index);
}

} // namespace graph

using graph::suitor_matching;

} // namespace boost

#endif

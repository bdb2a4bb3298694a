// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The heaviest edge first.

#ifndef BOOST_GRAPH_GREEDY_WEIGHTED_MATCHING_HPP
#define BOOST_GRAPH_GREEDY_WEIGHTED_MATCHING_HPP

#include <boost/graph/detail/matching/bgl/call.hpp>
#include <boost/graph/detail/matching/greedy/greedy.hpp>
#include <boost/graph/matching_visitor.hpp>

namespace boost
{
namespace graph
{

/// Takes the edges from heaviest to lightest, each if both its ends are free,
/// and returns the matching's weight: at least half the optimum.
template < class Graph, class WeightMap, class MateMap,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index >
matching_total_t< WeightMap > greedy_weighted_matching(const Graph& g,
    WeightMap weight, MateMap mate, Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    return matching_detail::with_call< matching_total_t< WeightMap > >(
        matching_detail::serial_executor(), g, weight, mate, visitor, index,
        [](const auto& call)
        {
            return call.solve([](const auto& rows, auto& context)
                { return matching_detail::greedy(rows, context); },
                matching_detail::row_options().stoppable());
        });
}

} // namespace graph

using graph::greedy_weighted_matching;

} // namespace boost

#endif

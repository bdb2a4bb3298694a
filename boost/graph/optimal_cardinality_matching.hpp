// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The most pairs, whatever the weights.

#ifndef BOOST_GRAPH_OPTIMAL_CARDINALITY_MATCHING_HPP
#define BOOST_GRAPH_OPTIMAL_CARDINALITY_MATCHING_HPP

#include <boost/graph/optimal_matching.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstdint>
#include <utility>

namespace boost
{
namespace graph
{

/// Finds a matching with the most pairs. The result's weight is their number,
/// and its certificate holds for a weight of 1 on every edge.
template < class Graph, class MateMap, class Visitor = default_matching_visitor,
    class IndexMap = automatic_index >
optimal_matching_result< std::int64_t > optimal_cardinality_matching(
    const Graph& g, MateMap mate, Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    return graph::optimal_matching(g, static_property_map< int >(1), mate,
        matching_objective::max_weight, std::move(visitor), index);
}

} // namespace graph

using graph::optimal_cardinality_matching;

} // namespace boost

#endif

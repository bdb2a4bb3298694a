// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The weight and the edges of the matching in a mate map. Both follow the
// algorithms' rules: direction is ignored, the heaviest of parallel edges
// counts, and a pair with no edge of positive weight is left out.

#ifndef BOOST_GRAPH_WEIGHTED_MATCHING_UTILITY_HPP
#define BOOST_GRAPH_WEIGHTED_MATCHING_UTILITY_HPP

#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
#include <boost/graph/detail/matching/bgl/matched_pairs.hpp>

namespace boost
{
namespace graph
{

/// The total weight, equal to what the algorithm that wrote `mate` returned.
template < class Graph, class WeightMap, class MateMap,
    class IndexMap = matching_detail::automatic_index >
matching_total_t< WeightMap > matching_weight(
    const Graph& g, WeightMap weight, MateMap mate, IndexMap index = IndexMap())
{
    using checks
        = matching_detail::input_checks< Graph, WeightMap, MateMap, IndexMap >;
    return matching_detail::weigh_pairs(
        typename checks::passed(), g, weight, mate, index);
}

/// Writes an edge descriptor for each pair, and returns the end of the output.
template < class Graph, class WeightMap, class MateMap, class OutputIterator,
    class IndexMap = matching_detail::automatic_index >
OutputIterator matched_edges(const Graph& g, WeightMap weight, MateMap mate,
    OutputIterator out, IndexMap index = IndexMap())
{
    using checks
        = matching_detail::input_checks< Graph, WeightMap, MateMap, IndexMap >;
    return matching_detail::copy_pairs(
        typename checks::passed(), g, weight, mate, index, out);
}

} // namespace graph

using graph::matched_edges;
using graph::matching_weight;

} // namespace boost

#endif

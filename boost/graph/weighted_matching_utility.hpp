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

#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{

/// The total weight, equal to what the algorithm that wrote `mate` returned.
template < class Graph, class WeightMap, class MateMap,
    class IndexMap = automatic_index >
matching_total_t< WeightMap > matching_weight(
    const Graph& g, WeightMap weight, MateMap mate, IndexMap index = IndexMap())
{
    using checks
        = matching_detail::input_checks< Graph, WeightMap, MateMap, IndexMap >;
    return matching_detail::with_numbering< matching_total_t< WeightMap >,
        checks::passed::value >(g, index,
        [&](const auto& numbering)
        {
            return matching_detail::find_pairs(
                g, weight, mate, numbering, [](std::size_t, const auto&) {})
                .weight(matching_detail::workers())
                .total();
        });
}

/// Writes an edge descriptor for each pair, and returns the end of the output.
template < class Graph, class WeightMap, class MateMap, class OutputIterator,
    class IndexMap = automatic_index >
OutputIterator matched_edges(const Graph& g, WeightMap weight, MateMap mate,
    OutputIterator out, IndexMap index = IndexMap())
{
    using checks
        = matching_detail::input_checks< Graph, WeightMap, MateMap, IndexMap >;
    return matching_detail::with_numbering< OutputIterator,
        checks::passed::value >(g, index,
        [&](const auto& numbering)
        {
            std::vector< typename graph_traits< Graph >::edge_descriptor >
                heaviest(numbering.size());
            const auto m
                = matching_detail::find_pairs(g, weight, mate, numbering,
                    [&](std::size_t u, const auto& e) { heaviest[u] = e; });
            for (matching_detail::vertex_id u = 0; u < m.size(); ++u)
                if (u < m.mate_or_self(u))
                    *out++ = heaviest[u];
            return out;
        });
}

} // namespace graph

using graph::matched_edges;
using graph::matching_weight;

} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds the edges behind a mate map.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_MATCHED_PAIRS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_MATCHED_PAIRS_HPP

#include <boost/graph/detail/matching/adjacency.hpp>
#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/matching.hpp>
#include <boost/graph/detail/matching/survey.hpp>
#include <boost/graph/detail/matching/vertex_maps.hpp>
#include <boost/graph/detail/matching/vertex_numbering.hpp>
#include <boost/graph/detail/matching/workers.hpp>
#include <boost/graph/graph_traits.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Returns the pairs of `mate` that are edges, and calls keep(u, e) each time
// e is the heaviest edge yet between u and its mate, a higher vertex.
template < class Graph, class WeightMap, class MateMap, class IndexMap,
    class Keep >
matching< weight_t< WeightMap > > find_pairs(const Graph& g,
    const WeightMap& weight, const MateMap& mate, const IndexMap& index,
    const Keep& keep)
{
    const auto numbering = number_vertices(g, index);
    const vertex_list mates = read_mates< Graph >(mate, numbering);
    matching< weight_t< WeightMap > > m(numbering.size(), workers());
    for (vertex_id u = 0; u < m.size(); ++u)
        for (auto e = out_edges(numbering.vertex(u), g); e.first != e.second;
             ++e.first)
        {
            const vertex_id v = numbering.id(target(*e.first, g));
            if (v == u)
                continue;
            const weight_t< WeightMap > w = get(weight, *e.first);
            check_weight(u, v, w);
            if (v == mates[u] && w > m.held[u])
            {
                m.set_pair(u, { v, w });
                keep((std::min)(u, v), *e.first);
            }
        }
    return m;
}

template < class Graph, class WeightMap, class MateMap, class IndexMap >
matching_total< WeightMap > weigh_pairs(std::true_type, const Graph& g,
    const WeightMap& weight, const MateMap& mate, const IndexMap& index)
{
    return find_pairs(g, weight, mate, index, [](vertex_id, const auto&) {})
        .weight(workers())
        .total();
}

template < class Graph, class WeightMap, class MateMap, class IndexMap,
    class OutputIterator >
OutputIterator copy_pairs(std::true_type, const Graph& g,
    const WeightMap& weight, const MateMap& mate, const IndexMap& index,
    OutputIterator out)
{
    using edge = typename graph_traits< Graph >::edge_descriptor;
    std::vector< edge > heaviest(static_cast< std::size_t >(num_vertices(g)));
    const auto m = find_pairs(g, weight, mate, index,
        [&](vertex_id u, const edge& e) { heaviest[u] = e; });
    for (vertex_id u = 0; u < m.size(); ++u)
        if (!m.is_free(u) && u < m.mate[u])
            *out++ = heaviest[u];
    return out;
}

template < class... Arguments >
failed_check weigh_pairs(std::false_type, const Arguments&...)
{
    return {};
}
template < class... Arguments >
failed_check copy_pairs(std::false_type, const Arguments&...)
{
    return {};
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

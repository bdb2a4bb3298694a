// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds the edges behind a mate map.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_MATCHED_PAIRS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_MATCHED_PAIRS_HPP

#include <boost/graph/detail/matching/bgl/vertex_maps.hpp>
#include <boost/graph/detail/matching/bgl/vertex_numbering.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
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
// e is the best edge yet between u and its mate, a higher vertex.
template < class Graph, class WeightMap, class MateMap, class IndexMap,
    class Keep >
matching< weight_of< WeightMap > > find_pairs(const Graph& g,
    const WeightMap& weight, const MateMap& mate, const IndexMap& index,
    const Keep& keep, edge_rule rule = edge_rule::positive)
{
    const auto numbering = matching_detail::number_vertices(g, index);
    matching_detail::check_mate_range< Graph, MateMap >(numbering);
    const vertex_list mates
        = matching_detail::read_mates< Graph >(mate, numbering);
    matching< weight_of< WeightMap > > m(numbering.size(), workers());
    for (vertex_id u = 0; u < m.size(); ++u)
        for (auto e = out_edges(numbering.vertex(u), g); e.first != e.second;
             ++e.first)
        {
            const vertex_id v = numbering.id(target(*e.first, g));
            if (v == u)
                continue;
            const auto w
                = static_cast< weight_of< WeightMap > >(get(weight, *e.first));
            if (matching_detail::is_edge(rule, u, v, w) && v == mates[u]
                && (m.is_free(u)
                    || matching_detail::is_preferred(
                        rule, w, m.matched_weight[u])))
            {
                m.set_pair(u, { v, w });
                keep((std::min)(u, v), *e.first);
            }
        }
    return m;
}

template < class Graph, class WeightMap, class MateMap, class IndexMap >
matching_total_t< WeightMap > weigh_pairs(std::true_type, const Graph& g,
    const WeightMap& weight, const MateMap& mate, const IndexMap& index)
{
    return matching_detail::find_pairs(
        g, weight, mate, index, [](vertex_id, const auto&) {})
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
    const auto m = matching_detail::find_pairs(g, weight, mate, index,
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

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds the edges behind a mate map.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_MATCHED_PAIRS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_MATCHED_PAIRS_HPP

#include <boost/graph/detail/matching/bgl/graph_reader.hpp>
#include <boost/graph/detail/matching/bgl/read_mates.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>

#include <algorithm>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Returns the pairs of `mate` that are edges, and calls keep(u, e) each time
// e is the best edge yet between u and its mate, a higher vertex.
template < class Graph, class WeightMap, class MateMap, class Numbering,
    class Keep >
matching< weight_of< WeightMap > > find_pairs(const Graph& g,
    const WeightMap& weight, const MateMap& mate, const Numbering& numbering,
    const Keep& keep)
{
    matching_detail::check_mate_range< Graph, MateMap >(numbering);
    const vertex_list mates
        = matching_detail::read_mates< Graph >(mate, numbering);
    matching< weight_of< WeightMap > > m(numbering.size(), workers());
    stop_poll never;
    graph_reader< Graph >::for_each_edge(g, numbering, never,
        [&](vertex_id u, vertex_id v, const auto& e)
        {
            if (v == u)
                return;
            const auto w = static_cast< weight_of< WeightMap > >(
                matching_detail::get_at(weight, e));
            if (matching_detail::is_edge(edge_rule::positive, u, v, w)
                && v == mates[u] && w > m.matched_weight[u])
            {
                m.set_pair(u, { v, w });
                keep((std::min)(u, v), e);
            }
        });
    return m;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From a graph and its weight map to rows. The rules for input live here and
// in the survey: a kernel sees a simple undirected graph with finite weights,
// and has only to pass over the arcs that are not positive.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_ADJACENCY_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_ADJACENCY_HPP

#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/rows.hpp>
#include <boost/graph/detail/matching/survey.hpp>
#include <boost/graph/detail/matching/workers.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <numeric>
#include <type_traits>
#include <vector>

namespace boost
{

template < class Directed, class VertexProperty, class EdgeProperty,
    class GraphProperty, class Vertex, class EdgeIndex >
class compressed_sparse_row_graph;

namespace graph
{
namespace matching_detail
{

template < class WeightMap >
using weight_t
    = std::remove_cv_t< typename property_traits< WeightMap >::value_type >;

// Copies the out-edges, and surveys each block while it is in the cache. Most
// graph types keep their weights behind pointers, which are worth following
// only once.
template < class Graph, class WeightMap, class Numbering >
std::vector< survey_findings > flatten(const Graph& g, const WeightMap& weight,
    const Numbering& numbering, const workers& team,
    flat_rows< weight_t< WeightMap > >& flat)
{
    using weight_type = weight_t< WeightMap >;
    flat.offsets.resize(std::size_t(numbering.size()) + 1);
    std::size_t count = 0;
    for (vertex_id u = 0; u < numbering.size(); ++u)
    {
        flat.offsets[u] = count;
        count += static_cast< std::size_t >(out_degree(numbering.vertex(u), g));
    }
    flat.offsets.back() = count;
    flat.resize_arcs(count);

    return team.map_blocks(numbering.size(),
        [&](vertex_id begin, vertex_id end)
        {
            std::size_t position = flat.offsets[begin];
            for (vertex_id u = begin; u < end; ++u)
                for (auto e = out_edges(numbering.vertex(u), g);
                     e.first != e.second; ++e.first)
                {
                    const vertex_id v = numbering.id(target(*e.first, g));
                    const weight_type w = get(weight, *e.first);
                    flat.set(position++, v, v == u ? weight_type(0) : w);
                }
            return survey_rows(flat, begin, end);
        });
}

// Keeps one arc for each target in a row, the heaviest.
template < class Weight >
void merge_repeats(flat_rows< Weight >& flat)
{
    // One past the position where each target was last put.
    std::vector< std::size_t > after(flat.size(), 0);
    std::size_t kept = 0;
    for (vertex_id u = 0; u < flat.size(); ++u)
    {
        const std::size_t begin = kept;
        for (const auto a : flat.arcs(u))
            if (after[a.target] > begin)
            {
                Weight& w = flat.weights[after[a.target] - 1];
                w = (std::max)(w, a.weight);
            }
            else
            {
                flat.set(kept, a.target, a.weight);
                after[a.target] = ++kept;
            }
        flat.offsets[u] = begin;
    }
    flat.offsets.back() = kept;
    flat.resize_arcs(kept);
}

// Puts every arc in the rows of both its ends.
template < class Rows >
flat_rows< typename Rows::weight_type > symmetrize(const Rows& g)
{
    flat_rows< typename Rows::weight_type > flat;
    // Counts go in two places late. Summed, offsets[u + 1] is the start of
    // row u, and filling the row moves it to the start of the next.
    flat.offsets.assign(std::size_t(g.size()) + 2, 0);
    for (vertex_id u = 0; u < g.size(); ++u)
        for (const auto a : g.arcs(u))
            if (a.weight > 0)
            {
                ++flat.offsets[u + 2];
                ++flat.offsets[a.target + 2];
            }
    std::partial_sum(
        flat.offsets.begin(), flat.offsets.end(), flat.offsets.begin());
    flat.resize_arcs(flat.offsets.back());
    flat.offsets.pop_back();
    for (vertex_id u = 0; u < g.size(); ++u)
        for (const auto a : g.arcs(u))
            if (a.weight > 0)
            {
                flat.set(flat.offsets[u + 1]++, a.target, a.weight);
                flat.set(flat.offsets[a.target + 1]++, u, a.weight);
            }
    merge_repeats(flat);
    return flat;
}

// Returns kernel(rows).
template < class Graph, class WeightMap, class Numbering, class Kernel >
auto with_rows(const Graph& g, const WeightMap& weight,
    const Numbering& numbering, const workers& team, const Kernel& kernel)
{
    flat_rows< weight_t< WeightMap > > flat;
    if (!is_simple_and_symmetric(flatten(g, weight, numbering, team, flat)))
        flat = symmetrize(flat);
    return kernel(static_cast< const decltype(flat)& >(flat));
}

template < class Directed, class VertexProperty, class EdgeProperty,
    class GraphProperty, class Vertex, class EdgeIndex, class WeightMap,
    class Numbering, class Kernel >
auto with_rows(const compressed_sparse_row_graph< Directed, VertexProperty,
                   EdgeProperty, GraphProperty, Vertex, EdgeIndex >& g,
    const WeightMap& weight, const Numbering&, const workers& team,
    const Kernel& kernel)
{
    using edge = typename std::decay_t< decltype(g) >::edge_descriptor;
    const rows< csr_storage< Vertex, EdgeIndex, edge, WeightMap > > in_place(
        g, weight);
    const auto findings = team.map_blocks(in_place.size(),
        [&](vertex_id begin, vertex_id end)
        { return survey_rows(in_place, begin, end); });
    if (is_simple_and_symmetric(findings))
        return kernel(in_place);
    const auto flat = symmetrize(in_place);
    return kernel(flat);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

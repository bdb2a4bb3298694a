// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From a graph and its weight map to rows.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_GRAPH_ROWS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_GRAPH_ROWS_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/make_rows.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/mp11/utility.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/property_map/transform_value_property_map.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost
{

template < class Directed, class VertexProperty, class EdgeProperty,
    class GraphProperty, class Vertex, class EdgeIndex >
class compressed_sparse_row_graph;

namespace graph
{
namespace matching_detail
{

// The loop waits for memory, and the shorter it is the more misses overlap.
template < class Graph, class WeightMap, class Vertex, class Id, class Weight >
BOOST_FORCEINLINE void copy_row(const Graph& g, const WeightMap& weight,
    const Vertex& u, const Id& id, vertex_id* targets, Weight* weights)
{
    for (auto e = out_edges(u, g); e.first != e.second; ++e.first)
    {
        *targets++ = id(target(*e.first, g));
        *weights++ = static_cast< Weight >(get(weight, *e.first));
    }
}

// Most graph types keep their weights behind pointers, which are worth
// following only once.
template < class Graph, class WeightMap, class Numbering, class Weight >
row_store< Weight > copy_rows(const Graph& g, const WeightMap& weight,
    const Numbering& numbering, row_maker< Weight >& maker)
{
    row_store< Weight > arcs;
    const vertex_id n = numbering.size();
    arcs.offsets.resize(std::size_t(n) + 1);
    std::size_t count = arcs.offsets[0] = 0;
    // A filtered_graph walks its edges to count them, so the visitor is polled
    // after every few rows.
    for (vertex_id u = 0; u < n;)
    {
        const std::size_t before = count;
        const vertex_id step = smaller< vertex_id >(n - u, 256);
        for (const vertex_id last = u + step; u < last; ++u)
            arcs.offsets[u + 1] = count += static_cast< std::size_t >(
                out_degree(numbering.vertex(u), g));
        if (maker.poll(count - before + step))
            return maker.without_edges(n);
    }
    arcs.targets.resize(arcs.offsets.back());
    arcs.weights.resize(arcs.offsets.back());
    arcs.view_own_arrays();
    const auto fill
        = [&, offsets = arcs.offsets.data(), targets = arcs.targets.data(),
              weights = arcs.weights.data()](vertex_id begin, vertex_id end)
    {
        numbering.with_id_function(
            [&](const auto& id)
            {
                for (vertex_id u = begin; u < end; ++u)
                    matching_detail::copy_row(g, weight, numbering.vertex(u),
                        id, targets + offsets[u], weights + offsets[u]);
            });
    };
    return maker.from_arcs(std::move(arcs), fill);
}

template < class Graph, class Tag, class Map >
using is_map_of = bool_constant<
    std::is_same< Map, typename property_map< Graph, Tag >::type >::value
    || std::is_same< Map,
        typename property_map< Graph, Tag >::const_type >::value >;

// Whether a map is get(tag, g) for some tag. A CSR graph keeps such properties
// in one array, in the order of its arcs.
template < class Graph, class Map >
struct is_own_map : std::false_type
{
};

template < class Graph, template < class, class > class Lookup,
    class Properties, class Tag, class Inner, class Result >
struct is_own_map< Graph,
    transform_value_property_map< Lookup< Properties, Tag >, Inner, Result > >
: mp11::mp_eval_or< std::false_type, is_map_of, Graph, Tag,
      transform_value_property_map< Lookup< Properties, Tag >, Inner, Result > >
{
};

// The array that holds the weights of a CSR graph's arcs, in their order. Its
// `first` is null unless every reference that the map gives proves to lie in
// one.
template < class Weight, class Graph, class WeightMap >
strided_array< Weight > find_weight_array(
    const Graph& g, const WeightMap& weight, std::true_type)
{
    if (num_edges(g) < 2)
        return {};
    const auto address = [&](const auto& e) {
        return reinterpret_cast< std::uintptr_t >(
            std::addressof(get(weight, e)));
    };
    auto arc = edges(g).first;
    const void* const first = std::addressof(get(weight, *arc));
    const auto start = reinterpret_cast< std::uintptr_t >(first);
    const std::uintptr_t second = address(*++arc);
    // A map may give each weight in the same variable.
    if (second <= start)
        return {};
    const std::uintptr_t stride = second - start;
    if (is_own_map< Graph, WeightMap >::value)
        return { first, stride };
    std::uintptr_t mismatch = 0;
    for (auto v = vertices(g); v.first != v.second; ++v.first)
        for (auto e = out_edges(*v.first, g); e.first != e.second; ++e.first)
            mismatch |= address(*e.first)
                - stride
                    * static_cast< std::uintptr_t >(
                        get(edge_index, g, *e.first))
                - start;
    return { mismatch == 0 ? first : nullptr, stride };
}

template < class Weight, class Graph, class WeightMap >
strided_array< Weight > find_weight_array(
    const Graph&, const WeightMap&, std::false_type)
{
    return {};
}

// Borrows a CSR graph's targets, and its weights too if they lie in an array.
template < class Graph, class WeightMap, class Numbering, class Weight >
row_store< Weight > borrow_rows(const Graph& g, const WeightMap& weight,
    const Numbering& numbering, row_maker< Weight >& maker)
{
    using vertex = typename graph_traits< Graph >::vertex_descriptor;
    using reference = get_result< WeightMap,
        typename graph_traits< Graph >::edge_descriptor >;
    using gives_references
        = bool_constant< std::is_lvalue_reference< reference >::value
            && std::is_same<
                std::remove_const_t< std::remove_reference_t< reference > >,
                value_of< WeightMap > >::value
            && sizeof(value_of< WeightMap >) == sizeof(Weight) >;

    const vertex_id n = numbering.size();
    const auto count = static_cast< std::size_t >(num_edges(g));
    if (count == 0)
        return maker.without_edges(n);
    row_store< Weight > arcs;
    // The graph has no function that shows its offsets.
    const offset_array offsets(g.m_forward.m_rowstart.data());
    const auto targets = matching_detail::as_targets(
        std::addressof(*adjacent_vertices(vertex(0), g).first));

    const auto in_place = matching_detail::find_weight_array< Weight >(
        g, weight, gives_references());
    if (in_place.first)
    {
        arcs.view = { n, offsets, targets, in_place };
        return maker.from_arcs(std::move(arcs));
    }

    arcs.weights.resize(count);
    Weight* const weights = arcs.weights.data();
    arcs.view = { n, offsets, targets, weights };
    return maker.from_arcs(std::move(arcs),
        [&](vertex_id begin, vertex_id end)
        {
            std::size_t position = offsets[begin];
            for (vertex_id u = begin; u < end; ++u)
                for (auto e = out_edges(vertex(u), g); e.first != e.second;
                     ++e.first, ++position)
                    weights[position] = targets[position] == u
                        ? Weight(0)
                        : static_cast< Weight >(get(weight, *e.first));
        });
}

// It copies the arcs, unless a specialisation knows the graph's arrays.
template < class Graph, class = void >
struct row_reader
{
    template < class... Arguments >
    static auto read(Arguments&... arguments)
    {
        return matching_detail::copy_rows(arguments...);
    }
};

template < class Directed, class VertexProperty, class EdgeProperty,
    class GraphProperty, class Vertex, class EdgeIndex >
struct row_reader< compressed_sparse_row_graph< Directed, VertexProperty,
                       EdgeProperty, GraphProperty, Vertex, EdgeIndex >,
    std::enable_if_t< is_readable_in_place< Vertex >::value
        && is_readable_in_place< EdgeIndex >::value > >
{
    template < class... Arguments >
    static auto read(Arguments&... arguments)
    {
        return matching_detail::borrow_rows(arguments...);
    }
};

// The graph and the weight map must outlive the result.
template < class Graph, class WeightMap, class Numbering >
row_store< weight_of< WeightMap > > graph_rows(const Graph& g,
    const WeightMap& weight, const Numbering& numbering,
    const row_options& options, const workers& team, stop_poll& stop)
{
    row_maker< weight_of< WeightMap > > maker(options, team, stop);
    return row_reader< Graph >::read(g, weight, numbering, maker);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

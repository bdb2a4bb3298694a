// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Raw arrays as a graph, without a copy.

#ifndef BOOST_GRAPH_ARRAY_GRAPH_HPP
#define BOOST_GRAPH_ARRAY_GRAPH_HPP

#include <boost/graph/detail/matching/bgl/graph_reader.hpp>
#include <boost/graph/detail/matching/bgl/graph_rows.hpp>
#include <boost/graph/detail/matching/core/make_rows.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{

/// A view of a graph in arrays of 32-bit or 64-bit integers, which must outlive
/// it and stay as they are. Its vertices are 0, 1, 2, ..., and an edge is its
/// position in the arrays, so a pointer to the weights is a weight map. It
/// models VertexListGraph and EdgeListGraph, and every matching algorithm takes
/// it.
class array_graph
{
public:
    using vertex_descriptor = std::size_t;
    using edge_descriptor = std::size_t;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using vertex_iterator = counting_iterator< std::size_t >;
    using edge_iterator = counting_iterator< std::size_t >;
    using directed_category = directed_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    struct traversal_category : vertex_list_graph_tag, edge_list_graph_tag
    {
    };

    static std::size_t null_vertex() { return static_cast< std::size_t >(-1); }

    /// The arcs from u go to targets[offsets[u]] up to targets[offsets[u + 1]].
    /// Throws std::invalid_argument if an offset or a target is out of range.
    template < class Offset, class Target >
    static array_graph from_csr(
        std::size_t n, const Offset* offsets, const Target* targets)
    {
        array_graph g(n);
        for (std::size_t u = 0; u <= n; ++u)
            if (u == 0 ? offsets[0] != 0 : offsets[u] < offsets[u - 1])
                BOOST_THROW_EXCEPTION(
                    std::invalid_argument("weighted matching: the offsets must "
                                          "start at 0 and never fall"));
        g.m_count = static_cast< std::size_t >(offsets[n]);
        g.m_is_csr = g.m_is_directed = true;
        g.m_offsets = offsets;
        g.m_targets = g.checked(targets, sizeof(Target));
        return g;
    }

    /// Edge i joins u[i] and v[i], whose entries lie `stride` bytes apart.
    /// Throws std::invalid_argument if one is out of range.
    template < class Index >
    static array_graph from_edges(std::size_t n, std::size_t count,
        const Index* u, const Index* v, std::size_t stride = sizeof(Index))
    {
        array_graph g(n);
        g.m_count = count;
        g.m_sources = g.checked(u, stride);
        g.m_targets = g.checked(v, stride);
        return g;
    }

    /// Returns the same view, in which (u, v) and (v, u) are the two directions
    /// of one edge, as they are in CSR arrays. Only capacities can tell.
    array_graph as_directed() const
    {
        array_graph g = *this;
        g.m_is_directed = true;
        return g;
    }

    friend std::size_t num_vertices(const array_graph& g) { return g.m_size; }
    friend std::size_t num_edges(const array_graph& g) { return g.m_count; }

    friend std::pair< vertex_iterator, vertex_iterator > vertices(
        const array_graph& g)
    {
        return { vertex_iterator(0), vertex_iterator(g.m_size) };
    }

    friend std::pair< edge_iterator, edge_iterator > edges(const array_graph& g)
    {
        return { edge_iterator(0), edge_iterator(g.m_count) };
    }

    /// In CSR arrays it is found by bisection.
    friend std::size_t source(std::size_t e, const array_graph& g)
    {
        if (!g.m_is_csr)
            return g.m_sources[e];
        std::size_t low = 0, high = g.m_size;
        while (high - low > 1)
        {
            const std::size_t middle = low + (high - low) / 2;
            (g.m_offsets[middle] <= e ? low : high) = middle;
        }
        return low;
    }

    friend std::size_t target(std::size_t e, const array_graph& g)
    {
        return g.m_targets[e];
    }

    friend typed_identity_property_map< std::size_t > get(
        vertex_index_t, const array_graph&)
    {
        return {};
    }

private:
    template < class >
    friend struct matching_detail::graph_reader;
    template < class, class >
    friend struct matching_detail::row_reader;

    using vertex_array
        = matching_detail::strided_array< matching_detail::vertex_id >;

    explicit array_graph(std::size_t n)
    : m_size(matching_detail::checked_vertex_count(n))
    {
    }

    // An index in range has only its low 32 bits set, so those are all that is
    // read from now on.
    template < class Index >
    vertex_array checked(const Index* first, std::size_t stride) const
    {
        const matching_detail::strided_array< Index > all(first, stride);
        for (std::size_t i = 0; i < m_count; ++i)
            if (static_cast< std::uint64_t >(all[i]) >= m_size)
                BOOST_THROW_EXCEPTION(std::invalid_argument(
                    "weighted matching: an edge ends at vertex "
                    + std::to_string(all[i]) + ", but the graph has "
                    + std::to_string(m_size) + " vertices"));
        return { matching_detail::as_targets(first).first, stride };
    }

    matching_detail::vertex_id m_size;
    std::size_t m_count = 0;
    bool m_is_csr = false, m_is_directed = false;
    matching_detail::offset_array m_offsets;
    vertex_array m_sources, m_targets;
};

namespace matching_detail
{

template <>
struct graph_reader< array_graph >
{
    static constexpr bool repeats_edges = false;

    static bool is_directed(const array_graph& g) { return g.m_is_directed; }

    template < class Numbering >
    static std::size_t count(const array_graph& g, const Numbering&, stop_poll&)
    {
        return g.m_count;
    }

    template < class Numbering, class Visit >
    static bool for_each_edge(const array_graph& g, const Numbering&,
        stop_poll& stop, const Visit& visit)
    {
        vertex_id row = 0;
        return matching_detail::for_chunks(0, g.m_count, stop,
            [&](std::size_t e, std::size_t end)
            {
                for (; e < end; ++e)
                {
                    while (g.m_is_csr && g.m_offsets[row + 1] <= e)
                        ++row;
                    visit(g.m_is_csr ? row : g.m_sources[e], g.m_targets[e], e);
                }
            });
    }
};

template <>
struct row_reader< array_graph >
{
    template < class WeightMap, class Numbering, class Weight >
    static row_store< Weight > read(const array_graph& g,
        const WeightMap& weight, const Numbering&, row_maker< Weight >& maker)
    {
        const auto weight_at = [weight](std::size_t e)
        { return static_cast< Weight >(matching_detail::get_at(weight, e)); };
        if (!g.m_is_csr)
            return maker.from_edges(g.m_size, g.m_count,
                [g, weight_at](std::size_t e)
                {
                    return listed_edge< Weight > { g.m_sources[e],
                        g.m_targets[e], weight_at(e) };
                });
        row_store< Weight > arcs;
        const Weight* weights = in_place< Weight >(
            weight, std::is_convertible< WeightMap, const Weight* >());
        if (!weights)
        {
            arcs.weights.resize(g.m_count);
            for (std::size_t e = 0; e < g.m_count; ++e)
                arcs.weights[e] = weight_at(e);
            weights = arcs.weights.data();
        }
        arcs.view = { g.m_size, g.m_offsets, g.m_targets, weights };
        return maker.from_arcs(std::move(arcs));
    }

private:
    template < class Weight >
    static const Weight* in_place(const Weight* weights, std::true_type)
    {
        return weights;
    }

    template < class Weight, class WeightMap >
    static const Weight* in_place(const WeightMap&, std::false_type)
    {
        return nullptr;
    }
};

} // namespace matching_detail

} // namespace graph

using graph::array_graph;

} // namespace boost

#endif

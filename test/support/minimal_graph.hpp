// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_MINIMAL_GRAPH_HPP
#define BGL_MATCHING_TEST_MINIMAL_GRAPH_HPP

// A graph with what VertexListGraph and IncidenceGraph demand and no more: its
// descriptors cannot be ordered, hashed, printed or turned into numbers.

#include "instance.hpp"

#include <boost/graph/graph_traits.hpp>

#include <forward_list>
#include <iterator>
#include <utility>

namespace minimal
{

struct vertex
{
    std::size_t id;
};

struct arc
{
    vertex from, to;
    int weight;
};

inline bool operator==(vertex a, vertex b) { return a.id == b.id; }
inline bool operator!=(vertex a, vertex b) { return !(a == b); }
inline bool operator==(const arc& a, const arc& b)
{
    return a.from == b.from && a.to == b.to && a.weight == b.weight;
}
inline bool operator!=(const arc& a, const arc& b) { return !(a == b); }

struct graph
{
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::incidence_graph_tag
    {
    };
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using vertex_descriptor = vertex;
    using edge_descriptor = arc;
    using vertex_iterator = std::forward_list< vertex >::const_iterator;
    using out_edge_iterator = std::forward_list< arc >::const_iterator;
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;

    static vertex null_vertex() { return { test::none }; }

    explicit graph(const test::instance< int >& in) : arcs(in.n)
    {
        for (std::size_t v = 0; v < in.n; ++v)
            all.push_front({ v });
        for (const auto& e : in.edges)
            arcs[e.u].push_front({ { e.u }, { e.v }, e.weight });
    }
    graph(const graph&) = delete;
    graph& operator=(const graph&) = delete;

    std::forward_list< vertex > all;
    std::vector< std::forward_list< arc > > arcs;
};

inline auto vertices(const graph& g)
{
    return std::make_pair(g.all.begin(), g.all.end());
}
inline std::size_t num_vertices(const graph& g) { return g.arcs.size(); }
inline auto out_edges(vertex v, const graph& g)
{
    return std::make_pair(g.arcs[v.id].begin(), g.arcs[v.id].end());
}
inline std::size_t out_degree(vertex v, const graph& g)
{
    return std::distance(g.arcs[v.id].begin(), g.arcs[v.id].end());
}
inline vertex source(const arc& a, const graph&) { return a.from; }
inline vertex target(const arc& a, const graph&) { return a.to; }

} // namespace minimal

#endif

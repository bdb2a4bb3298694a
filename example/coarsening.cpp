// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Shrink a mesh level by level, as a multilevel partitioner does: match the
// vertices, then merge each pair into one.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/greedy_weighted_matching.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <iostream>
#include <vector>

struct cluster
{
    int cells = 1;
};

struct border
{
    int length = 0;
};

using mesh = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, cluster, border >;

void join(mesh& g, std::size_t u, std::size_t v, int length)
{
    const auto known = edge(u, v, g);
    g[known.second ? known.first : add_edge(u, v, g).first].length += length;
}

mesh coarsen(const mesh& g)
{
    // Computed when asked for: long borders between small clusters go first.
    const auto rating
        = boost::make_function_property_map< mesh::edge_descriptor >(
            [&](mesh::edge_descriptor e)
            {
                return double(g[e].length) * g[e].length
                    / (g[source(e, g)].cells * g[target(e, g)].cells);
            });
    std::vector< std::size_t > mate(num_vertices(g));
    boost::greedy_weighted_matching(g, rating, mate.data());

    mesh coarse;
    std::vector< std::size_t > merged(num_vertices(g));
    for (std::size_t u = 0; u < mate.size(); ++u)
    {
        const bool first = mate[u] == mesh::null_vertex() || u < mate[u];
        merged[u] = first ? add_vertex({ 0 }, coarse) : merged[mate[u]];
        coarse[merged[u]].cells += g[u].cells;
    }
    for (const auto e : boost::make_iterator_range(edges(g)))
        if (mate[source(e, g)] != target(e, g))
            join(coarse, merged[source(e, g)], merged[target(e, g)],
                g[e].length);
    return coarse;
}

int main()
{
    const std::size_t side = 15;
    mesh g(side * side);
    for (std::size_t u = 0; u < side * side; ++u)
    {
        if (u % side != 0)
            join(g, u, u - 1, 1);
        if (u >= side)
            join(g, u, u - side, 1);
    }
    while (num_vertices(g) > 10)
    {
        std::cout << num_vertices(g) << " vertices become ";
        g = coarsen(g);
        std::cout << num_vertices(g) << '\n';
    }
    return 0;
}

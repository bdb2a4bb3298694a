// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_SYMMETRIC_ARCS_HPP
#define MATCHING_TOOLS_SYMMETRIC_ARCS_HPP

#include "counting_sort.hpp"

#include <matching_tools/edge_list.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace bgl_match
{

// Each edge as two arcs, sorted by source and then by target: the form that
// the library works on in place.
template < class Weight >
struct symmetric_arcs
{
    std::uint32_t vertices = 0;
    std::vector< std::uint32_t > sources, targets;
    std::vector< Weight > weights;
};

template < class Weight >
symmetric_arcs< Weight > both_ways(matching_tools::edge_list< Weight > graph)
{
    const auto& edges = graph.edges;
    const auto upper_end = [](const auto& e) { return e.v; };
    std::vector< std::size_t > next(std::size_t(graph.vertices) + 1);
    for (std::size_t i = 0; i < edges.size(); ++i)
    {
        matching_tools::prefetch_counting(edges, i, upper_end, next.data() + 1);
        const auto e = edges[i];
        ++next[std::size_t(e.u) + 1];
        ++next[std::size_t(e.v) + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());

    // The edges are sorted, so each row fills in order.
    symmetric_arcs< Weight > arcs;
    arcs.vertices = graph.vertices;
    arcs.targets.resize(next.back());
    arcs.weights.resize(next.back());
    for (std::size_t i = 0; i < edges.size(); ++i)
    {
        matching_tools::prefetch_placing(edges, i, upper_end, next.data(),
            arcs.targets.data(), arcs.weights.data());
        const auto e = edges[i];
        const std::size_t forth = next[e.u]++, back = next[e.v]++;
        arcs.targets[forth] = e.v;
        arcs.targets[back] = e.u;
        arcs.weights[forth] = arcs.weights[back] = e.weight;
    }
    graph = {};

    arcs.sources.reserve(arcs.targets.size());
    for (std::uint32_t u = 0; u < arcs.vertices; ++u)
        arcs.sources.resize(next[u], u);
    return arcs;
}

} // namespace bgl_match

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graphs.hpp"

#include <matching_tools/generators.hpp>
#include <matching_tools/read_input.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <random>
#include <variant>

namespace matching_tools::bench
{
namespace
{

template < class Weight >
graph with_real_weights(const edge_list< Weight >& source)
{
    graph g { source.vertices, {} };
    g.edges.reserve(source.edges.size());
    for (const auto& e : source.edges)
        g.edges.push_back({ e.u, e.v, static_cast< double >(e.weight) });
    return g;
}

void cut_down(graph& g, std::size_t edges)
{
    std::vector< std::size_t > ending_at(g.vertices);
    for (const auto& e : g.edges)
        ++ending_at[e.v];
    std::uint32_t kept = 0;
    for (std::size_t count = 0; count < edges; ++kept)
        count += ending_at[kept];
    g.vertices = kept;
    g.edges.erase(std::remove_if(g.edges.begin(), g.edges.end(),
                      [kept](const auto& e) { return e.v >= kept; }),
        g.edges.end());
}

} // namespace

graph generated(
    const std::string& family, int scale, const std::string& weights)
{
    return with_real_weights(generate_family(family, scale, weights));
}

int standard_scale(const std::string& family)
{
    static const std::map< std::string, int > scales { { "rgg", 18 },
        { "er", 17 }, { "ba", 18 }, { "kron", 17 }, { "hex", 20 },
        { "path", 20 } };
    return scales.at(family);
}

graph with_edges(const std::string& family, std::size_t edges)
{
    // A step of scale about doubles the edges, so a small graph tells where to
    // start, and no large one is generated in vain.
    for (int scale = 4;;)
    {
        graph g = generated(family, scale);
        if (g.edges.size() >= edges)
        {
            cut_down(g, edges);
            return g;
        }
        const double steps = std::log2(static_cast< double >(edges)
            / static_cast< double >(g.edges.size()));
        scale += steps > 6 ? 1 : static_cast< int >(std::ceil(steps));
    }
}

graph from_file(const std::string& path)
{
    input_file file = read_input(path);
    return std::visit([](const auto& list) { return with_real_weights(list); },
        positive_edges(file));
}

graph with_random_weights(graph g)
{
    std::mt19937_64 gen(1);
    for (auto& e : g.edges)
        e.weight = static_cast< double >(1 + gen() % 1000);
    return g;
}

} // namespace matching_tools::bench

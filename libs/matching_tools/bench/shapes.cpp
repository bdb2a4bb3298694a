// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "shapes.hpp"

#include <cmath>
#include <random>
#include <stdexcept>
#include <utility>

namespace matching_tools::bench
{
namespace
{

using edge_ends = std::pair< std::uint32_t, std::uint32_t >;

// Returns the ends of edge i. It may be a loop, or repeat another edge.
edge_ends edge_of_shape(const std::string& shape, std::uint32_t i,
    std::uint32_t edges, std::mt19937_64& gen)
{
    const auto below = [&gen](std::uint32_t n)
    { return static_cast< std::uint32_t >(gen() % n); };
    const std::uint32_t fifth = edges / 5 + 1, rows = edges / 30 + 1;
    if (shape == "path")
        return { i, i + 1 };
    if (shape == "tree")
        return { below(i + 1), i + 1 };
    if (shape == "wheel")
        return { i % 2 * (i / 2), i / 2 + 1 };
    if (shape == "grid")
    {
        const auto side = static_cast< std::uint32_t >(std::sqrt(edges / 2));
        const std::uint32_t u = i / 2 % (side * side);
        if (i % 2 == 0)
            return { u, u % side == 0 ? u : u - 1 };
        return { u, u < side ? u : u - side };
    }
    if (shape == "random")
        return { below(fifth), below(fifth) };
    if (shape == "hubs")
        return { below(below(below(fifth) + 1) + 1), below(fifth) };
    if (shape == "bipartite")
        return { i / 5, fifth + below(fifth) };
    if (shape == "lopsided")
        return { i % 10, 10 + i / 10 };
    if (shape == "uneven")
        return { below(rows), rows + i / 3 };
    if (shape == "complete")
    {
        const auto v = static_cast< std::uint32_t >(
            std::lround(std::sqrt(2 * i + 0.25)));
        return { i - v * (v - 1) / 2, v };
    }
    throw std::invalid_argument("there is no shape called " + shape);
}

double weight_by_rule(const std::string& rule, const weighted_edge< double >& e,
    const std::vector< double >& value, std::mt19937_64& gen)
{
    const double a = value[e.u], b = value[e.v];
    if (rule == "uniform" || rule == "ratings")
        return double(1 + gen() % (rule == "uniform" ? 1000000 : 5));
    if (rule == "sums")
        return a + b;
    if (rule == "differences")
        return std::fabs(a - b) + 1;
    if (rule == "lesser" || rule == "greater")
        return rule == "lesser" ? std::fmin(a, b) : std::fmax(a, b);
    if (rule == "products")
        return std::ceil(a / 1000) * std::ceil(b / 1000);
    if (rule == "rising")
        return e.u + e.v;
    throw std::invalid_argument("there are no weights called " + rule);
}

} // namespace

graph shaped(
    const std::string& shape, const std::string& rule, std::uint32_t edges)
{
    std::mt19937_64 gen(1);
    std::vector< edge_ends > ends;
    for (std::uint32_t i = 0; i < edges; ++i)
        if (const auto [u, v] = edge_of_shape(shape, i, edges, gen); u != v)
            ends.emplace_back(std::minmax(u, v));
    std::sort(ends.begin(), ends.end());
    ends.erase(std::unique(ends.begin(), ends.end()), ends.end());

    graph g { 0, {} };
    for (const auto& [u, v] : ends)
    {
        g.edges.push_back({ u, v, 0 });
        g.vertices = (std::max)(g.vertices, v + 1);
    }
    std::vector< double > value(g.vertices);
    for (double& x : value)
        x = double(1 + gen() % 999999);
    for (auto& e : g.edges)
        e.weight = weight_by_rule(rule, e, value, gen);
    return g;
}

} // namespace matching_tools::bench

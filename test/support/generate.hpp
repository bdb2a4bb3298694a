// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_GENERATE_HPP
#define BGL_MATCHING_TEST_GENERATE_HPP

// Seeded graphs. The standard's distributions differ between platforms and its
// engines do not, so only an engine is used.

#include "instance.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <random>
#include <utility>

namespace test
{

using integer = std::int64_t;

enum class weighting
{
    uniform,
    unit,
    ties,
    narrow,
    wide,
    product
};

constexpr weighting all_weightings[] = { weighting::uniform, weighting::unit,
    weighting::ties, weighting::narrow, weighting::wide, weighting::product };

inline double random_fraction(std::mt19937_64& gen)
{
    return std::ldexp(static_cast< double >(gen() >> 11), -53);
}

inline instance< integer > weighted(
    instance< integer > in, weighting kind, std::uint64_t seed = 1)
{
    std::mt19937_64 gen(seed);
    const auto below
        = [&](std::uint64_t n) { return static_cast< integer >(gen() % n); };
    std::vector< integer > factor(kind == weighting::product ? in.n : 0);
    for (auto& x : factor)
        x = 1 + below(1000);
    for (auto& e : in.edges)
        switch (kind)
        {
        case weighting::uniform:
            e.weight = 1 + below(1000);
            break;
        case weighting::unit:
            e.weight = 1;
            break;
        case weighting::ties:
            e.weight = 1 + below(3);
            break;
        case weighting::narrow:
            e.weight = 1000 + below(50);
            break;
        case weighting::wide:
            e.weight = integer(1) << below(30);
            break;
        case weighting::product:
            e.weight = factor[e.u] * factor[e.v];
            break;
        }
    in.name += ", weighting " + std::to_string(static_cast< int >(kind));
    return in;
}

// The shapes below have unit weights, and neither loops nor parallel edges.

inline instance< integer > path(std::size_t n)
{
    instance< integer > in { n, {}, "path" };
    for (std::size_t v = 1; v < n; ++v)
        in.edges.push_back({ v - 1, v, 1 });
    return in;
}

inline instance< integer > cycle(std::size_t n)
{
    auto in = path(n);
    if (n > 2)
        in.edges.push_back({ 0, n - 1, 1 });
    in.name = "cycle";
    return in;
}

inline instance< integer > star(std::size_t n)
{
    instance< integer > in { n, {}, "star" };
    for (std::size_t v = 1; v < n; ++v)
        in.edges.push_back({ 0, v, 1 });
    return in;
}

inline instance< integer > clique(std::size_t n)
{
    instance< integer > in { n, {}, "clique" };
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = u + 1; v < n; ++v)
            in.edges.push_back({ u, v, 1 });
    return in;
}

inline instance< integer > triangle_chain(std::size_t n)
{
    auto in = path(n);
    for (std::size_t v = 2; v < n; v += 3)
        in.edges.push_back({ v - 2, v, 1 });
    in.name = "triangle chain";
    return in;
}

// With hubs, one end of each edge favours the low numbers, so that degrees
// range from zero to a good part of n.
inline instance< integer > random_graph(std::size_t n, std::size_t attempts,
    std::uint64_t seed = 1, bool hubs = false)
{
    std::mt19937_64 gen(seed);
    std::vector< std::pair< std::size_t, std::size_t > > pairs;
    while (n > 0 && attempts-- > 0)
    {
        const std::size_t range = hubs ? 1 + ((n - 1) >> gen() % 16) : n;
        const std::size_t u = gen() % range, v = gen() % n;
        if (u != v)
            pairs.emplace_back(std::minmax(u, v));
    }
    std::sort(pairs.begin(), pairs.end());
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    instance< integer > in { n, {}, hubs ? "graph with hubs" : "random graph" };
    for (const auto& p : pairs)
        in.edges.push_back({ p.first, p.second, 1 });
    return in;
}

// A graph of any shape above with any weighting, from the empty graph up. One
// in four also has loops, parallel edges and weights at or below zero.
inline instance< integer > small_graph(
    std::uint64_t seed, std::size_t most_vertices = 14)
{
    std::mt19937_64 gen(seed);
    const std::size_t n = gen() % (most_vertices + 1);
    instance< integer > (*const shapes[])(std::size_t)
        = { path, cycle, star, clique, triangle_chain };
    const std::size_t shape = gen() % 12;
    auto in = shape < 5 ? shapes[shape](n)
                        : random_graph(n, gen() % (4 * n + 1), seed);
    in = weighted(in, all_weightings[gen() % 6], seed);
    if (!in.edges.empty() && gen() % 4 == 0)
        for (int i = 0; i < 3; ++i)
        {
            const auto e = in.edges[gen() % in.edges.size()];
            in.edges.push_back({ e.u, e.u, 2 * e.weight });
            in.edges.push_back({ e.v, e.u, e.weight + i - 1 });
            in.edges.push_back(
                { e.v, static_cast< std::size_t >(gen() % n), -i * e.weight });
        }
    for (std::size_t i = in.edges.size(); i > 1; --i)
        std::swap(in.edges[i - 1], in.edges[gen() % i]);
    in.name += ", seed " + std::to_string(seed);
    return in;
}

// Weights that binary fractions cannot hold: with ties on odd seeds, and
// without on even ones.
inline instance< double > small_real_graph(
    std::uint64_t seed, std::size_t most_vertices = 14)
{
    std::mt19937_64 gen(seed);
    return reweighted< double >(small_graph(seed, most_vertices),
        [&](integer w) {
            return static_cast< double >(w)
                * (seed % 2 ? 0.1 : random_fraction(gen));
        });
}

// Any valid matching, and seldom a good one.
template < class Weight >
mates random_matching(const instance< Weight >& in, std::uint64_t seed)
{
    std::mt19937_64 gen(seed);
    mates mate(in.n, none);
    for (const auto& e : in.edges)
        if (e.u != e.v && e.weight > 0 && mate[e.u] == none && mate[e.v] == none
            && gen() % 2)
        {
            mate[e.u] = e.v;
            mate[e.v] = e.u;
        }
    return mate;
}

} // namespace test

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "stand_ins.hpp"

#include <boost/random/discrete_distribution.hpp>
#include <boost/random/lognormal_distribution.hpp>

#include <algorithm>
#include <cmath>
#include <random>
#include <set>

namespace matching_tools::bench
{
namespace
{

using pair_set = std::set< std::pair< std::uint32_t, std::uint32_t > >;

graph from_pairs(std::uint32_t vertices, const pair_set& pairs)
{
    graph g { vertices, {} };
    for (const auto& [u, v] : pairs)
        g.edges.push_back({ u, v, 1 });
    return with_random_weights(std::move(g));
}

// Chung and Lu's model, with a heavy tail of degrees about a mean of 17.
graph social_network(std::uint32_t vertices)
{
    std::mt19937_64 gen(1);
    boost::random::lognormal_distribution<> popularity(0, 1.4);
    std::vector< double > share(vertices);
    for (double& s : share)
        s = popularity(gen);
    const boost::random::discrete_distribution< std::uint32_t > pick(share);
    pair_set pairs;
    while (2 * pairs.size() < 17 * std::size_t(vertices))
    {
        const std::uint32_t u = pick(gen), v = pick(gen);
        if (u != v)
            pairs.insert(std::minmax(u, v));
    }
    return from_pairs(vertices, pairs);
}

// A triangular lattice less a fifth of its edges, like a map of districts.
graph planar_map(std::uint32_t side)
{
    std::mt19937_64 gen(1);
    pair_set pairs;
    for (std::uint32_t u = 0; u < side * side; ++u)
        for (const std::uint32_t v : { u + 1, u + side, u + side + 1 })
            if (v < side * side && v % side >= u % side && gen() % 5 != 0)
                pairs.emplace(u, v);
    return from_pairs(side * side, pairs);
}

// A three-dimensional grid in which a point has up to 26 neighbours.
graph cubic_mesh(int side)
{
    const auto inside = [side](int x) { return 0 <= x && x < side; };
    const int points = side * side * side;
    pair_set pairs;
    for (int u = 0; u < points; ++u)
        for (int step = 0; step < 27; ++step)
        {
            const int x = u % side + step % 3 - 1;
            const int y = u / side % side + step / 3 % 3 - 1;
            const int z = u / side / side + step / 9 - 1;
            const int v = x + side * (y + side * z);
            if (inside(x) && inside(y) && inside(z) && u < v)
                pairs.emplace(u, v);
        }
    return from_pairs(points, pairs);
}

} // namespace

graph stand_in(const std::string& name, int shrink)
{
    const std::uint32_t vertices = 1u << (17 - shrink);
    if (name == "social")
        return social_network(vertices);
    if (name == "planar")
        return planar_map(static_cast< std::uint32_t >(std::sqrt(vertices)));
    if (name == "cube")
        return cubic_mesh(static_cast< int >(std::cbrt(vertices)));
    return generated(
        name, (name == "kron48" ? 16 : standard_scale(name)) - shrink);
}

} // namespace matching_tools::bench

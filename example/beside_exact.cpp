// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How close does Random Proposals come? On a small graph, ask BGL's exact
// algorithm.

#include <boost/version.hpp>
#include <iostream>

#if BOOST_VERSION >= 108800

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/maximum_weighted_matching.hpp>
#include <boost/graph/random_proposals_matching.hpp>
#include <boost/graph/weighted_matching_utility.hpp>
#include <random>
#include <vector>

struct tie_strength
{
    int value;
};

int main()
{
    using namespace boost;

    // The exact algorithm takes no parallel edges; here each pair is met once.
    const std::size_t n = 200;
    adjacency_list< vecS, vecS, undirectedS, no_property, tie_strength > g(n);
    std::minstd_rand dice;
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = 0; v < u; ++v)
            if (dice() % 25 == 0)
                add_edge(u, v, { 1 + int(dice() % 1000) }, g);
    const auto weight = get(&tie_strength::value, g);
    std::vector< std::size_t > mate(n);

    // The weights go up to 1000, so beta is 2 / 1000.
    const auto found
        = random_proposals_matching(g, weight, mate.data(), 20, 0.002);

    // Mind the other order of arguments.
    maximum_weighted_matching(g, mate.data(), get(vertex_index, g), weight);
    const auto optimum = matching_weight(g, weight, mate.data());

    std::cout << "maximum_weighted_matching: " << optimum << '\n'
              << "random_proposals_matching: " << found << " ("
              << 100 * found / optimum << "%)\n";
    return 0;
}

#else

int main()
{
    std::cout << "SKIPPED: this example needs Boost 1.88 or later. Before "
                 "that, maximum_weighted_matching can hang or be wrong.\n";
    return 0;
}

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/random_proposals_matching.hpp>
#include <iostream>
#include <vector>

int main()
{
    using namespace boost;
    using weighted = property< edge_weight_t, int >;
    adjacency_list< vecS, vecS, undirectedS, no_property, weighted > g;
    add_edge(0, 1, 10, g);
    add_edge(1, 2, 4, g);
    add_edge(2, 3, 8, g);

    // K = 20 rounds. A beta of about 2 / (the heaviest weight) works well.
    std::vector< std::size_t > mate(num_vertices(g));
    const auto total = random_proposals_matching(
        g, get(edge_weight, g), mate.data(), 20, 0.2);
    std::cout << "weight " << total << ", 0 is with " << mate[0] << '\n';
    return 0;
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Pair people by how well they work together, and update the pairs when a
// score changes.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/priced_proposals_matching.hpp>
#include <iostream>
#include <string>
#include <vector>

struct rapport
{
    int score;
};

int main()
{
    using namespace boost;
    const std::vector< std::string > name { "A", "B", "C", "D", "E", "F" };
    adjacency_list< vecS, vecS, undirectedS, no_property, rapport > g;
    add_edge(0, 1, { 9 }, g);
    add_edge(1, 2, { 3 }, g);
    const auto c_and_d = add_edge(2, 3, { 8 }, g).first;
    add_edge(3, 4, { 6 }, g);
    add_edge(4, 5, { 7 }, g);
    add_edge(5, 2, { 5 }, g);
    const auto score = get(&rapport::score, g);

    std::vector< std::size_t > mate(num_vertices(g));
    const auto show = [&](const auto& result)
    {
        for (std::size_t u = 0; u < mate.size(); ++u)
            if (mate[u] != g.null_vertex() && u < mate[u])
                std::cout << name[u] << '+' << name[mate[u]] << ' ';
        std::cout << "score " << result.weight
                  << (result.ratio() >= 0.99 ? ", proved" : ", not proved")
                  << " to be within 1% of the best\n";
    };

    // The prices prove the bound, and let the next call go on from this one.
    std::vector< double > price(num_vertices(g));
    show(priced_proposals_matching(
        g, score, mate.data(), default_matching_epsilon, price.data()));

    // C and D fall out. A and B have no reason to move, and do not.
    g[c_and_d].score = 1;
    show(priced_proposals_matching_no_init(
        g, score, mate.data(), default_matching_epsilon, price.data()));
    return 0;
}

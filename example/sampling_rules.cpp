// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Try sampling rules on a hard case: a path whose weights rise from 1 to 1000.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/random_proposals_matching.hpp>
#include <iostream>
#include <vector>

struct step
{
    int weight;
};

int main()
{
    using namespace boost;
    adjacency_list< vecS, vecS, undirectedS, no_property, step > g;
    int optimum = 0; // every other edge, from the heavy end
    for (int w = 1; w <= 1000; ++w)
    {
        add_edge(w - 1, w, { w }, g);
        optimum += w % 2 == 0 ? w : 0;
    }

    std::vector< std::size_t > mate(num_vertices(g));
    const auto show = [&](const char* name, auto rule)
    {
        const auto total = random_proposals_matching(
            g, get(&step::weight, g), mate.data(), 20, rule);
        std::cout << name << ": " << (100 * total + optimum / 2) / optimum
                  << "% of the optimum\n";
    };
    show("beta = 12", 12.0);
    show("beta = 0.002", 0.002);
    show("relative softmax", relative_softmax_sampling(2));

    // A rule of our own: any edge that is at least half the heaviest.
    show("top half",
        [](double w, double heaviest) { return 2 * w >= heaviest ? 1.0 : 0; });
    return 0;
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Start from pairs that came from elsewhere, make them heavier, and find which
// of the parallel edges they use.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/improve_matching.hpp>
#include <boost/graph/weighted_matching_utility.hpp>
#include <iostream>
#include <iterator>
#include <vector>

struct channel
{
    const char* name;
    int capacity;
};

using network = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property, channel >;

int main()
{
    network g;
    add_edge(0, 1, { "radio 0-1", 1 }, g);
    add_edge(0, 1, { "fibre 0-1", 4 }, g);
    add_edge(1, 2, { "fibre 1-2", 5 }, g);
    add_edge(2, 3, { "cable 2-3", 3 }, g);
    const auto capacity = get(&channel::capacity, g);

    const auto none = network::null_vertex();
    std::vector< network::vertex_descriptor > mate { none, 2, 1, none };
    std::cout << "before: " << boost::matching_weight(g, capacity, mate.data())
              << '\n';
    std::cout << "after: " << boost::improve_matching(g, capacity, mate.data())
              << '\n';

    std::vector< network::edge_descriptor > used;
    boost::matched_edges(g, capacity, mate.data(), std::back_inserter(used));
    for (const auto e : used)
        std::cout << "  " << g[e].name << '\n';
    return 0;
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Give parcels to couriers. A matching maximises weight, so a cost becomes
// weight = reward - cost, and the reward sets what one more pair is worth.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/priced_proposals_matching.hpp>
#include <boost/graph/weighted_matching_utility.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <iostream>
#include <iterator>
#include <vector>

struct trip
{
    int cost;
};

using offers = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property, trip >;

void assign(const offers& g, int reward)
{
    const auto weight
        = boost::make_function_property_map< offers::edge_descriptor >(
            [&](offers::edge_descriptor e) { return reward - g[e].cost; });
    std::vector< std::size_t > mate(num_vertices(g));
    boost::priced_proposals_matching(g, weight, mate.data());

    std::vector< offers::edge_descriptor > trips;
    boost::matched_edges(g, weight, mate.data(), std::back_inserter(trips));
    int cost = 0;
    for (const auto e : trips)
        cost += g[e].cost;
    std::cout << "reward " << reward << ": " << trips.size()
              << " parcels at a cost of " << cost << '\n';

    // An approximate matching need not be perfect, even where one exists and
    // however large the reward. Always look for who is left.
    if (2 * trips.size() < num_vertices(g))
        std::cout << "  warning: " << num_vertices(g) - 2 * trips.size()
                  << " vertices are left out\n";
}

int main()
{
    // Couriers are 0 to 2, and parcels 3 to 5.
    offers g;
    add_edge(0, 3, { 8 }, g);
    add_edge(1, 3, { 1 }, g);
    add_edge(1, 4, { 7 }, g);
    add_edge(2, 4, { 2 }, g);
    add_edge(2, 5, { 9 }, g);

    // Prefer a low cost: no trip is made that costs the reward or more.
    assign(g, 10);

    // Prefer more pairs: the reward is above the cost of any whole matching.
    assign(g, 3 * 9 + 1);
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Give each paper two reviewers, and no reviewer more papers than they offered
// to read.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/b_suitor_matching.hpp>
#include <boost/graph/optimal_b_matching.hpp>
#include <iostream>
#include <iterator>
#include <string>
#include <vector>

struct party
{
    std::string name;
    int capacity;
};

struct bid
{
    int expertise;
};

int main()
{
    using namespace boost;
    using bids = adjacency_list< vecS, vecS, undirectedS, party, bid >;
    bids g;
    const auto flows = add_vertex({ "Flows", 2 }, g);
    const auto trees = add_vertex({ "Trees", 2 }, g);
    const auto cuts = add_vertex({ "Cuts", 2 }, g);
    const auto a = add_vertex({ "A", 2 }, g);
    const auto b = add_vertex({ "B", 2 }, g);
    const auto c = add_vertex({ "C", 3 }, g);
    add_edge(flows, a, { 9 }, g);
    add_edge(flows, b, { 8 }, g);
    add_edge(flows, c, { 6 }, g);
    add_edge(trees, a, { 8 }, g);
    add_edge(trees, b, { 7 }, g);
    add_edge(trees, c, { 3 }, g);
    add_edge(cuts, a, { 7 }, g); // B has a conflict of interest, so no edge.
    add_edge(cuts, c, { 4 }, g);
    const auto expertise = get(&bid::expertise, g);
    const auto capacity = get(&party::capacity, g);

    // As many reviews as possible, and of those ways the most expert.
    std::vector< bids::edge_descriptor > reviews;
    const auto best = optimal_b_matching(g, expertise, capacity,
        std::back_inserter(reviews), matching_objective::most_pairs_heaviest);
    for (const auto& e : reviews)
        std::cout << g[source(e, g)].name << ": " << g[target(e, g)].name
                  << '\n';
    std::cout << best.pairs << " reviews, expertise " << best.weight << '\n';

    // Taking the best bids first leaves Cuts a reviewer short.
    reviews.clear();
    const auto quick = b_suitor_matching(
        g, expertise, capacity, std::back_inserter(reviews));
    std::cout << "b-Suitor: " << reviews.size() << " reviews, expertise "
              << quick << '\n';
    return 0;
}

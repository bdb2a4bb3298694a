// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// tag::graph[]
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/optimal_matching.hpp>
#include <iostream>
#include <vector>

struct connection
{
    int score;
    double distance;
};
using network = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property, connection >;

// Two triangles, and an edge between them.
network make_network()
{
    network g(6);
    add_edge(0, 1, { 9, 1.5 }, g);
    add_edge(1, 2, { 8, 0.5 }, g);
    add_edge(0, 2, { 7, 2.0 }, g);
    add_edge(3, 4, { 8, 1.0 }, g);
    add_edge(4, 5, { 5, 2.5 }, g);
    add_edge(3, 5, { 6, 1.0 }, g);
    add_edge(2, 3, { 1, 4.0 }, g);
    return g;
}
// end::graph[]

int main()
{
    // tag::pairs[]
    network g = make_network();
    const auto score = get(&connection::score, g);
    std::vector< std::size_t > mate(num_vertices(g));
    const auto best = boost::optimal_matching(g, score, mate.data());

    std::cout << best.pairs << " pairs score " << best.weight << '\n';
    for (std::size_t u = 0; u < mate.size(); ++u)
        if (mate[u] == network::null_vertex())
            std::cout << u << " is free\n";
        else if (u < mate[u])
            std::cout << u << " is with " << mate[u] << '\n';
    // end::pairs[]

    // tag::proof[]
    const auto is_proved = [&]
    { return boost::verify_matching(g, score, mate.data(), best.certificate); };
    std::cout << std::boolalpha << "proved: " << is_proved() << '\n';
    g[edge(2, 3, g).first].score = 10;
    std::cout << "after a change: " << is_proved() << '\n';
    // end::proof[]

    // tag::costs[]
    const auto shortest = [&]
    {
        return boost::optimal_matching(g, get(&connection::distance, g),
            mate.data(), boost::matching_objective::min_cost_perfect);
    };
    std::cout << "everyone paired, at a distance of " << shortest().weight
              << '\n';
    remove_edge(2, 3, g);
    try
    {
        shortest();
    }
    catch (const boost::no_perfect_matching& e)
    {
        std::cout << "without 2-3, at most " << e.most_pairs() << " pairs\n";
    }
    // end::costs[]
    return 0;
}

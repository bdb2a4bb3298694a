// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Christofides' tour adds to a minimum spanning tree the cheapest perfect
// matching of its vertices of odd degree. An Euler circuit of the two, with
// shortcuts, is at most 1.5 times as long as the best tour.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/graph/optimal_pairing.hpp>
#include <cmath>
#include <iostream>
#include <iterator>
#include <vector>

int main()
{
    const std::vector< double > x = { 0, 21, 43, 19, 24, 66, 47, 85 };
    const std::vector< double > y = { 30, 28, 33, 55, 2, 31, 62, 12 };
    const auto distance = [&](std::size_t a, std::size_t b)
    { return std::lround(std::hypot(x[a] - x[b], y[a] - y[b])); };

    using roads
        = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS,
            boost::no_property, boost::property< boost::edge_weight_t, long > >;
    roads g;
    for (std::size_t a = 0; a < x.size(); ++a)
        for (std::size_t b = 0; b < a; ++b)
            add_edge(a, b, distance(a, b), g);
    std::vector< roads::edge_descriptor > tree;
    boost::kruskal_minimum_spanning_tree(g, std::back_inserter(tree));

    long tree_length = 0;
    std::vector< int > degree(x.size());
    for (const auto& e : tree)
    {
        tree_length += get(boost::edge_weight, g, e);
        ++degree[source(e, g)];
        ++degree[target(e, g)];
    }
    std::vector< std::size_t > odd;
    for (std::size_t city = 0; city < x.size(); ++city)
        if (degree[city] % 2 == 1)
            odd.push_back(city);

    std::vector< std::size_t > mate(odd.size());
    const auto added = boost::optimal_pairing(
        odd.size(),
        [&](std::size_t i, std::size_t j) { return distance(odd[i], odd[j]); },
        mate.data());
    for (std::size_t i = 0; i < odd.size(); ++i)
        if (i < mate[i])
            std::cout << "add " << odd[i] << " - " << odd[mate[i]] << '\n';
    std::cout << "a tour of at most " << tree_length << " + " << added.weight
              << '\n';
    return 0;
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/random_proposals_matching.hpp>
#include <boost/graph/thread_executor.hpp>

#include <cstddef>
#include <vector>

int main()
{
    boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property< boost::edge_weight_t, int > >
        g(4);
    add_edge(0, 1, 5, g);
    add_edge(1, 2, 1, g);
    add_edge(2, 3, 4, g);
    std::vector< std::size_t > mate(4);
    const auto weight
        = boost::random_proposals_matching(boost::thread_executor(2), g,
            get(boost::edge_weight, g), mate.data(), 20, 0.5);
    return weight == 9 && mate[0] == 1 && mate[2] == 3 ? 0 : 1;
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Pair the rows of a sparse symmetric matrix along its largest entries, as
// aggregation multigrid does.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/suitor_matching.hpp>
#include <iostream>
#include <utility>
#include <vector>

struct entry
{
    double size;
};

using matrix = boost::compressed_sparse_row_graph< boost::directedS,
    boost::no_property, entry >;

int main()
{
    // Each edge is stored both ways with the same weight, so the graph is used
    // in place. One way would do too, at the price of a copy. The diagonal
    // entry is a loop, and is ignored.
    const std::vector< std::pair< int, int > > positions { { 0, 0 }, { 0, 1 },
        { 1, 0 }, { 1, 2 }, { 2, 1 }, { 2, 3 }, { 3, 2 }, { 3, 4 }, { 4, 3 } };
    const std::vector< entry > entries { { 9 }, { 1.5 }, { 1.5 }, { 4 }, { 4 },
        { 0.5 }, { 0.5 }, { 2.25 }, { 2.25 } };
    const matrix g(boost::edges_are_sorted, positions.begin(), positions.end(),
        entries.begin(), 5);

    std::vector< matrix::vertex_descriptor > mate(num_vertices(g));
    const double total
        = boost::suitor_matching(g, get(&entry::size, g), mate.data());

    std::cout << "weight " << total << '\n';
    for (std::size_t u = 0; u < mate.size(); ++u)
        if (mate[u] == boost::graph_traits< matrix >::null_vertex())
            std::cout << "row " << u << " stays alone\n";
        else if (u < mate[u])
            std::cout << "rows " << u << " and " << mate[u] << '\n';
    return 0;
}

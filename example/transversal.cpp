// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Pivots for a sparse solver: choose one entry in each row and column, with the
// largest product of magnitudes. The duals then scale the matrix so that those
// entries have the magnitude 1, and no other has more.

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/optimal_matching.hpp>
#include <cmath>
#include <iostream>
#include <vector>

struct entry
{
    std::size_t row, column;
    double value;
};

int main()
{
    const std::size_t n = 4;
    const std::vector< entry > matrix = { { 0, 0, 1e-3 }, { 0, 1, 900 },
        { 0, 3, -20 }, { 1, 1, 4000 }, { 1, 2, 0.5 }, { 2, 0, -7 },
        { 2, 2, 0.02 }, { 3, 0, 300 }, { 3, 2, 60 }, { 3, 3, 1e-2 } };

    // Column j is vertex n + j. A stored zero would cost infinity: no edge.
    boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property< boost::edge_weight_t, double > >
        g(2 * n);
    for (const entry& a : matrix)
        add_edge(a.row, n + a.column, -std::log(std::fabs(a.value)), g);

    // This throws no_perfect_matching if the matrix is structurally singular.
    std::vector< std::size_t > mate(2 * n);
    const auto result = boost::optimal_matching(g, get(boost::edge_weight, g),
        mate.data(), boost::matching_objective::min_cost_perfect);
    std::cout << "product " << std::exp(-result.weight) << '\n';

    // The duals of a row and a column add up to at least log |a|, and to just
    // that for a chosen entry. A bipartite graph has no odd sets.
    const auto& proof = result.certificate;
    const auto factor = [&](std::size_t u)
    { return std::exp(-proof.to_double(proof.vertex_duals[u])); };
    double greatest = 0;
    for (const entry& a : matrix)
    {
        const double scaled = factor(a.row) * a.value * factor(n + a.column);
        greatest = (std::max)(greatest, std::fabs(scaled));
        if (mate[a.row] == n + a.column)
            std::cout << "(" << a.row << ", " << a.column << "): " << a.value
                      << " becomes " << scaled << '\n';
    }
    std::cout << "the greatest magnitude becomes " << greatest << '\n';
    return 0;
}

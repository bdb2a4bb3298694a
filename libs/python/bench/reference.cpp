// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The C++ call that bench.py compares with. It reads n and m, then the m rows,
// columns and weights of a matrix from standard input. For each further byte it
// prints the weight of the matching.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/optimal_matching.hpp>

#include <cstdint>
#include <iostream>
#include <vector>

template < class T >
std::vector< T > read_array(std::size_t count)
{
    std::vector< T > values(count);
    std::cin.read(reinterpret_cast< char* >(values.data()),
        static_cast< std::streamsize >(count * sizeof(T)));
    return values;
}

int main()
{
    using namespace boost;
    using index = std::uint32_t;
    const auto sizes = read_array< index >(2);
    const auto rows = read_array< index >(sizes[1]);
    const auto columns = read_array< index >(sizes[1]);
    const auto weights = read_array< double >(sizes[1]);
    std::vector< std::pair< index, index > > arcs;
    for (std::size_t i = 0; i < rows.size(); ++i)
        arcs.emplace_back(rows[i], columns[i]);
    const compressed_sparse_row_graph< directedS, no_property, no_property,
        no_property, index, index >
        g(edges_are_sorted, arcs.begin(), arcs.end(), sizes[0]);
    const auto weight
        = make_iterator_property_map(weights.begin(), get(edge_index, g));

    std::cout.precision(17);
    while (std::cin.get() != EOF)
    {
        std::vector< index > mate(sizes[0]);
        std::cout << optimal_matching(g, weight, mate.data()).weight
                  << std::endl;
    }
}

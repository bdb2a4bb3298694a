// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Find the streets that a postman must walk twice, to cover all and come home.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/optimal_matching.hpp>
#include <iostream>
#include <vector>

struct street
{
    std::size_t from, to;
    int length;
};

int main()
{
    using namespace boost;
    const std::vector< street > streets = { { 0, 1, 3 }, { 1, 2, 4 },
        { 2, 3, 3 }, { 3, 0, 4 }, { 0, 2, 9 }, { 3, 4, 2 } };

    // A round trip exists once every crossing has an even number of walks.
    // Street s gets a vertex at each end, 2s and 2s + 1, and matching those
    // two walks it again. The other ends at a crossing pair off for nothing,
    // so they are even in number.
    using weighted = property< edge_weight_t, int >;
    adjacency_list< vecS, vecS, undirectedS, no_property, weighted > ends;
    std::vector< std::vector< std::size_t > > ends_at(5);
    for (std::size_t end = 0; end < 2 * streets.size(); ++end)
    {
        const street& s = streets[end / 2];
        if (end % 2 == 1)
            add_edge(end - 1, end, s.length, ends);
        auto& crossing = ends_at[end % 2 == 0 ? s.from : s.to];
        for (const std::size_t other : crossing)
            add_edge(other, end, 0, ends);
        crossing.push_back(end);
    }

    std::vector< std::size_t > mate(num_vertices(ends));
    const auto extra = optimal_matching(
        ends, mate.data(), matching_objective::min_cost_perfect);
    for (std::size_t s = 0; s < streets.size(); ++s)
        if (mate[2 * s] == 2 * s + 1)
            std::cout << "twice: " << streets[s].from << " to " << streets[s].to
                      << '\n';
    std::cout << "extra length " << extra.weight << '\n';
    return 0;
}

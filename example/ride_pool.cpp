// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Pair the riders in a pool by the minutes that a shared ride saves, while
// requests come and go.

#include <boost/graph/dynamic_matching.hpp>
#include <iostream>
#include <string>
#include <vector>

int main()
{
    std::vector< std::string > name { "A", "B", "C", "D" };
    boost::dynamic_matching< int > pool(name.size());

    // Only the riders whose partners change need to be told.
    const auto update = [&](const char* event)
    {
        std::cout << event << ':';
        for (const std::size_t u : pool.update())
            if (pool.mate(u) == pool.null_vertex())
                std::cout << ' ' << name[u] << " alone,";
            else if (u < pool.mate(u))
                std::cout << ' ' << name[u] << '+' << name[pool.mate(u)] << ',';
        std::cout << " saves " << pool.weight() << '\n';
    };

    pool.set_edge(0, 1, 9);
    pool.set_edge(1, 2, 12);
    pool.set_edge(2, 3, 7);
    update("four requests");

    name.emplace_back("E");
    const std::size_t e = pool.add_vertex();
    pool.set_edge(e, 2, 7);
    update("E would only do as well as D");

    pool.set_edge(2, 3, 4);
    update("a jam between C and D");

    pool.clear_vertex(0);
    update("A cancels");

    // A new request takes the vertex that A left, so the pool does not grow.
    name[0] = "F";
    pool.set_edge(0, 3, 6);
    update("F arrives");
    return 0;
}

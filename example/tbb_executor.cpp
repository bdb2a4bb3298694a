// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Run on threads: the library's own, and then those of oneTBB.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/suitor_matching.hpp>
#include <boost/graph/thread_executor.hpp>
#include <iostream>
#include <random>
#include <tbb/parallel_for.h>
#include <utility>
#include <vector>

struct affinity
{
    int weight;
};

int main()
{
    const std::size_t n = 20000;
    std::minstd_rand dice;
    std::vector< std::pair< std::size_t, std::size_t > > ends;
    std::vector< affinity > weights;
    for (std::size_t i = 0; i < 4 * n; ++i)
    {
        ends.emplace_back(i / 4, dice() % n);
        weights.push_back({ 1 + int(dice() % 1000) });
    }
    const boost::compressed_sparse_row_graph< boost::directedS,
        boost::no_property, affinity >
        g(boost::edges_are_sorted, ends.begin(), ends.end(), weights.begin(),
            n);
    const auto weight = get(&affinity::weight, g);

    std::vector< std::size_t > own(n);
    std::cout << "thread_executor: "
              << boost::suitor_matching(
                     boost::thread_executor(4), g, weight, own.data())
              << '\n';

    const auto tbb_executor = [](std::size_t count, auto task)
    { tbb::parallel_for(std::size_t(0), count, task); };
    std::vector< std::size_t > mate(n);
    std::cout << "oneTBB: "
              << boost::suitor_matching(tbb_executor, g, weight, mate.data())
              << (mate == own ? ", the same pairs\n" : ", other pairs\n");
    return 0;
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Show progress, and give up when time runs out.

#include <boost/graph/grid_graph.hpp>
#include <boost/graph/random_proposals_matching.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <chrono>
#include <cstdlib>
#include <iostream>
#include <random>
#include <vector>

using grid = boost::grid_graph< 2 >;
using timer = std::chrono::steady_clock;

class progress_until : public boost::default_matching_visitor
{
public:
    explicit progress_until(timer::time_point deadline) : m_deadline(deadline)
    {
    }

    bool stop_requested() const { return timer::now() >= m_deadline; }

    void finish_round(const boost::matching_round& round, const grid&) const
    {
        std::cout << "  " << 100 * round.progress << "% done, weight "
                  << round.weight << '\n';
    }

private:
    timer::time_point m_deadline;
};

int main()
{
    // Pair neighbouring pixels, the more alike the better.
    const grid g(grid::vertex_descriptor { { 40, 40 } });
    const auto index = get(boost::vertex_index, g);
    std::minstd_rand gen;
    std::vector< int > shade(num_vertices(g));
    for (int& s : shade)
        s = int(gen() % 256);
    const auto likeness
        = boost::make_function_property_map< grid::edge_descriptor >(
            [&](const grid::edge_descriptor& e)
            {
                return 256
                    - std::abs(shade[get(index, source(e, g))]
                        - shade[get(index, target(e, g))]);
            });
    std::vector< grid::vertex_descriptor > mates(num_vertices(g));
    const auto mate = boost::make_iterator_property_map(mates.begin(), index);

    for (const int seconds : { 600, 0 })
    {
        std::cout << "with " << seconds << " seconds:\n";
        const progress_until visitor(
            timer::now() + std::chrono::seconds(seconds));
        const auto total = boost::random_proposals_matching(g, likeness, mate,
            5, boost::relative_softmax_sampling(2), gen, visitor);
        std::cout << "  a valid matching of weight " << total << '\n';
    }
    return 0;
}

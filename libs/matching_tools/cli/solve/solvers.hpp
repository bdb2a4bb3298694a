// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_SOLVERS_HPP
#define MATCHING_TOOLS_SOLVERS_HPP

#include "../matching.hpp"
#include "../progress.hpp"
#include "capacities.hpp"

#include <boost/graph/matching_visitor.hpp>
#include <boost/graph/thread_executor.hpp>

#include <optional>
#include <vector>

namespace bgl_match
{

struct problem
{
    // Where no perfect matching exists, the most pairs show how near one comes.
    boost::matching_goal goal() const
    {
        return s.goal(s.minimises() ? matching_objective::most_pairs_cheapest
                                    : s.objective);
    }

    const settings& s;
    const vertex_limits& limits;
    boost::graph::thread_executor executor;
};

struct progress_visitor : boost::default_matching_visitor
{
    explicit progress_visitor(progress_line& shown) : line(shown) { }

    void finish_round(const boost::matching_round& round, any_argument) const
    {
        line.set(round.progress);
    }

    progress_line& line;
};

// Runs each algorithm that the settings ask for.
std::vector< matching > match_graph(
    const file_edge_list& graph, const problem& asked);

// The points are transformed. It returns nothing if the problem needs the
// stored graph.
std::optional< matching > pair_points(
    const matching_tools::input_file& file, const problem& asked);

} // namespace bgl_match

#endif

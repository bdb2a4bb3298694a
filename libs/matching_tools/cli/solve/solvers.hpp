// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_SOLVERS_HPP
#define MATCHING_TOOLS_SOLVERS_HPP

#include "../progress.hpp"
#include "../report.hpp"
#include "capacities.hpp"

#include <boost/graph/matching_group.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/graph/thread_executor.hpp>

#include <optional>
#include <stdexcept>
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

    // Whether it has no limits, so that an exact answer has a certificate.
    bool is_plain() const
    {
        return !s.has_capacities() && !s.has_least && !goal().has_limits();
    }

    // Returns so many vertices, from that one on, with their limits.
    boost::matching_group group(std::size_t from, std::size_t size) const
    {
        const boost::matching_group all(size);
        return limits.most.empty()
            ? all
            : all.capacity(boost::capacity_range(
                limits.least.data() + from, limits.most.data() + from));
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

// Returns what an algorithm found, given its pairs and their total.
template < class Weight >
matching matching_of(algorithm a, edge_list< Weight > pairs,
    total_of< Weight > total, bool is_rounded, const stopwatch& watch)
{
    matching m;
    m.found_by = a;
    m.seconds = watch.seconds();
    m.size = pairs.edges.size();
    m.weight = total;
    m.is_rounded = is_rounded;
    m.pairs = std::move(pairs);
    return m;
}

// Runs each algorithm that the settings ask for.
std::vector< matching > match_graph(
    const file_edge_list& graph, const problem& asked);

// Checks m's certificate, if it has one, against every edge.
void verify(matching& m, const file_edge_list& graph, const settings& s);

// It returns nothing if the problem needs the stored graph.
std::optional< matching > assign_matrix(
    const matching_tools::cost_matrix& matrix, const problem& asked);

// The points are transformed. It returns nothing if the problem needs the
// stored graph.
std::optional< matching > pair_points(
    const matching_tools::input_file& file, const problem& asked);

// No perfect matching exists, or a least load cannot be met.
struct infeasible_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

// Uses up the file's content, and adds results and warnings to the report.
void solve(matching_tools::input_file& file, const vertex_limits& limits,
    const settings& s, run_report& report);

} // namespace bgl_match

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "solvers.hpp"

#include <boost/graph/detail/matching/capacities/b_suitor.hpp>
#include <boost/graph/detail/matching/capacities/optimal_b.hpp>

namespace bgl_match
{
namespace
{

template < class Weight >
kernels::edge_list< Weight > with_capacities(const edge_list< Weight >& graph,
    const capacity_list& capacities, const settings& s)
{
    const progress_line line("building the graph");
    kernels::vertex_list narrow;
    narrow.reserve(capacities.size());
    for (const std::uint64_t capacity : capacities)
        narrow.push_back(kernels::checked_capacity(capacity));
    kernels::stop_poll never;
    return kernels::list_edges< Weight >(
        std::move(narrow), graph.edges.size(),
        [&](std::size_t i) { return graph.edges[i]; },
        kernels::edge_listing::undirected, kernels::rule_of(s.objective),
        never);
}

template < class Weight >
std::vector< matching > run_each_within(const edge_list< Weight >& graph,
    const capacity_list& capacities, const settings& s,
    const kernels::workers& team)
{
    const auto g = with_capacities(graph, capacities, s);
    std::vector< matching > results;
    for (const algorithm a : algorithms_to_run(s))
    {
        kernel_run run(a, team);
        // b-Suitor finds Greedy's edges, and sooner.
        const auto found = a == algorithm::exact
            ? kernels::optimal_b(g, feasible_objective(s), run.context())
            : kernels::b_suitor(g, run.context());
        edge_list< Weight > pairs { graph.vertices, {} };
        pairs.edges.reserve(found.positions.size());
        for (const std::size_t i : found.positions)
            pairs.edges.push_back(graph.edges[i]);
        results.push_back(run.finish(std::move(pairs)));
    }
    return results;
}

} // namespace

std::vector< matching > match_with_capacities(const any_edge_list& graph,
    const capacity_list& capacities, const settings& s,
    const kernels::workers& team)
{
    return std::visit([&](const auto& g)
        { return run_each_within(g, capacities, s, team); },
        graph);
}

} // namespace bgl_match

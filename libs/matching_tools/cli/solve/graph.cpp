// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The algorithms on a stored graph.

#include "solvers.hpp"

#include <boost/graph/find_matching.hpp>
#include <boost/graph/verify_matching.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <random>
#include <stdexcept>

namespace bgl_match
{
namespace
{

boost::matching_options options_of(algorithm a, const problem& asked)
{
    const settings& s = asked.s;
    boost::matching_options options;
    options.algorithm = a;
    options.goal = asked.goal();
    if (s.has_capacities())
        options.capacity = asked.limits.most.data();
    if (s.has_least)
        options.least = asked.limits.least.data();
    options.epsilon = s.epsilon.value_or(options.epsilon);
    options.key = std::mt19937_64(s.seed)();
    if (s.schedule)
    {
        options.is_adaptive = false;
        options.rounds = s.schedule->rounds;
        options.sampling = s.schedule->masses();
    }
    return options;
}

// Returns the edges as one of the library's graphs, and their weight map.
template < class Weight >
auto view_of(const edge_list< Weight >& graph)
{
    static const matching_tools::weighted_edge< Weight > none {};
    const auto* const edges = graph.edges.empty() ? &none : graph.edges.data();
    return std::pair(boost::array_graph::from_edges(graph.vertices,
                         graph.edges.size(), &edges->u, &edges->v, sizeof none),
        boost::make_function_property_map< std::size_t >(
            [edges](std::size_t e) { return edges[e].weight; }));
}

template < class Weight >
matching run(
    const edge_list< Weight >& graph, algorithm a, const problem& asked)
{
    const stopwatch watch;
    const auto view = view_of(graph);
    const auto& g = view.first;
    const auto& weight = view.second;
    const boost::matching_options options = options_of(a, asked);
    auto found = [&]
    {
        // A visitor costs a sum of the weights in each round.
        progress_line line(name_of(a));
        return line.is_shown()
            ? boost::find_matching(
                asked.executor, g, weight, options, progress_visitor(line))
            : boost::find_matching(asked.executor, g, weight, options);
    }();

    edge_list< Weight > pairs { graph.vertices, {} };
    pairs.edges.reserve(found.pairs.size());
    for (const auto& pair : found.pairs)
        pairs.edges.push_back({ pair.u, pair.v, pair.weight });
    matching m = matching_of(a, std::move(pairs),
        found.template total< total_of< Weight > >(), found.is_rounded, watch);
    if (a == algorithm::priced)
        m.upper_bound = found.upper_bound;
    if (a == algorithm::exact && asked.is_plain())
        m.certificate = std::move(found.certificate);
    return m;
}

} // namespace

void verify(matching& m, const file_edge_list& graph, const settings& s)
{
    if (!m.certificate)
        return;
    const progress_line line("verifying");
    m.certificate->objective
        = s.minimises() ? matching_objective::most_pairs_cheapest : s.objective;
    const std::vector< std::uint32_t > mates = m.mates();
    std::string why;
    const auto holds = [&](const auto& edges)
    {
        const auto [g, weight] = view_of(edges);
        return boost::verify_matching(
            g, weight, mates.data(), *m.certificate, why);
    };
    if (!std::visit(holds, graph))
        fail_verification(why);
    m.is_verified = !m.is_rounded;
    m.certificate->objective = s.objective;
}

std::vector< matching > match_graph(
    const file_edge_list& graph, const problem& asked)
{
    // The exact algorithm is listed first if it was chosen, and otherwise last.
    std::vector< matching > results;
    for (const algorithm a : { algorithm::priced, algorithm::random_proposals,
             algorithm::suitor, algorithm::greedy, algorithm::exact })
        if (asked.s.runs(a))
            results.insert(a == algorithm::exact && a == asked.s.chosen
                    ? results.begin()
                    : results.end(),
                std::visit(
                    [&](const auto& g) { return run(g, a, asked); }, graph));
    return results;
}

} // namespace bgl_match

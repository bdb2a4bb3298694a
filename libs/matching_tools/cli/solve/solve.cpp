// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "points.hpp"
#include "solvers.hpp"

#include <matching_tools/text.hpp>

#include <utility>

namespace bgl_match
{
namespace
{

using matching_tools::counted;
using matching_tools::infinity;
using matching_tools::input_file;

// Returns the edges that the objective counts.
file_edge_list take_edges(
    input_file& file, const settings& s, std::vector< std::string >& warnings)
{
    using matching_tools::parallel_edges;
    if (std::holds_alternative< point_set >(file.content))
        file.content = complete_graph(file, s);
    if (s.counts_every_edge())
    {
        auto& added = file.report.warnings;
        added.clear();
        file_edge_list edges = finite_edges(
            file, s.minimises() ? infinity::plus : infinity::minus);
        warnings.insert(warnings.end(), added.begin(), added.end());
        return edges;
    }
    file_edge_list edges = positive_edges(file,
        s.has_capacities() ? parallel_edges::keep_all
                           : parallel_edges::keep_heaviest);
    if (s.schedule && s.runs(algorithm::random_proposals))
        if (auto warning = sampling_warning(edges, *s.schedule))
            warnings.push_back(std::move(*warning));
    return edges;
}

// Returns " ('a', 'b', ...)", with the first few of the vertices.
std::string first_names(
    const std::vector< std::size_t >& vertices, const input_file& file)
{
    constexpr std::size_t most = 5;
    std::string names;
    for (std::size_t i = 0; i < vertices.size() && i <= most; ++i)
        names.append(i == 0 ? " (" : ", ")
            .append(i == most ? "..."
                              : matching_tools::cited(
                                  file.name_of(std::uint32_t(vertices[i]))));
    return names.empty() ? names : names + ')';
}

std::vector< matching > find_pairs(input_file& file, const problem& asked,
    const std::string& place, std::vector< std::string >& warnings)
{
    bool has_integers = false;
    try
    {
        if (auto* points = std::get_if< point_set >(&file.content))
        {
            has_integers = points->rule.has_value();
            if (asked.s.metric)
                transform_points(*points, *asked.s.metric, file.report.file);
            if (auto m = pair_points(file, asked))
                return { std::move(*m) };
        }
        std::optional< matching > assigned;
        if (const auto* matrix
            = std::get_if< matching_tools::cost_matrix >(&file.content))
            assigned = assign_matrix(*matrix, asked);
        const file_edge_list graph = take_edges(file, asked.s, warnings);
        has_integers = !std::holds_alternative< edge_list< double > >(graph);
        std::vector< matching > results = assigned
            ? std::vector { std::move(*assigned) }
            : match_graph(graph, asked);
        for (matching& m : results)
            verify(m, graph, asked.s);
        return results;
    }
    catch (const std::overflow_error& error)
    {
        throw std::runtime_error(place
            + (has_integers ? error.what()
                            : "the total weight overflows a double")
            + "; scale the weights down");
    }
    catch (const boost::no_perfect_matching& error)
    {
        throw infeasible_error(place
            + (error.why() == boost::no_perfect_matching::cause::max_pairs
                    ? "the least loads need more pairs than --max-pairs allows"
                    : "the least loads cannot be met")
            + ": one best attempt leaves "
            + counted(error.unmatched().size(), "vertex", "vertices") + " short"
            + first_names(error.unmatched(), file));
    }
}

// Returns the vertices that have fewer pairs than their capacity.
std::vector< std::size_t > unfilled_vertices(
    const matching& m, const vertex_limits& limits)
{
    const std::vector< std::uint32_t > load = m.loads();
    std::vector< std::size_t > vertices;
    for (std::size_t v = 0; v < load.size(); ++v)
        if (load[v] != (limits.most.empty() ? 1 : limits.most[v]))
            vertices.push_back(v);
    return vertices;
}

} // namespace

void solve(input_file& file, const vertex_limits& limits, const settings& s,
    run_report& report)
{
    const std::string place = matching_tools::printable(report.input) + ": ";
    report.results = find_pairs(file,
        { s, limits, boost::graph::thread_executor(s.threads) }, place,
        report.warnings);
    for (matching& m : report.results)
        count_use(m, limits, file, s);

    const matching& m = report.result_of(s.chosen);
    if (s.objective == matching_objective::min_cost_perfect
        && m.unfilled.value_or(report.unmatched(m)) != 0)
        throw infeasible_error(place + "no perfect matching exists: at most "
            + counted(m.size, "pair is", "pairs are") + " possible, leaving "
            + (m.unfilled ? std::to_string(*m.unfilled)
                        + " of the total capacity unfilled"
                          : counted(report.unmatched(m), "vertex", "vertices")
                        + " unmatched")
            + first_names(unfilled_vertices(m, limits), file)
            + "; --objective most-pairs-cheapest finds the cheapest such");
    if (auto warning = repeated_pair_warning(m, file))
        report.warnings.push_back(std::move(*warning));
}

} // namespace bgl_match

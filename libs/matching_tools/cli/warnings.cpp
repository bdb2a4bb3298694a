// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "report.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace bgl_match
{
namespace
{

// Returns the weights at some thousands of vertices, spread over the whole
// range.
template < class Weight >
std::vector< std::vector< double > > sample_neighbourhoods(
    const matching_tools::edge_list< Weight >& graph)
{
    const std::uint32_t stride = graph.vertices / 4096 | 1;
    std::vector< std::vector< double > > sample(graph.vertices / stride + 1);
    for (const auto& e : graph.edges)
        for (const std::uint32_t end : { e.u, e.v })
            if (end % stride == 0)
                sample[end / stride].push_back(double(e.weight));
    return sample;
}

// Integers of more than 64 bits are mostly ranked criteria, packed into one.
bool has_packed_weights(const matching& m)
{
    const auto* wide = std::get_if< edge_list< matching_integer > >(&m.pairs);
    return wide != nullptr
        && std::any_of(wide->edges.begin(), wide->edges.end(),
            [](const auto& e) { return e.weight > UINT64_MAX; });
}

} // namespace

std::optional< std::string > sampling_warning(
    const file_edge_list& graph, const fixed_schedule& schedule)
{
    // The chance of proposing to a lighter neighbour, under the rule and under
    // uniform sampling, is summed over the vertices that have a choice.
    const auto rule = schedule.masses();
    double by_rule = 0, by_chance = 0, choosers = 0;
    for (const auto& weights : std::visit(
             [](const auto& g) { return sample_neighbourhoods(g); }, graph))
    {
        const auto heaviest = std::max_element(weights.begin(), weights.end());
        double mass = 0, lighter_mass = 0, lighter = 0;
        for (const double w : weights)
        {
            const double m = rule(w, *heaviest);
            mass += m;
            lighter_mass += w < *heaviest ? m : 0;
            lighter += w < *heaviest ? 1 : 0;
        }
        if (lighter > 0 && mass > 0)
        {
            by_rule += lighter_mass / mass;
            by_chance += lighter / double(weights.size());
            ++choosers;
        }
    }
    if (by_rule >= by_chance / 10)
        return std::nullopt;

    std::ostringstream text;
    text << "--beta " << schedule.beta
         << " is so large for these weights that proposals are no longer "
            "random: "
         << int(100 * (1 - by_rule / choosers))
         << "% go to a heaviest neighbour, and the run stalls. Use --sampling "
            "relative --beta 2, or leave out --beta, --rounds and --sampling";
    return text.str();
}

std::vector< std::string > input_warnings(
    const matching_tools::read_report& read, const settings& s)
{
    std::vector< std::string > warnings(
        read.warnings.begin(), read.warnings.end());
    if (read.edges == 0)
        warnings.emplace_back("the graph has no edges");
    else if (!s.counts_every_edge() && read.non_positive == read.edges
        && read.negative_entries > 0)
        warnings.emplace_back(
            "every weight is negative or zero, so the best matching is empty; "
            "pass --abs to match by absolute value, or choose an --objective");
    return warnings;
}

std::vector< std::string > proof_warnings(
    const run_report& report, const settings& s)
{
    const auto bound = report.upper_bound();
    if (bound == amount(HUGE_VAL))
        return { "the upper bound overflows a double, so nothing is proved; "
                 "scale the weights down, or use --algorithm exact" };

    const matching& m = report.result_of(s.chosen);
    const double epsilon = s.epsilon.value_or(boost::default_matching_epsilon);
    if (m.found_by == algorithm::priced && bound
        && *report.proved_ratio(m) < 1 - epsilon)
        return { "only " + exact_text(*report.proved_ratio(m))
            + " of the best possible is proved, which is less than --epsilon "
            + exact_text(epsilon)
            + " asks for; --algorithm exact proves the optimum" };
    if (m.found_by == algorithm::priced && !s.names_algorithm && !s.epsilon
        && has_packed_weights(m) && *report.proved_ratio(m) < 1)
        return { "the weights have more than 64 bits, and the default "
                 "algorithm may ignore all but their leading digits; if the "
                 "others matter, use --algorithm exact" };
    if (m.is_rounded)
        return {
            "the weights span so many digits that the smallest were rounded, "
            "so the pairs are the best only for those rounded weights"
        };
    return {};
}

} // namespace bgl_match

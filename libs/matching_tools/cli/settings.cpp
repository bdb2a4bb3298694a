// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "settings.hpp"

#include <cmath>

namespace bgl_match
{

using matching_tools::file_format;

boost::standard_sampling fixed_schedule::masses() const
{
    if (rule == sampling::softmax)
        return boost::softmax_sampling(beta);
    if (rule == sampling::relative)
        return boost::relative_softmax_sampling(beta);
    if (rule == sampling::power)
        return boost::power_sampling(beta);
    return boost::uniform_sampling();
}

boost::matching_goal settings::goal(matching_objective wanted) const
{
    return std::visit(
        [&](auto widest, auto dearest)
        {
            return boost::matching_goal(wanted)
                .caliper(widest)
                .cost_limit(dearest)
                .max_pairs(max_pairs.value_or(UINT64_MAX));
        },
        caliper.value_or(HUGE_VAL), cost_limit.value_or(HUGE_VAL));
}

void check_combination(const settings& s)
{
    try
    {
        if (const char* const why = s.refusal(s.chosen))
            throw usage_error(
                std::string("--algorithm ") + name_of(s.chosen) + ' ' + why);
    }
    catch (const std::invalid_argument& error)
    {
        throw usage_error(error.what() + std::string(", and --objective is ")
            + name_of(s.objective));
    }
    if (s.certificate && s.chosen != algorithm::exact)
        throw usage_error("--certificate needs --algorithm exact");
    if (s.certificate
        && (s.has_capacities() || s.has_least
            || s.goal(s.objective).has_limits()))
        throw usage_error("there is no --certificate with capacities, --least, "
                          "--caliper, --cost-limit or --max-pairs");
    if (s.capacity_file == "-" && s.input == "-")
        throw usage_error(
            "FILE and --capacity-file cannot both have standard input");
    if (s.capacity_file == "")
        throw usage_error("--capacity-file needs a file name");
    if (s.reading.one_group && s.reading.bipartite)
        throw usage_error("--one-group and --bipartite exclude each other");

    const auto format = s.reading.format;
    if (s.metric && format == file_format::tsplib)
        throw usage_error(
            "--metric does not apply to TSPLIB, whose files name their own");
    if ((s.metric || s.reading.group || s.reading.strata)
        && (s.generated || format != file_format::points))
        throw usage_error(std::string(s.metric      ? "--metric"
                                  : s.reading.group ? "--group"
                                                    : "--strata")
            + " applies only to a file with --format points");
}

void adapt_to_input(settings& s, const matching_tools::input_file& file)
{
    const auto* points
        = std::get_if< matching_tools::point_set >(&file.content);
    if ((points || file.report.format == file_format::tsplib)
        && !s.names_objective)
    {
        if (s.names_algorithm && s.chosen != algorithm::exact)
            throw usage_error(
                "points and TSPLIB files default to most-pairs-cheapest, which "
                "needs --algorithm exact; for the heaviest matching, add "
                "--objective max-weight");
        s.objective = matching_objective::most_pairs_cheapest;
        s.chosen = algorithm::exact;
    }
    if (points && !points->rule && !s.metric)
        s.metric = point_metric::euclidean;
    if ((s.capacity.size() == 2 || s.least.size() == 2)
        && !file.first_side_size)
        throw usage_error(
            std::string(s.least.size() == 2 ? "--least" : "--capacity")
            + " A,B needs two sides, and the input is one group; see "
            + (points ? "--group" : "--bipartite"));
}

std::vector< std::string > idle_option_warnings(const settings& s)
{
    std::vector< std::string > warnings;
    if (s.generated && s.reading.bipartite)
        warnings.emplace_back("--bipartite has no effect on a generated graph");
    if (s.generated && s.reading.weight)
        warnings.emplace_back("--weight has no effect on a generated graph");
    if (s.generated && (s.reading.one_group || s.reading.row_labels))
        warnings.emplace_back(
            "the options for matrices have no effect on a generated graph");
    if (s.epsilon && !s.runs(algorithm::priced))
        warnings.emplace_back(
            "--epsilon has no effect without --algorithm priced");
    if (s.schedule && !s.runs(algorithm::random_proposals))
        warnings.emplace_back("--rounds, --beta and --sampling have no effect "
                              "without --algorithm random-proposals");
    return warnings;
}

} // namespace bgl_match

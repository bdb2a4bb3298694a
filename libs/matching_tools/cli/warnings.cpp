// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "pairs.hpp"
#include "report.hpp"

#include <cmath>

namespace bgl_match
{

std::vector< std::string > input_warnings(
    const matching_tools::read_report& read, const settings& s)
{
    std::vector< std::string > warnings = read.warnings;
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
    if (m.is_rounded)
        return {
            "the weights span so many digits that the smallest were rounded, "
            "so the pairs are the best only for those rounded weights"
        };
    return {};
}

} // namespace bgl_match

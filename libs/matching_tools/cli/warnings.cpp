// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "pairs.hpp"
#include "report.hpp"

#include <cmath>
#include <limits>

namespace bgl_match
{
namespace
{

// The certificate proves the optimum of weights that are rounded, in their own
// favour, to twice its unit. So the true optimum is within what the pairs
// gained.
double rounding_gap(const matching& m, const settings& s)
{
    const auto* pairs = std::get_if< edge_list< double > >(&m.pairs);
    if (!pairs || !m.certificate)
        return 0;
    const int exponent = m.certificate->exponent + 1;
    long double gap = 0;
    for (const auto& e : pairs->edges)
    {
        const long double gain = s.minimises() ? -e.weight : e.weight;
        gap += std::ldexp(std::ceil(std::ldexp(gain, -exponent)), exponent)
            - gain;
    }
    const double last_place = std::numeric_limits< double >::epsilon()
        * std::abs(std::get< double >(m.weight));
    return gap > last_place ? double(gap) : 0;
}

} // namespace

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
    if (bound && !std::isfinite(*bound))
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
    if (const double gap = rounding_gap(m, s); gap > 0)
        return { "the weights differ so much in size that the smallest were "
                 "rounded, and the total is proved optimal only to within "
            + exact_text(gap) };
    return {};
}

} // namespace bgl_match

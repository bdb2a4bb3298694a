// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_REPORT_HPP
#define MATCHING_TOOLS_REPORT_HPP

#include "matching.hpp"
#include "settings.hpp"

#include <matching_tools/read_graph.hpp>

#include <optional>
#include <string>
#include <vector>

namespace bgl_match
{

struct run_report
{
    std::string input;
    matching_tools::read_report read;
    double read_seconds = 0;
    std::vector< matching > results;
    std::vector< std::string > warnings;

    const matching& result_of(algorithm a) const;

    // No matching is heavier; known if priced proposals or the exact algorithm
    // ran. A long double holds a 64-bit integer exactly on common hardware.
    std::optional< long double > upper_bound() const;

    // The weight over that bound, rounded down.
    std::optional< double > proved_ratio(const matching& m) const;
};

std::string summary_text(const run_report& report, const settings& s);
std::string summary_json(const run_report& report, const settings& s);

} // namespace bgl_match

#endif

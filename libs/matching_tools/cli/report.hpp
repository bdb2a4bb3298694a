// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_REPORT_HPP
#define MATCHING_TOOLS_REPORT_HPP

#include "matching.hpp"
#include "settings.hpp"

#include <matching_tools/input.hpp>

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace bgl_match
{

struct run_report
{
    std::string input;
    matching_tools::read_report read;
    std::optional< std::uint64_t > first_side_size; // if there are two
    std::vector< std::string > groups; // the values in --group's column
    double read_seconds = 0;
    std::vector< matching > results;
    std::vector< std::string > warnings;

    const matching& result_of(algorithm a) const;

    std::uint64_t unmatched(const matching& m) const;

    // Counts the vertices of each of the two sides that are in no pair.
    std::array< std::uint64_t, 2 > unmatched_by_side(const matching& m) const;

    // The optimum is no greater. It is known if priced proposals or the exact
    // algorithm ran.
    std::optional< amount > upper_bound() const;

    // Returns the weight over that bound, rounded down.
    std::optional< double > proved_ratio(const matching& m) const;
};

// Warns of weights that leave nothing to match.
std::vector< std::string > input_warnings(
    const matching_tools::read_report& read, const settings& s);

// Warns if the results prove less than the settings ask for.
std::vector< std::string > proof_warnings(
    const run_report& report, const settings& s);

// Warns if nearly all proposals would go to a heaviest neighbour.
std::optional< std::string > sampling_warning(
    const file_edge_list& graph, const fixed_schedule& schedule);

std::string summary_text(const run_report& report, const settings& s);
std::string summary_json(const run_report& report, const settings& s);

// Returns a JSON string, in its quotes.
std::string json_string(const std::string& text);

} // namespace bgl_match

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_MATCHING_HPP
#define MATCHING_TOOLS_MATCHING_HPP

#include "settings.hpp"

#include <matching_tools/read_graph.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace bgl_match
{

using matching_tools::any_edge_list;

struct matching
{
    algorithm found_by = algorithm::priced;
    std::size_t size = 0;
    any_edge_list pairs; // if they are to be written
    std::variant< std::uint64_t, double > weight;
    std::optional< double > upper_bound; // from priced proposals
    double seconds = 0;
};

// Runs those of the library's algorithms that the settings ask for. All of
// these throw std::overflow_error if a total does not fit its type.
std::vector< matching > match_approximately(
    any_edge_list graph, const settings& s);

// BGL's maximum_weighted_matching, within what it can safely be given.
void require_exact_matching(); // throws usage_error under an old Boost
std::optional< std::string > exact_matching_warning(const any_edge_list& graph);
matching match_exactly(const any_edge_list& graph);

// A warning if nearly all proposals would go to a heaviest neighbour.
std::optional< std::string > sampling_warning(
    const any_edge_list& graph, const fixed_schedule& schedule);

} // namespace bgl_match

#endif

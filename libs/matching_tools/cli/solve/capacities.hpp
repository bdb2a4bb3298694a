// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_CAPACITIES_HPP
#define MATCHING_TOOLS_CAPACITIES_HPP

#include "../matching.hpp"

#include <matching_tools/input.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace bgl_match
{

// The most and the fewest pairs of each vertex. Both are empty unless an option
// sets one of them.
struct vertex_limits
{
    std::vector< std::uint64_t > most, least;
};

// Also notes in `s` whether the capacity file has a least load.
vertex_limits limits_of(const matching_tools::input_file& file, settings& s,
    std::vector< std::string >& warnings);

[[noreturn]] void fail_verification(const std::string& why);

// Checks m against the limits, and counts the vertices and the capacity it
// uses.
void count_use(matching& m, const vertex_limits& limits,
    const matching_tools::input_file& file, const settings& s);

// Warns if m has two edges between the same vertices.
std::optional< std::string > repeated_pair_warning(
    const matching& m, const matching_tools::input_file& file);

} // namespace bgl_match

#endif

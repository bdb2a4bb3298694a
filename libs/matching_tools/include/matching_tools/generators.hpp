// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_GENERATORS_HPP
#define MATCHING_TOOLS_GENERATORS_HPP

#include <matching_tools/edge_list.hpp>

#include <cstdint>
#include <string>

namespace matching_tools
{

constexpr int max_scale = 28;

// A graph of 2^scale vertices that depends on the arguments alone.
//   family:  rgg, er, ba, kron, kron48, hex or path
//   weights: uniform, unit, ties, narrow, log, sum or product
// Throws std::invalid_argument on another name, or a scale outside
// [1, max_scale].
edge_list< std::int64_t > generate_family(const std::string& family, int scale,
    const std::string& weights = "uniform", std::uint64_t seed = 1);

} // namespace matching_tools

#endif

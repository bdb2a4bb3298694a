// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_SHAPES_HPP
#define MATCHING_TOOLS_BENCH_SHAPES_HPP

// Seeded graphs in which any shape can have any kind of weights.

#include "graphs.hpp"

namespace matching_tools::bench
{

// "lopsided" joins each of ten rows to every column, and "uneven" joins each
// column to three of a tenth as many rows. "random" has five edges for each
// vertex, and "bipartite" five for each row.
inline const name_list shapes { "path", "tree", "wheel", "grid", "random",
    "hubs", "bipartite", "lopsided", "uneven", "complete" };

// "uniform" is from 1 to a million, and "ratings" from 1 to 5. The others are
// made from a value at each end: its number for "rising", and else a random one
// below a million.
inline const name_list weight_rules { "uniform", "ratings", "sums",
    "differences", "lesser", "greater", "products", "rising" };

// The graph has about so many edges.
graph shaped(
    const std::string& shape, const std::string& rule, std::uint32_t edges);

} // namespace matching_tools::bench

#endif

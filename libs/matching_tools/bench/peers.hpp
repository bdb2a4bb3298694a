// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_PEERS_HPP
#define MATCHING_TOOLS_BENCH_PEERS_HPP

// Other people's code. Each contender holds its own copy of the graph, built
// before any timing starts.

#include "race.hpp"

#include <string>

namespace matching_tools::bench
{

inline const std::string networkit_suitor = "NetworKit Suitor";
inline const std::string networkit_local_max = "NetworKit LocalMax";
inline const std::string networkit_path_growing = "NetworKit PathGrowing";
inline const std::string lemon_exact = "LEMON exact";
inline const std::string networkit_b_suitor = "NetworKit b-Suitor";
inline const std::string lemon_simplex = "LEMON NetworkSimplex";
inline const std::string lemon_scaling = "LEMON CostScaling";
inline const std::string bgl_exact = "BGL exact";

inline const name_list networkit_matchers { networkit_suitor,
    networkit_local_max, networkit_path_growing };

// The named ones of networkit_matchers. Throws in a build without NetworKit.
std::vector< contender > networkit_contenders(
    const graph& g, const name_list& names);

contender networkit_b_suitor_contender(const graph& g, int capacity);

// Both are called lemon_exact. The second reads the weights as costs, and gives
// no answer if there is no perfect matching.
contender lemon_contender(const graph& g);
contender lemon_perfect_contender(const graph& g);

// The heaviest edges within the loads, as a flow of lowest cost. The weights
// must be integers.
std::vector< contender > lemon_flow_contenders(
    const graph& g, const two_sided_loads& loads);

std::string lemon_version();

// Nothing if the graph is too large for a cubic algorithm, or Boost is older
// than 1.88, when maximum_weighted_matching could hang or be wrong.
std::optional< contender > bgl_exact_contender(const graph& g);

} // namespace matching_tools::bench

#endif

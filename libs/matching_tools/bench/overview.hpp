// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_OVERVIEW_HPP
#define MATCHING_TOOLS_BENCH_OVERVIEW_HPP

// What draws on several sections, over the six families: the short table and
// the data that plots.gp draws.

#include "report.hpp"

#include <string>

namespace matching_tools::bench
{

table summary(const sheet& quality, const sheet& speed);

// The processor, the compiler and the libraries of this run.
table machine();

std::string rounds_data(const sheet& rounds);
std::string tradeoff_data(
    const sheet& quality, const sheet& speed, const sheet& rounds);

} // namespace matching_tools::bench

#endif

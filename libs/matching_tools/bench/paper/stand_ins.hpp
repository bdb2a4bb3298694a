// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_PAPER_STAND_INS_HPP
#define MATCHING_TOOLS_BENCH_PAPER_STAND_INS_HPP

#include "../graphs.hpp"

#include <string>

namespace matching_tools::bench
{

inline const name_list stand_ins { "kron48", "path", "social", "rgg", "planar",
    "cube", "hex", "ba", "er" };

// Generated graphs of the kinds in the paper, with its weights of 1 to 1000.
graph stand_in(const std::string& name, int shrink);

} // namespace matching_tools::bench

#endif

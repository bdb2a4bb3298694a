// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_SOLVE_HPP
#define MATCHING_TOOLS_SOLVE_HPP

#include "../report.hpp"
#include "../settings.hpp"
#include "capacities.hpp"

#include <matching_tools/input.hpp>

#include <stdexcept>

namespace bgl_match
{

// No perfect matching exists, or a least load cannot be met.
struct infeasible_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

// Uses up the file's content, and adds results and warnings to the report.
void solve(matching_tools::input_file& file, const vertex_limits& limits,
    const settings& s, run_report& report);

} // namespace bgl_match

#endif

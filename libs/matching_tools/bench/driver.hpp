// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_DRIVER_HPP
#define MATCHING_TOOLS_BENCH_DRIVER_HPP

#include "section.hpp"

#include <filesystem>
#include <vector>

namespace matching_tools::bench
{

struct job
{
    section part;
    name_list graphs; // empty if the section is not to run
};

// Measures and prints each job, with progress on standard error. With `keep`,
// figures saved by earlier runs stand in for those not measured now. Unless
// `docs` is empty, tables that cover all their graphs are written there.
void run_jobs(const std::vector< job >& jobs, const settings& chosen, bool keep,
    const std::filesystem::path& docs);

} // namespace matching_tools::bench

#endif

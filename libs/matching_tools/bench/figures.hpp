// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_FIGURES_HPP
#define MATCHING_TOOLS_BENCH_FIGURES_HPP

#include <map>
#include <string>
#include <utility>
#include <vector>

namespace matching_tools::bench
{

// What was measured on one graph, by who and what: { "Suitor", "seconds" }.
using figures = std::map< std::pair< std::string, std::string >, double >;

// One section's figures, by graph, in the order of measuring.
using sheet = std::vector< std::pair< std::string, figures > >;

// Null if the sheet lacks that graph.
const figures* find_graph(const sheet& all, const std::string& name);

// Replaces any earlier figures of that graph.
void put_graph(sheet& all, const std::string& name, figures measured);

// Tab-separated text, one figure a line. A missing file is an empty sheet.
std::string format_sheet(const sheet& all);
sheet load_sheet(const std::string& path);

} // namespace matching_tools::bench

#endif

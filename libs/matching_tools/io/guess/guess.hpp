// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_GUESS_HPP
#define MATCHING_TOOLS_GUESS_HPP

#include "tables/table_layout.hpp"
#include "text/line_reader.hpp"

#include <matching_tools/read_input.hpp>

#include <functional>
#include <string>
#include <vector>

// All guessing about a file is in this folder. The rule: a reading accounts for
// every column. If none does, or two do, the likelier is taken with a warning
// or the file is refused, and either message names the option that settles it.
namespace matching_tools
{

struct guessed_reading
{
    file_format format = file_format::edge_list;
    table_layout layout; // if the format is a table
    std::vector< input_message > warnings;
    bool has_rival = false; // a table may be edges or a matrix
};

// Takes the lines that --skip names and the opening comments, and no others.
guessed_reading guess_reading(line_reader& lines, const read_options& options);

enum class label_match
{
    unknown, // rows or columns have none, or only those that a tool made up
    same,
    overlapping,
    different
};

// For labels that are not the same.
label_match compare_labels(const std::vector< std::string >& rows,
    const std::vector< std::string >& columns);

// Makes a matrix one group or two sides. Returns a doubt about that, if any.
std::string guess_sides(
    cost_matrix& matrix, label_match labels, const read_options& options);

// Finds the columns of a capacity file.
table_layout guess_capacity_layout(line_reader& lines,
    const std::function< bool(std::string_view) >& is_vertex);

} // namespace matching_tools

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_TABLE_LAYOUT_HPP
#define MATCHING_TOOLS_TABLE_LAYOUT_HPP

#include "tables/fields.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace matching_tools
{

// How a table is to be read. guess/ works it out, and the readers only obey.
// Columns are counted from 0.
struct table_layout
{
    table_dialect dialect;
    std::uint64_t first_line = 0; // what lies above it is heading
    std::uint64_t heading_rows = 0;
    std::uint64_t names_line = 0; // the row that names the columns, or 0
    bool lacks_corner = false; // that row has no cell for the first column
    std::vector< std::string > commented_names; // if a comment names them
    std::size_t width = 0; // of the first row of data

    // An edge list.
    std::size_t u = 0, v = 1;
    std::optional< std::size_t > weight;
    bool has_dictionaries = false; // in the weight's column
    bool is_bipartite = false, is_konect = false;
    // Digits in the column after the weight are its fraction, or may be.
    bool joins_weights = false, doubts_commas = false;

    // A matrix or points.
    std::optional< std::size_t > labels, group, strata;
    std::size_t first_cell = 0;
    std::optional< std::size_t > end_cell; // if remarks follow the cells
    std::size_t blank_columns = 0; // the margin, as far as the sample shows
    std::size_t wrapped_size = 0; // of a square whose rows ignore line ends
    std::vector< std::size_t > coordinates;
    std::vector< std::size_t > categories; // the coordinates that hold words

    // A capacity file has its names in `labels`.
    std::optional< std::size_t > capacity, least;

    // An adjacency list.
    bool is_multiline = false;
};

} // namespace matching_tools

#endif

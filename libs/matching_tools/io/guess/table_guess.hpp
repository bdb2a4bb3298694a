// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_TABLE_GUESS_HPP
#define MATCHING_TOOLS_TABLE_GUESS_HPP

#include "guess/guess.hpp"
#include "guess/sample.hpp"
#include "guess/words.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace matching_tools
{

// One reading of a table. Each of its rivals is worked out in a copy.
struct table_guess
{
    const line_reader& lines;
    const read_options& options;
    const table_sample& sample;
    std::string comment; // the last line of those that open the file
    guessed_reading result {};
    std::size_t first_row = 0; // of data, in the sample
    std::vector< std::string > names {}; // of its columns
    std::size_t unexplained = 0; // columns that it does not account for

    // `names_row` is in the sample too.
    void set_heading(std::size_t rows, std::optional< std::size_t > names_row);
    // Makes the first row of data the row of names.
    void take_names() { set_heading(first_row + 1, first_row); }
    // Gives the first column an empty name, and moves the others along.
    void add_corner();
    // Takes the names from a comment such as numpy writes, if `accepts` them.
    void take_commented_names(
        bool (*accepts)(const std::vector< std::string >&));

    std::size_t count_rows() const { return sample.rows.size() - first_row; }
    const sample_row& row(std::size_t i) const
    {
        return sample.rows[first_row + i];
    }
    // Counted from that row of data on.
    sample_column column(std::size_t i, std::size_t from = 0) const;
    std::string name(std::size_t i) const
    {
        return i < names.size() ? names[i] : "";
    }
    std::vector< std::string > names_from(std::size_t i) const
    {
        return { names.begin() + std::ptrdiff_t((std::min)(i, names.size())),
            names.end() };
    }
    column_role role(std::size_t i) const
    {
        return i < names.size() ? role_of(names[i]) : column_role::unknown;
    }
    std::string cited_column(std::size_t i) const;
    // By name or by number from 1. Fails if there is none.
    std::size_t find_column(const std::string& asked, const char* option) const;

    // These speak of the row of names, or else of the first row of data.
    void warn(const std::string& cause);
    void doubt_column(const std::string& cause); // and counts it
    [[noreturn]] void fail(const std::string& cause) const;
};

constexpr const char* doubt_about_heading
    = "this line was read as a heading; pass --header if so, or --no-header if "
      "not";

// Finds the titles and the row of names, whatever the table holds.
void guess_heading(table_guess& guess);

// Whether the first row counts the rows or the columns of those below it.
bool opens_with_size(const table_guess& guess);

// Warns if the first edge may be a heading, or the heading an edge.
void doubt_first_edge(table_guess& guess);

// The readings. The first two fail if the table cannot be read so.
void guess_edges(table_guess& guess);
void guess_points(table_guess& guess);
bool guess_adjacency_list(table_guess& guess, bool is_stated);
bool guess_wrapped_matrix(table_guess& guess);

struct matrix_fit
{
    bool is_proven = false; // by its symmetry, its diagonal or its labels
    bool wins_ties = false, may_be_edges = false;
    bool is_points = false, may_be_points = false;
};
// Nothing if the table has no block of cells.
std::optional< matrix_fit > guess_matrix(table_guess& guess);

// METIS has no mark of its own: it and an edge list are both rows of numbers.
// Fails on a file that is both.
bool is_shaped_like_metis(const line_reader& lines, const preview& ahead);

} // namespace matching_tools

#endif

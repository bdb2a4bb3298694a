// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_TABLE_GUESS_HPP
#define MATCHING_TOOLS_TABLE_GUESS_HPP

#include "guess/guess.hpp"
#include "guess/sample.hpp"

namespace matching_tools
{

// One reading of a table. Each of its rivals is worked out in a copy.
struct table_guess : guessed_reading
{
    const line_reader& lines;
    const read_options& options;
    const table_sample& sample;
    std::string comment; // the last line of those that open the file
    std::size_t first_row = 0; // of data, in the sample
    sample_row names {}; // of its columns
    std::size_t unexplained = 0; // columns that it does not account for

    // The data starts at that row, and `names_row` is in the sample too.
    void set_heading(
        std::size_t rows, std::optional< std::size_t > names_row = {});
    void take_names() { set_heading(first_row + 1, first_row); }
    // Gives the first column an empty name, and moves the others along.
    void add_corner();
    // Takes the names from a comment such as numpy writes, if `accepts` them.
    void take_commented_names(bool (*accepts)(const name_list&));

    bool has_names() const { return !names.fields.empty(); }
    std::size_t count_rows() const { return sample.rows.size() - first_row; }
    const sample_row& row(std::size_t i) const
    {
        return sample.rows[first_row + i];
    }
    // Counted from that row of data on.
    sample_column column(std::size_t i, std::size_t from = 0) const;
    std::string cited_column(std::size_t i) const;
    // By name or by number from 1. Fails if there is none.
    std::size_t find_column(const std::string& asked, const char* option) const;
    // Those of --columns, where "2-4" stands for 2, 3 and 4.
    std::vector< std::size_t > asked_columns() const;

    // These speak of the row of names, or else of the first row of data.
    std::uint64_t line() const;
    void warn(const std::string& cause)
    {
        warnings.push_back(lines.message(line(), cause));
    }
    void doubt(const std::string& cause) // about a column
    {
        warn(cause);
        ++unexplained;
    }
    [[noreturn]] void fail(const std::string& cause) const
    {
        lines.fail(line(), cause);
    }
    void doubt_heading();
};

// Finds the titles and the row of names, whatever the table holds.
void guess_heading(table_guess& guess);

// Warns if the first edge may be a heading, or the heading an edge.
void doubt_first_edge(table_guess& guess);

// What a matrix makes of its rivals.
struct matrix_fit
{
    bool is_proven = false; // by its symmetry, its diagonal or its labels
    bool is_list = false; // three columns of whole numbers or fewer, like edges
    bool wins_ties = false;
    bool is_points = false, may_be_points = false;
};

// The readings. The first two fail if the table cannot be read so.
void guess_edges(table_guess& guess);
void guess_points(table_guess& guess);
std::optional< matrix_fit > guess_matrix(table_guess& guess);
bool guess_wrapped_matrix(table_guess& guess);
bool guess_adjacency_list(table_guess& guess, bool is_stated);

// METIS has no mark of its own: it and an edge list are both rows of numbers.
// Fails on a file that is both.
bool is_shaped_like_metis(const line_reader& lines, const preview& ahead);

} // namespace matching_tools

#endif

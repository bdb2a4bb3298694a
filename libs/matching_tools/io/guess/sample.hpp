// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_SAMPLE_HPP
#define MATCHING_TOOLS_SAMPLE_HPP

#include "guess/words.hpp"
#include "tables/cells.hpp"
#include "tables/fields.hpp"
#include "text/line_reader.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <set>

// The first rows and columns of a table, which are all the evidence there is.
namespace matching_tools
{

// No edge list is wider, and a matrix shows what it is in its first columns.
constexpr std::size_t sampled_columns = 256;

// An edge list or points without a header seldom have more columns.
constexpr std::size_t widest_list = 12;

// Near enough to judge by. NaN if the cell holds no number.
double rough_value(std::string_view cell);

// What a column holds, whatever the reading.
struct sample_column
{
    explicit sample_column(std::vector< std::string_view > column_cells);

    std::string name;
    column_role role = column_role::unknown;
    std::vector< std::string_view > cells;
    std::set< std::string_view > distinct;
    std::vector< double > values; // of the cells that hold a number
    std::size_t filled = 0, words = 0, fractions = 0;
    std::size_t weights = 0; // numbers, with those spoilt and without dates
    double least = 0, most = 0, scale = 0; // the median magnitude but for zeros

    bool is_blank() const { return filled == 0 && name.empty(); }
    bool is_text() const { return 2 * words > filled; }
    bool is_whole() const
    {
        return filled > 0 && values.size() == cells.size() && fractions == 0;
    }
    bool is_measured() const { return fractions > 0 && !is_text(); }
    bool is_distinct() const { return distinct.size() == cells.size(); }
    bool is_key() const { return is_whole() && is_distinct(); }
    bool ascends() const
    {
        return is_key() && std::is_sorted(values.begin(), values.end());
    }
    // 0, 1, 2, ... or 1, 2, 3, ...
    bool counts() const
    {
        return ascends() && (least == 0 || least == 1)
            && most - least < double(cells.size());
    }
    // Record numbers have four digits or more.
    bool is_long() const { return scale >= 1000; }
    // Whether its name says that it tells the rows apart, and it does.
    bool is_named_id() const;
    // Whether its numbers are such as records have.
    bool may_be_ids() const;
    // Whether they, or its name, set it apart from its neighbour in that way.
    bool may_number(const sample_column& next) const;
    bool holds_timestamps() const;
    bool may_forbid() const; // a pair, by a yes or a no, or a 1 or a 0

    // How many distinct cells both columns have.
    std::size_t shared_with(const sample_column& other) const;
    // Whether over a fifth of the cells of both repeat an earlier one.
    bool recurs_with(const sample_column& other) const;
    // Whether the two differ within each row, as the ends of an edge do.
    bool differs_from(const sample_column& other) const;
    // Whether they do, and recur or are numbered closely, as vertices are.
    bool pairs_with(const sample_column& other) const;
    // 1-2, 2-3, 3-4, ...
    bool leads_to(const sample_column& other) const
    {
        return cells.size() > 1
            && std::equal(cells.begin() + 1, cells.end(), other.cells.begin());
    }
};

struct sample_row
{
    std::uint64_t line = 0, last_line = 0;
    name_list fields; // none if its quotes are wrong
    std::size_t width = 0; // with empty fields at the end, and those cut off
    bool starts_quoted = false;
    bool quotes_only_first = false; // as R quotes the names of rows

    std::string_view operator[](std::size_t i) const
    {
        return i < fields.size() ? std::string_view(fields[i]) : "";
    }
    // The fields from `left` on, and before `right`.
    name_list part(std::size_t left, std::size_t right = sampled_columns) const;
    sample_column as_column(
        std::size_t left, std::size_t right = sampled_columns) const;
    // Whether two fields are the same, as in a row of units and in no header.
    bool repeats() const;
};

// It holds no comments and no empty rows.
struct table_sample
{
    table_dialect dialect;
    std::vector< sample_row > rows;
    bool is_whole = false;

    // That of a row which is past any heading and before any footer.
    std::size_t width() const { return rows[rows.size() * 3 / 4].width; }
    sample_column column(std::size_t i, std::size_t first_row = 0) const;
};

table_sample sample_with(const preview& ahead, table_dialect dialect);

// Cuts the lines ahead by the delimiter under which most look like data.
table_sample sample_table(line_reader& lines, const read_options& options);

} // namespace matching_tools

#endif

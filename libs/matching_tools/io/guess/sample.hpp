// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_SAMPLE_HPP
#define MATCHING_TOOLS_SAMPLE_HPP

#include "guess/words.hpp"
#include "tables/fields.hpp"
#include "text/line_reader.hpp"

#include <algorithm>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace matching_tools
{

// No edge list is wider, and a matrix shows what it is in its first columns.
constexpr std::size_t sampled_columns = 256;

struct sample_row
{
    std::uint64_t line = 0, last_line = 0;
    std::vector< std::string > fields; // none if its quotes are wrong
    std::size_t width = 0; // with empty fields at the end, and those cut off
    bool starts_quoted = false;
    bool quotes_only_first = false; // as R quotes the names of rows

    std::string_view operator[](std::size_t i) const
    {
        return i < fields.size() ? std::string_view(fields[i]) : "";
    }
    std::vector< std::string > from(std::size_t i) const
    {
        return { fields.begin() + std::ptrdiff_t((std::min)(i, fields.size())),
            fields.end() };
    }
    // Whether two fields are the same, as in a row of units and in no header.
    bool repeats() const
    {
        std::set< std::string_view > seen;
        return std::any_of(fields.begin(), fields.end(),
            [&](const std::string& x)
            { return !x.empty() && !seen.insert(x).second; });
    }
};

// The first rows of a table, without comments and empty rows.
struct table_sample
{
    table_dialect dialect;
    std::vector< sample_row > rows;
    bool is_whole = false;

    // That of a row which is past any heading and before any footer.
    std::size_t width() const { return rows[rows.size() * 3 / 4].width; }
};

// Cuts the lines ahead by the delimiter under which most look like data.
table_sample sample_table(line_reader& lines, const read_options& options);

table_sample sample_by_blanks(const preview& ahead);

// One column of a sample, from some row on: the evidence of what it holds.
struct sample_column
{
    sample_column(
        const table_sample& sample, std::size_t first_row, std::size_t column);

    std::string name;
    column_role role = column_role::unknown;
    std::vector< std::string_view > cells, distinct; // the second is sorted
    std::vector< double > values; // of the cells that hold a number
    std::size_t filled = 0, words = 0, fractions = 0;

    bool is_text() const { return 2 * words > filled; }
    bool is_whole() const
    {
        return !cells.empty() && values.size() == cells.size()
            && fractions == 0;
    }
    bool is_measured() const { return fractions > 0 && !is_text(); }
    bool is_distinct() const { return distinct.size() == cells.size(); }
    // These two count spoilt numbers too, which the reader is to report.
    bool may_hold_numbers() const; // in most cells, or is empty
    bool may_hold_weights() const; // in any cell, and dates are none

    bool ascends() const
    {
        return values.size() == cells.size() && is_distinct()
            && std::is_sorted(values.begin(), values.end());
    }
    bool steps_evenly() const;
    // 0, 1, 2, ... or 1, 2, 3, ...
    bool counts() const
    {
        return steps_evenly() && is_within(0, double(values.size()))
            && values.back() - values[0] < double(values.size());
    }
    bool is_long() const; // of one length, from four digits up
    bool may_be_ids() const;
    bool is_within(double least, double most) const;
    // Seconds or milliseconds since 1970, from 1989 to 2039.
    bool holds_timestamps() const
    {
        return values.size() > 2
            && (is_within(6e8, 2.2e9) || is_within(6e11, 2.2e12));
    }
    bool holds_times() const
    {
        return holds_timestamps() || (is_whole() && is_within(1900, 2100));
    }
    // The median magnitude but for zeros, or 0.
    double scale() const;

    // The share of their distinct cells that both columns have.
    double overlap(const sample_column& other) const;
    // Whether over a fifth of the cells of both repeat an earlier one.
    bool recurs_with(const sample_column& other) const;
    // 1-2, 2-3, 3-4, ...
    bool leads_to(const sample_column& other) const
    {
        return cells.size() > 1
            && std::equal(cells.begin() + 1, cells.end(), other.cells.begin());
    }
    // Whether the two hold whole numbers that behave as vertices do: they
    // differ within each row, and recur or else are numbered closely, the lower
    // first.
    bool pairs_with(const sample_column& other) const;
};

// Near enough to judge by. NaN if the cell holds no number.
double rough_value(std::string_view cell);

} // namespace matching_tools

#endif

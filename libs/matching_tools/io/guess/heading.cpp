// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/table_guess.hpp"
#include "tables/cells.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <cmath>

// A heading shows by the names that it holds, by its words above columns of
// numbers, or by a form that tools give it.
namespace matching_tools
{
namespace
{

using row_iterator = std::vector< sample_row >::const_iterator;

// A vertex tends to appear again below; a title or a column's name does not.
bool has_an_end_that_recurs(row_iterator row, row_iterator end)
{
    const auto is_end = [&](std::string_view name)
    { return !name.empty() && (name == (*row)[0] || name == (*row)[1]); };
    return row->fields.size() > 1
        && std::any_of(row + 1, end,
            [&](const sample_row& later)
            {
                return later.fields != row->fields
                    && (is_end(later[0]) || is_end(later[1]));
            });
}

// The last of the first rows with known names, as a title may hold some too.
// Two names of one letter, or two that recur, may as well be vertices.
row_iterator find_known_names(const table_guess& guess)
{
    constexpr std::ptrdiff_t longest_heading = 20;
    const auto& rows = guess.sample.rows;
    const auto& asked = guess.options.columns;
    const auto is_asked_for = [&](const std::string& name) {
        return !all_digits(name)
            && std::count(asked.begin(), asked.end(), name);
    };
    auto found = rows.end();
    for (auto row = rows.begin(); row != rows.end(); ++row)
    {
        const auto& f = row->fields;
        if (std::count_if(f.begin(), f.end(), is_asked_for) > 1)
            return row;
        const bool recurs = has_an_end_that_recurs(row, rows.end());
        const bool may_be_edge = f.size() == 2
            && (recurs || f[0].size() + f[1].size() == 2
                || (is_everyday_word(f[0]) && row != rows.begin()
                    && row[-1].fields.size() == 2));
        // pandas repeats the name of a pivot table's values above its header.
        const bool is_above_header
            = (*row)[0].empty() && row->repeats() && !names_both_ends(f);
        if (has_known_names(f) && !may_be_edge && !is_above_header)
            found = row;
        else if (found != rows.end() || recurs || looks_numeric((*row)[0])
            || row - rows.begin() > longest_heading)
            break;
    }
    return found;
}

// The first row that has numbers where the lower half of the sample has them.
row_iterator find_first_data(const table_sample& sample)
{
    const auto& rows = sample.rows;
    const std::size_t width = sample.width();
    std::vector< std::size_t > numeric;
    for (std::size_t j = 0; j < (std::min)(width, sampled_columns); ++j)
        if (sample_column(sample, rows.size() / 2, j).may_hold_numbers())
            numeric.push_back(j);
    for (auto row = rows.begin(); row != rows.end(); ++row)
    {
        const auto& f = row->fields;
        std::size_t numbers = 0, words = 0;
        for (const std::size_t j : numeric)
            if (!(*row)[j].empty())
                ++(may_be_weight(f[j]) || truth_of(f[j]) ? numbers : words);
        const bool is_full = row->width == width;
        const bool has_numbers = numbers > words
            ? f.size() > 2 || is_full || looks_numeric(f[0])
            : numbers > 0 && is_full
                && (width == 2 || may_be_weight((*row)[2]));
        // Two words right above edges are an edge that lacks its weight.
        const bool is_pair = f.size() == 2 && words == 0
            && (is_full
                || (row + 1 != rows.end() && row[1].line == row->line + 1));
        // Right below a row of names, one with a spoilt number is no second.
        const bool follows_names
            = (numbers > 0
                  || words <= (sample.dialect.delimiter == ' ' ? 0U : 1U))
            && is_full && row != rows.begin() && row[-1].fields.size() == width;
        if (f.empty() || has_numbers || is_pair || follows_names
            || (words < 2 && has_an_end_that_recurs(row, rows.end())))
            return row;
    }
    return rows.begin();
}

// Tools leave a corner empty above an index, or leave it out, or make up names
// in a series that the rows below do not go on with.
bool has_form_of_names(const table_guess& guess)
{
    const sample_row &row = guess.row(0), &next = guess.row(1);
    const auto& f = row.fields;
    const auto first = std::find_if(f.begin(), f.end(),
        [](const std::string& name) { return !name.empty(); });
    const std::vector< std::string > names(first, f.end());
    const sample_column u = guess.column(0, 1), v = guess.column(1, 1),
                        w = guess.column(2, 1);
    if (first != f.begin())
        return f.size() > 2 && row.width == next.width
            && !next[std::size_t(first - f.begin()) - 1].empty()
            && (are_default_names(names)
                || std::none_of(names.begin(),
                    names.end() - (names.back() == "0" ? 1 : 0),
                    looks_numeric));
    if (row.width + 1 == next.width && row.starts_quoted && next.starts_quoted)
        return u.is_distinct();
    if (row[0] == "0" && are_default_names(f))
        return u.is_text() || v.is_text()
            || (u.fractions > 0 && v.fractions > 0)
            || (w.fractions > 0 && w.cells.size() > 2
                && std::none_of(w.cells.begin(), w.cells.end(), all_digits));
    const auto stem = series_stem(names);
    return stem && !stem->empty() && !looks_numeric(row[0])
        && (stem->size() > 2 || are_default_names(f))
        && !starts_with(next[0], *stem) && !starts_with(next[1], *stem)
        && !has_an_end_that_recurs(
            guess.sample.rows.begin() + std::ptrdiff_t(guess.first_row),
            guess.sample.rows.end());
}

// A row of names that is one short lacks its first, as R's does, or its last.
void place_short_names(table_guess& guess)
{
    const sample_row& header = guess.sample.rows[guess.first_row - 1];
    const sample_column a = guess.column(0), b = guess.column(1),
                        c = guess.column(2);
    if (header.width + 1 != guess.row(0).width || !a.is_distinct())
        return;
    const bool counts = a.counts() && guess.count_rows() > 1 && !a.leads_to(b);
    if ((header.starts_quoted && guess.row(0).starts_quoted)
        || guess.options.row_labels == true || counts
        || (c.is_text() && (a.is_whole() || is_weight_role(c.role)))
        || (a.is_text() && !b.is_text() && !has_known_names(guess.names))
        || labels_agree(guess.names, a.cells, !guess.sample.is_whole))
        guess.add_corner();
    if (counts && guess.names.size() == 3 && c.is_whole()
        && !guess.row(0).starts_quoted && guess.options.columns.empty())
        guess.warn("the header is one short; pass --columns 2,3 if column 1 "
                   "numbers the rows, or --columns 1,2,3 if not");
}

} // namespace

void guess_heading(table_guess& guess)
{
    const auto& rows = guess.sample.rows;
    guess.set_heading(0, std::nullopt);
    if (rows.empty())
        return;
    const auto known = find_known_names(guess);
    auto first = std::size_t(
        (known != rows.end() ? known + 1 : find_first_data(guess.sample))
        - rows.begin());

    // The names are the nearest row above that has several. A row of units
    // repeats itself, and is left for the reader to refuse.
    const std::size_t width = guess.sample.width();
    std::optional< std::size_t > names;
    for (std::size_t i = first; i-- > 0 && (!names || rows[*names].repeats());)
        if (rows[i].fields.size() > 1 || width == 1
            || (width == 2 && rows[i].starts_quoted))
            if (!names || (rows[i].width == width && known == rows.end()))
                names = i;
    if (names && known == rows.end() && rows[*names].width + 1 < width)
        names.reset();
    if (guess.options.header == false)
        return guess.set_heading(names.value_or(first), std::nullopt);
    guess.set_heading(names ? *names + 1 : first, names);
    const bool is_title = !names || rows[*names].width != width;
    if (known == rows.end() && guess.count_rows() > 0
        && ((guess.options.header == true && !names)
            || (is_title && guess.count_rows() > 1
                && has_form_of_names(guess))))
        guess.take_names();
    if (guess.names.empty() || guess.count_rows() == 0)
        return;
    place_short_names(guess);
    if (!guess.names[0].empty() && !names_an_id(guess.names[0])
        && !guess.options.header && rows[guess.first_row - 1].width == width
        && guess.sample.dialect.delimiter != ' '
        && !are_default_names(guess.names)
        && std::any_of(guess.names.begin(), guess.names.end(), looks_numeric))
        guess.warn(doubt_about_heading);
    // Blanks cut a title into words, but seldom into one for each column.
    if (known == rows.end() && guess.sample.dialect.delimiter == ' '
        && rows[guess.first_row - 1].width != width
        && !guess.result.layout.lacks_corner)
        guess.set_heading(guess.first_row, std::nullopt);
}

bool opens_with_size(const table_guess& guess)
{
    const std::size_t width = guess.sample.width();
    if (guess.count_rows() < 2 || guess.row(0).fields.empty())
        return false;
    const auto& f = guess.row(0).fields;
    return f.size() < (std::min)(width, std::size_t(3))
        && std::all_of(f.begin(), f.end(), all_digits)
        && (guess.result.format == file_format::points ? f.size() == 1
                                                       : width > 3
                    && (f.back() == std::to_string(width)
                        || (f.back() == std::to_string(width - 1)
                            && guess.column(0).is_text())));
}

void doubt_first_edge(table_guess& guess)
{
    const auto& rows = guess.sample.rows;
    const auto row = rows.begin() + std::ptrdiff_t(guess.first_row);
    const auto& f = row->fields;
    if (guess.options.header || f.size() < 2)
        return;
    const sample_column u = guess.column(0, 1), v = guess.column(1, 1);
    bool is_doubtful = false;
    if (!guess.names.empty())
    {
        // Above nothing but words, it takes a known name to be sure.
        is_doubtful = !series_stem(guess.names_from(guess.names.size() - 2));
        for (std::size_t i = 0; i < guess.names.size(); ++i)
            is_doubtful = is_doubtful && guess.column(i).is_text()
                && (guess.role(i) == column_role::unknown
                    || is_everyday_word(guess.names[i]));
    }
    else if (f[0] == "0" && are_default_names(f) && guess.count_rows() > 1)
    {
        // pandas numbers the columns so, but writes no comments and seldom
        // blanks.
        const char delimiter = guess.sample.dialect.delimiter;
        is_doubtful = guess.comment.empty()
            && (f.size() == 2 ? delimiter == ','
                              : delimiter != ' ' || rows.size() > 5);
        if (is_doubtful && delimiter != ' '
            && (f.size() > 3
                || (u.is_within(3, HUGE_VAL) && v.is_within(3, HUGE_VAL))))
            guess.take_names();
    }
    else if (looks_numeric(f[0]) || looks_numeric(f[1]))
        is_doubtful = all_digits(f[0]) && all_digits(f[1]) && u.words > 3
            && u.values.empty() && v.values.empty();
    else
        is_doubtful = !has_an_end_that_recurs(row, rows.end())
            && (f.size() == 2 || (names_both_ends(f) && f[0].size() > 1)
                || (u.is_whole() && v.is_whole()));
    if (is_doubtful)
        guess.warn(guess.names.empty()
                ? "this line was read as an edge; pass --header if it is a "
                  "heading, or --no-header if not"
                : doubt_about_heading);

    // "New York Boston 3" above "Boston Salem 4" passes for a title.
    if (guess.names.empty() && guess.first_row > 0
        && row[-1].line + 1 == row->line && row[-1].fields.size() > f.size()
        && !looks_numeric(f[0]) && may_be_weight(row[-1].fields.back()))
        guess.result.warnings.push_back(guess.lines.message(row[-1].line,
            "this line was read as a heading, but may be an edge whose names "
            "hold blanks; put them in quotes if so, or pass --skip "
                + std::to_string(row[-1].line) + " if not"));
}

} // namespace matching_tools

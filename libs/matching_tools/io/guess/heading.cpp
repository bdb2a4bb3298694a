// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/table_guess.hpp"

// A heading shows by the names that it holds, by its words above columns of
// numbers, or by a form that tools give it.
namespace matching_tools
{
namespace
{

// "left" and "head" name columns, but may as well be vertices.
bool is_everyday_word(std::string_view name)
{
    return is_one_of(
        lower_case(name), { "left", "right", "head", "tail", "start", "end" });
}

// A vertex tends to appear again below; a title or a column's name does not.
bool has_an_end_that_recurs(const table_sample& sample, std::size_t i)
{
    const sample_row& row = sample.rows[i];
    const auto is_end = [&](std::string_view name)
    { return !name.empty() && (name == row[0] || name == row[1]); };
    while (row.fields.size() > 1 && ++i < sample.rows.size())
        if (const sample_row& later = sample.rows[i]; later.fields != row.fields
            && (is_end(later[0]) || is_end(later[1])))
            return true;
    return false;
}

// The last of the first rows with known names, as a title may hold some too.
std::optional< std::size_t > find_known_names(const table_guess& guess)
{
    constexpr std::size_t longest_heading = 20;
    const auto& rows = guess.sample.rows;
    const name_list& asked = guess.options.columns;
    const auto is_asked_for = [&](const std::string& x)
    { return !all_digits(x) && std::count(asked.begin(), asked.end(), x); };
    std::optional< std::size_t > found;
    for (std::size_t i = 0; i < rows.size(); ++i)
    {
        const name_list& f = rows[i].fields;
        if (std::count_if(f.begin(), f.end(), is_asked_for) > 1)
            return i;
        const bool recurs = has_an_end_that_recurs(guess.sample, i);
        const bool may_be_edge = f.size() == 2
            && (recurs || f[0].size() + f[1].size() == 2
                || (is_everyday_word(f[0]) && i > 0 && rows[i - 1].width == 2));
        // pandas repeats the name of a pivot table's values above its header.
        if (has_known_names(f) && !may_be_edge
            && (!rows[i].repeats() || !f[0].empty()))
            found = i;
        else if (found || recurs || looks_numeric(rows[i][0])
            || i > longest_heading)
            break;
    }
    return found;
}

// The first row that has numbers where the lower half of the sample has them.
std::size_t find_first_data(const table_guess& guess)
{
    const auto& rows = guess.sample.rows;
    const std::size_t width = guess.sample.width();
    std::vector< std::size_t > numeric;
    for (std::size_t j = 0; j < (std::min)(width, sampled_columns); ++j)
        if (const sample_column lower = guess.column(j, rows.size() / 2);
            !lower.is_text() || 2 * lower.weights > lower.filled)
            numeric.push_back(j);
    for (std::size_t i = 0; i < rows.size(); ++i)
    {
        const name_list& f = rows[i].fields;
        std::size_t numbers = 0, words = 0;
        for (const std::size_t j : numeric)
            if (!rows[i][j].empty())
                ++(may_be_weight(f[j]) || truth_of(f[j]) ? numbers : words);
        const bool is_full = rows[i].width == width;
        const bool has_numbers = numbers > words
            ? f.size() > 2 || is_full || looks_numeric(f[0])
            : numbers > 0 && is_full
                && (width == 2 || may_be_weight(rows[i][2]));
        // Two words right above edges are an edge that lacks its weight.
        const bool is_pair = f.size() == 2 && words == 0
            && (is_full
                || (i + 1 < rows.size()
                    && rows[i + 1].line == rows[i].line + 1));
        // Right below a row of names, one with a spoilt number is no second.
        const bool follows_names = i > 0 && rows[i - 1].fields.size() == width
            && is_full
            && (numbers > 0
                || words <= std::size_t(guess.sample.dialect.delimiter != ' '));
        if (f.empty() || has_numbers || is_pair || follows_names
            || (words < 2 && has_an_end_that_recurs(guess.sample, i)))
            return i;
    }
    return 0;
}

// Tools leave a corner empty above an index, or leave it out, or make up names
// in a series that the rows below do not go on with.
bool has_form_of_names(const table_guess& guess)
{
    const sample_row &row = guess.row(0), &next = guess.row(1);
    const name_list& f = row.fields;
    std::size_t corner = 0;
    while (corner < f.size() && f[corner].empty())
        ++corner;
    const name_list names = row.part(corner);
    if (corner > 0)
        return f.size() > 2 && row.width == next.width
            && !next[corner - 1].empty()
            && (are_default_names(names) || names == name_list { "0" }
                || (!names.empty() && !looks_numeric(names[0])));
    const sample_column u = guess.column(0, 1), v = guess.column(1, 1),
                        w = guess.column(2, 1);
    if (row.width + 1 == next.width && row.starts_quoted && next.starts_quoted)
        return u.is_distinct();
    // pandas numbers the columns, whose cells would be written otherwise.
    if (row[0] == "0" && are_default_names(f))
        return u.is_text() || v.is_text()
            || (u.is_measured() && v.is_measured())
            || (w.is_measured() && w.cells.size() > 2
                && std::none_of(w.cells.begin(), w.cells.end(), all_digits));
    const std::string stem = series_stem(f);
    return (stem.size() > 2 || (!stem.empty() && are_default_names(f)))
        && !looks_numeric(row[0]) && !starts_with(next[0], stem)
        && !starts_with(next[1], stem)
        && !has_an_end_that_recurs(guess.sample, guess.first_row);
}

// A row of names that is one short lacks its first, as R's does, or its last.
void place_short_names(table_guess& guess)
{
    const sample_column a = guess.column(0), b = guess.column(1),
                        c = guess.column(2);
    const bool counts = a.counts() && guess.count_rows() > 1 && !a.leads_to(b);
    if (a.is_distinct()
        && ((guess.names.starts_quoted && guess.row(0).starts_quoted)
            || guess.options.row_labels == true || counts || c.is_text()
            || (a.is_text() && !b.is_text()
                && !has_known_names(guess.names.fields))
            || labels_agree(
                guess.names.fields, a.cells, !guess.sample.is_whole)))
        guess.add_corner();
    if (counts && guess.names.width == 2 && c.is_whole()
        && !guess.row(0).starts_quoted && guess.options.columns.empty())
        guess.warn("the header is one short; pass --columns 2,3 if column 1 "
                   "numbers the rows, or --columns 1,2,3 if not");
}

} // namespace

void guess_heading(table_guess& guess)
{
    const auto& rows = guess.sample.rows;
    guess.set_heading(0);
    if (rows.empty())
        return;
    const auto known = find_known_names(guess);
    const std::size_t first = known ? *known + 1 : find_first_data(guess);

    // Other names are the nearest row above that has enough of them. A row of
    // units repeats itself, and is left for the reader to refuse.
    const std::size_t width = guess.sample.width();
    std::optional< std::size_t > names = known;
    for (std::size_t i = first;
         !known && i-- > 0 && (!names || rows[*names].repeats());)
        if (rows[i].width + 1 >= width
            && (rows[i].fields.size() > 1 || width == 1
                || (width == 2 && rows[i].starts_quoted)))
            names = i;
    if (guess.options.header == false)
        return guess.set_heading(names.value_or(first));
    guess.set_heading(names ? *names + 1 : first, names);
    if (!known && (!names || guess.names.width != width)
        && guess.count_rows() > 0
        && ((guess.options.header == true && !names)
            || (guess.count_rows() > 1 && has_form_of_names(guess))))
        guess.take_names();
    if (!guess.has_names() || guess.count_rows() == 0)
        return;
    if (guess.names.width + 1 == guess.row(0).width)
        place_short_names(guess);
    const name_list& f = guess.names.fields;
    // Blanks cut a title into words, but seldom into one for each column.
    if (guess.sample.dialect.delimiter == ' ')
    {
        if (!known && guess.names.width != width && !guess.layout.lacks_corner)
            guess.set_heading(guess.first_row);
    }
    else if (guess.names.width == width && !f[0].empty() && !names_an_id(f[0])
        && !are_default_names(f)
        && std::any_of(f.begin(), f.end(), looks_numeric))
        guess.doubt_heading();
}

void doubt_first_edge(table_guess& guess)
{
    const name_list& f = guess.row(0).fields;
    if (guess.options.header || f.size() < 2)
        return;
    const sample_column u = guess.column(0, 1), v = guess.column(1, 1);
    bool is_doubtful = false;
    if (guess.has_names())
    {
        // Above nothing but words, it takes a known name to be sure.
        const std::size_t size = guess.names.fields.size();
        is_doubtful = guess.names[0] != "0"
            && series_stem(guess.names.part(size - 2)).empty();
        for (std::size_t i = 0; is_doubtful && i < size; ++i)
            is_doubtful = guess.column(i).is_text()
                && (role_of(guess.names[i]) <= column_role::subject
                    || is_everyday_word(guess.names[i]));
    }
    else if (f[0] == "0" && are_default_names(f) && guess.count_rows() > 1)
    {
        // pandas numbers the columns so, but writes no comments and seldom
        // blanks. They are likelier names if no such vertices follow.
        const char delimiter = guess.sample.dialect.delimiter;
        is_doubtful = guess.comment.empty()
            && (f.size() == 2 ? delimiter == ','
                              : delimiter != ' ' || guess.count_rows() > 5);
        if (is_doubtful && delimiter != ' '
            && (f.size() > 3 || (u.least > 2 && v.least > 2)))
            guess.take_names();
    }
    else if (looks_numeric(f[0]) || looks_numeric(f[1]))
        is_doubtful = all_digits(f[0]) && all_digits(f[1]) && u.words > 3
            && u.values.empty() && v.values.empty();
    else // pandas calls a column without a name "0".
        is_doubtful = !has_an_end_that_recurs(guess.sample, guess.first_row)
            && (f.size() == 2 || (names_both_ends(f) && f[0].size() > 1)
                || (u.is_whole() && v.is_whole())
                || (std::count(f.begin(), f.end(), "0") == 1
                    && guess.sample.dialect.delimiter != ' '));
    if (is_doubtful)
        guess.doubt_heading();

    // "New York Boston 3" above "Boston Salem 4" passes for a title.
    if (guess.has_names() || guess.first_row == 0)
        return;
    const sample_row& title = guess.sample.rows[guess.first_row - 1];
    if (title.line + 1 == guess.line() && title.fields.size() > f.size()
        && !looks_numeric(f[0]) && may_be_weight(title.fields.back()))
        guess.warnings.push_back(guess.lines.message(title.line,
            "this line was read as a heading, but may be an edge whose names "
            "hold blanks; put them in quotes if so, or pass --skip "
                + std::to_string(title.line) + " if not"));
}

} // namespace matching_tools

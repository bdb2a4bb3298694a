// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/table_guess.hpp"
#include "guess/words.hpp"
#include "tables/cells.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>

namespace matching_tools
{
namespace
{

bool holds_a_number(const sample_row& row)
{
    return std::any_of(row.fields.begin(), row.fields.end(), looks_numeric);
}

void find_point_heading(table_guess& guess)
{
    const auto& rows = guess.sample.rows;
    const std::size_t width = rows[rows.size() * 3 / 4].fields.size();
    const auto is_full
        = [&](const sample_row& row) { return row.fields.size() + 1 >= width; };
    const auto is_point = [&](const sample_row& row)
    {
        return holds_a_number(row)
            && (row.width >= width || looks_numeric(row[0]));
    };
    auto first = std::find_if(rows.begin(), rows.end(), is_point);
    // A count of the points may open the file.
    if (first != rows.end() && first->fields.size() == 1 && width > 1
        && all_digits((*first)[0]))
        ++first;
    if (first == rows.end())
        first = rows.begin() + (rows.size() > 1 ? 1 : 0);
    auto index = std::size_t(first - rows.begin());
    const bool has_names
        = index > 0 && is_full(first[-1]) && !holds_a_number(first[-1]);

    // Names may be numbers: pandas' own, or years beside a word or a corner.
    const auto& f = first->fields;
    const bool has_more = first + 1 != rows.end();
    bool are_names = false;
    for (std::size_t i = 0; has_more && !has_names && i < f.size(); ++i)
        are_names = are_names
            || (i == 0 && f[i].empty()
                && sample_column(guess.sample, index + 1, 0).is_distinct()
                && are_default_names({ f.begin() + 1, f.end() }))
            || (!looks_numeric(f[i]) && !is_missing(f[i])
                && sample_column(guess.sample, index + 1, i).values().size()
                    == rows.size() - index - 1);
    const auto& header = guess.options.header;
    const bool are_numbered = has_more && !has_names && !header && f.size() > 1
        && f[0] == "0" && are_default_names(f);
    const bool has_fractions
        = sample_column(guess.sample, index + 1, 0).fractions() > 0
        && sample_column(guess.sample, index + 1, 1).fractions() > 0;
    if (header == true
            ? !has_names
            : !header && (are_names || (are_numbered && has_fractions)))
        guess.set_heading(index + 1, index);
    else if (has_names && header != false)
        guess.set_heading(index, index - 1);
    else
        guess.set_heading(header == false ? 0 : index, std::nullopt);
    if (are_numbered && !has_fractions)
        guess.warn("this line was read as a point; pass --header if it numbers "
                   "the columns, or --no-header if not");

    if (guess.count_rows() == 0)
        return;
    if (!guess.names.empty()
        && guess.names.size() + 1 == guess.result.layout.width)
        guess.add_corner();
    guess.take_commented_names([](const std::vector< std::string >& names)
        { return std::none_of(names.begin(), names.end(), looks_numeric); });
}

bool is_text(const sample_column& column)
{
    const auto& cells = column.cells();
    return column.has_only_words()
        && !std::all_of(cells.begin(), cells.end(),
            [](std::string_view cell)
            { return truth_of(cell) || is_missing(cell); });
}

bool names_an_id(const std::string& name)
{
    const std::string lower = lower_case(name);
    return role_of(name) == column_role::identifier
        || is_one_of(lower, { "name", "label" }) || ends_with(lower, "_id")
        || ends_with(lower, ".id") || ends_with(lower, " id")
        || ends_with(name, "Id")
        || (ends_with(name, "ID") && name != lower
            && name.find_first_of("abcdefghijklmnopqrstuvwxyz") != name.npos);
}

} // namespace

void guess_point_columns(table_guess& guess)
{
    table_layout& layout = guess.result.layout;
    guess.set_heading(0, std::nullopt);
    if (guess.sample.rows.empty())
        return;
    find_point_heading(guess);
    if (guess.options.group)
        layout.group = guess.find_column(*guess.options.group, "--group");
    if (guess.options.strata)
        layout.strata = guess.find_column(*guess.options.strata, "--strata");
    for (const std::string& asked : guess.options.columns)
        layout.coordinates.push_back(guess.find_column(asked, "--columns"));
    const std::vector< std::size_t > asked = layout.coordinates;
    if (guess.count_rows() == 0)
        return;

    // The best column to name the points: words, then ids, then an index.
    const sample_row& first = guess.sample.rows[guess.first_row];
    const std::size_t width = first.width > sampled_columns
        ? first.width
        : (std::max)(layout.width, guess.names.size());
    int best = 0;
    for (std::size_t i = 0; i < width; ++i)
    {
        if (i == layout.group || i == layout.strata
            || std::count(asked.begin(), asked.end(), i) > 0)
            continue;
        const sample_column column = guess.column(i);
        const bool is_sampled = i < sampled_columns,
                   is_named = i < guess.names.size();
        if (is_sampled && column.is_empty() && guess.name(i).empty())
            continue;
        const bool counts
            = i == 0 && width > 2 && guess.count_rows() > 3 && column.counts();
        const int rank = !is_sampled ? 0
            : is_text(column)
                && (column.is_distinct()
                    || (i == 0
                        && (!guess.options.indicators
                            || 2 * column.count_distinct()
                                > guess.count_rows()))
                    || names_an_id(guess.name(i)))
            ? 3
            : is_named && names_an_id(guess.names[i]) && column.is_distinct()
                && column.fractions() == 0
            ? 2
            : (is_named && role_of(guess.names[i]) == column_role::index)
                || counts
            ? 1
            : 0;
        if (rank == 1 && asked.empty()
            && !(is_named && role_of(guess.names[i]) == column_role::index))
            guess.warn("column 1 counts the rows, so it was read as their "
                       "names; --columns chooses the coordinates");
        if (rank > best)
        {
            best = rank;
            layout.labels = i;
        }
        if (rank == 0 && asked.empty())
            layout.coordinates.push_back(i);
    }
    for (const std::size_t i : layout.coordinates)
        if (guess.options.indicators && is_text(guess.column(i)))
            layout.categories.push_back(i);
    if (layout.coordinates.empty())
        guess.fail("there is no column of numbers to be a coordinate");
}

} // namespace matching_tools

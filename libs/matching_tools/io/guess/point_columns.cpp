// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/table_guess.hpp"
#include "tables/cells.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>

// Each column of points is a coordinate, unless it names the points.
namespace matching_tools
{
namespace
{

void find_point_heading(table_guess& guess)
{
    if (opens_with_size(guess))
        guess.set_heading(guess.first_row + 1, std::nullopt);
    if (guess.names.empty() && !guess.options.header && guess.count_rows() > 1)
    {
        // Names may be numbers, such as years, beside a word. So may a point
        // with one spoilt coordinate.
        const auto& f = guess.row(0).fields;
        for (std::size_t i = 0; i < f.size() && guess.names.empty(); ++i)
            if (!is_cell(f[i]) && guess.column(i, 1).words == 0)
                guess.take_names();
        if (!guess.names.empty() && !names_an_id(f[0]))
            guess.warn(doubt_about_heading);
        else if (are_default_names(f) && f[0] == "0")
            guess.warn("this line was read as a point; pass --header if it "
                       "numbers the columns, or --no-header if not");
    }
    guess.take_commented_names([](const std::vector< std::string >& names)
        { return std::none_of(names.begin(), names.end(), looks_numeric); });
}

enum class point_column
{
    coordinate,
    index,
    id,
    words
}; // in rising fitness to name the points

point_column kind_of(table_guess& guess, std::size_t i, bool is_first)
{
    const sample_column column = guess.column(i);
    if (column.values.empty() && column.words > 0)
        return column.is_distinct() || names_an_id(guess.name(i))
                || (i == 0
                    && (!guess.options.indicators
                        || 2 * column.distinct.size() > guess.count_rows()))
            ? point_column::words
            : point_column::coordinate;
    if (names_an_id(guess.name(i)) && column.is_distinct()
        && column.fractions == 0)
        return point_column::id;
    if (guess.role(i) == column_role::index)
        return point_column::index;

    // Record numbers that no name gives away. A lone column is a coordinate,
    // and R calls its own row names X when it reads them back.
    const std::size_t others
        = guess.result.layout.width - (guess.options.group ? 2 : 1);
    const bool has_axes = names_coordinates(guess.names);
    if (!guess.options.columns.empty() || others == 0
        || (column.role == column_role::measure
            && (has_axes || column.name != "X" || !column.counts())))
        return point_column::coordinate;
    const bool has_id_name = names_an_id(column.name)
        || (column.is_distinct()
            && (names_a_subject(column.name)
                || ends_with(lower_case(column.name), "id")));
    if (!(has_id_name && column.is_whole())
        && (!(column.may_be_ids()
                && (is_first || column.ascends() || !column.is_long()
                    || column.cells[0].size() > 4))
            || (guess.names.empty()
                && guess.column(i == 0 ? 1 : i - 1).is_long()
                && !column.ascends())))
    {
        if (has_axes && !mentions(column.name, " alt altitude elevation "))
            guess.warn(guess.cited_column(i)
                + " was read as one more coordinate; --columns chooses them");
        return point_column::coordinate;
    }
    const bool is_id = (is_first ? column.steps_evenly() : column.counts())
        && (others > 1 || column.is_long());
    guess.warn(guess.cited_column(i) + " may number the rows, and was read as "
        + (is_id ? "their names" : "a coordinate")
        + "; --columns chooses the coordinates");
    return is_id ? point_column::index : point_column::coordinate;
}

} // namespace

void guess_points(table_guess& guess)
{
    table_layout& layout = guess.result.layout;
    guess.result.format = file_format::points;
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

    const std::size_t width = guess.row(0).width > sampled_columns
        ? guess.row(0).width
        : (std::max)(layout.width, guess.names.size());
    point_column best = point_column::coordinate;
    for (std::size_t i = 0; i < width; ++i)
    {
        const bool is_sampled = i < sampled_columns;
        if (i == layout.group || i == layout.strata
            || std::count(asked.begin(), asked.end(), i) > 0
            || (mentions(guess.name(i),
                    " note notes remark remarks comment comments ")
                && guess.column(i).values.empty())
            || (is_sampled && guess.column(i).filled == 0
                && guess.name(i).empty()))
            continue;
        const point_column kind = is_sampled
            ? kind_of(guess, i, layout.coordinates.empty())
            : point_column::coordinate;
        if (kind > best)
        {
            best = kind;
            layout.labels = i;
        }
        if (kind == point_column::coordinate && asked.empty())
            layout.coordinates.push_back(i);
    }
    for (const std::size_t i : layout.coordinates)
        if (guess.options.indicators && guess.column(i).values.empty()
            && guess.column(i).words > 0)
            layout.categories.push_back(i);
    if (layout.coordinates.empty())
        guess.fail("there is no column of numbers to be a coordinate");
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/table_guess.hpp"

// Each column of points is a coordinate, unless it names the points.
namespace matching_tools
{
namespace
{

void find_point_heading(table_guess& guess)
{
    // The first line may state the number of points.
    if (guess.count_rows() > 1 && guess.layout.width == 1
        && guess.sample.width() > 1 && all_digits(guess.row(0)[0]))
        guess.set_heading(guess.first_row + 1);
    if (!guess.has_names() && !guess.options.header && guess.count_rows() > 1)
    {
        // Names may be numbers, such as years, beside a word. So may a point
        // with one spoilt coordinate.
        const name_list& f = guess.row(0).fields;
        for (std::size_t i = 0; i < f.size() && !guess.has_names(); ++i)
            if (!is_cell(f[i]) && guess.column(i, 1).words == 0)
                guess.take_names();
        if (guess.has_names() ? !names_an_id(f[0])
                              : are_default_names(f) && f[0] == "0")
            guess.doubt_heading();
    }
    guess.take_commented_names([](const name_list& names)
        { return std::none_of(names.begin(), names.end(), looks_numeric); });
}

// In rising fitness to name the points.
enum class point_column
{
    coordinate,
    index,
    id,
    words
};

point_column kind_of(table_guess& guess, std::size_t i)
{
    const sample_column column = guess.column(i);
    const bool is_id = names_an_id(column.name);
    if (column.values.empty() && column.words > 0)
        return column.is_distinct() || is_id
                || (i == 0
                    && (!guess.options.indicators
                        || 2 * column.distinct.size() > guess.count_rows()))
            ? point_column::words
            : point_column::coordinate;
    if (column.is_named_id() || column.role == column_role::index)
        return is_id ? point_column::id : point_column::index;

    // A lone column is a coordinate, and so is a known measure, though R calls
    // its own row names X when it reads them back.
    const std::size_t others
        = guess.layout.width - (guess.options.group ? 2 : 1);
    const bool has_axes = names_coordinates(guess.names.fields);
    if (!guess.options.columns.empty() || others == 0
        || (column.role == column_role::measure
            && (has_axes || column.name != "X" || !column.counts())))
        return point_column::coordinate;
    const sample_column next = guess.column(
        guess.column(i + 1).values.empty() && i > 0 ? i - 1 : i + 1);
    const bool may_be_id = (is_id && column.is_whole())
        || (column.cells.size() > 3 && column.may_number(next))
        || (column.may_be_ids() && !next.may_be_ids());
    const auto& x = column.values;
    bool is_index = may_be_id && column.ascends()
        && (others > 1 || column.is_long())
        && (guess.layout.coordinates.empty() || column.counts());
    for (std::size_t k = 2; k < x.size(); ++k)
        is_index = is_index && x[k] - x[k - 1] == x[1] - x[0];
    if (may_be_id || has_axes)
        guess.warn(guess.cited_column(i) + " was read as "
            + (is_index ? "the names of the points" : "a coordinate")
            + ", but may hold something else; --columns chooses the "
              "coordinates");
    return is_index ? point_column::index : point_column::coordinate;
}

} // namespace

void guess_points(table_guess& guess)
{
    table_layout& layout = guess.layout;
    guess.format = file_format::points;
    if (guess.sample.rows.empty())
        return;
    find_point_heading(guess);
    if (guess.options.group)
        layout.group = guess.find_column(*guess.options.group, "--group");
    if (guess.options.strata)
        layout.strata = guess.find_column(*guess.options.strata, "--strata");
    const std::vector< std::size_t > asked = layout.coordinates
        = guess.asked_columns();
    if (guess.count_rows() == 0)
        return;

    point_column best = point_column::coordinate;
    const std::size_t width = guess.row(0).width > sampled_columns
        ? guess.row(0).width
        : (std::max)(layout.width, guess.names.fields.size());
    for (std::size_t i = 0; i < width; ++i)
    {
        const sample_column column = guess.column(i);
        if (i == layout.group || i == layout.strata
            || std::count(asked.begin(), asked.end(), i) > 0
            || (column.values.empty()
                && mentions(
                    column.name, "note notes remark remarks comment comments"))
            || (i < sampled_columns && column.is_blank()))
            continue;
        const point_column kind = i < sampled_columns
            ? kind_of(guess, i)
            : point_column::coordinate;
        if (kind > best)
            layout.labels = i;
        best = (std::max)(best, kind);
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

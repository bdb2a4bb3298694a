// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/table_guess.hpp"

// A capacity file has a column of vertices, and a column of capacities, of
// least loads, or of each. Other columns need a header that tells them apart.
namespace matching_tools
{
namespace
{

using vertex_test = std::function< bool(std::string_view) >;

void find_capacity_columns(table_guess& guess, const vertex_test& is_vertex)
{
    table_layout& layout = guess.layout;
    std::vector< std::size_t > others;
    for (std::size_t i = 0;
         i < (std::max)(layout.width, guess.names.fields.size()); ++i)
        if (!layout.least
            && mentions(guess.names[i], "least min minimum lower"))
            layout.least = i;
        else if (!layout.capacity
            && mentions(guess.names[i],
                "capacity cap most max maximum upper limit quota"))
            layout.capacity = i;
        else if (guess.column(i).filled > 0)
            others.push_back(i);
    if (others.size() > (layout.capacity || layout.least ? 1 : 2)
        && guess.column(others[0]).role == column_role::index
        && guess.column(others[0]).is_whole())
        others.erase(others.begin());

    // A capacity may happen to be a vertex's number, so a later column of
    // numbers holds the vertices only if the capacities are named.
    for (const std::size_t i : others)
        if (const sample_column column = guess.column(i); !layout.labels
            && (i == others[0] || !column.is_whole() || layout.capacity)
            && std::any_of(column.cells.begin(), column.cells.end(), is_vertex))
            layout.labels = i;
    if (!layout.labels && !others.empty())
        layout.labels = others[0];

    const bool is_named = layout.capacity.has_value();
    for (const std::size_t i : others)
    {
        if (is_named || i == layout.labels
            || ((others.size() > 2 || layout.least)
                && guess.column(i).is_text()))
            continue;
        if (layout.capacity)
            guess.fail("the capacity may be in "
                + guess.cited_column(*layout.capacity) + " or in "
                + guess.cited_column(i)
                + "; name its column 'capacity' in a header, and any least "
                  "load 'least'");
        layout.capacity = i;
    }
    if (!layout.labels || (!layout.capacity && !layout.least))
        guess.fail("a row must hold a name and a capacity");
}

} // namespace

table_layout guess_capacity_layout(
    line_reader& lines, const vertex_test& is_vertex)
{
    // A line is no comment if it starts with a vertex's name.
    read_options options;
    for (const std::string_view line : lines.look_ahead().lines)
        if (is_blank_or_comment(line)
            && is_vertex(line.substr(0, line.find_first_of(" \t,;|"))))
            options.comments = false;
    const table_sample sample = sample_table(lines, options);
    table_guess guess { {}, lines, options, sample, {} };
    guess_heading(guess);
    // No vertex heads a column, and pandas heads a series with ",0".
    if (guess.has_names() && is_vertex(guess.names[0]))
        guess.set_heading(guess.first_row - 1);
    else if (!guess.has_names() && guess.count_rows() > 0
        && guess.row(0).fields.size() > 1 && guess.row(0)[0].empty())
        guess.take_names();
    if (guess.count_rows() > 0)
        find_capacity_columns(guess, is_vertex);
    return guess.layout;
}

} // namespace matching_tools

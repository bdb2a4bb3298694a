// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/table_guess.hpp"

#include "text/number.hpp"

namespace matching_tools
{

void table_guess::set_heading(
    std::size_t rows, std::optional< std::size_t > names_row)
{
    first_row = layout.heading_rows = rows;
    names = names_row ? sample.rows[*names_row] : sample_row();
    layout.dialect = sample.dialect;
    layout.first_line = rows == 0 ? 0 : sample.rows[rows - 1].last_line + 1;
    layout.names_line = names.line;
    layout.lacks_corner = false;
    layout.commented_names.clear();
    layout.width = count_rows() == 0 ? 0 : row(0).fields.size();
}

void table_guess::add_corner()
{
    names.fields.insert(names.fields.begin(), "");
    layout.lacks_corner = true;
}

void table_guess::take_commented_names(bool (*accepts)(const name_list&))
{
    const std::string_view text = trimmed(comment);
    if (text.size() < 2 || first_row > 0 || options.header == false)
        return;
    // A spreadsheet may call its first column "#".
    const char mark = sample.dialect.delimiter;
    const preview line { { text.substr(
        text[1] == mark && mark != ' ' ? 0 : 1) } };
    for (const char delimiter : { mark, ' ' })
        for (const auto& found :
            sample_with(line, { delimiter, false, false }).rows)
            if (!has_names() && found.fields.size() == layout.width
                && accepts(found.fields))
                names.fields = layout.commented_names = found.fields;
}

sample_column table_guess::column(std::size_t i, std::size_t from) const
{
    sample_column found = sample.column(i, first_row + from);
    found.name = names[i];
    if (i < (std::max)(names.fields.size(), names.width))
        found.role = role_of(found.name);
    return found;
}

std::string table_guess::cited_column(std::size_t i) const
{
    return names[i].empty() ? "column " + std::to_string(i + 1)
                            : cited(names[i]);
}

std::size_t table_guess::find_column(
    const std::string& asked, const char* option) const
{
    std::uint64_t position = 0;
    if (!parse_digits(asked, position))
        for (std::size_t i = names.fields.size(); i-- > 0;)
            if (lower_case(names[i]) == lower_case(asked)
                && (names[i] == asked || names[position - 1] != asked))
                position = i + 1;
    if (position == 0 || position > max_columns)
        fail(option + (" asks for " + cited(asked))
            + ", and there is no such column");
    return position - 1;
}

std::vector< std::size_t > table_guess::asked_columns() const
{
    std::vector< std::size_t > found;
    for (const std::string& asked : options.columns)
    {
        const std::size_t dash = asked.find('-');
        std::string from = asked.substr(0, dash), to = asked.substr(dash + 1);
        if (!all_digits(from) || !all_digits(to)
            || std::count(names.fields.begin(), names.fields.end(), asked) > 0)
            from = to = asked;
        const std::size_t first = find_column(from, "--columns"),
                          last = find_column(to, "--columns");
        if (first > last)
            fail("--columns asks for " + cited(asked)
                + ", which runs backwards");
        for (std::size_t i = first; i <= last; ++i)
            found.push_back(i);
    }
    return found;
}

std::uint64_t table_guess::line() const
{
    return names.line != 0 ? names.line
        : count_rows() > 0 ? row(0).line
                           : lines.number();
}

void table_guess::doubt_heading()
{
    if (!options.header)
        warn(std::string("this line was read as ")
            + (has_names() ? "a heading" : "data")
            + "; pass --header if it is a heading, or --no-header if not");
}

} // namespace matching_tools

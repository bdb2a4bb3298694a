// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/table_guess.hpp"

#include "guess/words.hpp"
#include "tables/cells.hpp"
#include "text/number.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>

namespace matching_tools
{
namespace
{

std::uint64_t line_of(const table_guess& guess)
{
    const std::uint64_t names_line = guess.result.layout.names_line;
    return names_line != 0       ? names_line
        : guess.count_rows() > 0 ? guess.sample.rows[guess.first_row].line
                                 : guess.lines.number();
}

} // namespace

void table_guess::set_heading(
    std::size_t rows, std::optional< std::size_t > names_row)
{
    table_layout& layout = result.layout;
    first_row = rows;
    names = names_row ? sample.rows[*names_row].fields
                      : std::vector< std::string >();
    layout.dialect = sample.dialect;
    layout.heading_rows = rows;
    layout.first_line = rows == 0 ? 0 : sample.rows[rows - 1].last_line + 1;
    layout.names_line = names_row ? sample.rows[*names_row].line : 0;
    layout.lacks_corner = false;
    layout.commented_names.clear();
    layout.width = count_rows() == 0 ? 0 : sample.rows[rows].fields.size();
}

void table_guess::add_corner()
{
    names.insert(names.begin(), "");
    result.layout.lacks_corner = true;
}

void table_guess::take_commented_names(
    bool (*accepts)(const std::vector< std::string >&))
{
    if (comment.empty() || first_row > 0 || options.header == false)
        return;
    const std::string_view text = trimmed(comment);
    table_dialect by_blanks = sample.dialect;
    by_blanks.delimiter = ' ';
    // A spreadsheet may call its first column "#".
    const bool keeps_mark = text.size() > 1
        && text[1] == sample.dialect.delimiter && text[1] != ' ';
    for (const table_dialect& dialect : { sample.dialect, by_blanks })
    {
        field_splitter splitter(dialect);
        if (splitter.split(text.substr(keeps_mark ? 0 : 1))
            != field_splitter::outcome::done)
            continue;
        const std::vector< std::string > fields(
            splitter.fields().begin(), splitter.fields().end());
        if (fields.size() == result.layout.width && accepts(fields))
        {
            names = result.layout.commented_names = fields;
            return;
        }
    }
}

std::size_t table_guess::find_column(
    const std::string& asked, const char* option) const
{
    auto named = std::find(names.begin(), names.end(), asked);
    if (named == names.end())
        named = std::find_if(names.begin(), names.end(),
            [&](const std::string& name)
            { return lower_case(name) == lower_case(asked); });
    std::uint64_t position = 0;
    if (!parse_digits(asked, position) && named != names.end())
        position = std::uint64_t(named - names.begin()) + 1;
    if (position == 0 || position > max_columns)
        fail(option + (" asks for " + cited(asked))
            + ", and there is no such column");
    return position - 1;
}

sample_column table_guess::column(std::size_t i, std::size_t from) const
{
    sample_column found(sample, first_row + from, i);
    found.name = name(i);
    found.role = role(i);
    return found;
}

std::string table_guess::cited_column(std::size_t i) const
{
    return name(i).empty() ? "column " + std::to_string(i + 1)
                           : cited(names[i]);
}

void table_guess::warn(const std::string& cause)
{
    result.warnings.push_back(lines.message(line_of(*this), cause));
}

void table_guess::doubt_column(const std::string& cause)
{
    warn(cause);
    ++unexplained;
}

void table_guess::fail(const std::string& cause) const
{
    lines.fail(line_of(*this), cause);
}

} // namespace matching_tools

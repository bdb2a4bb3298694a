// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/sample.hpp"

#include "guess/words.hpp"
#include "tables/cells.hpp"
#include "tables/table_rows.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <map>
#include <optional>
#include <tuple>
#include <utility>

namespace matching_tools
{
namespace
{

table_sample cut(const preview& ahead, table_dialect dialect)
{
    using outcome = field_splitter::outcome;
    constexpr std::size_t enough_rows = 200, longest_quote = 20;
    table_sample sample { dialect, {}, false };
    field_splitter splitter(dialect);
    std::size_t i = 0;
    for (; i < ahead.lines.size() && sample.rows.size() < enough_rows; ++i)
    {
        const std::string_view line = ahead.lines[i];
        if (dialect.has_comments && is_blank_or_comment(line))
            continue;
        sample_row row { ahead.first_number + i, 0, {}, 0,
            starts_with(line, "\""),
            starts_with(line, "\"") && line.rfind('"') == line.find('"', 1) };
        outcome result = splitter.split(line);
        std::string joined(result == outcome::open_quote ? line : "");
        std::size_t last = i;
        while (result == outcome::open_quote && last - i < longest_quote
            && joined.size() <= max_name_bytes && ++last < ahead.lines.size())
            result
                = splitter.split(joined.append("\n").append(ahead.lines[last]));
        if (result == outcome::too_wide)
            row.width = max_columns + 1;
        if (result == outcome::done)
        {
            i = last;
            const auto& fields = splitter.fields();
            if (fields.empty())
                continue;
            for (std::size_t j = 0; j < fields.size() && j < sampled_columns;
                 ++j)
                row.fields.emplace_back(fields[j].substr(0, max_name_bytes));
            row.width = splitter.width();
        }
        row.last_line = ahead.first_number + i;
        sample.rows.push_back(std::move(row));
    }
    sample.is_whole = ahead.is_whole && i == ahead.lines.size();
    return sample;
}

// Whether lines end in a dictionary or many hold a tuple, as networkx's do.
bool has_brackets(const preview& ahead)
{
    std::size_t rows = 0, bracketed = 0;
    for (const std::string_view line : ahead.lines)
    {
        const std::size_t open = line.find('(');
        const bool has_tuple = open != line.npos
            && line.find_first_of("0123456789'-", open) == open + 1
            && line.find(',', open) < line.find(')', open);
        rows += is_blank_or_comment(line) ? 0 : 1;
        bracketed += has_tuple ? 1 : 0;
        if (ends_with(trimmed(line), "}") && line.find("{'") != line.npos)
            return true;
    }
    return 3 * bracketed > rows;
}

// "1 2" is no name, but two columns that a wrong delimiter left together.
bool may_be_name(std::string_view field)
{
    constexpr std::string_view gaps = " \t;";
    const std::size_t gap = field.find_first_of(gaps);
    if (gap == field.npos)
        return !field.empty();
    const std::string_view rest = trimmed(field.substr(gap + 1));
    return !looks_numeric(field.substr(0, gap))
        || !looks_numeric(rest.substr(0, rest.find_first_of(gaps)));
}

bool looks_like_data(const std::vector< std::string >& f)
{
    const auto is_value = [](const std::string& field)
    { return looks_numeric(field) || is_dictionary(field); };
    if (f.size() > 2
        && std::all_of(f.begin() + 1, f.end(),
            [&](const std::string& x) { return is_missing(x) || is_value(x); })
        && (f[0].empty() || may_be_name(f[0])))
        return true;
    return may_be_name(f[0]) && may_be_name(f[1])
        && (f.size() == 2 || is_value(f[2]) || is_value(f.back())
            || all_digits(f[0]));
}

// How well a delimiter suits the sample. Earlier members matter more.
struct suitability
{
    std::size_t edges = 0; // rows of one width that look like data
    bool is_weighted = false;
    std::size_t cut_rows = 0; // rows of one width above 1
    bool has_header = false;

    bool operator<(const suitability& other) const
    {
        return std::tie(edges, is_weighted, cut_rows)
            < std::tie(other.edges, other.is_weighted, other.cut_rows);
    }
};

suitability suitability_of(const table_sample& sample, bool has_named_columns)
{
    suitability result;
    std::map< std::size_t, std::size_t > edges_by_width, rows_by_width;
    for (const sample_row& row : sample.rows)
    {
        const auto& f = row.fields;
        if (f.size() < 2)
            continue;
        result.cut_rows
            = (std::max)(result.cut_rows, ++rows_by_width[row.width]);

        // Under names, the columns may come in any order.
        const bool is_header = !result.has_header && has_known_names(f);
        result.has_header = result.has_header || is_header;
        const bool is_edge
            = result.has_header || has_named_columns || looks_like_data(f);
        if (is_edge && ++edges_by_width[row.width] > result.edges)
        {
            result.edges = edges_by_width[row.width];
            result.is_weighted = f.size() > 2
                && (result.has_header || has_named_columns
                    || may_be_weight(f[2]) || may_be_weight(f.back()));
        }
    }
    return result;
}

// Excel reads and writes a first line such as "sep=;".
std::optional< char > take_separator_line(line_reader& lines)
{
    std::string_view line;
    if (!lines.next(line))
        return std::nullopt;
    if (starts_with(line, "\""))
        line.remove_prefix(1);
    if (line.size() > 4 && lower_case(line.substr(0, 4)) == "sep="
        && line[4] != '"')
    {
        lines.count_skipped();
        return line[4];
    }
    lines.put_back();
    return std::nullopt;
}

table_sample cut_best(const line_reader& lines, const preview& ahead,
    table_dialect dialect, bool has_named_columns)
{
    table_sample best;
    suitability best_fit;
    for (const char delimiter : { '\t', ';', ',', '|' })
    {
        dialect.delimiter = delimiter;
        table_sample sample = cut(ahead, dialect);
        if (!sample.rows.empty() && sample.rows[0].width > max_columns)
            return sample;
        const suitability fit = suitability_of(sample, has_named_columns);
        if (best_fit < fit)
        {
            best = std::move(sample);
            best_fit = fit;
        }
    }

    // Names may hold spaces, so blanks win only when they do better, and not
    // merely by cutting "Ann Lee,Bob,friend" in two.
    dialect.delimiter = ' ';
    table_sample by_blanks = cut(ahead, dialect);
    const suitability fit = suitability_of(by_blanks, has_named_columns);
    const bool is_all_cut = best_fit.cut_rows == best.rows.size();
    if (best_fit.cut_rows == 0
        || (fit.edges > best_fit.edges
            && (fit.is_weighted || !is_all_cut
                || best.dialect.delimiter == '\t')))
        return by_blanks;
    const char delimiter = best.dialect.delimiter;
    if (fit.edges == best_fit.edges && fit.is_weighted && !best_fit.is_weighted
        && !best_fit.has_header
        && !is_one_of(extension_of(lines.name()), { "csv", "tsv" }))
        lines.fail(best.rows.front().line,
            "blanks make this an edge with a weight, and "
                + (delimiter == '\t' ? "a tab" : cited({ &delimiter, 1 }))
                + " makes it two names; pass --delimiter");
    return best;
}

} // namespace

table_sample sample_by_blanks(const preview& ahead) { return cut(ahead, {}); }

table_sample sample_table(line_reader& lines, const read_options& options)
{
    const std::optional< char > stated = take_separator_line(lines);
    const preview ahead = lines.look_ahead();
    const table_dialect dialect { options.delimiter.value_or(
                                      stated.value_or(' ')),
        has_brackets(ahead), options.comments.value_or(true) };
    table_sample sample = options.delimiter || stated
        ? cut(ahead, dialect)
        : cut_best(lines, ahead, dialect, !options.columns.empty());
    for (const sample_row& row : sample.rows)
        if (row.width > max_columns)
            lines.fail(row.line, too_many_columns());
    return sample;
}

} // namespace matching_tools

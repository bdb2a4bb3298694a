// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/sample.hpp"

#include "tables/table_rows.hpp"

#include <map>
#include <tuple>

namespace matching_tools
{
namespace
{

// Whether lines end in a dictionary or many hold a tuple, as networkx's do.
bool has_brackets(const preview& ahead)
{
    std::size_t rows = 0, bracketed = 0;
    for (const std::string_view line : ahead.lines)
    {
        if (ends_with(trimmed(line), "}") && line.find("{'") != line.npos)
            return true;
        const std::size_t open = line.find('(');
        rows += std::size_t(!is_blank_or_comment(line));
        bracketed += std::size_t(open != line.npos
            && line.find_first_of("0123456789'-", open) == open + 1
            && line.find(',', open) < line.find(')', open));
    }
    return 3 * bracketed > rows;
}

// "1 2" is no name, but two columns that a wrong delimiter left together.
bool may_be_name(std::string_view field)
{
    constexpr std::string_view gaps = " \t;";
    const std::size_t gap = field.find_first_of(gaps);
    const std::string_view rest = trimmed(field.substr(gap + 1));
    return gap == field.npos || !looks_numeric(field.substr(0, gap))
        || !looks_numeric(rest.substr(0, rest.find_first_of(gaps)));
}

// How well a delimiter suits the table. Earlier members matter more.
struct delimiter_fit
{
    std::size_t data = 0; // rows of one width that hold names and values
    bool is_weighted = false;
    std::size_t cut = 0; // rows of one width above 1
    bool has_names = false; // under which the columns may come in any order

    auto rank() const { return std::tie(data, is_weighted, cut); }
};

delimiter_fit fit_of(const table_sample& sample, bool has_names)
{
    const auto is_value = [](const std::string& field)
    { return is_cell(field) || is_dictionary(field); };
    delimiter_fit fit;
    std::map< std::size_t, std::size_t > data_by_width, rows_by_width;
    for (const sample_row& row : sample.rows)
    {
        const name_list& f = row.fields;
        if (f.size() < 2)
            continue;
        fit.cut = (std::max)(fit.cut, ++rows_by_width[row.width]);
        fit.has_names = fit.has_names || has_names || has_known_names(f);
        const bool is_weighted = f.size() > 2
            && (fit.has_names || is_value(f[2]) || is_value(f.back()));
        const bool is_data = fit.has_names
            || (may_be_name(f[0]) && may_be_name(f[1])
                && (f.size() == 2 || is_weighted || all_digits(f[0])));
        if (is_data && ++data_by_width[row.width] > fit.data)
        {
            fit.data = data_by_width[row.width];
            fit.is_weighted = is_weighted;
        }
    }
    return fit;
}

char find_delimiter(const line_reader& lines, const preview& ahead,
    table_dialect dialect, bool has_names)
{
    char mark = ' ';
    delimiter_fit best, blanks;
    bool is_all_cut = false;
    for (const char delimiter : { '\t', ';', ',', '|', ' ' })
    {
        dialect.delimiter = delimiter;
        const table_sample sample = sample_with(ahead, dialect);
        if (!sample.rows.empty() && sample.rows[0].width > max_columns)
            return delimiter;
        const delimiter_fit fit = fit_of(sample, has_names);
        if (delimiter == ' ')
            blanks = fit;
        else if (best.rank() < fit.rank())
        {
            best = fit;
            mark = delimiter;
            is_all_cut = fit.cut == sample.rows.size() && mark != '\t';
        }
    }
    // Names may hold spaces, so blanks win only when they do better, and not
    // merely by cutting "Ann Lee,Bob,friend" in two.
    if (mark == ' '
        || (blanks.data > best.data && (blanks.is_weighted || !is_all_cut)))
        return ' ';
    if (blanks.data == best.data && blanks.is_weighted && !best.is_weighted
        && !best.has_names
        && !is_one_of(extension_of(lines.name()), { "csv", "tsv" }))
        lines.fail(ahead.first_number,
            "blanks make this an edge with a weight, and "
                + (mark == '\t' ? "a tab" : cited({ &mark, 1 }))
                + " makes it two names; pass --delimiter");
    return mark;
}

} // namespace

bool sample_row::repeats() const
{
    std::set< std::string_view > seen;
    return std::any_of(fields.begin(), fields.end(),
        [&](const auto& x) { return !x.empty() && !seen.insert(x).second; });
}

table_sample sample_with(const preview& ahead, table_dialect dialect)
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
        const bool is_quoted = starts_with(line, "\"");
        sample_row row { ahead.first_number + i, 0, {}, 0, is_quoted,
            is_quoted && line.rfind('"') == line.find('"', 1) };
        outcome result = splitter.split(line);
        std::string joined(result == outcome::open_quote ? line : "");
        std::size_t last = i;
        while (result == outcome::open_quote && last - i < longest_quote
            && joined.size() <= max_name_bytes && ++last < ahead.lines.size())
            result = splitter.split((joined += '\n') += ahead.lines[last]);
        if (result == outcome::too_wide)
            row.width = max_columns + 1;
        if (result == outcome::done)
        {
            i = last;
            if (splitter.fields().empty())
                continue;
            for (const std::string_view field : splitter.fields())
                if (row.fields.size() < sampled_columns)
                    row.fields.emplace_back(field.substr(0, max_name_bytes));
            row.width = splitter.width();
        }
        row.last_line = ahead.first_number + i;
        sample.rows.push_back(std::move(row));
    }
    sample.is_whole = ahead.is_whole && i == ahead.lines.size();
    return sample;
}

table_sample sample_table(line_reader& lines, const read_options& options)
{
    // Excel reads and writes a first line such as "sep=;".
    std::optional< char > mark = options.delimiter;
    if (std::string_view line; lines.next(line))
    {
        line.remove_prefix(starts_with(line, "\"") ? 1 : 0);
        if (line.size() > 4 && lower_case(line.substr(0, 4)) == "sep="
            && line[4] != '"')
        {
            lines.count_skipped();
            mark = mark.value_or(line[4]);
        }
        else
            lines.put_back();
    }
    const preview ahead = lines.look_ahead();
    table_dialect dialect { ' ', has_brackets(ahead),
        options.comments != false };
    dialect.delimiter = mark
        ? *mark
        : find_delimiter(lines, ahead, dialect, !options.columns.empty());
    table_sample sample = sample_with(ahead, dialect);
    for (const sample_row& row : sample.rows)
        if (row.width > max_columns)
            lines.fail(row.line, too_many_columns());
    return sample;
}

} // namespace matching_tools

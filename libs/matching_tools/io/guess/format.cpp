// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"
#include "guess/table_guess.hpp"
#include "guess/words.hpp"
#include "tables/table_rows.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <utility>

namespace matching_tools
{
namespace
{

struct opening
{
    std::vector< comment_line > comments;
    bool is_konect = false, is_bipartite = false;
    bool is_networkx = false; // its adjacency lists tell when they were written
};

// Leaves the reader before the first line that says anything.
opening skip_opening_comments(line_reader& lines, const read_options& options)
{
    constexpr std::size_t enough_comments = 20;
    opening found;
    bool is_empty = true;
    for (std::string_view line; lines.next(line);)
    {
        is_empty = is_empty && trimmed(line).empty();
        if (lines.number() <= options.skip_lines)
        {
            lines.count_skipped();
            continue;
        }
        if (trimmed(line).empty())
            continue;
        if (!is_blank_or_comment(line) || is_matrix_market_banner(line, {})
            || options.comments == false)
        {
            lines.put_back();
            break;
        }
        lines.count_skipped();
        if (found.comments.size() == enough_comments)
            found.comments.erase(found.comments.begin());
        found.comments.push_back(
            { lines.number(), std::string(line.substr(0, max_name_bytes)) });

        const std::string_view text = trimmed(trimmed(line).substr(1));
        const std::string_view kind = text.substr(0, text.find_first_of(" \t"));
        if (line[0] == '%' && is_one_of(kind, { "bip", "sym", "asym" }))
        {
            found.is_konect = true;
            found.is_bipartite = kind == "bip";
        }
        found.is_networkx = found.is_networkx
            || (lines.number() == 2 && starts_with(line, "# GMT "));
    }
    if (is_empty)
        lines.fail(1, "the file is empty");
    return found;
}

std::optional< file_format > format_by_mark(const preview& ahead)
{
    const auto end = ahead.lines.end();
    for (auto line = ahead.lines.begin(); line != end; ++line)
    {
        if (const auto format = format_with_mark(
                trimmed(*line), line + 1 == end ? "" : trimmed(line[1])))
            return format;
        if (!may_be_title(*line))
            break;
    }
    return std::nullopt;
}

bool describes_a_table(const read_options& options)
{
    return options.delimiter || options.decimal_mark || options.header
        || !options.columns.empty() || options.numeric_ids || options.group
        || options.strata;
}

// Nothing stands for a table whose shape will tell.
std::optional< file_format > format_by_evidence(
    line_reader& lines, const opening& top, const read_options& options)
{
    const preview ahead = lines.look_ahead();
    const std::string extension = extension_of(lines.name());
    if (const auto format = format_by_mark(ahead))
        return format;
    refuse_foreign_text(lines, ahead, extension);
    if (options.group || options.strata)
        return file_format::points;
    if (const auto format = format_with_extension(extension))
        return format;
    if (options.row_labels || options.one_group)
        return file_format::matrix;
    if (top.is_networkx)
        return file_format::adjacency_list;
    if (top.is_konect || options.numeric_ids || options.weight
        || !options.columns.empty())
        return file_format::edge_list;
    if (describes_a_table(options) || is_one_of(extension, { "csv", "tsv" }))
        return std::nullopt;

    const metis_likeness likeness = compare_with_metis(lines, ahead);
    if (likeness == metis_likeness::like_both)
        lines.fail(ahead.first_number,
            "this reads both as a METIS header and as an edge; pass --format "
            "metis or --format edge-list");
    if (likeness == metis_likeness::like
        && !lists_its_own_vertices(sample_by_blanks(ahead)))
        return file_format::metis;
    return std::nullopt;
}

void guess_table(table_guess& guess, std::optional< file_format > stated)
{
    const auto may_be
        = [&](file_format format) { return stated.value_or(format) == format; };
    guess.set_heading(0, std::nullopt);
    guess.take_commented_names(names_both_ends);
    if (!stated && !guess.names.empty())
        stated = file_format::edge_list;
    if (may_be(file_format::adjacency_list)
        && guess_adjacency_list(guess, stated.has_value()))
        return;
    if (may_be(file_format::matrix) && guess_matrix(guess, stated.has_value()))
        return;
    guess.result.format = stated.value_or(file_format::edge_list);
    guess.result.layout.labels = std::nullopt;
    if (stated == file_format::points)
        return guess_point_columns(guess);
    guess_edge_heading(guess);
    guess_edge_columns(guess);
}

} // namespace

guessed_reading guess_reading(line_reader& lines, const read_options& options)
{
    opening top = skip_opening_comments(lines, options);
    const auto format = options.format
        ? options.format
        : format_by_evidence(lines, top, options);
    if (format && entry_of(*format).read_table == nullptr)
    {
        guessed_reading result { *format, {}, {} };
        if (describes_a_table(options))
            result.warnings.push_back(printable(lines.name())
                + " is not a table, so the options for tables have no effect");
        return result;
    }

    table_guess guess { lines, options, std::move(top.comments),
        sample_table(lines, options), {}, 0, {} };
    table_layout& layout = guess.result.layout;
    layout.is_bipartite = options.bipartite || top.is_bipartite;
    guess_table(guess, format);

    const auto doubtful
        = std::find_if(guess.comments.begin(), guess.comments.end(),
            [&](const comment_line& comment)
            { return is_shaped_like_a_row(comment.text, layout); });
    if (doubtful != guess.comments.end() && !options.comments
        && !top.is_networkx && guess.names.empty())
        guess.result.warnings.push_back(
            lines.message(doubtful->number, comment_doubt));
    return std::move(guess.result);
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "bytes/decoding.hpp"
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

constexpr std::string_view foreign_extensions
    = "arff cyjs d6 dl g6 gdf gw gxl hb json jsonl lgf lgl lgr psa pua rb rra "
      "rsa rua s6 sif stp tgf tlp vna xgmml";

struct comment_line
{
    std::uint64_t number;
    std::string text;
};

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

// Text in a format that is not read, and that might pass for a table.
bool is_foreign(const preview& ahead, std::string_view extension)
{
    const auto& lines = ahead.lines;
    const std::string first
        = lines.empty() ? "" : lower_case(trimmed(lines[0]).substr(0, 20));
    const auto opens
        = [&](std::string_view mark) { return starts_with(first, mark); };
    const auto marks = { "@nodes", "@arcs", "@edges", "@attributes",
        "@relation", "leda.graph", "dl n", "*node data", "nodedef>", "(tlp ",
        ">>", "33d32945", "{\"", "{ \"", "[{", "[[", "<!", "<?", "<html",
        "<table", "<gxl", "<graph " };
    // TGF parts its numbered vertices from its edges by a lone #, and LGL puts
    // "# vertex" above each list of neighbours.
    const auto heads_a_list = [&](std::string_view line)
    {
        return std::count(lines.begin(), lines.end(),
                   "# " + std::string(line.substr(0, line.find(' '))))
            > 0
            && line.find(' ') == line.rfind(' ');
    };
    return has_word(foreign_extensions, extension)
        || is_one_of(first, { "{", "[" })
        || std::any_of(marks.begin(), marks.end(), opens)
        || (opens("1 ") && lines.size() > 3 && starts_with(lines[1], "2 ")
            && std::count(lines.begin(), lines.end() - 1, "#") == 1)
        || std::count_if(lines.begin(), lines.end(), heads_a_list) > 1;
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
    if (is_foreign(ahead, extension))
        lines.fail(ahead.first_number,
            foreign_format + std::string(", or pass --format"));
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
    if (!describes_a_table(options) && !is_one_of(extension, { "csv", "tsv" })
        && is_shaped_like_metis(lines, ahead))
        return file_format::metis;
    return std::nullopt;
}

// Takes the reading that leaves fewer columns unexplained, and names its rivals
// unless it alone leaves none.
guessed_reading choose_reading(const table_guess& headed)
{
    table_guess edges = headed, matrix = headed;
    const std::optional< matrix_fit > fit = guess_matrix(matrix);
    if (fit && fit->is_proven)
        return std::move(matrix.result);
    try
    {
        guess_edges(edges);
    }
    catch (const input_error&)
    {
        if (!fit || names_both_ends(headed.names))
            throw;
        edges.unexplained = max_columns;
    }
    // Names in full, unlike U and V, are no labels by chance.
    const bool is_named = names_both_ends(edges.names) && edges.unexplained <= 2
        && (matrix.unexplained > 0
            || edges.name(edges.result.layout.u).size() > 1);
    if (!fit
        || (is_named
            && (edges.unexplained == 0
                || matrix.unexplained > edges.unexplained)))
        return std::move(edges.result);
    if (fit->is_points && !is_named)
        headed.fail("this looks like a table of points; pass --format points "
                    "if so, or else --format matrix or --format edge-list");

    const bool is_matrix = !is_named
        && matrix.unexplained < edges.unexplained + (fit->wins_ties ? 1 : 0);
    table_guess& taken = is_matrix ? matrix : edges;
    const bool has_rival = taken.unexplained > 0
        || matrix.unexplained == edges.unexplained
        || (is_matrix && fit->may_be_edges);
    const bool may_be_points = fit->may_be_points
        && (is_matrix || has_rival || names_coordinates(headed.names));
    if (has_rival || may_be_points)
        taken.warn(std::string("this was read as ")
            + (is_matrix ? "a matrix; pass --format matrix"
                         : "an edge list; pass --format edge-list")
            + " if so"
            + (!has_rival ? ""
                    : is_matrix
                    ? ", or --format edge-list if its rows are edges"
                    : ", or --format matrix if its numbers are cells")
            + (may_be_points ? ", or --format points if its rows are points"
                             : ""));
    return std::move(taken.result);
}

guessed_reading guess_table(
    table_guess guess, std::optional< file_format > stated)
{
    const auto may_be
        = [&](file_format format) { return stated.value_or(format) == format; };
    guess.set_heading(0, std::nullopt);
    guess.take_commented_names(names_both_ends);
    if (!stated && !guess.names.empty())
        stated = file_format::edge_list;
    if ((may_be(file_format::matrix) && guess_wrapped_matrix(guess))
        || (may_be(file_format::adjacency_list)
            && guess_adjacency_list(guess, stated.has_value())))
        return std::move(guess.result);
    guess_heading(guess);
    if (!stated)
        return choose_reading(guess);
    if (stated == file_format::matrix)
        guess_matrix(guess);
    else if (stated == file_format::points)
        guess_points(guess);
    else
        guess_edges(guess);
    return std::move(guess.result);
}

} // namespace

guessed_reading guess_reading(line_reader& lines, const read_options& options)
{
    const opening top = skip_opening_comments(lines, options);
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

    const table_sample sample = sample_table(lines, options);
    table_guess guess { lines, options, sample,
        top.comments.empty() ? "" : top.comments.back().text };
    guess.result.layout.is_bipartite = options.bipartite || top.is_bipartite;
    guess.result.layout.is_konect = top.is_konect;
    guessed_reading result = guess_table(std::move(guess), format);

    const table_layout& layout = result.layout;
    const auto doubtful = std::find_if(top.comments.begin(), top.comments.end(),
        [&](const comment_line& comment)
        { return is_shaped_like_a_row(comment.text, layout); });
    if (doubtful != top.comments.end() && !options.comments && !top.is_networkx
        && layout.names_line == 0 && layout.commented_names.empty())
        result.warnings.push_back(
            lines.message(doubtful->number, comment_doubt));
    return result;
}

} // namespace matching_tools

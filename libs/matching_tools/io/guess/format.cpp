// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "bytes/decoding.hpp"
#include "formats/formats.hpp"
#include "guess/table_guess.hpp"
#include "tables/table_rows.hpp"

namespace matching_tools
{
namespace
{

constexpr std::string_view foreign_extensions
    = "arff cyjs d6 dl g6 gdf gw gxl hb json jsonl lgf lgl lgr psa pua rb rra "
      "rsa rua s6 sif stp tgf tlp vna xgmml";

struct opening
{
    std::vector< std::pair< std::uint64_t, std::string > > comments; // by line
    std::string konect_kind;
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
        found.comments.emplace_back(
            lines.number(), line.substr(0, max_name_bytes));

        const std::string_view text = trimmed(trimmed(line).substr(1));
        const std::string_view kind = text.substr(0, text.find_first_of(" \t"));
        if (line[0] == '%' && is_one_of(kind, { "bip", "sym", "asym" }))
            found.konect_kind = kind;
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
    if (!top.konect_kind.empty() || options.numeric_ids || options.weight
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
        return std::move(matrix);
    try
    {
        guess_edges(edges);
    }
    catch (const input_error&)
    {
        if (!fit
            || (names_both_ends(headed.names.fields)
                && headed.names[edges.layout.u].size() > 1))
            throw;
        edges.unexplained = max_columns;
    }
    // Ends that are named in full, unlike U and V, are no labels by chance.
    const bool is_named = names_both_ends(edges.names.fields)
        && (matrix.unexplained > edges.unexplained
            || (edges.names[edges.layout.u].size() > 1
                && edges.unexplained <= 2));
    if (!fit
        || (is_named
            && edges.unexplained
                < (std::max)(matrix.unexplained, std::size_t(1))))
        return std::move(edges);
    if (fit->is_points && !is_named)
        headed.fail("this looks like a table of points; pass --format points "
                    "if so, or else --format matrix or --format edge-list");

    const bool is_matrix = !is_named
        && matrix.unexplained < edges.unexplained + std::size_t(fit->wins_ties);
    table_guess& taken = is_matrix ? matrix : edges;
    const bool has_rival = taken.unexplained > 0
        || matrix.unexplained == edges.unexplained
        || (is_matrix && fit->is_list);
    if (has_rival || (is_matrix && fit->may_be_points))
    {
        taken.warn(std::string("this was read as ")
            + (is_matrix ? "a matrix" : "an edge list")
            + "; pass --format matrix if its numbers are cells"
            + (has_rival ? ", or --format edge-list if its rows are edges" : "")
            + (fit->may_be_points
                    ? ", or --format points if its rows are points"
                    : ""));
        // The kind of table comes before any doubt about its columns.
        std::rotate(taken.warnings.begin(), taken.warnings.end() - 1,
            taken.warnings.end());
        taken.has_rival = has_rival;
    }
    return std::move(taken);
}

guessed_reading guess_table(
    table_guess guess, std::optional< file_format > stated)
{
    const auto may_be
        = [&](file_format format) { return stated.value_or(format) == format; };
    guess.set_heading(0);
    guess.take_commented_names(names_both_ends);
    if (!stated && guess.has_names())
        stated = file_format::edge_list;
    if ((may_be(file_format::matrix) && guess_wrapped_matrix(guess))
        || (may_be(file_format::adjacency_list)
            && guess_adjacency_list(guess, stated.has_value())))
        return std::move(guess);
    guess_heading(guess);
    if (!stated)
        return choose_reading(guess);
    if (stated == file_format::matrix)
        guess_matrix(guess);
    else if (stated == file_format::points)
        guess_points(guess);
    else
        guess_edges(guess);
    return std::move(guess);
}

} // namespace

guessed_reading guess_reading(line_reader& lines, const read_options& options)
{
    const opening top = skip_opening_comments(lines, options);
    const auto format = options.format
        ? options.format
        : format_by_evidence(lines, top, options);
    guessed_reading result;
    if (format && entry_of(*format).read_table == nullptr)
    {
        result.format = *format;
        if (describes_a_table(options))
            result.warnings.push_back(printable(lines.name())
                + " is not a table, so the options for tables have no effect");
        return result;
    }

    table_layout& layout = result.layout;
    layout.is_bipartite = options.bipartite || top.konect_kind == "bip";
    layout.is_konect = !top.konect_kind.empty();
    const table_sample sample = sample_table(lines, options);
    result = guess_table(
        { result, lines, options, sample,
            top.comments.empty() ? "" : top.comments.back().second },
        format);
    if (!options.comments && !top.is_networkx && layout.names_line == 0
        && layout.commented_names.empty())
        for (const auto& [number, text] : top.comments)
            if (is_shaped_like_a_row(text, layout))
            {
                result.warnings.push_back(lines.message(number, comment_doubt));
                break;
            }
    return result;
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graph/declared_graph.hpp"
#include "formats/formats.hpp"
#include "text/plain_row.hpp"
#include "text/word_reader.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace matching_tools
{
namespace
{

struct banner
{
    bool is_dense = false;
    bool is_pattern = false, is_integer = false, is_complex = false;
    bool is_mirrored = false, is_skew = false;
};

std::string banner_word(word_reader& words, const line_reader& lines,
    const std::string& what, std::initializer_list< std::string_view > choices)
{
    std::string word = lower_case(words.word());
    if (is_one_of(word, choices))
        return word;
    std::string cause = "the banner's " + what + " is "
        + (word.empty() ? "missing" : cited(word)) + "; it must be one of:";
    for (const std::string_view choice : choices)
        cause.append(" ").append(choice);
    lines.fail(cause);
}

// Without a banner, the width of the first entry tells whether it has a value.
banner implied_banner(line_reader& lines, const read_options& options)
{
    if (!options.format)
        lines.fail("the %%MatrixMarket banner is missing; pass --format "
                   "matrix-market if this line states the size, or --format "
                   "edge-list if it is an edge");
    lines.put_back();
    const preview ahead = lines.look_ahead();
    banner b;
    if (ahead.lines.size() > 1)
        b.is_pattern = count_words({ ahead.lines[1], lines }) == 2;
    return b;
}

banner read_banner(
    line_reader& lines, const read_options& options, std::uint64_t& titles)
{
    std::string_view line;
    for (;;)
    {
        if (!lines.next(line))
            lines.fail("the %%MatrixMarket banner is missing");
        if (!may_be_title(line))
            return implied_banner(lines, options);
        if (is_matrix_market_banner(line, {}))
            break;
        titles += std::uint64_t(!is_blank_or_comment(line));
        lines.count_skipped(trimmed(line).empty() ? 0 : 1);
    }

    word_reader words(line.substr(line.find_first_not_of("% \t")), lines);
    words.word();
    banner_word(words, lines, "object", { "matrix" });
    const std::string layout
        = banner_word(words, lines, "format", { "coordinate", "array" });
    const std::string field = banner_word(words, lines, "field",
        { "real", "double", "integer", "unsigned-integer", "complex",
            "pattern" });
    const std::string symmetry = banner_word(words, lines, "symmetry",
        { "general", "symmetric", "skew-symmetric", "hermitian" });

    banner b;
    b.is_dense = layout == "array";
    b.is_pattern = field == "pattern";
    b.is_integer = ends_with(field, "integer");
    b.is_complex = field == "complex";
    b.is_mirrored = symmetry != "general";
    b.is_skew = symmetry == "skew-symmetric";
    if (b.is_dense && b.is_pattern)
        lines.fail("an array cannot be a pattern");
    return b;
}

struct matrix_size
{
    std::uint64_t rows = 0, columns = 0;
    std::optional< std::uint64_t > entries;
    std::uint64_t line = 0;
};

// If the text is three whole numbers.
std::optional< matrix_size > as_size(
    std::string_view text, const line_reader& lines)
{
    word_reader words(text, lines);
    matrix_size size { 0, 0, 0, lines.number() };
    for (std::uint64_t* const part :
        { &size.rows, &size.columns, &*size.entries })
        if (!parse_digits(words.word(), *part) || *part > max_entries)
            return std::nullopt;
    if (!words.at_end() || size.rows > max_vertices
        || size.columns > max_vertices)
        return std::nullopt;
    return size;
}

// Whether the lines ahead, from the `first` on, can be entries of that size.
bool fits_entries(const matrix_size& size, const preview& ahead,
    std::size_t first, const line_reader& lines)
{
    std::uint64_t count = 0;
    for (std::size_t i = first; i < ahead.lines.size(); ++i)
    {
        word_reader words(ahead.lines[i], lines);
        std::uint64_t row = 0, column = 0;
        count += words.at_end() ? 0 : 1;
        if (parse_digits(words.word(), row)
            && parse_digits(words.word(), column)
            && (row > size.rows || column > size.columns))
            return false;
    }
    return ahead.is_whole ? count == size.entries : count <= size.entries;
}

// Network Repository's files have the line of sizes as a comment, or lack it.
matrix_size read_size(line_reader& lines, const banner& b)
{
    std::optional< matrix_size > commented;
    std::string_view line;
    for (;; lines.count_skipped(trimmed(line).empty() ? 0 : 1))
    {
        if (!lines.next(line))
            lines.fail(
                "the file ends before the line of sizes: it is truncated");
        if (!is_blank_or_comment(line))
            break;
        const std::size_t start
            = (std::min)(line.find_first_not_of("% \t"), line.size());
        if (const auto size = as_size(line.substr(start), lines))
            commented = size;
    }
    if (!b.is_dense)
    {
        const auto stated = as_size(line, lines);
        word_reader words(line, lines);
        words.word();
        words.word();
        const bool is_entry = b.is_pattern
            ? words.at_end()
            : words.word().find_first_of(".eE-") != line.npos;
        lines.put_back();
        const preview ahead = lines.look_ahead();
        if (commented
            && (is_entry || !stated || !fits_entries(*stated, ahead, 1, lines))
            && (is_entry || fits_entries(*commented, ahead, 0, lines)))
            return *commented;
        if (is_entry && ahead.lines.size() > 1)
            return { max_vertices / 2, max_vertices / 2, std::nullopt,
                ahead.first_number };
        lines.next(line);
    }

    word_reader words(line, lines);
    matrix_size size;
    size.line = lines.number();
    size.rows = words.count(max_vertices, "number of rows (vertices)");
    size.columns = words.count(max_vertices, "number of columns (vertices)");
    size.entries = !b.is_dense ? words.count(max_entries, "number of entries")
        : b.is_mirrored
        ? size.rows * (b.is_skew ? size.rows - 1 : size.rows + 1) / 2
        : size.rows * size.columns;
    words.expect_end("the sizes");
    return size;
}

number read_value(word_reader& words, const line_reader& lines, const banner& b)
{
    if (b.is_pattern)
        return {};
    number value = words.weight(!b.is_integer);
    if (b.is_complex)
    {
        value.real
            = std::hypot(value.magnitude(), words.weight(true).magnitude());
        value.is_integer = value.is_negative = false;
    }
    else if (b.is_integer && !value.is_integer
        && std::trunc(value.real) < value.real)
        lines.fail("the weight has a fraction, but the banner says integer");
    return value;
}

BOOST_FORCEINLINE void add_with_mirror(declared_graph& graph, std::uint32_t i,
    std::uint32_t j, number value, const banner& b)
{
    const bool negates = b.is_skew && !b.is_complex;
    if (i != j && (negates || (b.is_mirrored && graph.is_bipartite())))
    {
        number mirror = value;
        mirror.is_negative = value.is_negative != negates;
        graph.add(j, i, mirror);
    }
    graph.add(i, j, value);
}

} // namespace

bool is_matrix_market_banner(std::string_view line, std::string_view)
{
    // Some collections write one percent sign. A comment that only mentions
    // the format is told from theirs by the word that follows.
    const std::size_t start = line.find_first_not_of("% \t");
    if (start == line.npos || !starts_with(trimmed(line), "%"))
        return false;
    const std::string text = lower_case(line.substr(start, 40));
    constexpr std::string_view mark = "matrixmarket";
    return starts_with(text, mark)
        && (ends_with(line.substr(0, start), "%%")
            || starts_with(
                trimmed(std::string_view(text).substr(mark.size())), "matrix"));
}

input_file read_matrix_market(line_reader& lines, const read_options& options)
{
    std::uint64_t titles = 0;
    const banner b = read_banner(lines, options, titles);
    const matrix_size size = read_size(lines, b);
    const std::uint64_t rows = size.rows, columns = size.columns,
                        declared = size.entries.value_or(max_entries);
    if (b.is_mirrored && rows != columns)
        lines.fail(
            "the banner declares a symmetry, but the matrix is not square");
    declared_graph graph(lines, options, rows, columns, size.line);

    // An array runs down each column, over the lower triangle if mirrored.
    const auto top_of = [&](std::uint32_t column)
    { return b.is_mirrored ? column + std::uint32_t(b.is_skew) : 0; };
    std::uint32_t i = top_of(0), j = 0;
    std::uint64_t found = 0;
    const row_shape shape { b.is_pattern ? row_shape::no_weight
            : b.is_integer               ? row_shape::digits
                                         : row_shape::any_number,
        ' ', 0, 1, b.is_dense || b.is_complex ? 0 : rows, columns };
    for (;;)
    {
        for (plain_row row;
             found < declared && take_plain_row(lines, shape, row); ++found)
            add_with_mirror(graph, std::uint32_t(row.u - 1),
                std::uint32_t(row.v - 1), row.weight, b);
        std::string_view line;
        if (!lines.next_data(line) || ++found > declared)
            break;
        word_reader words(line, lines);
        if (!b.is_dense)
        {
            i = words.index(rows, "row");
            j = words.index(columns, "column");
        }
        add_with_mirror(graph, i, j, read_value(words, lines, b), b);
        words.expect_end(b.is_pattern ? "the column, as the banner says pattern"
                                      : "the weight");
        if (b.is_dense && ++i == rows)
            i = top_of(++j);
    }
    if (size.entries)
        graph.check_count(declared, found, "entries");

    input_file file
        = graph.finish(b.is_mirrored && !b.is_skew ? mirror_images::two_edges
                                                   : mirror_images::one_edge);
    if (graph.is_bipartite() || (b.is_mirrored && !b.is_skew)
            ? file.report.merged > 0
            : graph.facts().has_repeats)
        lines.warn(file.report,
            "an entry is repeated, and each was read as an edge of its own, "
            "where scipy would add them; write the sum once if that is meant");
    if (b.is_skew && !graph.is_bipartite())
    {
        // The file's counts leave out the entries that it only implies.
        file.report.merged = found - file.report.loops - file.report.edges;
        file.report.negative_entries = 0;
    }
    if (!size.entries)
    {
        file.report.vertices = count_vertices(file);
        file.report.warnings.push_back(lines.message(size.line,
            std::string("the line of sizes is missing, so a truncated file "
                        "would not show")
                + (b.is_mirrored || options.bipartite
                        ? ""
                        : "; pass --bipartite if the matrix is not square")));
    }
    file.report.heading_lines = titles;
    return file;
}

} // namespace matching_tools

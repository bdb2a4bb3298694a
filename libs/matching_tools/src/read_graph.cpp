// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <matching_tools/read_graph.hpp>

#include "decoding.hpp"
#include "formats.hpp"
#include "line_reader.hpp"
#include "text.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>
#include <utility>

namespace matching_tools
{
namespace
{

// Leaves the reader before the first line that says anything. Returns the
// number of a line on which KONECT marks the graph as bipartite, or 0.
std::uint64_t skip_opening_comments(
    line_reader& lines, std::uint64_t skip_lines)
{
    std::uint64_t bipartite_mark = 0;
    bool is_empty = true;
    for (std::string_view line; lines.next(line);)
    {
        is_empty = is_empty && trimmed(line).empty();
        if (lines.number() <= skip_lines)
            continue;
        if (!is_blank_or_comment(line) || is_matrix_market_banner(line))
        {
            lines.put_back();
            break;
        }
        if (starts_with(line, "% bip "))
            bipartite_mark = lines.number();
    }
    if (is_empty)
        lines.fail(1, "the file is empty");
    return bipartite_mark;
}

std::optional< file_format > format_by_mark(const preview& ahead)
{
    for (const std::string_view line : ahead.lines)
    {
        if (is_matrix_market_banner(line))
            return file_format::matrix_market;
        if (is_dimacs_problem_line(line))
            return file_format::dimacs;
        if (!may_be_title(line))
            break;
    }
    return std::nullopt;
}

std::optional< file_format > format_by_extension(const std::string& name)
{
    const std::string extension = extension_of(name);
    if (is_one_of(extension, { "mtx", "mm" }))
        return file_format::matrix_market;
    if (is_one_of(extension, { "graph", "mgraph", "metis", "chaco" }))
        return file_format::metis;
    if (is_one_of(extension, { "gr", "dimacs", "col", "clq" }))
        return file_format::dimacs;
    if (is_one_of(extension,
            { "csv", "tsv", "edges", "edgelist", "el", "wel", "konect" }))
        return file_format::edge_list;
    return std::nullopt;
}

bool describes_a_table(const read_options& options)
{
    return options.delimiter || options.decimal_mark || options.header
        || !options.columns.empty() || options.numeric_ids;
}

file_format detect_format(line_reader& lines, const read_options& options)
{
    const preview ahead = lines.look_ahead();
    if (const auto format = format_by_mark(ahead))
        return *format;
    if (const auto format = format_by_extension(lines.name()))
        return *format;
    if (describes_a_table(options))
        return file_format::edge_list;

    const metis_likeness likeness = compare_with_metis(lines, ahead);
    if (likeness == metis_likeness::like_both)
        lines.fail(ahead.first_number,
            "this reads both as a METIS header and as an edge; pass --format "
            "metis or --format edge-list");
    return likeness == metis_likeness::like ? file_format::metis
                                            : file_format::edge_list;
}

graph_file read_as(
    file_format format, line_reader& lines, const read_options& options)
{
    if (format == file_format::matrix_market)
        return read_matrix_market(lines, options);
    if (format == file_format::dimacs)
        return read_dimacs(lines, options);
    if (format == file_format::edge_list)
        return read_edge_table(lines, options);
    try
    {
        return read_metis(lines, options);
    }
    catch (const input_error& error)
    {
        if (options.format)
            throw;
        throw input_error(error.what()
            + std::string(" (read as METIS; --format names another format)"));
    }
}

} // namespace

graph_file read_graph(
    byte_source source, const std::string& name, const read_options& options)
{
    line_reader lines(std::move(source), name);
    const std::uint64_t bipartite_mark
        = skip_opening_comments(lines, options.skip_lines);
    const file_format format
        = options.format ? *options.format : detect_format(lines, options);

    graph_file file = read_as(format, lines, options);
    file.report.format = format;
    if (bipartite_mark != 0 && !file.report.bipartite)
        file.report.warnings.push_back(lines.message(bipartite_mark,
            "this comment calls the graph bipartite; if its two sides are "
            "numbered apart, pass --bipartite"));
    if (format != file_format::edge_list && describes_a_table(options))
        file.report.warnings.push_back(printable(name)
            + " is not an edge list, so the options for edge lists have no "
              "effect");
    return file;
}

graph_file read_graph(const std::string& path, const read_options& options)
{
    const bool is_stdin = path == "-";
    const auto close
        = [](std::FILE* file) { static_cast< void >(std::fclose(file)); };
    const std::unique_ptr< std::FILE, decltype(close) > opened(
        is_stdin ? nullptr : std::fopen(path.c_str(), "rb"), close);
    std::FILE* const file = is_stdin ? stdin : opened.get();
    if (file == nullptr)
        throw input_error(
            printable(path) + ": cannot open: " + std::strerror(errno));

    std::error_code no_size;
    const std::uintmax_t total
        = std::filesystem::file_size(is_stdin ? "/dev/stdin" : path, no_size);
    std::uintmax_t done = 0;
    const auto source = [&](char* buffer, std::size_t size)
    {
        const std::size_t got = std::fread(buffer, 1, size, file);
        if (std::ferror(file) != 0)
            throw source_error(
                std::string("cannot read: ") + std::strerror(errno));
        done += got;
        if (options.progress && !no_size && total > 0)
            options.progress(double(done) / double(total));
        return got;
    };
    return read_graph(source, is_stdin ? "standard input" : path, options);
}

} // namespace matching_tools

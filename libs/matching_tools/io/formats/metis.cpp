// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"
#include "formats/metis_rows.hpp"
#include "graph/declared_graph.hpp"

#include <algorithm>
#include <string>

namespace matching_tools
{

metis_header parse_metis_header(word_reader words, const line_reader& lines)
{
    metis_header header;
    header.vertices = words.count(max_vertices, "number of vertices");
    header.edges = words.count(max_entries / 2, "number of edges");
    if (words.at_end())
        return header;

    // METIS reads the format as an integer, so any zeros may lead it.
    std::string_view flags = words.word();
    while (flags.size() > 3 && flags[0] == '0')
        flags.remove_prefix(1);
    if (flags.size() > 3 || flags.find_first_not_of("01") != flags.npos)
        lines.fail("the METIS format " + cited(flags)
            + " is not up to three digits of 0 or 1");
    const auto flag = [&](std::size_t from_right)
    {
        return from_right < flags.size()
            && flags[flags.size() - 1 - from_right] == '1';
    };
    const std::uint64_t weights = words.at_end()
        ? 0
        : words.count(max_line_bytes, "number of vertex weights");
    words.expect_end("the METIS header");
    if (weights > 1 && !flag(1))
        lines.fail("the header counts vertex weights, but its format has none");

    header.has_edge_weights = flag(0);
    header.vertex_values = std::uint64_t(flag(2))
        + (flag(1) ? (std::max)(weights, std::uint64_t(1)) : 0);
    return header;
}

input_file read_metis(line_reader& lines, const read_options& options)
{
    std::string_view line;
    std::uint64_t titles = 0;
    for (;; ++titles)
    {
        if (!lines.next_data(line))
            lines.fail(
                "the METIS header, 'vertices edges [format]', is missing");
        if (!may_be_title(line))
            break;
    }
    const metis_header header = parse_metis_header({ line, lines }, lines);
    const std::uint64_t header_line = lines.number();
    declared_graph graph(
        lines, options, header.vertices, header.vertices, header_line);

    std::uint64_t rows = 0, arcs = 0, loops = 0;
    while (lines.next(line))
    {
        if (rows == header.vertices ? is_blank_or_comment(line)
                                    : is_metis_comment(line))
        {
            lines.count_skipped(is_metis_comment(line) ? 1 : 0);
            continue;
        }
        const auto u = std::uint32_t(rows);
        if (++rows > header.vertices)
            break;
        for_each_neighbour({ line, lines }, header,
            [&](std::uint32_t v, const number& weight)
            {
                graph.add(u, v, weight);
                ++arcs;
                loops += std::uint64_t(u == v);
            });
    }
    graph.check_count(header.vertices, rows, "vertex lines (blank ones count)");

    // Writers disagree on whether a loop is half an edge, a whole one or none.
    const std::uint64_t twice = 2 * header.edges;
    if (twice != arcs && twice != arcs + loops && twice != arcs - loops)
        lines.fail(header_line,
            "the header declares " + counted(header.edges, "edge", "edges")
                + ", each to be listed at both ends, but the file lists "
                + counted(arcs, "neighbour", "neighbours"));

    input_file file = graph.finish(mirror_images::one_edge);
    file.report.heading_lines = titles;
    lines.count_skipped(titles);
    if (!graph.is_bipartite() && !graph.facts().is_mirrored)
        file.report.warnings.push_back(lines.message(header_line,
            "the two directions of an edge disagree, or one is missing, so "
            "both "
            "listings were kept; if the header lacks the flag for weights, or "
            "this is no METIS file, see --format"));
    if (!graph.is_bipartite()) // an edge's second listing is no duplicate
        file.report.merged -= (std::min)(file.report.merged, file.report.edges);
    return file;
}

} // namespace matching_tools

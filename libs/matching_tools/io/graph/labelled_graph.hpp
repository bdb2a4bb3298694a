// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_LABELLED_GRAPH_HPP
#define MATCHING_TOOLS_LABELLED_GRAPH_HPP

#include "graph/attributed_edges.hpp"
#include "graph/name_table.hpp"
#include "text/line_reader.hpp"

#include <matching_tools/read_input.hpp>

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>

namespace matching_tools
{

using vertex_namer = std::function< std::string(std::uint32_t) >;

// Vertices' labels, made distinct: one that is shared gets the vertex's id.
class vertex_labels
{
public:
    // A "label" beats a "name". Other attributes are ignored.
    void offer(std::uint32_t vertex, std::string_view attribute,
        std::string_view value);

    // `id_of` names those without a label. Labels are kept apart from the ids
    // of the first `count` vertices too.
    vertex_namer finish(
        vertex_namer id_of, std::uint32_t count, read_report& report);

private:
    std::unordered_map< std::uint32_t, std::string > m_labels;
};

// A graph whose vertices have ids and maybe labels, and whose edges have
// attributes: GraphML, GEXF, GML and DOT.
class labelled_graph
{
public:
    labelled_graph(const line_reader& lines, const read_options& options)
    : m_lines(lines),
      m_is_bipartite(options.bipartite),
      m_entries(lines, options.absolute),
      m_edges(lines, options, m_entries)
    {
    }

    // Adds it if it is new.
    std::uint32_t vertex(std::string_view id);

    vertex_labels& labels() { return m_labels; }
    attributed_edges& edges() { return m_edges; }

    // With the attributes offered. An arc and its mirror image are one edge.
    void add_edge(std::uint32_t u, std::uint32_t v, bool is_arc)
    {
        const edge_collector::entry& added = m_edges.add(u, v);
        m_has_arcs = m_has_arcs || is_arc;
        if (!is_arc)
            m_entries.mark_undirected(added);
    }
    // For a format that may say so after its edges, which it added as arcs.
    void forget_directions() { m_has_arcs = false; }

    // `has_default_weight` as for attributed_edges.
    input_file finish(bool has_default_weight);

private:
    const line_reader& m_lines;
    bool m_is_bipartite, m_has_arcs = false;
    std::shared_ptr< name_table > m_ids = std::make_shared< name_table >(0);
    vertex_labels m_labels;
    edge_collector m_entries;
    attributed_edges m_edges;
};

} // namespace matching_tools

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_DECLARED_GRAPH_HPP
#define MATCHING_TOOLS_DECLARED_GRAPH_HPP

#include "graph/edge_collector.hpp"
#include "text/line_reader.hpp"

#include <matching_tools/read_input.hpp>

#include <cstdint>
#include <functional>
#include <string>

namespace matching_tools
{

// A graph whose header declares its size, seen as a matrix counted from 1. In
// a bipartite one the columns are vertices of their own, after the rows.
class declared_graph
{
public:
    declared_graph(const line_reader& lines, const read_options& options,
        std::uint64_t rows, std::uint64_t columns, std::uint64_t header_line);

    bool is_bipartite() const { return m_bipartite; }

    void mark_undirected(const edge_collector::entry& last)
    {
        m_entries.mark_undirected(last);
    }
    BOOST_FORCEINLINE edge_collector::entry& add(
        std::uint32_t row, std::uint32_t column, const number& weight)
    {
        return m_entries.add(row, m_first_column + column, weight);
    }

    // Fails unless the header's count of `things` is the one found.
    void check_count(
        std::uint64_t declared, std::uint64_t found, const char* things) const;

    // A vertex's name is its row or column from 1, unless `name_of` gives one
    // for its number, in which the columns follow the rows.
    input_file finish(mirror_images mirrors,
        std::function< std::string(std::uint32_t) > name_of = {});

    // After finish(), if mirror images were one edge.
    const mirror_facts& facts() const { return m_facts; }

private:
    const line_reader& m_lines;
    edge_collector m_entries;
    std::uint64_t m_header_line;
    bool m_bipartite;
    std::uint32_t m_first_column;
    std::uint64_t m_vertices;
    mirror_facts m_facts;
};

} // namespace matching_tools

#endif

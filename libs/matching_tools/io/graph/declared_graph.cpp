// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graph/declared_graph.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

namespace matching_tools
{
namespace
{

// Returns the old number of each vertex that is left.
std::vector< std::uint32_t > drop_isolated_vertices(edge_collector& entries)
{
    std::vector< std::uint32_t > used;
    entries.for_each(
        [&](const edge_collector::entry& e) {
            used.insert(used.end(), { e.u, e.v });
        });
    std::sort(used.begin(), used.end());
    used.erase(std::unique(used.begin(), used.end()), used.end());

    const auto rank = [&](std::uint32_t v)
    {
        return std::uint32_t(
            std::lower_bound(used.begin(), used.end(), v) - used.begin());
    };
    entries.for_each(
        [&](edge_collector::entry& e) {
            e = { rank(e.u), rank(e.v), e.weight };
        });
    return used;
}

} // namespace

declared_graph::declared_graph(const line_reader& lines,
    const read_options& options, std::uint64_t rows, std::uint64_t columns,
    std::uint64_t header_line)
: m_lines(lines),
  m_entries(lines, options.absolute),
  m_header_line(header_line),
  m_bipartite(options.bipartite || rows != columns),
  m_first_column(m_bipartite ? std::uint32_t(rows) : 0),
  m_vertices(m_bipartite ? rows + columns : rows)
{
    if (m_vertices > max_vertices)
        lines.fail("rows and columns make " + std::to_string(m_vertices)
            + " vertices, above the limit of " + std::to_string(max_vertices));
}

void declared_graph::check_count(
    std::uint64_t declared, std::uint64_t found, const char* things) const
{
    if (found == declared)
        return;
    const std::string claim = std::to_string(declared) + ' ' + things
        + " that the header on line " + std::to_string(m_header_line)
        + " declares";
    if (found > declared)
        m_lines.fail("there are more than the " + claim);
    m_lines.fail("the file ends after " + std::to_string(found) + " of the "
        + claim + ": it is truncated, or the count is wrong");
}

input_file declared_graph::finish(
    mirror_images mirrors, std::function< std::string(std::uint32_t) > name_of)
{
    // Memory must follow the size of the file, not the claim of its header.
    const bool mostly_isolated = m_vertices > 8 * m_entries.size() + (1 << 20);
    std::vector< std::uint32_t > old_number;
    if (mostly_isolated)
        old_number = drop_isolated_vertices(m_entries);

    input_file file;
    file.report.vertices = m_vertices;
    file.report.bipartite = m_bipartite;
    if (m_bipartite)
        file.first_side_size = mostly_isolated
            ? std::uint32_t(std::lower_bound(old_number.begin(),
                                old_number.end(), m_first_column)
                - old_number.begin())
            : m_first_column;
    m_facts = m_entries.finish(
        std::uint32_t(mostly_isolated ? old_number.size() : m_vertices),
        m_bipartite ? mirror_images::two_edges : mirrors, file);
    if (!name_of)
        name_of = [first_column = m_first_column](std::uint32_t v) {
            return std::to_string(
                (v < first_column ? v : v - first_column) + 1);
        };
    file.name_of = [old_number = std::move(old_number),
                       name_of = std::move(name_of)](std::uint32_t v)
    { return name_of(old_number.empty() ? v : old_number[v]); };
    return file;
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graph/named_graph.hpp"

#include "graph/equivalent_names.hpp"

#include <matching_tools/text.hpp>

namespace matching_tools
{

named_graph::named_graph(
    const line_reader& lines, const read_options& options, bool is_bipartite)
: m_lines(lines),
  m_numeric_ids(options.numeric_ids),
  m_entries(lines, options.absolute),
  m_left(std::make_shared< vertex_set >()),
  m_right(is_bipartite ? std::make_shared< vertex_set >() : m_left)
{
}

std::string_view named_graph::as_integer(std::string_view name)
{
    number id;
    if (parse_number(name, id) != number_fault::none || !id.is_integer)
        m_lines.fail("the vertex " + cited(name)
            + " is not an integer, as --numeric-ids demands");
    m_integer = (id.is_negative && id.integer > 0 ? "-" : "")
        + std::to_string(id.integer);
    return m_integer;
}

void named_graph::finish(mirror_images mirrors, input_file& file)
{
    read_report& report = file.report;
    report.bipartite = m_left != m_right;
    m_left->finish();
    if (report.bipartite)
        m_right->finish();
    const std::uint32_t first_right = report.bipartite ? m_left->size() : 0;
    report.vertices = std::uint64_t(first_right) + m_right->size();
    if (report.vertices > max_vertices)
        m_lines.fail(
            "more vertices than the limit of " + std::to_string(max_vertices));
    const auto& twins
        = m_left->twins().empty() ? m_right->twins() : m_left->twins();
    if (!twins.empty())
        report.warnings.push_back(cited(twins[0]) + " and " + cited(twins[1])
            + " were read as two vertices; pass --numeric-ids if they are one");
    warn_of_equivalent_names(m_left->names(), report);
    if (report.bipartite)
        warn_of_equivalent_names(m_right->names(), report);

    m_entries.for_each(
        [&, &left = *m_left, &right = *m_right](edge_collector::entry& e)
        {
            e.u = left.number_of(e.u);
            e.v = first_right + right.number_of(e.v);
        });
    m_entries.finish(std::uint32_t(report.vertices), mirrors, file);
    if (report.bipartite)
        file.first_side_size = first_right;
    file.name_of
        = [left = m_left, right = m_right, first_right](std::uint32_t v)
    {
        return v < first_right ? left->name_of(v)
                               : right->name_of(v - first_right);
    };
}

} // namespace matching_tools

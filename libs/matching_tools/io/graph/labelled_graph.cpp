// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graph/labelled_graph.hpp"

#include "graph/equivalent_names.hpp"

#include <matching_tools/text.hpp>

#include <utility>
#include <vector>

namespace matching_tools
{

void vertex_labels::offer(
    std::uint32_t vertex, std::string_view attribute, std::string_view value)
{
    if (attribute.size() > 5 || trimmed(value).empty()
        || value.size() > max_name_bytes)
        return;
    const std::string kind = lower_case(attribute);
    if (kind == "label")
        m_labels[vertex] = value;
    else if (kind == "name")
        m_labels.emplace(vertex, value);
}

vertex_namer vertex_labels::finish(
    vertex_namer id_of, std::uint32_t count, read_report& report)
{
    std::unordered_map< std::string, std::uint32_t > uses;
    for (const auto& [vertex, label] : m_labels)
        ++uses[label];
    std::vector< std::string_view > distinct;
    distinct.reserve(uses.size());
    for (const auto& use : uses)
        distinct.push_back(use.first);
    warn_of_equivalent_names(distinct, report);
    for (std::uint32_t v = 0; v < count && !uses.empty(); ++v)
        if (const auto used = uses.find(id_of(v));
            used != uses.end() && m_labels.count(v) == 0)
            ++used->second;
    for (auto& [vertex, label] : m_labels)
        if (uses[label] > 1)
            label += " (" + id_of(vertex) + ')';
    return
        [labels = std::make_shared< decltype(m_labels) >(std::move(m_labels)),
            id_of = std::move(id_of)](std::uint32_t v)
    {
        const auto found = labels->find(v);
        return found != labels->end() ? found->second : id_of(v);
    };
}

std::uint32_t labelled_graph::vertex(std::string_view id)
{
    if (id.size() > max_name_bytes)
        m_lines.fail("the name " + cited(id) + " is longer than the limit of "
            + std::to_string(max_name_bytes) + " bytes");
    if (m_ids->size() == max_vertices / 2)
        m_lines.fail("more vertices than the limit of "
            + std::to_string(max_vertices / 2));
    std::uint32_t number = 0;
    m_ids->look_up(id, number);
    m_ids->flush();
    return number;
}

input_file labelled_graph::finish(bool has_default_weight)
{
    input_file file;
    m_edges.finish(has_default_weight, file.report);
    m_ids->seal();
    warn_of_equivalent_names(*m_ids, file.report);
    auto count = std::uint32_t(m_ids->size());
    file.name_of = m_labels.finish([ids = m_ids](std::uint32_t v)
        { return (*ids)[v].empty() ? "\"\"" : std::string((*ids)[v]); },
        count, file.report);

    if (m_is_bipartite)
    {
        // Sources come first. A vertex that is both is on each side.
        std::vector< std::uint32_t > origin;
        for (const auto end :
            { &edge_collector::entry::u, &edge_collector::entry::v })
        {
            file.first_side_size = std::uint32_t(origin.size());
            std::vector< std::uint32_t > place(count); // from 1
            m_entries.for_each(
                [&](edge_collector::entry& e)
                {
                    if (place[e.*end] == 0)
                    {
                        origin.push_back(e.*end);
                        place[e.*end] = std::uint32_t(origin.size());
                    }
                    e.*end = place[e.*end] - 1;
                });
        }
        count = std::uint32_t(origin.size());
        file.name_of
            = [origin = std::move(origin), name_of = std::move(file.name_of)](
                  std::uint32_t v) { return name_of(origin[v]); };
    }
    file.report.bipartite = m_is_bipartite;
    file.report.vertices = count;
    m_entries.finish(count,
        m_has_arcs && !m_is_bipartite ? mirror_images::one_edge
                                      : mirror_images::two_edges,
        file);
    return file;
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"
#include "graph/labelled_graph.hpp"
#include "text/xml.hpp"

#include <map>
#include <string>
#include <utility>
#include <vector>

namespace matching_tools
{
namespace
{

class graphml_reader : public xml_listener
{
public:
    graphml_reader(const line_reader& lines, const read_options& options)
    : m_graph(lines, options)
    {
    }

    input_file finish() { return m_graph.finish(false); }

    void start(const xml_tag& tag) override
    {
        if (tag.name == "key")
        {
            const std::string_view id = tag.required("id");
            m_attribute = m_keys[std::string(id)]
                = tag.find("attr.name").value_or(id);
            m_is_edge_key
                = is_one_of(tag.find("for").value_or("all"), { "edge", "all" });
        }
        else if (tag.name == "graph" && tag.parent == "graphml")
        {
            if (std::exchange(m_has_graph, true))
                tag.lines.fail(tag.line,
                    "a second graph starts here; keep one in the file");
            m_is_directed = tag.find("edgedefault") == "directed";
        }
        else if (tag.name == "hyperedge")
            tag.lines.fail(
                tag.line, "a hyperedge cannot be part of a matching");
        else if (tag.name == "node")
            m_open.push_back(
                { m_graph.vertex(tag.required("id")), std::nullopt, false });
        else if (tag.name == "edge")
            start_edge(tag);
        else if (tag.name == "data")
        {
            const std::string_view key = tag.required("key");
            const auto declared = m_keys.find(key);
            m_attribute = !is_one_of(tag.parent, { "node", "edge" })
                ? std::string_view()
                : declared != m_keys.end() ? declared->second
                                           : key;
        }
    }

    void end(std::string_view name, std::string_view text,
        std::uint64_t line) override
    {
        if (name == "node" || name == "edge")
        {
            if (const auto [u, v, is_arc] = m_open.back(); v)
                m_graph.add_edge(u, *v, is_arc);
            m_open.pop_back();
        }
        else if (name == "default" && m_is_edge_key)
            m_graph.edges().set_in(m_defaults, m_attribute, text, line);
        else if (name == "data" && !m_attribute.empty())
            offer(m_attribute, text, line);
        // yEd keeps a label inside the picture of its node or edge.
        else if (is_one_of(name, { ":NodeLabel", ":EdgeLabel", ":Label.Text" }))
            offer("label", text, line);
    }

private:
    void start_edge(const xml_tag& tag)
    {
        const std::uint32_t u = m_graph.vertex(tag.required("source"));
        const auto directed = tag.find("directed");
        m_open.push_back({ u, m_graph.vertex(tag.required("target")),
            directed ? is_one_of(*directed, { "true", "1" }) : m_is_directed });
        m_graph.edges().offer(m_defaults, tag.line);
        // Some writers put the weight in the tag itself.
        if (const auto weight = tag.find("weight"))
            m_graph.edges().offer("weight", *weight, tag.line);
    }

    void offer(
        std::string_view attribute, std::string_view value, std::uint64_t line)
    {
        if (!m_open.empty() && m_open.back().target)
            m_graph.edges().offer(attribute, value, line);
        else if (!m_open.empty())
            m_graph.labels().offer(m_open.back().vertex, attribute, value);
    }

    struct node_or_edge
    {
        std::uint32_t vertex;
        std::optional< std::uint32_t > target;
        bool is_arc;
    };

    labelled_graph m_graph;
    std::map< std::string, std::string, std::less<> > m_keys; // to their names
    attribute_list m_defaults; // of edges
    std::vector< node_or_edge > m_open; // graphs may be nested in nodes
    std::string m_attribute; // of the open key or data
    bool m_is_edge_key = false, m_has_graph = false, m_is_directed = false;
};

} // namespace

bool opens_graphml(std::string_view line, std::string_view)
{
    return opens_element(line, "graphml");
}

input_file read_graphml(line_reader& lines, const read_options& options)
{
    graphml_reader reader(lines, options);
    parse_xml(lines, "graphml", reader);
    return reader.finish();
}

} // namespace matching_tools

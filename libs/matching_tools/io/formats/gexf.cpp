// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"
#include "graph/labelled_graph.hpp"
#include "text/xml.hpp"

#include <map>
#include <string>
#include <utility>

namespace matching_tools
{
namespace
{

class gexf_reader : public xml_listener
{
public:
    gexf_reader(const line_reader& lines, const read_options& options)
    : m_lines(lines), m_graph(lines, options)
    {
    }

    input_file finish()
    {
        input_file file = m_graph.finish(true);
        if (const auto changing = m_changing.find(file.report.weight_attribute);
            changing != m_changing.end())
            file.report.warnings.push_back(m_lines.message(changing->second,
                "the weight changes over time, and each edge's last was "
                "taken; --weight names another attribute"));
        return file;
    }

    void start(const xml_tag& tag) override
    {
        if (tag.name == "graph")
            m_is_directed = tag.find("defaultedgetype") == "directed";
        else if (tag.name == "attributes")
            m_declares_for_edges = tag.find("class") == "edge";
        else if (tag.name == "attribute" && m_declares_for_edges)
        {
            const std::string_view id = tag.required("id");
            m_attribute = m_titles[std::string(id)]
                = tag.find("title").value_or(id);
        }
        else if (tag.name == "node")
            m_graph.labels().offer(m_graph.vertex(tag.required("id")), "label",
                tag.find("label").value_or(""));
        else if (tag.name == "edge")
            start_edge(tag);
        else if (tag.name == "attvalue" && m_edge)
            take_value(tag);
    }

    void end(std::string_view name, std::string_view text,
        std::uint64_t line) override
    {
        if (name == "default" && m_declares_for_edges)
            m_graph.edges().set_in(m_defaults, m_attribute, text, line);
        else if (name == "edge" && m_edge)
        {
            m_graph.add_edge(m_edge->first, m_edge->second, m_is_arc);
            m_edge.reset();
        }
    }

private:
    void start_edge(const xml_tag& tag)
    {
        if (m_edge)
            m_lines.fail(tag.line, "an edge starts inside another");
        const std::uint32_t u = m_graph.vertex(tag.required("source"));
        m_edge = { u, m_graph.vertex(tag.required("target")) };
        m_is_arc
            = tag.find("type") ? tag.find("type") == "directed" : m_is_directed;
        m_graph.edges().offer(m_defaults, tag.line);
        for (const char* attribute : { "weight", "label" })
            m_graph.edges().offer(
                attribute, tag.find(attribute).value_or(""), tag.line);
    }

    // Version 1.0 says "id" for "for". Gephi declares its own weight as
    // "Weight".
    void take_value(const xml_tag& tag)
    {
        const std::string_view id
            = tag.find("for") ? *tag.find("for") : tag.required("id");
        const auto declared = m_titles.find(id);
        const std::string_view title
            = declared == m_titles.end() || id == "weight" ? id
                                                           : declared->second;
        m_graph.edges().offer(title, tag.required("value"), tag.line);
        for (const char* time :
            { "start", "end", "startopen", "endopen", "timestamp" })
            if (tag.find(time))
                m_changing.emplace(title, tag.line);
    }

    const line_reader& m_lines;
    labelled_graph m_graph;
    std::map< std::string, std::string, std::less<> > m_titles; // by id
    std::map< std::string, std::uint64_t >
        m_changing; // and a line that shows it
    attribute_list m_defaults;
    std::string m_attribute; // the one that is being declared
    std::optional< std::pair< std::uint32_t, std::uint32_t > > m_edge;
    bool m_declares_for_edges = false, m_is_directed = false, m_is_arc = false;
};

} // namespace

bool opens_gexf(std::string_view line, std::string_view)
{
    return opens_element(line, "gexf");
}

input_file read_gexf(line_reader& lines, const read_options& options)
{
    gexf_reader reader(lines, options);
    parse_xml(lines, "gexf", reader);
    return reader.finish();
}

} // namespace matching_tools

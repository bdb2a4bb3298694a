// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/dot_lexer.hpp"
#include "formats/formats.hpp"
#include "graph/labelled_graph.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <string>
#include <tuple>
#include <vector>

// Graphviz's own parser builds the whole graph with all its attributes, at 14
// times the size of the file, and knows no line of an edge. This one streams.
namespace matching_tools
{
namespace
{

using shared_attributes = std::shared_ptr< const attribute_list >;

// A subgraph that is opened again still has the defaults that it set.
struct dot_scope
{
    attribute_list defaults;
    std::map< std::string, std::unique_ptr< dot_scope > > subgraphs;
};

// An edge that later statements may name again, by its ends in a strict graph
// or else by its ends and its key. Their attributes then replace its own.
struct open_edge
{
    std::uint32_t u, v;
    std::uint64_t line;
    std::vector< shared_attributes > attributes;
};

class dot_reader
{
public:
    dot_reader(line_reader& lines, const read_options& options)
    : m_lines(lines), m_tokens(lines), m_graph(lines, options)
    {
    }

    input_file read()
    {
        m_is_strict = m_tokens.take("strict");
        m_is_directed = m_tokens.take("digraph");
        if (!m_is_directed)
            m_tokens.expect("graph");
        if (m_tokens.is_id())
            m_tokens.take_id("a name");
        dot_scope root;
        read_block(root, std::make_shared< attribute_list >(), 0);
        while (m_tokens.take(";"))
        {
        }
        if (m_tokens.type() != dot_lexer::end)
            m_lines.fail("text follows the graph; keep one graph in the file");

        for (const open_edge& edge : m_open_edges)
            add(edge);
        return m_graph.finish(true);
    }

private:
    shared_attributes overlaid(
        const attribute_list& below, const attribute_list& above)
    {
        auto result = std::make_shared< attribute_list >(below);
        for (const auto& [name, value] : above)
            m_graph.edges().set_in(*result, name, value, m_lines.number());
        return result;
    }

    void read_block(
        dot_scope& scope, shared_attributes defaults, std::size_t depth)
    {
        if (depth > max_nesting)
            m_lines.fail("subgraphs are nested deeper than the limit of "
                + std::to_string(max_nesting));
        m_tokens.expect("{");
        if (!scope.defaults.empty())
            defaults = overlaid(*defaults, scope.defaults);
        while (!m_tokens.take("}"))
        {
            attribute_list unused;
            if (depth == 0)
                m_mentions.clear();
            if (m_tokens.take("edge"))
            {
                read_attributes(scope.defaults);
                defaults = overlaid(*defaults, scope.defaults);
            }
            else if (m_tokens.take("node") || m_tokens.take("graph"))
                read_attributes(unused);
            else if (!m_tokens.take(";"))
                read_statement(scope, defaults, depth);
        }
    }

    void read_attributes(attribute_list& attributes)
    {
        while (m_tokens.take("["))
            while (!m_tokens.take("]"))
            {
                const std::string name = m_tokens.take_id("an attribute");
                const bool has_value = m_tokens.take("=");
                // A label in HTML is a picture, and no name.
                const bool is_html = m_tokens.type() == dot_lexer::html;
                const std::string value
                    = has_value ? m_tokens.take_id("a value") : "";
                m_graph.edges().set_in(attributes, name,
                    is_html && name == "label" ? "" : value, m_lines.number());
                if (!m_tokens.take(","))
                    m_tokens.take(";");
            }
    }

    // Adds its vertices to the mentions. Returns false if it was "name =
    // value".
    bool read_operand(dot_scope& scope, const shared_attributes& defaults,
        std::size_t depth, bool& is_reopened)
    {
        if (m_tokens.take("subgraph") || m_tokens.is("{"))
        {
            std::unique_ptr< dot_scope > unnamed;
            auto& inner = m_tokens.is_id()
                ? scope.subgraphs[m_tokens.take_id("a name")]
                : unnamed;
            is_reopened = is_reopened || inner != nullptr;
            if (inner == nullptr)
                inner = std::make_unique< dot_scope >();
            read_block(*inner, defaults, depth + 1);
            return true;
        }
        do
        {
            const std::string id = m_tokens.take_id("a vertex or '}'");
            if (m_tokens.take("="))
            {
                m_tokens.take_id("a value");
                return false;
            }
            m_mentions.push_back(m_graph.vertex(id));
            while (m_tokens.take(":"))
                m_tokens.take_id("a port");
        } while (m_tokens.take(","));
        return true;
    }

    void read_statement(
        dot_scope& scope, const shared_attributes& defaults, std::size_t depth)
    {
        const std::uint64_t line = m_lines.number();
        const bool is_subgraph = m_tokens.is("subgraph") || m_tokens.is("{");
        bool is_reopened = false;
        std::vector< std::size_t > starts { m_mentions.size() }; // of operands
        do
        {
            if (!read_operand(scope, defaults, depth, is_reopened))
            {
                if (starts.size() > 1)
                    m_lines.fail("an edge ends in an assignment");
                return;
            }
            starts.push_back(m_mentions.size());
        } while (m_tokens.take("--") || m_tokens.take("->"));

        const bool has_edges = starts.size() > 2;
        const auto attributes = std::make_shared< attribute_list >();
        read_attributes(*attributes);
        for (const auto& [name, value] : *attributes)
            if (!has_edges && !is_subgraph && value.find("\\N") == value.npos)
                for (std::size_t i = starts[0]; i < starts[1]; ++i)
                    m_graph.labels().offer(m_mentions[i], name, value);
        if (has_edges && is_reopened)
            m_lines.fail(line,
                "an edge ends in a subgraph that was opened before; list its "
                "vertices here");
        for (std::size_t i = 0; i + 2 < starts.size(); ++i)
            join(mentioned(starts[i], starts[i + 1]),
                mentioned(starts[i + 1], starts[i + 2]),
                { 0, 0, line, { defaults, attributes } });
    }

    std::vector< std::uint32_t > mentioned(
        std::size_t first, std::size_t last) const
    {
        std::vector< std::uint32_t > vertices(
            m_mentions.begin() + std::ptrdiff_t(first),
            m_mentions.begin() + std::ptrdiff_t(last));
        std::sort(vertices.begin(), vertices.end());
        vertices.erase(
            std::unique(vertices.begin(), vertices.end()), vertices.end());
        return vertices;
    }

    void join(const std::vector< std::uint32_t >& tails,
        const std::vector< std::uint32_t >& heads, open_edge edge)
    {
        constexpr std::uint64_t allowance = 1'000'000;
        m_stated_edges += std::uint64_t(tails.size()) * heads.size();
        if (m_stated_edges > allowance + m_tokens.count())
            m_lines.fail(edge.line,
                "edges between subgraphs outnumber the words of "
                "the file by more than the limit of "
                    + std::to_string(allowance));
        std::string key;
        for (const auto& [name, value] : *edge.attributes.back())
            if (name == "key" && !m_is_strict)
                key = value;
        for (const std::uint32_t u : tails)
            for (const std::uint32_t v : heads)
            {
                edge.u = u;
                edge.v = v;
                if (m_is_strict || !key.empty())
                    open_or_update(edge, key);
                else
                    add(edge);
            }
    }

    void open_or_update(const open_edge& edge, const std::string& key)
    {
        const bool is_reversed = !m_is_directed && edge.v < edge.u;
        const auto [place, is_new]
            = m_places.try_emplace({ is_reversed ? edge.v : edge.u,
                                       is_reversed ? edge.u : edge.v, key },
                m_open_edges.size());
        if (is_new)
            m_open_edges.push_back(edge);
        else
            m_open_edges[place->second].attributes.push_back(
                edge.attributes.back());
    }

    // The last value of an attribute is the only one that counts.
    void add(const open_edge& edge)
    {
        attribute_list attributes = *edge.attributes[0];
        for (std::size_t i = 1; i < edge.attributes.size(); ++i)
            for (const auto& [name, value] : *edge.attributes[i])
                m_graph.edges().set_in(attributes, name, value, edge.line);
        m_graph.edges().offer(attributes, edge.line);
        m_graph.add_edge(edge.u, edge.v, m_is_directed);
    }

    line_reader& m_lines;
    dot_lexer m_tokens;
    labelled_graph m_graph;
    std::vector< std::uint32_t > m_mentions; // in the outermost open statement
    std::vector< open_edge > m_open_edges;
    std::map< std::tuple< std::uint32_t, std::uint32_t, std::string >,
        std::size_t >
        m_places; // in m_open_edges
    std::uint64_t m_stated_edges = 0;
    bool m_is_directed = false, m_is_strict = false;
};

} // namespace

bool opens_dot(std::string_view line, std::string_view next)
{
    if (starts_with(line, "/*") && line.find("*/") != line.npos)
        line = trimmed(line.substr(line.find("*/") + 2));
    const auto take = [&](std::string_view word)
    {
        const bool is_there = lower_case(line.substr(0, word.size())) == word
            && (line.size() == word.size()
                || line.find_first_of(" \t{\"", word.size()) == word.size());
        if (is_there)
            line = trimmed(line.substr(word.size()));
        return is_there;
    };
    take("strict");
    if (!take("graph") && !take("digraph"))
        return false;
    // "graph x {}" and "graph x {'weight': 1}" are networkx's edges.
    const std::size_t brace = line.find('{');
    return brace == line.npos ? starts_with(next, "{")
                              : line.substr(brace, 2) != "{'"
            && (line.substr(brace) != "{}" || next.empty());
}

input_file read_dot(line_reader& lines, const read_options& options)
{
    return dot_reader(lines, options).read();
}

} // namespace matching_tools

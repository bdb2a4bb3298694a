// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"
#include "graph/declared_graph.hpp"
#include "graph/labelled_graph.hpp"
#include "tables/cells.hpp"
#include "text/word_reader.hpp"

#include <algorithm>
#include <optional>
#include <string>

// V. Batagelj and A. Mrvar's Pajek: sections that each open with a star.
namespace matching_tools
{
namespace
{

// Some writers put a backslash before a quote within a label. But it may also
// end the label, as in "C:\", and then the bare quotes that follow pair up.
std::string quoted_label(std::string_view line)
{
    std::size_t bare = 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        bare += line[i] == '"' && line[i - 1] != '\\' ? 1 : 0;
    std::string label;
    for (std::size_t i = 1; i < line.size() && line[i] != '"'; ++i)
        label += line[bare % 2 == 1 && line.substr(i, 2) == "\\\"" ? ++i : i];
    return label;
}

class pajek_reader
{
public:
    pajek_reader(line_reader& lines, const read_options& options)
    : m_lines(lines), m_options(options)
    {
    }

    input_file read()
    {
        for (std::string_view line; m_lines.next_data(line);)
        {
            line = trimmed(line);
            if (line[0] == '*')
                open_section({ line.substr(1), m_lines });
            else if (m_section == "vertices")
                read_vertex(line);
            else if (m_section == "edges" || m_section == "arcs")
                read_edge({ line, m_lines });
            else if (m_section == "edgeslist" || m_section == "arcslist")
                read_list({ line, m_lines });
            else if (m_section == "matrix")
                read_cells({ line, m_lines });
            else
                m_lines.count_skipped();
        }
        close_section();
        if (!m_graph)
            m_lines.fail("there is no '*Vertices' line");
        read_report of_labels;
        // With --bipartite, a network of one mode has each vertex on both
        // sides.
        const vertex_namer name_of = m_labels.finish([](std::uint32_t v)
            { return std::to_string(v + 1); },
            std::uint32_t((std::min)(m_size, m_lines.number())), of_labels);
        input_file file = m_graph->finish(
            m_has_arcs ? mirror_images::one_edge : mirror_images::two_edges,
            [name_of, size = m_size](std::uint32_t v)
            { return name_of(std::uint32_t(v % size)); });
        for (const input_message& warning : of_labels.warnings)
            file.report.warnings.push_back(warning);
        return file;
    }

private:
    void open_section(word_reader words)
    {
        close_section();
        const std::string name = lower_case(words.word());
        // A partition or a vector in a project has a "*Vertices" of its own.
        if (name == "vertices"
            && has_word(
                "partition vector permutation cluster hierarchy", m_section))
            return;
        m_section = name;
        if (name == "vertices")
            declare(words);
        else if (has_word("edges arcs edgeslist arcslist matrix", name))
        {
            if (!m_graph)
                m_lines.fail("'*Vertices' must come before the edges");
            m_has_arcs = m_has_arcs || name != "edges";
        }
        else if (!has_word("network description partition vector permutation "
                           "cluster hierarchy",
                     name))
            m_lines.fail("the Pajek section " + cited(name) + " is not read");
    }

    void close_section()
    {
        if (m_section == "matrix" && m_cells != m_rows * m_columns)
            m_lines.fail("the matrix has " + counted(m_cells, "cell", "cells")
                + ", not " + std::to_string(m_rows * m_columns)
                + "; the file may be truncated");
        m_cells = 0;
    }

    // A second number is the size of the first mode, of two.
    void declare(word_reader words)
    {
        if (m_graph)
            m_lines.fail("a second network starts here; keep one in the file");
        m_rows = m_columns = m_size
            = words.count(max_vertices, "number of vertices");
        const std::uint64_t first_mode = words.at_end()
            ? 0
            : words.count(m_size, "size of the first mode");
        read_options options = m_options;
        m_has_two_modes = first_mode > 0 && first_mode < m_size;
        if (m_has_two_modes)
        {
            m_rows = first_mode;
            m_columns = m_size - first_mode;
            options.bipartite = true;
        }
        m_graph.emplace(m_lines, options, m_rows, m_columns, m_lines.number());
    }

    void read_vertex(std::string_view line)
    {
        const std::size_t end
            = (std::min)(line.find_first_of(" \t"), line.size());
        const std::uint32_t v
            = word_reader(line.substr(0, end), m_lines).index(m_size, "vertex");
        line = trimmed(line.substr(end));
        m_labels.offer(v, "label",
            starts_with(line, "\"")
                ? quoted_label(line)
                : std::string(line.substr(0, line.find_first_of(" \t"))));
    }

    void add(std::uint32_t u, std::uint32_t v, const number& weight)
    {
        if (m_has_two_modes && (u < m_rows) == (v < m_rows))
            m_lines.fail("this edge stays within one of the two modes");
        const auto& added = m_has_two_modes
            ? m_graph->add((std::min)(u, v),
                std::uint32_t((std::max)(u, v) - m_rows), weight)
            : m_graph->add(u, v, weight);
        if (m_section == "edges")
            m_graph->mark_undirected(added);
    }

    // A minus sign only says how to draw the line.
    std::uint32_t vertex(word_reader& words, const char* what) const
    {
        std::string_view word = words.at_end() ? "" : words.word();
        word.remove_prefix(starts_with(word, "-") ? 1 : 0);
        return word_reader(word, m_lines).index(m_size, what);
    }

    // "[relation:] u v [weight] [how to draw it]"
    void read_edge(word_reader words)
    {
        if (ends_with(word_reader(words).word(), ":"))
            words.word();
        const std::uint32_t u = vertex(words, "vertex");
        const std::uint32_t v = vertex(words, "vertex");
        const std::string_view next = word_reader(words).word();
        const bool has_weight
            = !words.at_end() && (!may_be_title(next) || looks_numeric(next));
        add(u, v, has_weight ? words.weight() : number());
    }

    void read_list(word_reader words)
    {
        const std::uint32_t u = vertex(words, "vertex");
        while (!words.at_end())
            add(u, vertex(words, "neighbour"), number());
    }

    void read_cells(word_reader words)
    {
        for (; !words.at_end(); ++m_cells)
        {
            if (m_cells == m_rows * m_columns)
                m_lines.fail(
                    "the matrix has more cells than '*Vertices' allows");
            const number cell = words.weight();
            if (cell.magnitude() != 0)
                m_graph->add(std::uint32_t(m_cells / m_columns),
                    std::uint32_t(m_cells % m_columns), cell);
        }
    }

    line_reader& m_lines;
    const read_options& m_options;
    std::optional< declared_graph > m_graph;
    vertex_labels m_labels;
    std::string m_section;
    std::uint64_t m_size = 0, m_rows = 0, m_columns = 0, m_cells = 0;
    bool m_has_two_modes = false;
    bool m_has_arcs
        = false; // or lists or a matrix, which may mirror each other
};

} // namespace

bool opens_pajek(std::string_view line, std::string_view)
{
    const std::string head = lower_case(line.substr(0, 10));
    return head == "*vertices " || head == "*vertices\t";
}

input_file read_pajek(line_reader& lines, const read_options& options)
{
    return pajek_reader(lines, options).read();
}

} // namespace matching_tools

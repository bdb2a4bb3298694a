// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Each rank gives bgl-match's reader the opening of the file and then its own
// slice of the rest. So all ranks settle on one layout, and take and refuse the
// rows that bgl-match does.

#include "input_part.hpp"
#include "file_slice.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <charconv>
#include <numeric>
#include <optional>
#include <set>
#include <sstream>
#include <utility>

namespace matching_mpi
{
namespace
{

using namespace matching_tools;

class part_reader
{
public:
    part_reader(detail::channel& link, const std::string& path,
        const read_options& options)
    : m_link(link),
      m_path(path),
      m_name(printable(path)),
      m_options(options),
      m_file(path)
    {
    }

    input_part read()
    {
        for (const std::uint64_t size : m_link.gather(m_file.size()))
            if (size != m_file.size())
                fail(0, "ranks see different files there");
        read_opening();
        const byte_range slice
            = m_file.slice(m_opening.size(), m_link.rank(), m_link.size());
        const line_counts own = m_file.count_lines(slice);
        const auto all = m_link.gather(own);
        std::uint64_t rows = 0;
        for (std::size_t r = 0; r < all.size(); ++r)
        {
            m_lines_before += r < m_link.rank() ? all[r].all : 0;
            rows += all[r].with_data;
        }

        input_file file = read_slice(slice, own.with_data);
        input_part part;
        take_edges(file, part);
        pool_reports(file.report, part);
        if (m_declared && rows != *m_declared)
            fail(m_opening_lines,
                "the header declares "
                    + counted(*m_declared, "entry", "entries")
                    + ", but the file has " + std::to_string(rows)
                    + (rows < *m_declared
                            ? ": it is truncated, or the count is wrong"
                            : ""));
        if (m_declared)
            part.vertices = file.report.vertices;
        if (m_declared && file.report.bipartite)
            part.first_side_size = m_declared_rows;
        return part;
    }

private:
    [[noreturn]] void fail(std::uint64_t line, const std::string& cause) const
    {
        throw input_error(m_name, line, cause);
    }

    [[noreturn]] void refuse_format() const
    {
        fail(0,
            "ranks can share only a Matrix Market file of coordinates or "
            "an edge list of numbers; if it is one, pass --format");
    }

    read_report probe(const std::string& text, const read_options& options)
    {
        return read_input(m_file.source(text, {}), m_path, options).report;
    }

    // Returns the last line read.
    std::string_view read_rows(std::size_t count)
    {
        std::string_view line;
        while (count > 0 && m_opening.size() < m_file.size())
        {
            line = m_file.append_line(m_opening);
            if (++m_opening_lines > m_options.skip_lines
                && !is_blank_or_comment(line))
                --count;
        }
        return line;
    }

    void read_opening()
    {
        if (m_options.format && m_options.format != file_format::edge_list
            && m_options.format != file_format::matrix_market)
            refuse_format();
        if (open_as_matrix_market(read_rows(1)))
            return;

        // The reader looks at fewer rows than this to find the format and the
        // columns.
        read_rows(2000);
        try
        {
            m_opening_report = probe(m_opening, m_options);
        }
        catch (const input_error& error)
        {
            if (m_opening.size() == m_file.size() || fails_as_edge_list(error))
                throw;
            refuse_format();
        }
        if (m_opening_report.format != file_format::edge_list)
            refuse_format();
    }

    bool fails_as_edge_list(const input_error& first)
    {
        read_options options = m_options;
        options.format = file_format::edge_list;
        try
        {
            probe(m_opening, options);
        }
        catch (const input_error& second)
        {
            return first.line == second.line && first.cause == second.cause;
        }
        return false;
    }

    bool open_as_matrix_market(std::string_view first_row)
    {
        std::istringstream words { std::string(first_row) };
        std::string rows, columns, entries, more;
        words >> rows >> columns >> entries >> more;
        const std::string above
            = m_opening.substr(0, m_opening.rfind(first_row));
        std::uint64_t declared = 0;
        if (m_options.format == file_format::edge_list
            || lower_case(above).find("matrixmarket") == above.npos
            || !all_digits(entries) || !more.empty()
            || std::from_chars(
                   entries.data(), entries.data() + entries.size(), declared)
                    .ec
                != std::errc())
            return false;

        m_heading = above + rows + ' ' + columns + ' ';
        m_opening_report = probe(m_heading + "0\n", m_options);
        if (m_opening_report.format != file_format::matrix_market)
            return false;
        m_declared = declared;
        m_declared_rows = std::stoull(rows);
        return true;
    }

    // The reader counts the slice's lines from the end of the opening.
    std::uint64_t true_line(std::uint64_t line) const
    {
        return line <= m_opening_lines ? line : line + m_lines_before;
    }

    void refuse_wide_integers(const input_file& file) const
    {
        if (const auto* wide = std::get_if< edge_list< matching_integer > >(
                &std::get< input_graph >(file.content).edges))
            for (const auto& e : wide->edges)
                if (e.weight > UINT64_MAX)
                    fail(0,
                        "the weight " + exact_text(e.weight)
                            + " has more than 64 bits, which only bgl-match "
                              "takes");
    }

    input_file read_slice(byte_range slice, std::uint64_t rows)
    {
        const std::string start
            = m_declared ? m_heading + std::to_string(rows) + '\n' : m_opening;
        try
        {
            input_file file
                = read_input(m_file.source(start, slice), m_path, m_options);
            refuse_infinity(file.report, infinity::plus);
            refuse_wide_integers(file);
            return file;
        }
        catch (const input_error& error)
        {
            fail(true_line(error.line), error.cause);
        }
    }

    std::uint64_t id_of(const input_file& file, std::uint32_t v) const
    {
        const std::string name = file.name_of(v);
        const bool has_sides = file.first_side_size.has_value();
        const std::uint64_t most = no_mate - 1 - (has_sides ? second_side : 0);
        std::uint64_t id = 0;
        std::from_chars(name.data(), name.data() + name.size(), id);
        if (id > most || std::to_string(id) != name)
            fail(0,
                "the vertex " + cited(name)
                    + " is not a plain number from 0 to " + std::to_string(most)
                    + (m_options.numeric_ids ? "" : "; see --numeric-ids"));
        return has_sides && v >= *file.first_side_size ? id + second_side : id;
    }

    template < class Weight >
    std::vector< edge< Weight > > edges_of(const input_file& file)
    {
        std::vector< std::uint64_t > ids(count_vertices(file), no_mate);
        const auto id = [&](std::uint32_t v)
        { return ids[v] != no_mate ? ids[v] : ids[v] = id_of(file, v); };

        std::vector< edge< Weight > > edges;
        const auto append = [&](const auto& list)
        {
            for (const auto& e : list)
            {
                const auto w = e.weight > 0 ? Weight(e.weight) : Weight(0);
                if (w > 0x1p52 && static_cast< long double >(w) != e.weight)
                    ++m_rounded;
                edges.push_back({ id(e.u), id(e.v), w });
            }
        };
        const auto& graph = std::get< input_graph >(file.content);
        std::visit(
            [&](const auto& list)
            {
                edges.reserve(list.edges.size() + graph.misfits.size()
                    + file.report.loops);
                append(list.edges);
            },
            graph.edges);
        append(graph.misfits);
        for (std::uint32_t v = 0; v < ids.size() && !m_declared; ++v)
            if (ids[v] == no_mate)
                edges.push_back({ id(v), id(v), 0 });
        return edges;
    }

    void take_edges(const input_file& file, input_part& part)
    {
        if (m_link.sum(std::holds_alternative< edge_list< double > >(
                std::get< input_graph >(file.content).edges))
            != 0)
            part.edges = edges_of< double >(file);
        else
            part.edges = edges_of< std::uint64_t >(file);
    }

    void pool_reports(const read_report& own, input_part& part)
    {
        const auto entries
            = [](const read_report& r) { return r.edges + r.merged; };
        const read_report repeated
            = m_link.rank() == 0 ? read_report() : m_opening_report;
        const auto all = m_link.sums(
            { entries(own) - entries(repeated), own.loops - repeated.loops,
                own.negative_entries - repeated.negative_entries, m_rounded });
        part.report = own;
        part.entries = all[0];
        part.report.loops = all[1];
        part.report.negative_entries = all[2];
        part.report.warnings = pool_warnings(own.warnings);
        if (all[3] > 0)
            part.report.warnings.push_back(m_name
                + ": a real weight makes all weights doubles, which rounds "
                  "integers above 2^53");
    }

    // Returns the first warning of each cause.
    std::vector< input_message > pool_warnings(std::vector< input_message > own)
    {
        std::vector< std::string > out(m_link.size()), in(m_link.size());
        for (input_message& warning : own)
        {
            warning.line = true_line(warning.line);
            out[0] += warning.cause + '\n' + std::string(warning) + '\n';
        }
        m_link.exchange(out, in);
        in[m_link.rank()] = out[m_link.rank()];

        std::vector< input_message > warnings;
        std::set< std::string > causes;
        std::istringstream lines(
            std::accumulate(in.begin(), in.end(), std::string()));
        for (std::string cause, text;
             std::getline(lines, cause) && std::getline(lines, text);)
            if (causes.insert(cause).second)
                warnings.emplace_back(text);
        return warnings;
    }

    detail::channel& m_link;
    std::string m_path, m_name;
    read_options m_options;
    sliced_file m_file;

    std::string m_opening;
    read_report m_opening_report;
    std::uint64_t m_opening_lines = 0, m_lines_before = 0, m_rounded = 0;

    // A Matrix Market file declares its number of entries, after a heading.
    std::optional< std::uint64_t > m_declared;
    std::string m_heading;
    std::uint64_t m_declared_rows = 0;
};

} // namespace

input_part read_part(
    detail::channel& link, const std::string& path, const read_options& options)
{
    return part_reader(link, path, options).read();
}

} // namespace matching_mpi

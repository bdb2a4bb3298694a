// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <matching_tools/input.hpp>

#include "graph/large_array.hpp"
#include "text/number.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace matching_tools
{
namespace
{

template < class Weight >
file_edge_list positive_part(edge_list< Weight > graph, parallel_edges parallel)
{
    auto& edges = graph.edges;
    auto kept = edges.begin();
    for (const auto e : edges)
    {
        if (e.weight <= 0)
            continue;
        if (parallel == parallel_edges::keep_heaviest && kept != edges.begin()
            && kept[-1].v == e.v && kept[-1].u == e.u)
            kept[-1].weight = (std::max)(kept[-1].weight, e.weight);
        else
            *kept++ = e;
    }
    edges.erase(kept, edges.end());
    return graph;
}

template < class Weight >
edge_list< Weight > allowed_cells(
    const cost_matrix& matrix, const std::vector< Weight >& cells)
{
    const std::uint32_t first_column = matrix.has_two_sides ? matrix.rows : 0;
    edge_list< Weight > graph { first_column + matrix.columns, {} };
    for (std::uint32_t i = 0; i < matrix.rows; ++i)
        for (std::uint32_t j = matrix.has_two_sides ? 0 : i + 1;
             j < matrix.columns; ++j)
        {
            const std::size_t cell = std::size_t(i) * matrix.columns + j;
            if (!matrix.is_forbidden[cell])
                graph.edges.push_back({ i, first_column + j, cells[cell] });
            if (matrix.has_two_sides || matrix.is_symmetric)
                continue;
            const std::size_t mirror = std::size_t(j) * matrix.columns + i;
            if (!matrix.is_forbidden[mirror]
                && (matrix.is_forbidden[cell] || cells[mirror] != cells[cell]))
                graph.edges.push_back({ i, j, cells[mirror] });
        }
    return graph;
}

input_graph take_graph(input_file& file)
{
    if (const auto* matrix = std::get_if< cost_matrix >(&file.content))
        file.content = graph_of(*matrix);
    auto* const graph = std::get_if< input_graph >(&file.content);
    if (graph == nullptr)
        throw input_error(
            file.report.file, 0, "this holds points, not a graph");
    return std::move(*graph);
}

} // namespace

input_message::input_message(
    std::string reason, std::string name, std::uint64_t number)
: cause(std::move(reason)), file(std::move(name)), line(number)
{
}

input_message::operator std::string() const
{
    return file + (line == 0 ? "" : ':' + std::to_string(line))
        + (file.empty() ? "" : ": ") + cause;
}

input_error::input_error(
    std::string name, std::uint64_t number, std::string reason)
: std::runtime_error(input_message(reason, name, number)),
  input_message(std::move(reason), std::move(name), number)
{
}

std::uint32_t count_vertices(const input_file& file)
{
    if (const auto* matrix = std::get_if< cost_matrix >(&file.content))
        return matrix->rows + (matrix->has_two_sides ? matrix->columns : 0);
    if (const auto* points = std::get_if< point_set >(&file.content))
        return points->size;
    return std::visit([](const auto& graph) { return graph.vertices; },
        std::get< input_graph >(file.content).edges);
}

input_graph graph_of(const cost_matrix& matrix)
{
    return std::visit(
        [&](const auto& cells) {
            return input_graph { allowed_cells(matrix, cells), {} };
        },
        matrix.cells);
}

void refuse_infinity(const read_report& report, infinity sign)
{
    const std::uint64_t line = sign == infinity::plus
        ? report.plus_infinity_line
        : report.minus_infinity_line;
    if (line != 0)
        throw input_error(report.file, line, "the weight is infinite");
}

file_edge_list positive_edges(input_file& file, parallel_edges parallel)
{
    input_graph graph = take_graph(file);
    refuse_infinity(file.report, infinity::plus); // the only positive misfit
    return std::visit([&](auto& list)
        { return positive_part(std::move(list), parallel); },
        graph.edges);
}

file_edge_list finite_edges(input_file& file, infinity forbids)
{
    input_graph graph = take_graph(file);
    read_report& report = file.report;
    refuse_infinity(
        report, forbids == infinity::plus ? infinity::minus : infinity::plus);
    auto& misfits = graph.misfits;
    misfits.erase(std::remove_if(misfits.begin(), misfits.end(),
                      [](const auto& e) { return std::isinf(e.weight); }),
        misfits.end());
    if (misfits.empty())
        return std::move(graph.edges);

    std::uint64_t rounded = 0;
    edge_list< double > all;
    std::visit(
        [&](const auto& list)
        {
            all.vertices = list.vertices;
            all.edges = room_for< weighted_edge< double > >(
                list.edges.size() + misfits.size());
            // Only integers have finite misfits.
            for (const auto& e : list.edges)
            {
                rounded
                    += std::uint64_t(!fits_double(matching_integer(e.weight)));
                all.edges.push_back({ e.u, e.v, double(e.weight) });
            }
        },
        graph.edges);
    if (rounded > 0)
        report.warnings.push_back(report.file
            + ": no integer type holds all weights, and making them doubles "
              "rounds "
            + counted(rounded, "integer", "integers") + " above 2^53");
    const auto middle
        = all.edges.insert(all.edges.end(), misfits.begin(), misfits.end());
    std::inplace_merge(all.edges.begin(), middle, all.edges.end(),
        [](const auto& a, const auto& b)
        { return std::tie(a.u, a.v) < std::tie(b.u, b.v); });
    return all;
}

} // namespace matching_tools

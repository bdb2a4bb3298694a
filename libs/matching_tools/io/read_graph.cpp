// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <matching_tools/read_graph.hpp>

#include <utility>

namespace matching_tools
{
namespace
{

graph_file as_graph(input_file file)
{
    if (const auto* matrix = std::get_if< cost_matrix >(&file.content))
        file.content = graph_of(*matrix);
    auto* const graph = std::get_if< input_graph >(&file.content);
    if (graph == nullptr)
        throw input_error(
            file.report.file, 0, "this holds points, not a graph");
    return { positive_edges(std::move(*graph), file.report),
        std::move(file.name_of), file.report };
}

} // namespace

graph_file read_graph(const std::string& path, const read_options& options)
{
    return as_graph(read_input(path, options));
}

graph_file read_graph(
    byte_source source, const std::string& name, const read_options& options)
{
    return as_graph(read_input(std::move(source), name, options));
}

} // namespace matching_tools

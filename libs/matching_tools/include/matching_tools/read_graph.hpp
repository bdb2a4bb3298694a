// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_READ_GRAPH_HPP
#define MATCHING_TOOLS_READ_GRAPH_HPP

#include <matching_tools/edge_list.hpp>
#include <matching_tools/read_input.hpp>

#include <cstdint>
#include <functional>
#include <string>

// read_input() and positive_edges() in one call, for those who want a matching
// of maximum weight.
namespace matching_tools
{

struct graph_file
{
    file_edge_list graph;
    std::function< std::string(std::uint32_t) > name_of;
    read_report report;
};

// A matrix is taken as a graph, and points are refused. Throws input_error.
graph_file read_graph(
    const std::string& path, const read_options& options = {});
graph_file read_graph(byte_source source, const std::string& name,
    const read_options& options = {});

} // namespace matching_tools

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_READ_GRAPH_HPP
#define MATCHING_TOOLS_READ_GRAPH_HPP

#include <matching_tools/edge_list.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

namespace matching_tools
{

constexpr std::uint64_t max_vertices = 4'000'000'000;
constexpr std::uint64_t max_entries = 100'000'000'000;
constexpr std::size_t max_line_bytes = std::size_t(1) << 30;
constexpr std::size_t max_name_bytes = 65'535;

enum class file_format
{
    matrix_market,
    metis,
    dimacs,
    edge_list
};

// What is left unset is worked out from the file.
struct read_options
{
    std::optional< file_format > format;
    bool absolute = false;
    bool bipartite = false; // the two ends of an entry are numbered apart
    std::uint64_t skip_lines = 0;

    // For edge lists only.
    std::optional< char > delimiter; // a space stands for any run of blanks
    std::optional< char > decimal_mark;
    std::optional< bool > header;
    std::vector< std::string > columns; // names, or numbers from 1: u, v [, w]
    bool numeric_ids = false; // 7, 007 and 7.0 are one vertex

    // Told the fraction of a regular file that has been read.
    std::function< void(double) > progress;
};

struct read_report
{
    file_format format = file_format::edge_list;
    bool bipartite = false;
    std::uint64_t vertices = 0; // declared, or distinct names
    std::uint64_t edges = 0; // distinct pairs, whatever their weight
    std::uint64_t loops = 0;
    std::uint64_t merged = 0; // entries that repeat a pair
    std::uint64_t non_positive = 0; // pairs that can never be matched
    std::uint64_t negative_entries = 0;
    std::uint64_t heading_lines = 0; // titles and column names
    std::vector< std::string > warnings;
};

// Whole weights are kept as integers, unless the file has other ones too.
using any_edge_list
    = std::variant< edge_list< std::uint64_t >, edge_list< double > >;

struct graph_file
{
    // The edges of positive weight. Isolated vertices are left out when a
    // header declares far more vertices than the entries could touch.
    any_edge_list graph;
    // A vertex as the file writes it.
    std::function< std::string(std::uint32_t) > name_of;
    read_report report;
};

// Its message is one line, "file:line: cause".
struct input_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

// Reads a graph, plain or gzipped; "-" is standard input. Throws input_error.
graph_file read_graph(
    const std::string& path, const read_options& options = {});

// Fills some of a buffer and returns how much, which is 0 only at the end.
using byte_source
    = std::function< std::size_t(char* buffer, std::size_t size) >;

// The name goes into messages, and its extension hints at the format.
graph_file read_graph(byte_source source, const std::string& name,
    const read_options& options = {});

} // namespace matching_tools

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_READ_INPUT_HPP
#define MATCHING_TOOLS_READ_INPUT_HPP

#include <matching_tools/file_format.hpp>
#include <matching_tools/input.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace matching_tools
{

constexpr std::uint64_t max_vertices = 4'000'000'000;
constexpr std::uint64_t max_entries = 100'000'000'000;
constexpr std::size_t max_line_bytes = std::size_t(1) << 30;
constexpr std::size_t max_columns = 1'000'000;
constexpr std::size_t max_nesting = 200; // of elements and subgraphs
constexpr std::size_t max_attributes = 256; // defaults, or in a DOT statement
constexpr std::size_t max_categories = 256; // in a column that gives indicators
constexpr std::size_t max_name_bytes = 65'535;

// What is left unset is worked out from the file.
struct read_options
{
    std::optional< file_format > format;
    bool absolute = false;
    bool bipartite = false; // the two ends of an entry are numbered apart
    std::uint64_t skip_lines = 0;
    // The attribute or column to read; with "none", every edge weighs 1.
    std::optional< std::string > weight;

    // For tables: edge lists, matrices and points.
    std::optional< char > delimiter; // a space stands for any run of blanks
    std::optional< char > decimal_mark;
    std::optional< bool > header;
    std::optional< bool > comments; // whether lines that start with # or % are
    // Names, or numbers from 1: u, v [, w], or any number of coordinates.
    std::vector< std::string > columns;
    bool numeric_ids = false; // 7, 007 and 7.0 are one vertex

    // For points. A column of groups or of strata makes a table one of points.
    std::optional< std::string > group; // the column that splits points in two
    std::optional< std::string >
        strata; // the column within whose values they pair
    // A column of k repeated words becomes k - 1 coordinates, each 0 or 1.
    bool indicators = false;

    // For matrices.
    std::optional< bool > row_labels; // whether the first column holds them
    bool one_group = false; // rows and columns are the same vertices

    // Told the fraction of a regular file that has been read.
    std::function< void(double) > progress;
};

// Reads a file, plain or compressed; "-" is standard input. Throws input_error.
input_file read_input(
    const std::string& path, const read_options& options = {});

// Fills some of a buffer and returns how much, which is 0 only at the end.
using byte_source
    = std::function< std::size_t(char* buffer, std::size_t size) >;

// The name goes into messages, and its extension hints at the format.
input_file read_input(byte_source source, const std::string& name,
    const read_options& options = {});

// Reads rows of a name and a capacity, and sets the capacity of each vertex of
// that name. A column named "least" sets least loads, and is refused if `least`
// is null. Both vectors come with a default for each vertex of the file.
// Returns warnings. Throws input_error, also for a name that the file lacks.
std::vector< std::string > read_capacities(const std::string& path,
    const input_file& file, std::vector< std::uint64_t >& capacities,
    std::vector< std::uint64_t >* least = nullptr);
std::vector< std::string > read_capacities(byte_source source,
    const std::string& name, const input_file& file,
    std::vector< std::uint64_t >& capacities,
    std::vector< std::uint64_t >* least = nullptr);

} // namespace matching_tools

#endif

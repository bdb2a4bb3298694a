// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A libFuzzer harness for the readers; fuzz/run builds and starts it.
// An input's last two bytes set the options and may force a format, so that any
// file is a seed.

#include <matching_tools/read_input.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace
{

using namespace matching_tools;

void require(bool holds, const char* what)
{
    if (holds)
        return;
    std::fprintf(stderr, "broken: %s\n", what);
    std::abort();
}

read_options options_from(unsigned bits, unsigned choice)
{
    constexpr unsigned formats = unsigned(file_format::adjacency_list) + 1;
    read_options options;
    if (choice >= 128)
        options.format = file_format(choice % formats);
    if (choice % 64 == 1)
        options.group = "1";
    if (choice % 64 == 2)
        options.weight = "a";
    if ((bits & 1) != 0)
        options.comments = false;
    options.absolute = (bits & 2) != 0;
    options.bipartite = (bits & 4) != 0;
    options.numeric_ids = (bits & 8) != 0;
    if ((bits & 16) != 0)
        options.decimal_mark = (bits & 2) != 0 ? ',' : '.';
    if ((bits & 32) != 0)
        options.header = (bits & 4) != 0;
    if ((bits & 64) != 0)
        options.columns = { "3", "a", "1" };
    if ((bits & 128) != 0)
        options.delimiter = ';';
    return options;
}

// These check the promises of read_input, and return all it said as text.
std::string checked(const input_graph& graph, const input_file& file)
{
    std::string text;
    const auto check_edges = [&](const auto& list)
    {
        require(list.vertices <= file.report.vertices, "vertex count");
        std::pair< std::uint32_t, std::uint32_t > last;
        for (const auto& e : list.edges)
        {
            require(e.u < e.v && e.v < list.vertices, "ends in range");
            require(std::exchange(last, { e.u, e.v }) <= std::pair(e.u, e.v),
                "sorted");
            require(std::isfinite(double(e.weight)), "finite weights");
            const auto side = file.first_side_size;
            require(!side || (e.u < *side && e.v >= *side), "edges cross");
            const std::string u = file.name_of(e.u), v = file.name_of(e.v);
            require(!u.empty() && !v.empty(), "names");
            text.append(u).append(" ").append(v).append(" ").append(
                exact_text(e.weight));
        }
    };
    std::visit(check_edges, graph.edges);
    return text;
}

std::string checked(const cost_matrix& matrix, const input_file& file)
{
    const std::size_t size = std::size_t(matrix.rows) * matrix.columns;
    require(matrix.is_forbidden.size() == size
            && std::visit([](const auto& c) { return c.size(); }, matrix.cells)
                == size,
        "a cell for each row and column");
    require(matrix.has_two_sides || matrix.rows == matrix.columns,
        "one group is square");
    return checked(graph_of(matrix), file);
}

std::string checked(const point_set& points, const input_file& file)
{
    require(points.dimensions > 0
            && points.coordinates.size() == points.size * points.dimensions,
        "a coordinate for each point and dimension");
    std::string text;
    for (const double x : points.coordinates)
    {
        require(std::isfinite(x), "finite coordinates");
        text += std::to_string(x);
    }
    for (std::uint32_t v = 0; v < points.size; ++v)
        text += file.name_of(v);
    return text;
}

byte_source source_of(std::string_view bytes, std::size_t piece)
{
    return [=](char* buffer, std::size_t size) mutable
    {
        const std::size_t copied = bytes.copy(buffer, (std::min)(size, piece));
        bytes.remove_prefix(copied);
        return copied;
    };
}

std::string outcome(
    std::string_view bytes, std::size_t piece, const read_options& options)
{
    try
    {
        const input_file file
            = read_input(source_of(bytes, piece), "input", options);
        return std::visit([&](const auto& content)
            { return checked(content, file); },
            file.content);
    }
    catch (const input_error& error)
    {
        const std::string_view message = error.what();
        require(message.substr(0, 6) == "input:"
                && message.find_first_of("\r\n") == message.npos,
            "one line that names the place");
        return "refused";
    }
}

void try_as_capacities(std::string_view bytes)
{
    input_file file;
    file.name_of = [](std::uint32_t v) { return std::to_string(v); };
    std::vector< std::uint64_t > capacities(5);
    try
    {
        read_capacities(
            source_of(bytes, bytes.size()), "input", file, capacities);
    }
    catch (const input_error&)
    {
        require(capacities == std::vector< std::uint64_t >(5), "nothing set");
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* data, std::size_t size)
{
    if (size < 2)
        return 0;
    const std::string_view bytes(
        reinterpret_cast< const char* >(data), size - 2);
    const read_options options
        = options_from(data[size - 1] ^ unsigned('\n'), data[size - 2]);
    if (data[size - 2] == 3)
        try_as_capacities(bytes);
    require(outcome(bytes, bytes.size(), options) == outcome(bytes, 3, options),
        "the same however the bytes arrive");
    return 0;
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A libFuzzer harness for the readers; fuzz/run builds and starts it.
// BGL_MATCH_FUZZ_FORMAT picks a reader by its number in file_format. An input's
// last byte sets the options, so that any graph file is a seed.

#include <matching_tools/read_graph.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>
#include <utility>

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

read_options options_from(unsigned bits)
{
    static const char* const format = std::getenv("BGL_MATCH_FUZZ_FORMAT");
    read_options options;
    if (format != nullptr && (bits & 1) == 0)
        options.format = file_format(format[0] - '0');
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

// Checks the promises of read_graph, and returns all it said as text.
template < class Weight >
std::string checked(const edge_list< Weight >& graph, const graph_file& file)
{
    require(graph.vertices <= file.report.vertices, "vertex count");
    require(graph.edges.size() + file.report.non_positive == file.report.edges,
        "edge count");
    std::string text;
    std::pair< std::uint32_t, std::uint32_t > last;
    for (const auto& e : graph.edges)
    {
        require(e.u < e.v && e.v < graph.vertices, "ends in range");
        require(std::exchange(last, { e.u, e.v }) < std::pair(e.u, e.v),
            "sorted and distinct");
        require(e.weight > 0 && std::isfinite(double(e.weight)), "weight");
        const std::string u = file.name_of(e.u), v = file.name_of(e.v);
        require(!u.empty() && !v.empty() && (u != v || file.report.bipartite),
            "names");
        text.append(u).append(" ").append(v).append(" ").append(
            std::to_string(e.weight));
    }
    return text;
}

std::string outcome(
    std::string_view bytes, std::size_t piece, const read_options& options)
{
    const auto source = [&](char* buffer, std::size_t size)
    {
        const std::size_t copied = bytes.copy(buffer, (std::min)(size, piece));
        bytes.remove_prefix(copied);
        return copied;
    };
    try
    {
        const graph_file file = read_graph(source, "input", options);
        return std::visit([&](const auto& graph)
            { return checked(graph, file); },
            file.graph);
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

} // namespace

extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* data, std::size_t size)
{
    if (size == 0)
        return 0;
    const std::string_view bytes(
        reinterpret_cast< const char* >(data), size - 1);
    const read_options options = options_from(data[size - 1] ^ unsigned('\n'));
    require(outcome(bytes, bytes.size(), options) == outcome(bytes, 3, options),
        "the same however the bytes arrive");
    return 0;
}

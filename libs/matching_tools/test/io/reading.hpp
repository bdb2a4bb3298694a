// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_READING_HPP
#define MATCHING_TOOLS_READING_HPP

#include <matching_tools/read_input.hpp>

#include <zlib.h>

#include <algorithm>
#include <iomanip>
#include <sstream>
#include <string>
#include <string_view>

namespace test
{

using matching_tools::file_format;
using matching_tools::input_file;
using matching_tools::read_options;

// The text arrives in pieces of at most `piece` bytes, as from a pipe.
inline matching_tools::byte_source source_of(
    std::string_view text, std::size_t piece = 1 << 20)
{
    return [=](char* buffer, std::size_t size) mutable
    {
        const std::size_t copied = text.copy(buffer, (std::min)(size, piece));
        text.remove_prefix(copied);
        return copied;
    };
}

struct graph_file : input_file
{
    matching_tools::file_edge_list graph;
};

inline graph_file read(std::string_view text, const std::string& name = "f",
    const read_options& options = {}, std::size_t piece = 1 << 20)
{
    graph_file file {
        matching_tools::read_input(source_of(text, piece), name, options), {}
    };
    file.graph = positive_edges(file);
    return file;
}

inline input_file input(std::string_view text, const std::string& name = "f",
    const read_options& options = {})
{
    return matching_tools::read_input(source_of(text), name, options);
}

// "1-2:5 2-3:0.5"
template < class AnyEdgeList, class File >
std::string edges_of(const AnyEdgeList& edges, const File& file)
{
    std::ostringstream text;
    const auto list = [&](const auto& graph)
    {
        for (const auto& e : graph.edges)
        {
            text << (text.tellp() > 0 ? " " : "") << file.name_of(e.u) << '-'
                 << file.name_of(e.v) << ':' << std::setprecision(15);
            if constexpr (std::is_floating_point_v< decltype(e.weight) >)
                text << e.weight;
            else
                text << matching_tools::exact_text(e.weight);
        }
    };
    std::visit(list, edges);
    return text.str();
}

inline std::string edges_of(const graph_file& file)
{
    return edges_of(file.graph, file);
}

template < class Function >
std::string error_of(Function f)
{
    try
    {
        f();
        return "no error";
    }
    catch (const matching_tools::input_error& error)
    {
        return error.what();
    }
}

// The edges that count where plus infinity forbids a pair.
inline std::string costs_of(input_file file)
{
    std::string text
        = edges_of(finite_edges(file, matching_tools::infinity::plus), file);
    for (const std::string warning : file.report.warnings)
        text += " warning: " + warning;
    return text;
}

// The edges, followed by any warnings; or else the error.
inline std::string outcome(std::string_view text, const std::string& name = "f",
    const read_options& options = {}, std::size_t piece = 1 << 20)
{
    try
    {
        const graph_file file = read(text, name, options, piece);
        std::string result = edges_of(file);
        for (const std::string warning : file.report.warnings)
            result += " warning: " + warning;
        return result;
    }
    catch (const matching_tools::input_error& error)
    {
        return std::string("error: ") + error.what();
    }
}

// All edges of a graph or a matrix, after "(sides)" if it has two, and then any
// warnings; or else the error.
inline std::string costs(std::string_view text, const std::string& name = "f",
    const read_options& options = {})
{
    std::string result;
    const std::string error = error_of(
        [&]
        {
            const input_file file = input(text, name, options);
            result = (file.first_side_size ? "(sides) " : "") + costs_of(file);
        });
    return error == "no error" ? result : "error: " + error;
}

template < class Member, class Value >
read_options with(Member read_options::*member, Value value)
{
    read_options options;
    options.*member = Member(value);
    return options;
}

inline std::string gzipped(std::string text)
{
    z_stream stream {};
    deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
    std::string packed(deflateBound(&stream, text.size()), '\0');
    stream.next_in = reinterpret_cast< Bytef* >(text.data());
    stream.avail_in = uInt(text.size());
    stream.next_out = reinterpret_cast< Bytef* >(packed.data());
    stream.avail_out = uInt(packed.size());
    deflate(&stream, Z_FINISH);
    packed.resize(stream.total_out);
    deflateEnd(&stream);
    return packed;
}

inline std::string replaced(
    std::string_view text, char from, std::string_view to)
{
    std::string result;
    for (const char c : text)
        result += c == from ? to : std::string_view(&c, 1);
    return result;
}

} // namespace test

#endif

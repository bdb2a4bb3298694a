// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"

#include <matching_tools/text.hpp>

#include <string>

namespace matching_tools
{
namespace
{

// In the order of file_format.
constexpr format_entry formats[] = {
    { file_format::matrix_market, "matrix-market", "mtx", "mtx mm",
        is_matrix_market_banner, read_matrix_market, nullptr },
    { file_format::metis, "metis", "", "graph mgraph metis chaco", nullptr,
        read_metis, nullptr },
    { file_format::dimacs, "dimacs", "", "gr dimacs col clq asn",
        is_dimacs_problem_line, read_dimacs, nullptr },
    { file_format::edge_list, "edge-list", "edgelist edges csv ncol",
        "edges edgelist el wel konect ncol", nullptr, nullptr,
        read_edge_table },
    { file_format::matrix, "matrix", "", "", nullptr, nullptr, read_matrix },
    { file_format::points, "points", "", "", nullptr, nullptr, read_points },
    { file_format::tsplib, "tsplib", "tsp", "tsp atsp", is_tsplib_keyword,
        read_tsplib, nullptr },
    { file_format::graphml, "graphml", "", "graphml", opens_graphml,
        read_graphml, nullptr },
    { file_format::gml, "gml", "", "gml", opens_gml, read_gml, nullptr },
    { file_format::gexf, "gexf", "", "gexf", opens_gexf, read_gexf, nullptr },
    { file_format::dot, "dot", "graphviz", "dot gv", opens_dot, read_dot,
        nullptr },
    { file_format::pajek, "pajek", "net", "paj pajek", opens_pajek, read_pajek,
        nullptr },
    { file_format::adjacency_list, "adjacency-list", "adjlist", "adjlist",
        nullptr, nullptr, read_adjacency_list },
};

template < class Predicate >
std::optional< file_format > find_format(Predicate holds)
{
    for (const format_entry& entry : formats)
        if (holds(entry))
            return entry.format;
    return std::nullopt;
}

} // namespace

bool has_word(std::string_view words, std::string_view word)
{
    while (!words.empty())
    {
        const std::string_view first = words.substr(0, words.find(' '));
        if (first == word && !word.empty())
            return true;
        words.remove_prefix((std::min)(first.size() + 1, words.size()));
    }
    return false;
}

const format_entry& entry_of(file_format format)
{
    return formats[std::size_t(format)];
}

const char* name_of(file_format format) { return entry_of(format).name; }

std::optional< file_format > format_named(std::string_view name)
{
    const std::string word = lower_case(name);
    return find_format([&](const format_entry& entry)
        { return word == entry.name || has_word(entry.synonyms, word); });
}

std::string format_names()
{
    std::string names;
    for (const format_entry& entry : formats)
        names.append(names.empty() ? "" : ", ").append(entry.name);
    return names;
}

std::optional< file_format > format_with_mark(
    std::string_view line, std::string_view next)
{
    return find_format([&](const format_entry& entry)
        { return entry.is_mark != nullptr && entry.is_mark(line, next); });
}

std::optional< file_format > format_with_extension(std::string_view extension)
{
    return find_format([&](const format_entry& entry)
        { return has_word(entry.extensions, extension); });
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "writers.hpp"

#include <algorithm>

namespace bgl_match
{
namespace
{

// A spreadsheet would compute it. A negative number it only shows.
bool looks_like_formula(std::string_view name)
{
    const std::size_t first = name.find_first_not_of(" \t\r\n");
    if (first == name.npos
        || std::string_view("=+-@").find(name[first]) == name.npos)
        return !name.empty() && (name[0] == '\t' || name[0] == '\r');
    return name[0] != '-' || !matching_tools::all_digits(name.substr(1));
}

// Whether a reader, ours included, could cut the name or take it for a comment.
bool needs_quotes(std::string_view name, char delimiter)
{
    const auto is_special = [&](char c)
    {
        return c == '"' || c == ',' || c == ';' || c == '|' || c == '\t'
            || c == '\n' || c == '\r' || c == delimiter;
    };
    return name.empty() || std::any_of(name.begin(), name.end(), is_special)
        || name.front() == ' ' || name.back() == ' '
        || matching_tools::is_comment_mark(name.front());
}

void append_name(std::string& line, std::string name, char delimiter)
{
    // Apostrophes that a formula has already count for nothing, or else =x and
    // '=x would be written alike.
    const std::size_t start = name.find_first_not_of('\'');
    if (delimiter != ' ' && start != name.npos
        && looks_like_formula(std::string_view(name).substr(start)))
        name.insert(0, 1, '\'');
    if (!needs_quotes(name, delimiter))
    {
        line += name;
        return;
    }
    line += '"';
    for (const char c : name)
        line.append(c == '"' ? 2 : 1, c);
    line += '"';
}

} // namespace

void write_pairs(const matching_tools::file_edge_list& pairs,
    const vertex_names& name_of, const std::string& path,
    const text_sink& write)
{
    const std::string extension = matching_tools::extension_of(path);
    const char delimiter = extension == "csv" ? ','
        : extension == "tsv"                  ? '\t'
                                              : ' ';
    text_buffer out(write);
    std::string line;
    const auto write_edges = [&](const auto& list)
    {
        for (const auto& e : list.edges)
        {
            line.clear();
            for (const std::uint32_t end : { e.u, e.v })
            {
                append_name(line, name_of(end), delimiter);
                line += delimiter;
            }
            out << line << exact_text(e.weight) << "\n";
        }
    };
    std::visit(write_edges, pairs);
    out.flush();
}

} // namespace bgl_match

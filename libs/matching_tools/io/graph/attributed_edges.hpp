// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_ATTRIBUTED_EDGES_HPP
#define MATCHING_TOOLS_ATTRIBUTED_EDGES_HPP

#include "graph/edge_collector.hpp"
#include "text/line_reader.hpp"

#include <matching_tools/read_input.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace matching_tools
{

using attribute_list = std::vector< std::pair< std::string, std::string > >;

// Edges whose weight is one of their named attributes. Which one is known only
// at the end, so they hold the best so far. When a better one turns up, no
// earlier edge had it, and all those weigh 1.
class attributed_edges
{
public:
    attributed_edges(const line_reader& lines, const read_options& options,
        edge_collector& entries)
    : m_lines(lines), m_asked(options.weight), m_entries(entries)
    {
    }

    // An attribute of the edge that is added next. An empty one is absent.
    void offer(
        std::string_view name, std::string_view value, std::uint64_t line);

    void offer(const attribute_list& attributes, std::uint64_t line);

    // Sets one in a list that many edges may be offered, which must stay short.
    void set_in(attribute_list& attributes, std::string_view name,
        std::string_view value, std::uint64_t line) const;

    edge_collector::entry& add(std::uint32_t u, std::uint32_t v);

    // `has_default` if the format says that an edge without "weight" weighs 1.
    void finish(bool has_default, read_report& report) const;

private:
    int rank_of(std::string_view name) const;
    void note_rival(std::string_view name);

    const line_reader& m_lines;
    std::optional< std::string > m_asked;
    edge_collector& m_entries;
    std::string m_chosen;
    int m_rank = 0;
    std::optional< number > m_weight; // of the next edge
    std::uint64_t m_weighted = 0, m_fault_line = 0;
    std::string m_fault; // in a value of the chosen attribute
    std::vector< std::string > m_rivals; // others that hold numbers
};

} // namespace matching_tools

#endif

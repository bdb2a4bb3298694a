// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_EDGE_COLLECTOR_HPP
#define MATCHING_TOOLS_EDGE_COLLECTOR_HPP

#include "line_reader.hpp"
#include "number.hpp"

#include <matching_tools/read_graph.hpp>

#include <boost/config.hpp>

#include <cstdint>
#include <vector>

namespace matching_tools
{

// The rule by which entries become a graph, for every format: direction is
// ignored, loops are dropped, and a pair keeps its largest weight.
class edge_collector
{
public:
    // The weight is 0 for any that is not positive. It is an integer until a
    // real one has come, and from then on the bits of a double.
    using entry = weighted_edge< std::uint64_t >;

    edge_collector(const line_reader& lines, bool absolute)
    : m_lines(lines), m_absolute(absolute)
    {
    }

    // The entry stays where it is until the end, so its ends can be set later.
    BOOST_FORCEINLINE entry& add(
        std::uint32_t u, std::uint32_t v, const number& weight)
    {
        const bool is_plain
            = weight.is_integer && !weight.is_negative && !m_real;
        const std::uint64_t stored = is_plain ? weight.integer : encode(weight);
        if (m_blocks.empty()
            || m_blocks.back().size() == m_blocks.back().capacity())
            add_block();
        entry& added = m_blocks.back().emplace_back();
        added.u = u;
        added.v = v;
        added.weight = stored;
        return added;
    }

    template < class Function >
    void for_each(Function f)
    {
        for (auto& block : m_blocks)
            for (entry& e : block)
                f(e);
    }

    std::uint64_t size() const
    {
        return m_blocks.empty() ? 0 : m_in_full_blocks + m_blocks.back().size();
    }

    // Moves the entries into the file's graph, and counts what was left out.
    void finish(std::uint32_t vertices, graph_file& file);

private:
    std::uint64_t encode(const number& weight);
    std::uint64_t encode_as_real(std::uint64_t integer);
    void add_block();
    bool survey(read_report& report);
    template < class Weight >
    edge_list< Weight > grouped_by_lower_end(
        std::uint32_t vertices, bool is_mirrored);

    const line_reader& m_lines;
    bool m_absolute;
    // Blocks are never copied to grow, nor sized on a header's word.
    std::vector< std::vector< entry > > m_blocks;
    std::uint64_t m_in_full_blocks = 0;
    std::uint64_t m_negative = 0, m_rounded = 0;
    bool m_real = false;
    std::uint64_t m_first_real_line = 0;
};

} // namespace matching_tools

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_EDGE_COLLECTOR_HPP
#define MATCHING_TOOLS_EDGE_COLLECTOR_HPP

#include "graph/edge_sorting.hpp"
#include "text/line_reader.hpp"
#include "text/number.hpp"

#include <matching_tools/input.hpp>

#include <boost/config.hpp>

#include <cmath>
#include <cstdint>
#include <deque>
#include <vector>

namespace matching_tools
{

// What the entries (u, v) and (v, u) of one weight are in a format.
enum class mirror_images
{
    two_edges,
    one_edge
};

// The rule by which entries become a graph, for every format: direction is
// ignored, loops are dropped, and weights stay as they are.
class edge_collector
{
public:
    // The weight is an integer until a positive real has come, and from then on
    // the bits of a double.
    using entry = weighted_edge< std::int64_t >;

    edge_collector(const line_reader& lines, bool absolute)
    : m_lines(lines), m_absolute(absolute)
    {
    }

    // The entry stays where it is until the end, so its ends can be set later.
    BOOST_FORCEINLINE entry& add(
        std::uint32_t u, std::uint32_t v, const number& weight)
    {
        if (weight.is_integer && !weight.is_negative && !m_real
            && weight.integer >> 63 == 0)
            return store(u, v, std::int64_t(weight.integer));
        if (m_real && !weight.is_whole() && std::isfinite(weight.real)
            && !weight.is_negative)
            return store(u, v, same_bits< std::int64_t >(weight.real));
        return add_other(u, v, weight);
    }

    // Keeps the entry that was added last from being any other's mirror image.
    void mark_undirected(const entry& last);

    // For a reader that is ahead of its entries: the line of the next ones.
    void set_line(std::uint64_t line) { m_line = line; }

    // Makes every entry so far weigh 1.
    void forget_weights();

    template < class Function >
    void for_each(Function f)
    {
        for (auto& block : m_blocks)
            for (entry& e : block)
                f(e);
        for (misfit& m : m_misfits)
            f(m.ends);
    }

    std::uint64_t size() const { return stored() + m_misfits.size(); }

    // Moves the entries into the file's graph, and counts them. The result
    // tells something only if mirror images are one edge.
    mirror_facts finish(
        std::uint32_t vertices, mirror_images mirrors, input_file& file);

private:
    using wide_block = std::vector< weighted_edge< matching_integer > >;

    // An entry whose weight the blocks cannot hold, or not yet.
    struct misfit
    {
        entry ends;
        number weight;
        std::uint64_t line;
        bool is_undirected = false;
    };

    BOOST_FORCEINLINE entry& store(
        std::uint32_t u, std::uint32_t v, std::int64_t bits)
    {
        if (m_blocks.empty()
            || m_blocks.back().size() == m_blocks.back().capacity())
            add_block();
        entry& added = m_blocks.back().emplace_back();
        added.u = u;
        added.v = v;
        added.weight = bits;
        return added;
    }

    std::uint64_t stored() const
    {
        return m_blocks.empty() ? 0 : m_in_full_blocks + m_blocks.back().size();
    }

    std::uint64_t line() const
    {
        return m_line != 0 ? m_line : m_lines.number();
    }

    entry& add_other(std::uint32_t u, std::uint32_t v, number weight);
    std::int64_t real_bits(const number& weight);
    void add_block();
    void mirror_undirected();
    std::vector< weighted_edge< double > > settle_misfits(
        wide_block& wide, read_report& report);

    const line_reader& m_lines;
    bool m_absolute;
    // Blocks are never copied to grow, nor sized on a header's word.
    std::vector< std::vector< entry > > m_blocks;
    std::deque< misfit > m_misfits;
    std::vector< bool > m_is_undirected; // up to the last stored one that is
    std::uint64_t m_in_full_blocks = 0;
    std::uint64_t m_negative = 0, m_rounded = 0;
    bool m_real = false;
    std::uint64_t m_first_real_line = 0, m_line = 0;
};

} // namespace matching_tools

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_VERTEX_SET_HPP
#define MATCHING_TOOLS_VERTEX_SET_HPP

#include "text/line_reader.hpp"
#include "graph/name_table.hpp"
#include "text/number.hpp"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace matching_tools
{

// The vertices of an edge list. Each has a handle while the file is read, and
// a number afterwards: integers by value, so that ties fall the same way
// however the rows are ordered, and then other names by first appearance.
class vertex_set
{
public:
    // Most files count their vertices. Such an id is its own handle, and a bit
    // records it: far cheaper than hashing, and at most 16 MiB.
    static constexpr std::uint32_t small_ids = 1 << 27;

    BOOST_FORCEINLINE std::uint32_t add_small(std::uint64_t id)
    {
        if (id / 64 >= m_seen.size())
            m_seen.resize(id / 64 + 1);
        m_seen[id / 64] |= std::uint64_t(1) << id % 64;
        return std::uint32_t(id);
    }

    // `handle` is set by the time that finish() returns.
    BOOST_FORCEINLINE void add(
        std::string_view name, std::uint32_t& handle, const line_reader& lines)
    {
        std::uint64_t id = 0;
        if (is_digit(name[0]) && name.size() <= 9 && parse_digits(name, id)
            && id < small_ids && (name[0] != '0' || name.size() == 1))
            handle = add_small(id);
        else
            add_by_name(name, handle, lines);
    }

    void finish();

    std::uint32_t size() const
    {
        return m_small + std::uint32_t(m_names.size());
    }

    std::uint32_t number_of(std::uint32_t handle) const
    {
        if (m_has_no_gaps)
            return handle - m_handles.front();
        if (handle >= small_ids)
            return m_number_of_name[handle - small_ids];
        const std::uint64_t below
            = m_seen[handle / 64] & ((std::uint64_t(1) << handle % 64) - 1);
        const std::uint32_t rank
            = m_seen_before[handle / 64] + count_bits(below);
        return m_number_of_rank.empty() ? rank : m_number_of_rank[rank];
    }

    std::string name_of(std::uint32_t number) const;

    // Those that are not small ids.
    const name_table& names() const { return m_names; }

    // Two names for one integer, such as 7 and 7.0, or none.
    const std::vector< std::string >& twins() const { return m_twins; }

private:
    // Plain -O3 does not inline the instruction for this.
    static std::uint32_t count_bits(std::uint64_t x)
    {
        x -= x >> 1 & 0x5555555555555555;
        x = (x & 0x3333333333333333) + (x >> 2 & 0x3333333333333333);
        return std::uint32_t(
            ((x + (x >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56);
    }

    void add_by_name(
        std::string_view name, std::uint32_t& handle, const line_reader& lines);
    void order_by_value();

    std::vector< std::uint64_t > m_seen;
    std::vector< std::uint32_t > m_seen_before;
    std::uint32_t m_small = 0;
    bool m_has_no_gaps = false;
    name_table m_names { small_ids };
    std::vector< std::uint32_t > m_handles; // by number
    std::vector< std::uint32_t > m_number_of_rank, m_number_of_name;
    std::vector< std::string > m_twins;
};

} // namespace matching_tools

#endif

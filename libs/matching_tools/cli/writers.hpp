// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The files that the command writes.

#ifndef MATCHING_TOOLS_WRITERS_HPP
#define MATCHING_TOOLS_WRITERS_HPP

#include "matching.hpp"

#include <matching_tools/text.hpp>

#include <array>
#include <functional>
#include <string>
#include <string_view>

namespace bgl_match
{

using vertex_names = std::function< std::string(std::uint32_t) >;
using text_sink = std::function< void(std::string_view) >;

// Gathers text into large writes. Only flush() writes the last of it.
class text_buffer
{
public:
    explicit text_buffer(const text_sink& write) : m_write(write) { }

    text_buffer& operator<<(std::string_view text)
    {
        m_text += text;
        if (m_text.size() >= 1 << 16)
            flush();
        return *this;
    }

    void flush()
    {
        m_write(m_text);
        m_text.clear();
    }

private:
    const text_sink& m_write;
    std::string m_text;
};

// One pair a line. The path's extension chooses among spaces, CSV and TSV.
void write_pairs(const file_edge_list& pairs, const vertex_names& name_of,
    const std::string& path, const text_sink& write);

// The pairs of m and the duals that prove them optimal, as JSON.
void write_certificate(const matching& m, const vertex_names& name_of,
    std::optional< std::uint64_t > first_side_size, const text_sink& write);

inline bool is_drawing(const std::string& path)
{
    return matching_tools::ends_with(matching_tools::lower_case(path), ".svg");
}

// Each vertex's place, with x to the right and y upwards.
using plane_positions = std::vector< std::array< double, 2 > >;

// SVG, with a line for each pair and a dot for each point. The second side has
// another colour, and a point in no pair is hollow.
void draw_pairs(const matching& m, const plane_positions& positions,
    std::optional< std::uint64_t > first_side_size, const text_sink& write);

} // namespace bgl_match

#endif

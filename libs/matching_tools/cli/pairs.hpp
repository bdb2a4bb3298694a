// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_PAIRS_HPP
#define MATCHING_TOOLS_PAIRS_HPP

#include "text_buffer.hpp"

#include <matching_tools/edge_list.hpp>

#include <functional>
#include <string>

namespace bgl_match
{

using matching_tools::exact_text;
using vertex_names = std::function< std::string(std::uint32_t) >;

// One pair a line. The path's extension chooses among spaces, CSV and TSV.
void write_pairs(const matching_tools::file_edge_list& pairs,
    const vertex_names& name_of, const std::string& path,
    const text_sink& write);

} // namespace bgl_match

#endif

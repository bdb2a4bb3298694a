// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_EDGE_LIST_HPP
#define MATCHING_TOOLS_EDGE_LIST_HPP

#include <cstdint>
#include <vector>

namespace matching_tools
{

template < class Weight >
struct weighted_edge
{
    std::uint32_t u, v;
    Weight weight;
};

// An undirected graph. Each pair appears once, with u < v, sorted by (u, v).
template < class Weight >
struct edge_list
{
    std::uint32_t vertices = 0;
    std::vector< weighted_edge< Weight > > edges;
};

} // namespace matching_tools

#endif

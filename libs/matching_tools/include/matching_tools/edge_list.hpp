// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_EDGE_LIST_HPP
#define MATCHING_TOOLS_EDGE_LIST_HPP

#include <matching_tools/amount.hpp>

#include <cstdint>
#include <variant>
#include <vector>

namespace matching_tools
{

template < class Weight >
struct weighted_edge
{
    std::uint32_t u, v;
    Weight weight;
};

// An undirected graph, with u < v, sorted by (u, v). Each pair appears once,
// unless its source says that it keeps parallel edges.
template < class Weight >
struct edge_list
{
    std::uint32_t vertices = 0;
    std::vector< weighted_edge< Weight > > edges;
};

// Integers have the wide type only if some weight needs it.
using file_edge_list = std::variant< edge_list< std::int64_t >,
    edge_list< double >, edge_list< matching_integer > >;

} // namespace matching_tools

#endif

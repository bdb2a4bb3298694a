// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Upkeep of the lists in which kernels hold their work.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_LISTS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_LISTS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/vertex_set.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace graph
{
namespace matching_detail
{

inline void sort_unique(vertex_list& list)
{
    std::sort(list.begin(), list.end());
    list.erase(std::unique(list.begin(), list.end()), list.end());
}

// Removes each no_vertex, without a branch.
inline void close_gaps(vertex_list& list)
{
    std::size_t kept = 0;
    for (const vertex_id u : list)
    {
        list[kept] = u;
        kept += u != no_vertex;
    }
    list.resize(kept);
}

// Sorts a list of vertices below n and drops repeats, if it is long enough that
// this takes linear time. Rows are read much faster in order.
inline void put_in_order(vertex_list& list, vertex_id n)
{
    if (list.size() < n / 512)
        return;
    vertex_set members(n);
    for (const vertex_id u : list)
        members.insert(u);
    list.resize(members.list(0, n, list.data()));
}

// Returns the index of an unused item of the pool, which grows if it has none.
template < class Pool, class Indices >
std::uint32_t take_slot(Pool& pool, Indices& unused)
{
    if (unused.empty())
    {
        pool.emplace_back();
        return static_cast< std::uint32_t >(pool.size() - 1);
    }
    const std::uint32_t id = unused.back();
    unused.pop_back();
    return id;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

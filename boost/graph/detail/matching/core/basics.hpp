// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The vocabulary that every kernel shares.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_BASICS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_BASICS_HPP

#include <boost/core/noinit_adaptor.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Kernels number the vertices 0, 1, 2, ...
using vertex_id = std::uint32_t;
using vertex_list = std::vector< vertex_id >;

struct vertex_pair
{
    vertex_id u, v;
};

// C++14 has no inline variables. A reference to a static member names the same
// object in every translation unit, so inline functions may bind to it.
static constexpr const vertex_id& no_vertex
    = std::integral_constant< vertex_id, 0xffffffff >::value;
static constexpr const std::size_t& most_vertices
    = std::integral_constant< std::size_t, no_vertex - 1 >::value;

inline vertex_id checked_vertex_count(std::uint64_t n)
{
    if (n > most_vertices)
        BOOST_THROW_EXCEPTION(std::length_error(
            "weighted matching: the graph has more than 4294967294 vertices"));
    return static_cast< vertex_id >(n);
}

// One direction of an edge.
template < class Weight >
struct arc
{
    vertex_id target;
    Weight weight;
};

// A vector that leaves new elements unset, so that the thread that fills a
// part is also the one that pays for its pages.
template < class T >
using buffer = std::vector< T, noinit_adaptor< std::allocator< T > > >;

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

inline vertex_list concatenate(const std::vector< vertex_list >& parts)
{
    vertex_list all;
    for (const vertex_list& part : parts)
        all.insert(all.end(), part.begin(), part.end());
    return all;
}

template < bool Value >
using bool_constant = std::integral_constant< bool, Value >;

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

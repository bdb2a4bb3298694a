// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The vocabulary that every kernel shares.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BASICS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BASICS_HPP

#include <boost/core/noinit_adaptor.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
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

constexpr vertex_id no_vertex = 0xffffffff;
constexpr std::size_t most_vertices = no_vertex - 1;

// One direction of an edge. A weight at or below zero means "no edge".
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

template < class... >
struct make_void
{
    using type = void;
};

template < class Void, template < class... > class Expression, class... Types >
struct detector : std::false_type
{
};

template < template < class... > class Expression, class... Types >
struct detector< typename make_void< Expression< Types... > >::type, Expression,
    Types... > : std::true_type
{
};

// Whether Expression< Types... > is well formed.
template < template < class... > class Expression, class... Types >
using is_valid = detector< void, Expression, Types... >;

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

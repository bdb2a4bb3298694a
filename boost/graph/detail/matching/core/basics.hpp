// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The vocabulary that every kernel shares.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_BASICS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_BASICS_HPP

#include <boost/core/noinit_adaptor.hpp>
#include <boost/throw_exception.hpp>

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

template < bool Value >
using bool_constant = std::integral_constant< bool, Value >;

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

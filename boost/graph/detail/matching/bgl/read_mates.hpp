// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From a caller's mate map to a list of mates.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_READ_MATES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_READ_MATES_HPP

#include <boost/graph/detail/matching/bgl/vertex_maps.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

struct mate_fault
{
    std::string text() const
    {
        return "the mate of vertex " + std::to_string(vertex) + what;
    }

    vertex_id vertex;
    const char* what; // It is null if there is no fault.
};

// A vertex that is its own mate is on a loop, and so is free.
template < class Graph, class MateMap, class Numbering >
mate_fault try_read_mates(
    const MateMap& mate, const Numbering& numbering, vertex_list& mates)
{
    using vertex = typename graph_traits< Graph >::vertex_descriptor;
    mates.assign(numbering.size(), no_vertex);
    const auto null = static_cast< value_of< MateMap > >(
        graph_traits< Graph >::null_vertex());
    for (vertex_id u = 0; u < numbering.size(); ++u)
    {
        const value_of< MateMap > value
            = matching_detail::get_at(mate, numbering.vertex(u));
        if (value == null)
            continue;
        const vertex_id v = numbering.find(static_cast< vertex >(value));
        if (v == no_vertex
            || !matching_detail::survives_conversion< vertex >(
                value, has_integer_mates< Graph, MateMap >()))
            return { u, " is neither a vertex nor null_vertex()" };
        if (v != u)
            mates[u] = v;
    }
    for (vertex_id u = 0; u < numbering.size(); ++u)
        if (mates[u] != no_vertex && mates[mates[u]] != u)
            return { u, " has another mate: the mate map is not symmetric" };
    return { no_vertex, nullptr };
}

template < class Graph, class MateMap, class Numbering >
vertex_list read_mates(const MateMap& mate, const Numbering& numbering)
{
    vertex_list mates;
    const mate_fault fault
        = matching_detail::try_read_mates< Graph >(mate, numbering, mates);
    if (fault.what)
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("weighted matching: " + fault.text()));
    return mates;
}

// Returns what the mate map of a call holds before it runs.
template < class Call >
vertex_list starting_mates(const Call& call)
{
    return matching_detail::read_mates< std::decay_t< decltype(call.g) > >(
        call.mate, call.numbering);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reading and writing the caller's vertex property maps.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_VERTEX_MAPS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_VERTEX_MAPS_HPP

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/detail/matching/argument_checks.hpp>
#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/workers.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <iterator>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// A vertex that is its own mate is on a loop, and so is free.
template < class Graph, class MateMap, class Numbering >
vertex_list read_mates(const MateMap& mate, const Numbering& numbering)
{
    using vertex = typename graph_traits< Graph >::vertex_descriptor;
    const auto refuse = [](vertex_id u, const char* fault)
    {
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("weighted matching: the mate of vertex "
                + std::to_string(u) + fault));
    };

    vertex_list mates(numbering.size(), no_vertex);
    const auto null = static_cast< value_of< MateMap > >(
        graph_traits< Graph >::null_vertex());
    for (vertex_id u = 0; u < numbering.size(); ++u)
    {
        const value_of< MateMap > value = get(mate, numbering.vertex(u));
        if (value == null)
            continue;
        const vertex_id v = numbering.find(static_cast< vertex >(value));
        if (v == no_vertex)
            refuse(u, " is neither a vertex nor null_vertex()");
        if (v != u)
            mates[u] = v;
    }
    for (vertex_id u = 0; u < numbering.size(); ++u)
        if (mates[u] != no_vertex && mates[mates[u]] != u)
            refuse(u, " has another mate: the mate map is not symmetric");
    return mates;
}

// Whether a map is known to be an array: writing to it cannot throw, and
// threads can share the work.
template < class Map >
struct is_array_map : std::is_pointer< Map >
{
};

template < class Iterator, class Index, class Value >
struct is_array_map< iterator_property_map< Iterator, Index, Value, Value& > >
: bool_constant< std::is_empty< Index >::value
      && (std::is_pointer< Iterator >::value
          || std::is_same< Iterator,
              typename std::vector< Value >::iterator >::value) >
{
};

// Sets map[u] to value(u) for every vertex.
template < class Map, class Numbering, class Value >
void write_map(Map map, const Numbering& numbering, const workers& team,
    const Value& value)
{
    (is_array_map< Map >::value ? team : workers())
        .for_blocks(numbering.size(),
            [&](vertex_id begin, vertex_id end)
            {
                for (vertex_id u = begin; u < end; ++u)
                    put(map, numbering.vertex(u), value(u));
            });
}

// If the map throws halfway, it gets its old values back.
template < class Graph, class MateMap, class Numbering >
void write_mates(MateMap mate, const Numbering& numbering, const workers& team,
    const buffer< vertex_id >& mates)
{
    using value = value_of< MateMap >;
    const auto null
        = static_cast< value >(graph_traits< Graph >::null_vertex());
    const auto mate_of = [&](vertex_id u)
    {
        const bool free = mates[u] == no_vertex;
        const value options[] = { static_cast< value >(numbering.vertex(
                                      choose(free, u, mates[u]))),
            null };
        return options[free];
    };
    if (is_array_map< MateMap >::value)
        return write_map(mate, numbering, team, mate_of);

    std::vector< value > old;
    old.reserve(numbering.size());
    for (vertex_id u = 0; u < numbering.size(); ++u)
        old.push_back(get(mate, numbering.vertex(u)));
    vertex_id written = 0;
    BOOST_TRY
    {
        for (; written < numbering.size(); ++written)
            put(mate, numbering.vertex(written), mate_of(written));
    }
    BOOST_CATCH(...)
    {
        for (vertex_id u = 0; u < written; ++u)
            put(mate, numbering.vertex(u), old[u]);
        BOOST_RETHROW
    }
    BOOST_CATCH_END
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

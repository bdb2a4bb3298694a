// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reading and writing the caller's vertex property maps.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_VERTEX_MAPS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_VERTEX_MAPS_HPP

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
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

template < class Graph, class MateMap >
using has_integer_mates
    = bool_constant< std::is_integral< vertex_of< Graph > >::value
        && std::is_integral< value_of< MateMap > >::value >;

template < class To, class From >
bool survives_conversion(const From& x, std::true_type)
{
    return static_cast< From >(static_cast< To >(x)) == x;
}

template < class To, class From >
bool survives_conversion(const From&, std::false_type)
{
    return true;
}

// Throws unless the map's values can tell every vertex from the others and from
// null_vertex().
template < class Graph, class MateMap, class Numbering >
void check_mate_range(const Numbering& numbering)
{
    using value = value_of< MateMap >;
    using integers = has_integer_mates< Graph, MateMap >;
    if (!integers::value || sizeof(value) >= sizeof(vertex_of< Graph >))
        return;
    const auto null
        = static_cast< value >(graph_traits< Graph >::null_vertex());
    const vertex_id n = numbering.size();
    for (vertex_id u = numbering.is_identity() && n != 0 ? n - 1 : 0; u < n;
         ++u)
        if (!matching_detail::survives_conversion< value >(
                numbering.vertex(u), integers())
            || static_cast< value >(numbering.vertex(u)) == null)
            BOOST_THROW_EXCEPTION(std::overflow_error(
                "weighted matching: vertex " + std::to_string(u)
                + " does not fit in the mate map's value type"));
}

// Whether a map is known to be an array, so that writing to it cannot throw.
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

// Sets map[u] to value(u) for every vertex. It uses no executor, as one may
// throw when half the work is done.
template < class Map, class Numbering, class Value >
void write_map(Map map, const Numbering& numbering, const Value& value)
{
    for (vertex_id u = 0, n = numbering.size(); u < n; ++u)
        matching_detail::put_at(map, numbering.vertex(u), value(u));
}

// These select without a branch. The first also lets a loop be vectorized.
template < class Value >
Value either(bool condition, Value yes, Value no, std::true_type /*integral*/)
{
    return matching_detail::choose(condition, yes, no);
}
template < class Value >
Value either(bool condition, const Value& yes, const Value& no, std::false_type)
{
    const Value options[] = { no, yes };
    return options[condition];
}

// If the map throws halfway, it gets its old values back.
template < class Graph, class MateMap, class Numbering >
void write_mates(
    MateMap mate, const Numbering& numbering, const buffer< vertex_id >& mates)
{
    using value = value_of< MateMap >;
    const auto null
        = static_cast< value >(graph_traits< Graph >::null_vertex());
    const auto mate_of = [&](vertex_id u)
    {
        const bool is_free = mates[u] == no_vertex;
        return matching_detail::either(is_free, null,
            static_cast< value >(numbering.vertex(
                matching_detail::choose(is_free, u, mates[u]))),
            std::is_integral< value >());
    };
    if (is_array_map< MateMap >::value)
        return matching_detail::write_map(mate, numbering, mate_of);

    std::vector< value > old;
    old.reserve(numbering.size());
    for (vertex_id u = 0; u < numbering.size(); ++u)
        old.push_back(matching_detail::get_at(mate, numbering.vertex(u)));
    vertex_id written = 0;
    BOOST_TRY
    {
        for (; written < numbering.size(); ++written)
            matching_detail::put_at(
                mate, numbering.vertex(written), mate_of(written));
    }
    BOOST_CATCH(...)
    {
        for (vertex_id u = 0; u < written; ++u)
            matching_detail::put_at(mate, numbering.vertex(u), old[u]);
        BOOST_RETHROW
    }
    BOOST_CATCH_END
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

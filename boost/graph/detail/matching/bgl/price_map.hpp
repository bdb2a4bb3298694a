// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Checking, reading and writing the caller's price map.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_PRICE_MAP_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_PRICE_MAP_HPP

#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
#include <boost/graph/detail/matching/bgl/vertex_maps.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/priced/prices.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Graph, class Map >
using price_output_use =
    typename holds< std::is_floating_point< value_of< Map > >::value
            && !std::is_const< std::remove_reference_t<
                typename property_traits< Map >::reference > >::value,
        put_result< Map, vertex_of< Graph >, value_of< Map > > >::type;

template < class Graph, class Map >
using price_input_use = typename holds< true, price_output_use< Graph, Map >,
    get_result< Map, vertex_of< Graph > > >::type;

template < class Graph, class PriceMap, bool IsRead >
struct price_checks
{
    static constexpr bool value = IsRead
        ? mp11::mp_valid< price_input_use, Graph, PriceMap >::value
        : std::is_same< PriceMap, dummy_property_map >::value
            || mp11::mp_valid< price_output_use, Graph, PriceMap >::value;

    static_assert(value || !mp11::mp_valid< edge_of, Graph >::value,
        "weighted matching: the price map must be a writable property map from "
        "vertices to a floating-point type, and readable too for _no_init");
};

template < class Real, class PriceMap, class Numbering >
buffer< Real > read_prices(const PriceMap& map, const Numbering& numbering)
{
    buffer< Real > price(numbering.size());
    for (vertex_id u = 0; u < numbering.size(); ++u)
    {
        const value_of< PriceMap > value = get(map, numbering.vertex(u));
        if (!(value >= 0 && value <= (std::numeric_limits< Real >::max)()))
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("weighted matching: the price of vertex "
                    + std::to_string(u) + " must be finite and not negative"));
        price[u] = static_cast< Real >(value);
    }
    return price;
}

template < class Stored, class Real >
Stored rounded_up(Real price)
{
    const auto most = (std::numeric_limits< Stored >::max)();
    if (price > most)
        BOOST_THROW_EXCEPTION(std::overflow_error(
            "weighted matching: a price does not fit in the price map's type"));
    const auto stored = as_stored(static_cast< Stored >(price));
    return stored < price ? std::nextafter(stored, most) : stored;
}

// Returns the bound that the caller can check: the sum of the prices.
template < class Weight, class PriceMap, class Numbering >
real_t< Weight > write_prices(const priced_matching< Weight >& result,
    const PriceMap& map, const Numbering& numbering, const workers& team)
{
    using real = real_t< Weight >;
    const auto stored = [&](std::size_t u)
    {
        return matching_detail::rounded_up< value_of< PriceMap > >(
            result.price[u]);
    };
    const auto sum = team.sum< weight_sum< real > >(numbering.size(),
        [&](std::size_t u) { return static_cast< real >(stored(u)); });
    matching_detail::write_map(map, numbering, stored);
    // The sum is off by less than its last place.
    return sum.estimate() * (1 + 2 * std::numeric_limits< real >::epsilon());
}

template < class Weight, class Numbering >
real_t< Weight > write_prices(const priced_matching< Weight >& result,
    dummy_property_map, const Numbering&, const workers&)
{
    return result.bound;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Prices cover every edge without the help of odd sets, so that price[u] +
// price[v] >= w(u, v). Their sum bounds every matching.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_PRICED_PRICES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_PRICED_PRICES_HPP

#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/read_out.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>
#include <boost/graph/detail/matching/scale/scaled_rows.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
using price_list = buffer< real_t< Weight > >;

template < class Weight >
struct priced_matching
{
    matching< Weight > pairs;
    price_list< Weight > price;
    // The bound uses odd sets, so the prices may sum to more.
    real_t< Weight > bound;
};

// Converts duals to the units of the weights, rounding up.
template < class Real >
class unscale_up
{
public:
    explicit unscale_up(const scale_choice& scale)
    : m_up(scale.exponent + 1),
      m_down(-scale.exponent - 1),
      m_is_moderate(scale.exponent < 1000)
    {
    }

    template < class Dual >
    Real operator()(const Dual& value) const
    {
        Real x = m_down(static_cast< Real >(value));
        if (m_is_moderate && value < (std::int64_t(1) << 53))
            return x;
        while (std::isfinite(x) && dual_cast< Dual >::whole(m_up(x)) < value)
            x = std::nextafter(x, std::numeric_limits< Real >::infinity());
        return x;
    }

private:
    power_of_two< Real > m_up, m_down;
    bool m_is_moderate; // No result is subnormal, as doubles reach 2^-1022.
};

// Each vertex takes half the z of the blossoms that hold it. Each price is then
// lowered as far as the cover allows, which is how a later call finds changes.
// `loose` has the roots. The state's memory is used up.
template < class Weight, class Dual >
price_list< Weight > prices_of(const scaled_rows< Weight, Dual >& g,
    primal_dual< Dual >&& state, vertex_list loose)
{
    auto* const vertices = state.vertices();
    std::vector< Dual > share;
    for_each_odd_set(
        state,
        [&](Dual z, vertex_id, std::uint32_t parent)
        {
            share.push_back(z / 2
                + (parent == matching_certificate::no_set ? Dual(0)
                                                          : share[parent]));
        },
        [&](vertex_id u, std::uint32_t set) { vertices[u].y += share[set]; });
    // All other vertices have a tight edge.
    for_each_blossom_node(state,
        [&](node_id n)
        {
            for (const vertex_id u : state.members(n))
            {
                vertices[u].y += state.shift(n);
                loose.push_back(u);
            }
            loose.push_back(state.outer_mate(state.members(n)[0]));
        });
    close_gaps(loose);
    put_in_order(loose, g.size());
    const auto scale = g.scale();
    for (std::size_t i = 0; i < loose.size(); ++i)
    {
        g.prefetch_rows(loose, i, vertices);
        Dual need = 0;
        for (const auto a : g.arcs(loose[i]))
            need = larger< Dual >(need, scale(a.weight) - vertices[a.target].y);
        vertices[loose[i]].y = need;
    }

    // No weight is above the largest number, so that price covers any.
    using real = real_t< Weight >;
    const unscale_up< real > unscale(g.choice());
    price_list< Weight > price(g.size());
    for (vertex_id u = 0; u < g.size(); ++u)
        price[u] = smaller(
            unscale(vertices[u].y), (std::numeric_limits< real >::max)());
    return price;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

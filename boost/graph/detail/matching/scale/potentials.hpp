// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns the duals of a bipartite problem back into the units of the weights.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SCALE_POTENTIALS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SCALE_POTENTIALS_HPP

#include <boost/graph/detail/matching/scale/dual_scale.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Takes the multiples of a tier's closed unit out of the potentials, and adds
// as many true units to `opened`. The remainders lie on a circle, which is cut
// where they are furthest apart. That gap is wider than any lesser weight, so
// no difference between potentials stops covering a weight, or being tight.
template < class Dual >
void open_tier(const matching_certificate::tier& tier, int exponent,
    std::vector< Dual >& potentials, std::vector< long double >& opened)
{
    const Dual unit
        = dual_cast< Dual >::whole(std::ldexp(tier.closed_unit, exponent + 1));
    const auto remainder = [&](Dual x) { return (x % unit + unit) % unit; };
    std::vector< Dual > circle(potentials.size());
    std::transform(
        potentials.begin(), potentials.end(), circle.begin(), remainder);
    circle.push_back(0);
    std::sort(circle.begin(), circle.end());
    circle.push_back(unit);
    std::size_t widest = 1;
    for (std::size_t i = 2; i < circle.size(); ++i)
        if (circle[i] - circle[i - 1] > circle[widest] - circle[widest - 1])
            widest = i;
    const Dual cut = circle[widest] - unit;
    for (std::size_t u = 0; u < potentials.size(); ++u)
    {
        const Dual rest = cut + remainder(potentials[u] - cut);
        const Dual units = (potentials[u] - rest) / unit;
        opened[u] += static_cast< long double >(units) * tier.unit;
        potentials[u] = rest;
    }
}

// The duals of one side, and minus those of the other, are potentials: their
// differences cover the scaled weights. Zero counts as a potential too. The
// result covers the weights, or minus the costs, in the same way.
template < class Real, class Dual >
std::vector< Real > unscale_potentials(
    const scale_choice& choice, std::vector< Dual > potentials)
{
    std::vector< long double > opened(choice.tiers ? potentials.size() : 0);
    if (choice.tiers)
        for (auto t = choice.tiers->rbegin(); t != choice.tiers->rend(); ++t)
            open_tier(*t, choice.exponent, potentials, opened);
    const power_of_two< Real > down(-choice.exponent - 1);
    std::vector< Real > result(potentials.size());
    for (std::size_t u = 0; u < result.size(); ++u)
        result[u] = down(static_cast< Real >(potentials[u]))
            + (opened.empty() ? 0 : static_cast< Real >(opened[u]));
    return result;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

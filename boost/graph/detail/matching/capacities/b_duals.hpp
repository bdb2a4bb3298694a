// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns the duals of a b-matching without odd sets into those that callers see:
// in the units of the weights, and measured from the floor.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_DUALS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_DUALS_HPP

#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/scale/potentials.hpp>
#include <boost/graph/detail/matching/scale/scaled_weights.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Under a most-pairs objective some duals lie near the distant floor, or as far
// above zero, and a double would keep few of the bits that matter. A gap
// between magnitudes that is wider than any weight can shrink to that width,
// since no slack then changes its sign.
template < class Dual >
void close_dual_gaps(std::vector< Dual >& y, Dual widest_weight)
{
    const int shift = bit_count(widest_weight);
    const auto cell = [&](Dual x) { return larger< Dual >(x, -x) >> shift; };
    std::vector< Dual > cells(1, 0);
    for (const Dual x : y)
        if (cell(x) != 0 && cell(x) != cells.back())
            cells.push_back(cell(x));
    std::sort(cells.begin(), cells.end());
    cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
    std::vector< Dual > removed(cells.size());
    for (std::size_t i = 1; i < cells.size(); ++i)
        removed[i]
            = removed[i - 1] + larger< Dual >(cells[i] - cells[i - 1] - 2, 0);
    for (Dual& x : y)
    {
        const auto i = static_cast< std::size_t >(
            std::lower_bound(cells.begin(), cells.end(), cell(x))
            - cells.begin());
        x -= (x < 0 ? -1 : 1) * (removed[i] << shift);
    }
}

// Returns y - floor for each vertex and then twice the floor, for weights, or
// the opposites for costs.
template < class Weight, class Dual >
std::vector< double > unscale_duals(
    const scaled_weights< Weight, Dual >& weights, std::vector< Dual > y,
    Dual floor, bool may_move_floor)
{
    y.push_back(floor);
    if (may_move_floor)
        close_dual_gaps(
            y, larger< Dual >(weights.greatest(), -weights.least()));
    const std::size_t n = y.size() - 1;
    // An edge's slack is a difference between one dual and minus another.
    if (weights.choice().tiers)
        for (std::size_t u = 0; u <= n; ++u)
            y.push_back(-y[u]);
    const auto real
        = unscale_potentials< long double >(weights.choice(), std::move(y));
    const long double sign = weights.choice().negates ? -1 : 1;
    std::vector< double > duals(n + 1);
    for (std::size_t u = 0; u <= n; ++u)
        duals[u] = static_cast< double >(
            0 + sign * (real[u] + (u < n ? -real[n] : real[n])));
    return duals;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

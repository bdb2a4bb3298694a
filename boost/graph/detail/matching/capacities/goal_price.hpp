// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A cost limit and a number of pairs are both a price on each pair. This header
// finds that price for any solver that can be given one.
//
// A price is in halves of the scaled weights, so it is also the solver's floor.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_GOAL_PRICE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_GOAL_PRICE_HPP

#include <boost/graph/detail/matching/capacities/pair_limit.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/scale/solve_exactly.hpp>
#include <boost/graph/matching_goal.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The two whole prices on either side of a cost limit. They may be equal.
template < class Weight, class Dual >
std::pair< wide_integer, wide_integer > prices_around(const cost_bound& limit,
    const scaled_weights< Weight, Dual >&, std::false_type /*is floating*/)
{
    const wide_integer high = -limit.floor();
    return { limit.is_whole() ? high : wide_integer(high - 1), high };
}

// The limit need not be a multiple of a tier's unit. It keeps its place among
// the sums of weights if its remainder stays within half a closed unit.
template < class Weight, class Dual >
std::pair< wide_integer, wide_integer > prices_around(const cost_bound& limit,
    const scaled_weights< Weight, Dual >& weights, std::true_type)
{
    const scale_choice& choice = weights.choice();
    long double rest = -limit.real();
    wide_integer whole = 0;
    const auto scaled = [&](long double x)
    { return cost_bound(std::ldexp(x, choice.exponent)).floor(); };
    // At first this is the end of the range of prices.
    long double reach = std::ldexp(1.0L, 121 - choice.exponent);
    if (choice.tiers && std::isfinite(rest))
    {
        for (auto t = choice.tiers->rbegin(); t != choice.tiers->rend(); ++t)
        {
            const long double units = std::round(rest / t->unit);
            whole += scaled(
                larger(-reach, smaller(units * t->closed_unit, reach)));
            rest -= units * t->unit;
            reach = t->closed_unit / 2;
        }
        rest = larger(-reach, smaller(rest, reach));
    }
    return { whole + scaled(rest), whole - scaled(-rest) };
}

// Returns the optimum under the goal's cost limit and max pairs, from solve()
// as limit_pairs() takes it. No optimum has fewer pairs than that at `highest`.
// If that is too many, the result has too many.
template < class Weight, class Dual, class Solve >
auto solve_at_price(vertex_id n, const scaled_weights< Weight, Dual >& weights,
    const matching_goal& goal, Dual lowest, Dual highest, const Solve& solve,
    const stop_poll& stop)
{
    const auto bounded = [&](const wide_integer& price)
    {
        return static_cast< Dual >(larger< wide_integer >(
            lowest, smaller< wide_integer >(price, highest)));
    };
    const auto around = goal.cost_limit()
        ? matching_detail::prices_around(
            goal.cost_limit(), weights, std::is_floating_point< Weight >())
        : std::pair< wide_integer, wide_integer >(lowest, lowest);
    const Dual low = bounded(around.first), high = bounded(around.second);
    auto best = solve(high);
    if (low != high && best.edges.size() < goal.max_pairs() && !stop.stopped())
    {
        // Each trail gains one price or the other, and only the higher pays.
        const auto more = solve(low);
        const augmenting_trails< Dual > trails(n, best.edges, more.edges);
        std::size_t count = 0;
        while (best.edges.size() + count < more.edges.size()
            && trails.gain(count) == high)
            ++count;
        best.edges = trails.apply(best.edges, count);
    }
    if (best.edges.size() <= goal.max_pairs() || stop.stopped())
        return best;
    return matching_detail::limit_pairs(
        n, goal.max_pairs(), std::move(best), highest, solve, stop);
}

// A cost below the limit may be worth paying, so solve_exactly() must not cap
// it. It caps nothing that is as small as a chosen weight.
template < class Weight, class Chosen >
void protect_from_cap(
    const matching_goal& goal, weight_range< Weight > range, Chosen& chosen)
{
    const long double limit = goal.cost_limit().real();
    if (std::is_floating_point< Weight >::value && goal.cost_limit()
        && std::all_of(chosen.begin(), chosen.end(),
            [&](Weight w) { return std::fabs(to_real(w)) < limit; }))
        chosen.push_back(
            static_cast< Weight >(larger< long double >(to_real(range.least),
                smaller< long double >(limit, to_real(range.greatest)))));
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

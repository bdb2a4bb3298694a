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
#include <boost/graph/detail/matching/scale/scaled_weights.hpp>
#include <boost/graph/matching_goal.hpp>

#include <cmath>
#include <cstddef>
#include <functional>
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

template < class Dual >
struct price_range
{
    Dual low, high; // These lie on either side of the goal's price.
    Dual highest; // No optimum has fewer pairs than that at this price.
};

// Without a cost limit, the goal's price is `lowest`.
template < class Weight, class Dual >
price_range< Dual > goal_prices(const matching_goal& goal,
    const scaled_weights< Weight, Dual >& weights, Dual lowest, Dual highest)
{
    if (!goal.cost_limit())
        return { lowest, lowest, highest };
    const auto bounded = [&](const wide_integer& price)
    {
        return static_cast< Dual >(larger< wide_integer >(
            lowest, smaller< wide_integer >(price, highest)));
    };
    const auto around = matching_detail::prices_around(
        goal.cost_limit(), weights, std::is_floating_point< Weight >());
    return { bounded(around.first), bounded(around.second), highest };
}

// This is an optimum as limit_pairs() takes it.
template < class Dual, class Proof >
struct priced_optimum
{
    Dual price;
    std::vector< keyed_edge< Dual > > edges;
    Proof proof;
};

// Returns the optimum at the goal's price with up to max_pairs, or with the
// fewest pairs if none has so few.
template < class Optimum, class Dual >
Optimum solve_at_price(vertex_id n, const price_range< Dual >& prices,
    std::size_t max_pairs, const std::function< Optimum(Dual) >& solve,
    const stop_poll& stop)
{
    Optimum best = solve(prices.high);
    if (prices.low != prices.high && best.edges.size() < max_pairs
        && !stop.stopped())
    {
        // Each trail gains one price or the other, and only the higher pays.
        const Optimum more = solve(prices.low);
        const augmenting_trails< Dual > trails(n, best.edges, more.edges);
        std::size_t count = 0;
        while (best.edges.size() + count < more.edges.size()
            && trails.gain(count) == prices.high)
            ++count;
        best.edges = trails.apply(best.edges, count);
    }
    if (best.edges.size() <= max_pairs || stop.stopped())
        return best;
    return matching_detail::limit_pairs(
        n, max_pairs, std::move(best), prices.highest, solve, stop);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_REFERENCE_HPP
#define BGL_MATCHING_TEST_REFERENCE_HPP

// The plainest statements of what the library computes. They share no code
// with it.

#include "instance.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace test
{

template < class Weight >
bool counts(const weighted_edge< Weight >& e)
{
    return e.u != e.v && e.weight > 0;
}

// For each vertex, the weight of the heaviest edge to its mate, or zero.
template < class Weight >
std::vector< Weight > held_weights(
    const instance< Weight >& in, const mates& mate)
{
    std::vector< Weight > held(in.n);
    for (const auto& e : in.edges)
        if (counts(e) && mate[e.u] == e.v)
            held[e.u] = held[e.v] = (std::max)(held[e.u], e.weight);
    return held;
}

template < class Weight >
bool is_matching(const instance< Weight >& in, const mates& mate)
{
    const auto held = held_weights(in, mate);
    for (std::size_t u = 0; u < in.n; ++u)
        if (mate[u] != none
            && (mate[u] >= in.n || mate[mate[u]] != u || held[u] == 0))
            return false;
    return true;
}

template < class Weight >
long double weight_of(const instance< Weight >& in, const mates& mate)
{
    const auto held = held_weights(in, mate);
    long double total = 0;
    for (std::size_t u = 0; u < in.n; ++u)
        if (u < mate[u])
            total += held[u];
    return total;
}

// Comparisons of totals, which are exact for integers and otherwise leave room
// for a different order of summation.
template < class Weight >
bool at_most(const instance< Weight >&, long double a, long double b)
{
    return a
        <= (std::numeric_limits< Weight >::is_integer ? b : b * (1 + 1e-12L));
}

template < class Weight >
bool same_total(const instance< Weight >& in, long double a, long double b)
{
    return at_most(in, a, b) && at_most(in, b, a);
}

template < class Weight >
bool improves(Weight w, Weight a, Weight b)
{
    return w > a && w - a > b;
}

// Rounding may let the test pass from one end only, which is no improvement.
template < class Weight >
bool has_improving_edge(const instance< Weight >& in, const mates& mate)
{
    const auto held = held_weights(in, mate);
    return std::any_of(in.edges.begin(), in.edges.end(),
        [&](const auto& e)
        {
            return counts(e) && improves(e.weight, held[e.u], held[e.v])
                && improves(e.weight, held[e.v], held[e.u]);
        });
}

template < class Weight >
mates plain_greedy(instance< Weight > in)
{
    for (auto& e : in.edges)
        if (e.u > e.v)
            std::swap(e.u, e.v);
    std::sort(in.edges.begin(), in.edges.end(),
        [](const auto& a, const auto& b) {
            return std::tie(b.weight, a.u, a.v) < std::tie(a.weight, b.u, b.v);
        });
    mates mate(in.n, none);
    for (const auto& e : in.edges)
        if (counts(e) && mate[e.u] == none && mate[e.v] == none)
        {
            mate[e.u] = e.v;
            mate[e.v] = e.u;
        }
    return mate;
}

// Tries every matching, so it suits some twenty vertices at most.
template < class Weight >
long double brute_force_optimum(const instance< Weight >& in)
{
    std::vector< std::vector< weighted_edge< Weight > > > from(in.n);
    for (const auto& e : in.edges)
        if (counts(e))
            from[(std::min)(e.u, e.v)].push_back(
                { e.u, (std::max)(e.u, e.v), e.weight });
    // best[s] is the heaviest matching that settles the set s of vertices,
    // where the lowest unsettled vertex always chooses next.
    std::vector< long double > best(std::size_t(1) << in.n, -1);
    best[0] = 0;
    for (std::size_t s = 0; s + 1 < best.size(); ++s)
    {
        if (best[s] < 0)
            continue;
        std::size_t u = 0;
        while (s >> u & 1)
            ++u;
        const std::size_t with_u = s | std::size_t(1) << u;
        best[with_u] = (std::max)(best[with_u], best[s]);
        for (const auto& e : from[u])
            if (!(s >> e.v & 1))
            {
                long double& next = best[with_u | std::size_t(1) << e.v];
                next = (std::max)(next, best[s] + e.weight);
            }
    }
    return best.back();
}

// Whether no price is negative and price[u] + price[v] >= w on every edge, as
// real numbers: a sum that only rounds up to w does not pass.
template < class Weight, class Price >
bool covers_every_edge(
    const instance< Weight >& in, const std::vector< Price >& price)
{
    const auto covered = [&](const weighted_edge< Weight >& e)
    {
        const long double high = (std::max)(price[e.u], price[e.v]);
        const long double low = (std::min)(price[e.u], price[e.v]);
        const long double sum = high + low, w = e.weight;
        return !counts(e) || sum > w || (sum == w && low >= sum - high);
    };
    return std::all_of(
               price.begin(), price.end(), [](Price p) { return p >= 0; })
        && std::all_of(in.edges.begin(), in.edges.end(), covered);
}

// Whether the prices prove that no matching is heavier than `bound`.
template < class Weight, class Price >
bool proves(const instance< Weight >& in, const std::vector< Price >& price,
    long double bound)
{
    long double sum = 0;
    for (const Price p : price)
        sum += p;
    const long double rounding
        = in.n * std::numeric_limits< long double >::epsilon();
    return covers_every_edge(in, price) && sum * (1 - rounding) <= bound;
}

inline std::size_t pairs_not_in(const mates& other, const mates& mate)
{
    std::size_t pairs = 0;
    for (std::size_t u = 0; u < mate.size(); ++u)
        pairs += mate[u] != none && u < mate[u] && other[u] != mate[u];
    return pairs;
}

} // namespace test

#endif

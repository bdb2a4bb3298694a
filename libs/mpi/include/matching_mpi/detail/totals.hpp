// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns each rank's mates into the result of a call.

#ifndef MATCHING_MPI_DETAIL_TOTALS_HPP
#define MATCHING_MPI_DETAIL_TOTALS_HPP

#include <boost/graph/detail/matching/core/weight_sum.hpp>
#include <matching_mpi/detail/block.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace matching_mpi::detail
{

// Collective. The sum of term(u), which is not negative, over the vertices of
// all ranks. Its rounding does not depend on which rank has which term.
template < class Weight, class Term >
weight_sum< Weight > sum_everywhere(
    channel& link, vertex_id n, const Term& term)
{
    weight_sum< Weight > total;
    if constexpr (std::is_integral_v< Weight >)
    {
        weight_sum< Weight > own;
        own.add_each(0, n, [&](std::size_t u) { return term(vertex_id(u)); });
        for (const auto& part : link.gather(own))
            total.add(part);
    }
    else
    {
        // Each exponent has exact sums of the low and the high halves of the
        // significands. They hold 2^37 terms.
        constexpr int exponents = 2047, half = 26, fraction = 52, bias = 1075;
        constexpr std::uint64_t one = 1;
        std::vector< std::uint64_t > halves(2 * exponents);
        for (vertex_id u = 0; u < n; ++u)
        {
            const auto bits = bits_of< std::uint64_t >(double(term(u)));
            const std::uint64_t exponent = bits >> fraction;
            const std::uint64_t significand = bits % (one << fraction)
                + (std::uint64_t(exponent != 0) << fraction);
            halves[2 * exponent] += significand % (one << half);
            halves[2 * exponent + 1] += significand >> half;
        }
        halves = link.sums(halves);
        for (int i = 0; i < 2 * exponents; ++i)
            for (const std::uint64_t part :
                { halves[i] % (one << 32), halves[i] >> 32 << 32 })
                if (part != 0)
                    total.add(std::ldexp(
                        double(part), larger(i / 2, 1) - bias + i % 2 * half));
    }
    return total;
}

// Collective. The weight of a matching, given each own vertex's mate.
template < class Weight, class WeightOf >
weight_sum< Weight > weigh(channel& link, const std::vector< address >& mate,
    const WeightOf& matched_weight)
{
    const address first = make_address(link.rank(), 0);
    return sum_everywhere< Weight >(link, vertex_id(mate.size()),
        [&](vertex_id u)
        { return Weight(matched_weight(u) * Weight(mate[u] < first + u)); });
}

// Collective. `result` has the mates' weights, and their addresses as `mate`.
template < class Weight >
void complete(const block< Weight >& part, channel& link,
    matching_mpi::matching< Weight >& result)
{
    static_assert(nowhere == no_mate);
    auto& mate = result.mate;
    result.weight = weigh< Weight >(link, mate,
        [&](vertex_id u) {
            return result.mate_weight[u];
        }).total();

    struct introduction
    {
        vertex_id to;
        std::uint64_t id;
    };
    mailbox< introduction > post(link);
    std::uint64_t matched = 0;
    for (vertex_id u = 0; u < part.size(); ++u)
    {
        const address v = mate[u];
        const bool is_own = rank_at(v) == link.rank();
        matched += v != nowhere;
        if (!is_own & (v != nowhere))
            post.send(rank_at(v), { vertex_at(v), part.ids[u] });
        mate[u] = choose(
            is_own, part.ids[choose(is_own, vertex_at(v), u)], no_mate);
    }
    post.deliver(
        [&](std::size_t, const introduction& i) { mate[i.to] = i.id; });
    result.pairs = link.sum(matched) / 2;
    result.sent = link.sent();
}

} // namespace matching_mpi::detail

#endif

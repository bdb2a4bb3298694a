// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Suitor's inner loop finds the best arc at u whose target would accept it.
// Among equal weights the lower neighbour is the better, which agrees with
// Greedy's order. Offers have weight(v) and suitor(v).

#ifndef BOOST_GRAPH_DETAIL_MATCHING_GREEDY_BEST_OPEN_ARC_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_GREEDY_BEST_OPEN_ARC_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The processor's own prefetching stops at the end of each page, so a walk asks
// for what lies half a page ahead. That may be beyond the end of its array.
BOOST_FORCEINLINE void prefetch_after(const void* address)
{
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    prefetch(reinterpret_cast< const void* >(
        reinterpret_cast< std::uintptr_t >(address) + 2048));
}

// From this length on, most of a row is lighter than the best arc so far, and
// it pays to skip such packs. Both 32 and 64 were measured, and differ little.
constexpr std::size_t long_row = 32;

template < class Weight, class Row, class Offers >
BOOST_FORCEINLINE arc< Weight > best_open_arc(
    const Row& row, vertex_id u, Offers offers, std::false_type /*in_packs*/)
{
    using rank_type = decltype(rank(Weight()));
    rank_type top = 0;
    vertex_id best = no_vertex;
    for (const auto a : row)
    {
        const rank_type w = rank(a.weight);
        const rank_type rival = rank(offers.weight(a.target));
        if (BOOST_LIKELY(w != rival && w != top))
        {
            const rank_type bid = w > rival ? w : rank_type(0);
            best = choose(bid > top, a.target, best);
            top = larger(bid, top);
        }
        else if ((w > top || (w == top && a.target < best))
            && (w > rival || (w == rival && u < offers.suitor(a.target))))
        {
            top = w;
            best = a.target;
        }
    }
    return { best, unrank< Weight >(top) };
}

// Each lane keeps the best arc that it has seen. The row fills a pack.
template < class Width, class Targets, class Weight, class Offers >
BOOST_FORCEINLINE arc< Weight > best_open_arc_in_packs(Targets targets,
    const Weight* weights, std::size_t size, vertex_id u, Offers offers)
{
    using packed = pack< Weight, Width >;
    using ids = pack<
        std::conditional_t< sizeof(Weight) == 8, std::int64_t, vertex_id >,
        Width >;
    packed top(0);
    ids best(no_vertex);
    const auto share_top = [&]() BOOST_GRAPH_MATCHING_INLINE
    {
        const packed greatest(top.greatest());
        best = choose(top == greatest, best, ids(no_vertex));
        top = greatest;
    };
    matching_detail::for_each_pack< packed >(0, size,
        [&](std::size_t i) BOOST_GRAPH_MATCHING_INLINE
        {
            prefetch_after(weights + i);
            const packed w = packed::load(weights + i);
            if (size >= long_row && (top <= w).bits() == 0)
                return;
            const auto target = [&](std::size_t k) { return targets[i + k]; };
            const ids v = ids::generate(target);
            const packed rival = packed::generate(
                [&](std::size_t k) { return offers.weight(target(k)); });
            auto is_open = rival < w;
            if (BOOST_UNLIKELY((w == rival).bits() != 0))
            {
                const ids suitor = ids::generate(
                    [&](std::size_t k) { return offers.suitor(target(k)); });
                is_open = is_open | ((w == rival) & (ids(u) < suitor));
            }
            const packed bid = choose(is_open, w, packed(0));
            best = choose(
                top < bid, v, choose(top == bid, smaller(v, best), best));
            top = larger(bid, top);
            if (size >= long_row)
                share_top();
        });
    share_top();
    return { top[0] == 0 ? no_vertex : static_cast< vertex_id >(best.least()),
        top[0] };
}

template < class Weight, class Row, class Offers >
BOOST_FORCEINLINE arc< Weight > best_open_arc(
    const Row& row, vertex_id u, Offers offers, std::true_type /*in_packs*/)
{
    const auto first = row.begin();
    if (row.size() < bytes_32::value / sizeof(Weight)
        || !first.weights.as_array())
        return best_open_arc< Weight >(row, u, offers, std::false_type());
    const auto search = [weights = first.weights.as_array(), size = row.size(),
                            u, offers](auto targets) BOOST_GRAPH_MATCHING_INLINE
    {
        return matching_detail::with_vectors(
            [=](auto width) BOOST_GRAPH_MATCHING_INLINE
            {
                return best_open_arc_in_packs< decltype(width) >(
                    targets, weights, size, u, offers);
            });
    };
    prefetch_after(first.targets.first);
    return first.targets.as_array() ? search(first.targets.as_array())
                                    : search(first.targets);
}

// The arc's target is no_vertex if no neighbour would accept.
template < class Weight, class Offers >
BOOST_FORCEINLINE arc< Weight > best_open_arc(
    const rows< Weight >& g, vertex_id u, Offers offers)
{
    return best_open_arc< Weight >(
        g.arcs(u), u, offers, fits_a_vector< Weight >());
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

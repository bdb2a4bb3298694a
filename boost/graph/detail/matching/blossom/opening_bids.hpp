// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A fresh solve starts with duals that cover every edge, and lets every vertex
// bid.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_OPENING_BIDS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_OPENING_BIDS_HPP

#include <boost/graph/detail/matching/blossom/auction.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/schedule.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/row_ranges.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/detail/matching/scale/scaled_rows.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Dual >
void keep_roots(vertex_list& list, const primal_dual< Dual >& state)
{
    drop_ended(list, state);
    put_in_order(list, state.size());
}

// Gives each vertex of a range half its greatest weight. If `may_bid`, those
// with no neighbour outside then bid, so that threads can work on different
// ranges. Returns the vertices that are left to bid.
template < class Weight, class Dual >
vertex_list open_range(const scaled_rows< Weight, Dual >& g,
    primal_dual< Dual >& state, vertex_id begin, vertex_id end, bool may_bid)
{
    const auto scale = g.scale();
    const Dual floor = state.floor();
    std::vector< unsigned char > is_inner(end - begin);
    for (vertex_id u = begin; u < end; ++u)
    {
        weight_range< Weight > weights;
        vertex_id farthest = 0;
        for (const auto a : g.arcs(u))
        {
            weights.add(a.weight);
            farthest = larger(farthest, a.target - begin);
        }
        state.reset(u,
            weights.empty()
                ? floor
                : larger< Dual >(floor,
                    scale(g.choice().negates ? weights.least : weights.greatest)
                        / 2));
        is_inner[u - begin] = may_bid && farthest < end - begin;
    }

    vertex_list left;
    const auto set_aside = [&](vertex_list& bidders)
    {
        std::size_t kept = 0;
        for (const vertex_id u : bidders)
            if (is_inner[u - begin])
                bidders[kept++] = u;
            else
                left.push_back(u);
        bidders.resize(kept);
    };

    auction< scaled_rows< Weight, Dual > > bids(g, state);
    stop_poll never;
    vertex_list bidders;
    for (vertex_id u = begin; u < end;)
    {
        bidders.resize(smaller< vertex_id >(bids.batch_size, end - u));
        for (vertex_id& bidder : bidders)
            bidder = u++;
        bids.run(bidders, never, set_aside);
        left.insert(left.end(), bidders.begin(), bidders.end());
    }
    return left;
}

// Returns the roots. The duals are complete even after a stop.
template < class Weight, class Dual >
vertex_list opening_bids(const scaled_rows< Weight, Dual >& g,
    primal_dual< Dual >& state, const workers& team, stop_poll& stop)
{
    // The ranges do not depend on the team, so neither does the result. Each is
    // some milliseconds of work.
    const std::size_t range_cost
        = larger< std::size_t >(1 << 18, g.pass_cost() / 512);
    vertex_list bounds(1, 0);
    while (bounds.back() < g.size())
        bounds.push_back(
            end_of_range(g.unscaled(), bounds.back(), g.size(), range_cost));

    std::vector< vertex_list > left(bounds.size() - 1);
    const std::size_t wave = team.concurrent() ? 16 : 1;
    for (std::size_t first = 0; first < left.size(); first += wave)
    {
        const bool may_bid = !stop.poll(range_cost) && !g.is_scattered();
        team.run(smaller(wave, left.size() - first),
            [&](std::size_t i)
            {
                i += first;
                left[i]
                    = open_range(g, state, bounds[i], bounds[i + 1], may_bid);
            });
    }

    vertex_list roots;
    for (const vertex_list& part : left)
        roots.insert(roots.end(), part.begin(), part.end());
    keep_roots(roots, state);
    auction< scaled_rows< Weight, Dual > >(g, state).run(
        roots, stop, [](vertex_list&) {});
    keep_roots(roots, state);
    return roots;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

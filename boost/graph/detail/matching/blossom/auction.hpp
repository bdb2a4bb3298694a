// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The bids follow Bertsekas' auction, with every vertex both bidder and object.
// A root takes its best neighbour, and the vertex that it displaces bids next.
// With a step of zero a bid keeps every invariant of primal_dual, and bids end
// most roots at a fraction of the cost of a search. There must be no blossoms.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_AUCTION_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_AUCTION_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/top_two.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Graph >
class auction
{
    using Dual = typename Graph::dual_type;

public:
    // The rows of this many bidders stay in the cache from turn to turn.
    enum : vertex_id
    {
        batch_size = 512
    };

    auction(const Graph& g, primal_dual< Dual >& state)
    : m_graph(g),
      m_vertices(state.vertices()),
      m_floor(state.floor()),
      m_greatest_rise(2 * (g.greatest() - (m_floor < 0 ? g.least() : Dual(0))))
    {
    }

    // Each root in the list bids once, and the list becomes those whom they
    // displaced. A step above zero is added to each rise, and is left as slack
    // on the new pair. Returns the work.
    std::size_t take_turn(vertex_list& bidders, Dual step, stop_poll& stop)
    {
        const auto scale = m_graph.scale();
        auto* const vertices = m_vertices;
        const Dual floor = m_floor;
        const bool is_cached
            = bidders.size() <= batch_size && !m_graph.is_scattered();
        vertex_id* kept = bidders.data();
        std::size_t work = 0, polled = 0;
        ++m_turn;
        if (bidders.empty())
            return 0;
        auto next = turn_of(bidders[0]);
        for (std::size_t i = 0, count = bidders.size(); i < count; ++i)
        {
            // Loads may have to wait until a bid knows where it stores, so the
            // next row is found before that.
            const auto now = std::exchange(
                next, turn_of(bidders[smaller(i + 1, count - 1)]));
            // In the first turn, half of the bidders are matched before they
            // come to bid, and their rows are not worth fetching.
            if (!is_cached
                && (m_turn > 1
                    || vertices[bidders[smaller(i + 3, count - 1)]].mate
                        == no_vertex))
                m_graph.prefetch_rows(bidders, i, vertices);
            const vertex_id u = now.bidder;
            if (vertices[u].mate != no_vertex || vertices[u].y == floor)
                continue;
            work += now.cost;

            top_two< Dual > profit(floor);
            const auto profit_of = [&](const auto& a) -> Dual
            { return scale(a.weight) - vertices[a.target].y; };
            if (now.cost < long_row_cost)
                for (const auto a : now.arcs)
                    profit.add(a.target, profit_of(a));
            else
                for (const auto a : now.arcs)
                    if (BOOST_UNLIKELY(profit_of(a) > profit.second))
                        profit.add(a.target, profit_of(a));
            *kept = bid(u, profit, step);
            kept += *kept != no_vertex;

            if (BOOST_UNLIKELY(work - polled >= stop_poll::work_per_check)
                && stop.poll(work - std::exchange(polled, work)))
            {
                while (++i < count)
                    *kept++ = bidders[i];
            }
        }
        stop.poll(work - polled);
        bidders.resize(static_cast< std::size_t >(kept - bidders.data()));
        return work;
    }

    // Takes turns while they pay. Bids round an odd cycle, or among tied edges,
    // can go on for ever. set_aside(bidders) may take some out before each
    // turn.
    template < class SetAside >
    void run(vertex_list& bidders, stop_poll& stop, const SetAside& set_aside)
    {
        // The bids go on while they end an eighth of the bidders: at first in
        // two turns, which do the most, and then in every eight.
        for (int turns = 2; !bidders.empty() && !stop.stopped(); turns = 8)
        {
            const std::size_t before = bidders.size();
            for (int k = 0; k < turns; ++k)
            {
                set_aside(bidders);
                take_turn(bidders, 0, stop);
            }
            if (bidders.size() >= before - before / 8)
                return;
        }
    }

private:
    // So few arcs of a long row change its best two that a branch to skip the
    // others pays. In trials the two loops broke even at 32 arcs.
    static constexpr std::size_t long_row_cost = 36;

    struct turn
    {
        vertex_id bidder;
        decltype(std::declval< const Graph& >().arcs(0)) arcs;
        std::size_t cost;
    };

    BOOST_FORCEINLINE turn turn_of(vertex_id u) const
    {
        return { u, m_graph.arcs(u), m_graph.row_cost(u) };
    }

    // Returns the vertex that is displaced, or no_vertex.
    BOOST_FORCEINLINE vertex_id bid(
        vertex_id u, const top_two< Dual >& profit, Dual step)
    {
        BOOST_ASSERT(profit.best <= m_vertices[u].y);
        if (profit.target == no_vertex)
        {
            m_vertices[u].y = m_floor;
            return no_vertex;
        }
        const vertex_id v = profit.best == profit.second
            ? break_tie(u, profit.best)
            : profit.target;
        // A dual that rose all the way from the floor would take as long to
        // come down again.
        Dual rise
            = smaller< Dual >(profit.best - profit.second, m_greatest_rise);
        const vertex_id displaced = m_vertices[v].mate;
        m_vertices[choose(displaced == no_vertex, v, displaced)].mate
            = no_vertex;
        m_vertices[u].y = profit.best - rise;
        m_vertices[v].y += rise + step;
        m_vertices[u].mate = v;
        m_vertices[v].mate = u;
        return displaced;
    }

    // A free neighbour ends the chain of bids. Otherwise the choice is at
    // random, or two vertices would only displace each other.
    BOOST_NOINLINE vertex_id break_tie(vertex_id u, Dual profit) const
    {
        const auto scale = m_graph.scale();
        const std::uint64_t salt = mix((m_turn << 32) | u) | 1;
        const bool is_long = m_graph.row_cost(u) >= long_row_cost;
        vertex_id chosen = no_vertex;
        std::uint64_t top = 0;
        for (const auto a : m_graph.arcs(u))
        {
            const auto& x = m_vertices[a.target];
            const bool is_tied = scale(a.weight) - x.y == profit;
            if (is_long && !is_tied)
                continue;
            if (is_tied & (x.mate == no_vertex))
                return a.target;
            const std::uint64_t lot = choose< std::uint64_t >(
                is_tied, (salt * (a.target + std::uint64_t(1))) | 1, 0);
            chosen = choose(lot > top, a.target, chosen);
            top = larger(lot, top);
        }
        return chosen;
    }

    const Graph& m_graph;
    typename primal_dual< Dual >::vertex* m_vertices;
    Dual m_floor;
    Dual m_greatest_rise;
    std::uint64_t m_turn = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

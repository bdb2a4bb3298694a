// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// An auction (Bertsekas) in which every vertex is both bidder and object. A
// free vertex takes the neighbour that leaves it the most after that
// neighbour's price, and raises the price. Whoever it displaces bids next, so
// a chain of bids follows an augmenting path of any length.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_AUCTION_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_AUCTION_HPP

#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/bits.hpp>
#include <boost/graph/detail/matching/lookahead.hpp>
#include <boost/graph/detail/matching/matching.hpp>
#include <boost/graph/detail/matching/prices.hpp>
#include <boost/graph/detail/matching/workers.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Rows, class Observer >
class auction
{
    using weight_type = typename Rows::weight_type;
    using real = real_t< weight_type >;

public:
    // A contested price rises by at least `step` times the edge's weight.
    auction(const Rows& g, priced_matching< weight_type >& state, double step,
        Observer& observer)
    : m_graph(g),
      m_lookahead(g),
      m_state(state),
      m_matching(state.pairs),
      m_price(state.price),
      m_step(step),
      m_observer(observer)
    {
    }

    std::size_t work() const { return m_work; }

    // From the empty matching, starts a chain at every vertex, and returns
    // those still bidding. Vertices are first cut into regions, and one whose
    // neighbours are all in its region bids there. Regions then share nothing,
    // so threads cannot change the outcome.
    vertex_list start_everywhere()
    {
        const std::size_t n = m_graph.size();
        const std::size_t size
            = (std::max)(std::size_t(1) << 14, count_parts(n, 32));
        std::vector< vertex_list > waiting(count_parts(n, size));
        m_observer.event_team().run(waiting.size(),
            [&](std::size_t i)
            {
                waiting[i] = start_in_region(static_cast< vertex_id >(i * size),
                    static_cast< vertex_id >((std::min)(n, (i + 1) * size)));
            });
        return start(concatenate(waiting));
    }

    // Starts a chain at each of `bidders`, and returns those still bidding.
    vertex_list start(const vertex_list& bidders)
    {
        return run_chains(
            bidders.size(), [&](std::size_t i) { return bidders[i]; },
            [](vertex_id) { return true; });
    }

    // Lets the chains go on while that pays, and returns who is left. Bids
    // round an odd cycle go on for ever, but those lower no price for good.
    // Once a pass's worth of bids gains little, searching does better.
    vertex_list finish(vertex_list bidders, real negligible, std::size_t budget)
    {
        const std::size_t limit = m_work + budget;
        const auto pass = static_cast< real >(m_graph.pass_cost());
        real stake = keep_free(bidders, m_state);
        while (stake > negligible && m_work < limit)
        {
            const std::size_t before = m_work;
            for (std::uint32_t turn = 1; turn <= chain_length && m_work < limit;
                 ++turn)
                m_work += take_turns(
                    bidders, turn, [](vertex_id) { return true; });
            const real old_stake
                = std::exchange(stake, keep_free(bidders, m_state));
            if (old_stake - stake < 16 * negligible
                    * (static_cast< real >(m_work - before) / pass))
                break;
        }
        return bidders;
    }

private:
    // Chains advance together, a batch at a time, so that a displaced
    // vertex's row has time to arrive from memory.
    static constexpr std::size_t batch_size = 512;
    static constexpr std::uint32_t chain_length = 16;

    // A hub would be displaced in batch after batch, so it waits for the end.
    static constexpr std::size_t hub_degree = 256;

    vertex_list start_in_region(vertex_id begin, vertex_id end)
    {
        const auto is_inside = [&](vertex_id u)
        {
            for (const auto a : m_graph.arcs(u))
                if (a.target - begin >= end - begin)
                    return false;
            return true;
        };
        return run_chains(
            end - begin,
            [&](std::size_t i) { return static_cast< vertex_id >(begin + i); },
            is_inside);
    }

    template < class Bidder, class MayBid >
    vertex_list run_chains(
        std::size_t count, const Bidder& bidder, const MayBid& may_bid)
    {
        vertex_list waiting;
        vertex_list batch;
        std::size_t work = 0;
        for (std::size_t i = 0; i < count;)
        {
            for (batch.clear(); i < count && batch.size() < batch_size; ++i)
                batch.push_back(bidder(i));
            for (std::uint32_t turn = 0; turn < chain_length && !batch.empty();
                 ++turn)
                work += take_turns(batch, turn,
                    [&](vertex_id u)
                    {
                        if ((turn == 0 || m_graph.degree(u) < hub_degree)
                            && may_bid(u))
                            return true;
                        waiting.push_back(u);
                        return false;
                    });
            waiting.insert(waiting.end(), batch.begin(), batch.end());
        }
        m_work += work;
        return waiting;
    }

    // Everyone in the queue bids, and the displaced replace them there.
    // Returns the work done.
    template < class MayBid >
    std::size_t take_turns(
        vertex_list& queue, std::uint32_t turn, const MayBid& may_bid)
    {
        // A displaced vertex is marked free one bid late. Who it is becomes
        // known last, and the next bid's loads would wait for that.
        vertex_id loose = no_vertex;
        std::size_t work = 0;
        for (std::size_t i = 0; i < queue.size(); ++i)
        {
            m_lookahead(queue, i, m_price.data());
            const vertex_id u = std::exchange(queue[i], no_vertex);
            if (!m_matching.is_free(u) || !may_bid(u))
                continue;
            work += m_graph.row_cost(u);
            // Some miss a turn, or chains on a path march in step and never
            // meet.
            if (turn % 2 != 0 && (keyed_random(turn, u) & 3) == 0)
            {
                queue[i] = u;
                continue;
            }
            const prospects found = look_around(u);
            m_matching.set(choose(loose == no_vertex, u, loose), no_vertex, 0);
            queue[i] = loose = bid(u, found);
        }
        if (loose != no_vertex)
            m_matching.set(loose, no_vertex, 0);
        close_gaps(queue);
        return work;
    }

    // The two best profits at a vertex, none below zero, and the best's arc.
    struct prospects
    {
        real first, second;
        std::size_t position;
    };

    BOOST_FORCEINLINE prospects look_around(vertex_id u) const
    {
        prospects found { 0, 0, 0 };
        for (std::size_t i = m_graph.offset(u), end = m_graph.offset(u + 1);
             i < end; ++i)
        {
            const auto a = m_graph.at(u, i);
            const real profit = to_real(a.weight) - m_price[a.target];
            found.position = choose(profit > found.first, i, found.position);
            found.second = larger(found.second, smaller(found.first, profit));
            found.first = larger(found.first, profit);
        }
        return found;
    }

    // Returns the vertex displaced, which it leaves to the caller to mark as
    // free, or no_vertex.
    BOOST_FORCEINLINE vertex_id bid(vertex_id u, const prospects& found)
    {
        if (found.first == 0)
        {
            m_price[u] = 0;
            return no_vertex;
        }

        // The second-best profit is the least price that covers u's other
        // edges. A free neighbour splits what is left over with u, and both
        // add a trifle so that later ties go to vertices still free.
        const auto a = m_graph.at(u, found.position);
        const vertex_id displaced = m_matching.mate[a.target];
        const real w = to_real(a.weight);
        const real half = found.second + (found.first - found.second) / 2;
        const real trifle = 1e-4 * m_step * w;
        const real kept = smaller(found.second, found.first - m_step * w);
        const real own[] = { found.second, half + trifle };
        const real asked[] = { w - larger(real(0), kept), w - half + trifle };
        m_price[u] = own[displaced == no_vertex];
        m_price[a.target]
            = larger(m_price[a.target], asked[displaced == no_vertex]);

        m_observer.propose(u, a.target);
        if (displaced != no_vertex)
            m_observer.unmatch(a.target, displaced);
        m_matching.pair(u, a, m_observer);
        return displaced;
    }

    const Rows& m_graph;
    lookahead< Rows > m_lookahead;
    priced_matching< weight_type >& m_state;
    matching< weight_type >& m_matching;
    price_list< weight_type >& m_price;
    real m_step;
    Observer& m_observer;
    std::atomic< std::size_t > m_work { 0 };
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

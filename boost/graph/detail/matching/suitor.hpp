// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Suitor (Manne and Halappanavar): each vertex proposes to the best neighbour
// that has no better offer, and whoever it displaces proposes again. In any
// order, and so on any number of threads, the offers end as Greedy's matching.
//
// Until then mate[v] is v's best suitor and held[v] the weight offered.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SUITOR_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SUITOR_HPP

#include <boost/atomic/atomic_ref.hpp>
#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/bits.hpp>
#include <boost/graph/detail/matching/greedy.hpp>
#include <boost/graph/detail/matching/lookahead.hpp>
#include <boost/graph/detail/matching/matching.hpp>
#include <boost/graph/detail/matching/observer.hpp>
#include <boost/graph/detail/matching/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/workers.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <numeric>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
bool beats(vertex_id u, Weight offered, vertex_id rival, Weight held)
{
    return offered > held || (offered == held && u < rival);
}

// Offers that one thread has to itself.
template < class Weight >
struct private_offers
{
    Weight weight(vertex_id v) const { return held[v]; }
    vertex_id suitor(vertex_id v) const { return mate[v]; }

    // Returns who must propose next, or no_vertex.
    vertex_id offer(vertex_id u, arc< Weight > a) const
    {
        held[a.target] = a.weight;
        return std::exchange(mate[a.target], u);
    }

    // For a choice that may be out of date. If it is, u must propose again.
    vertex_id offer_if_better(vertex_id u, arc< Weight > a) const
    {
        return beats(u, a.weight, mate[a.target], held[a.target]) ? offer(u, a)
                                                                  : u;
    }

    vertex_id* mate;
    Weight* held;
};

// Offers that threads share. A writer locks v by putting `busy` in place of
// its suitor. Readers take no lock: offers only improve, and `busy` loses
// every tie, so a stale look can cost a retry but hides no neighbour.
template < class Weight >
struct shared_offers
{
    static constexpr vertex_id busy = no_vertex - 1;

    Weight weight(vertex_id v) const
    {
        return atomic_ref< Weight >(held[v]).load(memory_order_acquire);
    }
    vertex_id suitor(vertex_id v) const
    {
        return atomic_ref< vertex_id >(mate[v]).load(memory_order_relaxed);
    }

    vertex_id offer(vertex_id u, arc< Weight > a) const
    {
        return offer_if_better(u, a);
    }

    vertex_id offer_if_better(vertex_id u, arc< Weight > a) const
    {
        const atomic_ref< vertex_id > lock(mate[a.target]);
        vertex_id rival = busy;
        while (rival == busy)
            rival = lock.exchange(vertex_id(busy), memory_order_acquire);
        const bool wins = beats(u, a.weight, rival, weight(a.target));
        if (wins)
            atomic_ref< Weight >(held[a.target])
                .store(a.weight, memory_order_release);
        lock.store(wins ? u : rival, memory_order_release);
        return wins ? rival : u;
    }

    vertex_id* mate;
    Weight* held;
};

template < class Rows, class Observer >
class suitor_kernel
{
    using weight_type = typename Rows::weight_type;

public:
    suitor_kernel(const Rows& g, Observer& observer)
    : m_graph(g),
      m_lookahead(g),
      m_observer(observer),
      m_offers(g.size(), observer.team())
    {
    }

    matching< weight_type > run() &&
    {
        run_in_slices(m_graph.size(), m_observer, *this,
            [this](std::size_t begin, std::size_t end)
            {
                propose_from(static_cast< vertex_id >(begin),
                    static_cast< vertex_id >(end));
                if (!over_budget())
                    return true;
                finish_by_sorting();
                return false;
            });
        if (m_observer.stopped())
            m_offers = mutual_offers();
        return std::move(m_offers);
    }

    tally< weight_type > weight(const workers& team) const
    {
        return mutual_offers().weight(team);
    }

private:
    // Displaced vertices wait until the rest of their batch has had a turn,
    // which gives their rows time to arrive from memory.
    static constexpr vertex_id batch_size = 1024;

    // Each displacement rescans a row, which is cubic on some dense graphs.
    // Ordinary graphs need two or three passes' worth.
    bool over_budget(std::size_t more = 0) const
    {
        return m_work.load(std::memory_order_relaxed) + more
            > 8 * m_graph.pass_cost();
    }

    void propose_from(vertex_id begin, vertex_id end)
    {
        // Wider weights have no lock-free atomics.
        constexpr bool can_share
            = !Observer::detailed && sizeof(weight_type) <= sizeof(void*);
        using shared = std::conditional_t< can_share,
            shared_offers< weight_type >, private_offers< weight_type > >;

        vertex_id* const mate = m_offers.mate.data();
        weight_type* const held = m_offers.held.data();
        if (can_share && m_observer.team().concurrent()
            && end - begin > block_size)
            m_observer.team().for_blocks(end - begin,
                [&](vertex_id first, vertex_id last) {
                    propose_from(
                        begin + first, begin + last, shared { mate, held });
                });
        else
            propose_from(
                begin, end, private_offers< weight_type > { mate, held });
    }

    template < class Offers >
    void propose_from(vertex_id begin, vertex_id end, Offers offers)
    {
        vertex_list queue;
        while (begin < end)
        {
            queue.resize((std::min)(end - begin, vertex_id(batch_size)));
            std::iota(queue.begin(), queue.end(), begin);
            begin += static_cast< vertex_id >(queue.size());
            std::size_t work = 0;
            while (!queue.empty() && !over_budget(work))
                work += m_lookahead.is_scattered() && !Observer::detailed
                    ? take_turns_in_groups(queue, offers)
                    : take_turns(queue, offers);
            m_work.fetch_add(work, std::memory_order_relaxed);
        }
    }

    // Everyone in the queue proposes, and the displaced replace them there.
    template < class Offers >
    BOOST_NOINLINE std::size_t take_turns(vertex_list& queue, Offers offers)
    {
        std::size_t work = 0;
        for (std::size_t i = 0; i < queue.size(); ++i)
        {
            m_lookahead(queue, i, offers.held);
            const vertex_id u = std::exchange(queue[i], no_vertex);
            work += m_graph.row_cost(u);
            const arc< weight_type > choice = best_open_arc(u, offers);
            if (choice.target == no_vertex)
                continue;
            if (Observer::detailed)
                report(u, choice.target);
            queue[i] = offers.offer(u, choice);
        }
        close_gaps(queue);
        return work;
    }

    // The same, where an offer would wait for memory: a group chooses first,
    // and offers once the targets have arrived.
    template < class Offers >
    BOOST_NOINLINE std::size_t take_turns_in_groups(
        vertex_list& queue, Offers offers)
    {
        constexpr std::size_t group_size = 32;
        arc< weight_type > choices[group_size];
        std::size_t work = 0;
        for (std::size_t first = 0; first < queue.size(); first += group_size)
        {
            const std::size_t size = smaller(queue.size() - first, group_size);
            for (std::size_t i = 0; i < size; ++i)
            {
                m_lookahead(queue, first + i, offers.held);
                work += m_graph.row_cost(queue[first + i]);
                choices[i] = best_open_arc(queue[first + i], offers);
            }
            for (std::size_t i = 0; i < size; ++i)
                prefetch(offers.mate
                    + choose(choices[i].target == no_vertex, vertex_id(0),
                        choices[i].target));
            for (std::size_t i = 0; i < size; ++i)
                queue[first + i] = choices[i].target == no_vertex
                    ? no_vertex
                    : offers.offer_if_better(queue[first + i], choices[i]);
        }
        close_gaps(queue);
        return work;
    }

    // The best arc at u whose target would accept it. Among equal weights the
    // lower neighbour is the better, which agrees with Greedy's order.
    template < class Offers >
    arc< weight_type > best_open_arc(vertex_id u, Offers offers) const
    {
        using rank_type = decltype(rank(weight_type()));
        rank_type top = 0;
        vertex_id best = no_vertex;
        for (const auto a : m_graph.arcs(u))
        {
            const rank_type w = rank(a.weight);
            const rank_type rival = rank(offers.weight(a.target));
            bool is_open = w > rival;
            if (BOOST_UNLIKELY(w == rival))
                is_open = u < offers.suitor(a.target);
            const rank_type bid = choose(is_open, w, rank_type(0));
            best = choose(bid > top, a.target, best);
            if (BOOST_UNLIKELY(w == top) && is_open && w > 0)
                best = smaller(best, a.target);
            top = larger(bid, top);
        }
        return { best, unrank< weight_type >(top) };
    }

    // Two vertices are a pair while each is the other's suitor.
    void report(vertex_id u, vertex_id v)
    {
        m_observer.propose(u, v);
        if (is_mutual(v))
            m_observer.unmatch(v, m_offers.mate[v]);
        if (m_offers.mate[u] == v)
            m_observer.match(u, v);
    }

    bool is_mutual(vertex_id u) const
    {
        return !m_offers.is_free(u) && m_offers.mate[m_offers.mate[u]] == u;
    }

    matching< weight_type > mutual_offers() const
    {
        matching< weight_type > m(m_graph.size(), m_observer.team());
        for (vertex_id u = 0; u < m.size(); ++u)
            if (is_mutual(u))
                m.set(u, m_offers.mate[u], m_offers.held[u]);
        return m;
    }

    void finish_by_sorting()
    {
        auto silent = m_observer.silent();
        const auto sorted = greedy(m_graph, silent);
        m_offers = mutual_offers();
        m_offers.become(sorted, m_observer);
    }

    const Rows& m_graph;
    lookahead< Rows > m_lookahead;
    Observer& m_observer;
    matching< weight_type > m_offers;
    std::atomic< std::size_t > m_work { 0 };
};

template < class Rows, class Observer >
matching< typename Rows::weight_type > suitor(const Rows& g, Observer& observer)
{
    return suitor_kernel< Rows, Observer >(g, observer).run();
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

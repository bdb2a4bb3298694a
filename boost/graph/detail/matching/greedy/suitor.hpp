// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// In Suitor (Manne and Halappanavar), each vertex proposes to the best
// neighbour that has no better offer, and whoever it displaces proposes again.
// In any order, and so on any number of threads, the offers end as Greedy's
// matching.
//
// Until then mate[v] is v's best suitor and matched_weight[v] the offer.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_GREEDY_SUITOR_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_GREEDY_SUITOR_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/core/atomic_access.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/lookahead.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/moves.hpp>
#include <boost/graph/detail/matching/core/row_ranges.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/detail/matching/greedy/best_open_arc.hpp>
#include <boost/graph/detail/matching/greedy/greedy.hpp>

#include <atomic>
#include <cstddef>
#include <mutex>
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
bool beats(vertex_id u, Weight offered, vertex_id rival, Weight standing)
{
    return offered > standing || (offered == standing && u < rival);
}

// One thread has these offers to itself.
template < class Weight >
struct private_offers
{
    Weight weight(vertex_id v) const { return matched_weight[v]; }
    vertex_id suitor(vertex_id v) const { return mate[v]; }

    // Returns who must propose next, or no_vertex.
    vertex_id offer(vertex_id u, arc< Weight > a) const
    {
        BOOST_ASSERT(
            beats(u, a.weight, mate[a.target], matched_weight[a.target]));
        matched_weight[a.target] = a.weight;
        return std::exchange(mate[a.target], u);
    }

    // The choice may be out of date. If it is, u must propose again.
    vertex_id offer_if_better(vertex_id u, arc< Weight > a) const
    {
        return beats(u, a.weight, mate[a.target], matched_weight[a.target])
            ? offer(u, a)
            : u;
    }

    vertex_id* mate;
    Weight* matched_weight;
};

// Threads share these offers. A writer locks v by putting `busy` in place of
// its suitor. Readers take no lock: offers only improve, and `busy` loses
// every tie, so a stale look can cost a retry but hides no neighbour.
template < class Weight >
struct shared_offers
{
    static constexpr vertex_id busy = no_vertex - 1;

    Weight weight(vertex_id v) const { return load_acquire(matched_weight[v]); }
    vertex_id suitor(vertex_id v) const { return load_acquire(mate[v]); }

    vertex_id offer(vertex_id u, arc< Weight > a) const
    {
        return offer_if_better(u, a);
    }

    vertex_id offer_if_better(vertex_id u, arc< Weight > a) const
    {
        const vertex_id rival = lock_by_exchange(mate[a.target], busy);
        const bool wins = beats(u, a.weight, rival, weight(a.target));
        if (wins)
            store_release(matched_weight[a.target], a.weight);
        store_release(mate[a.target], wins ? u : rival);
        return wins ? rival : u;
    }

    vertex_id* mate;
    Weight* matched_weight;
};

template < class Weight, class Context >
class suitor_kernel
{
public:
    suitor_kernel(const rows< Weight >& g, Context& context)
    : m_graph(g),
      m_lookahead(g),
      m_context(context),
      m_offers(g.size(), context.team)
    {
    }

    matching< Weight > run() &&
    {
        run_in_slices(m_graph.size(), m_context, *this,
            [this](std::size_t begin, std::size_t end)
            {
                propose_from(static_cast< vertex_id >(begin),
                    static_cast< vertex_id >(end));
                if (!over_budget() || m_context.stop.stopped())
                    return true;
                finish_by_sorting();
                return false;
            });
        if (m_context.stop.stopped())
            m_offers = mutual_offers();
        return std::move(m_offers);
    }

    weight_sum< Weight > weight(const workers& team) const
    {
        return mutual_offers().weight(team);
    }

private:
    // Displaced vertices wait until the rest of their batch has had a turn,
    // which gives their rows time to arrive from memory.
    // Dense graphs get shorter batches, of about 2^22 arcs, between two polls.
    std::size_t batch_size() const
    {
        const std::size_t typical_row = m_graph.pass_cost() / m_graph.size();
        return smaller< std::size_t >(1024, 1 + (1 << 22) / typical_row);
    }

    // This is many times what the rows of an ordinary task take.
    static constexpr std::size_t most_work_per_task
        = 32 * stop_poll::work_per_check;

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
            = !Context::detailed && sizeof(Weight) <= sizeof(void*);
        using shared = std::conditional_t< can_share, shared_offers< Weight >,
            private_offers< Weight > >;

        const private_offers< Weight > own { m_offers.mate.data(),
            m_offers.matched_weight.data() };
        const auto poll
            = [this](std::size_t work) { return m_context.stop.poll(work); };
        if (!can_share || !m_context.team.concurrent())
        {
            propose_from(begin, end, own, poll);
            return;
        }

        // Only the calling thread may poll, so it takes over long chains.
        vertex_list unfinished;
        std::mutex mutex;
        for_row_ranges(m_graph, begin, end, m_context.team, m_context.stop,
            [&](vertex_id first, vertex_id last)
            {
                std::size_t total = 0;
                const vertex_list rest = propose_from(first, last,
                    shared { own.mate, own.matched_weight },
                    [&](std::size_t work)
                    { return (total += work) > most_work_per_task; });
                const std::lock_guard< std::mutex > lock(mutex);
                unfinished.insert(unfinished.end(), rest.begin(), rest.end());
            });
        while (
            !unfinished.empty() && !m_context.stop.stopped() && !over_budget())
        {
            const auto batch = unfinished.end()
                - static_cast< std::ptrdiff_t >(
                    smaller(unfinished.size(), batch_size()));
            vertex_list queue(batch, unfinished.end());
            unfinished.erase(batch, unfinished.end());
            drain(queue, own, poll);
        }
    }

    // Returns those who have yet to propose when must_pause(work) says so.
    template < class Offers, class MustPause >
    vertex_list propose_from(vertex_id begin, vertex_id end, Offers offers,
        const MustPause& must_pause)
    {
        vertex_list queue;
        while (begin < end && !over_budget())
        {
            queue.resize(smaller< std::size_t >(end - begin, batch_size()));
            std::iota(queue.begin(), queue.end(), begin);
            begin += static_cast< vertex_id >(queue.size());
            if (!drain(queue, offers, must_pause))
                break;
        }
        while (begin < end && !m_context.stop.stopped() && !over_budget())
            queue.push_back(begin++);
        return queue;
    }

    // Follows the chains of displacements. Returns false if it had to pause.
    template < class Offers, class MustPause >
    bool drain(vertex_list& queue, Offers offers, const MustPause& must_pause)
    {
        std::size_t work = 0;
        bool pauses = false;
        while (!queue.empty() && !pauses && !over_budget(work))
        {
            const std::size_t more
                = m_lookahead.is_scattered() && !Context::detailed
                ? take_turns_in_groups(queue, offers)
                : take_turns(queue, offers);
            work += more;
            pauses = must_pause(more);
        }
        m_work.fetch_add(work, std::memory_order_relaxed);
        return !pauses;
    }

    // Everyone in the queue proposes, and the displaced replace them there.
    template < class Offers >
    BOOST_NOINLINE std::size_t take_turns(vertex_list& queue, Offers offers)
    {
        const rows< Weight > g = m_graph; // No store can alias this copy.
        std::size_t work = 0;
        for (vertex_id& turn : queue)
        {
            const vertex_id u = std::exchange(turn, no_vertex);
            work += g.row_cost(u);
            const arc< Weight > choice = best_open_arc(g, u, offers);
            if (choice.target == no_vertex)
                continue;
            if (Context::detailed)
                report(u, choice.target);
            turn = offers.offer(u, choice);
        }
        close_gaps(queue);
        return work;
    }

    // This form is for offers that would wait for memory: a group chooses
    // first, and offers once the targets have arrived.
    template < class Offers >
    BOOST_NOINLINE std::size_t take_turns_in_groups(
        vertex_list& queue, Offers offers)
    {
        constexpr std::size_t group_size = 32;
        arc< Weight > choices[group_size];
        const rows< Weight > g = m_graph; // No store can alias this copy.
        std::size_t work = 0;
        for (std::size_t first = 0; first < queue.size(); first += group_size)
        {
            const std::size_t size = smaller(queue.size() - first, group_size);
            for (std::size_t i = 0; i < size; ++i)
            {
                m_lookahead(queue, first + i, offers.matched_weight, long_row);
                const vertex_id u = queue[first + i];
                work += g.row_cost(u);
                choices[i] = best_open_arc(g, u, offers);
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

    // Two vertices are a pair while each is the other's suitor.
    void report(vertex_id u, vertex_id v)
    {
        m_context.events.propose(u, v);
        if (is_mutual(v))
            m_context.events.unmatch(v, m_offers.mate[v]);
        if (m_offers.mate[u] == v)
            m_context.events.match(u, v);
    }

    bool is_mutual(vertex_id u) const
    {
        return !m_offers.is_free(u) && m_offers.mate[m_offers.mate[u]] == u;
    }

    matching< Weight > mutual_offers() const
    {
        matching< Weight > m(m_graph.size(), m_context.team);
        for (vertex_id u = 0; u < m.size(); ++u)
            if (is_mutual(u))
                m.set(u, m_offers.mate[u], m_offers.matched_weight[u]);
        return m;
    }

    void finish_by_sorting()
    {
        auto silent = m_context.silent(m_context.stop);
        const auto sorted = greedy(m_graph, silent);
        m_offers = mutual_offers();
        if (!m_context.stop.stopped())
            become(m_offers, sorted, m_context.events);
    }

    const rows< Weight >& m_graph;
    lookahead< Weight > m_lookahead;
    Context& m_context;
    matching< Weight > m_offers;
    std::atomic< std::size_t > m_work { 0 };
};

template < class Weight, class Context >
matching< Weight > suitor(const rows< Weight >& g, Context& context)
{
    BOOST_ASSERT(g.has_positive_weights());
    return suitor_kernel< Weight, Context >(g, context).run();
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

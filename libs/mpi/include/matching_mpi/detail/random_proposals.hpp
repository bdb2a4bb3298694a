// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Algorithm 1 of Alzuhair and Alherz, "Random Proposals", arXiv:2606.12692,
// with the vertices of a round acting at once:
//
//     for each of K rounds:
//         each vertex u draws a neighbour v,
//         and proposes if w(u, v) > w(u, mate(u)) + w(v, mate(v));
//         the handshake settles proposals that share a vertex
//
// A draw depends only on the seed, the round and the vertex's id. So passing
// over vertices whose proposals would be refused changes nothing.

#ifndef MATCHING_MPI_DETAIL_RANDOM_PROPOSALS_HPP
#define MATCHING_MPI_DETAIL_RANDOM_PROPOSALS_HPP

#include <matching_mpi/detail/improving_moves.hpp>
#include <matching_mpi/detail/sampler.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace matching_mpi::detail
{

template < class Weight >
class random_proposals
{
public:
    template < class Rule >
    random_proposals(const block< Weight >& part, channel& link,
        const Rule& rule, std::uint64_t seed,
        matching_mpi::matching< Weight >& result)
    : m_part(part),
      m_link(link),
      m_graph(part.graph()),
      m_lookahead(m_graph),
      m_key(mix(seed)),
      m_sampler(m_graph, rule),
      m_moves(part, link, result),
      m_active(part.size()),
      m_wakings(link, part.size())
    {
        m_active.assign_each(0, part.size(), [](vertex_id) { return true; });
    }

    // Both are collective.
    void run(std::uint64_t rounds)
    {
        for (std::uint64_t r = 0; r < rounds && run_round(r); ++r)
        {
        }
        m_moves.write_weights();
    }

    // This follows the schedule of the serial adaptive_random_proposals.
    void run_adaptively()
    {
        constexpr std::uint64_t most_rounds = 64;
        constexpr double least_gain = 0.0003;
        double weight = 0;
        for (std::uint64_t r = 0; r < most_rounds; ++r)
        {
            run_round(r);
            const double before = std::exchange(weight, m_moves.total_weight());
            if (!(weight - before > least_gain * weight))
                break;
        }
        vertex_list suspects;
        m_active.for_each(
            0, m_part.size(), [&](vertex_id u) { suspects.push_back(u); });
        m_moves.exhaust(std::move(suspects));
        m_moves.write_weights();
    }

private:
    static constexpr std::size_t batch_size = 256;

    // Before this round most vertices have an improving edge.
    static constexpr std::uint64_t first_scan = 4;

    // Returns false if no later round can change anything.
    bool run_round(std::uint64_t round)
    {
        m_list.clear();
        m_active.for_each(0, m_part.size(),
            [&](vertex_id u)
            {
                if (m_sampler.heaviest(u) > m_moves.matched_weight(u))
                    m_list.push_back(u);
            });
        if (round >= first_scan)
            rest_the_refused(round);
        const std::uint64_t key = keyed_random(m_key, round);
        for (std::size_t i = 0; i < m_list.size(); i += batch_size)
            propose(key, &m_list[i], smaller(batch_size, m_list.size() - i));

        if (!m_moves.settle())
            return m_link.sum(m_list.size()) != 0;
        if (round >= first_scan)
            wake_neighbours();
        return true;
    }

    void propose(std::uint64_t key, const vertex_id* list, std::size_t count)
    {
        std::uint64_t keys[batch_size];
        arc< Weight > drawn[batch_size];
        for (std::size_t i = 0; i < count; ++i)
            keys[i] = keyed_random(key, m_part.ids[list[i]]);
        m_sampler.draw_each(list, keys, count, drawn);

        std::size_t improving[batch_size], found = 0;
        for (std::size_t i = 0; i < count; ++i)
        {
            improving[found] = i;
            found += m_moves.improves(list[i], drawn[i]);
        }
        for (std::size_t k = 0; k < found; ++k)
        {
            const std::size_t i = improving[k];
            m_moves.propose(list[i], drawn[i], mix(keys[i]));
        }
    }

    // As in the serial active_set, a row is scanned once in as many rounds as
    // it takes to pay for that.
    void rest_the_refused(std::uint64_t round)
    {
        const std::uint64_t longest = std::uint64_t(8)
            << smaller(lowest_bit(round), 32U);
        std::size_t kept = 0;
        for (std::size_t i = 0; i < m_list.size(); ++i)
        {
            m_lookahead.fetch_rows(m_list, i);
            const vertex_id u = m_list[i];
            bool may_improve = m_graph.degree(u) > longest;
            if (!may_improve)
                for (const auto a : m_graph.arcs(u))
                    may_improve |= m_moves.improves(u, a);
            m_active.assign(u, may_improve);
            m_list[kept] = u;
            kept += may_improve;
        }
        m_list.resize(kept);
    }

    // An edge can start to improve only when one of its ends is freed.
    void wake_neighbours()
    {
        const vertex_list& freed = m_moves.freed();
        for (std::size_t i = 0; i < freed.size(); ++i)
        {
            m_lookahead(freed, i, m_moves.matched_weights());
            const vertex_id u = freed[i];
            for (const auto a : m_graph.arcs(u))
                if (m_moves.improves(u, a))
                {
                    const address v = m_part.home(a.target);
                    m_wakings.send(rank_at(v), vertex_at(v));
                    m_active.insert(u);
                }
        }
        m_wakings.deliver(
            [&](std::size_t, vertex_id v) { m_active.insert(v); });
    }

    const block< Weight >& m_part;
    channel& m_link;
    const rows< Weight >& m_graph;
    lookahead< Weight > m_lookahead;
    std::uint64_t m_key;
    sampler< Weight > m_sampler;
    improving_moves< Weight > m_moves;
    vertex_set m_active; // holds both ends of every improving edge
    vertex_list m_list;
    mailbox< vertex_id > m_wakings;
};

} // namespace matching_mpi::detail

#endif

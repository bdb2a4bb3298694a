// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The fixed rule that settles the proposals of one round.
//
// Each vertex chooses, among its own proposal and those made to it, the one of
// highest priority. A proposal that both its ends choose becomes a pair, so the
// new pairs share no vertex. Their old mates are then freed.

#ifndef MATCHING_MPI_DETAIL_HANDSHAKE_HPP
#define MATCHING_MPI_DETAIL_HANDSHAKE_HPP

#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <matching_mpi/detail/block.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace matching_mpi::detail
{

// A priority is the gain, to two binary digits after its first, and then random
// bits. Were the whole gain to count, proposals of steadily rising gain along a
// path would each block the one before, and a round would settle only the last.
inline std::uint64_t priority_of(double gain, std::uint64_t random)
{
    constexpr int random_bits = 50;
    return bits_of< std::uint64_t >(gain) >> random_bits << random_bits
        | random >> (64 - random_bits);
}

// `Terms` is what a vertex has to know when it joins a pair.
template < class Terms >
class handshake
{
public:
    // `mate` has an entry for each own vertex.
    handshake(channel& link, std::vector< address >& mate)
    : m_mate(mate),
      m_has_choice(mate.size()),
      m_proposals(link, mate.size()),
      m_notes(link, mate.size()),
      m_partings(link, mate.size())
    {
        make_room(m_choices, mate.size());
        make_room(m_place, mate.size());
        m_place.resize(mate.size());
    }

    // Vertices must propose in order, and at most once each. Proposals then
    // arrive in order of id, and equal priorities fall alike on any ranks.
    BOOST_FORCEINLINE void propose(vertex_id u, address v,
        std::uint64_t priority, const Terms& own, const Terms& offered)
    {
        add_choice({ u, true, priority, v, own });
        m_proposals.send(
            rank_at(v), { { vertex_at(v), u }, priority, offered });
    }

    // Collective. Returns whether anyone proposed. The rule has
    //   may_accept(v, terms),
    //   join(u, terms, is_proposer),
    //   release(u), for a vertex whose mate has left, and
    //   expect(u), to prefetch what those touch.
    template < class Rule >
    bool settle(Rule& rule)
    {
        if (!choose_among_proposals(rule))
            return false;
        pair_mutual_choices(rule);
        m_partings.deliver(
            [&](std::size_t rank, const note& n)
            {
                if (m_mate[n.to] != make_address(rank, n.from))
                    return;
                m_mate[n.to] = nowhere;
                rule.release(n.to);
            },
            [&](const note& n) MATCHING_MPI_INLINE
            {
                prefetch(&m_mate[n.to]);
                rule.expect(n.to);
            });
        return true;
    }

private:
    struct note
    {
        vertex_id to, from;
    };

    struct proposal
    {
        note ends;
        std::uint64_t priority;
        Terms terms;
    };

    struct choice
    {
        vertex_id chooser;
        bool is_own;
        std::uint64_t priority;
        address partner;
        Terms terms;
    };

    BOOST_FORCEINLINE void add_choice(const choice& c)
    {
        m_has_choice.insert(c.chooser);
        m_place[c.chooser] = vertex_id(m_choices.size());
        m_choices.emplace_back() = c;
    }

    template < class Rule >
    bool choose_among_proposals(Rule& rule)
    {
        return m_proposals.deliver(
            [&](std::size_t rank, const proposal& p)
            {
                const vertex_id v = p.ends.to;
                if (!rule.may_accept(v, p.terms))
                    return;
                const choice c { v, false, p.priority,
                    make_address(rank, p.ends.from), p.terms };
                if (!m_has_choice.contains(v))
                    add_choice(c);
                else if (m_choices[m_place[v]].priority < p.priority)
                    m_choices[m_place[v]] = c;
            },
            [&](const proposal& p) MATCHING_MPI_INLINE
            {
                prefetch(&m_place[p.ends.to]);
                prefetch(&m_mate[p.ends.to]);
                rule.expect(p.ends.to);
            },
            [&](const proposal& p) MATCHING_MPI_INLINE
            { expect_choice(p.ends.to); });
    }

    BOOST_FORCEINLINE void expect_choice(vertex_id v) const
    {
        if (m_has_choice.contains(v))
            prefetch(&m_choices[m_place[v]]);
    }

    template < class Rule >
    void pair_mutual_choices(Rule& rule)
    {
        for (const choice& c : m_choices)
            m_notes.send(
                rank_at(c.partner), { vertex_at(c.partner), c.chooser });
        m_notes.deliver(
            [&](std::size_t rank, const note& n)
            {
                if (!m_has_choice.contains(n.to))
                    return;
                const choice& c = m_choices[m_place[n.to]];
                if (c.partner != make_address(rank, n.from))
                    return;
                if (const address old = m_mate[n.to]; old != nowhere)
                    m_partings.send(rank_at(old), { vertex_at(old), n.to });
                m_mate[n.to] = c.partner;
                rule.join(n.to, c.terms, c.is_own);
            },
            [&](const note& n) MATCHING_MPI_INLINE
            {
                prefetch(&m_place[n.to]);
                prefetch(&m_mate[n.to]);
                rule.expect(n.to);
            },
            [&](const note& n) MATCHING_MPI_INLINE { expect_choice(n.to); });
        for (const choice& c : m_choices)
            m_has_choice.erase(c.chooser);
        m_choices.clear();
    }

    std::vector< address >& m_mate;
    buffer< choice > m_choices;
    buffer< vertex_id > m_place; // in m_choices, of those that have one
    vertex_set m_has_choice;
    mailbox< proposal > m_proposals;
    mailbox< note > m_notes, m_partings;
};

} // namespace matching_mpi::detail

#endif

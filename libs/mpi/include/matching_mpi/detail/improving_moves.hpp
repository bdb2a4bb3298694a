// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The paper's move, by all vertices at once: an edge replaces the pairs at its
// ends if it outweighs them. The new pairs of a round share no vertex, and each
// outweighs what it breaks, so the weight never falls.

#ifndef MATCHING_MPI_DETAIL_IMPROVING_MOVES_HPP
#define MATCHING_MPI_DETAIL_IMPROVING_MOVES_HPP

#include <boost/graph/detail/matching/core/lookahead.hpp>
#include <boost/graph/detail/matching/core/moves.hpp>
#include <matching_mpi/detail/block.hpp>
#include <matching_mpi/detail/handshake.hpp>
#include <matching_mpi/detail/totals.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace matching_mpi::detail
{

template < class Weight >
class improving_moves
{
public:
    // Goes on from the pairs in `result`, which has addresses as mates.
    improving_moves(const block< Weight >& part, channel& link,
        matching_mpi::matching< Weight >& result)
    : m_part(part),
      m_link(link),
      m_result(result),
      m_lookahead(part.graph()),
      m_weight(part, link, 0),
      m_handshake(link, result.mate)
    {
        for (vertex_id u = 0; u < result.mate_weight.size(); ++u)
            m_weight.set(u, result.mate_weight[u]);
        m_weight.publish();
    }

    Weight matched_weight(vertex_id u) const { return m_weight[u]; }
    const Weight* matched_weights() const { return m_weight.data(); }

    // This is the test of the serial matching::is_improved_by.
    bool improves(vertex_id u, arc< Weight > a) const
    {
        const Weight here = m_weight[u], there = m_weight[a.target];
        return outweighs(a.weight, larger(here, there), smaller(here, there));
    }

    // The arc must improve, and vertices must propose in order.
    void propose(vertex_id u, arc< Weight > a, std::uint64_t random)
    {
        m_handshake.propose(u, m_part.home(a.target),
            priority_of(gain(u, a), random), a.weight, a.weight);
    }

    // Collective. Ends a round, and returns whether anyone proposed.
    bool settle()
    {
        ++m_result.rounds;
        m_freed.clear();
        if (!m_handshake.settle(*this))
            return false;
        m_weight.publish();
        return true;
    }

    // The last round freed these vertices.
    const vertex_list& freed() const { return m_freed; }

    // Collective. Each suspect proposes along its best improving edge, and is a
    // suspect no more when it has none. An edge can start to improve only when
    // one of its ends is freed, which makes that end a suspect.
    void exhaust(vertex_list suspects)
    {
        // A move can allow the next along a path for as long as the path is.
        // Elsewhere there are about log n rounds.
        constexpr std::uint64_t most_rounds = 64;
        for (std::uint64_t round = 0; round < most_rounds; ++round)
        {
            sort_vertices(suspects, m_part.size());
            std::size_t kept = 0;
            for (std::size_t i = 0; i < suspects.size(); ++i)
            {
                m_lookahead(suspects, i, m_weight.data());
                const vertex_id u = suspects[i];
                const std::uint64_t random
                    = keyed_random(mix(round), m_part.ids[u]);
                const arc< Weight > a = best_improving_arc(u, random);
                if (a.target == no_vertex)
                    continue;
                propose(u, a, random);
                suspects[kept++] = u;
            }
            suspects.resize(kept);
            if (!settle())
                return;
            suspects.insert(suspects.end(), m_freed.begin(), m_freed.end());
        }
    }

    // Collective.
    double total_weight() const
    {
        return weigh< Weight >(
            m_link, m_result.mate, [&](vertex_id u) { return m_weight[u]; })
            .estimate();
    }

    void write_weights()
    {
        m_result.mate_weight.assign(
            m_weight.data(), m_weight.data() + m_part.size());
    }

private:
    friend handshake< Weight >;
    static bool may_accept(vertex_id, Weight) { return true; }
    void join(vertex_id u, Weight w, bool) { m_weight.set(u, w); }
    void release(vertex_id u)
    {
        m_weight.set(u, 0);
        m_freed.push_back(u);
    }
    BOOST_FORCEINLINE void expect(vertex_id u) const
    {
        prefetch(m_weight.data() + u);
    }

    double gain(vertex_id u, arc< Weight > a) const
    {
        const Weight here = m_weight[u], there = m_weight[a.target];
        return double(a.weight - larger(here, there) - smaller(here, there));
    }

    // Ties are settled at random, or all would propose to the same few
    // vertices.
    arc< Weight > best_improving_arc(vertex_id u, std::uint64_t random) const
    {
        arc< Weight > best { no_vertex, 0 };
        std::pair< double, std::uint64_t > top { 0, 0 };
        for (const auto a : m_part.graph().arcs(u))
            if (improves(u, a))
            {
                const std::pair merit(gain(u, a), random = mix(random));
                if (merit >= top)
                {
                    top = merit;
                    best = a;
                }
            }
        return best;
    }

    const block< Weight >& m_part;
    channel& m_link;
    matching_mpi::matching< Weight >& m_result;
    lookahead< Weight > m_lookahead;
    shared_values< Weight, Weight > m_weight; // of the edge to the mate, or 0
    handshake< Weight > m_handshake;
    vertex_list m_freed;
};

// Collective. Makes the improving moves that the free vertices allow.
template < class Weight >
void improve_free_vertices(const block< Weight >& part, channel& link,
    matching_mpi::matching< Weight >& result)
{
    vertex_list suspects;
    for (vertex_id u = 0; u < part.size(); ++u)
        if (result.mate[u] == nowhere)
            suspects.push_back(u);
    improving_moves< Weight > moves(part, link, result);
    moves.exhaust(std::move(suspects));
    moves.write_weights();
}

} // namespace matching_mpi::detail

#endif

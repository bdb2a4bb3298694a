// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The active vertices are those that must propose. One is inactive while every
// proposal it could make would be refused, which cannot change the result.
//
// After the first round that is known only of a vertex that holds its heaviest
// edge. Later, when few edges still improve, it pays to scan the rows. An edge
// that does not improve can start to only when one of its ends becomes free.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_ACTIVE_SET_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_ACTIVE_SET_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lookahead.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/moves.hpp>
#include <boost/graph/detail/matching/core/vertex_set.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/detail/matching/local/settle.hpp>
#include <boost/graph/detail/matching/sampling/proposal_sampler.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
double mean_degree(const rows< Weight >& g)
{
    return static_cast< double >(g.arc_count())
        / larger(g.size(), vertex_id(1));
}

template < class Weight >
class active_set
{
public:
    // With `all`, every vertex that can propose stays active.
    active_set(const rows< Weight >& g, const matching< Weight >& m,
        const proposal_sampler< Weight >& sampler, const workers& team,
        bool all)
    : m_graph(g),
      m_lookahead(g),
      m_matching(m),
      m_sampler(sampler),
      m_team(team),
      m_active(g.size()),
      m_may_skip(!all),
      m_may_scan(!all)
    {
        forget_scans();
    }

    const vertex_set& active() const { return m_active; }

    bool is_scattered() const { return m_lookahead.is_scattered(); }

    // In the first round so many are accepted that keeping track costs more
    // than it saves. A row is scanned once in as many rounds as it takes to pay
    // for that.
    void start_round(std::uint64_t round)
    {
        if (round == 1 && m_may_skip)
        {
            m_all = false;
            forget_scans();
        }
        const bool is_due = round >= m_period && round % m_period == 0;
        // Rows of 32 arcs are due at each scan, rows of 64 at every second one,
        // and so on.
        m_longest = is_due
            ? std::uint64_t(32) << smaller(lowest_bit(round / m_period), 32U)
            : 0;
    }

    // Drops from a range, which starts at a block, those rows that are due and
    // have no improving edge.
    void scan(vertex_id begin, vertex_id end)
    {
        if (m_longest == 0 || !m_may_scan)
            return;
        m_has_scanned = true;
        m_team.for_blocks(end - begin,
            [&](vertex_id first, vertex_id last)
            { scan_block(begin + first, begin + last); });
    }

    // Starts loading what the proposals of those in the list would change if
    // they were answered now. It makes several passes, so that the cache misses
    // overlap. The list is overwritten, and needs room for twice as many.
    template < class ProposalOf >
    void prefetch_changes(
        vertex_id* list, std::size_t count, const ProposalOf& proposal_of) const
    {
        std::size_t improving = 0;
        for (std::size_t i = 0; i < count; ++i)
            prefetch(&m_matching.matched_weight[proposal_of(list[i]).target]);
        for (std::size_t i = 0; i < count; ++i)
        {
            const vertex_id u = list[improving] = list[i];
            improving += improves(m_matching, u, proposal_of(u));
        }
        for (std::size_t i = 0; i < improving; ++i)
        {
            const vertex_id v = list[improving + i]
                = proposal_of(list[i]).target;
            prefetch(&m_matching.mate[v]);
            m_sampler.prefetch_heaviest(v);
        }
        for (std::size_t i = 0; i < 2 * improving; ++i)
        {
            list[i] = m_matching.mate_or_self(list[i]);
            prefetch(&m_matching.mate[list[i]]);
            prefetch(&m_matching.matched_weight[list[i]]);
            prefetch(m_graph.offset_address(list[i]));
        }
        for (std::size_t i = 0; m_has_scanned && i < 2 * improving; ++i)
            prefetch_row(m_graph, list[i]);
    }

    // The vertex u has a new mate, and has left `old`, or u if it was free.
    BOOST_FORCEINLINE void note_left(vertex_id u, vertex_id old)
    {
        if (m_all)
            return;
        m_active.insert(old);
        m_active.assign(
            u, m_sampler.heaviest(u) > m_matching.matched_weight[u]);
        if (m_has_scanned && old != u)
            activate_neighbours(old);
    }

private:
    BOOST_NOINLINE void scan_block(vertex_id begin, vertex_id end)
    {
        const rows< Weight > g = m_graph; // No store can alias this copy.
        buffer< vertex_id > list(end - begin);
        std::size_t count = 0;
        for (std::size_t i = 0, n = m_active.list(begin, end, list.data());
             i < n; ++i)
        {
            list[count] = list[i];
            count += g.degree(list[i]) <= m_longest;
        }

        // Rows are fetched 16 steps early, and their neighbours' weights 3.
        const Weight* const held = m_matching.matched_weight.data();
        const std::size_t lead = 16;
        for (std::size_t i = 0; i < smaller(count, lead); ++i)
            prefetch_row(g, list[i]);
        for (std::size_t i = 0; i < count; ++i)
        {
            if (i + lead < count)
            {
                prefetch_row(g, list[i + lead]);
                prefetch(held + list[i + lead]);
            }
            if (is_scattered() && i + 3 < count)
                for (const auto a : g.arcs(list[i + 3]))
                    prefetch(held + a.target);
            m_active.assign(list[i], has_improving_arc(g, m_matching, list[i]));
        }
    }

    // A hub may be freed again and again. The credit keeps that linear.
    BOOST_NOINLINE void activate_neighbours(vertex_id u)
    {
        if (m_graph.degree(u) > m_credit)
        {
            m_may_scan = m_has_scanned = false;
            return forget_scans();
        }
        m_credit -= m_graph.degree(u);
        for (const auto a : m_graph.arcs(u))
            m_active.insert_if(
                a.target, a.weight > m_matching.matched_weight[a.target]);
    }

    void forget_scans()
    {
        m_active.assign_each(0, m_graph.size(),
            [this](vertex_id u)
            {
                return m_sampler.heaviest(u)
                    > (m_all ? Weight(0) : m_matching.matched_weight[u]);
            });
    }

    const rows< Weight >& m_graph;
    lookahead< Weight > m_lookahead;
    const matching< Weight >& m_matching;
    const proposal_sampler< Weight >& m_sampler;
    const workers& m_team;
    vertex_set m_active;
    bool m_all = true;
    bool m_may_skip;
    bool m_may_scan;
    bool m_has_scanned = false;
    // So many rounds lie between two scans. Longer rows take more rounds to
    // lose their improving edges. Periods of 2 and 3 measured alike on those.
    std::uint64_t m_period = mean_degree(m_graph) < 6 ? 1 : 2;
    std::uint64_t m_longest = 0; // This round scans rows up to this length.
    std::size_t m_credit = m_graph.pass_cost();
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// This is Algorithm 1 of "Random Proposals" by Alzuhair and Alherz,
// arXiv:2606.12692:
//
//     for each of K rounds, for each vertex u in order:
//         draw a neighbour v
//         if w(u, v) > w(u, mate(u)) + w(v, mate(v)), match u with v instead
//
// The one shortcut is to pass over vertices whose proposals would be refused.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_RANDOM_PROPOSALS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_RANDOM_PROPOSALS_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/moves.hpp>
#include <boost/graph/detail/matching/local/local_optimum.hpp>
#include <boost/graph/detail/matching/sampling/active_set.hpp>
#include <boost/graph/detail/matching/sampling/proposal_sampler.hpp>
#include <boost/graph/detail/matching/sampling/proposal_stream.hpp>

#include <cstdint>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight, class Context >
class proposal_rounds
{
public:
    template < class Rule >
    proposal_rounds(const rows< Weight >& g, matching< Weight >& m,
        const Rule& rule, std::uint64_t key, Context& context)
    : m_matching(m),
      m_context(context),
      m_sampler(g, rule, context.team, context.stop),
      m_stream(g.size(), m_sampler, key, context.event_team()),
      m_proposers(g, m, m_sampler, context.team, Context::detailed)
    {
        BOOST_ASSERT(g.has_positive_weights() && m.is_consistent());
    }

    void run(std::uint64_t round)
    {
        m_accepted = 0;
        m_stream.run_round(round, m_proposers, m_context.stop,
            [this](vertex_id u, arc< Weight > proposal)
            {
                m_context.events.propose(u, proposal.target);
                const bool is_gain = improves(m_matching, u, proposal);
                if (is_gain)
                    accept(u, proposal);
                return is_gain;
            });
    }

    // Tells whether it is known that no later round can change anything.
    bool is_finished() const { return m_proposers.active().empty(); }

    // Counts the proposals that the last round accepted.
    std::size_t accepted() const { return m_accepted; }

private:
    BOOST_FORCEINLINE void accept(vertex_id u, arc< Weight > proposal)
    {
        const vertex_id v = proposal.target;
        const vertex_id left_by_u = m_matching.mate_or_self(u);
        const vertex_id left_by_v = m_matching.mate_or_self(v);
        rematch(m_matching, u, proposal, m_context.events);
        m_proposers.note_left(u, left_by_u);
        m_proposers.note_left(v, left_by_v);
        ++m_accepted;
    }

    matching< Weight >& m_matching;
    Context& m_context;
    proposal_sampler< Weight > m_sampler;
    proposal_stream< Weight > m_stream;
    active_set< Weight > m_proposers;
    std::size_t m_accepted = 0;
};

template < class Weight, class Rule, class Context >
void random_proposals(const rows< Weight >& g, matching< Weight >& m,
    std::uint64_t count, const Rule& rule, std::uint64_t key, Context& context)
{
    proposal_rounds< Weight, Context > rounds(g, m, rule, key, context);
    for (std::uint64_t r = 0; r < count && context.start_round(); ++r)
    {
        rounds.run(r);
        context.finish_round(
            static_cast< double >(r + 1) / static_cast< double >(count), m);
        if (!context.rounds.is_watched() && rounds.is_finished())
            return;
    }
}

// Runs rounds while they pay, then applies the paper's move until no edge
// improves. The rule and the test to stop are both free of the unit of weight.
template < class Weight, class Context >
matching< Weight > adaptive_random_proposals(
    const rows< Weight >& g, std::uint64_t key, Context& context)
{
    constexpr int most_rounds = 64;
    constexpr double least_gain = 0.0003;

    matching< Weight > m(g.size(), context.team);
    proposal_rounds< Weight, Context > rounds(
        g, m, decay_rule(weight_scale::relative, 2, "beta"), key, context);
    real_t< Weight > weight = 0;
    for (int r = 0; r < most_rounds && context.start_round(); ++r)
    {
        rounds.run(static_cast< std::uint64_t >(r));
        context.finish_round((r + 1.0) / (r + 8), m);
        const auto before
            = std::exchange(weight, m.weight(context.team).estimate());
        if (!(weight - before > least_gain * weight))
            break;
        // Once each edge has had several proposals, few are accepted. If many
        // still are, free vertices travel along rising weights, a step a round.
        if (r > 2 * mean_degree(g) && rounds.accepted() > g.size() / 32)
            break;
    }
    if (context.start_round())
    {
        reach_local_optimum(g, m, context);
        context.finish_round(1, m);
    }
    return m;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

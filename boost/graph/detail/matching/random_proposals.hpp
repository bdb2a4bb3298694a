// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Algorithm 1 of Alzuhair and Alherz, "Random Proposals", arXiv:2606.12692:
//
//     for each of K rounds, for each vertex u in order:
//         draw a neighbour v
//         if w(u, v) > w(u, mate(u)) + w(v, mate(v)), match u with v instead
//
// The one shortcut is to pass over vertices whose proposals would be refused.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_RANDOM_PROPOSALS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_RANDOM_PROPOSALS_HPP

#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/local_optimum.hpp>
#include <boost/graph/detail/matching/matching.hpp>
#include <boost/graph/detail/matching/proposal_sampler.hpp>
#include <boost/graph/detail/matching/proposal_stream.hpp>
#include <boost/graph/detail/matching/wakeful_vertices.hpp>

#include <cstdint>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Rows, class Observer >
class proposal_rounds
{
    using weight_type = typename Rows::weight_type;

public:
    template < class Rule >
    proposal_rounds(const Rows& g, matching< weight_type >& m, const Rule& rule,
        std::uint64_t key, Observer& observer)
    : m_matching(m),
      m_observer(observer),
      m_sampler(g, rule, observer.team()),
      m_stream(m_sampler, g.size(), key, observer.event_team()),
      m_proposers(g, m, m_sampler, observer.team(), Observer::detailed)
    {
    }

    void run(std::uint64_t round)
    {
        m_proposers.start_round(round);
        m_stream.run_round(round, m_proposers.awake(),
            [this](vertex_id u, arc< weight_type > proposal)
            {
                m_observer.propose(u, proposal.target);
                if (m_matching.is_improved_by(u, proposal))
                    accept(u, proposal);
            });
    }

    // Whether it is known that no later round can change anything.
    bool is_finished() const { return m_proposers.awake().empty(); }

private:
    void accept(vertex_id u, arc< weight_type > proposal)
    {
        const vertex_id v = proposal.target;
        const vertex_id left_by_u = m_matching.mate_or_self(u);
        const vertex_id left_by_v = m_matching.mate_or_self(v);
        m_matching.join(u, proposal, m_observer);
        m_proposers.note_left(u, left_by_u);
        m_proposers.note_left(v, left_by_v);
    }

    matching< weight_type >& m_matching;
    Observer& m_observer;
    proposal_sampler< Rows > m_sampler;
    proposal_stream< Rows > m_stream;
    wakeful_vertices< Rows > m_proposers;
};

template < class Rows, class Weight, class Rule, class Observer >
void random_proposals(const Rows& g, matching< Weight >& m, std::uint64_t count,
    const Rule& rule, std::uint64_t key, Observer& observer)
{
    proposal_rounds< Rows, Observer > rounds(g, m, rule, key, observer);
    for (std::uint64_t r = 0; r < count && observer.start_round(); ++r)
    {
        rounds.run(r);
        observer.finish_round(
            static_cast< double >(r + 1) / static_cast< double >(count), m);
        if (!observer.is_watched() && rounds.is_finished())
            return;
    }
}

// Runs rounds while they pay, then applies the paper's move until no edge
// improves. The rule and the test to stop are both free of the unit of weight.
template < class Rows, class Observer >
matching< typename Rows::weight_type > adaptive_random_proposals(
    const Rows& g, std::uint64_t key, Observer& observer)
{
    constexpr int most_rounds = 64;
    constexpr double least_gain = 0.0003;

    matching< typename Rows::weight_type > m(g.size(), observer.team());
    proposal_rounds< Rows, Observer > rounds(
        g, m, decay_rule(weight_scale::relative, 2, "beta"), key, observer);
    real_t< typename Rows::weight_type > weight = 0;
    for (int r = 0; r < most_rounds && observer.start_round(); ++r)
    {
        rounds.run(static_cast< std::uint64_t >(r));
        observer.finish_round((r + 1.0) / (r + 8), m);
        const auto before
            = std::exchange(weight, m.weight(observer.team()).estimate());
        if (!(weight - before > least_gain * weight))
            break;
    }
    if (observer.start_round())
    {
        reach_local_optimum(g, m, observer);
        observer.finish_round(1, m);
    }
    return m;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Algorithm 1 of Alzuhair and Alherz, "Random Proposals", arXiv:2606.12692:
//
//     for each of K rounds, for each vertex u in order:
//         draw a neighbour v
//         if w(u, v) > w(u, mate(u)) + w(v, mate(v)), match u with v instead
//
// The one shortcut is that a vertex sleeps while every proposal it could make
// would be refused, which cannot change the result.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_RANDOM_PROPOSALS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_RANDOM_PROPOSALS_HPP

#include <boost/graph/detail/matching/alias_tables.hpp>
#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/matching.hpp>
#include <boost/graph/detail/matching/proposal_stream.hpp>
#include <boost/graph/detail/matching/settle.hpp>
#include <boost/graph/detail/matching/vertex_set.hpp>
#include <boost/graph/proposal_sampling.hpp>

#include <algorithm>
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
    : m_graph(g),
      m_matching(m),
      m_observer(observer),
      m_tables(g, rule, observer.team()),
      m_stream(m_tables, g.size(), key, observer.event_team()),
      m_awake(g.size())
    {
        observer.team().for_blocks(g.size(),
            [this](vertex_id begin, vertex_id end)
            {
                for (vertex_id u = begin; u < end; ++u)
                    refresh(u);
            });
    }

    void run(std::uint64_t round)
    {
        m_dozing = m_dozing || (round >= 2 && is_sparse());
        m_stream.run_round(round, m_awake,
            [this](vertex_id u, arc< weight_type > proposal)
            {
                m_observer.propose(u, proposal.target);
                if (m_matching.is_improved_by(u, proposal))
                    accept(u, proposal);
                else if (m_dozing)
                    m_awake.assign(
                        u, has_improving_arc(m_graph, m_matching, u));
            });
    }

    // Whether it is known that no later round can change anything.
    bool is_finished() const { return m_awake.empty(); }

private:
    void accept(vertex_id u, arc< weight_type > proposal)
    {
        const vertex_id v = proposal.target;
        const vertex_id left_by_u = m_matching.mate_or_self(u);
        const vertex_id left_by_v = m_matching.mate_or_self(v);
        m_matching.join(u, proposal, m_observer);
        for (const vertex_id x : { u, v, left_by_u, left_by_v })
            refresh(x);
        if (m_dozing)
            for (const vertex_id x : { left_by_u, left_by_v })
                if (m_matching.is_free(x))
                    wake_neighbours(x);
    }

    // A vertex that holds its heaviest edge sleeps, unless a visitor is to
    // see every proposal.
    void refresh(vertex_id u)
    {
        m_awake.assign(u,
            m_tables.heaviest(u)
                > (Observer::detailed ? 0 : m_matching.held[u]));
    }

    // Where rows are short, it soon pays to let every vertex with no improving
    // edge sleep. Its edges can improve again only when an end becomes free.
    bool is_sparse() const
    {
        return !Observer::detailed && m_tables.longest_row() <= 64
            && m_graph.arc_count() / 6 <= m_graph.size();
    }

    void wake_neighbours(vertex_id u)
    {
        for (const auto a : m_graph.arcs(u))
            refresh(a.target);
    }

    const Rows& m_graph;
    matching< weight_type >& m_matching;
    Observer& m_observer;
    alias_tables< Rows > m_tables;
    proposal_stream< Rows > m_stream;
    vertex_set m_awake;
    bool m_dozing = false;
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
        g, m, relative_softmax_sampling(2), key, observer);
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
        settle_all(g, m, observer, [](vertex_id) { return true; });
        observer.finish_round(1, m);
    }
    return m;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

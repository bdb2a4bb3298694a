// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The engine puts the exact solver together. It runs the bids and then the
// schedule of searches, in rounds that a visitor sees.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_ENGINE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_ENGINE_HPP

#include <boost/graph/detail/matching/blossom/epsilon_scaling.hpp>
#include <boost/graph/detail/matching/blossom/opening_bids.hpp>
#include <boost/graph/detail/matching/blossom/plateaus.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/schedule.hpp>
#include <boost/graph/detail/matching/blossom/search.hpp>
#include <boost/graph/detail/matching/blossom/vertex_values.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/context.hpp>

#include <functional>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Graph >
class engine
{
    using Dual = typename Graph::dual_type;

public:
    // finish_round(progress) ends each round that the context starts.
    engine(const Graph& g, primal_dual< Dual >& state, round_context& context,
        std::function< void(double) > finish_round)
    : m_graph(g),
      m_state(state),
      m_context(context),
      m_finish_round(std::move(finish_round)),
      m_search(g, state)
    {
    }

    // Sets every vertex of the state, and returns the roots.
    vertex_list start()
    {
        const bool is_round = m_context.start_round();
        vertex_list roots
            = opening_bids(m_graph, m_state, m_context.team, m_context.stop);
        // Eight passes a phase did best on complete bipartite graphs.
        if (needs_epsilon_scaling(m_graph, roots))
            run_epsilon_scaling(m_graph, m_state, roots, 8, m_context.stop);
        if (is_round)
            finish_round(roots);
        return roots;
    }

    // Lets the roots bid. The state must have no blossoms.
    void bid(vertex_list& roots)
    {
        auction< Graph >(m_graph, m_state)
            .run(roots, m_context.stop, [](vertex_list&) {});
        keep_roots(roots, m_state);
    }

    // Searches until `roots` is empty, or there is a stop, or
    // wanted_gain(roots) is not above zero. That function returns by how much
    // the gap must still fall.
    template < class WantedGain >
    void search(vertex_list& roots, const WantedGain& wanted_gain)
    {
        keep_roots(roots, m_state);
        follow_schedule(
            m_search, roots, m_context.stop,
            [&]
            {
                const double gain = wanted_gain(roots);
                return gain > 0 && m_context.start_round() ? gain : 0;
            },
            [&] { finish_round(roots); });
    }

    // Searches until `roots` is empty, or there is a stop.
    void search(vertex_list& roots) { search_to_the_end(roots, nullptr); }

    // Sets every vertex of the state, and leaves no root unless it is stopped.
    void solve()
    {
        if (vertex_value_fit< Graph >(m_graph, m_state).run(m_context.stop))
        {
            vertex_list roots = start_from_state();
            return search(roots);
        }
        // If many roots stall, the duals are still far from the optimal ones.
        // On sparse graphs three passes a phase did best, and under 100 roots
        // the searches were faster.
        vertex_list roots = start();
        search_to_the_end(roots,
            [this](vertex_list& stalled)
            {
                return stalled.size() >= 100
                    && run_epsilon_scaling(
                        m_graph, m_state, stalled, 3, m_context.stop);
            });
    }

private:
    vertex_list start_from_state()
    {
        const bool is_round = m_context.start_round();
        vertex_list roots = m_context.team.select(
            m_graph.size(), [&](vertex_id u) { return m_state.is_root(u); });
        bid(roots);
        if (is_round)
            finish_round(roots);
        return roots;
    }

    void search_to_the_end(
        vertex_list& roots, std::function< bool(vertex_list&) > restart)
    {
        keep_roots(roots, m_state);
        plateau_search< blossom_search< Graph > > patient(
            m_search, std::move(restart));
        follow_schedule(
            patient, roots, m_context.stop,
            [&] { return m_context.start_round() ? unlimited_gain() : 0; },
            [&] { finish_round(roots); });
    }

    // Nobody knows how many rounds are left, so each counts for a third of what
    // remains.
    void finish_round(const vertex_list& roots)
    {
        m_progress = roots.empty() ? 1 : m_progress + (1 - m_progress) / 3;
        m_finish_round(m_progress);
    }

    const Graph& m_graph;
    primal_dual< Dual >& m_state;
    round_context& m_context;
    std::function< void(double) > m_finish_round;
    blossom_search< Graph > m_search;
    double m_progress = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

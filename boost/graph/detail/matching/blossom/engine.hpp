// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The exact solver put together: bids, then lone searches on a growing budget,
// then one forest. A lone tree stays in the cache and soon knows its horizon,
// while trees that grow together meet half way. The duality gap only falls, so
// the work can end at any gap.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_ENGINE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_ENGINE_HPP

#include <boost/graph/detail/matching/blossom/opening_bids.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/scaling_bids.hpp>
#include <boost/graph/detail/matching/blossom/search.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/context.hpp>

#include <cstddef>
#include <functional>
#include <limits>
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
        if (is_price_war(m_graph, roots))
            bid_with_steps(m_graph, m_state, roots, m_context.stop);
        if (is_round)
            finish_round(roots);
        return roots;
    }

    // For roots of a state that has no blossoms.
    void bid(vertex_list& roots)
    {
        auction< Graph >(m_graph, m_state)
            .run(roots, m_context.stop, [](vertex_list&) {});
        keep_roots(roots, m_state);
    }

    // Searches until `roots` is empty, or there is a stop, or
    // wanted_gain(roots) is not above zero. That tells by how much the gap must
    // still fall.
    template < class WantedGain >
    void search(vertex_list& roots, const WantedGain& wanted_gain)
    {
        keep_roots(roots, m_state);
        for (std::size_t budget = first_budget(roots.size()); !roots.empty();)
        {
            const double gain = wanted_gain(roots);
            if (!(gain > 0) || !m_context.start_round())
                return;
            const std::size_t before = roots.size();
            if (budget == unlimited())
                m_search.run(roots.data(), roots.data() + roots.size(),
                    { budget, gain }, m_context.stop);
            else
                search_alone(roots, { budget, gain });
            keep_roots(roots, m_state);
            finish_round(roots);
            budget = next_budget(budget, before, roots.size());
        }
    }

    void search(vertex_list& roots)
    {
        search(roots, [](const vertex_list&) { return search_limits().gain; });
    }

private:
    static std::size_t unlimited() { return search_limits().work; }

    // The budgets below are in arcs read for each root. They come from trials
    // on meshes, geometric graphs and graphs of small odd cycles.
    std::size_t affordable(std::size_t root_count) const
    {
        return 2 * m_graph.pass_cost() / larger< std::size_t >(root_count, 1);
    }

    // Roots that lie close together soon meet in a forest. Then only the cache
    // speaks for lone searches, and not if neighbours lie far apart.
    std::size_t first_budget(std::size_t root_count) const
    {
        constexpr std::size_t crowded = 250;
        return affordable(root_count) < crowded && m_graph.is_scattered()
            ? unlimited()
            : smaller< std::size_t >(2000, affordable(root_count));
    }

    // Lone searches go on while each level ends most of its roots.
    std::size_t next_budget(std::size_t previous, std::size_t roots_before,
        std::size_t roots_left) const
    {
        if (previous > 8000 || roots_left > roots_before / 4)
            return unlimited();
        return larger(previous, smaller(8 * previous, affordable(roots_left)));
    }

    void search_alone(const vertex_list& roots, search_limits limits)
    {
        // It gives up when the work is far above that of the searches that
        // ended.
        std::size_t allowed = 32 * limits.work;
        for (const vertex_id& u : roots)
        {
            if (!m_state.is_root(u))
                continue;
            m_search.run(&u, &u + 1, limits, m_context.stop);
            limits.gain -= m_search.gain();
            if (!m_state.is_root(u))
                allowed += 2 * limits.work;
            if (limits.gain <= 0 || m_search.work() > allowed
                || m_context.stop.stopped())
                return;
            allowed -= m_search.work();
        }
    }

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

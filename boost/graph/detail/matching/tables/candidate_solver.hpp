// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Keeps the optimum of a candidate graph while edges are added to it.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_CANDIDATE_SOLVER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_CANDIDATE_SOLVER_HPP

#include <boost/graph/detail/matching/blossom/engine.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/read_out.hpp>
#include <boost/graph/detail/matching/blossom/repair.hpp>
#include <boost/graph/detail/matching/blossom/schedule.hpp>
#include <boost/graph/detail/matching/blossom/search.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/tables/candidate_graph.hpp>

#include <cstddef>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Dual >
class candidate_solver
{
public:
    // Vertex n, if the graph has one, is the dummy.
    candidate_solver(vertex_id n, const candidate_graph< Dual >& g,
        std::size_t max_pairs, round_context& context,
        std::function< void(double) > finish_round)
    : m_size(n),
      m_graph(g),
      m_max_pairs(max_pairs),
      m_state(g.size(), g.floor()),
      m_context(context),
      m_engine(g, m_state, context, std::move(finish_round))
    {
    }

    const primal_dual< Dual >& state() const { return m_state; }

    // Solves the graph, from estimates of the duals if there are any.
    void start(const std::vector< Dual >& estimates)
    {
        if (is_limited())
            return find_best_pairs();
        set_first_duals(estimates);
        vertex_list roots(m_graph.size());
        std::iota(roots.begin(), roots.end(), vertex_id(0));
        m_engine.bid(roots);
        m_engine.search(roots);
    }

    // Solves again, after edges were added that the duals may not cover.
    void update(const std::vector< vertex_pair >& edges)
    {
        if (is_limited())
            return find_best_pairs();
        repair(edges);
    }

    vertex_list mates() const
    {
        vertex_list mate(m_state.size());
        for (vertex_id u = 0; u < m_state.size(); ++u)
            mate[u] = m_state.vertices()[u].mate;
        for_each_blossom_node(m_state,
            [&](node_id n) { write_blossom_mates(m_state, n, mate.data()); });
        return mate;
    }

private:
    bool is_limited() const { return m_max_pairs < m_size / 2; }

    // Edmonds' algorithm from equal duals keeps the free vertices level, and
    // below all others. So each matching on its way is the best of its size,
    // and the duals prove that with the free vertices' level as their floor.
    void find_best_pairs()
    {
        m_state = primal_dual< Dual >(m_graph.size(), m_graph.floor());
        vertex_list roots(m_graph.size());
        for (vertex_id u = 0; u < m_graph.size(); ++u)
            m_state.reset(roots[u] = u, m_graph.greatest() / 2);
        blossom_search< candidate_graph< Dual > > search(m_graph, m_state);
        search.limit_pairs(m_max_pairs);
        search.run_together(roots, unlimited_gain(), m_context.stop);
        keep_roots(roots, m_state);
        if (!roots.empty())
            m_state.set_floor(m_state.y(roots.front()));
    }

    void set_first_duals(const std::vector< Dual >& estimates)
    {
        for (vertex_id u = 0; u < m_graph.size(); ++u)
            m_state.reset(u,
                u < estimates.size() ? larger(m_state.floor(), estimates[u])
                                     : half_greatest(u));
        for (vertex_id u = m_graph.size(); !estimates.empty() && u-- > 0;)
            cover_edges(m_graph, m_state, u);
    }

    Dual half_greatest(vertex_id u) const
    {
        Dual greatest = 2 * m_state.floor();
        m_context.stop.poll(m_graph.row_cost(u));
        for (const auto a : m_graph.arcs(u))
            greatest = larger(greatest, a.weight);
        return greatest / 2;
    }

    // Covers each new edge by raising the dual of one end, which is freed.
    void repair(const std::vector< vertex_pair >& edges)
    {
        vertex_list roots;
        std::vector< bool > is_raised(m_graph.size());
        for (const vertex_pair e : edges)
        {
            if (is_raised[e.u] || is_raised[e.v])
                continue;
            const vertex_id u = raises_first(e) ? e.u : e.v;
            is_raised[u] = true;
            m_context.stop.poll(m_graph.row_cost(u) + m_state.node_size(u));
            free_vertex(m_state, u, roots);
            cover_edges(m_graph, m_state, u);
        }
        sort_unique(roots);

        m_engine.search(roots);
    }

    bool raises_first(vertex_pair e) const
    {
        return e.u == m_size
            || m_state.node_size(e.u) <= m_state.node_size(e.v);
    }

    vertex_id m_size;
    const candidate_graph< Dual >& m_graph;
    std::size_t m_max_pairs;
    primal_dual< Dual > m_state;
    round_context& m_context;
    engine< candidate_graph< Dual > > m_engine;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

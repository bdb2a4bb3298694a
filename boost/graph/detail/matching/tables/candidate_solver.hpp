// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Keeps the optimum of a candidate graph while edges are added to it. With two
// sides it can begin with bids alone, whose step is halved at each addition.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_CANDIDATE_SOLVER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_CANDIDATE_SOLVER_HPP

#include <boost/graph/detail/matching/blossom/auction.hpp>
#include <boost/graph/detail/matching/blossom/engine.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/read_out.hpp>
#include <boost/graph/detail/matching/blossom/repair.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/tables/candidate_graph.hpp>
#include <boost/graph/detail/matching/tables/sides.hpp>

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
    candidate_solver(const pair_sides& sides, const candidate_graph< Dual >& g,
        round_context& context, std::function< void(double) > finish_round)
    : m_sides(sides),
      m_graph(g),
      m_state(g.size(), g.floor()),
      m_context(context),
      m_engine(g, m_state, context, std::move(finish_round))
    {
    }

    const primal_dual< Dual >& state() const { return m_state; }

    // If not, the duals cover the edges but leave slack on the pairs.
    bool is_exact() const { return m_step == 0; }

    // From estimates of the duals, if there are any.
    void start(const std::vector< Dual >& estimates, bool may_use_steps)
    {
        set_first_duals(estimates);
        vertex_list roots(m_graph.size());
        std::iota(roots.begin(), roots.end(), vertex_id(0));
        m_engine.bid(roots);
        // Fewer are searched for sooner than ten rounds of bids would end.
        if (may_use_steps && roots.size() >= 100)
            m_step = mean_cost();
        m_least_step = m_step / 512;
        if (is_exact())
            m_engine.search(roots);
        else
            bid_again();
    }

    // After edges were added that the duals may not cover.
    void update(const std::vector< vertex_pair >& edges)
    {
        if (is_exact())
            return repair(edges);
        m_step = m_step > m_least_step ? Dual(m_step / 2) : Dual(0);
        bid_again();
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
    // A larger side starts at the floor, where those who are left over must
    // end.
    void set_first_duals(const std::vector< Dual >& estimates)
    {
        const Dual floor = m_state.floor();
        Dual least = end_of_time< Dual >();
        for (vertex_id u = 0; u < estimates.size(); ++u)
            if (m_sides.is_on_larger_side(u))
                least = smaller(least, estimates[u]);
        for (vertex_id u = 0; u < m_graph.size(); ++u)
        {
            const bool is_estimated = u < estimates.size();
            if (m_sides.is_on_larger_side(u))
                m_state.reset(u,
                    is_estimated ? Dual(floor + estimates[u] - least) : floor);
            else
                m_state.reset(u,
                    is_estimated ? larger(floor, estimates[u])
                                 : half_greatest(u));
        }
        if (m_sides.is_rectangular() || !estimates.empty())
            for (vertex_id u = m_graph.size(); u-- > 0;)
                if (!m_sides.is_on_larger_side(u))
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

    // Of the edges, above the least that any pair can have.
    Dual mean_cost() const
    {
        wide_integer sum = 0;
        for (vertex_id u = 0; u < m_graph.size(); ++u)
            for (const auto a : m_graph.arcs(u))
                sum += m_graph.greatest() - a.weight;
        return static_cast< Dual >(sum / m_graph.arc_count());
    }

    // One end of each edge gets a higher dual.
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
        if (m_sides.is_bipartite())
            m_engine.bid(roots);
        m_engine.search(roots);
    }

    bool raises_first(vertex_pair e) const
    {
        return m_sides.is_bipartite() ? m_sides.is_on_smaller_side(e.u)
                                      : e.u == m_sides.size()
                || m_state.node_size(e.u) <= m_state.node_size(e.v);
    }

    // Frees all, covers any new edges, and lets all bid. Without a step it goes
    // on to the optimum.
    void bid_again()
    {
        vertex_list bidders, others;
        for (vertex_id u = 0; u < m_graph.size(); ++u)
            if (m_sides.is_on_smaller_side(u))
            {
                cover_edges(m_graph, m_state, u);
                bidders.push_back(u);
            }
            else
            {
                m_state.reset(u, m_state.y(u));
                others.push_back(u);
            }

        // One side after the other, or they would undo each other's bids.
        bid(bidders);
        if (m_sides.is_rectangular() || is_exact())
            bid(others);
        if (!is_exact())
            return;
        bidders.insert(bidders.end(), others.begin(), others.end());
        m_engine.search(bidders);
    }

    void bid(vertex_list& bidders)
    {
        if (is_exact())
            return m_engine.bid(bidders);
        // The last few bidders would take longer than all the others.
        const std::size_t most = 16 * m_graph.pass_cost();
        auction< candidate_graph< Dual > > bids(m_graph, m_state);
        for (std::size_t work = 0;
             !bidders.empty() && work < most && !m_context.stop.stopped();)
            work += bids.take_turn(bidders, m_step, m_context.stop) + 1;
    }

    pair_sides m_sides;
    const candidate_graph< Dual >& m_graph;
    primal_dual< Dual > m_state;
    round_context& m_context;
    engine< candidate_graph< Dual > > m_engine;
    Dual m_step = 0, m_least_step = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

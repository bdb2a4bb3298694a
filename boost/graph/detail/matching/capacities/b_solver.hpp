// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The solver with capacities put together: the bids, and then the schedule of
// searches, in rounds that a visitor sees.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_SOLVER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_SOLVER_HPP

#include <boost/graph/detail/matching/blossom/schedule.hpp>
#include <boost/graph/detail/matching/capacities/b_bids.hpp>
#include <boost/graph/detail/matching/capacities/b_blossoms.hpp>
#include <boost/graph/detail/matching/capacities/b_matching.hpp>
#include <boost/graph/detail/matching/capacities/b_search.hpp>
#include <boost/graph/detail/matching/capacities/b_state.hpp>
#include <boost/graph/detail/matching/capacities/cost_scaling.hpp>
#include <boost/graph/detail/matching/capacities/edge_list.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/scale/scaled_weights.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Dual >
class b_solver
{
public:
    template < class Weight >
    b_solver(const edge_list< Weight >& g,
        const scaled_weights< Weight, Dual >& weights, Dual floor,
        round_context& context)
    : m_context(context),
      m_state(g.offsets),
      m_blossoms(m_state),
      m_bids(m_state),
      m_search(m_state, m_blossoms),
      m_arc_of(g.edges.size())
    {
        m_state.spread = weights.greatest() - weights.least();
        m_state.floor = floor;
        // One trail, which adds at most one edge, brings a vertex nearer to its
        // least load. The bottom makes that worth any such trail.
        if (!g.least.empty())
            m_state.bottom = 2
                    * floor_for_most_pairs(
                        g.size() + 1, weights.least(), weights.greatest())
                - larger< Dual >(floor, -floor);
        m_state.leeway.resize(g.least.size());
        for (vertex_id u = 0; u < g.size(); ++u)
        {
            const auto most = static_cast< std::int32_t >(g.usable_capacity(u));
            m_state.vertices[u] = { 0, -most, m_state.unlabelled() };
            if (!g.least.empty())
                m_state.leeway[u] = g.least[u] == 0 || most == 0
                    ? most + 1
                    : static_cast< std::int32_t >(g.usable_capacity(u)
                        - smaller(g.least[u], g.degree(u)));
        }
        const auto scale = weights.scale();
        auto* const arcs = m_state.arcs.data();
        m_is_set_up = g.place_arcs(arcs, context.stop,
                          [&](edge_id e, arc_id at_u, arc_id at_v)
                          {
                              const auto& edge = g.edges[e];
                              const Dual weight = scale(edge.weight);
                              arcs[at_u] = { weight, edge.v, 2 * at_v };
                              arcs[at_v] = { weight, edge.u, 2 * at_u };
                              m_arc_of[e] = at_u;
                          })
            && g.for_vertex_ranges(context.team, context.stop,
                [&](vertex_id begin, vertex_id end)
                { m_bids.open(begin, end); })
            && g.for_vertex_ranges(context.team, context.stop,
                [&](vertex_id begin, vertex_id end)
                { m_bids.take_uncovered(begin, end); });
    }

    // finish_round(is_solved) ends each round that the context starts.
    void run(const std::function< void(bool) >& finish_round)
    {
        if (!m_is_set_up || !m_context.start_round())
            return;
        vertex_list roots = m_bids.run(m_context.stop);
        const auto finish = [&]
        {
            drop_ended(roots, *this);
            // A blossom may have hidden a root, or have moved it to its base.
            if (roots.empty())
                roots = workers().select(
                    m_state.size(), [this](vertex_id u) { return is_root(u); });
            finish_round(roots.empty() && !m_context.stop.stopped());
        };
        finish();
        follow_schedule(
            *this, roots, m_context.stop,
            [&] { return m_context.start_round() ? unlimited_gain() : 0; },
            finish);
    }

    // The taken edges, as far as the capacities allow.
    template < class Weight >
    edge_set read(const edge_list< Weight >& g)
    {
        edge_set taken(m_arc_of.size());
        m_blossoms.settle_all();
        vertex_list room = g.capacity;
        for (std::size_t e = 0; m_is_set_up && e < taken.size(); ++e)
        {
            const auto& edge = g.edges[e];
            if (m_state.arcs[m_arc_of[e]].is_taken() && room[edge.u] != 0
                && room[edge.v] != 0)
            {
                taken[e] = 1;
                --room[edge.u];
                --room[edge.v];
            }
        }
        return taken;
    }

    // There are none if some odd set has a dual too.
    std::vector< Dual > vertex_duals() const
    {
        std::vector< Dual > y(m_blossoms.empty() ? m_state.size() : 0);
        for (std::size_t u = 0; u < y.size(); ++u)
            y[u] = m_state.vertices[u].y;
        return y;
    }

    // The schedule asks for the next five members.
    bool is_root(vertex_id u) const { return m_search.is_root(u); }
    std::size_t pass_cost() const { return m_state.pass_cost(); }
    bool is_scattered() const { return false; }

    // A root may lack several edges, and each search has the whole budget.
    search_outcome run_alone(vertex_id u, std::size_t budget, stop_poll& stop)
    {
        while (is_root(u) && m_search.run(&u, &u + 1, true, budget, stop))
        {
        }
        return { m_search.work(), 0 };
    }

    // Forests may first spend about what a few phases of cost scaling would.
    void run_together(vertex_list& roots, double, stop_poll& stop)
    {
        if (has_long_rows())
        {
            cost_scaling< Dual > scaling(m_state, m_bids, stop);
            if (scaling.is_possible() && !grow_forests(roots, 8 * pass_cost()))
                scaling.run(roots);
        }
        if (!stop.stopped())
            grow_forests(roots, unlimited_work());
    }

private:
    // Returns whether the budget was enough to end every root.
    bool grow_forests(vertex_list& roots, std::size_t budget)
    {
        for (; !roots.empty(); drop_ended(roots, *this))
        {
            if (!m_search.run(roots.data(), roots.data() + roots.size(), false,
                    budget, m_context.stop))
                return false;
            budget -= m_search.work();
        }
        return true;
    }

    // Whether the usual arc lies in a long row. On short rows, forests were
    // faster than cost scaling on every graph that was tried.
    bool has_long_rows() const
    {
        std::uint64_t squares = 0;
        for (vertex_id u = 0; u < m_state.size(); ++u)
        {
            const std::uint64_t degree
                = m_state.offsets[u + 1] - m_state.offsets[u];
            squares += degree * degree;
        }
        return squares > 32 * std::uint64_t(m_state.arcs.size());
    }

    round_context& m_context;
    b_state< Dual > m_state;
    b_blossoms< Dual > m_blossoms;
    b_bids< Dual > m_bids;
    b_search< Dual > m_search;
    buffer< arc_id > m_arc_of; // Each edge has one of its arcs here.
    bool m_is_set_up = false;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

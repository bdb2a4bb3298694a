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
#include <boost/graph/detail/matching/capacities/b_opening.hpp>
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
struct b_problem
{
    const edge_graph& graph;
    std::function< Dual(std::size_t) > weight; // It is scaled.
    weight_range< Dual > range;
    Dual floor;
};

template < class Dual >
struct b_solution
{
    std::vector< Dual > y;
    edge_set taken;
    bool has_odd_sets; // Then y alone proves nothing.
};

// It ends a round, and is told whether the problem is solved, and how to read
// the edges that are taken.
using b_round_end
    = std::function< void(bool, const std::function< edge_set() >&) >;

template < class Dual >
class b_solver
{
public:
    // It goes on from `start`, which is for the first edges of the graph,
    // unless that has no duals.
    b_solver(const b_problem< Dual >& problem, const b_solution< Dual >& start,
        round_context& context)
    : m_graph(problem.graph),
      m_context(context),
      m_state(m_graph.offsets),
      m_blossoms(m_state),
      m_bids(m_state),
      m_search(m_state, m_blossoms),
      m_arc_of(m_graph.edges.size())
    {
        const edge_graph& g = m_graph;
        const Dual floor = problem.floor;
        m_state.spread = problem.range.greatest - problem.range.least;
        m_state.floor = floor;
        // One trail, which adds at most one edge, brings a vertex nearer to its
        // least load. The bottom makes that worth any such trail.
        if (!g.least.empty())
            m_state.bottom = 2
                    * floor_for_most_pairs(g.size() + 1, problem.range.least,
                        problem.range.greatest)
                - larger< Dual >(floor, -floor);
        m_state.leeway.resize(g.least.size());
        for (vertex_id u = 0; u < g.size(); ++u)
        {
            const auto most = static_cast< std::int32_t >(g.usable_capacity(u));
            m_state.vertices[u] = { start.y.empty() ? floor : start.y[u], -most,
                m_state.unlabelled() };
            if (!g.least.empty())
                m_state.leeway[u] = g.least[u] == 0 || most == 0
                    ? most + 1
                    : static_cast< std::int32_t >(g.usable_capacity(u)
                        - smaller(g.least[u], g.degree(u)));
        }
        auto* const arcs = m_state.arcs.data();
        if (!g.place_arcs(arcs, context.stop,
                [&](edge_id e, arc_id at_u, arc_id at_v)
                {
                    const auto& edge = g.edges[e];
                    const Dual weight = problem.weight(e);
                    const bool takes = e < start.taken.size() && start.taken[e];
                    arcs[at_u] = { weight, edge.v, 2 * at_v + takes };
                    arcs[at_v] = { weight, edge.u, 2 * at_u + takes };
                    m_arc_of[e] = at_u;
                }))
            return;
        m_side = find_sides(m_state, context.stop);
        if (start.y.empty())
            g.for_vertex_ranges(context.team, context.stop,
                [&](vertex_id begin, vertex_id end)
                { open_duals(m_state, m_side, begin, end); });
        m_is_set_up = g.for_vertex_ranges(context.team, context.stop,
            [&](vertex_id begin, vertex_id end)
            { take_uncovered(m_state, begin, end); });
    }

    b_solution< Dual > solve(const b_round_end& finish_round)
    {
        if (m_is_set_up && m_context.start_round())
            run(finish_round);
        std::vector< Dual > y(m_state.size());
        for (vertex_id u = 0; u < y.size(); ++u)
            y[u] = m_state.vertices[u].y;
        return { std::move(y), read(), !m_blossoms.empty() };
    }

    // The duals cover a new edge of this weight, and perhaps a heavier one: of
    // the odd sets that hold both ends, it counts only the outermost.
    Dual covered_weight(vertex_id u, vertex_id v) const
    {
        const Dual sum = m_state.vertices[u].y + m_state.vertices[v].y;
        if (m_blossoms.is_atom(u) && m_blossoms.is_atom(v))
            return sum;
        return sum - m_blossoms.cover(u) - m_blossoms.cover(v)
            + (m_blossoms.node_of(u) == m_blossoms.node_of(v)
                    ? 2 * m_blossoms.dual(u)
                    : Dual(0));
    }

    // The schedule asks for the next five members.
    bool is_root(vertex_id u) const { return m_search.is_root(u); }
    std::uint64_t pass_cost() const { return m_state.pass_cost(); }
    bool is_scattered() const { return false; }

    // A root may lack several edges, and each search has the whole budget.
    search_outcome run_alone(
        vertex_id u, std::uint64_t budget, double, stop_poll& stop)
    {
        while (is_root(u) && m_search.run(&u, &u + 1, true, budget, stop))
        {
        }
        return { m_search.work(), 0 };
    }

    // On long rows, forests may spend what a few phases of cost scaling would.
    //
    // A tree that reaches a large region of tight edges takes all of it, and
    // after each augmentation another has to take it again. So between ever
    // longer forests, short lone searches bring all roots up to such regions.
    // The numbers did best on weights that are made from vertex values.
    void run_together(vertex_list& roots, double, stop_poll& stop)
    {
        std::uint64_t work = 8 * pass_cost();
        if (!std::exchange(m_has_run_together, true) && has_long_rows()
            && !grow_forests(roots, work) && !stop.stopped())
        {
            m_blossoms.clear();
            cost_scaling< Dual >(m_state, m_bids, m_side, stop).run(roots);
        }
        for (; !stop.stopped() && !grow_forests(roots, work); work += work / 2)
        {
            std::uint64_t left = work / 2, waiting = roots.size();
            for (const vertex_id u : roots)
            {
                const std::uint64_t share = left / waiting--;
                if (is_root(u) && !stop.stopped())
                    left -= smaller< std::uint64_t >(
                        left, run_alone(u, share, unlimited_gain(), stop).work);
            }
        }
    }

private:
    void run(const b_round_end& finish_round)
    {
        vertex_list roots = m_bids.run(m_context.stop);
        const auto finish = [&]
        {
            drop_ended(roots, *this);
            // A blossom may have hidden a root, or have moved it to its base.
            if (roots.empty())
                roots = workers().select(
                    m_state.size(), [this](vertex_id u) { return is_root(u); });
            finish_round(roots.empty() && !m_context.stop.stopped(),
                [this] { return read(); });
        };
        finish();
        follow_schedule(
            *this, roots, m_context.stop,
            [&] { return m_context.start_round() ? unlimited_gain() : 0; },
            finish);
    }

    // Returns the taken edges, as far as the capacities allow.
    edge_set read()
    {
        edge_set taken(m_arc_of.size());
        m_blossoms.settle_all();
        vertex_list room = m_graph.capacity;
        for (std::size_t e = 0; m_is_set_up && e < taken.size(); ++e)
        {
            const auto& edge = m_graph.edges[e];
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

    // Returns whether the budget was enough to end every root.
    bool grow_forests(vertex_list& roots, std::uint64_t budget)
    {
        for (bool has_budget = true; has_budget && !roots.empty();
             drop_ended(roots, *this))
        {
            has_budget = m_search.run(roots.data(), roots.data() + roots.size(),
                false, budget, m_context.stop);
            budget -= smaller< std::uint64_t >(budget, m_search.work());
        }
        return roots.empty();
    }

    // Whether the usual arc lies in a long row. On short rows, forests were
    // faster than cost scaling on every graph that was tried.
    bool has_long_rows() const
    {
        std::uint64_t squares = 0;
        for (vertex_id u = 0; u < m_state.size(); ++u)
            squares += std::uint64_t(m_state.degree(u)) * m_state.degree(u);
        return squares > 32 * std::uint64_t(m_state.arcs.size());
    }

    const edge_graph& m_graph;
    round_context& m_context;
    b_state< Dual > m_state;
    b_blossoms< Dual > m_blossoms;
    b_bids< Dual > m_bids;
    b_search< Dual > m_search;
    buffer< arc_id > m_arc_of; // Each edge has one of its arcs here.
    std::vector< signed char > m_side; // See find_sides().
    bool m_is_set_up = false, m_has_run_together = false;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

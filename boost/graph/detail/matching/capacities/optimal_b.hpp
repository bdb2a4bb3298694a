// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The optimal b-matching. Bids and searches find the fractional optimum, whose
// edges are whole but for some odd cycles. If there are any, the blossom engine
// finishes on Tutte's gadget, from those duals and with one root for each
// cycle.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_OPTIMAL_B_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_OPTIMAL_B_HPP

#include <boost/graph/matching_types.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/blossom/engine.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/schedule.hpp>
#include <boost/graph/detail/matching/capacities/b_matching.hpp>
#include <boost/graph/detail/matching/capacities/cost_scaling.hpp>
#include <boost/graph/detail/matching/capacities/edge_list.hpp>
#include <boost/graph/detail/matching/capacities/fractional_bids.hpp>
#include <boost/graph/detail/matching/capacities/fractional_search.hpp>
#include <boost/graph/detail/matching/capacities/fractional_state.hpp>
#include <boost/graph/detail/matching/capacities/gadget.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/scale/solve_exactly.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight, class Dual >
class optimal_b_solver
{
public:
    optimal_b_solver(const edge_list< Weight >& g,
        const scaled_weights< Weight, Dual >& weights,
        edge_report< Weight >& report)
    : m_graph(g),
      m_weights(weights),
      m_report(report),
      m_context(report.context()),
      m_state(g.offsets, weights.floor()),
      m_bids(m_state, spread()),
      m_search(m_state),
      m_arc_of(g.edges.size())
    {
    }

    edge_set run()
    {
        if (!set_up() || !m_context.start_round())
            return edge_set(m_graph.edges.size());
        vertex_list roots = m_bids.run(m_context.stop);
        finish_round(roots);
        follow_schedule(
            *this, roots, m_context.stop,
            [&] { return m_context.start_round() ? unlimited_gain() : 0; },
            [&] { finish_round(roots); });
        return m_needs_gadget ? finish_on_gadget() : read();
    }

    // The schedule asks for the next five members.
    bool is_root(vertex_id u) const { return m_state.is_root(u); }
    std::size_t pass_cost() const { return m_state.pass_cost(); }
    bool is_scattered() const { return false; }

    // A root may lack several edges, and each search has the whole budget.
    search_outcome run_alone(vertex_id u, std::size_t budget, stop_poll& stop)
    {
        while (is_root(u)
            && m_search.run(search_kind::lone, &u, &u + 1, budget, stop))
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
                scaling.run(roots, spread());
        }
        if (!stop.stopped())
            grow_forests(roots, unlimited_work());
    }

private:
    Dual spread() const { return m_weights.greatest() - m_weights.least(); }

    bool set_up()
    {
        for (vertex_id u = 0; u < m_graph.size(); ++u)
            m_state.vertices[u]
                = { 0, -static_cast< std::int32_t >(m_graph.usable_capacity(u)),
                      0, false };
        const auto scale = m_weights.scale();
        auto* const arcs = m_state.arcs.data();
        return m_graph.place_arcs(arcs, m_context.stop,
                   [&](edge_id e, arc_id at_u, arc_id at_v)
                   {
                       const auto& edge = m_graph.edges[e];
                       const Dual weight = scale(edge.weight);
                       arcs[at_u] = { weight, edge.v, 2 * at_v };
                       arcs[at_v] = { weight, edge.u, 2 * at_u };
                       m_arc_of[e] = at_u;
                   })
            && m_graph.for_vertex_ranges(m_context.team, m_context.stop,
                [&](vertex_id begin, vertex_id end)
                { m_bids.open(begin, end); })
            && m_graph.for_vertex_ranges(m_context.team, m_context.stop,
                [&](vertex_id begin, vertex_id end)
                { m_bids.take_uncovered(begin, end); });
    }

    // Returns whether the budget was enough to end every root.
    bool grow_forests(vertex_list& roots, std::size_t budget)
    {
        for (; !roots.empty(); drop_ended(roots, m_state))
        {
            if (!m_search.run(search_kind::forest, roots.data(),
                    roots.data() + roots.size(), budget, m_context.stop))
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
        for (vertex_id u = 0; u < m_graph.size(); ++u)
            squares += std::uint64_t(m_graph.degree(u)) * m_graph.degree(u);
        return squares > 32 * std::uint64_t(m_state.arcs.size());
    }

    // Once there are no roots it rounds the cycles.
    void finish_round(vertex_list& roots)
    {
        drop_ended(roots, m_state);
        const bool is_solved = roots.empty() && !m_context.stop.stopped();
        m_needs_gadget = is_solved && round_cycles();
        m_progress = is_solved && !m_needs_gadget
            ? 1
            : m_progress + (1 - m_progress) / 4;
        m_report.finish_round(m_progress, [this] { return read(); });
    }

    // Leaves a vertex of each cycle an edge short. Returns whether that makes
    // any root.
    bool round_cycles()
    {
        bool has_root = false;
        for (vertex_id u = 0; u < m_graph.size(); ++u)
            if (m_state.vertices[u].is_on_cycle)
            {
                m_state.round_cycle(u, -1);
                has_root |= m_state.is_root(u);
            }
        return has_root;
    }

    edge_set finish_on_gadget()
    {
        const gadget< Dual > g(m_state,
            [this](vertex_id u) { return m_graph.usable_capacity(u); });
        primal_dual< Dual > state(g.size(), m_state.floor);
        vertex_list roots = g.start(state, m_context.stop);
        if (m_context.stop.stopped())
            return read();
        const auto read_gadget = [&]
        {
            const auto by_arc = g.read(state);
            edge_set taken(m_arc_of.size());
            for (std::size_t e = 0; e < taken.size(); ++e)
                taken[e] = by_arc[m_arc_of[e]];
            return taken;
        };
        const auto finish = [&](double progress) {
            m_report.finish_round(
                1 - (1 - m_progress) * (1 - progress), read_gadget);
        };
        engine< gadget< Dual > >(g, state, m_context, finish).search(roots);
        return read_gadget();
    }

    // The taken edges, as far as the capacities allow.
    edge_set read() const
    {
        edge_set taken(m_arc_of.size());
        vertex_list room = m_graph.capacity;
        for (std::size_t e = 0; e < taken.size(); ++e)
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

    const edge_list< Weight >& m_graph;
    const scaled_weights< Weight, Dual >& m_weights;
    edge_report< Weight >& m_report;
    round_context& m_context;
    fractional_state< Dual > m_state;
    fractional_bids< Dual > m_bids;
    fractional_search< Dual > m_search;
    buffer< arc_id > m_arc_of; // one arc of each edge
    double m_progress = 0;
    bool m_needs_gadget = false;
};

template < class Weight >
void require_perfect(const edge_list< Weight >& g, const edge_set& taken)
{
    vertex_list room = g.capacity;
    std::size_t pairs = 0;
    for (std::size_t e = 0; e < taken.size(); ++e)
    {
        room[g.edges[e].u] -= taken[e];
        room[g.edges[e].v] -= taken[e];
        pairs += taken[e];
    }
    std::vector< std::size_t > left_over;
    for (vertex_id u = 0; u < g.size(); ++u)
        if (room[u] != 0)
            left_over.push_back(u);
    if (!left_over.empty())
        BOOST_THROW_EXCEPTION(no_perfect_matching(pairs, std::move(left_over)));
}

template < class Weight >
edge_set optimal_edges(
    const edge_list< Weight >& g, edge_rule rule, edge_report< Weight >& report)
{
    if (g.edges.empty())
        return {};
    stop_poll& stop = report.context().stop;
    scale_request< Weight > request(g.size(), rule, g.range);
    request.has_capacities = true;
    request.read_from(
        { &g.edges[0].weight, sizeof g.edges[0] }, g.edges.size(), stop);
    edge_set taken;
    std::vector< Weight > chosen;
    solve_exactly(request, stop,
        [&](const auto& weights) -> const std::vector< Weight >&
        {
            using Dual = decltype(weights.floor());
            taken = optimal_b_solver< Weight, Dual >(g, weights, report).run();
            chosen.clear();
            for (std::size_t e = 0; e < taken.size(); ++e)
                if (taken[e])
                    chosen.push_back(g.edges[e].weight);
            return chosen;
        });
    return taken;
}

// The edges were listed by the objective's rule. The result is optimal unless
// context.stop.stopped(). Throws no_perfect_matching.
template < class Weight, class Context >
b_matching< Weight > optimal_b(const edge_list< Weight >& g,
    matching_objective objective, Context& context)
{
    edge_report< Weight > report(g, context);
    const edge_set taken = optimal_edges(g, rule_of(objective), report);
    if (objective == matching_objective::min_cost_perfect
        && !context.stop.stopped())
        require_perfect(g, taken);
    return report.finish(taken);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

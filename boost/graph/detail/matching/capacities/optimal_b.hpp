// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The optimal b-matching under a goal: it chooses the scale, finds the price of
// an edge, and checks that every vertex has the edges that it must have.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_OPTIMAL_B_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_OPTIMAL_B_HPP

#include <boost/graph/detail/matching/capacities/b_duals.hpp>
#include <boost/graph/detail/matching/capacities/b_matching.hpp>
#include <boost/graph/detail/matching/capacities/b_solver.hpp>
#include <boost/graph/detail/matching/capacities/edge_list.hpp>
#include <boost/graph/detail/matching/capacities/edge_shortlist.hpp>
#include <boost/graph/detail/matching/capacities/goal_price.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/scale/solve_exactly.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/throw_exception.hpp>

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

// Throws unless each vertex has as many edges as is wanted.
template < class Weight >
void require_loads(const edge_list< Weight >& g, const edge_set& taken,
    const vertex_list& wanted, no_perfect_matching::cause reason)
{
    if (wanted.empty())
        return;
    vertex_list load(g.size());
    std::size_t pairs = 0;
    for (std::size_t e = 0; e < taken.size(); ++e)
    {
        load[g.edges[e].u] += taken[e];
        load[g.edges[e].v] += taken[e];
        pairs += taken[e];
    }
    std::vector< std::size_t > left_short;
    for (vertex_id u = 0; u < g.size(); ++u)
        if (load[u] < wanted[u])
            left_short.push_back(u);
    if (!left_short.empty())
        BOOST_THROW_EXCEPTION(
            no_perfect_matching(pairs, std::move(left_short), reason));
}

template < class Weight >
class optimal_b_solver
{
    using cause = no_perfect_matching::cause;

public:
    optimal_b_solver(const edge_list< Weight >& g, const matching_goal& goal,
        edge_report< Weight >& report)
    : m_graph(g), m_goal(goal), m_report(report), m_stop(report.context().stop)
    {
    }

    b_matching< Weight > run()
    {
        bool is_rounded = false;
        if (m_graph.edges.empty())
        {
            require_feasible({});
            m_duals.resize(m_graph.size());
            m_duals.push_back(m_goal.cost_limit()
                    ? static_cast< double >(m_goal.cost_limit().real())
                    : 0);
        }
        else
            is_rounded = solve_exactly(request(), m_stop,
                [&](const auto& weights) -> const std::vector< Weight >&
                { return this->solve(weights); });
        if (m_progress < 1 && !m_graph.edges.empty()
            && m_report.context().start_round())
            m_report.finish_round(1, [&] { return m_taken; });
        b_matching< Weight > result = m_report.finish(m_taken);
        result.is_rounded = is_rounded && !m_stop.stopped();
        if (!m_duals.empty() && !m_stop.stopped())
        {
            cover_blocked(m_graph, m_goal.minimizes() ? -1 : 1, m_duals);
            result.pair_dual = m_duals.back();
            m_duals.pop_back();
            result.duals = std::move(m_duals);
        }
        return result;
    }

private:
    template < class Dual >
    struct optimum
    {
        Dual price;
        std::vector< keyed_edge< Dual > > edges;
        std::vector< Dual > y;
    };

    bool has_least() const { return !m_graph.least.empty(); }
    bool may_solve_again() const
    {
        return m_goal.cost_limit() || m_goal.has_max_pairs();
    }

    // With least loads the duals go three times as far from zero as the floor
    // for the most pairs, and four times the vertices make room for that.
    scale_request< Weight > request() const
    {
        const std::uint64_t n = m_graph.size();
        scale_request< Weight > request(
            static_cast< vertex_id >(smaller< std::uint64_t >(
                has_least() || may_solve_again() ? 4 * n : n, no_vertex)),
            edge_rule_for(m_goal, has_least()), m_graph.range);
        request.has_wide_gaps = true;
        request.read_from({ &m_graph.edges[0].weight, sizeof m_graph.edges[0] },
            m_graph.edges.size(), m_stop);
        return request;
    }

    // Returns the weights that it has chosen.
    template < class Dual >
    const std::vector< Weight >& solve(
        const scaled_weights< Weight, Dual >& weights)
    {
        const bool is_plain
            = m_goal.objective() == matching_objective::max_weight;
        const Dual reach = is_plain && !has_least()
            ? Dual(0)
            : floor_for_most_pairs(
                m_graph.size(), weights.least(), weights.greatest());
        const Dual lowest = is_plain ? Dual(0) : reach;
        optimum< Dual > best = matching_detail::solve_at_price(
            m_graph.size(), weights, m_goal, lowest,
            has_least() ? Dual(-reach)
                        : larger< Dual >(lowest, weights.greatest() / 2 + 1),
            [&](Dual price) { return this->optimum_at(weights, price); },
            m_stop);

        const bool has_too_many = best.edges.size() > m_goal.max_pairs();
        best.edges.resize(smaller(best.edges.size(), m_goal.max_pairs()));
        m_taken.assign(m_graph.edges.size(), 0);
        m_chosen.clear();
        for (const auto& edge : best.edges)
        {
            const auto e = static_cast< std::size_t >(edge.key);
            m_taken[e] = 1;
            m_chosen.push_back(m_graph.edges[e].weight);
            // A vertex of capacity 1 can take up the slack of its edge.
            const vertex_id u = m_graph.capacity[edge.u] == 1 ? edge.u : edge.v;
            if (!best.y.empty() && m_graph.capacity[u] == 1)
                best.y[u] += 2 * edge.weight - best.y[edge.u] - best.y[edge.v];
        }
        if (has_too_many && !m_stop.stopped())
            require_loads(m_graph, m_taken, m_graph.least, cause::max_pairs);
        protect_from_cap(m_goal, m_graph.range, m_chosen);
        m_duals.clear();
        const bool is_most_pairs = !is_plain && !m_goal.cost_limit();
        if (!best.y.empty() && !m_stop.stopped())
            m_duals = unscale_duals(weights, std::move(best.y), best.price,
                is_most_pairs,
                is_most_pairs ? full_side(m_graph, m_taken) : vertex_range());
        return m_chosen;
    }

    // Nobody knows how many rounds are left, so each counts for a quarter of
    // what remains.
    template < class Read >
    void finish_round(bool is_last, const Read& read)
    {
        m_progress = is_last
            ? 1
            : larger(m_progress, m_progress + (0.999 - m_progress) / 4);
        m_report.finish_round(m_progress, read);
    }

    template < class Dual >
    optimum< Dual > optimum_at(
        const scaled_weights< Weight, Dual >& weights, Dual price)
    {
        round_context& context = m_report.context();
        b_solution< Dual > found
            = solve_on_shortlists(m_graph, weights, price, context,
                [this](const auto& read) { this->finish_round(false, read); });
        if (found.y.empty())
        {
            b_solver< Dual > solver(m_graph, weights, price, found, context);
            solver.run(
                [&](bool is_solved)
                {
                    this->finish_round(is_solved && !may_solve_again(),
                        [&] { return solver.read(m_graph); });
                });
            found = solver.solution(m_graph);
        }
        const edge_set& taken = found.taken;
        require_feasible(taken);
        optimum< Dual > result { price, {}, {} };
        if (!found.has_odd_sets)
            result.y = std::move(found.y);
        for (std::size_t e = 0; e < taken.size(); ++e)
            if (taken[e])
            {
                const auto& edge = m_graph.edges[e];
                result.edges.push_back(
                    { weights.scale()(edge.weight) / 2, e, edge.u, edge.v });
            }
        // The solver takes a vertex that has all its edges to be full.
        for (vertex_id u = 0; u < result.y.size(); ++u)
            if (m_graph.degree(u) < m_graph.capacity[u])
                result.y[u] = smaller(result.y[u], price);
        return result;
    }

    void require_feasible(const edge_set& taken) const
    {
        if (m_stop.stopped())
            return;
        if (m_goal.objective() == matching_objective::min_cost_perfect)
            require_loads(m_graph, taken, m_graph.capacity, cause::perfect);
        require_loads(m_graph, taken, m_graph.least, cause::least_loads);
    }

    const edge_list< Weight >& m_graph;
    const matching_goal& m_goal;
    edge_report< Weight >& m_report;
    stop_poll& m_stop;
    edge_set m_taken;
    std::vector< Weight > m_chosen;
    std::vector< double > m_duals; // The last is the pair's.
    double m_progress = 0;
};

// The edges were listed for the goal. The result is optimal unless
// context.stop.stopped(). Throws no_perfect_matching.
template < class Weight, class Context >
b_matching< Weight > optimal_b(
    const edge_list< Weight >& g, const matching_goal& goal, Context& context)
{
    edge_report< Weight > report(g, context);
    return optimal_b_solver< Weight >(g, goal, report).run();
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

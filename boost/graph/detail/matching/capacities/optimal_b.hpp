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
#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Throws unless each vertex has as many edges as is wanted.
inline void require_loads(const edge_graph& g, const edge_set& taken,
    const vertex_list& wanted, no_perfect_matching::cause reason)
{
    if (wanted.empty())
        return;
    vertex_list load(g.size());
    for (std::size_t e = 0; e < taken.size(); ++e)
    {
        load[g.edges[e].u] += taken[e];
        load[g.edges[e].v] += taken[e];
    }
    std::vector< std::size_t > left_short;
    for (vertex_id u = 0; u < g.size(); ++u)
        if (load[u] < wanted[u])
            left_short.push_back(u);
    if (!left_short.empty())
        BOOST_THROW_EXCEPTION(no_perfect_matching(
            count_of(taken), std::move(left_short), reason));
}

inline void require_feasible(
    const edge_graph& g, const edge_set& taken, const matching_goal& goal)
{
    using cause = no_perfect_matching::cause;
    if (goal.objective() == matching_objective::min_cost_perfect)
        require_loads(g, taken, g.capacity, cause::perfect);
    require_loads(g, taken, g.least, cause::least_loads);
}

// The duals are left out if they need odd sets.
template < class Dual >
b_solution< Dual > solve_at_floor(const b_problem< Dual >& problem,
    const matching_goal& goal, round_context& context,
    const b_round_end& finish_round)
{
    const edge_graph& g = problem.graph;
    auto found = solve_on_shortlists(problem, context, finish_round);
    if (found.y.empty())
        found = b_solver< Dual >(problem, found, context).solve(finish_round);
    if (!context.stop.stopped())
        require_feasible(g, found.taken, goal);
    if (found.has_odd_sets)
        found.y.clear();
    // The solver takes a vertex that has all its edges to be full.
    for (vertex_id u = 0; u < found.y.size(); ++u)
        if (g.degree(u) < g.capacity[u])
            found.y[u] = smaller(found.y[u], problem.floor);
    return found;
}

// It leaves the floor of the problem at the price that it finds.
template < class Dual >
b_solution< Dual > solve_within_limits(b_problem< Dual >& problem,
    const price_range< Dual >& prices, const matching_goal& goal,
    round_context& context, const b_round_end& finish_round)
{
    using optimum = priced_optimum< Dual, std::vector< Dual > >;
    const edge_graph& g = problem.graph;
    const auto solve = [&](Dual price)
    {
        problem.floor = price;
        auto found = solve_at_floor(problem, goal, context, finish_round);
        optimum result { price, {}, std::move(found.y) };
        for (std::size_t e = 0; e < found.taken.size(); ++e)
            if (found.taken[e])
                result.edges.push_back(
                    { problem.weight(e) / 2, e, g.edges[e].u, g.edges[e].v });
        return result;
    };
    optimum best = solve_at_price< optimum, Dual >(
        g.size(), prices, goal.max_pairs(), solve, context.stop);
    problem.floor = best.price;
    edge_set taken(g.edges.size());
    for (std::size_t i = 0; i < smaller(best.edges.size(), goal.max_pairs());
         ++i)
        taken[static_cast< std::size_t >(best.edges[i].key)] = 1;
    if (!context.stop.stopped())
        require_loads(g, taken, g.least, no_perfect_matching::cause::max_pairs);
    return { std::move(best.proof), std::move(taken), false };
}

struct b_answer
{
    edge_set taken;
    std::vector< double > duals; // The last is the pair's. There may be none.
};

template < class Dual >
b_answer solve_b_for_goal(b_problem< Dual > problem, const scale_choice& choice,
    const price_range< Dual >& prices, const matching_goal& goal,
    round_context& context, const b_round_end& finish_round)
{
    auto found = goal.cost_limit() || goal.has_max_pairs()
        ? solve_within_limits(problem, prices, goal, context, finish_round)
        : solve_at_floor(problem, goal, context, finish_round);
    if (found.y.empty() || context.stop.stopped())
        return { std::move(found.taken), {} };
    const bool is_most_pairs
        = goal.objective() != matching_objective::max_weight
        && !goal.cost_limit();
    auto duals = unscale_duals(
        problem, choice, found.taken, std::move(found.y), is_most_pairs);
    return { std::move(found.taken), std::move(duals) };
}

// All work after the scaling of the weights depends only on the type of dual.
template < class Weight, class Dual >
b_answer solve_b_scaled(const edge_list< Weight >& g,
    const scaled_weights< Weight, Dual >& weights, const matching_goal& goal,
    round_context& context, const b_round_end& finish_round)
{
    const auto weight = [all = g.weights.data(), scale = weights.scale()](
                            std::size_t e) { return scale(all[e]); };
    // The scale leaves room for a distant floor only where one is needed.
    const bool is_plain = goal.objective() == matching_objective::max_weight;
    const Dual distant = is_plain && g.least.empty()
        ? Dual(0)
        : floor_for_most_pairs(g.size(), weights.least(), weights.greatest());
    const Dual lowest = is_plain ? Dual(0) : distant;
    const Dual highest = g.least.empty()
        ? larger< Dual >(lowest, weights.greatest() / 2 + 1)
        : Dual(-distant);
    return solve_b_for_goal< Dual >(
        { g, weight, { weights.least(), weights.greatest() }, lowest },
        weights.choice(), goal_prices(goal, weights, lowest, highest), goal,
        context, finish_round);
}

// The list has edges. Returns whether the answer rests on rounding.
template < class Weight >
bool solve_b_exactly(const edge_list< Weight >& g, const matching_goal& goal,
    edge_report< Weight >& report, b_answer& answer)
{
    round_context& context = report.context();
    const bool has_price = goal.cost_limit() || goal.has_max_pairs();
    // With least loads the duals go three times as far from zero as the floor
    // for the most pairs, and four times the vertices make room for that.
    const std::uint64_t n = g.size();
    scale_request< Weight > request(
        static_cast< vertex_id >(smaller< std::uint64_t >(
            !g.least.empty() || has_price ? 4 * n : n, no_vertex)),
        edge_rule_for(goal, !g.least.empty()), g.range);
    request.has_wide_gaps = true;
    request.cost_limit = goal.cost_limit() ? goal.cost_limit().real() : 0;
    request.read_from(
        { g.weights.data(), sizeof(Weight) }, g.edges.size(), context.stop);

    // Nobody knows how many rounds are left, so each counts for a quarter of
    // what remains.
    double progress = 0;
    const b_round_end finish_round
        = [&](bool is_solved, const std::function< edge_set() >& read)
    {
        progress = is_solved && !has_price
            ? 1
            : larger(progress, progress + (0.999 - progress) / 4);
        report.finish_round(progress, read);
    };
    std::vector< Weight > chosen; // It stays empty if the scale is exact.
    const bool is_rounded = solve_exactly(request, context.stop,
        [&](const auto& weights) -> const std::vector< Weight >&
        {
            answer = solve_b_scaled(g, weights, goal, context, finish_round);
            chosen.clear();
            for (std::size_t e = 0;
                 !weights.choice().is_exact && e < g.edges.size(); ++e)
                if (answer.taken[e])
                    chosen.push_back(g.weights[e]);
            return chosen;
        });
    if (progress < 1 && context.start_round())
        report.finish_round(1, [&] { return answer.taken; });
    return is_rounded;
}

// The edges were listed for the goal. The result is optimal unless
// context.stop.stopped(). Throws no_perfect_matching.
template < class Weight, class Context >
b_matching< Weight > optimal_b(
    const edge_list< Weight >& g, const matching_goal& goal, Context& context)
{
    edge_report< Weight > report(g, context);
    b_answer answer;
    const bool is_rounded
        = !g.edges.empty() && solve_b_exactly(g, goal, report, answer);
    if (g.edges.empty() && !context.stop.stopped())
    {
        require_feasible(g, {}, goal);
        answer.duals.resize(g.size());
        answer.duals.push_back(goal.cost_limit()
                ? static_cast< double >(goal.cost_limit().real())
                : 0);
    }
    b_matching< Weight > result = report.finish(answer.taken);
    result.is_rounded = is_rounded && !context.stop.stopped();
    if (!answer.duals.empty() && !context.stop.stopped())
    {
        cover_blocked(g, goal.minimizes() ? -1 : 1, answer.duals);
        result.pair_dual = answer.duals.back();
        answer.duals.pop_back();
        result.duals = std::move(answer.duals);
    }
    return result;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

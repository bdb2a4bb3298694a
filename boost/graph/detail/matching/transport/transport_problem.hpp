// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Two sides under all their limits. Each stratum has a solver of its own, and
// all share one pair dual. That is huge for the most pairs, the limit under a
// cost limit, and 0 for the heaviest pairs. Max pairs is met by lowering it.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_TRANSPORT_PROBLEM_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_TRANSPORT_PROBLEM_HPP

#include <boost/graph/detail/matching/capacities/pair_limit.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>

#include <boost/graph/detail/matching/scale/solve_exactly.hpp>
#include <boost/graph/detail/matching/transport/member_classes.hpp>
#include <boost/graph/detail/matching/transport/network.hpp>
#include <boost/graph/detail/matching/transport/transport_costs.hpp>
#include <boost/graph/detail/matching/transport/transport_solver.hpp>
#include <boost/graph/detail/matching/transport/two_sides.hpp>
#include <boost/graph/matching_goal.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Shortens each gap between potentials to `widest`, but for those from `low` up
// to `high`. If no cost is as large, every slack keeps its sign. Zero stays.
inline void close_wide_gaps(dual_list& potentials, const transport_dual& widest,
    const transport_dual& low, const transport_dual& high)
{
    dual_list sorted = potentials;
    sorted.push_back(0);
    std::sort(sorted.begin(), sorted.end());
    dual_list starts, shifts { 0 };
    for (std::size_t i = 1; i < sorted.size(); ++i)
        if (sorted[i] - sorted[i - 1] > widest
            && (sorted[i] <= low || sorted[i] > high))
        {
            starts.push_back(sorted[i]);
            shifts.push_back(
                shifts.back() + sorted[i] - sorted[i - 1] - widest);
        }
    const auto shift = [&](const transport_dual& y)
    {
        return shifts[std::size_t(
            std::upper_bound(starts.begin(), starts.end(), y)
            - starts.begin())];
    };
    for (transport_dual& y : potentials)
        y += shift(0) - shift(y);
}

// This is the whole problem on one scale of the costs.
class scaled_transport
{
public:
    using source_maker = std::function< std::unique_ptr< transport_costs >(
        const both_sides< vertex_list >&) >;

    // It is the form that limit_pairs() takes, where weights and prices are
    // minus half of the costs and of the pair dual.
    struct optimum
    {
        transport_dual price;
        std::vector< keyed_edge< transport_dual > > edges;

        // A row has its dual plus the pair dual, and a column minus its dual.
        dual_list potentials;
    };

    // No cost is further from zero than `greatest`.
    scaled_transport(const two_sides& sides, const member_classes& classes,
        source_maker make_source, const transport_dual& greatest,
        const workers& team, stop_poll& stop)
    : m_setting { team, stop, (greatest + 4) * (sides.size() + 2), {} },
      m_sides(sides),
      m_classes(classes),
      m_make_source(std::move(make_source)),
      m_solvers(sides.strata.size())
    {
    }

    const transport_dual& most_pairs() const { return m_setting.most_pairs; }

    // Takes estimates of the duals of costs, which the scale multiplies by
    // 4 * 2^exponent. They are shifted so that none is above the ground of 0.
    template < class Real >
    void start_from(
        const both_sides< std::vector< Real > >& duals, int exponent)
    {
        const auto lowest = static_cast< Real >(-most_pairs()) / 4;
        for (const unsigned s : { 0U, 1U })
        {
            const auto top = std::max_element(duals[s].begin(), duals[s].end());
            for (const Real y : duals[s])
                m_setting.estimates[s].push_back(4
                    * dual_cast< transport_dual >::ceiling(larger< Real >(
                        std::ldexp(y - *top, exponent), lowest)));
        }
    }

    optimum solve(const transport_dual& pair_dual, std::size_t max_pairs)
    {
        const bool may_return = max_pairs != std::size_t(-1);
        optimum many = solve_at(pair_dual, may_return);
        if (many.edges.size() <= max_pairs || m_setting.stop.stopped())
            return many;
        return limit_pairs(
            m_sides.size(), max_pairs, std::move(many),
            transport_dual(most_pairs() / 2),
            [&](const transport_dual& price)
            { return solve_at(-2 * price, true); },
            m_setting.stop);
    }

private:
    optimum solve_at(const transport_dual& pair_dual, bool keeps_solvers)
    {
        optimum result { -pair_dual / 2, {}, dual_list(m_sides.size()) };
        std::fill_n(result.potentials.begin(), m_sides.rows(), pair_dual);
        for (std::size_t i = 0;
             i < m_solvers.size() && !m_setting.stop.stopped(); ++i)
        {
            if (!m_solvers[i])
                m_solvers[i] = make_solver(m_classes.leaders(i));
            m_solvers[i]->solve(pair_dual);
            read_out(*m_solvers[i], pair_dual, result);
            if (!keeps_solvers)
                m_solvers[i].reset();
        }
        std::sort(result.edges.begin(), result.edges.end());
        return result;
    }

    std::unique_ptr< transport_solver > make_solver(
        const both_sides< vertex_list >& members) const
    {
        std::unique_ptr< transport_costs > costs = m_make_source(members);
        both_sides< std::vector< class_loads > > loads;
        for (const unsigned s : { 0U, 1U })
            for (const vertex_id name : costs->names(s))
                loads[s].push_back(m_classes.loads(s, name));

        // In a tie the side with more vertices leads, as its lists are shorter.
        const bool columns_lead
            = std::make_pair(total_capacity(loads[1]), loads[0].size())
            < std::make_pair(total_capacity(loads[0]), loads[1].size());
        return std::make_unique< transport_solver >(
            std::move(costs), std::move(loads), columns_lead, m_setting);
    }

    void read_out(const transport_solver& solver,
        const transport_dual& pair_dual, optimum& result) const
    {
        const transport_network& network = solver.network();
        vertex_list turns = solver.costs().names(0);
        turns.insert(turns.end(), solver.costs().names(1).begin(),
            solver.costs().names(1).end());
        for (vertex_id u = 0; u < network.size(); ++u)
        {
            // Without a pair, a vertex may as well come down to its ground.
            const unsigned s = network.side(u);
            transport_dual dual
                = network[u].y - (s == solver.lead() ? pair_dual : 0);
            if (network[u].load == 0 && dual > 0)
                dual = 0;
            for (vertex_id k = 0, member = turns[u];
                 k < network[u].loads.members;
                 ++k, member = m_classes.next(s, member))
                result.potentials[member + s * m_sides.rows()]
                    = s == 0 ? dual + pair_dual : -dual;
            for (vertex_id k = 0; s == 0 && k < network[u].used; ++k)
            {
                const transport_network::link& l = network.links(u)[k];
                m_classes.share_out(l.pairs, turns[u], turns[l.target],
                    [&](vertex_id row, vertex_id column)
                    {
                        result.edges.push_back(
                            { -l.cost / 2, std::uint64_t(row) << 32 | column,
                                row, m_sides.rows() + column });
                    });
            }
        }
    }

    transport_setting m_setting;
    const two_sides& m_sides;
    const member_classes& m_classes;
    source_maker m_make_source;
    std::vector< std::unique_ptr< transport_solver > > m_solvers;
};

// Sets the duals from the potentials, of which the pair dual is the last. Huge
// ones would leave a double no digits for the costs, so the gaps between them
// are closed. A `full` side takes up the pair dual. Otherwise that stays as it
// is if it is `fixed`, and moves on to `target` if that is not 0.
template < class Cost, class Real >
void write_duals(const two_sides& sides, const cost_units< Cost >& units,
    dual_list potentials, const transport_dual& widest, unsigned full,
    bool is_fixed, Real target, transport_solution< Real >& solution)
{
    const transport_dual pair_dual = potentials.back();
    for (transport_dual& y : potentials)
        y -= full == 1 ? pair_dual : 0;
    potentials.back() = full == 2 ? pair_dual : 0;
    const transport_dual kept = is_fixed ? pair_dual : 0;
    close_wide_gaps(potentials, widest, smaller< transport_dual >(kept, 0),
        larger< transport_dual >(kept, 0));
    const std::vector< Real > y = units.restore(potentials);

    // All that lie beyond a gap which no pair spans can move together.
    const int way = target < 0 ? -1 : 1;
    transport_dual cut = 0;
    if (target != 0)
    {
        for (transport_dual& x : potentials)
            x *= way;
        dual_list sorted = potentials;
        std::sort(sorted.begin(), sorted.end());
        for (const transport_dual& x : sorted)
            cut = x > cut && x - cut < widest ? x : cut;
    }
    const Real move = target != 0 ? target - y.back() : 0;
    solution.pair_dual = target != 0 ? target : y.back();
    solution.duals = {};
    for (vertex_id u = 0; u < sides.rows(); ++u)
        solution.duals[0].push_back(
            y[u] - y.back() - (potentials[u] > cut ? 0 : move));
    for (vertex_id u = sides.rows(); u < sides.size(); ++u)
        solution.duals[1].push_back(
            0 - y[u] - (potentials[u] > cut ? move : 0));
}

// Without limits, the potentials prove the pairs to be a matching of the most
// pairs at the least cost. Each side takes half of the pair dual, and a weight
// is minus half of a cost.
inline matching_certificate certificate_of(const two_sides& sides,
    const scaled_transport::optimum& best, const scale_choice& choice)
{
    matching_certificate proof;
    proof.objective = matching_objective::most_pairs_cheapest;
    proof.exponent = -choice.exponent - 1;
    proof.free_dual = best.price / 2;
    if (choice.tiers)
        proof.tiers = *choice.tiers;
    for (vertex_id u = 0; u < sides.size(); ++u)
        proof.vertex_duals.push_back((best.potentials[u] / 2 + proof.free_dual)
            * (u < sides.rows() ? -1 : 1));
    return proof;
}

// What solve_transport() needs to know about the costs.
template < class Cost >
struct transport_input
{
    // It holds every cost that is allowed.
    weight_range< Cost > range;

    likeness alike;

    std::function< Cost(std::size_t, std::size_t) > cost;
    std::function< std::unique_ptr< transport_costs >(
        const cost_units< Cost >&, const both_sides< vertex_list >&) >
        make_source;

    // It may be empty, as in a scale_request.
    std::function< bool(const run_visitor< Cost >&) > for_each_run;

    // These are for a table without limits. The estimates of its duals may be
    // empty.
    bool wants_certificate = false;
    both_sides< std::vector< real_t< Cost > > > estimates;
};

template < class Cost >
transport_solution< real_t< Cost > > solve_transport(const two_sides& sides,
    const transport_input< Cost >& input, const matching_goal& goal,
    const workers& team, stop_poll& stop)
{
    using real = real_t< Cost >;
    scale_request< Cost > request(sides.size(),
        goal.minimizes() ? edge_rule::cheapest : edge_rule::heaviest,
        input.range);
    request.has_wide_gaps = true;
    request.for_each_run = input.for_each_run;

    // A cost limit is scaled with the costs, unless no path can cost so much.
    const long double limit = goal.cost_limit().real();
    const bool has_limit = std::fabs(limit)
            <= static_cast< long double >(request.greatest_magnitude()) * 2
                * (sides.size() + 2.0L)
        && std::isfinite(static_cast< real >(limit));
    std::vector< Cost > limits;
    if (has_limit && std::is_floating_point< Cost >::value)
    {
        limits.push_back(static_cast< Cost >(limit));
        request.range.add(limits[0]);
        if (input.for_each_run)
            request.for_each_run = [&](const run_visitor< Cost >& visit)
            {
                visit(limits.data(), 1);
                return input.for_each_run(visit);
            };
    }

    const member_classes classes(sides, input.alike, stop);
    transport_solution< real > solution;
    std::vector< Cost > chosen;
    const auto solve = [&](const scale_choice& choice) -> const auto&
    {
        const cost_units< Cost > units(choice, goal);
        const auto size
            = [&](Cost c) { return larger(units.exact(c), -units.exact(c)); };
        const transport_dual greatest
            = larger(size(request.range.least), size(request.range.greatest));
        scaled_transport problem(
            sides, classes,
            [&](const both_sides< vertex_list >& members)
            { return input.make_source(units, members); },
            greatest, team, stop);
        if (!choice.tiers)
            problem.start_from(input.estimates, choice.exponent);
        const bool is_heaviest
            = goal.objective() == matching_objective::max_weight;
        const transport_dual asked = is_heaviest ? 0
            : has_limit                          ? units.pair_dual()
            : limit < 0                          ? -problem.most_pairs()
                                                 : problem.most_pairs();
        scaled_transport::optimum best = problem.solve(asked, goal.max_pairs());

        solution.pairs.clear();
        chosen = limits;
        for (const auto& e : best.edges)
        {
            solution.pairs.emplace_back(e.u, e.v - sides.rows());
            chosen.push_back(input.cost(e.u, e.v - sides.rows()));
        }

        if (input.wants_certificate)
            solution.certificate = certificate_of(sides, best, choice);
        const bool takes_limit = !has_limit && -2 * best.price == asked
            && std::isfinite(static_cast< real >(limit));
        best.potentials.push_back(-2 * best.price);
        write_duals(sides, units, std::move(best.potentials), greatest + 4,
            goal.cost_limit() || is_heaviest
                ? 2
                : full_side(sides, best.edges.size()),
            has_limit, takes_limit ? static_cast< real >(limit) : 0, solution);
        return chosen;
    };
    solution.is_rounded = matching_detail::solve_exactly_unread(
        request, stop, [&](const auto& weights) -> const auto& {
            return solve(weights.choice());
        });
    return solution;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

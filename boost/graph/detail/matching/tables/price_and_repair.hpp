// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cheapest of the largest matchings of a complete graph that is never
// stored, by price and repair (Cook and Rohe): solve on near neighbours, find
// the pairs that the duals do not cover, add them, and repair. When there are
// none, the duals prove the matching optimal on all pairs.
//
// With an odd count, a dummy vertex takes the one who is left over. That keeps
// the duals far above the floor, where pricing is quickest.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_PRICE_AND_REPAIR_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_PRICE_AND_REPAIR_HPP

#include <boost/graph/detail/matching/blossom/read_out.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/round_report.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>
#include <boost/graph/detail/matching/scale/solve_exactly.hpp>
#include <boost/graph/detail/matching/tables/candidate_graph.hpp>
#include <boost/graph/detail/matching/tables/candidate_solver.hpp>
#include <boost/graph/detail/matching/tables/first_candidates.hpp>
#include <boost/graph/detail/matching/tables/group_costs.hpp>
#include <boost/graph/detail/matching/tables/pricing.hpp>
#include <boost/graph/detail/matching/tables/remove_dummy.hpp>
#include <boost/graph/matching_certificate.hpp>

#include <cmath>
#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Cost, class Context >
class price_and_repair
{
    using real = real_t< Cost >;
    using candidates = first_candidates< Cost >;

public:
    // There is no dummy between strata, or under a limit on the pairs.
    price_and_repair(group_costs< Cost >& costs, Context& context,
        std::size_t max_pairs, bool has_strata)
    : m_costs(costs),
      m_size(costs.size()),
      m_has_dummy(m_size % 2 == 1 && !has_strata && max_pairs >= m_size / 2),
      m_max_pairs(max_pairs),
      m_context(context),
      m_report(m_size, context),
      m_pairs(0, context.team)
    {
    }

    // It is optimal unless there was a stop.
    matching< Cost > run()
    {
        candidates first(m_costs, m_context.stop);
        m_proof.vertex_duals.resize(first.edges.empty() ? m_size : 0);
        if (first.edges.empty())
            return { m_size, m_context.team };
        scale_request< Cost > request(m_size, edge_rule::cheapest, first.range);
        m_costs.show_to(request, m_context.stop);
        m_is_rounded = solve_exactly_unread(request, m_context.stop,
            [&](const auto& costs) -> const buffer< Cost >&
            {
                using Dual = decltype(costs.floor());
                m_room = request.template room< Dual >();
                this->template solve< Dual >(first, costs.choice());
                return m_pairs.matched_weight;
            });
        m_report.finish(m_pairs);
        return std::move(m_pairs);
    }

    // Tells whether the result of run() is optimal only for rounded costs.
    bool is_rounded() const { return m_is_rounded; }

    // Returns the proof of run()'s result, once.
    matching_certificate take_certificate(matching_objective objective)
    {
        if (m_context.stop.stopped())
            return {};
        m_proof.objective = objective;
        m_proof.max_pairs = m_max_pairs;
        return std::move(m_proof);
    }

private:
    // Pricing compares costs with duals in floating point, so the table itself
    // closes the gaps. A solve uses up the first candidates.
    template < class Dual >
    void solve(candidates& first, const scale_choice& choice)
    {
        m_choice = choice;
        m_tiers = std::exchange(m_choice.tiers, nullptr);
        m_costs.close_gaps(m_tiers.get());
        candidates fresh = first.edges.empty()
            ? candidates(m_costs, m_context.stop)
            : std::move(first);
        if (!fresh.edges.empty() && !attempt< Dual >(fresh))
            attempt< Dual >(fresh);
        m_tiers = nullptr;
        m_costs.close_gaps(m_tiers.get());
    }

    // Sets the pairs and their proof. Returns false to be restarted from
    // estimates of the duals, which only the first attempt does.
    template < class Dual >
    bool attempt(candidates& first)
    {
        const dual_scale< Cost, Dual > scale(m_choice);
        candidate_graph< Dual > g(m_size + m_has_dummy,
            scale(first.range.greatest), scale(first.range.least));
        if (m_has_dummy)
            first.edges.push_back({ m_size, m_size - 1 });
        add(g, std::exchange(first.edges, {}));
        candidate_solver< Dual > solver(m_size, g, m_max_pairs, m_context,
            [&](double progress) { finish_round(progress / 4, solver); });

        solver.start(duals_of< Dual >(first.negated_duals));

        // The dummy vertex has an edge to everyone, so it is added only after
        // the first solve.
        if (m_has_dummy && !m_context.stop.stopped())
        {
            std::vector< vertex_pair > edges;
            for (vertex_id u = 0; u + 1 < m_size; ++u)
                edges.push_back({ m_size, u });
            add(g, edges);
            solver.update(edges);
        }

        // The pricing of points counts on the nearest being there.
        g.make_permanent();
        const bool is_final = repair_until_covered(g, solver, first);
        m_context.stop.poll(g.size());
        m_pairs = read(solver.mates());
        if (is_final && !m_context.stop.stopped())
            read_proof(solver.state());
        m_context.stop.poll(g.size());
        return is_final;
    }

    template < class Dual >
    bool repair_until_covered(candidate_graph< Dual >& g,
        candidate_solver< Dual >& solver, candidates& first)
    {
        // Edges are dropped once eight have been added for each vertex.
        std::size_t most_arcs = g.arc_count() + 16 * std::size_t(g.size());
        for (bool may_restart = first.negated_duals.empty();
             m_context.start_round();)
        {
            pricing< Cost > prices(m_size, dual_cover(solver.state()), m_choice,
                first.range.greatest);
            m_context.stop.poll(g.size());
            m_costs.find_uncovered(prices, m_context.stop);
            const std::vector< vertex_pair > edges
                = prices.lists.pairs(m_context.stop);
            const bool is_proved = edges.empty() && !m_context.stop.stopped();
            // The number of rounds is unknown, so each counts for a quarter of
            // the work that is left.
            finish_round(is_proved ? 1 : 0.25, solver);
            m_work_left *= 0.75;
            if (is_proved || m_context.stop.stopped())
                break;

            // If most lists of four are full, the nearest were a poor guide.
            if (may_restart && 2 * edges.size() > 5 * std::size_t(g.size()))
            {
                may_restart = false;
                if (first.estimate_duals(edges))
                    return false;
            }

            // The limit rises a little each time, so that edges cannot come and
            // go for ever.
            if (g.arc_count() > most_arcs)
            {
                g.drop_slack_edges([&](vertex_id u, const arc< Dual >& a)
                    { return Dual(prices.cover(u, a.target) - a.weight); });
                most_arcs = larger(most_arcs, g.arc_count()) + g.size() / 4 + 1;
            }
            add(g, edges);
            solver.update(edges);
        }
        return true;
    }

    template < class Dual >
    void add(candidate_graph< Dual >& g,
        const std::vector< vertex_pair >& edges) const
    {
        const dual_scale< Cost, Dual > scale(m_choice);
        g.add(edges,
            [&](vertex_pair e)
            {
                m_context.stop.poll(1);
                const bool is_dummy = e.u == m_size;
                return is_dummy ? g.least() : scale(m_costs.cost(e.u, e.v));
            });
    }

    template < class Dual >
    std::vector< Dual > duals_of(const std::vector< real >& negated) const
    {
        const power_of_two< real > scale(m_choice.exponent + 1, -1);
        const real most = std::ldexp(real(1), m_room + 1);
        std::vector< Dual > duals(negated.size());
        for (std::size_t u = 0; u < negated.size(); ++u)
            duals[u] = dual_cast< Dual >::whole(
                std::trunc(larger(-most, smaller(most, scale(negated[u])))));
        return duals;
    }

    // It has done this share of the work that was left at the last pricing.
    template < class Solver >
    void finish_round(double share, const Solver& solver)
    {
        m_report.finish_round(1 - m_work_left * (1 - share),
            [&] { return read(solver.mates()); });
    }

    // Both of these give the caller's numbers, and leave out the dummy.
    matching< Cost > read(const vertex_list& mates) const
    {
        matching< Cost > m(m_size, m_context.team);
        for (vertex_id u = 0; u < m_size; ++u)
            if (mates[u] < u)
            {
                Cost cost = m_costs.cost(u, mates[u]);
                if (m_tiers)
                    cost = static_cast< Cost >(
                        opened_weight(*m_tiers, to_real(cost)));
                m.set_pair(m_costs.name(u), { m_costs.name(mates[u]), cost });
            }
        return m;
    }

    template < class Dual >
    void read_proof(const primal_dual< Dual >& state)
    {
        m_proof = read_certificate(
            state, matching_objective::most_pairs_cheapest, m_choice);
        if (m_tiers)
            m_proof.tiers = *m_tiers;
        if (m_has_dummy)
            remove_dummy(m_proof);
        const auto rename = [&](auto& by_vertex)
        {
            const auto old = by_vertex;
            for (vertex_id u = 0; u < old.size(); ++u)
                by_vertex[m_costs.name(u)] = old[u];
        };
        rename(m_proof.vertex_duals);
        rename(m_proof.vertex_sets);
    }

    group_costs< Cost >& m_costs;
    vertex_id m_size;
    bool m_has_dummy;
    std::size_t m_max_pairs;
    Context& m_context;
    round_report< Cost, Context > m_report;
    scale_choice m_choice;
    std::shared_ptr< const magnitude_tiers > m_tiers;
    int m_room = 0; // A scaled cost may have this many bits.
    matching< Cost > m_pairs;
    matching_certificate m_proof;
    bool m_is_rounded = false;
    double m_work_left = 1;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

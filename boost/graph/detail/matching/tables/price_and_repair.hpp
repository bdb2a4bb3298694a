// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cheapest of the largest matchings of a complete graph that is never
// stored, by price and repair (Cook and Rohe): solve on near neighbours, find
// the pairs that the duals do not cover, add them, and repair. When there are
// none, the duals prove the matching optimal on all pairs.
//
// Costs are a cost_table or point_costs.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_PRICE_AND_REPAIR_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_PRICE_AND_REPAIR_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/round_report.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/scale/choose_scale.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>
#include <boost/graph/detail/matching/tables/candidate_graph.hpp>
#include <boost/graph/detail/matching/tables/candidate_solver.hpp>
#include <boost/graph/detail/matching/tables/first_candidates.hpp>
#include <boost/graph/detail/matching/tables/pricing.hpp>
#include <boost/graph/detail/matching/tables/sides.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Costs, class Context >
class price_and_repair
{
    using Cost = typename Costs::cost_type;
    using real = real_t< Cost >;
    using candidates = first_candidates< Costs >;

public:
    price_and_repair(Costs& costs, Context& context)
    : m_costs(costs),
      m_sides(costs.sides()),
      m_context(context),
      m_report(m_sides.size(), context),
      m_pairs(0, context.team)
    {
        m_choice.negates = true;
    }

    // It is optimal unless there was a stop.
    matching< Cost > run()
    {
        candidates first(m_costs, m_context.stop);
        if (first.edges.empty())
            return { m_sides.size(), m_context.team };
        solve_scaled(first,
            bits_of_magnitude(larger(
                to_real(first.range.greatest), -to_real(first.range.least))),
            std::is_integral< Cost >());
        m_report.finish(m_pairs);
        return std::move(m_pairs);
    }

private:
    // All costs are below 2 to the power of `bits`.
    void solve_scaled(candidates& first, int bits, std::true_type /*integers*/)
    {
        if (bits <= room< std::int64_t >())
            solve< std::int64_t >(first);
        else
            solve< wide_integer >(first);
    }

    // A huge cost that stands in for "forbidden" can leave too few bits for the
    // costs that matter. No optimum has one above n times the greatest of
    // those, so the next attempt counts all above that as equal.
    void solve_scaled(candidates& first, int bits, std::false_type)
    {
        m_choice.is_exact = false;
        m_choice.least = -std::ldexp(1.0, room< wide_integer >());
        m_choice.exponent = room< wide_integer >() - bits;
        solve< wide_integer >(first);

        real matters = -first.range.least;
        for (const Cost c : m_pairs.matched_weight)
            matters = larger(matters, std::fabs(c));
        const int needed = bits_of_magnitude(matters);
        const int capped = needed + bit_count(std::int64_t(m_sides.size()) + 2);
        if (m_context.stop.stopped() || !(matters > 0) || capped >= bits
            || m_choice.exponent + needed >= 64)
            return;
        candidates again(m_costs, m_context.stop);
        if (!again.edges.empty())
            solve_scaled(again, capped, std::false_type());
    }

    template < class Dual >
    int room() const
    {
        return weight_bits< Dual >(m_sides.size(), edge_rule::cheapest);
    }

    template < class Dual >
    void solve(candidates& first)
    {
        if (!attempt< Dual >(first))
            attempt< Dual >(first);
    }

    // Sets the pairs. Returns false if it gave way to an auction, which only
    // the first attempt does.
    template < class Dual >
    bool attempt(candidates& first)
    {
        const dual_scale< Cost, Dual > scale(m_choice);
        candidate_graph< Dual > g(m_sides.size() + m_sides.has_dummy(),
            scale(first.range.greatest), scale(first.range.least));
        add(g, std::exchange(first.edges, {}));
        candidate_solver< Dual > solver(m_sides, g, m_context,
            [&](double progress) { finish_round(progress / 4, solver); });

        // Points on two sides must often go far. Then exact rounds cost much,
        // and add the wrong edges.
        solver.start(duals_of< Dual >(first.radii),
            Costs::has_tree && m_sides.is_bipartite());

        // So long a row would have slowed the first solve.
        if (m_sides.has_dummy() && !m_context.stop.stopped())
        {
            std::vector< vertex_pair > edges;
            for (vertex_id u = 0; u + 1 < m_sides.size(); ++u)
                edges.push_back({ m_sides.size(), u });
            add(g, edges);
            solver.update(edges);
        }

        // The pricing of points counts on the nearest being there.
        g.make_permanent();
        const bool is_final = repair_until_covered(g, solver, first);
        m_context.stop.poll(g.size());
        m_pairs = read(solver.mates());
        m_context.stop.poll(g.size());
        return is_final;
    }

    template < class Dual >
    bool repair_until_covered(candidate_graph< Dual >& g,
        candidate_solver< Dual >& solver, candidates& first)
    {
        std::size_t most_arcs = g.arc_count() + 16 * std::size_t(g.size());
        for (bool may_give_way = first.radii.empty(); m_context.start_round();)
        {
            pricing< Cost, Dual > prices(m_sides, solver.state(), m_choice);
            m_context.stop.poll(g.size());
            m_costs.find_uncovered(prices, m_context.stop);
            const std::vector< vertex_pair > edges
                = prices.lists.pairs(m_context.stop);
            const bool is_proved = solver.is_exact() && edges.empty()
                && !m_context.stop.stopped();
            finish_round(is_proved ? 1 : 0.25, solver);
            m_work_left *= 0.75;
            if (is_proved || m_context.stop.stopped())
                break;

            // Most of the lists are full.
            if (may_give_way && 2 * edges.size() > 5 * std::size_t(g.size()))
            {
                may_give_way = false;
                if (first.hold_auction(edges))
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
                const bool is_dummy = e.u == m_sides.size();
                return is_dummy ? g.least() : scale(m_costs.cost(e.u, e.v));
            });
    }

    template < class Dual >
    std::vector< Dual > duals_of(const std::vector< real >& radii) const
    {
        const power_of_two< real > scale(m_choice.exponent + 1, -1);
        const real most = std::ldexp(real(1), room< Dual >() + 1);
        std::vector< Dual > duals(radii.size());
        for (std::size_t u = 0; u < radii.size(); ++u)
            duals[u] = dual_cast< Dual >::whole(
                std::trunc(larger(-most, smaller(most, scale(radii[u])))));
        return duals;
    }

    // It has done this share of the work that was left at the last pricing.
    template < class Solver >
    void finish_round(double share, const Solver& solver)
    {
        m_report.finish_round(1 - m_work_left * (1 - share),
            [&] { return read(solver.mates()); });
    }

    // In the caller's numbers, and without the dummy.
    matching< Cost > read(const vertex_list& mates) const
    {
        matching< Cost > m(m_sides.size(), m_context.team);
        for (vertex_id u = 0; u < m_sides.size(); ++u)
            if (mates[u] < u)
                m.set_pair(m_costs.name(u),
                    { m_costs.name(mates[u]), m_costs.cost(u, mates[u]) });
        return m;
    }

    Costs& m_costs;
    pair_sides m_sides;
    Context& m_context;
    round_report< Cost, Context > m_report;
    scale_choice m_choice;
    matching< Cost > m_pairs;
    double m_work_left = 1;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The course of a call on two sides, whatever gives the costs.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_TWO_SIDED_CALL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_TWO_SIDED_CALL_HPP

#include <boost/graph/detail/matching/bgl/call_setup.hpp>
#include <boost/graph/detail/matching/bgl/index_graph.hpp>
#include <boost/graph/detail/matching/bgl/vertex_maps.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>

#include <boost/graph/detail/matching/core/weight_sum.hpp>
#include <boost/graph/detail/matching/transport/transport_problem.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/graph/matching_group.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <stdexcept>

#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Value >
using two_sided_result = optimal_assignment_result< held_cost< Value > >;

using two_groups = both_sides< const matching_group* >;

inline two_sides sides_of(const two_groups& groups)
{
    if (groups[0]->has_strata() != groups[1]->has_strata())
        BOOST_THROW_EXCEPTION(std::invalid_argument(
            "weighted matching: strata must be given for both sides"));
    two_sides sides;
    std::map< std::int64_t, both_sides< vertex_list > > strata;
    for (const unsigned s : { 0U, 1U })
    {
        const std::size_t beyond = groups[1 - s]->size() + 1;
        sides.loads[s].reserve(groups[s]->size());
        for (vertex_id u = 0; u < groups[s]->size(); ++u)
        {
            sides.loads[s].push_back(
                { vertex_id(smaller(groups[s]->least(u), beyond)),
                    vertex_id(smaller(groups[s]->most(u), beyond)) });
            strata[groups[s]->stratum(u)][s].push_back(u);
        }
    }
    for (auto& stratum : strata)
        if (!stratum.second[0].empty() && !stratum.second[1].empty())
            sides.strata.push_back(std::move(stratum.second));
    return sides;
}

// No answer fills a capacity that is above max pairs, but the solver would, on
// its way there. Room is left for all least loads, so that an error still names
// the right cause.
inline void trim_capacities(two_sides& sides, std::size_t max_pairs)
{
    std::uint64_t required = 0;
    for (const std::vector< load_range >& side : sides.loads)
        for (const load_range& loads : side)
            required += loads.least;
    const auto enough = larger< std::uint64_t >(required, max_pairs);
    for (std::vector< load_range >& side : sides.loads)
        for (load_range& loads : side)
            if (loads.most > enough)
                loads.most = vertex_id(enough + 1);
}

// Tells a visitor of a pair, in which column j is vertex rows + j.
using pair_report = std::function< void(vertex_id, vertex_id) >;

template < class Context >
pair_report report_to(Context& context, vertex_id rows)
{
    return [&context, rows](vertex_id row, vertex_id column)
    {
        context.events.propose(row, rows + column);
        context.events.match(row, rows + column);
    };
}

template < class Cost >
class two_sided_call
{
    using solution = transport_solution< real_t< Cost > >;
    using pair = row_and_column;

public:
    using cost_type = Cost;

    two_sided_call(const two_groups& groups, const matching_goal& goal,
        round_context& context, pair_report report)
    : m_sides(sides_of(groups)),
      m_goal(goal),
      m_context(context),
      m_report(std::move(report))
    {
        rule_of(goal.objective());
        if (goal.has_max_pairs()
            && goal.objective() != matching_objective::min_cost_perfect)
            trim_capacities(m_sides, goal.max_pairs());
    }

    const two_sides& sides() const { return m_sides; }

    // This is the one round of the call.
    optimal_assignment_result< Cost > run(
        const std::function< solution() >& solve,
        const std::function< Cost(std::size_t, std::size_t) >& cost)
    {
        if (!m_context.start_round())
            return {};
        solution found = solve();
        count_loads(found);
        if (!m_context.stop.stopped())
            check_loads(found);

        optimal_assignment_result< Cost > result;
        result.is_optimal = !m_context.stop.stopped();
        result.is_rounded = found.is_rounded;
        result.rows.reserve(found.pairs.size());
        result.columns.reserve(found.pairs.size());
        weight_sum< Cost > total;
        for (const pair& e : found.pairs)
        {
            const Cost c = cost(e.first, e.second);
            if (is_idle(e, c) || is_excess(e)
                || result.pairs == m_goal.max_pairs())
            {
                --m_loads[0][e.first];
                --m_loads[1][e.second];
                continue;
            }
            total.add(c);
            ++result.pairs;
            result.rows.push_back(e.first);
            result.columns.push_back(e.second);
            m_report(e.first, e.second);
        }
        result.weight = total.total();
        if (result.is_optimal)
        {
            result.row_duals = std::move(found.duals[0]);
            result.column_duals = std::move(found.duals[1]);
            result.pair_dual = found.pair_dual;
            result.certificate = std::move(found.certificate);
        }
        m_context.rounds.finish(
            result.is_optimal, static_cast< double >(result.weight));
        return result;
    }

private:
    void count_loads(const solution& found)
    {
        for (const unsigned s : { 0U, 1U })
            m_loads[s].assign(m_sides.loads[s].size(), 0);
        for (const pair& e : found.pairs)
        {
            ++m_loads[0][e.first];
            ++m_loads[1][e.second];
        }
    }

    std::vector< std::size_t > short_members() const
    {
        const bool is_perfect
            = m_goal.objective() == matching_objective::min_cost_perfect;
        std::vector< std::size_t > members;
        for (const unsigned s : { 0U, 1U })
            for (std::size_t u = 0; u < m_loads[s].size(); ++u)
                if (m_loads[s][u] < (is_perfect ? m_sides.loads[s][u].most
                                                : m_sides.loads[s][u].least))
                    members.push_back(u + std::size_t(s) * m_sides.rows());
        return members;
    }

    void check_loads(solution& found)
    {
        using cause = no_perfect_matching::cause;
        cause why = m_goal.objective() == matching_objective::min_cost_perfect
            ? cause::perfect
            : cause::least_loads;
        if (short_members().empty())
        {
            if (found.pairs.size() <= m_goal.max_pairs())
                return;
            why = cause::max_pairs;
            found.pairs.resize(m_goal.max_pairs());
            count_loads(found);
        }
        BOOST_THROW_EXCEPTION(
            no_perfect_matching(found.pairs.size(), short_members(), why));
    }

    // Whether a pair just breaks even, and no least load needs it.
    bool is_idle(const pair& e, Cost c) const
    {
        const cost_bound& limit = m_goal.cost_limit();
        return (m_goal.objective() == matching_objective::max_weight ? c == 0
                       : std::is_floating_point< Cost >::value
                       ? static_cast< long double >(c) == limit.real()
                       : limit.is_whole()
                           && static_cast< matching_integer >(c)
                               == limit.floor())
            && m_loads[0][e.first] > m_sides.loads[0][e.first].least
            && m_loads[1][e.second] > m_sides.loads[1][e.second].least;
    }

    // A stop can leave a member with too many pairs.
    bool is_excess(const pair& e) const
    {
        return m_loads[0][e.first] > m_sides.loads[0][e.first].most
            || m_loads[1][e.second] > m_sides.loads[1][e.second].most;
    }

    two_sides m_sides;
    both_sides< vertex_list > m_loads;
    const matching_goal& m_goal;
    round_context& m_context;
    pair_report m_report;
};

// Returns body(call, context), once the types have passed their checks.
template < class Value, bool Checked, class Executor, class Visitor,
    class Body >
two_sided_result< Value > with_two_sided_call(Executor& executor,
    const two_groups& groups, const matching_goal& goal, Visitor& visitor,
    const Body& body)
{
    const vertex_id rows = checked_vertex_count(groups[0]->size());
    const index_graph g { checked_vertex_count(
        std::uint64_t(rows) + checked_vertex_count(groups[1]->size())) };
    constexpr bool passed
        = Checked && MatchingVisitorConcept< Visitor, index_graph >::value;
    return matching_detail::with_context< two_sided_result< Value >, passed >(
        executor, g, visitor, g,
        [&](const auto&, auto& context)
        {
            two_sided_call< held_cost< Value > > call(groups, goal, context,
                matching_detail::report_to(context, rows));
            return body(call, context);
        });
}

// Returns solve(rows, columns) for two groups without limits. The map is
// written last, so that an exception leaves it as it was.
template < class Value, class Visitor, class ColumnMap, class Solve >
two_sided_result< Value > with_column_map(std::size_t rows, std::size_t columns,
    const ColumnMap& column_of_row, const Solve& solve)
{
    const index_graph g { checked_vertex_count(columns) };
    return matching_detail::with_numbering< two_sided_result< Value >,
        pairing_checks< ColumnMap, Visitor >::value >(g, g,
        [&](const auto& all)
        {
            using indices = std::decay_t< decltype(all) >;
            matching_detail::check_mate_range< indices, ColumnMap >(all);
            auto result = solve(matching_group(rows), matching_group(columns));
            buffer< vertex_id > mates(rows, no_vertex);
            for (std::size_t k = 0; k < result.pairs; ++k)
                mates[result.rows[k]] = vertex_id(result.columns[k]);
            matching_detail::write_mates< indices >(
                column_of_row, indices { vertex_id(rows) }, mates);
            return result;
        });
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

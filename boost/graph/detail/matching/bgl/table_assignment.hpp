// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Two sides whose costs come from a function. Without limits the dense solver
// comes first. The transport solver takes the rest, and the tables that need
// more digits than a double has, and names any cost that is not allowed.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_TABLE_ASSIGNMENT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_TABLE_ASSIGNMENT_HPP

#include <boost/graph/cost_matrix.hpp>
#include <boost/graph/detail/matching/bgl/two_sided_call.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/tables/dense_assignment.hpp>
#include <boost/graph/detail/matching/tables/dense_table.hpp>
#include <boost/graph/detail/matching/transport/table_source.hpp>
#include <boost/graph/detail/matching/transport/transport_problem.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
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

template < class Cost >
Cost read_cost(
    const cost_reader< Cost >& read, std::size_t row, std::size_t column)
{
    const auto partner = static_cast< vertex_id >(column);
    Cost c = 0;
    read(0, row, &partner, 1, &c);
    return c;
}

// Calls visit(row, columns, costs, count) for all pairs within strata. Returns
// false if it was stopped.
template < class Cost, class Visit >
bool for_each_run_of_costs(const two_sides& sides,
    const cost_reader< Cost >& read, stop_poll& stop, const Visit& visit)
{
    Cost costs[run_of_costs];
    for (const both_sides< vertex_list >& members : sides.strata)
        for (const vertex_id row : members[0])
            for (std::size_t j = 0; j < members[1].size(); j += run_of_costs)
            {
                const std::size_t n
                    = smaller(run_of_costs, members[1].size() - j);
                read(0, row, &members[1][j], n, costs);
                visit(row, &members[1][j], costs, n);
                if (stop.poll(n))
                    return false;
            }
    return true;
}

// Completes the input, and solves it. Throws bad_graph for NaN, and for the
// infinity that does not forbid a pair.
template < class Cost >
transport_solution< real_t< Cost > > transport_table(const two_sides& sides,
    const cost_reader< Cost >& read, const matching_goal& goal,
    round_context& context, transport_input< Cost > input = {})
{
    const auto widen = [&](vertex_id row, vertex_id column, Cost c)
    {
        const real_t< Cost > x = goal.minimizes() ? to_real(c) : -to_real(c);
        if (std::isnan(x) || (std::isinf(x) && x < 0))
            matching_detail::refuse_cost(row, column, to_real(c));
        if (std::isfinite(x) && goal.caliper().admits(c))
            input.range.add(c);
    };
    auto& prints = input.alike.fingerprints;
    for (const unsigned s : { 0U, 1U })
        prints[s].resize(sides.loads[s].size());
    if (!matching_detail::for_each_run_of_costs(sides, read, context.stop,
            [&](vertex_id row, const vertex_id* columns, const Cost* costs,
                std::size_t n)
            {
                // A fingerprint is a polynomial in an odd number.
                std::uint64_t* const column_prints = prints[1].data();
                std::uint64_t print = 0;
                for (std::size_t j = 0; j < n; ++j)
                {
                    if (!input.range.contains(costs[j]))
                        widen(row, columns[j], costs[j]);
                    const std::uint64_t bits = folded_product(golden_gamma,
                        bits_of< std::uint64_t >(
                            static_cast< double >(costs[j])));
                    print = 0x10003 * print + bits;
                    column_prints[columns[j]]
                        = 0x10003 * column_prints[columns[j]] + bits;
                }
                prints[0][row] = mix(prints[0][row] + print);
            }))
        return {};
    input.alike.are_equal
        = [&](unsigned s, vertex_id u, vertex_id v, const vertex_list& partners)
    {
        Cost a[run_of_costs], b[run_of_costs];
        for (std::size_t j = 0; j < partners.size(); j += run_of_costs)
        {
            const std::size_t n = smaller(run_of_costs, partners.size() - j);
            read(s, u, &partners[j], n, a);
            read(s, v, &partners[j], n, b);
            if (!std::equal(a, a + n, b))
                return false;
        }
        return true;
    };
    input.cost = [&](std::size_t row, std::size_t column)
    { return matching_detail::read_cost(read, row, column); };
    input.make_source = [&](const cost_units< Cost >& units,
                            const both_sides< vertex_list >& members)
    { return std::make_unique< table_source< Cost > >(read, units, members); };
    input.for_each_run = [&](const run_visitor< Cost >& visit)
    {
        return matching_detail::for_each_run_of_costs(sides, read, context.stop,
            [&](vertex_id, const vertex_id*, const Cost* costs, std::size_t n)
            { visit(costs, n); });
    };
    return matching_detail::solve_transport(
        sides, input, goal, context.team, context.stop);
}

// Those who are left over have the greatest dual of their side. It moves into
// the dual of the number of pairs, so that theirs are zero.
template < class Real >
void zero_duals_of_free(transport_solution< Real >& found)
{
    for (const unsigned s : { 0U, 1U })
    {
        std::vector< Real >& duals = found.duals[s];
        const Real top = *std::max_element(duals.begin(), duals.end());
        std::vector< Real > levelled(duals.size());
        for (const row_and_column& e : found.pairs)
        {
            const vertex_id u = s == 0 ? e.first : e.second;
            levelled[u] = duals[u] - top;
        }
        duals = std::move(levelled);
        found.pair_dual += top;
    }
}

// Returns false if the dense solver cannot finish the table. The duals may then
// still be set, as estimates.
template < class Cost >
bool assign_densely(const dense_table& table, stop_poll& stop,
    transport_solution< real_t< Cost > >& found)
{
    if (table.rows == 0)
        return false;
    const dense_assignment dense(table, cost_rule(),
        !std::is_floating_point< Cost >::value    ? dense_accuracy::whole
            : std::is_same< Cost, double >::value ? dense_accuracy::exact
                                                  : dense_accuracy::duals_only,
        stop);
    found.duals[0].assign(dense.row_duals.begin(), dense.row_duals.end());
    found.duals[1].assign(dense.column_duals.begin(), dense.column_duals.end());
    if (!dense.is_solved && !stop.stopped())
        return false;
    const buffer< vertex_id > columns = dense.columns();
    found.pairs.reserve(table.rows);
    for (vertex_id i = 0; i < columns.size(); ++i)
        if (columns[i] != no_vertex)
            found.pairs.emplace_back(i, columns[i]);
    if (stop.stopped())
        return true;
    found.certificate = dense.certificate();
    if (found.pairs.size() < table.rows && !dense.row_duals.empty())
        matching_detail::zero_duals_of_free(found);
    return true;
}

template < class Function >
void check_shape(const two_groups&, const Function&)
{
}

template < class T >
void check_shape(const two_groups& groups, const cost_matrix< T >& cost)
{
    if (cost.rows() != groups[0]->size() || cost.columns() != groups[1]->size())
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("weighted matching: the groups must have the "
                                  "sizes of the cost matrix"));
}

inline bool has_no_limits(const two_groups& groups, const matching_goal& goal)
{
    return goal.objective() == matching_objective::most_pairs_cheapest
        && !goal.has_limits()
        && std::none_of(groups.begin(), groups.end(),
            [](const matching_group* group)
            { return group->has_capacities() || group->has_strata(); });
}

// The table and the reader hold the same costs.
template < class Cost >
optimal_assignment_result< Cost > assign_table(two_sided_call< Cost >& call,
    const two_groups& groups, const dense_table& table,
    const cost_reader< Cost >& read, const matching_goal& goal,
    round_context& context)
{
    return call.run(
        [&]
        {
            const bool is_plain = has_no_limits(groups, goal);
            transport_solution< real_t< Cost > > found;
            if (is_plain && assign_densely< Cost >(table, context.stop, found))
                return found;
            transport_input< Cost > input;
            input.wants_certificate = is_plain;
            input.estimates = std::move(found.duals);
            return matching_detail::transport_table(
                call.sides(), read, goal, context, std::move(input));
        },
        [&](std::size_t row, std::size_t column)
        { return matching_detail::read_cost(read, row, column); });
}

template < class Executor, class Function, class Visitor >
two_sided_result< function_cost< Function > > assign_by_cost(
    Executor&& executor, const two_groups& groups, Function& cost,
    const matching_goal& goal, Visitor& visitor)
{
    return matching_detail::with_two_sided_call< function_cost< Function >,
        cost_checks< Function >::value >(executor, groups, goal, visitor,
        [&](auto& call, round_context& context)
        {
            using held = typename std::decay_t< decltype(call) >::cost_type;
            // Naming `held` puts this off until the function has passed its
            // check.
            const std::conditional_t< true, dense_table, held > table(
                groups[0]->size(), groups[1]->size(), cost);
            return matching_detail::assign_table(call, groups, table,
                matching_detail::reader_of< held >(cost), goal, context);
        });
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

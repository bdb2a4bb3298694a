// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Two sides under limits, whose costs come from a function.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_TABLE_ASSIGNMENT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_TABLE_ASSIGNMENT_HPP

#include <boost/graph/detail/matching/bgl/two_sided_call.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/transport/table_source.hpp>
#include <boost/graph/detail/matching/transport/transport_problem.hpp>
#include <boost/graph/cost_matrix.hpp>
#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>

namespace boost
{
namespace graph
{
namespace matching_detail
{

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

// Throws bad_graph for NaN, and for the infinity that does not forbid a pair.
template < class Cost >
transport_solution< real_t< Cost > > assign_table(const two_sides& sides,
    const cost_reader< Cost >& read, const matching_goal& goal,
    round_context& context)
{
    transport_input< Cost > input;
    const auto widen = [&](vertex_id row, vertex_id column, Cost c)
    {
        const real_t< Cost > x = goal.minimizes() ? to_real(c) : -to_real(c);
        if (std::isnan(x) || (std::isinf(x) && x < 0))
            BOOST_THROW_EXCEPTION(bad_graph("weighted matching: cost("
                + std::to_string(row) + ", " + std::to_string(column) + ") is "
                + (std::isnan(x)           ? "NaN"
                        : goal.minimizes() ? "minus infinity"
                                           : "infinity")));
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
    {
        const auto partner = static_cast< vertex_id >(column);
        Cost c = 0;
        read(0, row, &partner, 1, &c);
        return c;
    };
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

// Whether the problem is one for the dense solver.
inline bool has_no_limits(const two_groups& groups, const matching_goal& goal)
{
    return goal.objective() == matching_objective::most_pairs_cheapest
        && !goal.has_limits()
        && std::none_of(groups.begin(), groups.end(),
            [](const matching_group* group)
            { return group->has_capacities() || group->has_strata(); });
}

template < class Executor, class Function, class Visitor >
two_sided_result< function_cost< Function > > assign_within_limits(
    Executor& executor, const two_groups& groups, Function& cost,
    const matching_goal& goal, Visitor& visitor)
{
    using value = function_cost< Function >;
    constexpr bool is_cost = is_weight< value >::value;
    return matching_detail::with_two_sided_call< value, is_cost >(executor,
        groups, goal, visitor,
        [&](auto& call, round_context& context, const auto& report)
        {
            using held = typename std::decay_t< decltype(call) >::cost_type;
            const auto read = matching_detail::reader_of< held >(cost);
            return call.run(
                [&] {
                    return matching_detail::assign_table(
                        call.sides(), read, goal, context);
                },
                [&](std::size_t row, std::size_t column)
                { return static_cast< held >(+cost(row, column)); },
                report);
        });
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

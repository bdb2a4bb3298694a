// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cheapest assignment of columns to rows, whose costs are never copied.

#ifndef BOOST_GRAPH_OPTIMAL_ASSIGNMENT_HPP
#define BOOST_GRAPH_OPTIMAL_ASSIGNMENT_HPP

#include <boost/graph/detail/matching/bgl/table_assignment.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/graph/matching_group.hpp>
#include <boost/graph/cost_matrix.hpp>
#include <boost/graph/detail/matching/bgl/assignment_call.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/matching_visitor.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{

/// Gives as many rows as possible a column of their own, at the lowest total of
/// cost(row, column). Infinity forbids a pair. A row that has none gets
/// std::size_t(-1). Every form returns an optimal_assignment_result.
template < class CostFunction, class ColumnMap,
    class Visitor = default_matching_visitor >
auto optimal_assignment(std::size_t rows, std::size_t columns,
    CostFunction&& cost, ColumnMap column_of_row, Visitor visitor = Visitor())
{
    namespace impl = matching_detail;
    impl::assignment_result< CostFunction > result = impl::assign_by_cost(
        impl::bool_constant<
            impl::is_weight< impl::function_cost< CostFunction > >::value >(),
        impl::pair_sides(rows, columns), cost, column_of_row, visitor);
    return result;
}

/// The same for a table in memory, which is read in place.
template < class T, class ColumnMap, class Visitor = default_matching_visitor >
optimal_assignment_result< matching_total_t< T > > optimal_assignment(
    const cost_matrix< T >& cost, ColumnMap column_of_row,
    Visitor visitor = Visitor())
{
    return graph::optimal_assignment(
        cost.rows(), cost.columns(), cost, column_of_row, std::move(visitor));
}

/// Finds the best pairs within the limits of the groups and of the goal.
/// Infinity forbids a pair, or minus infinity if the objective is for weights.
/// The executor's threads call `cost` at the same time.
template < class Executor, class CostFunction,
    class Visitor = default_matching_visitor, if_executor< Executor > = 0 >
auto optimal_assignment(Executor&& executor, const matching_group& rows,
    const matching_group& columns, CostFunction&& cost,
    const matching_goal& goal, Visitor visitor = Visitor())
{
    const matching_detail::two_groups groups { { &rows, &columns } };
    matching_detail::check_shape(groups, cost);
    if (!matching_detail::has_no_limits(groups, goal))
        return matching_detail::assign_within_limits(
            executor, groups, cost, goal, visitor);
    std::vector< std::size_t > column_of_row(
        matching_detail::checked_vertex_count(rows.size()));
    return graph::optimal_assignment(rows.size(), columns.size(), cost,
        column_of_row.data(), std::move(visitor));
}

template < class CostFunction, class Visitor = default_matching_visitor >
auto optimal_assignment(const matching_group& rows,
    const matching_group& columns, CostFunction&& cost,
    const matching_goal& goal, Visitor visitor = Visitor())
{
    return graph::optimal_assignment(
        matching_detail::serial_executor(), rows, columns, cost, goal, visitor);
}

} // namespace graph

using graph::optimal_assignment;

} // namespace boost

#endif

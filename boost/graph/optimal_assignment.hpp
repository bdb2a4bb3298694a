// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cheapest assignment of columns to rows, whose costs are never copied.

#ifndef BOOST_GRAPH_OPTIMAL_ASSIGNMENT_HPP
#define BOOST_GRAPH_OPTIMAL_ASSIGNMENT_HPP

#include <boost/graph/cost_matrix.hpp>
#include <boost/graph/detail/matching/bgl/table_assignment.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/graph/matching_group.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/matching_visitor.hpp>

#include <cstddef>
#include <utility>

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
    return impl::with_column_map< impl::function_cost< CostFunction >,
        Visitor >(rows, columns, column_of_row,
        [&](const matching_group& left, const matching_group& right)
        {
            return impl::assign_by_cost(impl::serial_executor(),
                { { &left, &right } }, cost,
                matching_objective::most_pairs_cheapest, visitor);
        });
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
    return matching_detail::assign_by_cost(
        executor, groups, cost, goal, visitor);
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

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The shortest pairs between two sets of points. Point i of a set starts at
// coordinate i * dimensions.

#ifndef BOOST_GRAPH_OPTIMAL_POINT_ASSIGNMENT_HPP
#define BOOST_GRAPH_OPTIMAL_POINT_ASSIGNMENT_HPP

#include <boost/graph/detail/matching/bgl/point_assignment.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/graph/matching_group.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/graph/point_metrics.hpp>

#include <cstddef>

namespace boost
{
namespace graph
{

/// Finds the best pairs within the limits of the groups and of the goal, whose
/// objective must minimize a cost. The executor's threads share the metric.
/// Every form returns an optimal_assignment_result.
template < class Executor, class A, class B, class Metric = euclidean_metric,
    class Visitor = default_matching_visitor, if_executor< Executor > = 0 >
auto optimal_point_assignment(Executor&& executor, const A& a,
    const matching_group& rows, const B& b, const matching_group& columns,
    std::size_t dimensions, const matching_goal& goal, Metric metric = Metric(),
    Visitor visitor = Visitor())
{
    return matching_detail::assign_points(executor, a, b,
        { { &rows, &columns } }, dimensions, goal, metric, visitor);
}

template < class A, class B, class Metric = euclidean_metric,
    class Visitor = default_matching_visitor >
auto optimal_point_assignment(const A& a, const matching_group& rows,
    const B& b, const matching_group& columns, std::size_t dimensions,
    const matching_goal& goal, Metric metric = Metric(),
    Visitor visitor = Visitor())
{
    return graph::optimal_point_assignment(matching_detail::serial_executor(),
        a, rows, b, columns, dimensions, goal, metric, visitor);
}

/// Gives as many points of a as possible a point of b, at the lowest total
/// distance. One that has none gets std::size_t(-1).
template < class Executor, class A, class B, class ColumnMap,
    class Metric = euclidean_metric, class Visitor = default_matching_visitor,
    if_executor< Executor > = 0 >
auto optimal_point_assignment(Executor&& executor, const A& a, std::size_t rows,
    const B& b, std::size_t columns, std::size_t dimensions,
    ColumnMap column_of_row, Metric metric = Metric(),
    Visitor visitor = Visitor())
{
    using cost = matching_detail::metric_cost< Metric >;
    return matching_detail::with_column_map< cost, Visitor >(rows, columns,
        column_of_row,
        [&](const matching_group& left, const matching_group& right)
        {
            return matching_detail::assign_points(executor, a, b,
                { { &left, &right } }, dimensions,
                matching_objective::most_pairs_cheapest, metric, visitor);
        });
}

template < class A, class B, class ColumnMap, class Metric = euclidean_metric,
    class Visitor = default_matching_visitor, unless_executor< A > = 0 >
auto optimal_point_assignment(const A& a, std::size_t rows, const B& b,
    std::size_t columns, std::size_t dimensions, ColumnMap column_of_row,
    Metric metric = Metric(), Visitor visitor = Visitor())
{
    return graph::optimal_point_assignment(matching_detail::serial_executor(),
        a, rows, b, columns, dimensions, column_of_row, metric, visitor);
}

} // namespace graph

using graph::optimal_point_assignment;

} // namespace boost

#endif

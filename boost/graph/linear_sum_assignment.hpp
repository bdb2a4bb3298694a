// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The quickest assignment of a table in memory, for callers who need only the
// pairs.

#ifndef BOOST_GRAPH_LINEAR_SUM_ASSIGNMENT_HPP
#define BOOST_GRAPH_LINEAR_SUM_ASSIGNMENT_HPP

#include <boost/graph/cost_matrix.hpp>
#include <boost/graph/detail/matching/bgl/assignment_call.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <limits>
#include <stdexcept>

namespace boost
{
namespace graph
{

/// This is optimal_assignment() with duals in doubles, so the total is the best
/// but for their rounding. With `maximize` each cost is negated. A pair is made
/// only where it lowers the total of that cost less `cost_limit`. Returns the
/// number of pairs.
template < class T, class ColumnMap, class Visitor = default_matching_visitor >
std::size_t linear_sum_assignment(const cost_matrix< T >& cost,
    ColumnMap column_of_row, bool maximize = false,
    double cost_limit = std::numeric_limits< double >::infinity(),
    Visitor visitor = Visitor())
{
    namespace impl = matching_detail;
    if (!(cost_limit > -impl::infinite_cost()))
        BOOST_THROW_EXCEPTION(std::invalid_argument(
            "weighted matching: the cost limit is NaN or minus infinity"));
    impl::cost_rule rule;
    rule.sign = maximize ? -1 : 1;
    rule.cap = cost_limit;
    const impl::dense_table table(cost.rows(), cost.columns(), cost);
    const auto ruled = [&](std::size_t i, std::size_t j)
    { return rule(static_cast< double >(cost(i, j))); };
    return impl::with_columns< std::size_t >(table, column_of_row, visitor,
        [&](std::size_t& pairs, auto& context)
        {
            optimal_assignment_result< double > unused;
            auto columns = impl::find_columns(table, rule,
                impl::dense_accuracy::rounded, ruled, unused, context);
            for (const impl::vertex_id j : columns)
                pairs += j != impl::no_vertex;
            return columns;
        });
}

} // namespace graph

using graph::linear_sum_assignment;

} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The quickest assignment of a table in memory, for callers who need only the
// pairs.

#ifndef BOOST_GRAPH_LINEAR_SUM_ASSIGNMENT_HPP
#define BOOST_GRAPH_LINEAR_SUM_ASSIGNMENT_HPP

#include <boost/graph/cost_matrix.hpp>
#include <boost/graph/detail/matching/bgl/table_assignment.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Returns each row's column, or no_vertex. Small tables are solved in less time
// than a two_sided_call takes to set up, so this makes its one round itself.
inline buffer< vertex_id > find_columns(const dense_table& table,
    const cost_rule& rule, round_context& context, const pair_report& report)
{
    const bool turn = table.is_transposed;
    const vertex_id rows = turn ? table.columns : table.rows;
    if (table.rows == 0 || !context.start_round())
        return buffer< vertex_id >(rows, no_vertex);
    const auto cost = [&](std::size_t i, std::size_t j)
    { return rule(table.cell(turn ? j : i, turn ? i : j)); };
    const dense_assignment dense(
        table, rule, dense_accuracy::rounded, context.stop);
    buffer< vertex_id > columns = dense.columns();
    if (!dense.is_solved && !context.stop.stopped())
    {
        const matching_group left(rows),
            right(turn ? table.rows : table.columns);
        const auto found = transport_table(sides_of({ { &left, &right } }),
            reader_of< double >(cost), matching_objective::most_pairs_cheapest,
            context);
        std::fill(columns.begin(), columns.end(), no_vertex);
        for (const row_and_column& e : found.pairs)
            if (!context.stop.stopped() && cost(e.first, e.second) < rule.cap)
                columns[e.first] = e.second;
    }

    weight_sum< double > total;
    for (vertex_id i = 0; i < rows && context.rounds.is_watched(); ++i)
        if (columns[i] != no_vertex)
        {
            report(i, columns[i]);
            if (context.rounds.wants_weight())
                total.add(cost(i, columns[i]));
        }
    context.rounds.finish(
        !context.stop.stopped(), static_cast< double >(total.estimate()));
    return columns;
}

} // namespace matching_detail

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
    const impl::index_graph g { impl::checked_vertex_count(
        std::uint64_t(table.rows) + table.columns) };
    return impl::with_context< std::size_t,
        impl::pairing_checks< ColumnMap, Visitor >::value >(
        impl::serial_executor(), g, visitor, g,
        [&](const auto& all, auto& context)
        {
            using indices = std::decay_t< decltype(all) >;
            const indices rows { impl::vertex_id(cost.rows()) };
            impl::check_mate_range< indices, ColumnMap >(
                indices { all.size() - rows.size() });
            const auto columns = impl::find_columns(
                table, rule, context, impl::report_to(context, rows.size()));
            impl::write_mates< indices >(column_of_row, rows, columns);
            return columns.size()
                - std::size_t(std::count(
                    columns.begin(), columns.end(), impl::no_vertex));
        });
}

} // namespace graph

using graph::linear_sum_assignment;

} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The course of a call on a table of rows and columns. The dense solver comes
// first. Price and repair takes the tables that need more digits than that has,
// and names any cost that is not allowed.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_ASSIGNMENT_CALL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_ASSIGNMENT_CALL_HPP

#include <boost/graph/detail/matching/bgl/call_setup.hpp>
#include <boost/graph/detail/matching/bgl/index_graph.hpp>
#include <boost/graph/detail/matching/bgl/vertex_maps.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/round_report.hpp>
#include <boost/graph/detail/matching/core/weight_sum.hpp>
#include <boost/graph/detail/matching/tables/cost_table.hpp>
#include <boost/graph/detail/matching/tables/dense_assignment.hpp>
#include <boost/graph/detail/matching/tables/dense_table.hpp>
#include <boost/graph/detail/matching/tables/price_and_repair.hpp>
#include <boost/graph/detail/matching/tables/sides.hpp>
#include <boost/graph/matching_types.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Function >
using assignment_result
    = optimal_assignment_result< held_cost< function_cost< Function > > >;

inline pair_sides sides_of(const dense_table& table)
{
    return table.is_transposed ? pair_sides(table.columns, table.rows)
                               : pair_sides(table.rows, table.columns);
}

// The dense solver makes one round. This reports its end.
template < class Cost, class Function, class Context >
void report_columns(const pair_sides& sides, const buffer< vertex_id >& columns,
    Function& cost, double progress, Context& context)
{
    round_report< Cost, Context >(sides.size(), context)
        .finish_round(progress,
            [&]
            {
                matching< Cost > m(sides.size(), context.team);
                for (vertex_id i = 0; i < sides.rows(); ++i)
                    if (columns[i] != no_vertex)
                        m.set_pair(i,
                            { sides.first_column() + columns[i],
                                static_cast< Cost >(+cost(std::size_t(i),
                                    std::size_t(columns[i]))) });
                return m;
            });
}

// Returns each row's column, or no_vertex. cost(i, j) is what the rule makes of
// the table. Unless the accuracy is `rounded`, it also sets the duals of the
// result, its certificate, and whether it is rounded.
template < class Cost, class Function, class Context >
buffer< vertex_id > find_columns(const dense_table& table,
    const cost_rule& rule, dense_accuracy accuracy, Function& cost,
    optimal_assignment_result< Cost >& result, Context& context)
{
    const pair_sides sides = sides_of(table);
    buffer< vertex_id > columns(sides.rows(), no_vertex);
    if (table.rows != 0)
    {
        if (!context.start_round())
            return columns;
        const dense_assignment dense(table, rule, accuracy, context.stop);
        const bool is_last = dense.is_solved || context.stop.stopped();
        for (vertex_id i = 0; is_last && i < table.rows; ++i)
        {
            const vertex_id j = dense.column_of(i);
            if (j != no_vertex)
                columns[table.is_transposed ? j : i]
                    = table.is_transposed ? i : j;
        }
        if (context.rounds.is_watched())
            matching_detail::report_columns< Cost >(
                sides, columns, cost, dense.is_solved ? 1 : 0, context);
        if (accuracy != dense_accuracy::rounded)
        {
            result.row_duals.assign(
                dense.row_duals.begin(), dense.row_duals.end());
            result.column_duals.assign(
                dense.column_duals.begin(), dense.column_duals.end());
            if (table.is_transposed)
                std::swap(result.row_duals, result.column_duals);
            if (dense.is_solved)
                result.certificate = dense.certificate();
        }
        if (is_last)
            return columns;
    }
    else
    {
        result.row_duals.resize(sides.rows());
        result.column_duals.resize(sides.columns());
    }

    cost_table< Cost > costs(sides, cost);
    price_and_repair< cost_table< Cost >, Context > solver(costs, context);
    const matching< Cost > m = solver.run();
    result.is_rounded = solver.is_rounded();
    result.certificate
        = solver.take_certificate(matching_objective::most_pairs_cheapest);
    for (vertex_id i = 0; i < sides.rows(); ++i)
    {
        const auto paid = static_cast< double >(m.matched_weight[i]);
        if (!m.is_free(i) && (paid < rule.cap || rule.cap == infinite_cost()))
            columns[i] = m.mate[i] - sides.first_column();
        // Only a long double can be too large for the dense solver to see.
        if (paid == infinite_cost())
            result.row_duals = result.column_duals = {};
    }
    return columns;
}

// find(result, context) returns the columns. They are written last, so that an
// exception leaves the map as it was.
template < class Result, class Find, class ColumnMap, class Visitor >
Result with_columns(const dense_table& table, const ColumnMap& column_of_row,
    Visitor& visitor, const Find& find)
{
    const pair_sides sides = sides_of(table);
    const index_graph g { sides.size() };
    constexpr bool passed = pairing_checks< ColumnMap, Visitor >::value;
    return matching_detail::with_context< Result, passed >(serial_executor(), g,
        visitor, g,
        [&](const auto& all, auto& context)
        {
            using indices = std::decay_t< decltype(all) >;
            matching_detail::check_mate_range< indices, ColumnMap >(
                indices { sides.columns() });
            Result result {};
            const buffer< vertex_id > columns = find(result, context);
            matching_detail::write_mates< indices >(
                column_of_row, indices { sides.rows() }, columns);
            return result;
        });
}

// Those who are left over have the greatest dual of their side. It moves into
// the dual of the number of pairs, so that theirs are zero.
template < class Cost >
void zero_duals_of_free(optimal_assignment_result< Cost >& result)
{
    const auto level = [&](auto& duals, const std::vector< std::size_t >& busy)
    {
        const auto top = *std::max_element(duals.begin(), duals.end());
        std::decay_t< decltype(duals) > levelled(duals.size());
        for (const std::size_t k : busy)
            levelled[k] = duals[k] - top;
        duals = std::move(levelled);
        result.pair_dual += top;
    };
    level(result.row_duals, result.rows);
    level(result.column_duals, result.columns);
}

// The table holds the same costs as the function.
template < class Function, class ColumnMap, class Visitor >
assignment_result< Function > assign_by_cost(const dense_table& table,
    Function& cost, const ColumnMap& column_of_row, Visitor& visitor)
{
    using Cost = held_cost< function_cost< Function > >;
    return matching_detail::with_columns< assignment_result< Function > >(table,
        column_of_row, visitor,
        [&](auto& result, auto& context)
        {
            auto columns = matching_detail::find_columns(table, cost_rule(),
                !std::is_floating_point< Cost >::value ? dense_accuracy::whole
                    : std::is_same< Cost, double >::value
                    ? dense_accuracy::exact
                    : dense_accuracy::duals_only,
                cost, result, context);
            weight_sum< Cost > sum;
            result.rows.reserve(table.rows);
            result.columns.reserve(table.rows);
            for (std::size_t i = 0; i < columns.size(); ++i)
                if (columns[i] != no_vertex)
                {
                    result.rows.push_back(i);
                    result.columns.push_back(columns[i]);
                    sum.add(
                        static_cast< Cost >(+cost(i, std::size_t(columns[i]))));
                }
            result.weight = sum.total();
            result.pairs = result.rows.size();
            result.is_optimal = !context.stop.stopped();
            if (!result.is_optimal)
            {
                result.row_duals.clear();
                result.column_duals.clear();
                result.certificate = {};
            }
            if (result.pairs < table.rows && !result.row_duals.empty())
                matching_detail::zero_duals_of_free(result);
            return columns;
        });
}

template < class Function, class ColumnMap, class Visitor >
assignment_result< Function > assign_by_cost(std::true_type /*is_cost*/,
    const pair_sides& sides, Function& cost, const ColumnMap& column_of_row,
    Visitor& visitor)
{
    return matching_detail::assign_by_cost(
        dense_table(sides.rows(), sides.columns(), cost), cost, column_of_row,
        visitor);
}

template < class Function, class... Others >
failed_check assign_by_cost(
    std::false_type, const pair_sides&, Function&, const Others&...)
{
    static_assert(is_weight< function_cost< Function > >::value,
        "weighted matching: cost(i, j) must take two indices and return an "
        "integer or a floating-point number of up to 64 bits, or a long "
        "double");
    return {};
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the bids and the searches of the dense solver share. Each column has a
// dual v, and a matched row holds a column with its least reduced cost c - v.
// In a rectangle, the free columns have the greatest dual, which is zero.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_STATE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_STATE_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/tables/dense_frontier.hpp>
#include <boost/graph/detail/matching/tables/dense_shortlists.hpp>
#include <boost/graph/detail/matching/tables/dense_table.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

enum class dense_fault
{
    none,
    infeasible, // Some row has no path of finite costs to a free column.
    out_of_range // A cost is NaN or too low, or a dual is too large.
};

struct dense_state
{
    struct row_state
    {
        vertex_id column = no_vertex;
        bool is_tied = false; // Its last bid found several best columns, and
                              // none of them free.
        double cost = 0; // This is the cost of its pair.
        double offset = 0; // A search reaches a column from this row at the
                           // distance c - v + offset.
    };

    // No dual or distance may reach `greatest` in magnitude.
    dense_state(dense_rows& costs, double greatest, stop_poll& poll)
    : table(costs),
      rows(costs.rows()),
      columns(costs.columns()),
      range(greatest),
      stop(poll),
      duals(columns),
      open_duals(columns),
      row_of(columns, no_vertex),
      pairs(rows),
      frontier(columns),
      // With fewer columns, a scan of the whole row was measured to be as fast.
      lists(columns >= 400 ? rows : 0)
    {
    }

    bool is_over() const
    {
        return fault != dense_fault::none || stop.stopped();
    }
    bool is_free(vertex_id i) const { return pairs[i].column == no_vertex; }

    // Dummy rows, whose costs are all zero, may have been added to make a
    // square.
    bool is_dummy(vertex_id i) const { return i >= rows; }

    BOOST_FORCEINLINE const double* scan(vertex_id i)
    {
        count_work(columns);
        return is_dummy(i) ? zeros.data() : table.row(i);
    }

    void count_work(std::size_t cells)
    {
        work += static_cast< double >(cells);
        stop.poll(cells);
    }

    bool is_in_range(double x)
    {
        if (BOOST_LIKELY(std::fabs(x) < range))
            return true;
        fault = x == infinite_cost() ? dense_fault::infeasible
                                     : dense_fault::out_of_range;
        return false;
    }

    void match(vertex_id i, vertex_id j, double cost)
    {
        pairs[i].column = j;
        pairs[i].cost = cost;
        row_of[j] = i;
        frontier.mark_taken(j);
    }

    void unmatch_all()
    {
        std::fill(row_of.begin(), row_of.end(), no_vertex);
        std::fill(pairs.begin(), pairs.end(), row_state());
        frontier.mark_all_free();
    }

    // An amount below zero can only come from rounding.
    void lower_dual(vertex_id j, double amount)
    {
        open_duals[j] = duals[j] -= larger(amount, 0.0);
        is_in_range(duals[j]);
    }

    // It is null if the row has no list.
    const dense_shortlist* list_of(vertex_id i) const
    {
        return i < lists.size() && lists[i].size != 0 ? &lists[i] : nullptr;
    }

    // A list costs about one scan to fill, and ties make it useless. So beyond
    // one for each row, and one in 8 scans, lists must be earned by the scans
    // that others have saved, unless the row was dear to read anyway.
    void refill_list(vertex_id i, const double* row)
    {
        credit += 0.125;
        if (i >= lists.size()
            || (credit < -static_cast< double >(rows) && !table.is_dear()))
            return;
        credit -= 1.125;
        count_work(columns);
        lists[i].fill(row, duals.data(), columns);
    }

    // Reading a list was measured to take as long as scanning 200 cells, and
    // 8 more for each entry.
    void count_saved_scan(std::size_t size)
    {
        credit += 1;
        count_work(200 + 8 * size);
    }

    dense_rows& table;
    const vertex_id rows, columns;
    const double range;
    stop_poll& stop;
    std::vector< double > duals;
    std::vector< double > open_duals; // A column that a search has reached has
                                      // minus infinity here.
    vertex_list row_of;
    std::vector< row_state > pairs;
    dense_frontier frontier;
    buffer< dense_shortlist > lists;
    std::vector< double > zeros;
    double credit = 0; // It counts scans.
    double work = 0; // It counts cells.
    dense_fault fault = dense_fault::none;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The assignment of every row of a dense table, by shortest augmenting paths.
// The rows that the opening bids leave free are searched from in turn. If the
// work done shows that the rest would take long, epsilon-scaling finds better
// duals, and the searches begin again from those.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_SEARCH_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_SEARCH_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/tables/dense_bids.hpp>
#include <boost/graph/detail/matching/tables/dense_state.hpp>
#include <boost/graph/detail/matching/tables/dense_ties.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The duals are those of the columns.
struct dense_solution
{
    double row_dual(vertex_id i) const
    {
        return pairs[i].cost - duals[pairs[i].column];
    }

    // This is the greatest magnitude among the duals and the costs paid.
    double magnitude() const
    {
        double most = 0;
        for (const auto& pair : pairs)
            most = larger(most,
                larger(std::fabs(pair.cost), std::fabs(duals[pair.column])));
        return most;
    }

    std::vector< dense_state::row_state > pairs;
    std::vector< double > duals;
    dense_fault fault;
};

class dense_search
{
public:
    explicit dense_search(dense_state& state) : m_state(state) { }

    // If the costs are whole numbers and `keeps_duals_whole`, nothing is ever
    // rounded. With a first step above 0 it begins with epsilon-scaling, and
    // does not check the costs.
    void run(bool keeps_duals_whole, double first_step)
    {
        dense_state& s = m_state;
        dense_bids bids(s);
        // Stopping at a hundred times this step was measured to be no faster.
        double last_step = first_step / 100 / s.rows;
        if (first_step == 0)
        {
            bids.open();
            dense_ties(s).match_tied_rows();
            if (search_from_free_rows(true))
                return;
            first_step = m_first_step;
            last_step = m_reach / s.rows;
        }
        bids.run_epsilon_scaling(first_step, last_step, keeps_duals_whole);
        search_from_free_rows(false);
        drop_dummy_rows();
    }

private:
    // After it scanned the row, the search found this column the nearest.
    struct step
    {
        vertex_id row, column;
        double distance;
    };

    // Returns false if it gave way to epsilon-scaling.
    bool search_from_free_rows(bool may_give_way)
    {
        dense_state& s = m_state;
        vertex_list roots;
        for (vertex_id i = s.rows; i-- > 0;)
            if (s.is_free(i))
                roots.push_back(i);
        // Epsilon-scaling was measured to scan each row some 30 times, and each
        // dummy row 60 times.
        const double pass = static_cast< double >(s.rows) * s.columns;
        const double scaling
            = 30 * pass + 60.0 * (s.columns - s.rows) * s.columns;
        double done = 0, recent = 0;
        while (!roots.empty() && !s.is_over())
        {
            // In a sorted table, neighbouring roots would walk the same long
            // chain of tight cells one after another.
            const std::size_t k = static_cast< std::size_t >(
                multiply(mix(roots.size()), roots.size()).high);
            const vertex_id i = std::exchange(roots[k], roots.back());
            roots.pop_back();
            const double before = s.work;
            const double rising = search(i);
            // Epsilon-scaling is less help with steps that tie. Counting them
            // at a quarter was measured to suit tables with and without ties.
            const double work = (s.work - before) * larger(rising, 0.25);
            done += work;
            recent += (work - recent) / 8;
            const auto left = static_cast< double >(roots.size());
            // The forecast is too low while the searches grow longer, so the
            // work that is done counts too.
            if (may_give_way && done > pass
                && recent * left > larger(scaling - done, scaling / 4)
                && m_reach > 0)
            {
                // Each search that is left may lower a dual by about m_reach. A
                // first step of an eighth of that sum avoids a price war.
                m_first_step
                    = smaller(m_reach * larger(1.0, left / 8), s.range);
                return false;
            }
        }
        return true;
    }

    void drop_dummy_rows()
    {
        dense_state& s = m_state;
        s.pairs.resize(s.rows);
        if (s.rows == s.columns)
            return;
        const double greatest
            = *std::max_element(s.duals.begin(), s.duals.end());
        for (vertex_id j = 0; j < s.columns; ++j)
        {
            if (s.is_dummy(s.row_of[j]))
                s.row_of[j] = no_vertex;
            s.duals[j] = s.row_of[j] == no_vertex ? 0 : s.duals[j] - greatest;
        }
        s.lists.clear();
    }

    // Returns the share of the steps at which the distance rose by more than
    // rounding.
    double search(vertex_id root)
    {
        m_steps.resize(m_state.pairs.size() + 1);
        const std::size_t steps = with_vectors(
            [&](auto width) {
                return this->find_path< pack< double, decltype(width) > >(root);
            });
        return steps == 0 ? 0 : flip_path(steps);
    }

    // This is Dijkstra's search. A row with a shortlist is read in two parts:
    // the list when its column is reached, and the rest when the distance comes
    // to the list's bound. Meanwhile the column's place in the frontier stands
    // for that rest. Returns the number of steps, or 0 if there is no path.
    template < class Doubles >
    BOOST_FORCEINLINE std::size_t find_path(vertex_id root)
    {
        dense_state& s = m_state;
        double* const open = s.open_duals.data();
        s.frontier.relax_row< Doubles, true >(s.scan(root), open, 0);
        s.pairs[root].offset = 0;
        bool has_scanned_dummy = false;
        std::size_t steps = 0;
        for (vertex_id scanned = root;;)
        {
            const double distance = s.frontier.least< Doubles >();
            if (!s.is_in_range(distance) || s.stop.stopped())
                return 0;
            const vertex_id j = s.frontier.nearest< Doubles >(distance);
            const vertex_id i = s.row_of[j];
            s.frontier.set(j, infinite_cost());
            if (open[j] == -infinite_cost())
                s.credit -= 1;
            else
            {
                m_steps[steps++] = { scanned, j, distance };
                if (i == no_vertex)
                    return steps;
                scanned = i;
                s.pairs[i].offset
                    = distance - rounded(s.pairs[i].cost - open[j]);
                open[j] = -infinite_cost();
                // The dummy rows are all alike, so only the first needs a scan.
                if (s.is_dummy(i) ? std::exchange(has_scanned_dummy, true)
                                  : scan_shortlist(i, distance))
                {
                    s.frontier.refresh< Doubles >(j);
                    s.count_saved_scan(s.is_dummy(i) ? 0 : s.lists[i].size);
                    continue;
                }
            }
            const double* const row = s.scan(i);
            s.frontier.relax_row< Doubles, false >(
                row, open, s.pairs[i].offset);
            s.refill_list(i, row);
        }
    }

    // Returns false, and does nothing, if the rest of the row is needed at
    // once.
    BOOST_FORCEINLINE bool scan_shortlist(vertex_id i, double distance)
    {
        dense_state& s = m_state;
        const dense_shortlist* const list = s.list_of(i);
        const double offset = s.pairs[i].offset;
        if (list == nullptr || !(rounded(list->bound + offset) > distance))
            return false;
        s.frontier.set(s.pairs[i].column, list->bound + offset);
        for (vertex_id k = 0; k < list->size; ++k)
        {
            const vertex_id j = list->columns[k];
            s.frontier.lower(
                j, rounded(rounded(list->costs[k] - s.open_duals[j]) + offset));
        }
        return true;
    }

    // No predecessors are stored. The sum that gave a column its distance is
    // done again for each earlier row until one agrees, which reads one cell
    // for each step.
    double flip_path(std::size_t steps)
    {
        dense_state& s = m_state;
        const step* wanted = &m_steps[steps - 1];
        const double length = wanted->distance;
        for (std::size_t k = steps; k-- > 0;)
        {
            const vertex_id i = m_steps[k].row, j = wanted->column;
            const double cost = s.is_dummy(i) ? 0 : s.table.cell(i, j);
            if (k == 0
                || rounded(rounded(cost - s.duals[j]) + s.pairs[i].offset)
                    == wanted->distance)
            {
                s.match(i, j, cost);
                wanted = &m_steps[k == 0 ? 0 : k - 1];
            }
        }
        m_reach = larger(m_reach, length - m_steps[0].distance);
        const double noise = 1e-12 * larger(m_reach, std::fabs(length));
        std::size_t rises = 0;
        for (std::size_t k = 0; k + 1 < steps; ++k)
        {
            s.lower_dual(
                m_steps[k].column, rounded(length - m_steps[k].distance));
            rises += m_steps[k + 1].distance > m_steps[k].distance + noise;
        }
        return static_cast< double >(rises) / static_cast< double >(steps);
    }

    dense_state& m_state;
    buffer< step > m_steps;
    double m_first_step = 0;
    double m_reach = 0; // No search has lowered a dual by more.
};

// Whole numbers below this leave three bits for the sums of a search.
constexpr double whole_range() { return 1125899906842624.0; }

// All rows are matched, unless there is a fault or a stop. If the costs are
// whole and are said to be, nothing is rounded, or else the fault tells so.
inline dense_solution search_table(
    dense_rows& table, bool is_whole, stop_poll& stop, double first_step = 0)
{
    // No sum of up to 2^33 numbers below 10^298 overflows.
    dense_state state(table, is_whole ? whole_range() : 1e298, stop);
    dense_search(state).run(is_whole, first_step);
    for (vertex_id i = 0; i < state.rows && !state.is_over(); ++i)
        state.is_in_range(state.pairs[i].cost);
    return { std::move(state.pairs), std::move(state.duals), state.fault };
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

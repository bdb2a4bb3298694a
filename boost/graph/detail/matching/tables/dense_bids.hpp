// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cheap ways in which the dense solver matches most rows, or finds good
// duals, before it searches: the reductions of Jonker and Volgenant (1987), and
// Bertsekas' auction (1988).

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_BIDS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_BIDS_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/tables/dense_state.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

class dense_bids
{
public:
    explicit dense_bids(dense_state& state) : m_state(state) { }

    // Reads every cost, and matches the rows that need no search.
    void open()
    {
        dense_state& s = m_state;
        const bool reduces = s.rows == s.columns && !has_background();
        if (reduces)
            reduce_columns();
        for (vertex_id i = 0; i < s.rows && !s.is_over(); ++i)
        {
            if (!reduces)
                check_row(s.table.row(i));
            // A chain of displaced rows was measured to gain nothing beyond
            // 4 scans, or 64 bids from shortlists.
            vertex_id bidder = s.is_free(i) ? i : no_vertex;
            m_scans = 0;
            for (int k = 0;
                 k < 64 && m_scans < 4 && bidder != no_vertex && !s.is_over();
                 ++k)
                bidder = bid(bidder, 0);
        }
    }

    // Runs epsilon-scaling, and keeps only its duals, so that no result depends
    // on their accuracy. Only dummy rows are matched afterwards.
    void run_epsilon_scaling(
        double first_step, double last_step, bool keeps_duals_whole)
    {
        dense_state& s = m_state;
        s.pairs.resize(s.columns);
        s.zeros.resize(s.columns);
        // A power of two adds no digits to the duals.
        double step = std::ldexp(1.0, std::ilogb(first_step));
        for (int phase = 0; phase < 24 && !s.is_over(); ++phase)
        {
            start_phase();
            vertex_list bidders;
            for (vertex_id i = 0; i < s.rows; ++i)
                bidders.push_back(i);
            // A phase takes about 3 bids a row, and 12 show that the step is
            // too small. The last fiftieth of the bidders would take the
            // longest, and are left out. Bids mostly read lists and searches
            // read rows, so where rows are dear ten times fewer are left.
            const std::size_t most = 12 * std::size_t(s.columns);
            const std::size_t left = s.rows / (s.table.is_dear() ? 500 : 50);
            std::size_t bids = 0;
            m_real_bids = m_clear_bids = 0;
            for (; bidders.size() > left && bids < most && !s.is_over();
                 close_gaps(bidders))
                for (vertex_id& i : bidders)
                {
                    i = s.is_over() ? no_vertex : bid(i, step);
                    ++bids;
                }
            // The step no longer hides the best column of a row once a quarter
            // of the bids exceed it. With ties that may never be.
            if (bids < most
                && (m_clear_bids > m_real_bids / 4 || step < last_step))
                break;
            step *= bids < most ? 0.25 : 8;
        }
        if (keeps_duals_whole)
            for (double& v : s.duals)
                v = std::floor(v);
        start_phase();
    }

private:
    // Frees all rows. The dummy rows take the columns with the greatest duals,
    // which are levelled.
    void start_phase()
    {
        dense_state& s = m_state;
        s.unmatch_all();
        if (s.rows != s.columns)
        {
            const auto last = s.open_duals.begin() + (s.columns - s.rows - 1);
            s.open_duals = s.duals;
            std::nth_element(s.open_duals.begin(), last, s.open_duals.end(),
                std::greater<>());
            for (vertex_id j = 0, dummy = s.rows; j < s.columns; ++j)
                if (s.duals[j] >= *last)
                {
                    s.duals[j] = *last;
                    if (dummy < s.columns)
                        s.match(dummy++, j, 0);
                }
        }
        s.open_duals = s.duals;
    }

    // In a tracker's table most cells have the greatest cost, and some rows
    // must pay it. While the free columns have equal duals, a search ends as
    // soon as it comes to that cost. Reducing the columns would make it scan
    // every row that has paid. A sample of 32 cells tells, where that is a
    // small part.
    bool has_background()
    {
        dense_state& s = m_state;
        if (s.columns < 16)
            return false;
        double sample[32];
        double least = infinite_cost(), greatest = -infinite_cost();
        std::uint64_t key = 0;
        for (double& c : sample)
        {
            const std::uint64_t bits = keyed_random(0, key++);
            c = s.table.cell(vertex_id((bits >> 32) * s.rows >> 32),
                vertex_id((bits & 0xffffffff) * s.columns >> 32));
            least = smaller(c, least);
            greatest = larger(c, greatest);
        }
        // The tail of a kernel such as exp(-d^2) is a background too.
        const double level = rounded(greatest - (greatest - least) / 1024);
        return std::count_if(std::begin(sample), std::end(sample),
                   [=](double c) { return c >= level; })
            > 16;
    }

    void check_row(const double* row)
    {
        const std::size_t n = m_state.columns;
        const double range = m_state.range;
        const unsigned bad = with_vectors(n,
            [=](auto width)
            {
                using doubles = pack< double, decltype(width) >;
                const doubles floor(-range);
                auto is_good = floor == floor;
                for_each_pack< doubles >(0, n,
                    [&](std::size_t j) BOOST_GRAPH_MATCHING_INLINE
                    { is_good = is_good & (floor < doubles::load(row + j)); });
                return (~is_good).bits();
            });
        if (bad != 0)
            m_state.fault = dense_fault::out_of_range;
    }

    // Every column of a square will be matched, so its dual can start at its
    // least cost, and the first row with that cost can take it.
    void reduce_columns()
    {
        dense_state& s = m_state;
        double *const least = s.duals.data(),
                      *const best_row = s.open_duals.data();
        const std::size_t n = s.columns;
        std::fill_n(least, n, infinite_cost());
        const unsigned bad = with_vectors(n,
            [&s, least, best_row, n](auto width)
            {
                using doubles = pack< double, decltype(width) >;
                const doubles floor(-s.range);
                auto is_good = floor == floor;
                for (vertex_id i = 0; i < n && !s.stop.poll(n); ++i)
                {
                    const double* const row = s.table.row(i);
                    const doubles here(i);
                    for_each_pack< doubles >(0, n,
                        [&](std::size_t j) BOOST_GRAPH_MATCHING_INLINE
                        {
                            const doubles cost = doubles::load(row + j),
                                          known = doubles::load(least + j);
                            is_good = is_good & (floor < cost);
                            choose(
                                cost < known, here, doubles::load(best_row + j))
                                .store(best_row + j);
                            smaller(cost, known).store(least + j);
                        });
                }
                return (~is_good).bits();
            });
        if (bad != 0)
            s.fault = dense_fault::out_of_range;
        for (vertex_id j = 0; j < n && !s.is_over() && s.is_in_range(least[j]);
             ++j)
        {
            const auto i = static_cast< vertex_id >(best_row[j]);
            if (s.is_free(i))
                s.match(i, j, least[j]);
            s.open_duals[j] = least[j];
            m_paid = larger(m_paid, std::fabs(least[j]));
        }
    }

    // These are a row's best column, its cost, and the two least reduced costs.
    struct choice
    {
        vertex_id column = 0;
        double cost = 0, first = infinite_cost(), second = infinite_cost();
    };

    choice choose_from(const dense_shortlist& list) const
    {
        choice best;
        vertex_id position = 0;
        for (vertex_id k = 0; k < list.size; ++k)
        {
            const double x
                = rounded(list.costs[k] - m_state.duals[list.columns[k]]);
            position = choose(x < best.first, k, position);
            best.second = smaller(best.second, larger(best.first, x));
            best.first = smaller(best.first, x);
        }
        return { list.columns[position], list.costs[position], best.first,
            smaller(best.second, list.bound) };
    }

    choice choose_from(const double* row)
    {
        return with_vectors(
            [&s = m_state, row](auto width)
            {
                using doubles = pack< double, decltype(width) >;
                s.frontier.relax_row< doubles, true >(row, s.duals.data(), 0);
                const double first = s.frontier.least< doubles >();
                if (!s.is_in_range(first))
                    return choice();
                const vertex_id j = s.frontier.nearest< doubles >(first);
                s.frontier.set(j, infinite_cost());
                s.frontier.refresh< doubles >(j);
                return choice { j, row[j], first,
                    s.frontier.least< doubles >() };
            });
    }

    // The free row takes its best column, whose dual falls until the second
    // best is better by `step`. Returns the row that this displaces, if any.
    vertex_id bid(vertex_id i, double step)
    {
        dense_state& s = m_state;
        choice best;
        if (const dense_shortlist* const list = s.list_of(i))
            best = choose_from(*list);
        if (best.first < best.second)
            s.count_saved_scan(s.lists[i].size);
        else
        {
            const double* const row = s.scan(i);
            ++m_scans;
            best = choose_from(row);
            if (s.is_over())
                return no_vertex;
            if (step != 0 || s.table.is_dear()
                || (s.row_of[best.column] != no_vertex
                    && best.first < best.second))
                s.refill_list(i, row);
        }

        // The second best may be a huge cost that nobody will pay, which must
        // not get into the duals.
        m_paid = larger(m_paid, std::fabs(best.cost));
        const double gain
            = smaller(rounded(best.second - best.first), 4 * (m_paid + step));
        const vertex_id loser = s.row_of[best.column];
        if (loser != no_vertex)
        {
            s.pairs[i].is_tied = gain + step == 0;
            if (s.pairs[i].is_tied)
                return no_vertex;
            s.pairs[loser].column = no_vertex;
        }
        m_real_bids += !s.is_dummy(i);
        m_clear_bids += !s.is_dummy(i) && gain > step;
        s.lower_dual(best.column, rounded(gain + step));
        s.match(i, best.column, best.cost);
        return loser;
    }

    dense_state& m_state;
    double m_paid
        = 0; // This is the greatest magnitude of a cost that was chosen.
    std::size_t m_scans = 0, m_real_bids = 0, m_clear_bids = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

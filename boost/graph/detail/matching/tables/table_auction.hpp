// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Where all want the same few partners, near neighbours are no guide, and
// pricing takes dozens of rounds. Bertsekas' auction on the whole table, with a
// step that shrinks, then finds duals close to the optimal ones. They only
// choose the candidates and the start, so no result depends on their accuracy.
//
// Rows bid for columns. A rectangle is filled up to a square with equal costs,
// and with one side each vertex is both a row and a column.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_TABLE_AUCTION_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_TABLE_AUCTION_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/tables/sides.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Real >
class table_auction
{
public:
    // read_row(row, out) gives a cost for each column. All count as at most
    // `ceiling`, so that everyone finds a partner.
    table_auction(const pair_sides& sides, Real ceiling,
        std::function< void(vertex_id, Real*) > read_row)
    : m_sides(sides),
      m_size(larger(sides.rows(), sides.columns())),
      m_ceiling(ceiling),
      m_read_row(std::move(read_row)),
      m_costs(m_size + block, ceiling),
      m_prices(m_size + block, std::numeric_limits< Real >::infinity()),
      m_least(m_size),
      m_owners(m_size)
    {
        std::fill_n(m_prices.begin(), m_size, Real(0));
    }

    // Ends when a quarter of the bids outweigh the step, which then no longer
    // hides the best few columns of a row. That usually takes ten phases of
    // about five bids a row, and the limits are for ties and for rounding.
    void run(Real step, stop_poll& stop)
    {
        std::size_t budget = 400 * std::size_t(m_size);
        for (int phase = 0; phase < 32; ++phase, step /= 4)
        {
            // Prices restart from zero, or the early steps would leave no
            // digits for the later ones.
            const Real least
                = *std::min_element(m_prices.begin(), m_prices.end());
            for (Real& price : m_prices)
                price -= least;
            std::fill(m_owners.begin(), m_owners.end(), no_vertex);
            vertex_list bidders(m_size);
            std::iota(bidders.begin(), bidders.end(), vertex_id(0));
            std::size_t bids = 0, clear_bids = 0;
            for (; !bidders.empty(); close_gaps(bidders))
                for (vertex_id& u : bidders)
                {
                    if (stop.poll(m_size) || --budget == 0)
                        return;
                    const choice best = choose_column(u);
                    m_least[u] = best.second;
                    m_prices[best.column] += best.second - best.first + step;
                    if (u < m_sides.rows() && best.column < m_sides.columns())
                    {
                        ++bids;
                        clear_bids += best.second - best.first > step;
                    }
                    std::swap(u, m_owners[best.column]);
                }
            if (clear_bids > bids / 4)
                return;
        }
    }

    // In one group, a vertex gets the mean of its duals as a row and a column.
    std::vector< Real > negated_duals() const
    {
        std::vector< Real > all(m_sides.size());
        const Real share = m_sides.is_bipartite() ? 1 : Real(0.5);
        for (vertex_id i = 0; i < m_sides.rows(); ++i)
            all[i] += share * m_least[i];
        for (vertex_id j = 0; j < m_sides.columns(); ++j)
            all[m_sides.first_column() + j] -= share * m_prices[j];
        return all;
    }

private:
    enum : std::size_t
    {
        block = 16
    };

    // These are a row's two least values of cost plus price.
    struct choice
    {
        Real first, second;
        vertex_id column;
    };

    choice choose_column(vertex_id u)
    {
        if (u < m_sides.rows())
            m_read_row(u, m_costs.data());
        else
            std::fill(m_costs.begin(), m_costs.end(), m_ceiling);

        // The best two lie in the two blocks with the least minima.
        const Real none = std::numeric_limits< Real >::infinity();
        const Real ceiling = m_ceiling;
        const Real *const costs = m_costs.data(),
                          *const prices = m_prices.data();
        const auto total = [=](std::size_t j)
        { return smaller(costs[j], ceiling) + prices[j]; };
        const auto add = [](choice& c, Real x, std::size_t j)
        {
            c.column = choose(x < c.first, vertex_id(j), c.column);
            c.second = smaller(c.second, larger(c.first, x));
            c.first = smaller(c.first, x);
        };
        choice best { none, none, 0 };
        for (std::size_t j = 0; j < m_size; j += block)
        {
            Real least[block / 4];
            for (std::size_t i = 0; i < block / 4; ++i)
                least[i] = smaller(smaller(total(j + i), total(j + i + 4)),
                    smaller(total(j + i + 8), total(j + i + 12)));
            add(best,
                smaller(
                    smaller(least[0], least[2]), smaller(least[1], least[3])),
                j);
        }
        best.first = none;
        for (std::size_t j = best.column, end = j + block; j < end; ++j)
            add(best, total(j), j);
        return best;
    }

    pair_sides m_sides;
    vertex_id m_size;
    Real m_ceiling;
    std::function< void(vertex_id, Real*) > m_read_row;
    std::vector< Real > m_costs, m_prices; // They are padded to whole blocks.
    std::vector< Real > m_least; // It is each row's value at its last bid.
    vertex_list m_owners;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

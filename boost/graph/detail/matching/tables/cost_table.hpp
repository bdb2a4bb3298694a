// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A function gives the costs of a complete graph, and each pass reads them all.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_COST_TABLE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_COST_TABLE_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/scale/choose_scale.hpp>
#include <boost/graph/detail/matching/scale/magnitude_tiers.hpp>
#include <boost/graph/detail/matching/tables/pricing.hpp>
#include <boost/graph/detail/matching/tables/shortlists.hpp>
#include <boost/graph/detail/matching/tables/sides.hpp>
#include <boost/graph/detail/matching/tables/table_auction.hpp>
#include <boost/graph/exception.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <string>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Cost >
class cost_table
{
    using real = real_t< Cost >;

public:
    using cost_type = Cost;
    static constexpr bool has_tree = false;

    // function(i, j) counts both rows and columns from zero. Its type is erased
    // for a run of calls at a time, which costs no speed.
    template < class Function >
    cost_table(const pair_sides& sides, Function& function,
        const cost_bound& caliper = {})
    : m_sides(sides),
      m_caliper(caliper),
      m_read(
          [&function](std::size_t i, std::size_t j, std::size_t n,
              direction way, Cost* out)
          {
              const auto at = [&](std::size_t row, std::size_t column)
              { return static_cast< Cost >(+function(row, column)); };
              if (way == direction::down)
                  for (std::size_t k = 0; k < n; ++k)
                      out[k] = at(i + k, j);
              else
                  for (std::size_t k = 0; k < n; ++k)
                      out[k] = at(i, j + k);
          })
    {
    }

    const pair_sides& sides() const { return m_sides; }
    vertex_id name(vertex_id u) const { return u; }

    Cost cost(vertex_id u, vertex_id v) const
    {
        Cost c = 0;
        read(smaller(u, v), larger(u, v) - m_sides.first_column(), 1,
            direction::across, &c);
        return c;
    }

    bool allows(vertex_id u, vertex_id v) const { return admits(cost(u, v)); }

    // Lets the choice of scale read all costs.
    void show_to(scale_request< Cost >& request, stop_poll& stop) const
    {
        request.for_each_run = [&](const run_visitor< Cost >& visit)
        {
            for_each_run(stop,
                [&](vertex_id, vertex_id, const Cost* costs, vertex_id n)
                { visit(costs, n); });
            return !stop.stopped();
        };
    }

    // While there are tiers, each cost is replaced by its stand-in.
    void close_gaps(const magnitude_tiers* tiers) { m_tiers = tiers; }

    // Throws bad_graph for NaN and for minus infinity.
    weight_range< Cost > find_nearest(
        nearest_lists< real >& lists, stop_poll& stop) const
    {
        weight_range< Cost > all;
        const real* const limits = lists.limits();
        for_each_run(stop,
            [&](vertex_id u, vertex_id first, const Cost* costs, vertex_id n)
            {
                const weight_range< Cost > known = all;
                const real limit = limits[u];
                for_each_hit(
                    n,
                    [&](vertex_id i)
                    {
                        return !(costs[i] <= known.greatest)
                            | (to_real(costs[i])
                                <= larger(limit, limits[first + i]));
                    },
                    [&](vertex_id i)
                    {
                        if (!is_allowed(u, first + i, costs[i]))
                            return;
                        all.add(costs[i]);
                        lists.offer_to_both(u, first + i, to_real(costs[i]));
                    });
            });
        return all;
    }

    template < class Dual >
    void find_uncovered(pricing< Cost, Dual >& prices, stop_poll& stop) const
    {
        const real* const limits = prices.lists.limits();
        const real* const negated_duals = prices.negated_duals();
        for_each_run(stop,
            [&](vertex_id u, vertex_id first, const Cost* costs, vertex_id n)
            {
                const real own = negated_duals[u];
                const real* const others = negated_duals + first;
                for (vertex_id i = 0; i < n; ++i)
                {
                    const real slack = to_real(costs[i]) - (own + others[i]);
                    if (BOOST_UNLIKELY(slack < 0)
                        && slack <= larger(limits[u], limits[first + i]))
                        prices.check(u, first + i, costs[i]);
                }
            });
    }

    // Returns estimates of the negated duals, and lists the nearest by reduced
    // cost, or returns none if that does not pay. The costs differ by about
    // `spread`, and none counts as above `ceiling`.
    std::vector< real > find_nearest_by_auction(nearest_lists< real >& lists,
        real spread, real ceiling, stop_poll& stop) const
    {
        // The auction reads its square some fifty times. Pricing in its place
        // would read the table nearly once for each vertex of the smaller side.
        const std::size_t few = smaller(m_sides.rows(), m_sides.columns());
        if (larger(m_sides.rows(), m_sides.columns())
            > larger(2 * few, few / 50 * few))
            return {};
        std::vector< Cost > row(m_sides.columns());
        table_auction< real > auction(m_sides, ceiling,
            [&](vertex_id u, real* out) { read_row(u, row, out); });
        auction.run(spread / 8, stop);
        std::vector< real > estimates = auction.negated_duals();
        if (!std::all_of(estimates.begin(), estimates.end(),
                [](real r) { return std::isfinite(r); }))
            return {};
        const real* const limits = lists.limits();
        for_each_run(stop,
            [&](vertex_id u, vertex_id first, const Cost* costs, vertex_id n)
            {
                for (vertex_id i = 0, v = first; i < n; ++i, ++v)
                {
                    const real slack
                        = to_real(costs[i]) - estimates[u] - estimates[v];
                    if (slack <= larger(limits[u], limits[v])
                        && std::isfinite(slack))
                        lists.offer_to_both(u, v, slack);
                }
            });
        return estimates;
    }

private:
    // A run of this length spreads the cost of a call, and fits the stack.
    enum : vertex_id
    {
        longest_run = 128
    };

    // Calls visit(i) for each i below n that is a hit, with no branch to
    // mispredict.
    template < class IsHit, class Visit >
    static void for_each_hit(
        vertex_id n, const IsHit& is_hit, const Visit& visit)
    {
        vertex_id hits[longest_run];
        vertex_id count = 0;
        for (vertex_id i = 0; i < n; ++i)
        {
            hits[count] = i;
            count += static_cast< vertex_id >(is_hit(i));
        }
        for (vertex_id k = 0; k < count; ++k)
            visit(hits[k]);
    }

    enum class direction
    {
        across,
        down
    };

    void read(std::size_t i, std::size_t j, std::size_t n, direction way,
        Cost* out) const
    {
        m_read(i, j, n, way, out);
        for (std::size_t k = 0; m_tiers && k < n; ++k)
            out[k] = m_caliper.admits(out[k])
                ? static_cast< Cost >(closed_weight(*m_tiers, to_real(out[k])))
                : std::numeric_limits< Cost >::infinity();
    }

    // Under tiers, read() has applied the caliper already.
    bool admits(Cost c) const
    {
        return !is_forbidden(c) && (m_tiers || m_caliper.admits(c));
    }

    void read_row(vertex_id u, std::vector< Cost >& scratch, real* out) const
    {
        Cost* const row = std::is_same< Cost, real >::value
            ? static_cast< Cost* >(static_cast< void* >(out))
            : scratch.data();
        const vertex_id first
            = m_sides.first_partner(u) - m_sides.first_column();
        read(u, first, scratch.size() - first, direction::across, row + first);
        if (first != 0)
            read(0, u, u, direction::down, row);
        if (row == scratch.data() || m_caliper)
            std::transform(row, row + scratch.size(), out,
                [this](Cost c) {
                    return admits(c) ? to_real(c)
                                     : std::numeric_limits< real >::infinity();
                });
        if (first != 0)
            out[u] = std::numeric_limits< real >::infinity();
    }

    bool is_allowed(vertex_id u, vertex_id v, Cost c) const
    {
        if (std::isfinite(to_real(c)) || is_forbidden(c))
            return admits(c);
        BOOST_THROW_EXCEPTION(
            bad_graph("weighted matching: cost(" + std::to_string(u) + ", "
                + std::to_string(v - m_sides.first_column()) + ") is "
                + (std::isnan(to_real(c)) ? "NaN" : "minus infinity")));
    }

    // visit(u, first, costs, n) gets the costs from u to n vertices in a row.
    template < class Visit >
    void for_each_run(stop_poll& stop, const Visit& visit) const
    {
        Cost costs[longest_run];
        for (vertex_id u = 0; u < m_sides.rows(); ++u)
            for (vertex_id v = m_sides.first_partner(u); v < m_sides.size();)
            {
                const vertex_id n
                    = smaller< vertex_id >(longest_run, m_sides.size() - v);
                read(
                    u, v - m_sides.first_column(), n, direction::across, costs);
                visit(u, v, costs, n);
                if (stop.poll(n))
                    return;
                v += n;
            }
    }

    pair_sides m_sides;
    cost_bound m_caliper;
    std::function< void(
        std::size_t, std::size_t, std::size_t, direction, Cost*) >
        m_read;
    const magnitude_tiers* m_tiers = nullptr;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

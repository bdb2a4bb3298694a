// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A function gives the costs of a complete graph, and each pass reads them all.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_COST_TABLE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_COST_TABLE_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/scale/choose_scale.hpp>
#include <boost/graph/detail/matching/scale/magnitude_tiers.hpp>
#include <boost/graph/detail/matching/tables/dense_search.hpp>
#include <boost/graph/detail/matching/tables/dense_table.hpp>
#include <boost/graph/detail/matching/tables/group_costs.hpp>
#include <boost/graph/detail/matching/tables/pricing.hpp>
#include <boost/graph/detail/matching/tables/shortlists.hpp>
#include <boost/graph/matching_goal.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Cost >
class cost_table final : public group_costs< Cost >
{
    using real = real_t< Cost >;

public:
    using group_costs< Cost >::size;

    // function(i, j) is called with i < j. Its type is erased for a run of
    // calls at a time, which costs no speed.
    template < class Function >
    cost_table(vertex_id count, Function& function, const cost_bound& caliper)
    : group_costs< Cost >(count),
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

    Cost cost(vertex_id u, vertex_id v) const override
    {
        Cost c = 0;
        read(smaller(u, v), larger(u, v), 1, direction::across, &c);
        return c;
    }

    bool allows(vertex_id u, vertex_id v) const override
    {
        return admits(cost(u, v));
    }

    void show_to(scale_request< Cost >& request, stop_poll& stop) const override
    {
        request.for_each_run = [&](const run_visitor< Cost >& visit)
        {
            for_each_run(stop,
                [&](vertex_id, vertex_id, const Cost* costs, vertex_id n)
                { visit(costs, n); });
            return !stop.stopped();
        };
    }

    void close_gaps(const magnitude_tiers* tiers) override { m_tiers = tiers; }

    // Throws bad_graph for NaN and for minus infinity.
    weight_range< Cost > find_nearest(
        nearest_lists< real >& lists, stop_poll& stop) override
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
                        const real x = to_real(costs[i]);
                        if (!(x > -std::numeric_limits< real >::infinity()))
                            matching_detail::refuse_cost(u, first + i, x);
                        if (!admits(costs[i]))
                            return;
                        all.add(costs[i]);
                        lists.offer_to_both(u, first + i, x);
                    });
            });
        return all;
    }

    void find_uncovered(pricing< Cost >& prices, stop_poll& stop) const override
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

    // Where all want the same few partners, near neighbours are no guide, and
    // pricing takes dozens of rounds. The table is then solved as an
    // assignment, in which each vertex is both a row and a column, and gets the
    // mean of its two duals. No result depends on their accuracy.
    std::vector< real > estimate_duals(nearest_lists< real >& lists, real least,
        real spread, stop_poll& stop) const override
    {
        // No cost counts as more than 17 spreads, so that all find a partner.
        cost_rule rule;
        rule.cap = static_cast< double >(least + 17 * spread);
        std::vector< Cost > scratch(size());
        const dense_table table(
            size(), size(),
            [&](std::size_t u, double* out) { read_row(u, scratch, out); },
            [&](std::size_t u, std::size_t v)
            {
                return u == v ? infinite_cost()
                              : as_double(cost(vertex_id(u), vertex_id(v)));
            });
        dense_rows rows(table, rule);
        // The table is known to be hard, so searches need not be tried first.
        const dense_solution found = search_table(
            rows, false, stop, static_cast< double >(spread / 8));
        if (found.fault != dense_fault::none || stop.stopped())
            return {};
        std::vector< real > estimates(size());
        for (vertex_id u = 0; u < size(); ++u)
            estimates[u] = (found.row_dual(u) + found.duals[u]) / 2;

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

    double as_double(Cost c) const
    {
        return !m_caliper || admits(c) ? static_cast< double >(c)
                                       : infinite_cost();
    }

    // Doubles are read in place.
    void read_row(
        std::size_t u, std::vector< Cost >& scratch, double* out) const
    {
        Cost* const row = std::is_same< Cost, double >::value
            ? static_cast< Cost* >(static_cast< void* >(out))
            : scratch.data();
        read(0, u, u, direction::down, row);
        read(u, u + 1, size() - u - 1, direction::across, row + u + 1);
        row[u] = 0;
        if (row == scratch.data() || m_caliper)
            std::transform(row, row + size(), out,
                [this](Cost c) { return as_double(c); });
        out[u] = infinite_cost();
    }

    // visit(u, first, costs, n) gets the costs from u to n vertices in a row.
    template < class Visit >
    void for_each_run(stop_poll& stop, const Visit& visit) const
    {
        Cost costs[longest_run];
        for (vertex_id u = 0; u < size(); ++u)
            for (vertex_id v = u + 1; v < size();)
            {
                const vertex_id n
                    = smaller< vertex_id >(longest_run, size() - v);
                read(u, v, n, direction::across, costs);
                visit(u, v, costs, n);
                if (stop.poll(n))
                    return;
                v += n;
            }
    }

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

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The costs of a complete graph as the distances between points. A k-d tree for
// each side spares both passes most of the pairs, and numbers the vertices.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_POINTS_POINT_COSTS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_POINTS_POINT_COSTS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/points/kd_tree.hpp>
#include <boost/graph/detail/matching/points/tree_queries.hpp>
#include <boost/graph/detail/matching/tables/pricing.hpp>
#include <boost/graph/detail/matching/tables/shortlists.hpp>
#include <boost/graph/detail/matching/tables/sides.hpp>
#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Metric, class Cost >
class point_costs
{
    using real = real_t< Cost >;

public:
    using cost_type = Cost;
    static constexpr bool has_tree = true;

    // The coordinates are finite, and there is at least one for each point.
    point_costs(const pair_sides& sides,
        const std::vector< double >& coordinates, std::size_t dimensions,
        const Metric& metric, stop_poll& stop)
    : m_sides(sides), m_dimensions(dimensions), m_metric(metric)
    {
        m_trees.emplace_back(
            coordinates.data(), dimensions, 0, sides.rows(), stop);
        if (sides.is_bipartite())
            m_trees.emplace_back(coordinates.data(), dimensions, sides.rows(),
                sides.size(), stop);
    }

    const pair_sides& sides() const { return m_sides; }
    vertex_id name(vertex_id u) const { return own_tree(u).name(u); }

    Cost cost(vertex_id u, vertex_id v) const
    {
        const kd_tree &from = own_tree(u), &to = own_tree(v);
        double sum = 0;
        for (std::size_t k = 0; k < m_dimensions; ++k)
            sum = m_metric.add(
                sum, to.coordinate(v, k) - from.coordinate(u, k));
        return distance(sum);
    }

    weight_range< Cost > find_nearest(
        nearest_lists< real >& lists, stop_poll& stop)
    {
        if (m_sides.rows() == 0 || m_sides.columns() == 0)
            return {};
        const weight_range< Cost > range = cost_range();
        nearest_query< real > query { lists, 0 };
        search_from(query, stop, [&](vertex_id u) { return lists.is_open(u); });
        m_listed_reach.assign(lists.limits(), lists.limits() + m_sides.size());
        for (real& reach : m_listed_reach)
            if (std::isfinite(reach))
                reach = to_real(distance(static_cast< double >(reach)));
        return range;
    }

    // The trees make rounds of pricing cheaper than an auction on all pairs.
    std::vector< real > find_nearest_by_auction(
        nearest_lists< real >&, real, real, stop_poll&) const
    {
        return {};
    }

    // With two sides, the smaller looks for the pairs. With one, the end with
    // the greater radius does, and need not if its nearest reach far enough.
    template < class Dual >
    void find_uncovered(pricing< Cost, Dual >& prices, stop_poll& stop) const
    {
        const bool from_rows = m_sides.rows() <= m_sides.columns();
        uncovered_query< Metric, Cost, Dual > query(
            from_rows ? m_trees.back() : m_trees.front(), m_metric, prices,
            !m_sides.is_bipartite());
        search_from(query, stop,
            [&](vertex_id u)
            {
                return m_sides.is_bipartite()
                    ? m_sides.is_on_smaller_side(u)
                    : 2 * prices.radii()[u] > m_listed_reach[u];
            });
    }

private:
    const kd_tree& own_tree(vertex_id u) const
    {
        return u < m_sides.rows() ? m_trees.front() : m_trees.back();
    }
    const kd_tree& other_tree(vertex_id u) const
    {
        return u < m_sides.rows() ? m_trees.back() : m_trees.front();
    }

    Cost distance(double sum) const
    {
        return static_cast< Cost >(m_metric.distance(sum));
    }

    template < class Query, class Asks >
    void search_from(Query& query, stop_poll& stop, const Asks& asks) const
    {
        std::vector< double > x(m_dimensions);
        for (vertex_id u = 0; u < m_sides.size() && !stop.stopped(); ++u)
        {
            if (!asks(u))
                continue;
            for (std::size_t k = 0; k < m_dimensions; ++k)
                x[k] = own_tree(u).coordinate(u, k);
            query.u = u;
            stop.poll(other_tree(u).search(m_metric, x.data(), query, mix(u)));
        }
    }

    // Of the distances that are not forbidden, up to the bounding box's.
    weight_range< Cost > cost_range() const
    {
        const double* const a = m_trees.front().box(0);
        const double* const b = m_trees.back().box(0);
        double sum = 0;
        for (std::size_t k = 0; k < 2 * m_dimensions; k += 2)
            sum = m_metric.add(
                sum, larger(a[k + 1], b[k + 1]) - smaller(a[k], b[k]));
        if (!std::isfinite(sum))
            BOOST_THROW_EXCEPTION(std::overflow_error(
                "weighted matching: the points are too far apart for a double "
                "to hold their distances"));
        if (is_forbidden(distance(0)))
            return {};
        if (is_forbidden(distance(sum)))
            sum = greatest_allowed(sum);
        const weight_range< Cost > range { distance(0), distance(sum) };
        if (!std::isfinite(to_real(range.least))
            || !std::isfinite(to_real(range.greatest)) || range.empty())
            BOOST_THROW_EXCEPTION(bad_graph(
                "weighted matching: the metric's distance must be a number "
                "that never falls as the sum rises"));
        return range;
    }

    // By bisection, from a sum that is forbidden.
    double greatest_allowed(double sum) const
    {
        std::int64_t allowed = 0;
        for (std::int64_t forbidden = rank(sum); forbidden - allowed > 1;)
        {
            const std::int64_t middle = allowed + (forbidden - allowed) / 2;
            (is_forbidden(distance(unrank< double >(middle))) ? forbidden
                                                              : allowed)
                = middle;
        }
        return unrank< double >(allowed);
    }

    pair_sides m_sides;
    std::size_t m_dimensions;
    const Metric& m_metric;
    std::vector< kd_tree > m_trees;
    std::vector< real > m_listed_reach; // all that are nearer are candidates
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The distances between points are the costs of a complete graph. A k-d tree
// for each stratum spares both passes most of the pairs, and numbers
// the vertices.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_POINTS_POINT_COSTS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_POINTS_POINT_COSTS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/points/kd_tree.hpp>
#include <boost/graph/detail/matching/points/sum_limits.hpp>
#include <boost/graph/detail/matching/points/tree_queries.hpp>
#include <boost/graph/detail/matching/tables/group_costs.hpp>
#include <boost/graph/detail/matching/tables/pricing.hpp>
#include <boost/graph/detail/matching/tables/shortlists.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/graph/matching_group.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Metric, class Cost >
class point_costs final : public group_costs< Cost >
{
    using real = real_t< Cost >;

public:
    // The coordinates are finite, and there is at least one for each point.
    point_costs(const matching_group& group,
        const std::vector< double >& coordinates, std::size_t dimensions,
        const Metric& metric, const cost_bound& caliper, stop_poll& stop)
    : group_costs< Cost >(vertex_id(group.size())),
      m_dimensions(dimensions),
      m_metric(metric),
      m_caliper(caliper)
    {
        const auto precedes = [&](vertex_id u, vertex_id v)
        { return group.stratum(u) < group.stratum(v); };
        vertex_list names(group.size());
        std::iota(names.begin(), names.end(), vertex_id(0));
        if (group.has_strata())
            std::stable_sort(names.begin(), names.end(), precedes);
        for (auto first = names.begin(); first != names.end();)
        {
            const auto last
                = std::upper_bound(first, names.end(), *first, precedes);
            m_trees.emplace_back(coordinates.data(), dimensions,
                vertex_id(m_tree_of.size()), vertex_list(first, last), stop);
            m_tree_of.resize(std::size_t(last - names.begin()),
                vertex_id(m_trees.size() - 1));
            first = last;
        }
    }

    vertex_id name(vertex_id u) const override { return own_tree(u).name(u); }

    Cost cost(vertex_id u, vertex_id v) const override
    {
        const kd_tree &from = own_tree(u), &to = own_tree(v);
        double sum = 0;
        for (std::size_t k = 0; k < m_dimensions; ++k)
            sum = m_metric.add(
                sum, to.coordinate(v, k) - from.coordinate(u, k));
        return distance(sum);
    }

    bool allows(vertex_id u, vertex_id v) const override
    {
        return &own_tree(u) == &own_tree(v) && admits(cost(u, v));
    }

    weight_range< Cost > find_nearest(
        nearest_lists< real >& lists, stop_poll& stop) override
    {
        if (this->size() == 0)
            return {};
        const weight_range< Cost > range = cost_range();
        nearest_query< real > query { lists, 0 };
        for (const kd_tree& tree : m_trees)
            search_from(tree, query, stop, [](vertex_id) { return true; });
        m_listed_reach.assign(lists.limits(), lists.limits() + this->size());
        for (real& reach : m_listed_reach)
            if (std::isfinite(reach))
                reach = to_real(distance(static_cast< double >(reach)));
        return range;
    }

    // The end with the lesser dual looks for the pairs, and need not if its
    // nearest reach far enough.
    void find_uncovered(pricing< Cost >& prices, stop_poll& stop) const override
    {
        for (const kd_tree& tree : m_trees)
        {
            uncovered_query< Metric, Cost > query(tree, m_metric, prices);
            search_from(tree, query, stop,
                [&](vertex_id u)
                { return 2 * prices.negated_duals()[u] > m_listed_reach[u]; });
        }
    }

private:
    const kd_tree& own_tree(vertex_id u) const { return m_trees[m_tree_of[u]]; }

    bool admits(Cost c) const
    {
        return !is_forbidden(c) && (!m_caliper || m_caliper.admits(c));
    }

    Cost distance(double sum) const
    {
        return static_cast< Cost >(m_metric.distance(sum));
    }

    template < class Query, class Asks >
    void search_from(const kd_tree& tree, Query& query, stop_poll& stop,
        const Asks& asks) const
    {
        std::vector< double > x(m_dimensions);
        for (vertex_id u = tree.first(); u < tree.last() && !stop.stopped();
             ++u)
        {
            if (!asks(u))
                continue;
            for (std::size_t k = 0; k < m_dimensions; ++k)
                x[k] = tree.coordinate(u, k);
            query.u = u;
            stop.poll(tree.search(m_metric, x.data(), query, mix(u)));
        }
    }

    // Bounds the distances that are allowed, by the points' bounding boxes.
    weight_range< Cost > cost_range() const
    {
        double sum = 0;
        for (const kd_tree& tree : m_trees)
        {
            const double* const box = tree.box(0);
            double across = 0;
            for (std::size_t k = 0; k < 2 * m_dimensions; k += 2)
                across = m_metric.add(across, box[k + 1] - box[k]);
            sum = larger(sum, across);
        }
        sum = matching_detail::greatest_allowed_sum< Cost >(
            m_metric, sum, m_caliper);
        if (sum < 0)
            return {};
        return { distance(0), distance(sum) };
    }

    std::size_t m_dimensions;
    const Metric& m_metric;
    cost_bound m_caliper;
    std::vector< kd_tree > m_trees;
    vertex_list m_tree_of;
    std::vector< real > m_listed_reach; // All nearer pairs are candidates.
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

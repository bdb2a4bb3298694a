// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// These queries ask a kd_tree, for one vertex after another, for its nearest
// partners, and for those whose pairs with it are not covered.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_POINTS_TREE_QUERIES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_POINTS_TREE_QUERIES_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/points/kd_tree.hpp>
#include <boost/graph/detail/matching/tables/pricing.hpp>
#include <boost/graph/detail/matching/tables/shortlists.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Key >
struct nearest_query
{
    Key limit() const { return lists.limits()[u]; }
    Key bound(std::uint32_t, double sum) const { return sum; }
    bool may_visit(std::uint32_t, double sum) const { return sum <= limit(); }
    void visit(vertex_id v, double sum)
    {
        if (v != u)
            lists.offer(u, v, sum);
    }

    nearest_lists< Key >& lists;
    vertex_id u;
};

// A node is ruled out if the duals cover the shortest way from u to its box,
// for the point in it whose pair with u they cover least.
//
// Minus the cover is a distance in the tree of odd sets, up to a constant. In a
// tree, the farthest of some points from anywhere is an end of their diameter.
// So two points stand for a node, and a cluster inside one heavy odd set is
// ruled out as quickly as any other.
template < class Metric, class Cost >
class uncovered_query
{
    using real = real_t< Cost >;

public:
    // Only the pairs with vertices of a greater dual count.
    uncovered_query(
        const kd_tree& tree, const Metric& metric, pricing< Cost >& prices)
    : m_metric(metric),
      m_prices(prices),
      m_negated_duals(prices.negated_duals()),
      m_nodes(tree.nodes().size())
    {
        for (std::size_t id = m_nodes.size(); id-- > 0;)
        {
            const kd_tree::node& node = tree.nodes()[id];
            summary& s = m_nodes[id];
            s = { m_negated_duals[node.first], node.first,
                { node.first, node.first } };
            if (node.is_leaf())
                for (vertex_id v = node.first + 1; v < node.last; ++v)
                {
                    include(s, v);
                    s.lowest = is_below(v, s.lowest) ? v : s.lowest;
                }
            else
            {
                s = m_nodes[node.children + 1];
                for (const vertex_id v : m_nodes[node.children].ends)
                    include(s, v);
                const vertex_id lowest = m_nodes[node.children].lowest;
                s.lowest = is_below(lowest, s.lowest) ? lowest : s.lowest;
            }
        }
    }

    real limit() const { return m_prices.lists.limits()[u]; }

    real bound(std::uint32_t id, double sum) const
    {
        const summary& s = m_nodes[id];
        const auto cost = static_cast< Cost >(m_metric.distance(sum));
        const real rough = without_odd_sets(s, cost);
        if (rough >= limit() || !is_below(s.lowest, u))
            return std::numeric_limits< real >::infinity();
        const real least = smaller(m_prices.least_slack(u, s.ends[0], cost),
            m_prices.least_slack(u, s.ends[1], cost));
        if (least >= limit() || m_prices.is_clear(least - limit(), u, cost))
            return larger(rough, least);
        // A near tie is decided in integers, or equal points would rule out
        // nothing.
        return m_prices.key(
            smaller(m_prices.cover(u, s.ends[0]), m_prices.cover(u, s.ends[1])),
            cost);
    }

    bool may_visit(std::uint32_t id, double sum) const
    {
        const auto cost = static_cast< Cost >(m_metric.distance(sum));
        return without_odd_sets(m_nodes[id], cost) < limit();
    }

    void visit(vertex_id v, double sum)
    {
        const auto cost = static_cast< Cost >(m_metric.distance(sum));
        if (to_real(cost) - (m_negated_duals[u] + m_negated_duals[v]) < limit()
            && is_below(v, u))
            m_prices.check(u, v, cost);
    }

    vertex_id u = 0;

private:
    struct summary
    {
        real negated_dual; // It is the greatest in the node.
        vertex_id lowest; // It comes first under is_below().
        std::array< vertex_id, 2 > ends; // The first has the least dual.
    };

    bool is_below(vertex_id v, vertex_id w) const
    {
        return m_negated_duals[v] < m_negated_duals[w]
            || (m_negated_duals[v] == m_negated_duals[w] && v < w);
    }

    real without_odd_sets(const summary& s, Cost cost) const
    {
        if (!m_prices.allows(cost))
            return std::numeric_limits< real >::infinity();
        return to_real(cost)
            - (m_negated_duals[u]
                + smaller(s.negated_dual, m_negated_duals[u]));
    }

    void include(summary& s, vertex_id v) const
    {
        const auto& cover = m_prices.cover;
        s.negated_dual = larger(s.negated_dual, m_negated_duals[v]);
        if (cover.y(v) < cover.y(s.ends[0]))
        {
            if (cover(v, s.ends[0]) < cover(v, s.ends[1])
                || s.ends[0] == s.ends[1])
                s.ends[1] = s.ends[0];
            s.ends[0] = v;
        }
        else if (s.ends[0] == s.ends[1]
            || cover(s.ends[0], v) < cover(s.ends[0], s.ends[1]))
            s.ends[1] = v;
    }

    const Metric& m_metric;
    pricing< Cost >& m_prices;
    const real* m_negated_duals;
    std::vector< summary > m_nodes;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

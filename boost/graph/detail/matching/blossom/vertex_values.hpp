// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Starts the solver on weights that are sums of vertex values, w(u, v) = x(u) +
// x(v). The duals y = x make every edge tight. The usual start is far from
// them, and searches would find them only by moving ever larger regions of
// tight edges. Weights that rise along a path are such sums too.
//
// The edges of a breadth-first tree fix x, up to a shift t that is added at
// even depths and subtracted at odd ones. An odd cycle fixes t. Most other
// weights are rejected at the first few cycles.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_VERTEX_VALUES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_VERTEX_VALUES_HPP

#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/vertex_set.hpp>

#include <cstddef>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Graph >
class vertex_value_fit
{
    using Dual = typename Graph::dual_type;

public:
    vertex_value_fit(const Graph& g, primal_dual< Dual >& state)
    : m_graph(g),
      m_state(state),
      m_seen(g.size()),
      m_is_odd(g.size()),
      m_greatest_spread(larger< Dual >(g.greatest(), -g.least())),
      m_tolerance((g.greatest() - g.least()) / 1024)
    {
    }

    // Sets every vertex of the state, unless it returns false. Equal weights
    // are left to the usual start, which gives them the same duals.
    bool run(stop_poll& stop)
    {
        if (m_graph.least() == m_graph.greatest())
            return false;
        for (vertex_id u = 0; u < m_graph.size(); ++u)
        {
            if (m_seen.contains(u))
                continue;
            if (!fit_component(u, stop))
                return false;
            set_duals();
        }
        return true;
    }

private:
    // The values at the depths of one parity lie in this range.
    struct side
    {
        Dual least, greatest;
    };

    void reach(vertex_id v, vertex_id parent, Dual x, bool is_odd)
    {
        m_seen.insert(v);
        m_is_odd.insert_if(v, is_odd);
        m_state.reset(v, x);
        m_order.push_back(v);
        m_parents.push_back(parent);
        side& range = m_sides[is_odd];
        range = m_order.size() <= 2
            ? side { x, x }
            : side { smaller(range.least, x), larger(range.greatest, x) };
    }

    // Leaves the values for t = 0 in the state.
    bool fit_component(vertex_id root, stop_poll& stop)
    {
        const auto scale = m_graph.scale();
        const auto* const vertices = m_state.vertices();
        m_order.clear();
        m_parents.clear();
        m_has_odd_cycle = false;
        m_excess = 0;
        reach(root, no_vertex, 0, false);
        for (std::size_t i = 0; i < m_order.size(); ++i)
        {
            m_graph.prefetch_rows(m_order, i, vertices);
            const vertex_id u = m_order[i];
            const bool is_odd = m_is_odd.contains(u);
            for (const auto a : m_graph.arcs(u))
            {
                const Dual rest = scale(a.weight) - vertices[u].y;
                if (!m_seen.contains(a.target))
                    reach(a.target, u, rest, !is_odd);
                else if (!fits(rest - vertices[a.target].y, is_odd,
                             m_is_odd.contains(a.target)))
                    return false;
            }
            // On a tree of other weights the values drift like a random walk.
            const side& range = m_sides[m_order.size() > 1 && !is_odd];
            if (range.greatest - range.least > m_greatest_spread
                || stop.poll(m_graph.row_cost(u)))
                return false;
        }
        return true;
    }

    // An edge outside the tree weighs `excess` more than its ends' values.
    bool fits(Dual excess, bool is_odd, bool is_other_odd)
    {
        if (is_odd == is_other_odd)
        {
            if (!m_has_odd_cycle)
                m_shift = (is_odd ? -excess : excess) / 2;
            m_has_odd_cycle = true;
            excess -= 2 * (is_odd ? -m_shift : m_shift);
        }
        m_excess = larger(m_excess, excess);
        return larger< Dual >(excess, -excess) <= m_tolerance;
    }

    // Covers the component's edges, and matches those of its tree that are
    // tight. Going from the leaves up gives the most pairs that the tree has.
    void set_duals()
    {
        const Dual floor = m_state.floor();
        if (m_order.size() == 1)
            return m_state.reset(m_order[0], floor);
        // A free shift keeps both sides as far above the floor as it can.
        if (!m_has_odd_cycle)
            m_shift = (m_sides[1].least - m_sides[0].least) / 2;
        const auto dual_of = [&](vertex_id u) -> Dual
        {
            return m_state.vertices()[u].y + m_excess / 2
                + (m_is_odd.contains(u) ? -m_shift : m_shift);
        };
        for (std::size_t i = m_order.size(); i-- > 0;)
        {
            const vertex_id u = m_order[i], parent = m_parents[i];
            if (i > 0 && m_excess == 0 && m_state.is_free(u)
                && m_state.is_free(parent)
                && smaller(dual_of(u), dual_of(parent)) >= floor)
            {
                m_state.set_base(u, parent);
                m_state.set_base(parent, u);
            }
            // No edge needs a dual above greatest - floor.
            m_state.vertices()[u].y = larger(
                smaller< Dual >(dual_of(u), m_graph.greatest() - floor), floor);
        }
    }

    const Graph& m_graph;
    primal_dual< Dual >& m_state;
    vertex_set m_seen, m_is_odd;
    // Values of one sign differ by no more than the greatest sum.
    Dual m_greatest_spread;
    // This allows for sums that were rounded, even to a float, all along a
    // cycle of thousands of edges.
    Dual m_tolerance;

    // These describe the current component.
    vertex_list m_order, m_parents;
    side m_sides[2] = {};
    Dual m_shift = 0;
    Dual m_excess = 0; // No edge weighs more than this above its ends' values.
    bool m_has_odd_cycle = false;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Where many vertices want the same few neighbours, bids crawl and every search
// reads long rows. Cost scaling (Goldberg and Tarjan) then brings the duals
// close to the optimal ones: a slack may fall below zero by a tolerance, which
// shrinks from phase to phase.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_COST_SCALING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_COST_SCALING_HPP

#include <boost/graph/detail/matching/capacities/edge_list.hpp>
#include <boost/graph/detail/matching/capacities/b_bids.hpp>
#include <boost/graph/detail/matching/capacities/b_state.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Dual >
class cost_scaling
{
public:
    // The sides are those of find_sides(). The state must have no blossoms.
    cost_scaling(b_state< Dual >& state, b_bids< Dual >& bids,
        const std::vector< signed char >& side, stop_poll& stop)
    : m_state(state), m_bids(bids), m_stop(stop), m_side(side)
    {
    }

    // Replaces the roots.
    void run(vertex_list& roots)
    {
        const Dual spread = m_state.spread;
        // Without sides, odd cycles leave violations at any tolerance. On dense
        // graphs the phases after the sixth then cost more than they saved.
        const Dual finest = m_side.empty() ? Dual(spread >> 20) : Dual(0);
        // Tolerances are even, as the weights are.
        for (Dual tolerance = spread / 16 * 2; tolerance > finest;)
        {
            push_all(1, tolerance);
            if (!m_side.empty())
                push_all(-1, tolerance);
            tolerance = tolerance / 8 * 2;
            if (flip_violated(tolerance) == 0)
                break;
        }
        flip_violated(0);
        roots = m_bids.run(m_stop);
    }

private:
    // Moves the duals of one side up only, and those of the other down only, so
    // that roots cannot undo each other's work. It takes up to some 30 passes,
    // but far more if duals must fall to a distant floor. Without sides, roots
    // move both ways and some never end. The search gets what is left.
    void push_all(int direction, Dual tolerance)
    {
        m_next_arc = m_state.offsets;
        vertex_list roots = m_bids.all_roots();
        vertex_list next;
        const std::uint64_t most_work
            = std::uint64_t(m_side.empty() ? 8 : 64) * m_state.pass_cost();
        std::uint64_t work = 0;
        for (; !roots.empty() && work < most_work; roots.swap(next))
        {
            next.clear();
            for (const vertex_id u : roots)
            {
                const int rate = m_state.root_rate(u);
                if (rate == 0
                    || (!m_side.empty()
                        && rate != (m_side[u] > 0 ? direction : -direction)))
                    continue;
                const std::size_t cost = discharge(u, rate, tolerance, next);
                work += cost;
                if (m_stop.poll(cost))
                    return;
            }
        }
    }

    // Flips edges whose slack is below zero, from where it last left off, and
    // bids if there are too few. Returns the work.
    std::size_t discharge(
        vertex_id u, int rate, Dual tolerance, vertex_list& next)
    {
        std::size_t work = 4;
        for (arc_id& i = m_next_arc[u];
             i < m_state.offsets[u + 1] && m_state.is_root(u); ++i, ++work)
            if (m_state.arcs[i].sign() == rate && m_state.slack(u, i) < 0)
                m_state.flip(u, i, next);
        if (!m_state.is_root(u))
            return work;
        m_bids.bid(u, tolerance, next);
        m_next_arc[u] = m_state.offsets[u];
        return work + m_state.row_cost(u);
    }

    // Returns how many edges had a slack below minus the tolerance.
    std::size_t flip_violated(Dual tolerance)
    {
        std::size_t count = 0;
        for (vertex_id u = 0;
             u < m_state.size() && !m_stop.poll(m_state.row_cost(u)); ++u)
            for (arc_id i = m_state.offsets[u]; i < m_state.offsets[u + 1]; ++i)
                if (m_state.slack(u, i) < -tolerance)
                {
                    m_state.flip(u, i);
                    ++count;
                }
        return count;
    }

    b_state< Dual >& m_state;
    b_bids< Dual >& m_bids;
    stop_poll& m_stop;
    const std::vector< signed char >& m_side;
    std::vector< arc_id > m_next_arc;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Bids with capacities. A root moves its own dual, and flips each edge that
// comes to have no slack, until it is a root no longer. It goes on as far as
// the next such edge, so that its neighbours would rather flip another than
// flip the same one back. That ends most roots at a fraction of the cost of a
// search.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_BIDS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_BIDS_HPP

#include <boost/graph/detail/matching/capacities/b_matching.hpp>
#include <boost/graph/detail/matching/capacities/b_state.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/vertex_set.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// An edge or an arc with a value. A random lot breaks ties.
template < class Dual >
struct b_candidate
{
    bool operator<(const b_candidate& other) const
    {
        return (value < other.value)
            | ((value == other.value) & (lot < other.lot));
    }

    Dual value;
    std::uint32_t lot, id;
};

template < class Dual >
class b_bids
{
    using candidate = b_candidate< Dual >; // Its value is minus a slack.

public:
    explicit b_bids(b_state< Dual >& state) : m_state(state) { }

    // Takes turns, and returns the roots that are left. The turns end when four
    // of them flip hardly fewer edges than the four before, which shows a price
    // war.
    vertex_list run(stop_poll& stop)
    {
        vertex_list roots = all_roots();
        for (std::size_t before = 0, flips = 0; !stop.stopped();)
        {
            before = std::exchange(flips, 0);
            for (int turn = 0; turn < 4; ++turn)
                flips += take_turn(roots, stop);
            if (flips == 0 || (before != 0 && flips >= before - before / 8))
                break;
        }
        return roots;
    }

    vertex_list all_roots() const
    {
        return workers().select(
            m_state.size(), [this](vertex_id u) { return m_state.is_root(u); });
    }

    // The dual of the root u goes further by `tolerance`, and leaves no slack
    // below minus that. Adds new roots to `next`, and returns the flips.
    std::size_t bid(vertex_id u, Dual tolerance, vertex_list& next)
    {
        auto& x = m_state.vertices[u];
        const int rate = m_state.root_rate(u);
        const bool is_low
            = rate < 0 ? x.y <= m_state.floor : x.y < m_state.floor;
        const auto wanted = static_cast< std::size_t >(
            std::abs(x.excess + (is_low ? m_state.leeway[u] : 0)));
        find_best(u, rate, wanted + 1);

        // The heap has the first edge that stays on top, and the last that
        // flips below it. The overshoot is bounded, since a dual that went all
        // the way to the floor, or as far up, would take as long to come back.
        const Dual last = smaller(
            m_best[1].value, m_best[smaller< std::size_t >(wanted, 2)].value);
        Dual step = tolerance
            - larger< Dual >(m_best[0].value, last - 2 * m_state.spread);
        if (rate < 0)
            step = smaller< Dual >(
                step, x.y - (is_low ? m_state.bottom : m_state.floor));
        else if (is_low)
            step = smaller< Dual >(step, m_state.floor - x.y);
        x.y += rate * step;

        std::size_t flips = 0;
        for (std::size_t i = 1; i <= wanted; ++i)
            if (m_best[i].value + step >= 0)
            {
                m_state.flip(u, m_best[i].id, next);
                ++flips;
            }
        // The load that a vertex wants changes as its dual passes the floor.
        return m_state.is_root(u) ? flips + bid(u, tolerance, next) : flips;
    }

private:
    // Returns the number of flips.
    std::size_t take_turn(vertex_list& roots, stop_poll& stop)
    {
        std::size_t flips = 0;
        m_next.clear();
        for (std::size_t i = 0; i < roots.size(); ++i)
        {
            m_state.prefetch_rows(roots, i);
            const vertex_id u = roots[i];
            if (m_state.is_root(u) && !stop.poll(m_state.row_cost(u)))
                flips += bid(u, 0, m_next);
        }
        put_in_order(m_next, m_state.size());
        roots.swap(m_next);
        return flips;
    }

    // Of the arcs that lose slack as the dual of u moves, it keeps those with
    // the least. Among equals, those to a neighbour that wants the flip win.
    // Lots decide the rest, or two vertices would only undo each other's work.
    void find_best(vertex_id u, int rate, std::size_t count)
    {
        m_best.assign(count, { -end_of_time< Dual >(), 0, 0 });
        candidate* const heap = m_best.data();
        const auto* const arcs = m_state.arcs.data();
        const auto* const vertices = m_state.vertices.data();
        const std::uint64_t salt = mix(++m_bid_count) | 1;
        const Dual y = vertices[u].y;
        const arc_id* const last = m_state.select_arcs(
            u, m_closing, [=](arc_id i) { return arcs[i].sign() == rate; });
        std::size_t empty = count;
        for (const arc_id* i = m_closing.data(); i != last; ++i)
        {
            const auto& v = vertices[arcs[*i].target];
            const Dual value = rate * (y + v.y - arcs[*i].weight);
            if (value < heap[0].value)
                continue;
            const candidate c { value,
                static_cast< std::uint32_t >((salt * *i) >> 33)
                    | (std::uint32_t(rate * v.excess > 0) << 31),
                *i };
            if (heap[0] < c)
                replace_least(heap, count, c, empty -= empty != 0);
        }
    }

    b_state< Dual >& m_state;
    std::vector< candidate > m_best;
    std::vector< arc_id > m_closing;
    vertex_list m_next;
    std::uint64_t m_bid_count = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

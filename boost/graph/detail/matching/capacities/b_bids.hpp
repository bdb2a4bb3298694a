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

#include <boost/graph/detail/matching/capacities/edge_list.hpp>
#include <boost/graph/detail/matching/capacities/b_state.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/vertex_set.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Dual >
class b_bids
{
    using state_type = b_state< Dual >;

public:
    explicit b_bids(state_type& state) : m_state(state) { }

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
        const std::size_t count = find_candidates(u, rate);
        candidate* const first = m_candidates.data();
        select(first, count, wanted);

        // The overshoot is bounded, since a dual that went all the way to the
        // floor, or as far up, would take as long to come back.
        Dual step = first[wanted - 1].slack + 2 * m_state.spread;
        if (wanted < count)
            step = smaller(step, first[wanted].slack);
        step += tolerance;
        if (rate < 0)
            step = smaller< Dual >(
                step, x.y - (is_low ? m_state.bottom : m_state.floor));
        else if (is_low)
            step = smaller< Dual >(step, m_state.floor - x.y);
        x.y += rate * step;

        std::size_t flips = 0;
        for (const candidate* c = first; c != first + wanted; ++c)
        {
            if (c->slack > step)
                continue;
            m_state.flip(u, c->arc, next);
            ++flips;
        }
        // The load that a vertex wants changes as its dual passes the floor.
        return m_state.is_root(u) ? flips + bid(u, tolerance, next) : flips;
    }

private:
    struct candidate
    {
        bool operator<(const candidate& other) const
        {
            return (slack < other.slack)
                | ((slack == other.slack) & (lot < other.lot));
        }

        Dual slack;
        std::uint32_t lot;
        arc_id arc;
    };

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

    // Lists the arcs that lose slack as the dual of u moves. Among equals,
    // those to a neighbour that wants the flip come first. The others are in
    // random order, or two vertices would only undo each other's work.
    std::size_t find_candidates(vertex_id u, int rate)
    {
        const arc_id begin = m_state.offsets[u];
        const arc_id end = m_state.offsets[u + 1];
        if (m_candidates.size() < end - begin)
            m_candidates.resize(end - begin);
        candidate* const out = m_candidates.data();
        const auto* const arcs = m_state.arcs.data();
        const auto* const vertices = m_state.vertices.data();
        std::size_t count = 0;
        for (arc_id i = begin; i < end; ++i)
        {
            out[count].arc = i;
            count += arcs[i].sign() == rate;
        }
        const std::uint64_t salt = mix(++m_bid_count) | 1;
        const Dual y = vertices[u].y;
        for (candidate* c = out; c != out + count; ++c)
        {
            const auto& v = vertices[arcs[c->arc].target];
            c->slack = rate * (arcs[c->arc].weight - y - v.y);
            c->lot = static_cast< std::uint32_t >((salt * c->arc) >> 33)
                | (std::uint32_t(rate * v.excess <= 0) << 31);
        }
        return count;
    }

    // Puts the least `wanted` first, with the greatest of them last, and then
    // the least of the others. For up to four, scans beat std::nth_element.
    static void select(candidate* first, std::size_t count, std::size_t wanted)
    {
        const auto put_least_at = [&](std::size_t place)
        {
            std::size_t least = place;
            for (std::size_t i = place + 1; i < count; ++i)
                least = choose(first[i] < first[least], i, least);
            if (place < count)
                std::swap(first[place], first[least]);
        };
        if (wanted > 4)
            std::nth_element(first, first + wanted - 1, first + count);
        else
            for (std::size_t place = 0; place < wanted; ++place)
                put_least_at(place);
        put_least_at(wanted);
    }

    state_type& m_state;
    std::vector< candidate > m_candidates;
    vertex_list m_next;
    std::uint64_t m_bid_count = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Edmonds' search with capacities. The trees of b_forest grow on one clock. A
// tree ends when it reaches another, or a vertex that can gain or lose an edge,
// or when the dual of one of its own vertices comes to allow that.
//
// Each edge that is losing slack has an event no later than it becomes tight,
// or is parked. An event is checked when it is due, so only a change that makes
// an edge lose slack faster calls for a new one.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_SEARCH_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_SEARCH_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/graph/detail/matching/blossom/event_queue.hpp>
#include <boost/graph/detail/matching/blossom/timetable.hpp>
#include <boost/graph/detail/matching/capacities/b_blossoms.hpp>
#include <boost/graph/detail/matching/capacities/b_forest.hpp>
#include <boost/graph/detail/matching/capacities/b_state.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Dual >
class b_search
{
public:
    b_search(b_state< Dual >& state, b_blossoms< Dual >& blossoms)
    : m_state(state), m_blossoms(blossoms), m_forest(state, blossoms)
    {
    }

    // Takes a vertex in no tree.
    bool is_root(vertex_id u) const
    {
        if (m_blossoms.is_atom(u))
            return m_state.is_root(u);
        const b_base& base = m_blossoms.base(u);
        return base.vertex == u && base.arc == no_arc
            && member_distance(u, -base.lack) > 0;
    }

    // Searches from those of the vertices that are roots. A lone root gets one
    // augmentation, and others may be left too. Returns false if it ended for a
    // stop, or because it had read `most_work` arcs.
    bool run(const vertex_id* first, const vertex_id* last, bool is_lone,
        std::uint64_t most_work, stop_poll& stop)
    {
        m_is_lone = is_lone;
        m_work = 0;
        m_parity = parity(*first);
        for (; first != last; ++first)
            plant(*first);
        while (clear_agenda(most_work, stop))
        {
            m_blossoms.set_clock(m_events.pop_earliest(m_due));
            m_event_count -= m_due.size();
            for (const event& e : m_due)
                if (goes_on())
                    handle(e);
        }
        const bool is_finished = !goes_on();
        clear();
        return is_finished;
    }

    // The last run read this many arcs.
    std::uint64_t work() const { return m_work; }

private:
    // Arcs are numbered below 2^31, which leaves room for other subjects.
    enum : arc_id
    {
        dual_suits_load = 0x80000000,
        inner_dual_is_zero
    };

    struct event
    {
        Dual time;
        vertex_id vertex;
        arc_id subject; // It is an arc into the vertex, or one of the above.
    };

    Dual now() const { return m_blossoms.now(); }

    bool goes_on() const { return m_forest.live_count() != 0 && !m_is_full; }

    void push(Dual time, vertex_id u, arc_id subject)
    {
        m_events.push({ time, u, subject });
        ++m_event_count;
    }

    bool parity(vertex_id u) const
    {
        return (m_blossoms.y(u) + m_blossoms.cover(u) + now()) % 2 != 0;
    }

    // Weights are even, so two trees meet at a whole time if their duals have
    // the same parity. A root with the other parity is left for a later run.
    void plant(vertex_id u)
    {
        if (m_blossoms.rate(u) == 0 && is_root(u) && parity(u) == m_parity)
            m_forest.plant(u);
    }

    // Returns whether the search goes on.
    bool clear_agenda(std::uint64_t most_work, stop_poll& stop)
    {
        auto& todo = m_forest.todo();
        for (std::size_t next = 0; goes_on();)
        {
            if (!todo.arcs.empty())
            {
                const arc_id i = todo.arcs.back();
                todo.arcs.pop_back();
                check_edge(i);
            }
            else if (!todo.inner.empty())
            {
                watch_inner(todo.inner.back());
                todo.inner.pop_back();
            }
            else if (next < todo.rows.size())
            {
                m_state.prefetch_rows(todo.rows, next);
                const vertex_id u = todo.rows[next++];
                m_work += m_state.row_cost(u);
                if (stop.poll(m_state.row_cost(u)) || m_work > most_work)
                    return false;
                read_row(u);
                // Rows that have been read go once they would fill a pass.
                if (next > m_state.size())
                {
                    todo.rows.erase(todo.rows.begin(),
                        todo.rows.begin()
                            + static_cast< std::ptrdiff_t >(
                                std::exchange(next, 0)));
                }
            }
            else
            {
                todo.rows.clear();
                return true;
            }
        }
        return false;
    }

    bool is_inner(vertex_id u) const
    {
        return !m_blossoms.is_atom(u) && m_blossoms.rate(u) < 0;
    }

    void watch_inner(vertex_id u)
    {
        if (!is_inner(u))
            return;
        push(now() + m_blossoms.dual(u), u, inner_dual_is_zero);
        m_forest.todo().arcs.push_back(m_blossoms.base(u).arc);
    }

    void handle(const event& e)
    {
        const vertex_id u = e.vertex;
        switch (e.subject)
        {
        case dual_suits_load:
            if (m_blossoms.rate(u) != 0 && !is_inner(u))
                end_or_wait(u);
            break;
        case inner_dual_is_zero:
            if (is_inner(u) && m_blossoms.dual(u) == 0)
                m_forest.expand(u);
            break;
        default:
            check_edge(e.subject);
        }
    }

    // How far the dual of u's blossom must rise until u can lose an edge (rate
    // -1) or gain one (rate 1), and so become the base.
    Dual member_distance(vertex_id u, int rate) const
    {
        const b_base& base = m_blossoms.base(u);
        const int lack = base.vertex == u && base.arc == no_arc ? base.lack : 0;
        return m_state.distance(
            u, m_blossoms.y(u) + rate * m_blossoms.cover(u), rate, lack + rate);
    }

    // Takes an atom in a tree, or a member of an outer blossom. Ends the tree
    // if a trail can end at u, and otherwise notes when it can.
    void end_or_wait(vertex_id u)
    {
        int rate = m_blossoms.rate(u);
        Dual distance = 0;
        if (m_blossoms.is_atom(u))
            distance = m_state.distance(
                u, m_blossoms.y(u), rate, m_forest.has_parent(u) ? rate : 0);
        else
        {
            rate = member_distance(u, -1) <= member_distance(u, 1) ? -1 : 1;
            distance = member_distance(u, rate);
        }
        if (distance <= 0)
        {
            const tree_id t = m_forest.tree_of(u);
            m_forest.augment(u, no_arc, -rate);
            m_state.vertices[u].excess += rate;
            return end_trees(t, t);
        }
        // A distance without end is near end_of_time, and others are far below.
        // The edge that set the horizon may be inside u's blossom by now.
        Dual& horizon = m_forest.horizon(u);
        if (distance < end_of_time< Dual >() / 4 * 3
            && now() + distance < horizon + !m_blossoms.is_atom(u))
            push(horizon = now() + distance, u, dual_suits_load);
    }

    void read_row(vertex_id u)
    {
        m_forest.mark_read(u);
        if (m_blossoms.rate(u) != 0 && !is_inner(u))
            end_or_wait(u);
        if (!goes_on())
            return;
        m_tight.clear();
        if (m_blossoms.rate(u) == 0 || is_inner(u))
            collect_offers(u);
        else
            make_offers(u);
        for (const arc_id i : m_tight)
            if (goes_on())
                check_edge(i);
    }

    // Reads the row of an atom in a tree, or of a member of an outer blossom.
    void make_offers(vertex_id u)
    {
        const auto* const arcs = m_state.arcs.data();
        const auto* const vertices = m_state.vertices.data();
        const Dual y = m_blossoms.y(u), cover = m_blossoms.cover(u);
        Dual& horizon = m_forest.horizon(u);
        const arc_id* const last = m_blossoms.is_atom(u)
            ? m_state.select_arcs(u, m_closing,
                [arcs, takes = m_blossoms.rate(u) > 0](arc_id i)
                { return arcs[i].is_taken() == takes; })
            : m_state.select_arcs(u, m_closing,
                [&, base = m_blossoms.base(u).arc](arc_id i) {
                    return (i != base)
                        & (vertices[arcs[i].target].node != vertices[u].node);
                });
        for (const arc_id* i = m_closing.data(); i != last; ++i)
            offer(*i, arcs[*i].sign() * y + cover, horizon);
    }

    // Reads the row of any other vertex, for the edges that its neighbours
    // close.
    void collect_offers(vertex_id v)
    {
        for (arc_id i = m_state.offsets[v]; i < m_state.offsets[v + 1]; ++i)
        {
            const auto& a = m_state.arcs[i];
            if (closes(a.target, a.twin(), a.sign(), v))
                offer(a.twin(), m_blossoms.share(a.target, a.twin(), a.sign()),
                    m_forest.horizon(a.target));
        }
    }

    // Whether u takes slack from its arc i, which leads to v.
    bool closes(vertex_id u, arc_id i, int sign, vertex_id v) const
    {
        return m_blossoms.share_rate(u, i, sign) > 0
            && (m_blossoms.is_atom(u)
                || m_blossoms.node_of(u) != m_blossoms.node_of(v));
    }

    // Whether a trail can end with an edge of that sign at v, which is in no
    // tree.
    bool ends_trail(vertex_id v, int sign) const
    {
        return m_blossoms.is_atom(v)
            ? m_state.distance(v, m_state.vertices[v].y, -sign, -sign) <= 0
            : m_blossoms.base(v).arc == no_arc;
    }

    // Notes when an arc that its source closes becomes tight.
    BOOST_FORCEINLINE void offer(arc_id i, Dual own_share, Dual& horizon)
    {
        const auto& a = m_state.arcs[i];
        const vertex_id v = a.target;
        const int sign = a.sign();
        const int rate = m_blossoms.share_rate(v, a.twin(), sign);
        if (rate < 0)
            return is_inner(v) ? m_forest.park(v, i) : void();
        const Dual slack
            = sign * a.weight - own_share - m_blossoms.share(v, a.twin(), sign);
        BOOST_ASSERT(slack >= 0 && (rate == 0 || slack % 2 == 0));
        const Dual time = now() + (rate > 0 ? slack / 2 : slack);
        if (time > horizon && (rate == 0 || m_is_lone))
            return;
        const bool ends
            = rate == 0 && (m_is_lone || slack == 0) && ends_trail(v, sign);
        if (ends && m_is_lone)
            horizon = time;
        // A tree grows only through the queue, so that trees share a region of
        // tight edges level by level.
        if (slack == 0 && (ends || rate > 0))
            m_tight.push_back(i);
        else
            push(time, v, i);
    }

    // Uses an edge that is tight and losing slack, or notes when it will be.
    void check_edge(arc_id i)
    {
        const int sign = m_state.arcs[i].sign();
        arc_id back = m_state.arcs[i].twin();
        vertex_id u = m_state.arcs[back].target, v = m_state.arcs[i].target;
        if (!closes(u, i, sign, v))
        {
            std::swap(u, v);
            std::swap(i, back);
            if (!closes(u, i, sign, v))
                return;
        }
        const Dual share = m_blossoms.share(u, i, sign);
        const int rate = m_blossoms.share_rate(v, back, sign);
        if (rate < 0
            || sign * m_state.arcs[i].weight
                != share + m_blossoms.share(v, back, sign))
            return offer(i, share, m_forest.horizon(u));

        const tree_id t = m_forest.tree_of(u);
        const tree_id other = rate > 0 ? m_forest.tree_of(v) : t;
        if (rate > 0 && other == t)
            return m_forest.shrink(u, i);
        if (rate == 0 && !ends_trail(v, sign))
            return m_forest.grow(i, t);
        m_forest.augment(u, i, 0);
        if (rate > 0)
            m_forest.augment(v, back, 0);
        else
            m_forest.end_trail(i);
        m_state.toggle(i);
        end_trees(t, other);
    }

    // The records of ended trees stay until the run ends. It does so once they
    // outnumber the arcs, which keeps the memory linear.
    void end_trees(tree_id t, tree_id other)
    {
        m_forest.dissolve(t, !m_is_lone);
        if (other != t)
            m_forest.dissolve(other, true);
        for (const vertex_id u : m_forest.todo().roots)
            plant(u);
        m_forest.todo().roots.clear();
        m_is_full = m_event_count + m_forest.footprint() > m_state.pass_cost();
    }

    void clear()
    {
        m_forest.clear();
        m_events.clear();
        m_event_count = 0;
        m_is_full = false;
        m_blossoms.set_clock(0);
    }

    b_state< Dual >& m_state;
    b_blossoms< Dual >& m_blossoms;
    b_forest< Dual > m_forest;
    event_queue< event > m_events;
    std::vector< event > m_due;
    std::vector< arc_id > m_closing, m_tight;
    std::size_t m_event_count = 0;
    std::uint64_t m_work = 0;
    bool m_parity = false, m_is_lone = false, m_is_full = false;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

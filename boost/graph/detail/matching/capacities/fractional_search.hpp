// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The Hungarian search with capacities. Alternating trees grow from roots on
// one clock. With each tick the y of even vertices falls by one, and that of
// odd ones rises. An even vertex needs an edge, and grows along those that are
// not taken. An odd one has an edge too many, and grows along those that are.
//
// No blossom is shrunk. A tree that closes an odd cycle takes its edges by
// half, and a later tree that reaches the cycle makes them whole (after
// Bourjolly and Pulleyblank).

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_FRACTIONAL_SEARCH_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_FRACTIONAL_SEARCH_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/blossom/event_queue.hpp>
#include <boost/graph/detail/matching/blossom/timetable.hpp>
#include <boost/graph/detail/matching/capacities/fractional_state.hpp>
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

enum class search_kind
{
    lone, // one root, and one augmentation
    forest
};

template < class Dual >
class fractional_search
{
    using state_type = fractional_state< Dual >;

public:
    explicit fractional_search(state_type& state)
    : m_state(state),
      m_vertices(state.vertices.data()),
      m_arcs(state.arcs.data()),
      m_places(state.size(), { untouched(), none, none, none, none })
    {
    }

    // Searches from those of the vertices that are roots, until it has read
    // `most_work` arcs. Returns whether all its trees ended. Roots may be left
    // in any case.
    bool run(search_kind kind, const vertex_id* first, const vertex_id* last,
        std::size_t most_work, stop_poll& stop)
    {
        m_kind = kind;
        m_horizon = never() - 1;
        m_work = 0;
        plant_all(first, last);
        while (read_rows(most_work, stop))
        {
            m_now = m_events.pop_earliest(m_due);
            for (const event& e : m_due)
                if (m_places[e.vertex].due == m_now && m_live_count != 0)
                    handle(e.vertex);
        }
        const bool is_finished = m_live_count == 0;
        clear();
        return is_finished;
    }

    // Of the last run.
    std::size_t work() const { return m_work; }

private:
    enum : std::uint32_t
    {
        none = 0xffffffff
    };

    // An edge that is losing slack has an end that is due no later than the
    // slack is gone. A vertex that comes due for nothing reads its row again.
    struct place
    {
        Dual due;
        arc_id via; // its own arc that is due, or none for the floor
        arc_id parent;
        vertex_id root;
        vertex_id next; // in a list of the tree's vertices
    };

    struct event
    {
        Dual time;
        vertex_id vertex;
    };

    static Dual untouched() { return end_of_time< Dual >(); }
    static Dual never() { return untouched() - 1; }

    Dual y(vertex_id u) const
    {
        return m_vertices[u].y + m_vertices[u].rate * m_now;
    }

    void set_rate(vertex_id u, int rate)
    {
        m_vertices[u].y = y(u) - rate * m_now;
        m_vertices[u].rate = static_cast< std::int16_t >(rate);
    }

    void set_due(vertex_id u, Dual time, arc_id via)
    {
        place& p = m_places[u];
        if (p.due == untouched())
            m_touched.push_back(u);
        p.due = time;
        p.via = via;
        if (time <= m_horizon)
            m_events.push({ time, u });
    }

    // Two trees meet at a whole time only if their duals have the same parity.
    void plant_all(const vertex_id* first, const vertex_id* last)
    {
        for (Dual parity = 0; first != last; ++first)
        {
            if (m_vertices[*first].rate != 0 || !m_state.is_root(*first))
                continue;
            if (m_live_count == 0)
                parity = y(*first);
            if ((y(*first) - parity) % 2 == 0)
                plant(*first);
        }
    }

    void plant(vertex_id u)
    {
        if (m_vertices[u].is_on_cycle)
            m_state.round_cycle(u, m_vertices[u].excess > 0 ? -1 : 1);
        if (!m_state.is_root(u))
            return;
        set_rate(u, m_vertices[u].excess > 0 ? 1 : -1);
        set_due(u, never(), none);
        m_places[u].parent = none;
        m_places[u].root = u;
        m_places[u].next = none;
        m_unread.push_back(u);
        ++m_live_count;
    }

    // Returns whether the search goes on.
    bool read_rows(std::size_t most_work, stop_poll& stop)
    {
        for (std::size_t i = 0; i < m_unread.size() && m_live_count != 0; ++i)
        {
            m_state.prefetch_rows(m_unread, i);
            const vertex_id u = m_unread[i];
            m_work += m_state.row_cost(u);
            if (stop.poll(m_state.row_cost(u)) || m_work > most_work)
                return false;
            if (m_vertices[u].rate != 0)
                make_offers(u);
            else
                collect_offers(u);
        }
        m_unread.clear();
        return m_live_count != 0;
    }

    // Whether v can end a path from a vertex with that rate.
    static bool ends_path(const typename state_type::vertex& v, int rate)
    {
        return (v.excess * rate > 0) | v.is_on_cycle;
    }

    // Reads the row of a vertex in a tree.
    void make_offers(vertex_id u)
    {
        const int rate = m_vertices[u].rate;
        const Dual now = m_now;
        const Dual own_y = y(u);
        Dual own_due = rate < 0 ? now + own_y - m_state.floor : never();
        arc_id own_via = none;
        if (own_due == now)
            return end_tree(u, none);

        const arc_id begin = m_state.offsets[u];
        const arc_id end = m_state.offsets[u + 1];
        if (m_closing.size() < end - begin)
            m_closing.resize(end - begin);
        arc_id* const closing = m_closing.data();
        std::size_t count = 0;
        for (arc_id i = begin; i < end; ++i)
        {
            closing[count] = i;
            count += m_arcs[i].sign() == rate;
        }
        for (std::size_t k = 0; k < count; ++k)
        {
            const arc_id i = closing[k];
            const auto& a = m_arcs[i];
            const auto& v = m_vertices[a.target];
            const Dual slack = rate * (a.weight - own_y - v.y - v.rate * now);
            BOOST_ASSERT(slack >= 0);
            if (v.rate == rate)
            {
                BOOST_ASSERT(slack % 2 == 0);
                if (slack == 0)
                    return end_tree(u, i);
                own_via = now + slack / 2 < own_due ? i : own_via;
                own_due = smaller< Dual >(own_due, now + slack / 2);
            }
            else if ((v.rate == 0) & (now + slack <= m_horizon))
            {
                if (ends_path(v, rate))
                {
                    if (slack == 0)
                        return end_tree(u, i);
                    lower_horizon(now + slack);
                }
                if (now + slack < m_places[a.target].due)
                    set_due(a.target, now + slack, a.twin());
            }
        }
        lower_horizon(own_due);
        set_due(u, own_due, own_via);
    }

    // A lone tree is sure to end by then.
    void lower_horizon(Dual time)
    {
        if (m_kind == search_kind::lone)
            m_horizon = smaller(m_horizon, time);
    }

    // Reads the row of any other vertex.
    void collect_offers(vertex_id v)
    {
        Dual least = never() - m_now;
        arc_id via = none;
        const Dual own_y = y(v);
        for (arc_id i = m_state.offsets[v]; i < m_state.offsets[v + 1]; ++i)
        {
            const auto& a = m_arcs[i];
            const Dual slack = a.sign() * (a.weight - own_y - y(a.target));
            const bool is_better
                = (m_vertices[a.target].rate == a.sign()) & (slack < least);
            least = is_better ? slack : least;
            via = is_better ? i : via;
        }
        set_due(v, m_now + least, via);
    }

    void handle(vertex_id v)
    {
        place& p = m_places[v];
        p.due = never();
        m_unread.push_back(v);
        if (p.via == none || m_vertices[v].rate != 0)
            return;
        const auto& a = m_arcs[p.via];
        const vertex_id u = a.target;
        const int rate = a.sign();
        if (m_vertices[u].rate != rate || y(u) + y(v) != a.weight)
            return;
        if (ends_path(m_vertices[v], rate))
            return end_tree(u, a.twin());
        set_rate(v, -rate);
        p.parent = p.via;
        p.root = m_places[u].root;
        p.next = std::exchange(m_places[p.root].next, v);
    }

    // At the arc i of u, which has no slack, or at the floor if that is none.
    void end_tree(vertex_id u, arc_id i)
    {
        const vertex_id root = m_places[u].root;
        const vertex_id v = i == none ? u : m_arcs[i].target;
        const int rate = m_vertices[u].rate;
        if (i == none)
            flip_path(u);
        else if (m_vertices[v].rate != 0 && m_places[v].root == root)
            halve_cycle(u, i);
        else
        {
            flip_path(u);
            m_state.flip(u, i);
            if (m_vertices[v].rate != 0)
            {
                flip_path(v);
                dissolve(m_places[v].root);
            }
            else if (m_vertices[v].is_on_cycle)
                m_state.round_cycle(v, rate);
        }
        dissolve(root);
        replant();
    }

    // Moves a unit of the root's excess to u.
    void flip_path(vertex_id u)
    {
        for (; m_places[u].parent != none; u = parent_of(u))
            m_state.flip(u, m_places[u].parent);
    }

    vertex_id parent_of(vertex_id u) const
    {
        const arc_id i = m_places[u].parent;
        return i == none ? vertex_id(none) : m_arcs[i].target;
    }

    // For an arc i of u that closes an odd cycle in its tree.
    void halve_cycle(vertex_id u, arc_id i)
    {
        for (vertex_id x = u; x != none; x = parent_of(x))
            m_vertices[x].is_on_cycle = true;
        vertex_id base = m_arcs[i].target;
        for (; !m_vertices[base].is_on_cycle; base = parent_of(base))
        {
            m_vertices[base].is_on_cycle = true;
            m_state.next_on_cycle[base] = m_places[base].parent;
        }
        for (vertex_id x = parent_of(base); x != none; x = parent_of(x))
            m_vertices[x].is_on_cycle = false;
        m_state.next_on_cycle[u] = i;
        for (; u != base; u = parent_of(u))
            m_state.next_on_cycle[parent_of(u)]
                = m_arcs[m_places[u].parent].twin();
        flip_path(base);
        m_vertices[base].excess -= m_vertices[base].rate;
    }

    void dissolve(vertex_id root)
    {
        --m_live_count;
        for (vertex_id u = root; u != none; u = m_places[u].next)
        {
            set_rate(u, 0);
            if (m_kind == search_kind::lone)
                continue;
            m_unread.push_back(u);
            if (m_state.is_root(u))
                m_to_plant.push_back(u);
        }
    }

    void replant()
    {
        for (const vertex_id u : m_to_plant)
            plant(u);
        m_to_plant.clear();
    }

    void clear()
    {
        for (const vertex_id u : m_touched)
        {
            set_rate(u, 0);
            m_places[u].due = untouched();
        }
        m_touched.clear();
        m_unread.clear();
        m_events.clear();
        m_live_count = 0;
        m_now = 0;
    }

    state_type& m_state;
    typename state_type::vertex* m_vertices;
    typename state_type::arc* m_arcs;
    std::vector< place > m_places;
    event_queue< event > m_events;
    std::vector< event > m_due;
    std::vector< arc_id > m_closing;
    vertex_list m_touched, m_unread, m_to_plant;
    Dual m_now = 0;
    Dual m_horizon = 0; // later events are dropped
    std::size_t m_live_count = 0;
    std::size_t m_work = 0;
    search_kind m_kind = search_kind::lone;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

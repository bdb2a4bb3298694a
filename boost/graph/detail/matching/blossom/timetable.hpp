// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The timetable knows when the edges at even vertices become tight, and when
// odd blossoms run out of z.
//
// While u is even, y(u) + now is constant. So the edge (u, v) is tight when
// now - y(v) reaches the key y(u) + now - weight, whatever happens to v in
// between. Each vertex holds just the least key that it was offered. That is a
// lower bound, since u may leave its tree, and the search reads the row again
// if a vertex comes due for nothing.
//
// The vertices of an odd blossom cannot come due. They wait in a heap of the
// blossom's own, so that it can lose its label, or all but its largest child,
// in constant time.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_TIMETABLE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_TIMETABLE_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/blossom/event_queue.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

using tree_id = std::uint32_t;

// This time is later than any event. Duals leave four bits free below it.
template < class Dual >
Dual end_of_time()
{
    return Dual(1) << (sizeof(Dual) > 8 ? 125 : 62);
}

template < class Dual >
class timetable
{
public:
    enum class subject : std::uint16_t
    {
        key, // The vertex may be due.
        blossom_node, // Its z may be zero, or a waiting member due.
        floor, // The vertex reaches the floor, if it is still even.
        root // The vertex is to get its tree.
    };

    struct event
    {
        Dual time;
        std::uint32_t id;
        subject kind;
        // The hash of the key tells most outdated events from current ones.
        std::uint16_t key_hash;
    };

    struct offer
    {
        Dual key;
        vertex_id from;
        tree_id tree; // This is the tree of `from`.
    };

    explicit timetable(const primal_dual< Dual >& state) : m_state(state) { }

    // Forgets all offers and events, in time that is linear in their number.
    void clear()
    {
        for (const vertex_id v : m_touched)
            m_offers[v].key = untouched();
        for (const node_id n : m_touched_nodes)
        {
            m_waiting[n].heap.clear();
            m_waiting[n].next_event = end_of_time< Dual >();
            m_waiting[n].is_touched = false;
        }
        m_touched.clear();
        m_touched_nodes.clear();
        m_events.clear();
        m_limit = end_of_time< Dual >();
        m_offers.resize(m_state.size(), { untouched(), no_vertex, no_vertex });
    }

    // Events after this time are dropped.
    void set_limit(Dual time) { m_limit = time; }

    void push(
        Dual time, std::uint32_t id, subject kind, std::uint16_t key_hash = 0)
    {
        if (time <= m_limit)
            m_events.push({ time, id, kind, key_hash });
    }

    Dual pop_earliest(std::vector< event >& events)
    {
        return m_events.pop_earliest(events);
    }

    offer& offer_at(vertex_id v) { return m_offers[v]; }
    const offer& offer_at(vertex_id v) const { return m_offers[v]; }

    // A vertex without an offer has this key.
    static Dual no_key() { return end_of_time< Dual >() - 1; }

    void drop_key(vertex_id v) { store_key(v, no_key()); }

    void set_key(vertex_id v, Dual key)
    {
        store_key(v, key);
        schedule_vertex(v);
    }

    // Returns whether the vertex of a key's event is due. If it has changed its
    // label and is not, it gets a later event.
    bool is_due(const event& e)
    {
        if (hash_of_key(e.id) != e.key_hash)
            return false;
        if (m_state.label_of(e.id) != label::odd && is_due(e.id))
            return true;
        schedule_vertex(e.id);
        return false;
    }

    // A vertex needs this when it gets a new key or leaves a blossom.
    void schedule_vertex(vertex_id v)
    {
        if (m_offers[v].key >= no_key())
            return;
        const node_id n = m_state.node_of(v);
        const auto& node = m_state.nodes()[n];
        const Dual time = local_key(v) + node.offset;
        if (node.rate != label::odd)
            push(node.rate == label::even ? Dual(time / 2) : time, v,
                subject::key, hash_of_key(v));
        else if (m_state.is_blossom(n))
        {
            auto& heap = room_of(n).heap;
            heap.push_back({ local_key(v), v });
            std::push_heap(heap.begin(), heap.end());
        }
    }

    // A blossom needs this when it becomes odd or ceases to be, and after its
    // event.
    void schedule_blossom(node_id n)
    {
        const auto& node = m_state.nodes()[n];
        const bool is_odd = node.rate == label::odd;
        if (!is_odd
            && (node.rate == label::even || n >= m_waiting.size()
                || m_waiting[n].heap.empty()))
            return;
        waiting_room& room = room_of(n);
        const Dual time = is_odd ? Dual(m_state.now() + m_state.z(n) / 2)
                                 : larger< Dual >(m_state.now(),
                                     room.heap.front().local_key + node.offset);
        if (time < room.next_event)
        {
            room.next_event = time;
            push(time, n, subject::blossom_node);
        }
    }

    // Returns whether this is the blossom's current event, and uses it up.
    bool claim(const event& e)
    {
        Dual& next = m_waiting[e.id].next_event;
        if (next != e.time)
            return false;
        next = end_of_time< Dual >();
        return !m_state.members(e.id).empty();
    }

    // Takes out a waiting member that is due, or else returns no_vertex. The
    // blossom must have no label.
    vertex_id due_member(node_id n)
    {
        for (auto& heap = m_waiting[n].heap; !heap.empty();)
        {
            const vertex_id v = heap.front().id;
            const bool is_current = m_state.node_of(v) == n
                && local_key(v) == heap.front().local_key;
            if (is_current && !is_due(v))
                break;
            std::pop_heap(heap.begin(), heap.end());
            heap.pop_back();
            if (is_current)
                return v;
        }
        return no_vertex;
    }

private:
    struct waiting_vertex
    {
        // The order is reversed, so that a heap has the least key on top.
        bool operator<(const waiting_vertex& other) const
        {
            return local_key != other.local_key ? local_key > other.local_key
                                                : id > other.id;
        }

        Dual local_key;
        vertex_id id;
    };

    struct waiting_room
    {
        std::vector< waiting_vertex > heap; // Some entries are outdated.
        Dual next_event = end_of_time< Dual >();
        bool is_touched = false;
    };

    static Dual untouched() { return end_of_time< Dual >(); }

    void store_key(vertex_id v, Dual key)
    {
        if (m_offers[v].key == untouched())
            m_touched.push_back(v);
        m_offers[v].key = key;
    }

    // The vertex is due when now - shift reaches this.
    Dual local_key(vertex_id v) const
    {
        return m_offers[v].key + m_state.vertices()[v].y;
    }

    bool is_due(vertex_id v) const
    {
        return m_offers[v].key + m_state.y(v) <= m_state.now();
    }

    std::uint16_t hash_of_key(vertex_id v) const
    {
        const auto low = static_cast< std::int64_t >(
            m_offers[v].key % end_of_time< std::int64_t >());
        return static_cast< std::uint16_t >(
            static_cast< std::uint64_t >(low) * golden_gamma >> 48);
    }

    waiting_room& room_of(node_id n)
    {
        if (n >= m_waiting.size())
            m_waiting.resize(m_state.node_count());
        if (!m_waiting[n].is_touched)
            m_touched_nodes.push_back(n);
        m_waiting[n].is_touched = true;
        return m_waiting[n];
    }

    const primal_dual< Dual >& m_state;
    std::vector< offer > m_offers;
    std::vector< waiting_room > m_waiting;
    vertex_list m_touched;
    std::vector< node_id > m_touched_nodes;
    event_queue< event > m_events;
    Dual m_limit = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

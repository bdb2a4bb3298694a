// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The Hungarian method on the candidate pairs between two sides, where each
// vertex has a least and a greatest load.
//
// A vertex may be a class, so a link can carry several pairs. Its slack is
// cost - y(u) - y(v). That is never negative while the link has room for a
// pair, and never positive while it carries one.
//
// Every limit on a load is a worth that the vertex gives to its d-th pair: the
// ground of its side, plus a huge penalty while d is at most the least load,
// and minus infinity once d exceeds the greatest. A vertex with load d is
// settled if worth(d + 1) <= y <= worth(d), and when all are, the pairs have
// the least total of cost - worth. The two grounds sum to the pair dual, which
// is huge for the most pairs, and is the limit under a cost limit.
//
// Any duals will do for a start, as a search can begin at any vertex that is
// not settled, on either side.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_NETWORK_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_NETWORK_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/transport/transport_costs.hpp>
#include <boost/graph/detail/matching/transport/member_classes.hpp>

#include <algorithm>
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

// This is cost - y(partner) for a link, and the pairs that it can carry.
using link_values = std::vector< std::pair< transport_dual, vertex_id > >;

// A link carries one pair for each two members. It need never take more than
// overloads an end.
inline vertex_id link_capacity(const class_loads& a, const class_loads& b)
{
    return vertex_id(smaller< std::uint64_t >(
        std::uint64_t(a.members) * b.members, smaller(a.most, b.most) + 1ULL));
}

// Returns the dual at which a vertex is settled with the best of its links. It
// reorders their values.
inline transport_dual best_dual(link_values& values, class_loads loads,
    const transport_dual& ground, const transport_dual& penalty)
{
    if (loads.most > 1)
        std::sort(values.begin(), values.end());
    else if (!values.empty())
        std::iter_swap(
            values.begin(), std::min_element(values.begin(), values.end()));
    const auto lowest = [&](vertex_id rank)
    {
        std::uint64_t pairs = 0;
        for (const auto& value : values)
            if ((pairs += value.second) >= rank)
                return value.first;
        return unbounded();
    };
    const transport_dual y = smaller(lowest(loads.most), ground);
    return loads.least == 0 || y < ground
        ? y
        : larger(y,
            smaller< transport_dual >(lowest(loads.least), ground + penalty));
}

// The columns are numbered after the rows.
class transport_network
{
public:
    // One direction of a candidate pair.
    struct link
    {
        transport_dual cost;
        vertex_id target;
        vertex_id twin; // It is the position among the target's links.
        vertex_id pairs, capacity;
    };

    struct vertex
    {
        transport_dual y = 0;
        transport_dual distance = unbounded();

        // No search raises y above this. It would rather leave the vertex
        // short.
        transport_dual ceiling = 0;

        vertex_id load = 0;
        vertex_id used = 0; // The links that carry pairs come first.
        class_loads loads {};
        vertex_id parent = 0; // It is the position of a link.
    };

    transport_network(const both_sides< std::vector< class_loads > >& loads,
        const transport_dual& penalty)
    : m_penalty(penalty),
      m_rows(static_cast< vertex_id >(loads[0].size())),
      m_vertices(loads[0].size() + loads[1].size()),
      m_links(m_vertices.size())
    {
        for (vertex_id u = 0; u < size(); ++u)
            m_vertices[u].loads = loads[side(u)][u - first(side(u))];
    }

    vertex_id size() const { return vertex_id(m_vertices.size()); }
    unsigned side(vertex_id u) const { return u >= m_rows; }
    vertex_id first(unsigned s) const { return s == 0 ? 0 : m_rows; }
    vertex_id last(unsigned s) const { return s == 0 ? m_rows : size(); }
    std::size_t pair_count() const { return m_pair_count; }

    vertex& operator[](vertex_id u) { return m_vertices[u]; }
    const vertex& operator[](vertex_id u) const { return m_vertices[u]; }
    const std::vector< link >& links(vertex_id u) const { return m_links[u]; }

    void set_ground(unsigned s, const transport_dual& y) { m_ground[s] = y; }

    transport_dual worth(vertex_id u, vertex_id load) const
    {
        const class_loads loads = m_vertices[u].loads;
        return load > loads.most ? transport_dual(-unbounded())
            : load > loads.least ? m_ground[side(u)]
            : load > 0           ? transport_dual(m_ground[side(u)] + m_penalty)
                                 : unbounded();
    }

    bool wants_more(vertex_id u) const
    {
        return m_vertices[u].y < worth(u, m_vertices[u].load + 1);
    }
    bool wants_fewer(vertex_id u) const
    {
        return m_vertices[u].y > worth(u, m_vertices[u].load);
    }
    bool needs_search(vertex_id u) const
    {
        return wants_fewer(u)
            || (wants_more(u) && m_vertices[u].y < m_vertices[u].ceiling);
    }

    void reserve(vertex_id u, std::size_t count) { m_links[u].reserve(count); }

    // If the slack is negative, bid() must follow.
    void add(vertex_id u, vertex_id v, const transport_dual& cost)
    {
        const vertex_id capacity
            = link_capacity(m_vertices[u].loads, m_vertices[v].loads);
        m_links[u].push_back(
            { cost, v, vertex_id(m_links[v].size()), 0, capacity });
        m_links[v].push_back(
            { cost, u, vertex_id(m_links[u].size() - 1), 0, capacity });
        ++m_pair_count;
    }

    // The link must carry no pair. The last link takes its place.
    void remove(vertex_id u, vertex_id position)
    {
        const link gone = m_links[u][position];
        exchange(
            gone.target, gone.twin, vertex_id(m_links[gone.target].size() - 1));
        exchange(u, position, vertex_id(m_links[u].size() - 1));
        m_links[gone.target].pop_back();
        m_links[u].pop_back();
        --m_pair_count;
    }

    // Lowers y(u) to its best dual, or to `limit` if that is less, and makes
    // and breaks its pairs as their slacks then require.
    void bid(vertex_id u, const transport_dual& limit)
    {
        vertex& bidder = m_vertices[u];
        m_values.clear();
        for (const link& l : m_links[u])
            m_values.emplace_back(l.cost - m_vertices[l.target].y, l.capacity);
        bidder.y = smaller(smaller(bidder.y, limit),
            best_dual(m_values, bidder.loads, m_ground[side(u)], m_penalty));
        for (vertex_id k = bidder.used; k-- > 0;)
            if (slack(u, m_links[u][k]) > 0)
                carry(u, k, 0);
        for (vertex_id k = 0; k < m_links[u].size(); ++k)
            if (slack(u, m_links[u][k]) < 0)
                carry(u, k, m_links[u][k].capacity);
    }

    transport_dual slack(vertex_id u, const link& l) const
    {
        return l.cost - m_vertices[u].y - m_vertices[l.target].y;
    }

    // Runs Dijkstra's search from a vertex that needs one. The vertices that it
    // scans rise on one side and fall on the other, until one of them can take
    // the change of load. It gives up, and changes nothing, after `most_scans`.
    // Returns the number of links read.
    std::size_t search(vertex_id root, std::size_t most_scans)
    {
        const bool adds = !wants_fewer(root);
        m_rising = adds ? side(root) : 1 - side(root);
        vertex& start = m_vertices[root];
        m_end = root;
        m_end_distance = adds
            ? smaller(worth(root, start.load + 1), start.ceiling) - start.y
            : start.y - worth(root, start.load);
        start.distance = 0;
        m_reached.assign(1, root);
        m_ready.assign(1, root);
        m_heap.clear();

        std::size_t work = 0, next = 0;
        for (transport_dual now = 0; now < m_end_distance; ++next)
        {
            if (next == m_ready.size() && !pop_nearest(now))
                break;
            if (next == most_scans)
            {
                m_end = root;
                m_end_distance = 0;
                break;
            }
            work += scan(m_ready[next], now);
        }

        for (const vertex_id u : m_reached)
        {
            vertex& v = m_vertices[u];
            if (v.distance < m_end_distance)
                v.y += side(u) == m_rising ? m_end_distance - v.distance
                                           : v.distance - m_end_distance;
            v.distance = unbounded();
        }
        if (m_end != root)
            augment(root, adds);
        return work;
    }

private:
    struct waiting
    {
        bool operator<(const waiting& b) const
        {
            return distance != b.distance ? distance > b.distance : id > b.id;
        }

        transport_dual distance;
        vertex_id id;
    };

    // Returns how far the load can rise, or fall, with each pair worth the
    // same.
    vertex_id leeway(vertex_id u, bool rises) const
    {
        const vertex& v = m_vertices[u];
        if (rises)
            return (v.load < v.loads.least ? v.loads.least : v.loads.most)
                - v.load;
        return v.load
            - (v.load > v.loads.most         ? v.loads.most
                    : v.load > v.loads.least ? v.loads.least
                                             : 0);
    }

    // Moves as many pairs as can go along the path that the search has found.
    void augment(vertex_id root, bool adds)
    {
        vertex_id count = smaller(
            leeway(root, adds), leeway(m_end, side(m_end) != m_rising));
        for (vertex_id u = m_end; u != root;)
        {
            const link& l = m_links[u][m_vertices[u].parent];
            count = smaller(
                count, side(u) == m_rising ? l.pairs : l.capacity - l.pairs);
            u = l.target;
        }
        for (vertex_id u = m_end; u != root;)
        {
            const link l = m_links[u][m_vertices[u].parent];
            carry(u, m_vertices[u].parent,
                side(u) == m_rising ? l.pairs - count : l.pairs + count);
            u = l.target;
        }
    }

    // Makes the nearest vertex ready, unless the search ends before it.
    bool pop_nearest(transport_dual& now)
    {
        while (!m_heap.empty() && m_heap.front().distance < m_end_distance)
        {
            const waiting top = m_heap.front();
            std::pop_heap(m_heap.begin(), m_heap.end());
            m_heap.pop_back();
            if (top.distance == m_vertices[top.id].distance)
            {
                now = top.distance;
                m_ready.push_back(top.id);
                return true;
            }
        }
        return false;
    }

    // A rising vertex can make a pair, and a falling one can break a pair.
    std::size_t scan(vertex_id u, const transport_dual& now)
    {
        const vertex& from = m_vertices[u];
        const link* l = m_links[u].data();
        if (side(u) == m_rising)
        {
            const transport_dual base = now - from.y;
            for (const link* const end = l + m_links[u].size(); l != end; ++l)
                if (l->pairs != l->capacity)
                    relax(*l, base + l->cost - m_vertices[l->target].y, now);
            return m_links[u].size() + 1;
        }
        const transport_dual base = now + from.y;
        for (const link* const end = l + from.used; l != end; ++l)
            relax(*l, base + m_vertices[l->target].y - l->cost, now);
        return std::size_t(from.used) + 1;
    }

    BOOST_FORCEINLINE void relax(const link& l, const transport_dual& distance,
        const transport_dual& now)
    {
        const vertex_id u = l.target;
        vertex& v = m_vertices[u];
        if (distance >= smaller(v.distance, m_end_distance))
            return;
        if (v.distance == unbounded())
            m_reached.push_back(u);
        v.distance = distance;
        v.parent = l.twin;

        // The vertex can take the change once its dual has moved this far.
        const transport_dual wait = side(u) == m_rising
            ? smaller(worth(u, v.load), v.ceiling) - v.y
            : v.y - worth(u, v.load + 1);
        if (distance + wait < m_end_distance)
        {
            m_end = u;
            m_end_distance = wait > 0 ? distance + wait : distance;
        }
        prefetch(m_links[u].data());
        if (distance == now)
            m_ready.push_back(u);
        else
        {
            m_heap.push_back({ distance, u });
            std::push_heap(m_heap.begin(), m_heap.end());
        }
    }

    // Sets the number of pairs on a link.
    void carry(vertex_id u, vertex_id position, vertex_id pairs)
    {
        const link l = m_links[u][position];
        m_links[u][position].pairs = m_links[l.target][l.twin].pairs = pairs;
        vertex &own = m_vertices[u], &other = m_vertices[l.target];
        own.load += pairs - l.pairs;
        other.load += pairs - l.pairs;
        if ((pairs == 0) == (l.pairs == 0))
            return;
        exchange(l.target, l.twin, pairs != 0 ? other.used++ : --other.used);
        exchange(u, position, pairs != 0 ? own.used++ : --own.used);
    }

    void exchange(vertex_id u, vertex_id a, vertex_id b)
    {
        std::vector< link >& all = m_links[u];
        std::swap(all[a], all[b]);
        m_links[all[a].target][all[a].twin].twin = a;
        m_links[all[b].target][all[b].twin].twin = b;
        vertex_id& parent = m_vertices[u].parent;
        parent = parent == a ? b : parent == b ? a : parent;
    }

    both_sides< transport_dual > m_ground {};
    transport_dual m_penalty;

    // The search will end at m_end, unless it finds a nearer end.
    transport_dual m_end_distance = 0;
    vertex_id m_end = 0;
    unsigned m_rising = 0;

    vertex_id m_rows;
    std::size_t m_pair_count = 0;
    std::vector< vertex > m_vertices;
    std::vector< std::vector< link > > m_links;
    vertex_list m_reached;
    vertex_list m_ready; // These have their final distances, in order.
    std::vector< waiting > m_heap;
    link_values m_values;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

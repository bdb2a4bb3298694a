// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The Hungarian method on the candidate pairs between two sides, where each
// vertex has a least and a greatest load.
//
// The slack of a pair is cost - y(u) - y(v). It is never negative for a pair
// that is not made, and never positive for one that is.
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
#include <boost/graph/detail/matching/transport/two_sides.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Returns the dual at which a vertex is settled with the best of its pairs,
// given cost - y(partner) for each. It reorders those.
inline transport_dual best_dual(dual_list& values, load_range loads,
    const transport_dual& ground, const transport_dual& penalty)
{
    const auto lowest = [&](vertex_id rank)
    {
        if (rank > values.size())
            return unbounded();
        if (rank <= 1)
            return *std::min_element(values.begin(), values.end());
        std::nth_element(
            values.begin(), values.begin() + (rank - 1), values.end());
        return values[rank - 1];
    };
    const transport_dual y
        = smaller(lowest(larger< vertex_id >(loads.most, 1)), ground);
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
    };

    struct vertex
    {
        transport_dual y = 0;
        transport_dual distance = unbounded();

        // No search raises y above this. It would rather leave the vertex
        // short.
        transport_dual ceiling = 0;

        // The first `load` links are the pairs that are made.
        vertex_id load = 0;
        load_range loads {};
        vertex_id parent = 0; // It is the position of a link.
    };

    transport_network(const both_sides< std::vector< load_range > >& loads,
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
        const load_range loads = m_vertices[u].loads;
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
        m_links[u].push_back({ cost, v, vertex_id(m_links[v].size()) });
        m_links[v].push_back({ cost, u, vertex_id(m_links[u].size() - 1) });
        ++m_pair_count;
    }

    // The pair must not be made. The last link takes its place.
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
            m_values.push_back(l.cost - m_vertices[l.target].y);
        bidder.y = smaller(smaller(bidder.y, limit),
            best_dual(m_values, bidder.loads, m_ground[side(u)], m_penalty));
        for (vertex_id k = bidder.load; k-- > 0;)
            if (slack(u, m_links[u][k]) > 0)
                flip(u, k);
        for (vertex_id k = bidder.load; k < m_links[u].size(); ++k)
            if (slack(u, m_links[u][k]) < 0)
                flip(u, k);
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
        for (vertex_id u = m_end; u != root;)
        {
            const vertex_id parent = m_links[u][m_vertices[u].parent].target;
            flip(u, m_vertices[u].parent);
            u = parent;
        }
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
        const link* const made = m_links[u].data();
        const link* const open = made + from.load;
        const link* const end = made + m_links[u].size();
        if (side(u) == m_rising)
        {
            const transport_dual base = now - from.y;
            for (const link* l = open; l != end; ++l)
                relax(*l, base + l->cost - m_vertices[l->target].y, now);
            return std::size_t(end - open) + 1;
        }
        const transport_dual base = now + from.y;
        for (const link* l = made; l != open; ++l)
            relax(*l, base + m_vertices[l->target].y - l->cost, now);
        return std::size_t(from.load) + 1;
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

    // Makes a pair that is not made, or breaks one that is.
    void flip(vertex_id u, vertex_id position)
    {
        const bool makes = position >= m_vertices[u].load;
        const link l = m_links[u][position];
        vertex_id &own = m_vertices[u].load, &other = m_vertices[l.target].load;
        exchange(l.target, l.twin, makes ? other++ : --other);
        exchange(u, position, makes ? own++ : --own);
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
    dual_list m_values;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

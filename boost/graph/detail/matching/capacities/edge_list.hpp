// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The graph that the kernels with capacities read. Unlike rows, it keeps
// parallel edges apart, and knows where in the caller's input each edge stood.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_EDGE_LIST_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_EDGE_LIST_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/hashing.hpp>
#include <boost/graph/detail/matching/core/row_ranges.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/validate_rows.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// An edge of an edge_list, or one of its two arcs.
using edge_id = std::uint32_t;
using arc_id = std::uint32_t;

// An arc has 31 bits for the number of its twin.
static constexpr const std::size_t& most_edges
    = std::integral_constant< std::size_t, (1 << 30) - 1 >::value;

enum class edge_listing
{
    undirected, // each entry is an edge
    directed // entries (u, v) and (v, u) pair off, best with best, as one edge
};

// It is that of the vertex u, or of all if that is no_vertex.
template < class Integer >
vertex_id checked_capacity(
    Integer capacity, vertex_id u = no_vertex, const char* name = "capacity")
{
    if (capacity != 0 && !(capacity > 0))
        BOOST_THROW_EXCEPTION(std::invalid_argument("weighted matching: the "
            + (name + (u == no_vertex ? "" : " of vertex " + std::to_string(u)))
            + " is negative: " + std::to_string(capacity)));
    return static_cast< vertex_id >(smaller< std::uint64_t >(
        static_cast< std::uint64_t >(capacity), no_vertex));
}

// A least load may need an edge of any weight.
inline edge_rule edge_rule_for(const matching_goal& goal, bool has_least)
{
    const edge_rule rule = rule_of(goal.objective());
    return has_least && rule == edge_rule::positive ? edge_rule::heaviest
                                                    : rule;
}

// This is all of an edge_list that does not depend on the type of the weights.
struct edge_graph
{
    struct edge
    {
        vertex_id u, v;
        std::size_t position; // This is its place in the input.
    };

    vertex_id size() const { return static_cast< vertex_id >(capacity.size()); }
    arc_id degree(vertex_id u) const { return offsets[u + 1] - offsets[u]; }
    vertex_id usable_capacity(vertex_id u) const
    {
        return smaller(capacity[u], degree(u));
    }

    // Sets the offsets from the edges. A stop leaves no edges.
    void count_degrees(stop_poll& stop)
    {
        if (edges.size() > most_edges)
            BOOST_THROW_EXCEPTION(
                std::length_error("weighted matching: a graph with capacities "
                                  "has more than 1073741823 edges"));
        offsets.assign(capacity.size() + 1, 0);
        if (!for_chunks(0, edges.size(), stop,
                [&](std::size_t i, std::size_t end)
                {
                    for (; i < end; ++i)
                    {
                        ++offsets[edges[i].u + 1];
                        ++offsets[edges[i].v + 1];
                    }
                }))
        {
            edges.clear();
            offsets.assign(offsets.size(), 0);
        }
        std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    }

    // Calls place(e, i, j) for each edge, with its arcs in the rows of its ends
    // u and v. Returns false if a stop left some out.
    template < class Arc, class Place >
    bool place_arcs(const Arc* arcs, stop_poll& stop, const Place& place) const
    {
        constexpr std::size_t ahead = 16;
        std::vector< arc_id > next = offsets;
        return for_chunks(0, edges.size(), stop,
            [&](std::size_t e, std::size_t end)
            {
                for (; e < end; ++e)
                {
                    if (e + 2 * ahead < edges.size())
                    {
                        prefetch(&next[edges[e + 2 * ahead].v]);
                        prefetch(arcs + next[edges[e + ahead].v]);
                    }
                    place(static_cast< edge_id >(e), next[edges[e].u]++,
                        next[edges[e].v]++);
                }
            });
    }

    // for_row_ranges() over the rows that the edges would make.
    template < class Task >
    bool for_vertex_ranges(
        const workers& team, stop_poll& stop, const Task& task) const
    {
        return for_row_ranges(rows< int >(size(), offsets.data(), {}, {}), 0,
            size(), team, stop, task);
    }

    vertex_list capacity;
    vertex_list least; // It is empty unless some vertex must have an edge.
    buffer< edge > edges; // None is absent, or at a vertex of capacity 0.
    std::vector< arc_id > offsets; // These are of the rows of arcs.
};

template < class Weight >
struct edge_list : edge_graph
{
    struct entry
    {
        Weight weight;
        vertex_id u, v;
        std::size_t position;
    };

    void add(const entry& e)
    {
        edges.push_back({ e.u, e.v, e.position });
        weights.push_back(e.weight);
    }

    buffer< Weight > weights; // Each edge has one.
    std::vector< entry > blocked; // These are at a vertex of capacity 0.
    weight_range< Weight > range;
};

// Makes an edge_list from any source of entries.
template < class Weight >
class edge_lister
{
    using entry = typename edge_list< Weight >::entry;

public:
    // `least` may be empty.
    edge_lister(vertex_list capacity, vertex_list least, edge_listing listing,
        const matching_goal& goal)
    : m_listing(listing), m_goal(goal)
    {
        checked_vertex_count(capacity.size());
        for (std::size_t u = 0; u < least.size(); ++u)
            if (least[u] > capacity[u])
                BOOST_THROW_EXCEPTION(std::invalid_argument(
                    "weighted matching: the least load of vertex "
                    + std::to_string(u) + " is above its capacity"));
        if (goal.objective() != matching_objective::min_cost_perfect
            && std::any_of(
                least.begin(), least.end(), [](vertex_id x) { return x != 0; }))
            m_list.least = std::move(least);
        m_rule = edge_rule_for(goal, !m_list.least.empty());
        m_is_filtered = goal.caliper() || goal.cost_limit()
            || std::count(capacity.begin(), capacity.end(), 0U) != 0;
        m_list.capacity = std::move(capacity);
    }

    // read(add) calls add(u, v, weight, position) for each entry, of which
    // there are about `count`, and returns false after a stop. Then there are
    // no edges. It may be called twice.
    template < class Read >
    edge_list< Weight > list(
        std::size_t count, const Read& read, stop_poll& stop) &&
    {
        m_list.edges.reserve(count);
        m_list.weights.reserve(count);
        // As in validate_rows, hashes tell whether each entry has a reverse of
        // its weight. Then one direction is all that is needed.
        const hash_key key = secret_key();
        std::uint64_t balance = 0;
        bool has_descent = false;
        bool is_complete = read(
            [&](vertex_id u, vertex_id v, Weight w, std::size_t position)
            {
                if (!is_usable(u, v, w))
                    return;
                if (m_listing == edge_listing::directed)
                {
                    const std::uint64_t hash = keyed_hash(key,
                        (u + key.words[0]) * (v + key.words[0]),
                        fingerprint(key, w));
                    balance += choose(u < v, hash, 0 - hash);
                    has_descent |= u > v;
                    if (u > v)
                        return;
                }
                m_list.add({ w, u, v, position });
            });
        if (is_complete && has_descent && balance != 0)
            is_complete = read(
                              [&](vertex_id u, vertex_id v, Weight w,
                                  std::size_t position)
                              {
                                  if (u > v && is_usable(u, v, w))
                                      m_list.add({ w, u, v, position });
                              })
                && pair_off_directions(stop);
        if (!is_complete)
            m_list.edges.clear();
        m_list.count_degrees(stop);
        weight_range< Weight > range;
        for (const Weight w : m_list.weights)
            range.add(w);
        m_list.range = range;
        return std::move(m_list);
    }

private:
    bool is_usable(vertex_id u, vertex_id v, Weight w)
    {
        if (!is_edge(m_rule, u, v, w))
            return false;
        if (!m_is_filtered)
            return true;
        if (!m_goal.caliper().admits(w))
            return false;
        if (m_list.capacity[u] != 0 && m_list.capacity[v] != 0)
            return !m_list.least.empty() || m_goal.cost_limit().admits(w);
        m_list.blocked.push_back({ w, u, v, 0 });
        return false;
    }

    bool pair_off_directions(stop_poll& stop)
    {
        auto& edges = m_list.edges;
        std::vector< std::size_t > ends(m_list.capacity.size() + 1);
        for (const auto& e : edges)
            ++ends[smaller(e.u, e.v) + 1];
        std::partial_sum(ends.begin(), ends.end(), ends.begin());
        buffer< entry > sorted(edges.size());
        if (!for_chunks(0, edges.size(), stop,
                [&](std::size_t i, std::size_t end)
                {
                    for (; i < end; ++i)
                    {
                        const auto& e = edges[i];
                        sorted[ends[smaller(e.u, e.v)]++]
                            = { m_list.weights[i], e.u, e.v, e.position };
                    }
                }))
            return false;
        edges.clear();
        m_list.weights.clear();
        entry* first = sorted.data();
        for (const std::size_t end : ends)
        {
            entry* const last = sorted.data() + end;
            if (stop.poll(static_cast< std::size_t >(last - first)))
                return false;
            pair_off_in_row(std::exchange(first, last), last);
        }
        return true;
    }

    // Takes the entries that have one lower end.
    void pair_off_in_row(entry* first, entry* last)
    {
        const auto group = [](const entry& e)
        { return std::make_pair(larger(e.u, e.v), e.u); };
        std::sort(first, last,
            [&](const entry& a, const entry& b)
            {
                return group(a) != group(b) ? group(a) < group(b)
                    : a.weight != b.weight
                    ? is_preferred(m_rule, a.weight, b.weight)
                    : a.position < b.position;
            });
        while (first != last)
        {
            const vertex_id v = larger(first->u, first->v);
            entry* const middle = std::find_if(
                first, last, [&](const entry& e) { return e.v != v; });
            entry* const end = std::find_if(
                middle, last, [&](const entry& e) { return e.u != v; });
            for (entry *up = first, *down = middle; up != middle || down != end;
                 up += up != middle, down += down != end)
                m_list.add(up == middle
                            || (down != end
                                && is_preferred(
                                    m_rule, down->weight, up->weight))
                        ? *down
                        : *up);
            first = end;
        }
    }

    edge_list< Weight > m_list;
    edge_listing m_listing;
    matching_goal m_goal;
    edge_rule m_rule;
    bool m_is_filtered;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// In these rows an edge is found, set or removed in constant amortised time,
// whatever the degrees. A function that throws has changed no edge.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_DYNAMIC_EDITABLE_ROWS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_DYNAMIC_EDITABLE_ROWS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/hashing.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Allocates now, so that the next push_back cannot throw.
template < class T >
void reserve_one_more(std::vector< T >& list)
{
    if (list.size() == list.capacity())
        list.reserve(list.size() + list.size() / 2 + 2);
}

// Weights are above zero, and zero stands for no edge.
template < class Weight >
class editable_rows
{
public:
    struct entry
    {
        vertex_id target;
        // The twin is the position of the same edge in the target's row.
        vertex_id twin;
        Weight weight;
    };

    explicit editable_rows(vertex_id n) : m_rows(n) { }

    // Vertex u of g becomes name(u), and its weights become convert(u, arc).
    template < class Other, class Name, class Convert >
    editable_rows(vertex_id n, const rows< Other >& g, const Name& name,
        const Convert& convert, stop_poll& stop)
    : m_rows(n)
    {
        for (vertex_id u = 0; u < g.size() && !stop.poll(g.row_cost(u)); ++u)
            m_rows[name(u)].reserve(g.degree(u));
        for (vertex_id u = 0; u < g.size() && !stop.poll(g.row_cost(u)); ++u)
            for (const auto a : g.arcs(u))
                if (u < a.target && convert(u, a) > 0)
                    insert(name(u), name(a.target), convert(u, a));
    }

    vertex_id size() const { return static_cast< vertex_id >(m_rows.size()); }
    std::size_t edge_count() const { return m_edge_count; }
    const std::vector< entry >& row(vertex_id u) const { return m_rows[u]; }
    std::size_t degree(vertex_id u) const { return m_rows[u].size(); }

    void add_vertex() { m_rows.emplace_back(); }

    Weight weight(vertex_id u, vertex_id v)
    {
        const vertex_id i = find(u, v);
        return i == no_vertex ? Weight(0) : m_rows[u][i].weight;
    }

    // Returns the weight that the edge had.
    Weight set(vertex_id u, vertex_id v, Weight w)
    {
        const vertex_id i = find(u, v);
        if (i == no_vertex)
        {
            if (w > 0)
                insert(u, v, w);
            return 0;
        }
        const entry old = m_rows[u][i];
        if (w > 0)
            m_rows[u][i].weight = m_rows[v][old.twin].weight = w;
        else
        {
            trim(u);
            trim(v);
            erase(u, i);
            erase(v, old.twin);
            --m_edge_count;
        }
        return old.weight;
    }

    void clear(vertex_id u)
    {
        for (const entry& e : m_rows[u])
            trim(e.target);
        for (const entry& e : m_rows[u])
            erase(e.target, e.twin);
        m_edge_count -= degree(u);
        std::vector< entry >().swap(m_rows[u]);
        m_indexes.erase(u);
    }

private:
    // A row up to this length is scanned about as fast as a hash is looked up.
    static constexpr std::size_t short_row = 64;

    // A hash table gives the position of each target in a long row. A cell is
    // never emptied: one that is out of date only lengthens a probe.
    struct row_index
    {
        vertex_table positions;
        std::size_t room;
    };

    auto target_at(vertex_id u) const
    {
        return [&row = m_rows[u]](vertex_id i) -> std::uint64_t
        { return i < row.size() ? row[i].target : no_vertex; };
    }

    // Returns the position of v in the row of u, or no_vertex.
    vertex_id find(vertex_id u, vertex_id v)
    {
        if (degree(v) < degree(u))
        {
            const vertex_id i = find(v, u);
            return i == no_vertex ? i : m_rows[v][i].twin;
        }
        if (degree(u) > short_row)
            return index_of(u).positions.find(v, target_at(u));
        for (vertex_id i = 0; i < degree(u); ++i)
            if (m_rows[u][i].target == v)
                return i;
        return no_vertex;
    }

    const row_index& index_of(vertex_id u)
    {
        const auto found = m_indexes.find(u);
        if (found != m_indexes.end())
            return found->second;
        row_index index { {}, degree(u) / 2 };
        index.positions.reset(degree(u) + index.room);
        for (vertex_id i = 0; i < degree(u); ++i)
            index.positions.insert(i, target_at(u));
        return m_indexes.emplace(u, std::move(index)).first->second;
    }

    // This must follow any change to position i of a row.
    void update_index(vertex_id u, vertex_id i)
    {
        if (degree(u) < short_row)
            return;
        const auto found = m_indexes.find(u);
        if (found == m_indexes.end())
            return;
        if (degree(u) == short_row || found->second.room-- == 0)
            m_indexes.erase(found);
        else if (i < degree(u))
            found->second.positions.insert(i, target_at(u));
    }

    void insert(vertex_id u, vertex_id v, Weight w)
    {
        reserve_one_more(m_rows[u]);
        reserve_one_more(m_rows[v]);
        const auto i = static_cast< vertex_id >(degree(u));
        const auto j = static_cast< vertex_id >(degree(v));
        m_rows[u].push_back({ v, j, w });
        m_rows[v].push_back({ u, i, w });
        update_index(u, i);
        update_index(v, j);
        ++m_edge_count;
    }

    // Shrinking may throw, so it is done before an erase() and not after it.
    void trim(vertex_id u)
    {
        if (4 * degree(u) <= m_rows[u].capacity())
            m_rows[u].shrink_to_fit();
    }

    void erase(vertex_id u, vertex_id i)
    {
        const entry last = m_rows[u].back();
        m_rows[u].pop_back();
        if (i < degree(u))
        {
            m_rows[u][i] = last;
            m_rows[last.target][last.twin].twin = i;
        }
        update_index(u, i);
    }

    std::vector< std::vector< entry > > m_rows;
    std::unordered_map< vertex_id, row_index > m_indexes;
    std::size_t m_edge_count = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

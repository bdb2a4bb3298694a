// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The ledger holds a matching, with its weight and its duality gap as running
// totals. The gap is the slack of each pair, and the dual of each free vertex.
// Either is an item, which goes by its lower vertex.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_DYNAMIC_GAP_LEDGER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_DYNAMIC_GAP_LEDGER_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/dynamic/editable_rows.hpp>
#include <boost/graph/detail/matching/dynamic/fixed_point.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

class gap_ledger
{
public:
    struct item
    {
        // The weight has no bonus, and is 0 if the edge is gone.
        wide_integer weight = 0;
        wide_integer gap = 0;
    };

    explicit gap_ledger(vertex_id n) : m_mate(n, no_vertex), m_items(n) { }

    void resize(vertex_id n)
    {
        m_mate.resize(n, no_vertex);
        m_items.resize(n);
    }

    vertex_id mate(vertex_id u) const { return m_mate[u]; }
    const item& item_at(vertex_id u) const { return m_items[lower(u)]; }

    const running_sum& weight() const { return m_weight; }
    const running_sum& gap() const { return m_gap; }

    // Counts the items that have a gap, or have lost their edge.
    std::size_t open_count() const { return m_open_count; }
    bool has_lost_edge() const { return m_lost_count != 0; }

    // Allocates now, so that the next set() cannot throw.
    void reserve()
    {
        if (m_queue.size() > 2 * m_open_count + 64)
            drop_outdated();
        reserve_one_more(m_queue);
    }

    // reserve() must have been called.
    void set(vertex_id u, const item& value)
    {
        close(lower(u));
        open(lower(u), value);
    }

    // Gives u the mate v, or no_vertex. Those whom that leaves free have no gap
    // until they are set.
    void pair(vertex_id u, vertex_id v, const item& value)
    {
        reserve();
        separate(u);
        if (v != no_vertex)
        {
            separate(v);
            m_mate[u] = v;
            m_mate[v] = u;
        }
        open(lower(u), value);
    }

    // Lists the items that have lost their edge, and then those with the
    // largest gaps until they add up to `wanted`. Each is to be set again.
    void take(double wanted, vertex_list& taken)
    {
        for (queued last(0, no_vertex); !m_queue.empty(); m_queue.pop_back())
        {
            const queued top = m_queue.front();
            if (wanted <= 0 && top.first != lost())
                return;
            if (top != last && is_current(top))
            {
                taken.push_back(top.second);
                wanted -= static_cast< double >(m_items[top.second].gap);
                last = top;
            }
            std::pop_heap(m_queue.begin(), m_queue.end());
        }
    }

private:
    using queued = std::pair< double, vertex_id >;

    static double lost() { return std::numeric_limits< double >::infinity(); }

    vertex_id lower(vertex_id u) const { return smaller(u, m_mate[u]); }

    bool is_lost(vertex_id u) const
    {
        return m_mate[u] != no_vertex && m_items[u].weight == 0;
    }
    bool is_open(vertex_id u) const
    {
        return m_items[u].gap != 0 || is_lost(u);
    }
    double urgency(vertex_id u) const
    {
        return is_lost(u) ? lost() : static_cast< double >(m_items[u].gap);
    }
    bool is_current(const queued& q) const
    {
        return lower(q.second) == q.second && urgency(q.second) == q.first;
    }

    void open(vertex_id u, const item& value)
    {
        m_items[u] = value;
        m_weight.add(value.weight);
        m_gap.add(value.gap);
        m_lost_count += is_lost(u);
        if (!is_open(u))
            return;
        ++m_open_count;
        m_queue.emplace_back(urgency(u), u);
        std::push_heap(m_queue.begin(), m_queue.end());
    }

    // Takes an item off the totals.
    void close(vertex_id u)
    {
        m_weight.subtract(m_items[u].weight);
        m_gap.subtract(m_items[u].gap);
        m_lost_count -= is_lost(u);
        m_open_count -= is_open(u);
    }

    void separate(vertex_id u)
    {
        u = lower(u);
        close(u);
        m_items[u] = item();
        if (m_mate[u] != no_vertex)
            m_mate[m_mate[u]] = no_vertex;
        m_mate[u] = no_vertex;
    }

    void drop_outdated()
    {
        std::vector< queued > current;
        for (const queued& q : m_queue)
            if (is_current(q))
                current.push_back(q);
        std::sort(current.begin(), current.end());
        current.erase(
            std::unique(current.begin(), current.end()), current.end());
        std::make_heap(current.begin(), current.end());
        m_queue.swap(current);
    }

    vertex_list m_mate;
    std::vector< item > m_items;
    // The queue is a heap, in which some entries are outdated.
    std::vector< queued > m_queue;
    running_sum m_weight, m_gap;
    std::size_t m_open_count = 0;
    std::size_t m_lost_count = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

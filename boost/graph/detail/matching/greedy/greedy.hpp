// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Greedy takes the edges from heaviest to lightest, each if both ends are free.
// Most edges have lost an end before their turn, so few are ever sorted: an
// edge that is the heaviest at both its ends is taken at once, the others go
// into buckets by weight, and a bucket is sorted by a quicksort that drops such
// edges from each part as it comes to it.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_GREEDY_GREEDY_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_GREEDY_GREEDY_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/row_ranges.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/vertex_set.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/greedy/edge_order.hpp>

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

// Returns the first arc at u in Greedy's order. Its target is no_vertex if u
// has none.
template < class Weight >
BOOST_FORCEINLINE arc< Weight > heaviest_arc(
    const rows< Weight >& g, vertex_id u)
{
    decltype(rank(Weight())) top = 0;
    vertex_id best = no_vertex;
    for (const auto a : g.arcs(u))
    {
        const auto w = rank(a.weight);
        best = choose(w > top, a.target, best);
        if (BOOST_UNLIKELY(w == top))
            best = smaller(best, a.target);
        top = larger(w, top);
    }
    return { best, unrank< Weight >(top) };
}

template < class Weight >
void take_dominant_edges(
    const rows< Weight >& g, matching< Weight >& m, stop_poll& stop)
{
    for_row_ranges(g, 0, g.size(), workers(), stop,
        [&](vertex_id begin, vertex_id end)
        {
            const rows< Weight > local = g; // No store can alias this copy.
            for (vertex_id u = begin; u < end; ++u)
            {
                const arc< Weight > a = heaviest_arc(local, u);
                m.set(u, a.target, a.weight);
            }
        });
    // Withdrawing a choice that is not mutual cannot hide one that is.
    for (vertex_id u = 0; u < g.size(); ++u)
    {
        const bool mutual = m.mate[m.mate_or_self(u)] == u;
        m.set(u, choose(mutual, m.mate[u], no_vertex),
            unrank< Weight >(
                choose(mutual, rank(m.matched_weight[u]), rank(Weight(0)))));
    }
}

// Lists the edges that have both ends in `members`. After a stop some are
// missing.
template < class Weight >
buffer< ranked_edge< Weight > > edges_within(
    const rows< Weight > g, const vertex_set& members, stop_poll& stop)
{
    std::size_t arcs = 0;
    std::size_t longest = 0;
    members.for_each(0, g.size(),
        [&](vertex_id u)
        {
            arcs += g.degree(u);
            longest = larger(longest, g.degree(u));
        });

    // That is room enough if the rows are symmetric. Memory safety does not
    // rest on it: each row checks its own.
    buffer< ranked_edge< Weight > > edges(arcs / 2 + longest);
    std::size_t count = 0;
    members.for_each(0, g.size(),
        [&](vertex_id u)
        {
            if (stop.stopped())
                return;
            const auto row = g.arcs(u);
            if (BOOST_UNLIKELY(count + row.size() > edges.size()))
                edges.resize(arcs);
            ranked_edge< Weight >* next = edges.data() + count;
            for (const auto a : row)
            {
                const bool is_member = members.contains(a.target);
                *next = { a.weight, u, a.target };
                next += (a.target > u) & is_member;
            }
            count = static_cast< std::size_t >(next - edges.data());
            stop.poll(row.size());
        });
    edges.resize(count);
    return edges;
}

template < class Weight, class Context >
class greedy_kernel
{
    using edge = ranked_edge< Weight >;

public:
    greedy_kernel(const rows< Weight >& g, Context& context)
    : m_graph(g),
      m_context(context),
      m_matching(g.size(), context.team),
      m_free(g.size())
    {
    }

    matching< Weight > run() &&
    {
        // A visitor that sees proposals sees every edge, in order.
        const bool takes_shortcut
            = !Context::detailed && m_context.start_round();
        if (takes_shortcut)
            take_dominant_edges(m_graph, m_matching, m_context.stop);
        m_free.assign_each(0, m_graph.size(),
            [this](vertex_id u) { return m_matching.is_free(u); });
        m_edges = edges_within(m_graph, m_free, m_context.stop);
        m_part_ends = sort_into_buckets(m_edges, m_context.stop);
        std::reverse(m_part_ends.begin(), m_part_ends.end());
        m_partition_budget = 128 * std::uint64_t(m_edges.size());
        if (takes_shortcut)
            m_context.finish_round(
                m_edges.empty() && !m_context.stop.stopped() ? 1 : 0,
                m_matching);

        run_in_slices(m_edges.size(), m_context, m_matching,
            [this](std::size_t, std::size_t end)
            {
                while (m_next < end && !m_context.stop.stopped())
                    if (m_next == m_sorted_end)
                        sort_next_part();
                    else
                        take_edges(smaller(end, m_sorted_end));
                return true;
            });
        return std::move(m_matching);
    }

private:
    // On fewer edges than this, insertion sort beats another partition.
    static constexpr std::size_t short_part = 8;

    bool is_open(const edge& e) const
    {
        const bool is_low_free = m_free.contains(e.low);
        const bool is_high_free = m_free.contains(e.high);
        return is_low_free & is_high_free;
    }

    void take_edges(std::size_t end)
    {
        for_chunks(std::exchange(m_next, end), end, m_context.stop,
            [this](std::size_t i, std::size_t last)
            {
                for (; i < last; ++i)
                {
                    const edge e = m_edges[i];
                    m_context.events.propose(e.low, e.high);
                    if (!is_open(e))
                        continue;
                    BOOST_ASSERT(m_matching.is_free(e.low)
                        && m_matching.is_free(e.high));
                    m_free.erase(e.low);
                    m_free.erase(e.high);
                    m_matching.pair(
                        e.low, { e.high, e.weight }, m_context.events);
                }
            });
    }

    // Moves the open edges of the part to its back, and m_next to the first.
    void drop_closed_edges(std::size_t end)
    {
        edge* const edges = m_edges.data();
        std::size_t start = end;
        for_chunks(0, end - m_next, m_context.stop,
            [&](std::size_t i, std::size_t last)
            {
                std::size_t place = start;
                for (; i < last; ++i)
                {
                    const edge e = edges[end - 1 - i];
                    edges[place - 1] = e;
                    place -= is_open(e);
                }
                start = place;
            });
        m_next = start;
    }

    // Splits the next part until its front is sorted.
    void sort_next_part()
    {
        BOOST_ASSERT(!m_part_ends.empty() && m_next <= m_part_ends.back());
        if (!Context::detailed)
            drop_closed_edges(m_part_ends.back());
        edge* const first = m_edges.data() + m_next;
        std::size_t size = m_part_ends.back() - m_next;
        // Equal weights in sorted rows arrive in order.
        while (
            !m_context.stop.stopped() && !std::is_sorted(first, first + size))
            if (size <= short_part || size > m_partition_budget)
                std::sort(first, first + size);
            else
            {
                m_partition_budget -= size;
                size = partition_edges(first, size, m_context.stop);
                m_part_ends.push_back(m_next + size);
            }
        m_sorted_end = m_part_ends.back();
        m_part_ends.pop_back();
    }

    const rows< Weight >& m_graph;
    Context& m_context;
    matching< Weight > m_matching;
    vertex_set m_free; // Bits stay in the cache, where mates would not.
    buffer< edge > m_edges;
    std::size_t m_next = 0; // The edges before it are decided.
    std::size_t m_sorted_end = 0;
    std::vector< std::size_t > m_part_ends; // The next part ends at the last.
    std::uint64_t m_partition_budget = 0; // It bounds poor pivots' harm.
};

template < class Weight, class Context >
matching< Weight > greedy(const rows< Weight >& g, Context& context)
{
    BOOST_ASSERT(g.has_positive_weights());
    return greedy_kernel< Weight, Context >(g, context).run();
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Starts loading what a loop over a list of vertices is about to read: their
// rows, and a value for each of their neighbours.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_LOOKAHEAD_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_LOOKAHEAD_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>

#include <cstddef>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
BOOST_FORCEINLINE void prefetch_arc(
    const rows< Weight >& g, std::size_t position)
{
    prefetch(g.iterator_at(position).targets.first);
    prefetch(g.iterator_at(position).weights.first);
}

template < class Weight >
BOOST_FORCEINLINE void prefetch_row(const rows< Weight >& g, vertex_id u)
{
    const std::size_t begin = g.offset(u);
    const std::size_t end = g.offset(u + 1);
    if (begin == end)
        return;
    prefetch_arc(g, begin);
    prefetch_arc(g, begin + (end - begin) / 2);
    prefetch_arc(g, end - 1);
}

template < class Weight >
class lookahead
{
public:
    explicit lookahead(const rows< Weight >& g)
    : m_graph(g), m_scattered(has_distant_neighbours(g))
    {
    }

    bool is_scattered() const { return m_scattered; }

    // Either of these is to be called before step i.
    BOOST_FORCEINLINE void fetch_rows(
        const vertex_list& list, std::size_t i) const
    {
        // A search's list is short, and grows as it is read. The processor
        // itself prefetches rows that come in order.
        if (i + 16 >= list.size())
            prefetch_row(m_graph, list[smaller(i + 1, list.size() - 1)]);
        else if (list[i + 16] != list[i] + 16)
        {
            prefetch(m_graph.offset_address(list[i + 16]));
            prefetch_row(m_graph, list[i + 8]);
        }
    }

    // This one also fetches the neighbours' values, for rows below a length.
    template < class Value >
    BOOST_FORCEINLINE void operator()(const vertex_list& list, std::size_t i,
        const Value* by_vertex, std::size_t below = std::size_t(-1)) const
    {
        fetch_rows(list, i);
        if (m_scattered && i + 3 < list.size()
            && m_graph.degree(list[i + 3]) < below)
            for (const auto a : m_graph.arcs(list[i + 3]))
                prefetch(by_vertex + a.target);
    }

private:
    // Whether the neighbours' values are likely to be outside the cache, going
    // by a sample of rows. Otherwise the extra loop costs more than it saves.
    static bool has_distant_neighbours(const rows< Weight >& g)
    {
        constexpr vertex_id cached = 1 << 16;
        if (g.size() <= cached)
            return false;
        std::size_t distant = 0;
        for (vertex_id i = 0; i < 128; ++i)
        {
            const vertex_id u = g.size() / 128 * i;
            const auto row = g.arcs(u);
            const vertex_id v
                = row.size() == 0 ? u : row[i % row.size()].target;
            distant += larger(u, v) - smaller(u, v) > cached / 4;
        }
        return distant > 16;
    }

    const rows< Weight >& m_graph;
    bool m_scattered;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

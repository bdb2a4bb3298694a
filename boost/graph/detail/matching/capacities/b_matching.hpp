// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What a kernel with capacities finds, and how a visitor learns of it.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_MATCHING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_MATCHING_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/capacities/edge_list.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/events.hpp>
#include <boost/graph/detail/matching/core/weight_sum.hpp>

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

// For each edge of an edge_list, 1 if it is in the set and otherwise 0.
using edge_set = std::vector< unsigned char >;

inline std::size_t count_of(const edge_set& set)
{
    return static_cast< std::size_t >(std::count(set.begin(), set.end(), 1));
}

// Puts x in the place of the least item of a binary heap, which is on top.
// Filling each `hole` from the last to the first builds a heap in linear time.
template < class Item >
BOOST_FORCEINLINE void replace_least(
    Item* heap, std::size_t size, const Item& x, std::size_t hole = 0)
{
    for (std::size_t child = 2 * hole + 1; child < size; child = 2 * hole + 1)
    {
        child += heap[smaller(child + 1, size - 1)] < heap[child];
        if (!(heap[child] < x))
            break;
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = x;
}

template < class Weight >
struct b_matching
{
    b_matching(const edge_list< Weight >& g, const edge_set& taken)
    {
        positions.reserve(count_of(taken));
        for (std::size_t e = 0; e < taken.size(); ++e)
            if (taken[e])
            {
                positions.push_back(g.edges[e].position);
                weight.add(g.weights[e]);
            }
        if (!std::is_sorted(positions.begin(), positions.end()))
            std::sort(positions.begin(), positions.end());
    }

    std::vector< std::size_t > positions; // in the input, ascending
    weight_sum< Weight > weight;

    // These are as in optimal_b_matching_result.
    bool is_rounded = false;
    std::vector< double > duals;
    double pair_dual = 0;
};

// Tells the visitor, when a round ends, of the edges that have changed.
template < class Weight >
class edge_report
{
public:
    template < class Context >
    edge_report(const edge_list< Weight >& g, Context& context)
    : m_graph(g),
      m_context(context),
      m_sink(Context::detailed ? context.events.sink : nullptr),
      m_shown(m_sink ? g.edges.size() : 0)
    {
    }

    round_context& context() const { return m_context; }

    void propose(vertex_id u, vertex_id v) const
    {
        if (m_sink)
            m_sink->propose(u, v);
    }

    // read() returns the edge_set, and is called only if the visitor needs it.
    template < class Read >
    void finish_round(double progress, const Read& read)
    {
        double weight = 0;
        if (m_sink || m_context.rounds.wants_weight())
        {
            const edge_set taken = read();
            show(taken);
            weight = static_cast< double >(
                b_matching< Weight >(m_graph, taken).weight.estimate());
        }
        m_context.rounds.finish(progress, weight);
    }

    b_matching< Weight > finish(const edge_set& taken)
    {
        show(taken);
        return { m_graph, taken };
    }

private:
    // Edges leave first, so that no capacity is ever exceeded.
    void show(const edge_set& taken)
    {
        for (std::size_t e = 0; e < m_shown.size(); ++e)
            if (m_shown[e] > taken[e])
                m_sink->unmatch(m_graph.edges[e].u, m_graph.edges[e].v);
        for (std::size_t e = 0; e < m_shown.size(); ++e)
            if (std::exchange(m_shown[e], taken[e]) < taken[e])
                m_sink->match(m_graph.edges[e].u, m_graph.edges[e].v);
    }

    const edge_list< Weight >& m_graph;
    round_context& m_context;
    event_sink* m_sink; // null unless the visitor hears of pairs
    edge_set m_shown;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

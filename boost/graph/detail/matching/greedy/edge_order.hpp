// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// This header has Greedy's order on edges, and the steps by which it sorts as
// few as it can.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_GREEDY_EDGE_ORDER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_GREEDY_EDGE_ORDER_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
struct ranked_edge
{
    Weight weight;
    vertex_id low, high;

    // Edges are always ordered by falling weight, then by the lower end, then
    // by the higher.
    bool operator<(const ranked_edge& other) const
    {
        const bool ends_first = ends() < other.ends();
        const bool heavier = rank(weight) > rank(other.weight);
        const bool tied = rank(weight) == rank(other.weight);
        return heavier | (tied & ends_first);
    }

    std::uint64_t ends() const { return (std::uint64_t(low) << 32) | high; }
};

// This class maps weights to buckets, heaviest first, on a roughly logarithmic
// scale. The range comes from a sample: a poor one costs time, never
// correctness.
class weight_buckets
{
public:
    template < class Edges >
    explicit weight_buckets(const Edges& edges)
    {
        for (std::size_t i = 0; i < edges.size(); i += 1 + edges.size() / 1024)
        {
            m_top = (std::max)(m_top, key(edges[i].weight));
            m_bottom = (std::min)(m_bottom, key(edges[i].weight));
        }
        m_bottom = (std::min)(m_bottom, m_top);
        const std::size_t most
            = (std::min)(std::size_t(4096), 1 + edges.size() / 16);
        while (size() > most)
            ++m_shift;
    }

    std::uint64_t size() const { return ((m_top - m_bottom) >> m_shift) + 1; }

    template < class Weight >
    std::size_t operator()(Weight w) const
    {
        const std::uint64_t k = (std::max)(m_bottom, (std::min)(m_top, key(w)));
        return static_cast< std::size_t >((m_top - k) >> m_shift);
    }

private:
    template < class Weight >
    static std::uint64_t key(Weight w)
    {
        return bits_of< std::uint64_t >(static_cast< double >(w));
    }

    std::uint64_t m_top = 0;
    std::uint64_t m_bottom = ~std::uint64_t(0);
    unsigned m_shift = 0;
};

// Puts the edges in order of their buckets, and returns where each ends. After
// a stop there are no edges.
template < class Weight >
std::vector< std::size_t > sort_into_buckets(
    buffer< ranked_edge< Weight > >& edges, stop_poll& stop)
{
    // Placing moves each entry of `ends` from its bucket's start to its end.
    const weight_buckets bucket_of(edges);
    std::vector< std::size_t > ends(
        static_cast< std::size_t >(bucket_of.size()) + 1);
    for_chunks(0, edges.size(), stop,
        [&](std::size_t i, std::size_t end)
        {
            for (; i < end; ++i)
                ++ends[bucket_of(edges[i].weight) + 1];
        });
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    buffer< ranked_edge< Weight > > placed(edges.size());
    if (!stop.stopped())
        for_chunks(0, edges.size(), stop,
            [&](std::size_t i, std::size_t end)
            {
                for (; i < end; ++i)
                    placed[ends[bucket_of(edges[i].weight)]++] = edges[i];
            });
    edges.swap(placed);
    if (stop.stopped())
        edges.clear();
    return ends;
}

// This is one step of quicksort, without a branch on the comparison. Moves the
// edges that come before a pivot to the front, and returns their number.
template < class Weight >
std::size_t partition_edges(
    ranked_edge< Weight >* edges, std::size_t size, stop_poll& stop)
{
    ranked_edge< Weight > sample[3];
    for (std::size_t i = 0; i < 3; ++i)
        sample[i] = edges[i * (size / 3)
            + multiply(keyed_random(size, i), size / 3).high];
    const ranked_edge< Weight > pivot
        = (std::max)((std::min)(sample[0], sample[1]),
            (std::min)((std::max)(sample[0], sample[1]), sample[2]));

    std::size_t front = 0;
    for_chunks(0, size, stop,
        [&front, edges, pivot](std::size_t i, std::size_t end)
        {
            std::size_t count = front;
            for (; i < end; ++i)
            {
                // The edge is copied whole, as a load waits long for a store
                // made in pieces.
                const bool is_before = edges[i] < pivot;
                unsigned char bytes[sizeof pivot];
                std::memcpy(bytes, edges + i, sizeof pivot);
                std::memmove(edges + i, edges + count, sizeof pivot);
                std::memcpy(edges + count, bytes, sizeof pivot);
                count += is_before;
            }
            front = count;
        });
    return front;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

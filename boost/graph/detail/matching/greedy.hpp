// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Greedy: take the edges from heaviest to lightest, each if both ends are
// free. Most edges have lost an end before their turn, so few are ever sorted:
// an edge that is the heaviest at both its ends is taken at once, the others
// are dealt into buckets by weight, and a bucket sorts just its survivors.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_GREEDY_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_GREEDY_HPP

#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/bits.hpp>
#include <boost/graph/detail/matching/matching.hpp>
#include <boost/graph/detail/matching/observer.hpp>
#include <boost/graph/detail/matching/vertex_set.hpp>
#include <boost/graph/detail/matching/weight_arithmetic.hpp>
#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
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

    // The one order on edges: heavier first, then by the lower end, then by
    // the higher.
    bool operator<(const ranked_edge& other) const
    {
        const bool ends_first = ends() < other.ends();
        const bool heavier = rank(weight) > rank(other.weight);
        const bool tied = rank(weight) == rank(other.weight);
        return heavier | (tied & ends_first);
    }

    std::uint64_t ends() const { return (std::uint64_t(low) << 32) | high; }
};

// Maps weights to buckets, heaviest first, on a roughly logarithmic scale.
// The range comes from a sample: a poor one costs time, never correctness.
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

// The first arc at u in Greedy's order. Its target is no_vertex if u has none.
template < class Rows >
BOOST_FORCEINLINE arc< typename Rows::weight_type > heaviest_arc(
    const Rows& g, vertex_id u)
{
    using weight_type = typename Rows::weight_type;
    decltype(rank(weight_type())) top = 0;
    vertex_id best = no_vertex;
    for (const auto a : g.arcs(u))
    {
        const auto w = rank(a.weight);
        best = choose(w > top, a.target, best);
        if (BOOST_UNLIKELY(w == top) && w > 0)
            best = smaller(best, a.target);
        top = larger(w, top);
    }
    return { best, unrank< weight_type >(top) };
}

template < class Rows, class Weight >
void take_dominant_edges(const Rows& g, matching< Weight >& m)
{
    for (vertex_id u = 0; u < g.size(); ++u)
    {
        const arc< Weight > a = heaviest_arc(g, u);
        m.set(u, a.target, a.weight);
    }
    // Withdrawing a choice that is not mutual cannot hide one that is.
    for (vertex_id u = 0; u < g.size(); ++u)
    {
        const bool mutual = m.mate[m.mate_or_self(u)] == u;
        m.set(u, choose(mutual, m.mate[u], no_vertex),
            unrank< Weight >(choose(mutual, rank(m.held[u]), rank(Weight(0)))));
    }
}

template < class Rows >
buffer< ranked_edge< typename Rows::weight_type > > edges_within(
    const Rows& g, const vertex_set& free)
{
    std::size_t most = 0;
    free.for_each(0, g.size(), [&](vertex_id u) { most += g.degree(u); });

    buffer< ranked_edge< typename Rows::weight_type > > edges(most / 2 + 1);
    std::size_t count = 0;
    free.for_each(0, g.size(),
        [&](vertex_id u)
        {
            for (const auto a : g.arcs(u))
            {
                const bool is_open = free.contains(a.target);
                edges[count] = { a.weight, u, a.target };
                count += (a.target > u) & (a.weight > 0) & is_open;
            }
        });
    edges.resize(count);
    return edges;
}

// Puts the edges in order of their buckets, and returns where each ends.
template < class Weight >
std::vector< std::size_t > deal(buffer< ranked_edge< Weight > >& edges)
{
    // Dealing moves each entry of `ends` from its bucket's start to its end.
    const weight_buckets bucket_of(edges);
    std::vector< std::size_t > ends(
        static_cast< std::size_t >(bucket_of.size()) + 1);
    for (const auto& e : edges)
        ++ends[bucket_of(e.weight) + 1];
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    buffer< ranked_edge< Weight > > dealt(edges.size());
    for (const auto& e : edges)
        dealt[ends[bucket_of(e.weight)]++] = e;
    edges.swap(dealt);
    return ends;
}

template < class Rows, class Observer >
matching< typename Rows::weight_type > greedy(const Rows& g, Observer& observer)
{
    using edge = ranked_edge< typename Rows::weight_type >;

    // A visitor that sees proposals sees every edge, in order.
    matching< typename Rows::weight_type > m(g.size(), observer.team());
    const bool takes_shortcut = !Observer::detailed && observer.start_round();
    if (takes_shortcut)
        take_dominant_edges(g, m);
    // A bit for each vertex stays in the cache, where the mates would not.
    vertex_set free(g.size());
    free.assign_each(0, g.size(), [&](vertex_id u) { return m.is_free(u); });
    buffer< edge > edges = edges_within(g, free);
    const std::vector< std::size_t > ends = deal(edges);
    if (takes_shortcut)
        observer.finish_round(edges.empty() ? 1 : 0, m);

    const auto is_open = [&](const edge& e)
    {
        const bool is_low_free = free.contains(e.low);
        const bool is_high_free = free.contains(e.high);
        return is_low_free & is_high_free;
    };

    // Sorts the survivors at the back of a bucket, and returns their start.
    const auto sort_survivors = [&](std::size_t begin, std::size_t end)
    {
        std::size_t start = end;
        for (std::size_t i = end; i > begin; --i)
        {
            const edge e = edges[i - 1];
            edges[start - 1] = e;
            start -= Observer::detailed || is_open(e);
        }
        boost::sort::pdqsort_branchless(
            edges.data() + start, edges.data() + end);
        return start;
    };

    std::size_t next = 0;
    std::size_t sorted_end = 0;
    auto bucket_end = ends.begin();
    run_in_slices(edges.size(), observer, m,
        [&](std::size_t, std::size_t end)
        {
            while (next < end)
                if (next == sorted_end)
                {
                    sorted_end = *bucket_end++;
                    next = sort_survivors(next, sorted_end);
                }
                else
                {
                    const edge& e = edges[next++];
                    observer.propose(e.low, e.high);
                    if (!is_open(e))
                        continue;
                    free.erase(e.low);
                    free.erase(e.high);
                    m.pair(e.low, { e.high, e.weight }, observer);
                }
            return true;
        });
    return m;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

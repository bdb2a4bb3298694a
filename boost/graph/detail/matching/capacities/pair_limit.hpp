// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The best set of at most k edges, by Lagrangian relaxation. The best total is
// a concave function of the number of edges, so there is a whole price for each
// edge at which some optimum of total - price * edges has exactly k.
//
// Two optima at different prices differ by alternating trails. Any of those can
// be applied alone, as the loads then lie between those of the two. A trail
// that adds an edge gains between the two prices, and the gains estimate the
// slopes of the function. This header knows no graph and no solver.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_PAIR_LIMIT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_PAIR_LIMIT_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Dual >
struct keyed_edge
{
    bool operator<(const keyed_edge& other) const { return key < other.key; }

    Dual weight; // It is an integer, and more is better.
    std::uint64_t key; // No other edge has the same.
    vertex_id u, v;
};

// The trails that lead from one set of edges to a larger one and add an edge
// each, in order of falling gain. The sets are sorted by their keys.
template < class Dual >
class augmenting_trails
{
    using edge_vector = std::vector< keyed_edge< Dual > >;

public:
    augmenting_trails(
        vertex_id n, const edge_vector& few, const edge_vector& many)
    {
        std::set_difference(many.begin(), many.end(), few.begin(), few.end(),
            std::back_inserter(m_edges));
        m_added_count = m_edges.size();
        std::set_difference(few.begin(), few.end(), many.begin(), many.end(),
            std::back_inserter(m_edges));
        split(n);
        std::stable_sort(m_trails.begin(), m_trails.end(),
            [](const trail& a, const trail& b) { return a.gain > b.gain; });
    }

    Dual gain(std::size_t i) const { return m_trails[i].gain; }

    // Returns the smaller set after the best `count` trails.
    edge_vector apply(const edge_vector& few, std::size_t count) const
    {
        edge_vector changes, result;
        for (std::size_t i = 0; i < count; ++i)
            for (std::size_t j = m_trails[i].first; j < m_trails[i].last; ++j)
                changes.push_back(m_edges[m_steps[j]]);
        std::sort(changes.begin(), changes.end());
        std::set_symmetric_difference(few.begin(), few.end(), changes.begin(),
            changes.end(), std::back_inserter(result));
        return result;
    }

private:
    struct trail
    {
        Dual gain;
        std::size_t first, last; // These are positions in m_steps.
    };

    // A trail starts at a vertex that gains load and goes on while it can. Row
    // 2u lists the edges that u loses, and row 2u + 1 those that it gains.
    void split(vertex_id n)
    {
        const auto row = [](vertex_id u, bool is_added)
        { return 2 * std::size_t(u) + is_added; };
        std::vector< std::size_t > start(2 * std::size_t(n) + 1);
        for (std::size_t e = 0; e < m_edges.size(); ++e)
            for (const vertex_id u : { m_edges[e].u, m_edges[e].v })
                ++start[row(u, e < m_added_count) + 1];
        std::vector< std::size_t > unused(start.begin() + 1, start.end());
        std::partial_sum(start.begin(), start.end(), start.begin());
        std::vector< std::size_t > rows(start.back());
        for (std::size_t e = 0; e < m_edges.size(); ++e)
            for (const vertex_id u : { m_edges[e].u, m_edges[e].v })
                rows[start[row(u, e < m_added_count)]++] = e;

        // Each entry of `start` is now at the end of its row, and walks back.
        std::vector< bool > is_used(m_edges.size());
        for (vertex_id first = 0; first < n; ++first)
            while (unused[row(first, true)] > unused[row(first, false)])
            {
                trail t { 0, m_steps.size(), 0 };
                bool adds = true;
                for (vertex_id u = first; unused[row(u, adds)] != 0;
                     adds = !adds)
                {
                    std::size_t e = rows[--start[row(u, adds)]];
                    while (is_used[e])
                        e = rows[--start[row(u, adds)]];
                    is_used[e] = true;
                    --unused[row(m_edges[e].u, adds)];
                    --unused[row(m_edges[e].v, adds)];
                    u ^= m_edges[e].u ^ m_edges[e].v;
                    t.gain += adds ? m_edges[e].weight : -m_edges[e].weight;
                    m_steps.push_back(e);
                }
                t.last = m_steps.size();
                if (!adds)
                    m_trails.push_back(t);
            }
    }

    edge_vector m_edges; // Those that are added come first.
    std::size_t m_added_count = 0;
    std::vector< std::size_t > m_steps;
    std::vector< trail > m_trails;
};

// solve(price) returns an optimum at that price, with the members `price` and
// `edges`, which are keyed_edges in order. `many` is one with more than k
// edges, and no optimum has fewer than that at `highest`, which is no lower.
//
// Returns an optimum with k edges. Its other members, such as the duals, are
// those that solve() gave at its price. It has more edges if no optimum has so
// few, and any number after a stop.
template < class Optimum, class Dual, class Solve >
Optimum limit_pairs(vertex_id n, std::size_t k, Optimum many, Dual highest,
    const Solve& solve, const stop_poll& stop)
{
    Optimum few = solve(highest);
    for (int slow_steps = 0; few.edges.size() < k && !stop.stopped();)
    {
        const augmenting_trails< Dual > trails(n, few.edges, many.edges);
        const std::size_t wanted = k - few.edges.size();
        Dual price = trails.gain(wanted - 1);
        if (price >= few.price || price <= many.price)
        {
            // Enough trails gain just that price, so they keep it optimal.
            Optimum& tied = price >= few.price ? few : many;
            tied.edges = trails.apply(few.edges, wanted);
            return std::move(tied);
        }
        // Bisection bounds the steps by a multiple of the bits of a price.
        if (slow_steps >= 2)
            price = many.price + (few.price - many.price) / 2;
        const std::size_t range = many.edges.size() - few.edges.size();
        Optimum next = solve(price);
        (next.edges.size() > k ? many : few) = std::move(next);
        const bool is_slow = 2 * (many.edges.size() - few.edges.size()) > range;
        slow_steps = is_slow && slow_steps < 2 ? slow_steps + 1 : 0;
    }
    return few;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

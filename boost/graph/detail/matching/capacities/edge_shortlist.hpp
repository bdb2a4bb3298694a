// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Price and repair with capacities. Where vertices have far more edges than
// they can take, the solver gets only the best few of each. Its duals then show
// which others are wanted, and an answer that wants none is optimal for them
// all.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_EDGE_SHORTLIST_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_EDGE_SHORTLIST_HPP

#include <boost/graph/detail/matching/capacities/b_matching.hpp>
#include <boost/graph/detail/matching/capacities/b_solver.hpp>
#include <boost/graph/detail/matching/capacities/edge_list.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight, class Dual >
class edge_shortlist
{
public:
    edge_shortlist(const edge_list< Weight >& all, stop_poll& stop)
    : m_all(all), m_stop(stop), m_start(1, 0)
    {
        // Half as many again as the capacity, and a few more, needed few
        // repairs on random weights and on affinities of topics.
        for (vertex_id u = 0; u < all.size(); ++u)
            m_start.push_back(m_start.back()
                + smaller(all.degree(u), all.usable_capacity(u) / 2 * 3 + 5));
    }

    // One call of extend() adds no more than this.
    std::size_t quota() const { return m_start.back(); }

    // The position of an edge is its index in the whole list.
    const edge_list< Weight >& list() const { return m_list; }

    edge_set widen(const edge_set& taken) const
    {
        edge_set all(m_all.edges.size());
        for (std::size_t e = 0; e < taken.size(); ++e)
            all[m_list.edges[e].position] = taken[e];
        return all;
    }

    // Appends the edges of each vertex that have the greatest gain(edge), if
    // that is above `least`. Returns how many.
    template < class Gain >
    std::size_t extend(const Gain& gain, Dual least)
    {
        m_is_listed.resize(m_all.edges.size());
        m_heaps.assign(m_start.back(), { least, no_vertex, no_vertex });
        std::vector< Dual > bar(m_all.size(), least + 1);
        for_chunks(0, m_all.edges.size(), m_stop,
            [&](std::size_t e, std::size_t end)
            {
                for (; e < end; ++e)
                {
                    const auto& edge = m_all.edges[e];
                    const Dual x = gain(edge);
                    if ((x < bar[edge.u] && x < bar[edge.v]) || m_is_listed[e])
                        continue;
                    const candidate c { x, static_cast< std::uint32_t >(mix(e)),
                        static_cast< edge_id >(e) };
                    for (const vertex_id u : { edge.u, edge.v })
                        if (x >= bar[u])
                            bar[u] = larger(bar[u], offer(u, c));
                }
            });
        const std::size_t before = m_list.edges.size();
        for (const candidate& c : m_heaps)
            if (c.edge != no_vertex && !m_is_listed[c.edge])
            {
                m_is_listed[c.edge] = true;
                m_list.edges.push_back(m_all.edges[c.edge]);
                m_list.edges.back().position = c.edge;
            }
        m_list.capacity = m_all.capacity;
        m_list.least = m_all.least;
        m_list.count_degrees(m_stop);
        return m_stop.stopped() ? 0 : m_list.edges.size() - before;
    }

private:
    // Lots break ties, or all vertices would list the same few neighbours.
    struct candidate
    {
        bool operator<(const candidate& other) const
        {
            return (gain < other.gain)
                | ((gain == other.gain) & (lot < other.lot));
        }

        Dual gain;
        std::uint32_t lot;
        edge_id edge;
    };

    // Lets c replace the worst in the heap of u. Returns the worst gain left.
    Dual offer(vertex_id u, const candidate& c)
    {
        candidate* const heap = &m_heaps[m_start[u]];
        const std::size_t size = m_start[u + 1] - m_start[u];
        if (c < heap[0])
            return heap[0].gain;
        std::size_t i = 0;
        for (std::size_t child = 1; child < size; child = 2 * i + 1)
        {
            child += heap[smaller(child + 1, size - 1)] < heap[child];
            if (!(heap[child] < c))
                break;
            heap[i] = heap[child];
            i = child;
        }
        heap[i] = c;
        return heap[0].gain;
    }

    const edge_list< Weight >& m_all;
    stop_poll& m_stop;
    edge_list< Weight > m_list;
    std::vector< bool > m_is_listed;
    std::vector< arc_id > m_start; // The heap of each vertex starts here.
    std::vector< candidate > m_heaps;
};

// Returns an optimum for all edges, or one without duals if shortlists do not
// pay. finish_round(read) ends each round, where read() returns the edge_set.
template < class Weight, class Dual, class FinishRound >
b_solution< Dual > solve_on_shortlists(const edge_list< Weight >& all,
    const scaled_weights< Weight, Dual >& weights, Dual floor,
    round_context& context, const FinishRound& finish_round)
{
    edge_shortlist< Weight, Dual > shortlist(all, context.stop);
    const edge_list< Weight >& g = shortlist.list();
    const auto scale = weights.scale();
    // A list with more than two fifths of the edges saved no time.
    if (shortlist.quota() > all.edges.size() / 5 * 2)
        return {};
    shortlist.extend(
        [&](const auto& e) { return scale(e.weight); }, weights.least() - 1);
    b_solution< Dual > found {};
    for (std::uint64_t work = 0; work < 2 * std::uint64_t(all.edges.size());
         work += g.edges.size())
    {
        b_solver< Dual > solver(g, weights, floor, found, context);
        solver.run([&](bool)
            { finish_round([&] { return shortlist.widen(solver.read(g)); }); });
        found = solver.solution(g);
        edge_set taken = shortlist.widen(found.taken);
        const std::size_t added = context.stop.stopped()
            ? 0
            : shortlist.extend([&](const auto& e)
                { return scale(e.weight) - solver.covered_weight(e.u, e.v); },
                0);
        if (added == 0)
            return { std::move(found.y), std::move(taken), found.has_odd_sets };
        // If nearly all lists were wrong, as with products, so are the next.
        if (added > shortlist.quota() / 4 * 3)
            break;
    }
    return {};
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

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

template < class Dual >
class edge_shortlist
{
public:
    edge_shortlist(const edge_graph& all, stop_poll& stop)
    : m_all(all), m_stop(stop), m_start(all.offsets.size())
    {
        // Half as many again as the capacity, and a few more, needed few
        // repairs on random weights and on affinities of topics.
        for (vertex_id u = 0; u < all.size(); ++u)
            m_start[u + 1] = m_start[u]
                + smaller(all.degree(u), all.usable_capacity(u) / 2 * 3 + 5);
    }

    // One call of extend() adds no more than this.
    std::size_t quota() const { return m_start.back(); }

    // The position of an edge is its index in the whole list.
    const edge_list< Dual >& list() const { return m_list; }

    edge_set widen(const edge_set& taken) const
    {
        edge_set all(m_all.edges.size());
        for (std::size_t e = 0; e < taken.size(); ++e)
            all[m_list.edges[e].position] = taken[e];
        return all;
    }

    // Appends the edges of each vertex whose weights are furthest above
    // covered(u, v). Lots break ties, or all vertices would list the same few
    // neighbours. Returns how many edges are new.
    template < class Covered >
    std::size_t extend(const std::function< Dual(std::size_t) >& weight,
        const Covered& covered)
    {
        m_is_listed.resize(m_all.edges.size());
        m_heaps.assign(quota(), { 0, no_vertex, no_vertex });
        std::vector< Dual > bar(m_all.size(), 1);
        for_chunks(0, m_all.edges.size(), m_stop,
            [&](std::size_t e, std::size_t end)
            {
                for (; e < end; ++e)
                {
                    const auto& edge = m_all.edges[e];
                    const Dual x = weight(e) - covered(edge.u, edge.v);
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
            if (c.id != no_vertex && !m_is_listed[c.id])
            {
                m_is_listed[c.id] = true;
                const auto& edge = m_all.edges[c.id];
                m_list.add({ weight(c.id), edge.u, edge.v, c.id });
            }
        m_list.capacity = m_all.capacity;
        m_list.least = m_all.least;
        m_list.count_degrees(m_stop);
        return m_stop.stopped() ? 0 : m_list.edges.size() - before;
    }

private:
    using candidate = b_candidate< Dual >;

    // Lets c replace the worst in the heap of u. Returns the worst value left.
    Dual offer(vertex_id u, const candidate& c)
    {
        candidate* const heap = &m_heaps[m_start[u]];
        if (heap[0] < c)
            replace_least(heap, m_start[u + 1] - m_start[u], c);
        return heap[0].value;
    }

    const edge_graph& m_all;
    stop_poll& m_stop;
    edge_list< Dual > m_list;
    std::vector< bool > m_is_listed;
    std::vector< arc_id > m_start; // The heap of each vertex starts here.
    std::vector< candidate > m_heaps;
};

// Returns an optimum for all edges, or one without duals if shortlists do not
// pay.
template < class Dual >
b_solution< Dual > solve_on_shortlists(const b_problem< Dual >& all,
    round_context& context, const b_round_end& finish_round)
{
    edge_shortlist< Dual > shortlist(all.graph, context.stop);
    const edge_list< Dual >& g = shortlist.list();
    const std::uint64_t edges = all.graph.edges.size();
    // Each repair sets the solver up again, where a vertex costs as much as two
    // edges. Lists that cost over a third of the whole graph saved no time.
    if (shortlist.quota() + 2 * std::uint64_t(all.graph.size()) > edges / 3)
        return {};
    shortlist.extend(
        all.weight, [&](vertex_id, vertex_id) { return all.range.least - 1; });
    b_solution< Dual > found {};
    for (std::uint64_t work = 0; work < 2 * edges; work += g.edges.size())
    {
        b_solver< Dual > solver(
            { g, [&](std::size_t e) { return g.weights[e]; }, all.range,
                all.floor },
            found, context);
        found = solver.solve([&](bool, const std::function< edge_set() >& read)
            { finish_round(false, [&] { return shortlist.widen(read()); }); });
        edge_set taken = shortlist.widen(found.taken);
        const std::size_t added = context.stop.stopped()
            ? 0
            : shortlist.extend(all.weight,
                [&](vertex_id u, vertex_id v)
                { return solver.covered_weight(u, v); });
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

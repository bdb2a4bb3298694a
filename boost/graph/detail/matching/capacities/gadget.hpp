// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Tutte's gadget, in which a matching is a b-matching. A vertex becomes as many
// copies as it has capacity. An edge becomes two ends, which are joined to each
// other and to all copies of their vertices, each time with the edge's weight.
// The edge is taken if both ends are matched to copies, which gains its weight
// over matching them to each other.
//
// No arc is stored. End i is the arc i of a fractional_state, and the copies
// come after the ends.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_GADGET_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_GADGET_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/read_out.hpp>
#include <boost/graph/detail/matching/capacities/fractional_state.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Dual >
class gadget
{
public:
    using dual_type = Dual;

    // A range of targets. That of an end starts one early, and the first stands
    // for the other end.
    struct row
    {
        struct iterator
        {
            arc< Dual > operator*() const
            {
                return { target == stand_in ? twin : target, edge->weight };
            }
            void operator++()
            {
                ++target;
                edge += stride;
            }
            bool operator!=(const iterator& other) const
            {
                return target != other.target;
            }

            vertex_id target, stand_in, twin;
            const typename fractional_state< Dual >::arc* edge;
            std::size_t stride;
        };

        iterator begin() const { return first; }
        iterator end() const { return { last, 0, 0, nullptr, 0 }; }

        iterator first;
        vertex_id last;
    };

    // usable_capacity(u) is at most the degree.
    template < class Capacity >
    gadget(const fractional_state< Dual >& g, const Capacity& usable_capacity)
    : m_graph(g), m_end_count(g.offsets.back()), m_copies(1, m_end_count)
    {
        for (vertex_id u = 0; u < g.size(); ++u)
            m_copies.push_back(m_copies.back() + usable_capacity(u));
        m_owner.resize(m_copies.back());
        m_pass_cost = m_end_count + 4 * m_owner.size();
        for (vertex_id u = 0; u < g.size(); ++u)
        {
            for (arc_id i = g.offsets[u]; i < g.offsets[u + 1]; ++i)
                m_owner[i] = u;
            for (vertex_id x = m_copies[u]; x < m_copies[u + 1]; ++x)
                m_owner[x] = u;
            m_pass_cost += 2 * std::size_t(m_copies[u + 1] - m_copies[u])
                * (g.offsets[u + 1] - g.offsets[u]);
        }
    }

    vertex_id size() const { return m_copies.back(); }
    std::size_t pass_cost() const { return m_pass_cost; }
    bool is_scattered() const { return false; }

    auto scale() const
    {
        return [](Dual weight) { return weight; };
    }

    BOOST_FORCEINLINE row arcs(vertex_id x) const
    {
        const vertex_id u = m_owner[x];
        if (is_copy(x))
            return { { m_graph.offsets[u], no_vertex, no_vertex,
                         &m_graph.arcs[m_graph.offsets[u]], 1 },
                m_graph.offsets[u + 1] };
        const auto& edge = m_graph.arcs[x];
        return { { m_copies[u] - 1, m_copies[u] - 1, edge.twin(), &edge, 0 },
            m_copies[u + 1] };
    }

    std::size_t row_cost(vertex_id x) const
    {
        const row r = arcs(x);
        return std::size_t(r.last - r.first.target) + 4;
    }

    template < class Value >
    BOOST_FORCEINLINE void prefetch_rows(
        const vertex_list&, std::size_t, const Value*) const
    {
    }

    // Sets every vertex of `state` from a fractional state without cycles, in
    // which no vertex has too many edges. Returns the roots.
    vertex_list start(primal_dual< Dual >& state, stop_poll& stop) const
    {
        vertex_list roots;
        for (vertex_id u = 0;
             u < m_graph.size() && !stop.poll(m_graph.row_cost(u)); ++u)
        {
            const Dual y = m_graph.vertices[u].y;
            vertex_id copy = m_copies[u];
            for (arc_id i = m_graph.offsets[u]; i < m_graph.offsets[u + 1]; ++i)
            {
                const auto& a = m_graph.arcs[i];
                if (a.is_taken())
                {
                    state.reset(i, a.weight - y);
                    state.reset(copy, y);
                    state.set_base(i, copy);
                    state.set_base(copy++, i);
                    continue;
                }
                const Dual other = m_graph.vertices[a.target].y;
                state.reset(i,
                    u < a.target ? share(a.weight, y, other)
                                 : a.weight - share(a.weight, other, y));
                state.set_base(i, a.twin());
            }
            for (; copy < m_copies[u + 1]; ++copy)
            {
                state.reset(copy, y);
                if (state.is_root(copy))
                    roots.push_back(copy);
            }
        }
        return roots;
    }

    // For each arc, whether its edge is taken.
    std::vector< unsigned char > read(const primal_dual< Dual >& state) const
    {
        buffer< vertex_id > mate(size());
        for (vertex_id x = 0; x < size(); ++x)
            mate[x] = state.vertices()[x].mate;
        for_each_blossom_node(state,
            [&](node_id n) { write_blossom_mates(state, n, mate.data()); });
        std::vector< unsigned char > taken(m_end_count);
        for (vertex_id x = m_end_count; x < size(); ++x)
            if (mate[x] != no_vertex)
            {
                const vertex_id other = mate[m_graph.arcs[mate[x]].twin()];
                taken[mate[x]] = other != no_vertex;
            }
        return taken;
    }

private:
    bool is_copy(vertex_id x) const { return x >= m_end_count; }

    // The dual of one end of an edge that is not taken. The two ends sum to the
    // weight, and divide the slack as evenly as the floor allows.
    Dual share(Dual weight, Dual here, Dual there) const
    {
        return larger< Dual >(m_graph.floor,
            smaller< Dual >(weight - m_graph.floor,
                weight - here + (here + there - weight) / 2));
    }

    const fractional_state< Dual >& m_graph;
    vertex_id m_end_count;
    vertex_list m_copies; // where those of each vertex start
    buffer< vertex_id > m_owner;
    std::size_t m_pass_cost = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

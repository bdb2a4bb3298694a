// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Members of one side that have the same costs and loads form a class, which
// the solver takes as one vertex. Otherwise the copies of a point would crowd
// every shortlist. A class shares out its pairs evenly, so that each member is
// at its capacity, or its least load, whenever the class is.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_MEMBER_CLASSES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_MEMBER_CLASSES_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/transport/two_sides.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// These are the loads of a whole class.
struct class_loads
{
    vertex_id least, most, members;
};

// Members with the same costs have the same fingerprint. Of two that have,
// are_equal(side, u, v, partners) says whether their costs are the same.
struct likeness
{
    both_sides< std::vector< std::uint64_t > > fingerprints;
    std::function< bool(unsigned, vertex_id, vertex_id, const vertex_list&) >
        are_equal;
};

// A class is named by its first member. Its members lie on a ring.
class member_classes
{
public:
    member_classes(
        const two_sides& sides, const likeness& alike, stop_poll& stop)
    : m_sides(sides), m_leaders(sides.strata.size())
    {
        for (const unsigned s : { 0U, 1U })
        {
            m_next[s].resize(sides.loads[s].size());
            std::iota(m_next[s].begin(), m_next[s].end(), vertex_id(0));
            m_sizes[s].assign(m_next[s].size(), 1);
            for (std::size_t i = 0; i < m_leaders.size(); ++i)
                join(i, s, alike, stop);
        }
    }

    const both_sides< vertex_list >& leaders(std::size_t stratum) const
    {
        return m_leaders[stratum];
    }
    vertex_id next(unsigned s, vertex_id member) const
    {
        return m_next[s][member];
    }
    class_loads loads(unsigned s, vertex_id leader) const
    {
        const load_range each = m_sides.loads[s][leader];
        const vertex_id size = m_sizes[s][leader];
        return { each.least * size, each.most * size, size };
    }

    // Calls pair(row, column) for `count` different pairs between two classes.
    // Each class goes on round its ring from the member whose turn
    // it is. When both are back where they began, the columns skip one.
    template < class Pair >
    void share_out(vertex_id count, vertex_id& row, vertex_id& column,
        const Pair& pair) const
    {
        const vertex_id first_row = row, first_column = column;
        std::size_t period = 0;
        do
        {
            row = next(0, row);
            column = next(1, column);
        } while (
            ++period < count && (row != first_row || column != first_column));

        // The last lap, which may be cut short, is the one that skips none.
        vertex_id start = first_column;
        for (std::size_t lap = (count - 1) % period + 1; count != 0;
             count -= vertex_id(lap), lap = period, start = next(1, start))
        {
            vertex_id u = first_row, v = start;
            for (std::size_t k = 0; k < lap;
                 ++k, u = next(0, u), v = next(1, v))
                pair(u, v);
            if (start == first_column)
            {
                row = u;
                column = v;
            }
        }
    }

private:
    void join(
        std::size_t stratum, unsigned s, const likeness& alike, stop_poll& stop)
    {
        const std::vector< load_range >& loads = m_sides.loads[s];
        const vertex_list& partners = m_sides.strata[stratum][1 - s];
        std::vector< std::pair< std::uint64_t, vertex_id > > order;
        for (const vertex_id u : m_sides.strata[stratum][s])
            order.emplace_back(alike.fingerprints[s][u]
                    + mix(std::uint64_t(loads[u].least) << 32 | loads[u].most),
                u);
        std::sort(order.begin(), order.end());
        vertex_list& leaders = m_leaders[stratum][s];
        for (std::size_t k = 0; k < order.size(); ++k)
        {
            // A class's capacity stays far from the end of its type.
            const vertex_id u = order[k].second;
            const vertex_id leader = k == 0 ? u : leaders.back();
            if (k != 0 && order[k].first == order[k - 1].first
                && loads[u].least == loads[leader].least
                && loads[u].most == loads[leader].most
                && std::uint64_t(m_sizes[s][leader]) * loads[u].most < 1U << 30
                && !stop.poll(partners.size())
                && alike.are_equal(s, leader, u, partners))
            {
                m_next[s][u] = std::exchange(m_next[s][order[k - 1].second], u);
                ++m_sizes[s][leader];
            }
            else
                leaders.push_back(u);
        }
        std::sort(leaders.begin(), leaders.end());
    }

    const two_sides& m_sides;
    std::vector< both_sides< vertex_list > > m_leaders;
    both_sides< vertex_list > m_next, m_sizes;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

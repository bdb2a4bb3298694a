// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The vertices that must propose. One may sleep while every proposal it could
// make would be refused, which cannot change the result.
//
// At first that is known only of a vertex that holds its heaviest edge. Later,
// when few edges still improve, it pays to look at the rows. An edge that does
// not improve can start to only when one of its ends becomes free.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_WAKEFUL_VERTICES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_WAKEFUL_VERTICES_HPP

#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/bits.hpp>
#include <boost/graph/detail/matching/lookahead.hpp>
#include <boost/graph/detail/matching/matching.hpp>
#include <boost/graph/detail/matching/proposal_sampler.hpp>
#include <boost/graph/detail/matching/settle.hpp>
#include <boost/graph/detail/matching/vertex_set.hpp>
#include <boost/graph/detail/matching/workers.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Rows >
class wakeful_vertices
{
    using weight_type = typename Rows::weight_type;

public:
    // With `all`, every vertex that can propose stays awake.
    wakeful_vertices(const Rows& g, const matching< weight_type >& m,
        const proposal_sampler< Rows >& sampler, const workers& team, bool all)
    : m_graph(g),
      m_lookahead(g),
      m_matching(m),
      m_sampler(sampler),
      m_team(team),
      m_awake(g.size()),
      m_all(all),
      m_may_look(!all)
    {
        forget_looks();
    }

    const vertex_set& awake() const { return m_awake; }

    // A row is looked at once in as many rounds as it takes to pay for that.
    void start_round(std::uint64_t round)
    {
        if (round < 2 || !m_may_look)
            return;
        m_has_looked = true;
        const std::uint64_t longest = std::uint64_t(16)
            << smaller(lowest_bit(round), 32U);
        m_team.for_blocks(m_graph.size(),
            [&](vertex_id begin, vertex_id end) { look(begin, end, longest); });
    }

    // u has a new mate, and has left `old`, which is u if it was free.
    void note_left(vertex_id u, vertex_id old)
    {
        if (m_all)
            return;
        m_awake.insert(old);
        m_awake.assign(u, m_sampler.heaviest(u) > m_matching.held[u]);
        if (m_has_looked && old != u)
            wake_neighbours(old);
    }

private:
    BOOST_NOINLINE void look(
        vertex_id begin, vertex_id end, std::uint64_t longest)
    {
        vertex_list list;
        list.reserve(end - begin);
        m_awake.for_each(begin, end,
            [&](vertex_id u)
            {
                if (m_graph.degree(u) <= longest)
                    list.push_back(u);
            });
        for (std::size_t i = 0; i < list.size(); ++i)
        {
            m_lookahead(list, i, m_matching.held.data());
            m_awake.assign(
                list[i], has_improving_arc(m_graph, m_matching, list[i]));
        }
    }

    // A hub may be freed again and again. The credit keeps that linear.
    void wake_neighbours(vertex_id u)
    {
        if (m_graph.degree(u) > m_credit)
        {
            m_may_look = m_has_looked = false;
            return forget_looks();
        }
        m_credit -= m_graph.degree(u);
        for (const auto a : m_graph.arcs(u))
            m_awake.insert_if(a.target, a.weight > m_matching.held[a.target]);
    }

    void forget_looks()
    {
        m_awake.assign_each(0, m_graph.size(),
            [this](vertex_id u) {
                return m_sampler.heaviest(u) > (m_all ? 0 : m_matching.held[u]);
            });
    }

    const Rows& m_graph;
    lookahead< Rows > m_lookahead;
    const matching< weight_type >& m_matching;
    const proposal_sampler< Rows >& m_sampler;
    const workers& m_team;
    vertex_set m_awake;
    bool m_all;
    bool m_may_look;
    bool m_has_looked = false;
    std::size_t m_credit = m_graph.pass_cost();
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

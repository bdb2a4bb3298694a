// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How a kernel's events reach a visitor.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_VISITOR_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_VISITOR_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/events.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/mp11/utility.hpp>

#include <cstddef>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Visitor >
using finish_round_member = decltype(&Visitor::finish_round);
template < class Visitor >
using propose_member = decltype(&Visitor::propose);
template < class Visitor >
using match_member = decltype(&Visitor::match);
template < class Visitor >
using unmatch_member = decltype(&Visitor::unmatch);

// An event is left out only if its name means the base class's function and
// nothing else. One that is hidden has another type, and a template or an
// overload has none.
template < template < class... > class Member, class Visitor >
using observes
    = bool_constant< !std::is_same< mp11::mp_eval_or< void, Member, Visitor >,
        Member< default_matching_visitor > >::value >;

template < class Visitor >
using observes_pairs = bool_constant< observes< propose_member, Visitor >::value
    || observes< match_member, Visitor >::value
    || observes< unmatch_member, Visitor >::value >;

template < class Visitor, class Graph, class Numbering >
class visitor_sink final : public event_sink
{
public:
    visitor_sink(Visitor& visitor, const Graph& g, const Numbering& numbering)
    : m_visitor(visitor), m_graph(g), m_numbering(numbering)
    {
    }

    void start_round(std::size_t number) override
    {
        m_visitor.start_round(number, m_graph);
    }

    void finish_round(
        std::size_t number, double progress, double weight) override
    {
        const matching_round round { number, progress, weight };
        m_visitor.finish_round(round, m_graph);
    }

    void propose(vertex_id u, vertex_id v) override
    {
        m_visitor.propose(
            m_numbering.vertex(u), m_numbering.vertex(v), m_graph);
    }

    void match(vertex_id u, vertex_id v) override
    {
        m_visitor.match(m_numbering.vertex(u), m_numbering.vertex(v), m_graph);
    }

    void unmatch(vertex_id u, vertex_id v) override
    {
        m_visitor.unmatch(
            m_numbering.vertex(u), m_numbering.vertex(v), m_graph);
    }

private:
    Visitor& m_visitor;
    const Graph& m_graph;
    const Numbering& m_numbering;
};

// A kernel's context whose events and stops are those of a visitor.
template < class Visitor, class Graph, class Numbering >
class visitor_link
{
    static constexpr bool is_watched
        = !std::is_same< Visitor, default_matching_visitor >::value;

    stop_poll m_stop;
    visitor_sink< Visitor, Graph, Numbering > m_sink;

public:
    visitor_link(Visitor& visitor, const Graph& g, const Numbering& numbering,
        const workers& team,
        stop_poll::clock::duration interval = stop_poll::usual_interval())
    : m_sink(visitor, g, numbering),
      context(team, m_stop, is_watched ? &m_sink : nullptr,
          observes< finish_round_member, Visitor >::value)
    {
        if (is_watched)
            m_stop = stop_poll([&visitor]
                { return static_cast< bool >(visitor.stop_requested()); },
                interval);
    }

    visitor_link(const visitor_link&) = delete;

    kernel_context< observes_pairs< Visitor >::value > context;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The base of visitors, their concept, and how a kernel's events reach one.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_VISITOR_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_VISITOR_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/events.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/mp11/utility.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{

/// What a visitor learns at the end of a round.
struct matching_round
{
    std::size_t number; ///< Counted from zero.
    double progress; ///< An estimate from 0 to 1 that never falls.
    double weight; ///< The weight of the matching so far.
};

/// Does nothing. Derive from it and hide the events you want.
struct default_matching_visitor
{
    /// It takes any argument, so that the events need not be templates.
    struct any_argument
    {
        template < class T >
        any_argument(const T&)
        {
        }
    };

    /// The result of an event is ignored.
    struct event_result
    {
    };

    /// It is asked before every round, and every 20 ms or so within the rounds
    /// of all but Random Proposals. True ends the call with a valid matching.
    static bool stop_requested() { return false; }

    void start_round(std::size_t /*number*/, any_argument /*g*/) const { }
    event_result finish_round(const matching_round&, any_argument /*g*/) const
    {
        return {};
    }

    /// u proposes to v, which has yet to answer.
    event_result propose(
        any_argument /*u*/, any_argument /*v*/, any_argument /*g*/) const
    {
        return {};
    }

    /// Two free vertices have become a pair.
    event_result match(
        any_argument /*u*/, any_argument /*v*/, any_argument /*g*/) const
    {
        return {};
    }

    /// A pair is broken.
    event_result unmatch(
        any_argument /*u*/, any_argument /*v*/, any_argument /*g*/) const
    {
        return {};
    }
};

namespace matching_detail
{

template < class Visitor, class Graph, class Vertex >
using event_calls = decltype(void(static_cast< bool >(
                                 std::declval< Visitor >().stop_requested())),
    void(std::declval< Visitor >().start_round(
        std::size_t(), std::declval< Graph >())),
    void(std::declval< Visitor >().propose(std::declval< Vertex >(),
        std::declval< Vertex >(), std::declval< Graph >())),
    void(std::declval< Visitor >().match(std::declval< Vertex >(),
        std::declval< Vertex >(), std::declval< Graph >())),
    void(std::declval< Visitor >().unmatch(std::declval< Vertex >(),
        std::declval< Vertex >(), std::declval< Graph >())),
    void(std::declval< Visitor >().finish_round(
        std::declval< const matching_round& >(), std::declval< Graph >())));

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

/// Every call checks its visitor with this, and so can BOOST_CONCEPT_ASSERT.
template < class Visitor, class Graph >
struct MatchingVisitorConcept
{
    static constexpr bool value
        = mp11::mp_valid< matching_detail::event_calls, Visitor&, const Graph&,
            typename graph_traits< Graph >::vertex_descriptor >::value;

    static_assert(value,
        "weighted matching: the visitor must model MatchingVisitorConcept; "
        "derive it from default_matching_visitor");
};

} // namespace graph
} // namespace boost

#endif

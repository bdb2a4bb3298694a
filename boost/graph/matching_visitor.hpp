// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The visitor of every weighted matching algorithm.

#ifndef BOOST_GRAPH_MATCHING_VISITOR_HPP
#define BOOST_GRAPH_MATCHING_VISITOR_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/mp11/utility.hpp>

#include <cstddef>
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

using graph::default_matching_visitor;
using graph::matching_round;
using graph::MatchingVisitorConcept;

} // namespace boost

#endif

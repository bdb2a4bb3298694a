// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What every public call does before its own work: it numbers the vertices, and
// joins the executor and the visitor into a kernel's context.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_CALL_SETUP_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_CALL_SETUP_HPP

#include <boost/graph/detail/matching/bgl/vertex_numbering.hpp>
#include <boost/graph/detail/matching/bgl/visitor.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>

#include <type_traits>

namespace boost
{
namespace graph
{

/// These tell the overloads that start with an executor from the others.
template < class T >
using if_executor = matching_detail::if_executor< T >;
template < class T >
using unless_executor = matching_detail::unless_executor< T >;

namespace matching_detail
{

// It stands in for a call's result after a failed check, so that the body adds
// no errors of its own. No program that uses it compiles.
struct failed_check
{
    template < class Result >
    operator Result() const;
};

template < class Result, class Graph, class Visitor, class IndexMap,
    class Body >
Result set_up(std::true_type, const workers& team, const Graph& g,
    Visitor& visitor, const IndexMap& index, const Body& body,
    stop_poll::clock::duration interval)
{
    const auto numbering = matching_detail::number_vertices(g, index);
    visitor_link< Visitor, Graph, std::decay_t< decltype(numbering) > > link(
        visitor, g, numbering, team, interval);
    return body(numbering, link.context);
}

template < class Result, class... Arguments >
failed_check set_up(std::false_type, const Arguments&...)
{
    return {};
}

// Returns body(numbering, context). `Checked` is the outcome of the checks on
// the arguments' types, and a generic body is instantiated only if it is true.
// Within a round, the visitor is asked for a stop once in each interval.
template < class Result, bool Checked, class Executor, class Graph,
    class Visitor, class IndexMap, class Body >
Result with_context(Executor&& executor, const Graph& g, Visitor&& visitor,
    const IndexMap& index, const Body& body,
    stop_poll::clock::duration interval = stop_poll::usual_interval())
{
    return matching_detail::set_up< Result >(bool_constant< Checked >(),
        workers(executor), g, visitor, index, body, interval);
}

} // namespace matching_detail

} // namespace graph
} // namespace boost

#endif

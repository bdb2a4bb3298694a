// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What every public call does before its own work: it numbers the vertices, and
// joins the executor and the visitor into a kernel's context.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_CALL_SETUP_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_CALL_SETUP_HPP

#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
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

template < class Graph, class Map >
using mate_map_use =
    typename holds< !std::is_const< std::remove_reference_t<
                        typename property_traits< Map >::reference > >::value,
        mate_input_use< Graph, Map >,
        put_result< Map, vertex_of< Graph >, value_of< Map > > >::type;

template < class Graph, class WeightMap, class MateMap, class Visitor,
    class IndexMap >
struct call_checks
{
    static constexpr bool input
        = input_checks< Graph, WeightMap, MateMap, IndexMap >::passed::value;
    static constexpr bool mate
        = mp11::mp_valid< mate_map_use, Graph, MateMap >::value;
    static constexpr bool visitor = std::conditional_t< input,
        MatchingVisitorConcept< Visitor, Graph >, std::false_type >::value;
    static constexpr bool value = input && mate && visitor;

    static_assert(
        !input || mate, "weighted matching: the mate map must be writable");
};

// Returns body(numbering, context). `Checked` is as for with_numbering().
// Within a round, the visitor is asked for a stop once in each interval.
template < class Result, bool Checked, class Executor, class Graph,
    class Visitor, class IndexMap, class Body >
Result with_context(Executor&& executor, const Graph& g, Visitor&& visitor,
    const IndexMap& index, const Body& body,
    stop_poll::clock::duration interval = stop_poll::usual_interval())
{
    return matching_detail::with_numbering< Result, Checked >(g, index,
        [&](const auto& numbering)
        {
            const workers team(executor);
            visitor_link< std::remove_reference_t< Visitor >, Graph,
                std::decay_t< decltype(numbering) > >
                link(visitor, g, numbering, team, interval);
            return body(numbering, link.context);
        });
}

} // namespace matching_detail

} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The visitor of every approximate matching algorithm.

#ifndef BOOST_GRAPH_MATCHING_VISITOR_HPP
#define BOOST_GRAPH_MATCHING_VISITOR_HPP

#include <boost/concept/usage.hpp>
#include <boost/graph/graph_traits.hpp>

#include <cstddef>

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

namespace matching_detail
{
// An event that returns this has been left to the base class, so the work of
// raising it can be left out.
struct unobserved
{
};
} // namespace matching_detail

/// Does nothing. Derive from it and hide the events you want.
struct default_matching_visitor
{
    /// Asked before every round. True ends the call with a valid matching.
    static bool stop_requested() { return false; }

    template < class Graph >
    void start_round(std::size_t, const Graph&) const
    {
    }

    template < class Graph >
    matching_detail::unobserved finish_round(
        const matching_round&, const Graph&) const
    {
        return {};
    }

    /// The first vertex proposes to the second, which has yet to answer.
    template < class Vertex, class Graph >
    matching_detail::unobserved propose(Vertex, Vertex, const Graph&) const
    {
        return {};
    }

    /// Two free vertices have become a pair.
    template < class Vertex, class Graph >
    matching_detail::unobserved match(Vertex, Vertex, const Graph&) const
    {
        return {};
    }

    /// A pair is broken.
    template < class Vertex, class Graph >
    matching_detail::unobserved unmatch(Vertex, Vertex, const Graph&) const
    {
        return {};
    }
};

template < class Visitor, class Graph >
struct MatchingVisitorConcept
{
    BOOST_CONCEPT_USAGE(MatchingVisitorConcept)
    {
        if (m_visitor->stop_requested())
            return;
        m_visitor->start_round(m_round->number, *m_graph);
        m_visitor->propose(*m_vertex, *m_vertex, *m_graph);
        m_visitor->match(*m_vertex, *m_vertex, *m_graph);
        m_visitor->unmatch(*m_vertex, *m_vertex, *m_graph);
        m_visitor->finish_round(*m_round, *m_graph);
    }

private:
    Visitor* m_visitor;
    const Graph* m_graph;
    const typename graph_traits< Graph >::vertex_descriptor* m_vertex;
    const matching_round* m_round;
};

} // namespace graph

using graph::default_matching_visitor;
using graph::matching_round;
using graph::MatchingVisitorConcept;

} // namespace boost

#endif

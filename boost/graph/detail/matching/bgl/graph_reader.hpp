// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How a call walks the edges of a graph. array_graph specialises it.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_GRAPH_READER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_GRAPH_READER_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Graph >
struct graph_reader
{
    // An undirected graph gives each edge twice, once from each end.
    static constexpr bool repeats_edges = !std::is_convertible<
        typename graph_traits< Graph >::directed_category,
        directed_tag >::value;

    // In a directed graph, (u, v) and (v, u) are one edge under capacities.
    static bool is_directed(const Graph&) { return !repeats_edges; }

    // Counts the calls that for_each_edge() makes, or fewer after a stop.
    template < class Numbering >
    static std::size_t count(
        const Graph& g, const Numbering& numbering, stop_poll& stop)
    {
        std::size_t sum = 0;
        for (vertex_id u = 0; u < numbering.size(); ++u)
        {
            const auto degree = static_cast< std::size_t >(
                out_degree(numbering.vertex(u), g));
            sum += degree;
            if (stop.poll(degree + 1))
                break;
        }
        return sum;
    }

    // Calls visit(u, v, descriptor), always in the same order. Returns false if
    // a stop left some edges out.
    template < class Numbering, class Visit >
    static bool for_each_edge(const Graph& g, const Numbering& numbering,
        stop_poll& stop, const Visit& visit)
    {
        for (vertex_id u = 0; u < numbering.size(); ++u)
        {
            std::size_t work = 1;
            for (auto e = out_edges(numbering.vertex(u), g);
                 e.first != e.second; ++e.first, ++work)
                visit(u, numbering.id(target(*e.first, g)), *e.first);
            if (stop.poll(work))
                return false;
        }
        return true;
    }
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

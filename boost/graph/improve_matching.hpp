// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// S. Pettie and P. Sanders, "A simpler linear time 2/3 - epsilon approximation
// for maximum weight matching", Information Processing Letters 91, 2004.

#ifndef BOOST_GRAPH_IMPROVE_MATCHING_HPP
#define BOOST_GRAPH_IMPROVE_MATCHING_HPP

#include <boost/graph/detail/matching/bgl/call.hpp>
#include <boost/graph/detail/matching/bgl/read_mates.hpp>
#include <boost/graph/detail/matching/local/short_augmentations.hpp>
#include <boost/graph/matching_visitor.hpp>

namespace boost
{
namespace graph
{

/// Makes the matching in `mate` heavier by augmentations of one or two new
/// edges, never lighter, and returns its weight.
template < class Graph, class WeightMap, class MateMap,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index >
matching_total_t< WeightMap > improve_matching(const Graph& g, WeightMap weight,
    MateMap mate, Visitor visitor = Visitor(), IndexMap index = IndexMap())
{
    return matching_detail::with_call< matching_total_t< WeightMap > >(
        matching_detail::serial_executor(), g, weight, mate, visitor, index,
        [](const auto& call)
        {
            const matching_detail::vertex_list mates
                = matching_detail::starting_mates(call);
            return call.solve(
                [&](const auto& rows, auto& context)
                {
                    auto m = matching_detail::surviving_pairs(
                        rows, mates, context);
                    matching_detail::improve(rows, m, context);
                    return m;
                });
        });
}

} // namespace graph

using graph::improve_matching;

} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Checks the proof that optimal_matching returns, without the solver.

#ifndef BOOST_GRAPH_VERIFY_MATCHING_HPP
#define BOOST_GRAPH_VERIFY_MATCHING_HPP

#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
#include <boost/graph/detail/matching/bgl/vertex_maps.hpp>
#include <boost/graph/detail/matching/bgl/vertex_numbering.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/detail/matching/core/certificate_check.hpp>

#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Graph, class WeightMap, class MateMap, class IndexMap >
bool check_certificate(std::true_type, const Graph& g, const WeightMap& weight,
    const MateMap& mate, const matching_certificate& certificate,
    const IndexMap& index)
{
    const auto numbering = matching_detail::number_vertices(g, index);
    vertex_list mates;
    if (matching_detail::try_read_mates< Graph >(mate, numbering, mates).what)
        return false;
    certificate_check< weight_of< WeightMap > > check(certificate, mates);
    for (vertex_id u = 0; u < numbering.size(); ++u)
        for (auto e = out_edges(numbering.vertex(u), g); e.first != e.second;
             ++e.first)
            check.add_edge(u, numbering.id(target(*e.first, g)),
                static_cast< weight_of< WeightMap > >(get(weight, *e.first)));
    return check.is_proved();
}

template < class... Arguments >
failed_check check_certificate(std::false_type, const Arguments&...)
{
    return {};
}

} // namespace matching_detail

/// Whether `mate` is a matching of g that the certificate proves optimal, under
/// the certificate's objective.
template < class Graph, class WeightMap, class MateMap,
    class IndexMap = matching_detail::automatic_index >
bool verify_matching(const Graph& g, WeightMap weight, MateMap mate,
    const matching_certificate& certificate, IndexMap index = IndexMap())
{
    using checks
        = matching_detail::input_checks< Graph, WeightMap, MateMap, IndexMap >;
    return matching_detail::check_certificate(
        typename checks::passed(), g, weight, mate, certificate, index);
}

} // namespace graph

using graph::verify_matching;

} // namespace boost

#endif

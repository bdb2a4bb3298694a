// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Checks the proof that optimal_matching returns, without the solver.

#ifndef BOOST_GRAPH_VERIFY_MATCHING_HPP
#define BOOST_GRAPH_VERIFY_MATCHING_HPP

#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
#include <boost/graph/detail/matching/bgl/graph_reader.hpp>
#include <boost/graph/detail/matching/bgl/read_mates.hpp>
#include <boost/graph/detail/matching/core/certificate_check.hpp>
#include <boost/graph/matching_certificate.hpp>

#include <string>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Returns the first reason why the proof fails, or nothing.
template < class Graph, class WeightMap, class MateMap, class Numbering >
std::string proof_fault(const Graph& g, const WeightMap& weight,
    const MateMap& mate, const matching_certificate& certificate,
    const Numbering& numbering)
{
    vertex_list mates;
    const mate_fault bad
        = matching_detail::try_read_mates< Graph >(mate, numbering, mates);
    if (bad.what)
        return bad.text();
    certificate_check< weight_of< WeightMap > > check(certificate, mates);
    stop_poll never;
    graph_reader< Graph >::for_each_edge(g, numbering, never,
        [&](vertex_id u, vertex_id v, const auto& e)
        {
            check.add_edge(u, v,
                static_cast< weight_of< WeightMap > >(
                    matching_detail::get_at(weight, e)));
        });
    return check.fault();
}

} // namespace matching_detail

/// Whether `mate` is a matching of g that the certificate proves optimal, under
/// the certificate's objective. `why` gets the reason for a refusal, or is
/// emptied.
template < class Graph, class WeightMap, class MateMap,
    class IndexMap = automatic_index >
bool verify_matching(const Graph& g, WeightMap weight, MateMap mate,
    const matching_certificate& certificate, std::string& why,
    IndexMap index = IndexMap())
{
    using checks
        = matching_detail::input_checks< Graph, WeightMap, MateMap, IndexMap >;
    why = matching_detail::with_numbering< std::string, checks::passed::value >(
        g, index,
        [&](const auto& numbering)
        {
            return matching_detail::proof_fault(
                g, weight, mate, certificate, numbering);
        });
    return why.empty();
}

/// The same, without the reason.
template < class Graph, class WeightMap, class MateMap,
    class IndexMap = automatic_index >
bool verify_matching(const Graph& g, WeightMap weight, MateMap mate,
    const matching_certificate& certificate, IndexMap index = IndexMap())
{
    std::string why;
    return graph::verify_matching(g, weight, mate, certificate, why, index);
}

} // namespace graph

using graph::verify_matching;

} // namespace boost

#endif

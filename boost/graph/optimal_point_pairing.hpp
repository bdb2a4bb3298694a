// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The shortest pairing of points.

#ifndef BOOST_GRAPH_OPTIMAL_POINT_PAIRING_HPP
#define BOOST_GRAPH_OPTIMAL_POINT_PAIRING_HPP

#include <boost/graph/detail/matching/bgl/pairing_call.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/graph/point_metrics.hpp>

#include <cstddef>

namespace boost
{
namespace graph
{

/// Pairs as many of n points as possible, at the lowest total distance. Point i
/// starts at coordinates[i * dimensions]. One that is left over gets
/// std::size_t(-1).
template < class Coordinates, class MateMap, class Metric = euclidean_metric,
    class Visitor = default_matching_visitor >
matching_detail::pairing_result< matching_detail::metric_cost< Metric > >
optimal_point_pairing(const Coordinates& coordinates, std::size_t n,
    std::size_t dimensions, MateMap mate, Metric metric = Metric(),
    Visitor visitor = Visitor())
{
    return matching_detail::pair_points(matching_detail::pair_sides(n),
        coordinates, dimensions, mate, metric, visitor);
}

} // namespace graph

using graph::optimal_point_pairing;

} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The shortest pairing of points.

#ifndef BOOST_GRAPH_OPTIMAL_POINT_PAIRING_HPP
#define BOOST_GRAPH_OPTIMAL_POINT_PAIRING_HPP

#include <boost/graph/detail/matching/bgl/pairing_call.hpp>
#include <boost/graph/detail/matching/points/point_costs.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/graph/matching_group.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/graph/point_metrics.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{

/// Pairs as many of a group's points as the goal allows, at the lowest total
/// distance. Point i starts at coordinates[i * dimensions]. One that is left
/// over gets std::size_t(-1). Returns an optimal_pairing_result.
///
/// The group may have strata. The goal must minimize, and may have a caliper
/// and max pairs.
template < class Coordinates, class MateMap, class Metric = euclidean_metric,
    class Visitor = default_matching_visitor >
auto optimal_point_pairing(const Coordinates& coordinates,
    const matching_group& group, std::size_t dimensions, MateMap mate,
    const matching_goal& goal = matching_objective::most_pairs_cheapest,
    Metric metric = Metric(), Visitor visitor = Visitor())
{
    namespace impl = matching_detail;
    using value = impl::metric_cost< Metric >;
    return impl::solve_pairing< value, impl::metric_checks< Metric >::value >(
        group,
        [&](auto& stop)
        {
            return impl::point_costs< Metric, impl::held_cost< value > >(group,
                impl::copy_coordinates(coordinates, group.size(), dimensions),
                dimensions, metric, goal.caliper(), stop);
        },
        mate, goal, visitor);
}

/// This form takes n points without strata.
template < class Coordinates, class MateMap, class Metric = euclidean_metric,
    class Visitor = default_matching_visitor >
auto optimal_point_pairing(const Coordinates& coordinates, std::size_t n,
    std::size_t dimensions, MateMap mate, const matching_goal& goal,
    Metric metric = Metric(), Visitor visitor = Visitor())
{
    return graph::optimal_point_pairing(coordinates, matching_group(n),
        dimensions, mate, goal, std::move(metric), std::move(visitor));
}

/// This form pairs as many of n points as possible.
template < class Coordinates, class MateMap, class Metric = euclidean_metric,
    class Visitor = default_matching_visitor,
    std::enable_if_t< !std::is_convertible< Metric, matching_goal >::value,
        int > = 0 >
auto optimal_point_pairing(const Coordinates& coordinates, std::size_t n,
    std::size_t dimensions, MateMap mate, Metric metric = Metric(),
    Visitor visitor = Visitor())
{
    return graph::optimal_point_pairing(coordinates, matching_group(n),
        dimensions, mate, matching_objective::most_pairs_cheapest,
        std::move(metric), std::move(visitor));
}

} // namespace graph

using graph::optimal_point_pairing;

} // namespace boost

#endif

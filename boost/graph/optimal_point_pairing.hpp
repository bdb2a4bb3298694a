// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The shortest pairing of points.

#ifndef BOOST_GRAPH_OPTIMAL_POINT_PAIRING_HPP
#define BOOST_GRAPH_OPTIMAL_POINT_PAIRING_HPP

#include <boost/graph/detail/matching/points/point_costs.hpp>
#include <boost/graph/detail/matching/bgl/pairing_call.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/graph/matching_group.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/graph/point_metrics.hpp>

#include <cstddef>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Coordinates, class MateMap, class Metric, class Visitor >
pairing_result< metric_cost< Metric > > pair_points(pair_sides sides,
    const Coordinates& coordinates, std::size_t dimensions, const MateMap& mate,
    const Metric& metric, Visitor& visitor,
    const matching_goal& goal = matching_objective::most_pairs_cheapest,
    const matching_group& group = matching_group(0))
{
    using value = metric_cost< Metric >;
    constexpr bool is_metric = is_weight< value >::value;
    static_assert(is_metric,
        "weighted matching: the metric must have add(sum, difference) and "
        "distance(sum); derive it from euclidean_metric or manhattan_metric");
    refuse_for_one_group(group.has_capacities(), "capacities or least loads");
    if (group.has_strata())
        sides.omit_dummy();
    return matching_detail::solve_pairing< value >(
        sides,
        [&](const pair_sides& shape, auto& stop)
        {
            return point_costs< Metric, held_cost< value > >(shape, group,
                matching_detail::copy_coordinates(
                    coordinates, shape.size(), dimensions),
                dimensions, metric, goal.caliper(), stop);
        },
        mate, goal, visitor);
}

} // namespace matching_detail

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
    return matching_detail::pair_points(
        matching_detail::pair_sides(group.size()), coordinates, dimensions,
        mate, metric, visitor, goal, group);
}

/// This form takes n points without strata.
template < class Coordinates, class MateMap, class Metric = euclidean_metric,
    class Visitor = default_matching_visitor >
auto optimal_point_pairing(const Coordinates& coordinates, std::size_t n,
    std::size_t dimensions, MateMap mate, const matching_goal& goal,
    Metric metric = Metric(), Visitor visitor = Visitor())
{
    return matching_detail::pair_points(matching_detail::pair_sides(n),
        coordinates, dimensions, mate, metric, visitor, goal);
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
    return matching_detail::pair_points(matching_detail::pair_sides(n),
        coordinates, dimensions, mate, metric, visitor);
}

} // namespace graph

using graph::optimal_point_pairing;

} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Distances between points, and the changes of coordinates that some of them
// need. Point i of n starts at coordinates[i * dimensions].

#ifndef BOOST_GRAPH_POINT_METRICS_HPP
#define BOOST_GRAPH_POINT_METRICS_HPP

#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/points/metrics.hpp>
#include <boost/graph/detail/matching/points/whitening.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/throw_exception.hpp>

#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost
{
namespace graph
{

/// Throws bad_coordinates unless all are finite, and a double holds the
/// metric's sum across the points' bounding box.
template < class Metric = euclidean_metric >
void check_extent(const double* coordinates, std::size_t n,
    std::size_t dimensions, const Metric& metric = Metric())
{
    if (n == 0)
        return;
    std::vector< double > least(coordinates, coordinates + dimensions);
    std::vector< double > most = least;
    for (std::size_t i = 0; i < n; ++i, coordinates += dimensions)
    {
        matching_detail::require_finite(coordinates, dimensions, i);
        for (std::size_t k = 0; k < dimensions; ++k)
        {
            least[k] = matching_detail::smaller(least[k], coordinates[k]);
            most[k] = matching_detail::larger(most[k], coordinates[k]);
        }
    }
    double sum = 0;
    for (std::size_t k = 0; k < dimensions; ++k)
    {
        sum = metric.add(sum, most[k] - least[k]);
        if (!std::isfinite(sum))
            BOOST_THROW_EXCEPTION(
                bad_coordinates(coordinate_fault::overflow, 0, k,
                    "the distances overflow a double; scale column "
                        + std::to_string(k) + " down"));
    }
}

/// Turns each latitude and longitude, in degrees, into the three coordinates
/// that great_circle_metric takes. Throws bad_coordinates. Longitudes wrap
/// around, so one is refused only beyond a limit that the caller sets.
inline std::vector< double > on_unit_sphere(const double* degrees,
    std::size_t n, std::size_t dimensions = 2,
    double longitude_limit = HUGE_VAL)
{
    if (dimensions != 2)
        BOOST_THROW_EXCEPTION(bad_coordinates(coordinate_fault::not_two_columns,
            0, 0, "haversine needs two columns, latitude and longitude"));
    constexpr double radian = 3.14159265358979323846 / 180;
    std::vector< double > points(3 * n);
    for (std::size_t i = 0; i < n; ++i, degrees += 2)
    {
        matching_detail::require_finite(degrees, 2, i);
        if (std::fabs(degrees[0]) > 90)
            BOOST_THROW_EXCEPTION(
                bad_coordinates(coordinate_fault::no_latitude, i, 0,
                    "the latitude of point " + std::to_string(i)
                        + " is beyond 90 degrees"));
        if (std::fabs(degrees[1]) > longitude_limit)
            BOOST_THROW_EXCEPTION(
                bad_coordinates(coordinate_fault::no_longitude, i, 1,
                    "the longitude of point " + std::to_string(i)
                        + " is out of range"));
        const double latitude = degrees[0] * radian;
        const double longitude = degrees[1] * radian;
        points[3 * i] = std::cos(latitude) * std::cos(longitude);
        points[3 * i + 1] = std::cos(latitude) * std::sin(longitude);
        points[3 * i + 2] = std::sin(latitude);
    }
    return points;
}

/// Changes two sets of points in place, so that their Euclidean distances are
/// the Mahalanobis distances under the sample covariance of all the points.
/// Columns of zeros and ones may depend on each other.
/// Throws bad_coordinates, and returns false if the visitor stops it. Either
/// leaves the coordinates unspecified.
template < class Visitor = default_matching_visitor >
bool whiten(double* a, std::size_t rows, double* b, std::size_t columns,
    std::size_t dimensions, Visitor visitor = Visitor())
{
    const std::size_t n = rows + columns;
    const auto point = [=](std::size_t i)
    { return i < rows ? a + i * dimensions : b + (i - rows) * dimensions; };
    for (std::size_t i = 0; i < n; ++i)
        matching_detail::require_finite(point(i), dimensions, i);

    matching_detail::stop_poll stop(
        [&] { return static_cast< bool >(visitor.stop_requested()); });
    if (stop.ask())
        return false;
    const std::size_t k = matching_detail::whitening< decltype(point) >(
        point, n, dimensions, stop)
                              .run();
    if (stop.stopped() || k == dimensions)
        return !stop.stopped();
    BOOST_THROW_EXCEPTION(
        bad_coordinates(n <= k + 1 ? coordinate_fault::too_few_points
                                   : coordinate_fault::singular,
            0, k,
            "the covariance is singular: column " + std::to_string(k)
                + " is constant, or a linear function of those before it"));
}

/// The same for one set.
template < class Visitor = default_matching_visitor >
bool whiten(double* coordinates, std::size_t n, std::size_t dimensions,
    Visitor visitor = Visitor())
{
    return graph::whiten(coordinates, n, coordinates, 0, dimensions, visitor);
}

} // namespace graph

using graph::bad_coordinates;
using graph::check_extent;
using graph::coordinate_fault;
using graph::euclidean_metric;
using graph::great_circle_metric;
using graph::manhattan_metric;
using graph::on_unit_sphere;
using graph::point_distance;
using graph::squared_euclidean_metric;
using graph::whiten;

} // namespace boost

#endif

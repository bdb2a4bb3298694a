// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The metrics and the error of <boost/graph/point_metrics.hpp>. They stand here
// because the solvers choose their methods by them.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_POINTS_METRICS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_POINTS_METRICS_HPP

#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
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
namespace matching_detail
{

// A distance is computed in several places, which must agree to the last bit.
inline double add_square(double sum, double difference)
{
    const double d = as_stored(difference);
    return as_stored(sum + as_stored(d * d));
}

} // namespace matching_detail

/// A metric starts from a sum of zero, adds the difference in each coordinate,
/// and makes a distance of the result. Neither step may give less for a greater
/// sum, or for a difference that is further from zero.
struct euclidean_metric
{
    static double add(double sum, double difference)
    {
        return matching_detail::add_square(sum, difference);
    }
    static double distance(double sum)
    {
        return matching_detail::as_stored(std::sqrt(sum));
    }
};

struct squared_euclidean_metric : euclidean_metric
{
    static double distance(double sum) { return sum; }
};

struct manhattan_metric
{
    static double add(double sum, double difference)
    {
        using matching_detail::as_stored;
        return as_stored(sum + as_stored(std::fabs(difference)));
    }
    static double distance(double sum) { return sum; }
};

/// The haversine distance, from the chord between points of on_unit_sphere().
struct great_circle_metric
{
    static double add(double sum, double difference)
    {
        return matching_detail::add_square(sum, difference);
    }
    double distance(double sum) const
    {
        return 2 * radius
            * std::asin(matching_detail::smaller(std::sqrt(sum) / 2, 1.0));
    }

    double radius = 6371.0088; ///< The Earth's mean radius, in kilometres.
};

/// The distance between two points.
template < class Metric = euclidean_metric >
auto point_distance(const double* a, const double* b, std::size_t dimensions,
    const Metric& metric = Metric())
{
    double sum = 0;
    for (std::size_t k = 0; k < dimensions; ++k)
        sum = metric.add(sum, b[k] - a[k]);
    return metric.distance(sum);
}

enum class coordinate_fault
{
    not_finite,
    not_two_columns,
    no_latitude,
    no_longitude,
    too_few_points, ///< A covariance needs more points than columns.
    singular, ///< The column is a linear function of those before it.
    overflow ///< With this column, the distances exceed a double.
};

/// Says what is wrong with some points, and where.
struct bad_coordinates : std::invalid_argument
{
    bad_coordinates(coordinate_fault why, std::size_t at_point,
        std::size_t at_column, const std::string& text)
    : std::invalid_argument("weighted matching: " + text),
      fault(why),
      point(at_point),
      column(at_column)
    {
    }

    coordinate_fault fault;
    std::size_t point; ///< It is 0 for a fault of a whole column.
    std::size_t column;
};

namespace matching_detail
{

inline void require_finite(
    const double* x, std::size_t dimensions, std::size_t point)
{
    for (std::size_t k = 0; k < dimensions; ++k)
        if (!std::isfinite(x[k]))
            BOOST_THROW_EXCEPTION(
                bad_coordinates(coordinate_fault::not_finite, point, k,
                    "coordinate " + std::to_string(k) + " of point "
                        + std::to_string(point) + " is not finite"));
}

// Throws std::invalid_argument unless all are finite.
template < class Coordinates >
std::vector< double > copy_coordinates(
    const Coordinates& coordinates, std::size_t n, std::size_t dimensions)
{
    std::vector< double > copy;
    if (dimensions == 0 || n > copy.max_size() / dimensions)
        BOOST_THROW_EXCEPTION(std::invalid_argument("weighted matching: points "
                                                    "cannot have "
            + std::to_string(dimensions) + " dimensions"));
    copy.resize(n * dimensions);
    for (std::size_t i = 0; i < copy.size(); ++i)
        copy[i] = static_cast< double >(coordinates[i]);
    for (std::size_t i = 0; i < n; ++i)
        require_finite(&copy[i * dimensions], dimensions, i);
    return copy;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Changes of coordinates after which another distance is a function of the
// Euclidean one.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_POINTS_POINT_TRANSFORMS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_POINTS_POINT_TRANSFORMS_HPP

#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/weight_sum.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Makes the Euclidean distances of n points the Mahalanobis distances that they
// had under their sample covariance. The coordinates are finite, and come point
// by point. Returns `dimensions`, or else the first column that is constant or
// a linear function of those before it, and then the coordinates are spoiled.
//
// It is Gram-Schmidt on the centred columns, which loses half as many digits as
// factoring the covariance would.
inline std::size_t whiten(
    double* coordinates, std::size_t n, std::size_t dimensions)
{
    const auto at = [=](std::size_t i, std::size_t k) -> double&
    { return coordinates[i * dimensions + k]; };
    const auto sum = [n](const auto& term)
    {
        weight_sum< double > total;
        total.add_each(0, n, term);
        return total.estimate();
    };
    const auto dot = [&](std::size_t j, std::size_t k)
    { return sum([&](std::size_t i) { return at(i, j) * at(i, k); }); };
    const auto count = static_cast< double >(n);

    for (std::size_t k = 0; k < dimensions; ++k)
    {
        // Below 1, so that no square overflows or vanishes.
        double greatest = 0;
        for (std::size_t i = 0; i < n; ++i)
            greatest = larger(greatest, std::fabs(at(i, k)));
        int exponent = 0;
        std::frexp(greatest, &exponent);
        for (std::size_t i = 0; i < n; ++i)
            at(i, k) = std::ldexp(at(i, k), -exponent);

        // The second time removes what rounding left.
        double spread = 0;
        for (int pass = 0; pass < 2; ++pass)
        {
            const double mean
                = sum([&](std::size_t i) { return at(i, k); }) / count;
            for (std::size_t i = 0; i < n; ++i)
                at(i, k) -= mean;
            spread = larger(spread, dot(k, k));
            for (std::size_t j = 0; j < k; ++j)
            {
                const double share = dot(j, k) / (count - 1);
                for (std::size_t i = 0; i < n; ++i)
                    at(i, k) -= share * at(i, j);
            }
        }

        // Rounding alone can leave seven digits less than the column's
        // deviation, or fourteen less than its values.
        const double rest = dot(k, k);
        if (!(rest > 1e-14 * spread && rest > 1e-28 * count))
            return k;
        const double deviation = std::sqrt(rest / (count - 1));
        for (std::size_t i = 0; i < n; ++i)
            at(i, k) /= deviation;
    }
    return dimensions;
}

// Three coordinates for each latitude and longitude, which are in degrees.
inline std::vector< double > onto_unit_sphere(
    const double* coordinates, std::size_t n)
{
    constexpr double radian = 3.14159265358979323846 / 180;
    std::vector< double > points(3 * n);
    for (std::size_t i = 0; i < n; ++i)
    {
        const double latitude = coordinates[2 * i] * radian;
        const double longitude = coordinates[2 * i + 1] * radian;
        points[3 * i] = std::cos(latitude) * std::cos(longitude);
        points[3 * i + 1] = std::cos(latitude) * std::sin(longitude);
        points[3 * i + 2] = std::sin(latitude);
    }
    return points;
}

// The haversine distance between points on the unit sphere, from their chord.
struct great_circle_metric
{
    static double add(double sum, double difference)
    {
        return sum + difference * difference;
    }
    double distance(double sum) const
    {
        return 2 * radius * std::asin(smaller(std::sqrt(sum) / 2, 1.0));
    }

    double radius = 6371.0088; // the Earth's mean, in kilometres
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <matching_tools/input.hpp>

#include <algorithm>
#include <cmath>

// The distances as G. Reinelt's "TSPLIB 95" defines them. Published optima rest
// on its constants, the short pi included.
namespace matching_tools
{
namespace
{

// The coordinate is degrees, with the minutes behind the point.
double geo_radians(double coordinate)
{
    const double degrees = std::trunc(coordinate);
    return 3.141592 * (degrees + 5 * (coordinate - degrees) / 3) / 180;
}

double geo_distance(const double* a, const double* b)
{
    constexpr double earth_radius = 6378.388;
    const double q1 = std::cos(geo_radians(a[1]) - geo_radians(b[1]));
    const double q2 = std::cos(geo_radians(a[0]) - geo_radians(b[0]));
    const double q3 = std::cos(geo_radians(a[0]) + geo_radians(b[0]));
    const double cosine = ((1 + q1) * q2 - (1 - q1) * q3) / 2;
    return earth_radius * std::acos(std::clamp(cosine, -1.0, 1.0));
}

} // namespace

std::int64_t tsplib_distance(tsplib_rule rule, const double* a, const double* b)
{
    if (rule == tsplib_rule::geo)
        return std::int64_t(geo_distance(a, b) + 1);
    const bool is_spatial = rule == tsplib_rule::euc_3d
        || rule == tsplib_rule::man_3d || rule == tsplib_rule::max_3d;
    const tsplib_metric metric(rule);
    double sum = 0;
    for (int k = 0; k < (is_spatial ? 3 : 2); ++k)
        sum = metric.add(sum, b[k] - a[k]);
    return metric.distance(sum);
}

} // namespace matching_tools

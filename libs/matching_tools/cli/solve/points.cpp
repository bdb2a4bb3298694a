// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "points.hpp"

#include "../matching.hpp"
#include "../progress.hpp"

#include <matching_tools/text.hpp>

#include <boost/graph/point_metrics.hpp>

#include <unistd.h>

#include <algorithm>
#include <utility>

namespace bgl_match
{
namespace
{

using matching_tools::cited;
using matching_tools::input_error;

// Latitude comes first, unless a column's name says otherwise.
bool has_longitude_first(const point_set& points)
{
    using matching_tools::lower_case;
    const auto mentions = [&](std::size_t k, const char* word) {
        return lower_case(points.column_names[k]).find(word)
            != std::string::npos;
    };
    if (mentions(0, "lat") != mentions(1, "lat"))
        return mentions(1, "lat");
    return mentions(0, "lon") || mentions(0, "lng")
        || lower_case(points.column_names[0]) == "x";
}

void put_on_sphere(point_set& points, const std::string& file)
{
    if (points.dimensions != 2)
        throw input_error(file
            + ": haversine needs two coordinates, latitude and longitude, not "
            + std::to_string(points.dimensions) + "; --columns chooses them");
    auto& x = points.coordinates;
    const std::size_t latitude = has_longitude_first(points) ? 1 : 0;
    for (std::size_t i = 0; i < x.size(); ++i)
        if (std::abs(x[i]) > (i % 2 == latitude ? 90 : 360))
            throw input_error(file + ": column "
                + cited(points.column_names[i % 2]) + " holds "
                + exact_text(x[i]) + ", which is no "
                + (i % 2 == latitude ? "latitude" : "longitude")
                + " in degrees; --columns LATITUDE,LONGITUDE chooses them");
    for (std::size_t i = 0; latitude == 1 && i < x.size(); i += 2)
        std::swap(x[i], x[i + 1]);
    x = boost::on_unit_sphere(x.data(), points.size);
    points.dimensions = 3;
}

void whiten_points(point_set& points, const std::string& file)
{
    try
    {
        boost::whiten(
            points.coordinates.data(), points.size, points.dimensions);
    }
    catch (const boost::bad_coordinates& error)
    {
        throw input_error(file + ": the covariance is singular, as column "
            + cited(points.column_names[error.column])
            + (error.fault == boost::coordinate_fault::too_few_points
                    ? " is one too many for "
                        + matching_tools::counted(
                            points.size, "point", "points")
                    : " is constant or a linear function of those before it")
            + "; leave it out with --columns");
    }
}

// An infinite distance would forbid its pair.
void check_extent(
    const point_set& points, real_metric metric, const std::string& file)
{
    const auto& x = points.coordinates;
    double sum = 0;
    for (std::size_t k = 0; k < points.dimensions; ++k)
    {
        double least = x[k], most = x[k];
        for (std::size_t i = k; i < x.size(); i += points.dimensions)
        {
            least = (std::min)(least, x[i]);
            most = (std::max)(most, x[i]);
        }
        sum = metric.add(sum, most - least);
        if (!std::isfinite(sum))
            throw input_error(file + ": the distances overflow a double; scale "
                + "column " + cited(points.column_names[k]) + " down");
    }
}

// The system would grant the memory, and end the process once it was used.
void require_room_for(const matching_tools::read_report& report)
{
    constexpr double bytes_per_edge = 40; // in the list, and in two rows
    const double memory
        = double(sysconf(_SC_PHYS_PAGES)) * double(sysconf(_SC_PAGESIZE));
    if (memory > 0 && bytes_per_edge * double(report.edges) > memory)
        throw input_error(report.file + ": these options need all "
            + std::to_string(report.edges)
            + " distances in memory, which is too small for them; the cheapest "
              "pairs, without --certificate or capacities, need none stored");
}

template < class Distance >
matching_tools::input_graph all_pairs(
    const matching_tools::input_file& file, const Distance& distance)
{
    const auto& points = std::get< point_set >(file.content);
    const auto at = [&](std::uint32_t v)
    { return &points.coordinates[v * points.dimensions]; };
    edge_list< decltype(distance(at(0), at(0))) > graph { points.size, {} };
    graph.edges.reserve(file.report.edges);
    for (std::uint32_t u = 0; u < file.first_side_size.value_or(points.size);
         ++u)
        for (auto v = file.first_side_size.value_or(u + 1); v < points.size;
             ++v)
            graph.edges.push_back({ u, v, distance(at(u), at(v)) });
    return { std::move(graph), {} };
}

} // namespace

double real_metric::distance(double sum) const
{
    if (m_kind == point_metric::haversine)
        return boost::great_circle_metric().distance(sum);
    return m_kind == point_metric::manhattan ? sum : std::sqrt(sum);
}

void transform_points(
    point_set& points, point_metric metric, const std::string& file)
{
    if (metric == point_metric::haversine)
        put_on_sphere(points, file);
    else if (metric == point_metric::mahalanobis)
        whiten_points(points, file);
    else
        check_extent(points, real_metric(metric), file);
}

plane_positions positions_of(const point_set& points, const settings& s)
{
    // A map has the longitude across.
    const bool swaps = points.rule == tsplib_rule::geo
        || (s.metric == point_metric::haversine
            && !has_longitude_first(points));
    plane_positions positions(points.size);
    for (std::size_t v = 0; v < positions.size(); ++v)
    {
        const double* const x = &points.coordinates[v * points.dimensions];
        positions[v] = { x[swaps ? 1 : 0], x[swaps ? 0 : 1] };
    }
    return positions;
}

matching_tools::input_graph complete_graph(
    const matching_tools::input_file& file, const settings& s)
{
    require_room_for(file.report);
    const progress_line line("measuring");
    const auto& points = std::get< point_set >(file.content);
    if (points.rule)
        return all_pairs(file,
            [&](const double* a, const double* b)
            { return std::uint64_t(tsplib_distance(*points.rule, a, b)); });
    const real_metric metric(*s.metric);
    return all_pairs(file,
        [&](const double* a, const double* b)
        {
            double sum = 0;
            for (std::size_t k = 0; k < points.dimensions; ++k)
                sum = metric.add(sum, a[k] - b[k]);
            return metric.distance(sum);
        });
}

} // namespace bgl_match

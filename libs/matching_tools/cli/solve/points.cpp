// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "points.hpp"

#include "../progress.hpp"

#include <matching_tools/text.hpp>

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

void put_on_sphere(point_set& points)
{
    auto& x = points.coordinates;
    if (points.dimensions == 2 && has_longitude_first(points))
    {
        std::swap(points.column_names[0], points.column_names[1]);
        for (std::size_t i = 0; i < x.size(); i += 2)
            std::swap(x[i], x[i + 1]);
    }
    // Longitudes are written from -180 to 180, or from 0 to 360.
    x = boost::on_unit_sphere(x.data(), points.size, points.dimensions, 360);
    points.dimensions = 3;
}

// Says what the library found, with the file's names for the columns.
std::string describe(
    const boost::bad_coordinates& error, const point_set& points)
{
    using fault = boost::coordinate_fault;
    const std::string column
        = "column " + cited(points.column_names[error.column]);
    switch (error.fault)
    {
    case fault::not_two_columns:
        return "haversine needs two coordinates, latitude and longitude, not "
            + std::to_string(points.dimensions) + "; --columns chooses them";
    case fault::no_latitude:
    case fault::no_longitude:
        return column + " holds "
            + exact_text(points.coordinates[2 * error.point + error.column])
            + ", which is no " + (error.column == 0 ? "latitude" : "longitude")
            + " in degrees; --columns LATITUDE,LONGITUDE chooses them";
    case fault::too_few_points:
    case fault::singular:
        return "the covariance is singular, as " + column
            + (error.fault == fault::singular
                    ? " is constant or a linear function of those before it"
                    : " is one too many for "
                        + matching_tools::counted(
                            points.size, "point", "points"))
            + "; leave it out with --columns";
    default:
        return "the distances overflow a double; scale " + column + " down";
    }
}

// The system would grant the memory, and end the process once it was used.
void require_room_for(const matching_tools::read_report& report)
{
    constexpr double bytes_per_edge = 40; // in the list, and in two rows
    const double memory
        = double(sysconf(_SC_PHYS_PAGES)) * double(sysconf(_SC_PAGESIZE));
    if (memory > 0 && bytes_per_edge * double(report.edges) > memory)
        throw input_error(report.file, 0,
            "these options need all " + std::to_string(report.edges)
                + " distances in memory, which is too small for them; the "
                  "cheapest "
                  "pairs, without --certificate, need none stored unless one "
                  "group has capacities, --least or --cost-limit");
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
            if (points.strata.empty() || points.strata[u] == points.strata[v])
                graph.edges.push_back({ u, v, distance(at(u), at(v)) });
    return { std::move(graph), {} };
}

} // namespace

void transform_points(
    point_set& points, point_metric metric, const std::string& file)
{
    double* const x = points.coordinates.data();
    try
    {
        if (metric == point_metric::haversine)
            put_on_sphere(points);
        else if (metric == point_metric::mahalanobis)
            boost::whiten(x, points.size, points.dimensions);
        else
            with_metric(metric,
                [&](auto measure) {
                    boost::check_extent(
                        x, points.size, points.dimensions, measure);
                });
    }
    catch (const boost::bad_coordinates& error)
    {
        throw input_error(file, 0, describe(error, points));
    }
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
            { return tsplib_distance(*points.rule, a, b); });
    return with_metric(*s.metric,
        [&](auto metric)
        {
            return all_pairs(file,
                [&](const double* a, const double* b) {
                    return boost::point_distance(
                        a, b, points.dimensions, metric);
                });
        });
}

} // namespace bgl_match

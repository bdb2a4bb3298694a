// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_POINTS_HPP
#define MATCHING_TOOLS_POINTS_HPP

#include "../writers.hpp"

#include <matching_tools/input.hpp>

#include <boost/graph/point_metrics.hpp>

namespace bgl_match
{

using matching_tools::point_set;
using matching_tools::tsplib_rule;

// Returns use(metric), with the library's metric for the transformed points.
template < class Use >
auto with_metric(point_metric kind, const Use& use)
{
    if (kind == point_metric::squared_euclidean)
        return use(boost::squared_euclidean_metric());
    if (kind == point_metric::manhattan)
        return use(boost::manhattan_metric());
    if (kind == point_metric::haversine)
        return use(boost::great_circle_metric());
    return use(boost::euclidean_metric());
}

// Changes the coordinates to those that with_metric() measures. Throws
// input_error, naming the column, if the metric does not suit them.
void transform_points(
    point_set& points, point_metric metric, const std::string& file);

// Returns the places of the file's points as they were read.
plane_positions positions_of(const point_set& points, const settings& s);

// Returns an edge for each pair of the transformed points that the strata
// allow.
matching_tools::input_graph complete_graph(
    const matching_tools::input_file& file, const settings& s);

} // namespace bgl_match

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One set of points, or two.

#include "bindings.hpp"

#include <nanobind/stl/string.h>

#include <boost/graph/optimal_point_assignment.hpp>
#include <boost/graph/optimal_point_pairing.hpp>
#include <boost/graph/point_metrics.hpp>
#include <boost/graph/thread_executor.hpp>

#include <string>

namespace bgl_python
{
namespace
{

using boost::matching_goal;
using boost::matching_group;

using point_table
    = nb::ndarray< const double, nb::ndim< 2 >, nb::c_contig, nb::device::cpu >;

// Returns solve(coordinates, dimensions, metric) for the metric of that name,
// after the change of coordinates that it needs.
template < class Solve >
auto with_metric(const point_table& x, const std::string& name,
    interruptible visitor, const Solve& solve)
{
    const std::size_t n = x.shape(0), dimensions = x.shape(1);
    if (name == "manhattan")
        return solve(x.data(), dimensions, boost::manhattan_metric());
    if (name == "sqeuclidean")
        return solve(x.data(), dimensions, boost::squared_euclidean_metric());
    if (name == "haversine")
        return solve(boost::on_unit_sphere(x.data(), n, dimensions).data(), 3,
            boost::great_circle_metric());
    if (name != "mahalanobis" || n < 2)
        return solve(x.data(), dimensions, boost::euclidean_metric());
    std::vector< double > white(x.data(), x.data() + x.size());
    boost::whiten(white.data(), n, dimensions, visitor);
    return solve(white.data(), dimensions, boost::euclidean_metric());
}

// Returns the mates, where -1 is none, their total, is_rounded and the proof.
nb::tuple pair_points(const point_table& x, const std::string& metric,
    const matching_group& group, const matching_goal& goal)
{
    if (group.size() != x.shape(0))
        throw std::invalid_argument("the arrays differ in length");
    std::vector< std::size_t > mate(group.size());
    auto found = without_gil(
        [&](interruptible visitor)
        {
            return with_metric(x, metric, visitor,
                [&](const double* at, std::size_t dimensions, auto measure)
                {
                    return boost::optimal_point_pairing(at, group, dimensions,
                        mate.data(), goal, measure, visitor);
                });
        });
    return nb::make_tuple(
        to_numpy(std::vector< std::ptrdiff_t >(mate.begin(), mate.end())),
        found.weight, found.is_rounded,
        to_python(std::move(found.certificate), found.pairs));
}

// The points of the columns follow those of the rows.
nb::tuple assign_points(const point_table& x, const std::string& metric,
    const matching_group& rows, const matching_group& columns,
    const matching_goal& goal, unsigned threads)
{
    if (rows.size() + columns.size() != x.shape(0))
        throw std::invalid_argument("the arrays differ in length");
    return to_python(without_gil(
        [&](interruptible visitor)
        {
            return with_metric(x, metric, visitor,
                [&](const double* at, std::size_t dimensions, auto measure)
                {
                    return boost::optimal_point_assignment(
                        boost::graph::thread_executor(threads), at, rows,
                        at + rows.size() * dimensions, columns, dimensions,
                        goal, measure, visitor);
                });
        }));
}

} // namespace

void bind_points(nb::module_& m)
{
    m.def("pair_points", pair_points);
    m.def("assign_points", assign_points);
}

} // namespace bgl_python

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Tables of costs, and points.

#include "bindings.hpp"

#include <nanobind/stl/string.h>

#include <boost/graph/optimal_pairing.hpp>

#include <cmath>
#include <string>

namespace bgl_python
{
namespace
{

using table = nb::ndarray< const double, nb::ndim< 2 >, nb::device::cpu >;
using point_table
    = nb::ndarray< const double, nb::ndim< 2 >, nb::c_contig, nb::device::cpu >;

// Returns (mates, total), where -1 is no mate.
template < class Solve >
nb::tuple solve_for_mates(std::size_t n, const Solve& solve)
{
    std::vector< std::size_t > mate(n);
    const double total = without_gil([&](interruptible visitor)
        { return solve(mate.data(), visitor).weight; });
    return nb::make_tuple(
        to_numpy(std::vector< std::ptrdiff_t >(mate.begin(), mate.end())),
        total);
}

nb::tuple assign(const table& cost, bool maximize)
{
    const auto at
        = [view = cost.view(), sign = maximize ? -1.0 : 1.0](
              std::size_t i, std::size_t j) { return sign * view(i, j); };
    return solve_for_mates(cost.shape(0),
        [&](std::size_t* mate, interruptible visitor)
        {
            return boost::optimal_assignment(
                cost.shape(0), cost.shape(1), at, mate, visitor);
        });
}

auto pair_by_metric(const double* x, std::size_t n, std::size_t dimensions,
    const std::string& metric, std::size_t* mate, interruptible visitor)
{
    const auto pair = [&](const double* points, std::size_t width, auto measure)
    {
        return boost::optimal_point_pairing(
            points, n, width, mate, measure, visitor);
    };
    if (metric == "manhattan")
        return pair(x, dimensions, boost::manhattan_metric());
    if (metric == "haversine")
        return pair(boost::on_unit_sphere(x, n, dimensions).data(), 3,
            boost::great_circle_metric());
    if (metric != "mahalanobis" || n < 2)
        return pair(x, dimensions, boost::euclidean_metric());
    std::vector< double > white(x, x + n * dimensions);
    boost::whiten(white.data(), n, dimensions, visitor);
    return pair(white.data(), dimensions, boost::euclidean_metric());
}

nb::tuple pair_rows(const point_table& x, const std::string& metric)
{
    return solve_for_mates(x.shape(0),
        [&](std::size_t* mate, interruptible visitor)
        {
            return pair_by_metric(
                x.data(), x.shape(0), x.shape(1), metric, mate, visitor);
        });
}

} // namespace

void bind_pairing(nb::module_& m)
{
    m.def("assign", assign);
    m.def("pair_points", pair_rows);
}

} // namespace bgl_python

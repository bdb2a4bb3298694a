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

} // namespace

void bind_pairing(nb::module_& m) { m.def("assign", assign); }

} // namespace bgl_python

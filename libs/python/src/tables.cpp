// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The rows of a table against its columns, with limits.

#include "bindings.hpp"

#include <boost/graph/cost_matrix.hpp>
#include <boost/graph/optimal_assignment.hpp>

namespace bgl_python
{
namespace
{

using any_table = nb::ndarray< nb::ro, nb::ndim< 2 >, nb::device::cpu >;

nb::tuple assign_table(const any_table& cost, const boost::matching_group& rows,
    const boost::matching_group& columns, const boost::matching_goal& goal)
{
    if (rows.size() != cost.shape(0) || columns.size() != cost.shape(1))
        throw std::invalid_argument("the arrays differ in length");
    const auto solve = [&](const auto* cells)
    {
        const boost::cost_matrix table(
            cells, rows.size(), columns.size(), cost.stride(0), cost.stride(1));
        return to_python(without_gil(
            [&](interruptible visitor) {
                return boost::optimal_assignment(
                    rows, columns, table, goal, visitor);
            }));
    };
    return holds< std::int64_t >(cost) ? solve(data_of< std::int64_t >(cost))
                                       : solve(data_of< double >(cost));
}

} // namespace

void bind_tables(nb::module_& m) { m.def("assign_table", assign_table); }

} // namespace bgl_python

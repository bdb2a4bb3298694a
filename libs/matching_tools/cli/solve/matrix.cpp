// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Rows against columns, by the dense solver.

#include "solvers.hpp"

#include <boost/graph/cost_matrix.hpp>
#include <boost/graph/optimal_assignment.hpp>

#include <algorithm>
#include <limits>

namespace bgl_match
{
namespace
{

template < class Cost >
std::optional< matching > assign_cells(std::vector< Cost > costs,
    const matching_tools::cost_matrix& matrix, bool maximizes)
{
    const stopwatch watch;
    using limits = std::numeric_limits< Cost >;
    const Cost sign = maximizes ? -1 : 1;
    for (std::size_t cell = 0; cell < costs.size(); ++cell)
    {
        // Integers have no infinity, and their lowest has no negative.
        if (!limits::has_infinity
            && (matrix.is_forbidden[cell] || costs[cell] == limits::lowest()))
            return std::nullopt;
        costs[cell] = matrix.is_forbidden[cell] ? limits::infinity()
                                                : sign * costs[cell];
    }
    const boost::cost_matrix table(costs.data(), matrix.rows, matrix.columns);
    std::vector< std::size_t > column(matrix.rows);
    progress_line line(name_of(algorithm::exact));
    auto found = boost::optimal_assignment(
        table, column.data(), progress_visitor(line));

    // Adding 0 keeps a zero from being printed with a minus sign.
    edge_list< Cost > pairs { matrix.rows + matrix.columns, {} };
    for (std::uint32_t i = 0; i < matrix.rows; ++i)
        if (column[i] != SIZE_MAX)
            pairs.edges.push_back({ i, matrix.rows + std::uint32_t(column[i]),
                sign * table(i, column[i]) + 0 });
    if (maximizes && found.weight == limits::lowest())
        return std::nullopt;
    found.weight = sign * found.weight + 0;
    matching m = exact_matching(found, std::move(pairs), watch);
    m.certificate = std::move(found.certificate);
    return m;
}

} // namespace

std::optional< matching > assign_matrix(
    const matching_tools::cost_matrix& matrix, const problem& asked)
{
    if (!matrix.has_two_sides || !asked.is_plain()
        || asked.s.objective == matching_objective::max_weight)
        return std::nullopt;
    return std::visit([&](const auto& cells)
        { return assign_cells(cells, matrix, !asked.s.minimises()); },
        matrix.cells);
}

} // namespace bgl_match

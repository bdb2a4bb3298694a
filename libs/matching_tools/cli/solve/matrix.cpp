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
std::optional< matching > assign_cells(const std::vector< Cost >& cells,
    const matching_tools::cost_matrix& matrix, bool maximizes)
{
    const stopwatch watch;
    using limits = std::numeric_limits< Cost >;
    const auto& forbidden = matrix.is_forbidden;
    const bool has_gaps = std::find(forbidden.begin(), forbidden.end(), true)
        != forbidden.end();
    // Integers have no infinity, and need room to be negated and summed.
    const Cost most = (limits::max)() / Cost(matrix.rows + 1);
    if (!limits::has_infinity
        && (has_gaps
            || std::any_of(cells.begin(), cells.end(),
                [&](Cost c) { return c > most || c < -most; })))
        return std::nullopt;

    const Cost sign = maximizes ? -1 : 1;
    std::vector< Cost > changed(maximizes || has_gaps ? cells.size() : 0);
    for (std::size_t k = 0; k < changed.size(); ++k)
        changed[k] = forbidden[k] ? limits::infinity() : sign * cells[k];
    const boost::cost_matrix table((changed.empty() ? cells : changed).data(),
        matrix.rows, matrix.columns);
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
    matching m = matching_of(algorithm::exact, std::move(pairs),
        sign * found.weight + 0, found.is_rounded, watch);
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
    const bool maximizes = !asked.s.minimises();
    if (const auto* cells = std::get_if< std::vector< double > >(&matrix.cells))
        return assign_cells(*cells, matrix, maximizes);
    if (const auto* cells
        = std::get_if< std::vector< std::int64_t > >(&matrix.cells))
        return assign_cells(*cells, matrix, maximizes);
    return std::nullopt;
}

} // namespace bgl_match

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graph/cell_collector.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <cmath>
#include <type_traits>
#include <utility>

namespace matching_tools
{
namespace
{

// Calls f(upper, lower) with the places of each cell above the diagonal and its
// mirror image, in tiles that stay in the cache.
template < class Function >
void for_each_mirrored(std::size_t n, Function f)
{
    constexpr std::size_t tile = 64;
    for (std::size_t top = 0; top < n; top += tile)
        for (std::size_t left = top; left < n; left += tile)
            for (std::size_t i = top; i < (std::min)(n, top + tile); ++i)
                for (std::size_t j = (std::max)(left, i + 1);
                     j < (std::min)(n, left + tile); ++j)
                    f(i * n + j, j * n + i);
}

template < class Weight >
void count_cells(const cost_matrix& matrix, const std::vector< Weight >& cells,
    read_report& report)
{
    const auto count = [&](std::size_t a, std::size_t b)
    {
        const bool has_a = !matrix.is_forbidden[a],
                   has_b = !matrix.is_forbidden[b];
        report.edges += std::uint64_t(has_a || has_b);
        report.non_positive += std::uint64_t(
            (has_a || has_b) && cells[a] <= 0 && cells[b] <= 0);
        report.negative_entries += std::uint64_t(cells[a] < 0 || cells[b] < 0);
        report.merged += std::uint64_t(has_a && has_b && cells[a] != cells[b]);
    };
    if (!matrix.has_two_sides)
        return for_each_mirrored(matrix.rows, count);
    for (std::size_t cell = 0; cell < cells.size(); ++cell)
        count(cell, cell);
}

// Returns the cells, after converting them if they have another type.
template < class Weight >
std::vector< Weight >& cells_as(cost_matrix& matrix)
{
    if (!std::holds_alternative< std::vector< Weight > >(matrix.cells))
        matrix.cells = std::visit([](const auto& cells)
            { return std::vector< Weight >(cells.begin(), cells.end()); },
            matrix.cells);
    return std::get< std::vector< Weight > >(matrix.cells);
}

} // namespace

void cell_collector::add(number cell)
{
    cell.is_negative = cell.is_negative && !m_absolute;
    if (!cell.is_integer && !std::isfinite(cell.real))
    {
        if (cell.is_negative && std::isinf(cell.real)
            && m_minus_infinity_line == 0)
            m_minus_infinity_line = m_lines.number();
        return add_forbidden();
    }
    m_matrix.is_forbidden.push_back(false);
    m_rounded += std::uint64_t(cell.is_whole() && !fits_double(cell.whole()));

    auto* const integers = std::get_if< 0 >(&m_matrix.cells);
    if (integers != nullptr && cell.fits_int64())
        integers->push_back(std::int64_t(cell.whole()));
    else if (cell.is_whole() && m_first_real_line == 0)
        cells_as< matching_integer >(m_matrix).push_back(cell.whole());
    else
    {
        if (m_first_real_line == 0)
            m_first_real_line = m_lines.number();
        cells_as< double >(m_matrix).push_back(cell.value());
    }
}

void cell_collector::add_forbidden()
{
    m_matrix.is_forbidden.push_back(true);
    std::visit([](auto& cells) { cells.push_back(0); }, m_matrix.cells);
}

void cell_collector::reserve(std::size_t count)
{
    std::visit([&](auto& cells) { cells.reserve(count); }, m_matrix.cells);
}

cost_matrix cell_collector::taken(std::uint32_t rows, std::uint32_t columns)
{
    m_matrix.rows = rows;
    m_matrix.columns = columns;
    return std::move(m_matrix);
}

void cell_collector::finish(cost_matrix matrix, input_file& file) const
{
    read_report& report = file.report;
    report.bipartite = matrix.has_two_sides;
    report.vertices = std::uint64_t(matrix.rows)
        + (matrix.has_two_sides ? matrix.columns : 0);
    report.minus_infinity_line = m_minus_infinity_line;
    std::visit([&](const auto& cells) { count_cells(matrix, cells, report); },
        matrix.cells);
    if (m_first_real_line != 0 && m_rounded > 0)
        report.warnings.push_back(m_lines.message(m_first_real_line,
            "a cell here makes all cells doubles, which rounds "
                + counted(m_rounded, "integer", "integers") + " above 2^53"));
    if (matrix.has_two_sides)
        file.first_side_size = matrix.rows;
    file.content = std::move(matrix);
}

matrix_symmetry symmetry_of(const cost_matrix& matrix)
{
    const auto& forbidden = matrix.is_forbidden;
    bool is_full = true;
    bool has_upper = false, has_lower = false, has_upper_value = false,
         has_lower_value = false;
    std::visit(
        [&](const auto& cells)
        {
            for_each_mirrored(matrix.rows,
                [&](std::size_t upper, std::size_t lower)
                {
                    is_full = is_full && forbidden[upper] == forbidden[lower]
                        && nearly_equal(cells[upper], cells[lower]);
                    has_upper = has_upper || !forbidden[upper];
                    has_lower = has_lower || !forbidden[lower];
                    has_upper_value = has_upper_value || cells[upper] != 0;
                    has_lower_value = has_lower_value || cells[lower] != 0;
                });
        },
        matrix.cells);
    if (is_full)
        return matrix_symmetry::full;
    if (has_upper_value && has_lower_value)
        return matrix_symmetry::none;
    return has_upper && has_lower ? matrix_symmetry::zero_half
                                  : matrix_symmetry::empty_half;
}

void make_one_group(cost_matrix& matrix, matrix_symmetry symmetry)
{
    auto& forbidden = matrix.is_forbidden;
    matrix.is_symmetric = symmetry != matrix_symmetry::none;
    std::visit(
        [&](auto& cells)
        {
            for (std::size_t i = 0; i < matrix.rows; ++i)
            {
                cells[i * matrix.rows + i] = 0;
                forbidden[i * matrix.rows + i] = true;
            }
            if (!matrix.is_symmetric)
                return;
            for_each_mirrored(matrix.rows,
                [&](std::size_t upper, std::size_t lower)
                {
                    cells[upper] = cells[lower]
                        = cells[upper] != 0 ? cells[upper] : cells[lower];
                    // Against an empty half a cell stands; against zeros, its
                    // gap does.
                    const bool is_out = symmetry == matrix_symmetry::zero_half
                        ? cells[upper] == 0
                            && (forbidden[upper] || forbidden[lower])
                        : forbidden[upper] && forbidden[lower];
                    forbidden[upper] = forbidden[lower] = is_out;
                });
        },
        matrix.cells);
}

} // namespace matching_tools

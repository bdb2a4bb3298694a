// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_CELL_COLLECTOR_HPP
#define MATCHING_TOOLS_CELL_COLLECTOR_HPP

#include "text/line_reader.hpp"
#include "text/number.hpp"

#include <matching_tools/input.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

namespace matching_tools
{

// The cells of a matrix, in the order they come: integers until one is not.
class cell_collector
{
public:
    cell_collector(const line_reader& lines, bool absolute)
    : m_lines(lines), m_absolute(absolute)
    {
    }

    void add(number cell);
    void add_forbidden();
    void reserve(std::size_t cells);
    std::size_t size() const { return m_matrix.is_forbidden.size(); }

    // Makes a matrix whose cell (i, j) is the one that came at `place(i, j)`,
    // or is forbidden if that is nothing.
    template < class Function >
    cost_matrix arranged(
        std::uint32_t rows, std::uint32_t columns, Function place) const
    {
        cost_matrix result { rows, columns, false, false, {}, {} };
        std::visit(
            [&](const auto& cells)
            {
                auto& moved
                    = result.cells.emplace< std::decay_t< decltype(cells) > >();
                moved.reserve(std::size_t(rows) * columns);
                for (std::size_t i = 0; i < rows; ++i)
                    for (std::size_t j = 0; j < columns; ++j)
                    {
                        const std::optional< std::size_t > from = place(i, j);
                        moved.push_back(from ? cells[*from] : 0);
                        result.is_forbidden.push_back(
                            !from || m_matrix.is_forbidden[*from]);
                    }
            },
            m_matrix.cells);
        return result;
    }

    // The same if they came row by row, without a copy.
    cost_matrix taken(std::uint32_t rows, std::uint32_t columns);

    // Makes the matrix, whose sides are decided, the file's content.
    void finish(cost_matrix matrix, input_file& file) const;

private:
    const line_reader& m_lines;
    bool m_absolute;
    cost_matrix m_matrix;
    std::uint64_t m_rounded = 0, m_first_real_line = 0,
                  m_minus_infinity_line = 0;
};

// To nine digits, as distances that were computed twice agree.
inline bool nearly_equal(double a, double b)
{
    return a == b || std::abs(a - b) < 1e-9 * std::abs(a);
}
template < class Integer >
bool nearly_equal(Integer a, Integer b)
{
    return a == b;
}

enum class matrix_symmetry
{
    none,
    full, // or nearly
    empty_half, // one triangle is forbidden
    zero_half // one triangle is 0
};

// Of a square matrix, whatever its diagonal holds.
matrix_symmetry symmetry_of(const cost_matrix& matrix);

// Makes a square matrix one group, and unless its symmetry is none, symmetric.
void make_one_group(cost_matrix& matrix, matrix_symmetry symmetry);

} // namespace matching_tools

#endif

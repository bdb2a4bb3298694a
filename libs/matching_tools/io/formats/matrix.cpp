// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"
#include "graph/cell_collector.hpp"
#include "graph/equivalent_names.hpp"
#include "guess/guess.hpp"
#include "guess/words.hpp"
#include "tables/cells.hpp"
#include "tables/table_rows.hpp"
#include "tables/weight_column.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <unordered_map>
#include <utility>

namespace matching_tools
{
namespace
{

using label_list = std::vector< std::string >;

class matrix_reader
{
public:
    matrix_reader(line_reader& lines, const read_options& options,
        const table_layout& layout)
    : m_lines(lines),
      m_options(options),
      m_layout(layout),
      m_rows(lines, layout, options, m_file.report),
      m_numbers(lines, layout.dialect.delimiter, options.decimal_mark),
      m_cells(lines, options.absolute)
    {
        m_numbers.advise("; pass --header if this line labels the columns");
        const label_list& names = m_rows.names();
        if (names.size() > layout.first_cell)
            m_columns.assign(
                names.begin() + std::ptrdiff_t(layout.first_cell), names.end());
        if (layout.end_cell && !m_columns.empty())
            m_columns.resize(*layout.end_cell - layout.first_cell);
    }

    input_file read()
    {
        while (m_rows.next())
            if (m_layout.wrapped_size > 0)
                add_wrapped_line();
            else if (!m_rows.fields().empty())
                add_row();
            else if (!m_layout.labels)
                m_empty_rows.push_back(m_height);
        if (m_height == 0)
            m_lines.fail("the matrix has no rows");
        m_numbers.finish(m_non_zero, m_file.report);

        cost_matrix matrix = m_layout.wrapped_size > 0 ? take_wrapped()
            : m_is_triangle                            ? take_triangle()
                                                       : take_rectangle();
        if (m_options.one_group && matrix.rows != matrix.columns)
            m_lines.fail("--one-group needs a square matrix, and this has "
                + counted(matrix.rows, "row", "rows") + " and "
                + counted(matrix.columns, "column", "columns")
                + "; --header and --row-labels say where its labels are");
        const label_match labels = align_labels(matrix);
        m_lines.warn(m_file.report, guess_sides(matrix, labels, m_options));
        if (!m_labels.empty())
            m_lines.warn(m_file.report, doubt_about_total(m_labels.back()));
        label_list all = m_labels;
        all.insert(all.end(), m_columns.begin(), m_columns.end());
        warn_of_equivalent_names(all, m_file.report);
        name_vertices(matrix);
        m_cells.finish(std::move(matrix), m_file);
        return std::move(m_file);
    }

private:
    void add_row()
    {
        const std::size_t left = m_layout.first_cell;
        const auto cells_among = [&](std::size_t fields)
        {
            return std::clamp(
                       fields, left, m_layout.end_cell.value_or(max_columns))
                - left;
        };
        const std::size_t width = cells_among(m_rows.width());
        if (m_height == 0)
            m_width = width;
        if (m_height == 1)
            m_is_triangle = m_width <= 1 && width == m_width + 1;
        const std::size_t expected = m_width + (m_is_triangle ? m_height : 0);
        if (width != expected)
            m_lines.fail("the row has " + counted(width, "cell", "cells")
                + ", not " + std::to_string(expected)
                + (m_lines.ended_abruptly() ? "; the file may be truncated"
                                            : ""));
        for (std::size_t j = 0; j < m_layout.blank_columns; ++j)
            if (looks_numeric(m_rows[j]))
                m_lines.fail(
                    cited(m_rows[j]) + " lies to the left of the matrix");
        if (m_layout.labels)
            m_labels.emplace_back(m_rows[*m_layout.labels]);
        // Most matrices are square, and doubling would copy them.
        if (m_height == m_width / 8 && !m_is_triangle && m_width > 64)
            m_cells.reserve(m_width * m_width);
        for (std::size_t j = 0; j < width; ++j)
            add_cell(m_rows[left + j]);
        m_filled = (std::max)(m_filled, cells_among(m_rows.fields().size()));
        if (++m_height + m_width > max_vertices)
            m_lines.fail("more vertices than the limit of "
                + std::to_string(max_vertices));
    }

    void add_wrapped_line()
    {
        for (const std::string_view field : m_rows.fields())
            add_cell(field);
        m_height = m_layout.wrapped_size;
    }

    cost_matrix take_wrapped()
    {
        if (m_cells.size() != std::uint64_t(m_height) * m_height)
            m_lines.fail("there are " + counted(m_cells.size(), "cell", "cells")
                + ", and the first line promises " + std::to_string(m_height)
                + " by " + std::to_string(m_height)
                + "; the file may be truncated");
        return m_cells.taken(std::uint32_t(m_height), std::uint32_t(m_height));
    }

    void add_cell(std::string_view field)
    {
        if (is_missing(field))
            return m_cells.add_forbidden();
        const auto truth = truth_of(field);
        const number cell = truth ? number { *truth, 0, true, false }
                                  : m_numbers.parse(field);
        m_non_zero += std::uint64_t(
            cell.is_integer ? cell.integer != 0 : cell.real < HUGE_VAL);
        m_cells.add(cell);
    }

    // The lower one. Its rows end on the diagonal, or before it if the first
    // has only a label.
    cost_matrix take_triangle()
    {
        const auto start
            = [&](std::size_t i) { return i * (i + 2 * m_width - 1) / 2; };
        const auto n = std::uint32_t(m_height);
        cost_matrix matrix = m_cells.arranged(n, n,
            [&](std::size_t i, std::size_t j) -> std::optional< std::size_t >
            {
                if (i == j && m_width == 0)
                    return std::nullopt;
                return start((std::max)(i, j)) + (std::min)(i, j);
            });
        std::visit(
            [&](const auto& cells)
            {
                for (std::size_t i = 1; i < n; ++i)
                    if (cells[i * n + i] != cells[0])
                        m_lines.fail("the rows form a triangle, but do not end "
                                     "on a constant diagonal; write the whole "
                                     "matrix, with empty cells if you like");
            },
            matrix.cells);
        return matrix;
    }

    // Empty rows and columns are a spreadsheet's margin, unless they are what
    // makes the matrix square.
    cost_matrix take_rectangle()
    {
        if (m_columns.size() > m_width)
            m_lines.fail(m_layout.names_line,
                "the header has " + counted(m_columns.size(), "label", "labels")
                    + " for " + counted(m_width, "column", "columns"));
        const std::size_t labelled = (std::max)(m_filled, m_columns.size());
        const std::size_t side = (std::max)(labelled, m_height);
        const bool is_square = m_layout.labels || !m_columns.empty()
            ? m_columns.empty() ? m_height == m_width
                                : m_height + m_empty_rows.size() >= labelled
                    && m_height <= labelled
            : side <= m_width && side <= m_height + m_empty_rows.size();
        std::size_t columns = is_square ? side : labelled;
        // The last row and the last column of one triangle can both be empty.
        if (is_square && m_columns.empty() && m_height + 1 == m_width
            && !m_empty_rows.empty() && m_empty_rows[0] == 0)
            columns = m_width;
        const std::size_t rows = is_square ? columns : m_height;
        if (columns == 0)
            m_lines.fail("the matrix has no columns");
        if (rows == m_height && columns == m_width)
            return m_cells.taken(std::uint32_t(rows), std::uint32_t(columns));
        if (rows > 2 * m_height + 1)
            m_lines.fail("most rows of the matrix are empty; write NA in them");

        std::vector< std::optional< std::size_t > > source;
        for (std::size_t i = 0, empty = 0; source.size() < rows;)
            if (empty < rows - m_height && m_empty_rows[empty] == i)
            {
                source.emplace_back();
                ++empty;
            }
            else
                source.emplace_back(i++);
        return m_cells.arranged(std::uint32_t(rows), std::uint32_t(columns),
            [&](std::size_t i, std::size_t j) -> std::optional< std::size_t > {
                return source[i] ? std::optional(*source[i] * m_width + j)
                                 : std::nullopt;
            });
    }

    // If the columns have the rows' labels, puts them in the rows' order.
    label_match align_labels(cost_matrix& matrix)
    {
        if (m_labels.empty() || m_columns.empty())
            return label_match::unknown;
        if (!labels_agree(
                m_columns, { m_labels.begin(), m_labels.end() }, false)
            || m_columns.size() != matrix.columns)
            return compare_labels(m_labels, m_columns);

        std::unordered_map< std::string, std::size_t > place;
        for (std::size_t j = 0; j < m_columns.size(); ++j)
            place.emplace(label_key(m_columns[j]), j);
        if (place.size() == m_columns.size() && !m_is_triangle)
        {
            std::vector< std::size_t > order;
            for (const std::string& label : m_labels)
                order.push_back(place.at(label_key(label)));
            if (!std::is_sorted(order.begin(), order.end()))
                permute_columns(matrix, order);
        }
        m_columns = m_labels;
        return label_match::same;
    }

    static void permute_columns(
        cost_matrix& matrix, const std::vector< std::size_t >& order)
    {
        const auto permute = [&](auto& cells)
        {
            for (auto row = cells.begin(); row != cells.end();
                 row += std::ptrdiff_t(order.size()))
            {
                const std::decay_t< decltype(cells) > old(
                    row, row + std::ptrdiff_t(order.size()));
                for (std::size_t j = 0; j < order.size(); ++j)
                    row[std::ptrdiff_t(j)] = old[order[j]];
            }
        };
        permute(matrix.is_forbidden);
        std::visit(permute, matrix.cells);
    }

    void name_vertices(const cost_matrix& matrix)
    {
        if (!matrix.has_two_sides
            && (m_labels.empty()
                || (are_default_names(m_labels) && !m_columns.empty()
                    && !are_default_names(m_columns))))
            m_labels = m_columns;
        m_file.name_of
            = [labels = std::move(m_labels), columns = std::move(m_columns),
                  rows = matrix.rows](std::uint32_t v)
        {
            const label_list& side = v < rows ? labels : columns;
            const std::size_t i = v < rows ? v : v - rows;
            return i < side.size() && !side[i].empty() ? side[i]
                                                       : std::to_string(i + 1);
        };
    }

    line_reader& m_lines;
    const read_options& m_options;
    const table_layout& m_layout;
    input_file m_file;
    table_rows m_rows;
    weight_column m_numbers;
    cell_collector m_cells;
    label_list m_labels, m_columns;
    std::size_t m_height = 0, m_width = 0;
    std::size_t m_filled = 0; // columns up to the last that is not empty
    std::vector< std::size_t > m_empty_rows; // how many others lie above each
    std::uint64_t m_non_zero = 0;
    bool m_is_triangle = false;
};

} // namespace

input_file read_matrix(
    line_reader& lines, const read_options& options, const table_layout& layout)
{
    return matrix_reader(lines, options, layout).read();
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A view of a table of costs in memory, which the solvers read in place.

#ifndef BOOST_GRAPH_COST_MATRIX_HPP
#define BOOST_GRAPH_COST_MATRIX_HPP

#include <cstddef>

namespace boost
{
namespace graph
{

/// It is a cost function, and does not own the costs.
template < class T >
class cost_matrix
{
public:
    using value_type = T;

    /// The rows lie one after another.
    cost_matrix(const T* data, std::size_t rows, std::size_t columns)
    : cost_matrix(
        data, rows, columns, static_cast< std::ptrdiff_t >(columns), 1)
    {
    }

    /// Cost (i, j) is data[i * row_stride + j * column_stride], so a table in
    /// Fortran's order has the strides 1 and `rows`.
    cost_matrix(const T* data, std::size_t rows, std::size_t columns,
        std::ptrdiff_t row_stride, std::ptrdiff_t column_stride)
    : m_data(data),
      m_rows(rows),
      m_columns(columns),
      m_row_stride(row_stride),
      m_column_stride(column_stride)
    {
    }

    T operator()(std::size_t row, std::size_t column) const
    {
        return m_data[static_cast< std::ptrdiff_t >(row) * m_row_stride
            + static_cast< std::ptrdiff_t >(column) * m_column_stride];
    }

    const T* data() const { return m_data; }
    std::size_t rows() const { return m_rows; }
    std::size_t columns() const { return m_columns; }
    std::ptrdiff_t row_stride() const { return m_row_stride; }
    std::ptrdiff_t column_stride() const { return m_column_stride; }

    cost_matrix transposed() const
    {
        return { m_data, m_columns, m_rows, m_column_stride, m_row_stride };
    }

private:
    const T* m_data;
    std::size_t m_rows, m_columns;
    std::ptrdiff_t m_row_stride, m_column_stride;
};

} // namespace graph

using graph::cost_matrix;

} // namespace boost

#endif

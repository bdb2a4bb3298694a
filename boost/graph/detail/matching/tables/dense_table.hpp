// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A table of costs as the dense search reads it: a row of doubles at a time,
// with no more rows than columns.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_TABLE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_TABLE_HPP

#include <boost/config.hpp>
#include <boost/graph/cost_matrix.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <functional>
#include <limits>
#include <numeric>
#include <string>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

constexpr double infinite_cost()
{
    return std::numeric_limits< double >::infinity();
}

// The cost is NaN, or the infinity that does not forbid a pair.
template < class Real >
[[noreturn]] void refuse_cost(vertex_id row, vertex_id column, Real cost)
{
    BOOST_THROW_EXCEPTION(bad_graph("weighted matching: cost("
        + std::to_string(row) + ", " + std::to_string(column) + ") is "
        + (std::isnan(cost) ? "NaN"
                : cost < 0  ? "minus infinity"
                            : "infinity")));
}

// This hides the type and the layout of the costs, so that the search is
// compiled once.
class dense_table
{
public:
    // The cost is a function of a row and a column, and must outlive the table.
    // A cost_matrix may be larger than the table.
    template < class Function >
    dense_table(std::size_t row_count, std::size_t column_count, Function& cost)
    : dense_table(row_count, column_count,
        is_read_by_columns(row_count, column_count, cost))
    {
        cell = [&cost, turn = is_transposed](std::size_t i, std::size_t j)
        { return static_cast< double >(+cost(turn ? j : i, turn ? i : j)); };
        set_reader(cost, static_cast< const Function& >(cost));
    }

    // The rows are computed by read_row(i, out), and there are no more of them
    // than columns. read_cell(i, j) must agree with it to the last bit.
    template < class ReadRow, class ReadCell >
    dense_table(std::size_t row_count, std::size_t column_count,
        ReadRow read_row, ReadCell read_cell)
    : dense_table(row_count, column_count, false)
    {
        cell = std::move(read_cell);
        read = [read_row, column_count](
                   std::size_t i, std::size_t count, double* out)
        {
            for (std::size_t k = 0; k < count; ++k)
                read_row(i + k, out + k * column_count);
        };
    }

    // Whether the rows here are the caller's columns.
    bool is_transposed;
    vertex_id rows, columns;

    std::function< double(std::size_t, std::size_t) > cell;

    // read(i, count, out) writes `count` rows, of which i is the first.
    std::function< void(std::size_t, std::size_t, double*) > read;

    // Whether a row can be read again as fast as a copy of it.
    bool is_contiguous = false;

    // If the rows are arrays of doubles, row i begins at doubles + i *
    // row_stride.
    const double* doubles = nullptr;
    std::ptrdiff_t row_stride = 0;

    // Whether the costs are in memory, so that a copy is no more than they are.
    bool is_stored = false;

    // Whether neighbours in a column lie closer together than those in a row.
    bool is_column_major = false;

private:
    dense_table(
        std::size_t row_count, std::size_t column_count, bool transposes)
    : is_transposed(transposes),
      rows(checked_vertex_count(transposes ? column_count : row_count)),
      columns(checked_vertex_count(transposes ? row_count : column_count))
    {
    }

    template < class Function >
    static bool is_read_by_columns(
        std::size_t rows, std::size_t columns, const Function&)
    {
        return rows > columns;
    }

    // A square is read in the order in which it is stored.
    template < class T >
    static bool is_read_by_columns(
        std::size_t rows, std::size_t columns, const cost_matrix< T >& cost)
    {
        return rows == columns ? lies_by_columns(cost) : rows > columns;
    }

    template < class T >
    static bool lies_by_columns(const cost_matrix< T >& cost)
    {
        return std::abs(cost.row_stride()) < std::abs(cost.column_stride());
    }

    // The second argument only selects the overload.
    template < class Function, class Other >
    void set_reader(Function& cost, const Other&)
    {
        is_column_major = is_transposed;
        read = [&cost, n = columns, turn = is_transposed](
                   std::size_t i, std::size_t count, double* out)
        {
            if (turn)
                read_by_columns([&](std::size_t k, std::size_t j)
                    { return cost(j, i + k); },
                    count, n, out);
            else
                for (std::size_t k = i; k < i + count; ++k)
                    for (std::size_t j = 0; j < n; ++j)
                        *out++ = static_cast< double >(+cost(k, j));
        };
    }

    template < class Function, class T >
    void set_reader(Function&, const cost_matrix< T >& cost)
    {
        const cost_matrix< T > view = is_transposed ? cost.transposed() : cost;
        is_stored = true;
        is_contiguous = view.column_stride() == 1;
        is_column_major = !is_contiguous && lies_by_columns(view);
        row_stride = view.row_stride();
        if (is_contiguous && std::is_same< T, double >::value)
            doubles = static_cast< const double* >(
                static_cast< const void* >(view.data()));
        read = [&cost, n = columns, turn = is_transposed](
                   std::size_t i, std::size_t count, double* out)
        { read_matrix(turn ? cost.transposed() : cost, i, count, n, out); };
    }

    template < class T >
    static void read_matrix(const cost_matrix< T > cost, std::size_t i,
        std::size_t count, std::size_t n, double* out)
    {
        if (cost.column_stride() != 1)
            return read_by_columns([&](std::size_t k, std::size_t j)
                { return cost(i + k, j); },
                count, n, out);
        with_vectors(n,
            [=](auto width)
            {
                using doubles = pack< double, decltype(width) >;
                for (std::size_t k = 0; k < count; ++k)
                {
                    const T* const from = cost.data()
                        + static_cast< std::ptrdiff_t >(i + k)
                            * cost.row_stride();
                    double* const to = out + k * n;
                    for_each_pack< doubles >(0, n,
                        [=](std::size_t j)
                        { doubles::load(from + j).store(to + j); });
                }
            });
    }

    // Tiles of 8 columns use each cache line in full, however the costs lie.
    template < class Cost >
    static void read_by_columns(
        const Cost& cost, std::size_t count, std::size_t n, double* out)
    {
        std::size_t j = 0;
        for (; j + 8 <= n; j += 8)
            for (std::size_t k = 0; k < count; ++k)
            {
                BOOST_GRAPH_MATCHING_UNROLL
                for (std::size_t d = 0; d < 8; ++d)
                    out[k * n + j + d] = static_cast< double >(+cost(k, j + d));
            }
        for (; j < n; ++j)
            for (std::size_t k = 0; k < count; ++k)
                out[k * n + j] = static_cast< double >(+cost(k, j));
    }
};

// A cost c becomes the lesser of sign * c and `cap`. If that is `huge`, it
// becomes `stand_in`.
struct cost_rule
{
    bool changes_nothing() const
    {
        return sign == 1 && cap == infinite_cost() && huge == stand_in;
    }

    // NaN stays NaN.
    template < class Width >
    BOOST_FORCEINLINE pack< double, Width > operator()(
        const pack< double, Width >& cost) const
    {
        using doubles = pack< double, Width >;
        const doubles c = smaller(doubles(cap), cost * doubles(sign));
        return choose(c == doubles(huge), doubles(stand_in), c);
    }
    double operator()(double cost) const
    {
        return (*this)(pack< double, one_lane >(cost))[0];
    }

    double sign = 1, cap = infinite_cost();
    double huge = infinite_cost(), stand_in = infinite_cost();
};

// The rows of a table under a rule. Those that cannot be read in place go
// through a cache, in which row i has the slot i modulo their number. A pass
// over the rows reads a group of them at a time.
class dense_rows
{
public:
    // The table must not be empty.
    dense_rows(const dense_table& table, const cost_rule& rule)
    : m_table(table),
      m_rule(rule),
      m_in_place(rule.changes_nothing() ? table.doubles : nullptr)
    {
        if (m_in_place != nullptr)
            return;
        // 2^15 doubles fit in a second-level cache, where a copy costs least.
        // A function's costs are worth 8 MB, and so is a group of 32 rows that
        // share the cache lines of each column.
        const auto fit = [&](int bits)
        { return larger< vertex_id >((1U << bits) / columns(), 1); };
        m_group = rows() <= fit(15) ? rows()
            : table.is_column_major ? smaller< vertex_id >(32, fit(20))
                                    : 1;
        make_slots(table.is_stored || table.is_contiguous
                ? m_group
                : fit(20) / m_group * m_group);
    }

    const cost_rule& rule() const { return m_rule; }
    vertex_id rows() const { return m_table.rows; }
    vertex_id columns() const { return m_table.columns; }

    // Whether a row that was read a while ago is slow to read again.
    bool is_dear() const { return !m_table.is_contiguous && m_slots < rows(); }

    // The row is valid until the next is asked for.
    BOOST_FORCEINLINE const double* row(vertex_id i)
    {
        if (m_in_place != nullptr)
            return m_in_place
                + static_cast< std::ptrdiff_t >(i) * m_table.row_stride;
        if (m_row_in[slot_of(i)] != i)
            return read(i);
        return m_cache.data() + slot_of(i) * columns();
    }

    BOOST_FORCEINLINE double cell(vertex_id i, vertex_id j)
    {
        return m_in_place != nullptr || m_row_in[slot_of(i)] == i
            ? row(i)[j]
            : m_rule(m_table.cell(i, j));
    }

private:
    // One more slot takes the rows that are read out of turn.
    void make_slots(vertex_id count)
    {
        m_slots = smaller(count, rows());
        m_row_in.assign(m_slots, no_vertex);
        m_cache = buffer< double >(
            (m_slots + std::size_t(m_slots < rows())) * columns());
    }

    std::size_t slot_of(vertex_id i) const
    {
        return i < m_slots ? i : i % m_slots;
    }

    BOOST_NOINLINE const double* read(vertex_id i)
    {
        // A row that lies across the table costs a cache line for each cell.
        // When twice as many have been read singly as there are rows, that has
        // taken longer than a copy of the table does, so one is made.
        if (m_table.is_stored && is_dear() && m_strays / 2 > rows())
            make_slots(rows());
        const bool is_kept = m_group == 1 || m_slots == rows()
            || (i % m_group == 0 && (i == m_next || i == 0));
        m_strays += i != m_next;
        if (!is_kept)
            return fill(i, 1, m_slots);
        const vertex_id first = i / m_group * m_group;
        m_next = first + smaller(m_group, rows() - first);
        std::iota(&m_row_in[slot_of(first)],
            &m_row_in[slot_of(first)] + (m_next - first), first);
        return fill(first, m_next - first, slot_of(first))
            + std::size_t(i - first) * columns();
    }

    const double* fill(vertex_id first, std::size_t count, std::size_t slot)
    {
        double* const out = m_cache.data() + slot * columns();
        const double* from = out;
        if (m_table.doubles != nullptr
            && (count == 1 || m_table.row_stride == std::ptrdiff_t(columns())))
            from = m_table.doubles
                + static_cast< std::ptrdiff_t >(first) * m_table.row_stride;
        else
            m_table.read(first, count, out);
        if (m_rule.changes_nothing())
            return out;
        const std::size_t n = count * columns();
        with_vectors(n,
            [rule = m_rule, from, out, n](auto width)
            {
                // The rule must not be applied twice, so the last packs cannot
                // overlap.
                using doubles = pack< double, decltype(width) >;
                std::size_t j = 0;
                for (; j + doubles::size <= n; j += doubles::size)
                    rule(doubles::load(from + j)).store(out + j);
                for (; j < n; ++j)
                    out[j] = rule(from[j]);
            });
        return out;
    }

    const dense_table& m_table;
    cost_rule m_rule;
    const double* m_in_place;
    vertex_id m_group = 1, m_slots = 0;
    vertex_id m_next = 0; // A pass would read this row next.
    std::size_t m_strays = 0; // So many rows were read out of turn.
    vertex_list m_row_in;
    buffer< double > m_cache;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

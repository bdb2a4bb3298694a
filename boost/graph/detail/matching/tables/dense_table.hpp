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

#include <cstddef>
#include <cstdlib>
#include <functional>
#include <limits>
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

    // Tiles of 32 columns by 8 rows use each cache line in full, however the
    // costs lie.
    template < class Cost >
    static void read_by_columns(
        const Cost& cost, std::size_t count, std::size_t n, double* out)
    {
        for (std::size_t first = 0; first < n; first += 32)
            for (std::size_t k = 0, last = smaller(first + 32, n); k < count;
                 ++k)
                for (std::size_t j = first; j < last; ++j)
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
// through a direct-mapped cache, each slot of which holds a group of adjacent
// rows.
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
        // The limit of 2^20 keeps the memory linear, and a group of 8 rows
        // shares a cache line of each column.
        const std::size_t fit
            = (std::size_t(1) << (table.is_contiguous ? 15 : 20))
            / table.columns;
        const bool is_small
            = table.rows <= (std::size_t(1) << 15) / table.columns;
        m_shift = is_small ? 15 : table.is_column_major ? 3 : 0;
        const std::size_t groups
            = ((table.rows - std::size_t(1)) >> m_shift) + 1;
        m_slot_size
            = smaller< std::size_t >(table.rows, std::size_t(1) << m_shift)
            * table.columns;
        m_group_in.assign(table.is_contiguous
                ? 1
                : larger< std::size_t >(1, smaller(groups, fit >> m_shift)),
            no_vertex);
        m_cache.resize(m_group_in.size() * m_slot_size);
    }

    const cost_rule& rule() const { return m_rule; }
    vertex_id rows() const { return m_table.rows; }
    vertex_id columns() const { return m_table.columns; }

    // The row is valid until the next is asked for.
    BOOST_FORCEINLINE const double* row(vertex_id i)
    {
        if (m_in_place != nullptr)
            return m_in_place
                + static_cast< std::ptrdiff_t >(i) * m_table.row_stride;
        if (!is_cached(i))
            read_group(i >> m_shift);
        return cached_row(i);
    }

    BOOST_FORCEINLINE double cell(vertex_id i, vertex_id j)
    {
        return m_in_place != nullptr || is_cached(i)
            ? row(i)[j]
            : m_rule(m_table.cell(i, j));
    }

private:
    std::size_t slot_of(vertex_id group) const
    {
        const auto slots = static_cast< vertex_id >(m_group_in.size());
        return group < slots ? group : group % slots;
    }

    bool is_cached(vertex_id i) const
    {
        return m_group_in[slot_of(i >> m_shift)] == i >> m_shift;
    }

    double* cached_row(vertex_id i)
    {
        return m_cache.data() + slot_of(i >> m_shift) * m_slot_size
            + std::size_t(i & ((1U << m_shift) - 1)) * columns();
    }

    BOOST_NOINLINE void read_group(vertex_id group)
    {
        const vertex_id first = group << m_shift;
        const std::size_t count
            = smaller(rows() - first, vertex_id(1) << m_shift);
        double* const out = cached_row(first);
        m_group_in[slot_of(group)] = group;
        const double* from = out;
        if (m_table.doubles != nullptr
            && (count == 1 || m_table.row_stride == std::ptrdiff_t(columns())))
            from = m_table.doubles
                + static_cast< std::ptrdiff_t >(first) * m_table.row_stride;
        else
            m_table.read(first, count, out);
        if (m_rule.changes_nothing())
            return;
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
    }

    const dense_table& m_table;
    cost_rule m_rule;
    const double* m_in_place;
    unsigned m_shift = 0; // A group has 2^m_shift rows.
    std::size_t m_slot_size = 0;
    vertex_list m_group_in;
    buffer< double > m_cache;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

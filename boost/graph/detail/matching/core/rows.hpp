// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The graph that kernels read: a row of arcs for each vertex. It is a view over
// arrays that may be a CSR graph's, NumPy's or our own, and whose layout is
// known only at run time, so a kernel is compiled once for each type of weight.
//
// The rows that a row_maker returns hold each edge once in the row of each end,
// with one finite weight, and nothing else. They need not be sorted.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_ROWS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_ROWS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Values that lie `stride` bytes apart, such as one member of each struct in an
// array.
template < class T >
struct strided_array
{
    strided_array() = default;
    strided_array(const void* start, std::size_t bytes_apart = sizeof(T))
    : first(static_cast< const unsigned char* >(start)), stride(bytes_apart)
    {
    }

    const unsigned char* address(std::size_t i) const
    {
        return first + i * stride;
    }

    strided_array from(std::size_t i) const { return { address(i), stride }; }

    // Returns null unless the values are side by side and aligned.
    const T* as_array() const
    {
        const bool is_array = stride == sizeof(T)
            && reinterpret_cast< std::uintptr_t >(first) % alignof(T) == 0;
        return is_array ? reinterpret_cast< const T* >(first) : nullptr;
    }

    T operator[](std::size_t i) const
    {
        T value;
        std::memcpy(&value, address(i), sizeof value);
        return value;
    }

    const unsigned char* first = nullptr;
    std::size_t stride = sizeof(T);
};

template < class Integer >
using is_readable_in_place = bool_constant< std::is_integral< Integer >::value
    && (sizeof(Integer) == 4 || sizeof(Integer) == 8) >;

// The low 32 bits of each integer in an array.
template < class Integer >
strided_array< vertex_id > as_targets(const Integer* array)
{
    static_assert(is_readable_in_place< Integer >::value,
        "weighted matching: targets must be integers of 32 or 64 bits");
    const Integer one = 1;
    const bool is_low_first = strided_array< vertex_id >(&one)[0] == 1;
    const strided_array< vertex_id > halves(array);
    return { halves.address(is_low_first || !array ? 0 : 1), sizeof(Integer) };
}

// Where each row starts, in integers of 32 or 64 bits.
class offset_array
{
public:
    offset_array() = default;

    template < class Integer >
    offset_array(const Integer* array)
    : m_first(array), m_is_wide(sizeof(Integer) == 8)
    {
        static_assert(is_readable_in_place< Integer >::value,
            "weighted matching: offsets must be integers of 32 or 64 bits");
    }

    std::size_t operator[](std::size_t i) const
    {
        return m_is_wide ? static_cast< std::size_t >(
                   strided_array< std::uint64_t >(m_first)[i])
                         : strided_array< std::uint32_t >(m_first)[i];
    }

    const void* address(std::size_t i) const
    {
        return strided_array< char >(m_first, m_is_wide ? 8 : 4).address(i);
    }

private:
    const void* m_first = nullptr;
    bool m_is_wide = false;
};

// The least and the greatest of some weights.
template < class Weight >
struct weight_range
{
    bool empty() const { return greatest < least; }
    bool contains(Weight w) const { return least <= w && w <= greatest; }

    void add(Weight w) { add({ w, w }); }
    void add(const weight_range& other)
    {
        least = smaller(least, other.least);
        greatest = larger(greatest, other.greatest);
    }

    Weight least = (std::numeric_limits< Weight >::max)();
    Weight greatest = std::numeric_limits< Weight >::lowest();
};

template < class Weight >
class rows
{
public:
    using weight_type = Weight;

    class row
    {
    public:
        struct iterator
        {
            arc< Weight > operator*() const
            {
                return { targets[0], weights[0] };
            }
            void operator++()
            {
                targets = targets.from(1);
                weights = weights.from(1);
            }
            bool operator!=(const iterator& other) const
            {
                return targets.first != other.targets.first;
            }

            strided_array< vertex_id > targets;
            strided_array< Weight > weights;
        };

        BOOST_FORCEINLINE row(const rows& g, vertex_id u)
        : m_begin { g.m_targets.from(g.offset(u)),
              g.m_weights.from(g.offset(u)) },
          m_size(g.degree(u))
        {
        }

        iterator begin() const { return m_begin; }
        iterator end() const
        {
            return { m_begin.targets.from(m_size),
                m_begin.weights.from(m_size) };
        }
        std::size_t size() const { return m_size; }

        arc< Weight > operator[](std::size_t i) const
        {
            return { m_begin.targets[i], m_begin.weights[i] };
        }

    private:
        iterator m_begin;
        std::size_t m_size;
    };

    // There are n + 1 offsets, of which the first is 0.
    rows(vertex_id n, offset_array offsets, strided_array< vertex_id > targets,
        strided_array< Weight > weights, weight_range< Weight > range = {})
    : m_size(n),
      m_offsets(offsets),
      m_targets(targets),
      m_weights(weights),
      m_range(range)
    {
    }

    rows with_range(weight_range< Weight > range) const
    {
        return { m_size, m_offsets, m_targets, m_weights, range };
    }

    vertex_id size() const { return m_size; }
    BOOST_FORCEINLINE std::size_t offset(vertex_id u) const
    {
        return m_offsets[u];
    }
    BOOST_FORCEINLINE std::size_t degree(vertex_id u) const
    {
        return offset(u + 1) - offset(u);
    }
    const void* offset_address(vertex_id u) const
    {
        return m_offsets.address(u);
    }
    std::size_t arc_count() const { return offset(m_size); }

    BOOST_FORCEINLINE row arcs(vertex_id u) const { return row(*this, u); }

    // Row u is the positions from offset(u) up to offset(u + 1).
    arc< Weight > at(std::size_t position) const
    {
        return { m_targets[position], m_weights[position] };
    }

    typename row::iterator iterator_at(std::size_t position) const
    {
        return { m_targets.from(position), m_weights.from(position) };
    }

    // The least and the greatest weight are zero if there is no edge.
    Weight least_weight() const
    {
        return m_range.empty() ? Weight(0) : m_range.least;
    }
    Weight greatest_weight() const
    {
        return m_range.empty() ? Weight(0) : m_range.greatest;
    }

    // The approximate algorithms require this.
    bool has_positive_weights() const { return m_range.least > 0; }

    // Budgets count work in arcs read. Reaching a row costs a few more.
    BOOST_FORCEINLINE std::size_t row_cost(vertex_id u) const
    {
        return degree(u) + row_overhead;
    }
    std::size_t cost_before(vertex_id u) const
    {
        return offset(u) + row_overhead * u;
    }

    // Budgets are multiples of this, which could wrap in a 32-bit size_t.
    std::uint64_t pass_cost() const { return cost_before(m_size); }

    // The arc's target is no_vertex if there is no such edge.
    arc< Weight > find_arc(vertex_id u, vertex_id v) const
    {
        for (const auto a : arcs(u))
            if (a.target == v)
                return a;
        return { no_vertex, 0 };
    }

private:
    static constexpr std::size_t row_overhead = 4;

    vertex_id m_size;
    offset_array m_offsets;
    strided_array< vertex_id > m_targets;
    strided_array< Weight > m_weights;
    weight_range< Weight > m_range;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

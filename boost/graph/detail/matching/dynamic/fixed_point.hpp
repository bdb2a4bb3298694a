// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Weights as even integers of 128 bits, with room below them to break ties, and
// running sums of those, which never drift.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_DYNAMIC_FIXED_POINT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_DYNAMIC_FIXED_POINT_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/core/weight_sum.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Of up to 2^32 terms at a time, none of them negative.
class running_sum
{
public:
    void add(const wide_integer& x)
    {
        m_high += x >> 33;
        m_low += x & low_bits();
    }

    void subtract(const wide_integer& x)
    {
        m_high -= x >> 33;
        m_low -= x & low_bits();
    }

    void add(const running_sum& other)
    {
        m_high += other.m_high;
        m_low += other.m_low;
    }

    // The sum over 2^33, rounded down.
    wide_integer high_part() const { return m_high + (m_low >> 33); }

    template < class Real = double >
    Real value() const
    {
        return bit_count(high_part()) < 90
            ? static_cast< Real >((m_high << 33) + m_low)
            : std::ldexp(static_cast< Real >(high_part()), 33);
    }

private:
    static wide_integer low_bits() { return (std::int64_t(1) << 33) - 1; }

    wide_integer m_high = 0;
    wide_integer m_low = 0;
};

// An integer is multiplied by 2^33, so a bonus of 2 on each pair of a matching
// never adds up to a difference in weight.
template < class Weight, bool = std::is_integral< Weight >::value >
class fixed_point
{
public:
    explicit fixed_point(Weight /*greatest*/) { }

    wide_integer operator()(Weight w) const { return wide_integer(w) << 33; }

    bool holds(Weight) const { return true; }
    static bool is_too_coarse(double /*total*/, vertex_id) { return false; }

    total_t< Weight > unscale(const running_sum& sum) const
    {
        if (sum.high_part() > (std::numeric_limits< total_t< Weight > >::max)())
            throw_total_overflow();
        return static_cast< total_t< Weight > >(sum.high_part());
    }
};

// A floating-point number is multiplied by a power of two, and rounded up.
template < class Weight >
class fixed_point< Weight, false >
{
    using real = real_t< Weight >;

public:
    explicit fixed_point(Weight greatest)
    : m_choice(choose_for(greatest)), m_scale(m_choice)
    {
    }

    wide_integer operator()(Weight w) const { return m_scale(w); }

    bool holds(Weight w) const
    {
        return w == 0 || magnitude(w) + m_choice.exponent <= most_bits;
    }

    // Whether rounding and bonuses, a few units for each of n vertices, could
    // show in a total. They cannot while the scale fits the greatest weight.
    static bool is_too_coarse(double total, vertex_id n)
    {
        return total < std::ldexp(
                   n, smaller(std::numeric_limits< real >::digits, 64) + 3);
    }

    real unscale(const running_sum& sum) const
    {
        const real total
            = std::ldexp(sum.value< real >(), -m_choice.exponent - 1);
        if (!std::isfinite(total))
            throw_total_overflow();
        return total;
    }

private:
    // As many as the search allows, and those of them that are left for
    // weights to grow into.
    static constexpr int most_bits = 119;
    static constexpr int spare_bits = 16;

    static int magnitude(Weight w)
    {
        int bits = 0;
        std::frexp(to_real(w), &bits);
        return bits;
    }

    static scale_choice choose_for(Weight greatest)
    {
        scale_choice choice;
        choice.exponent = most_bits - spare_bits - magnitude(greatest);
        choice.is_exact = false;
        return choice;
    }

    scale_choice m_choice;
    dual_scale< Weight, wide_integer > m_scale;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

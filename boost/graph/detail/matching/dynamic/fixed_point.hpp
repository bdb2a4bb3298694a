// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Weights become even integers of 128 bits, with room below them to break ties.
// Running sums of those never drift.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_DYNAMIC_FIXED_POINT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_DYNAMIC_FIXED_POINT_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/core/weight_sum.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>
#include <boost/graph/detail/matching/scale/magnitude_tiers.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <memory>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// A running sum holds up to 2^32 terms at a time, none of which is negative.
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

    // Returns the sum over 2^33, rounded down.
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
    template < class ForEach >
    void fit(vertex_id, bool, const ForEach&)
    {
    }

    wide_integer operator()(Weight w) const { return wide_integer(w) << 33; }

    static bool holds(Weight) { return true; }
    static bool holds_vertices(vertex_id) { return true; }
    static bool blurs(Weight) { return false; }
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
    // Chooses the units for the weights that for_each(visit) shows, on n
    // vertices. Gaps between magnitudes are closed only if that is allowed, and
    // if a weight would otherwise be blurred.
    template < class ForEach >
    void fit(vertex_id n, bool may_close_gaps, const ForEach& for_each)
    {
        m_gap = bit_count(std::int64_t(n) + 2) + 1;
        real greatest = 0;
        for_each([&](Weight w) { greatest = larger< real >(greatest, w); });
        set_scale(greatest, {});
        bool is_blurred = false;
        if (may_close_gaps)
            for_each([&](Weight w) { is_blurred = is_blurred || blurs(w); });
        if (!is_blurred)
            return;
        magnitude_census< Weight > census;
        for_each([&](Weight w) { census.add(w); });
        set_scale(
            greatest, census.tiers(m_gap, most_bits - spare_bits - m_gap));
    }

    wide_integer operator()(Weight w) const { return m_scale(w); }

    // Returns whether a new weight fits in the bits, and keeps out of the
    // closed gaps.
    bool holds(Weight w) const
    {
        return w == 0
            || (magnitude_bits(closed(w)) + m_choice.exponent <= most_bits
                && (!m_choice.tiers
                    || respects_gaps(*m_choice.tiers, m_gap, to_real(w))));
    }

    bool holds_vertices(vertex_id n) const
    {
        return bit_count(std::int64_t(n) + 2) <= m_gap;
    }

    // Returns whether w has bits so low that rounding or the bonuses could hide
    // them.
    bool blurs(Weight w) const
    {
        const real x = m_in_gaps(closed(w));
        return w != 0 && (x == 0 || x != std::floor(x));
    }

    // Returns whether rounding and bonuses, a few units for each of n vertices,
    // could show in a total. They cannot while the scale fits the greatest
    // weight.
    static bool is_too_coarse(double total, vertex_id n)
    {
        return total < std::ldexp(
                   n, smaller(std::numeric_limits< real >::digits, 64) + 3);
    }

    real unscale(const running_sum& sum) const
    {
        real total = std::ldexp(sum.value< real >(), -m_choice.exponent - 1);
        if (m_choice.tiers)
            total = opened_weight(*m_choice.tiers, total);
        if (!std::isfinite(total))
            throw_total_overflow();
        return total;
    }

private:
    // The search allows weights of most_bits. The greatest weight leaves
    // spare_bits of them free, so that weights can grow without a fresh solve.
    static constexpr int most_bits = 119;
    static constexpr int spare_bits = 16;

    real closed(real w) const
    {
        return m_choice.tiers ? closed_weight(*m_choice.tiers, w) : w;
    }

    void set_scale(real greatest, const magnitude_tiers& tiers)
    {
        m_choice.tiers = tiers.empty()
            ? nullptr
            : std::make_shared< magnitude_tiers >(tiers);
        m_choice.exponent
            = most_bits - spare_bits - magnitude_bits(closed(greatest));
        m_choice.is_exact = false;
        m_scale = dual_scale< Weight, wide_integer >(m_choice);
        m_in_gaps = power_of_two< real >(m_choice.exponent - m_gap);
    }

    scale_choice m_choice;
    dual_scale< Weight, wide_integer > m_scale { m_choice };

    // 2^m_gap is above the number of vertices, with room for that to double.
    int m_gap = 0;
    power_of_two< real > m_in_gaps { 0 };
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

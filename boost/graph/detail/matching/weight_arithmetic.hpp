// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Comparing and adding weights without overflow and without being misled by
// rounding.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_WEIGHT_ARITHMETIC_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_WEIGHT_ARITHMETIC_HPP

#include <boost/throw_exception.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The type of a matching's weight.
template < class Weight >
using total_t = std::conditional_t< std::is_integral< Weight >::value,
    std::conditional_t< std::is_signed< Weight >::value, std::int64_t,
        std::uint64_t >,
    std::conditional_t< std::is_same< Weight, long double >::value, long double,
        double > >;

// The type of prices and probabilities.
template < class Weight >
using real_t = std::conditional_t< std::is_same< Weight, long double >::value,
    long double, double >;

template < class Weight >
real_t< Weight > to_real(Weight w)
{
    return static_cast< real_t< Weight > >(w);
}

// False for NaN and plus infinity.
template < class Weight >
bool is_allowed_weight(Weight w)
{
    return w <= (std::numeric_limits< Weight >::max)();
}

// w > a + b, for a, b >= 0. The sum is never formed, so nothing wraps, and
// rounding cannot turn a loss into a gain.
template < class Weight >
bool outweighs(Weight w, Weight a, Weight b)
{
    return (std::is_floating_point< Weight >::value || w > a ? w : a) - a > b;
}

// A number that orders positive weights as they are ordered, and puts the
// others at or below zero. Integers can be selected without a branch.
template < class Weight >
Weight rank(Weight w)
{
    return w;
}

template < class Integer, class Float >
Integer bits_of(Float w)
{
    static_assert(sizeof(Integer) == sizeof(Float)
            && std::numeric_limits< Float >::is_iec559,
        "weighted matching: floating-point numbers must follow IEEE 754");
    Integer bits = 0;
    std::memcpy(&bits, &w, sizeof bits);
    return bits;
}

inline std::int32_t rank(float w) { return bits_of< std::int32_t >(w); }
inline std::int64_t rank(double w) { return bits_of< std::int64_t >(w); }

template < class Weight >
bool is_positive_and_finite(Weight w)
{
    return rank(w) > 0
        && rank(w) <= rank((std::numeric_limits< Weight >::max)());
}

template < class Weight, class Rank >
Weight unrank(Rank r)
{
    Weight w = 0;
    std::memcpy(&w, &r, sizeof w);
    return w;
}

[[noreturn]] inline void throw_total_overflow()
{
    BOOST_THROW_EXCEPTION(std::overflow_error(
        "weighted matching: the total weight does not fit in its type"));
}

// A sum of weights, none negative. For integers it is exact, in 128 bits.
template < class Weight, bool = std::is_integral< Weight >::value >
class tally
{
public:
    void add(Weight w)
    {
        add_low(static_cast< std::make_unsigned_t< Weight > >(w));
    }

    template < class Term >
    void add_each(std::size_t begin, std::size_t end, const Term& term)
    {
        for (; begin < end; ++begin)
            add(term(begin));
    }

    void add(const tally& other)
    {
        m_high += other.m_high;
        add_low(other.m_low);
    }

    void halve()
    {
        m_low = (m_low >> 1) | (m_high << 63);
        m_high >>= 1;
    }

    bool exceeds(const tally& other) const
    {
        return m_high != other.m_high ? m_high > other.m_high
                                      : m_low > other.m_low;
    }

    double estimate() const
    {
        return std::ldexp(static_cast< double >(m_high), 64)
            + static_cast< double >(m_low);
    }

    total_t< Weight > total() const
    {
        constexpr auto most = (std::numeric_limits< total_t< Weight > >::max)();
        if (m_high != 0 || m_low > static_cast< std::uint64_t >(most))
            throw_total_overflow();
        return static_cast< total_t< Weight > >(m_low);
    }

private:
    void add_low(std::uint64_t x)
    {
        m_low += x;
        m_high += m_low < x;
    }

    std::uint64_t m_low = 0;
    std::uint64_t m_high = 0;
};

// For floating point it carries the error of each addition (Knuth's TwoSum),
// so it is right to the last place however long it is.
template < class Weight >
class tally< Weight, false >
{
    using real = real_t< Weight >;

public:
    void add(real w) { add_to(m_sum, m_error, w); }

    // In lanes, which the compiler can add side by side.
    template < class Term >
    void add_each(std::size_t begin, std::size_t end, const Term& term)
    {
        constexpr std::size_t lanes = 32;
        real sum[lanes] = {};
        real error[lanes] = {};
        const std::size_t used = end - begin < lanes ? 0 : lanes;
        for (; end - begin >= lanes; begin += lanes)
            for (std::size_t i = 0; i < lanes; ++i)
                add_to(sum[i], error[i], term(begin + i));
        for (std::size_t i = 0; i < used; ++i)
        {
            add(sum[i]);
            m_error += error[i];
        }
        for (; begin < end; ++begin)
            add(term(begin));
    }

    void add(const tally& other)
    {
        m_error += other.m_error;
        add(other.m_sum);
    }

    void halve()
    {
        m_sum /= 2;
        m_error /= 2;
    }

    bool exceeds(const tally& other) const
    {
        return estimate() > other.estimate();
    }

    // After an overflow the error is NaN.
    real estimate() const
    {
        return std::isfinite(m_sum) ? m_sum + m_error : m_sum;
    }

    real total() const
    {
        if (!std::isfinite(estimate()))
            throw_total_overflow();
        return estimate();
    }

private:
    static void add_to(real& sum, real& error, real w)
    {
        const real next = sum + w;
        const real added = next - sum;
        error += (sum - (next - added)) + (w - added);
        sum = next;
    }

    real m_sum = 0;
    real m_error = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

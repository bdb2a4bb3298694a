// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A signed integer of 128 bits in two's complement, for compilers that have
// none. It gives the same results as the built-in type.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_PORTABLE_INT128_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_PORTABLE_INT128_HPP

#include <boost/graph/detail/matching/core/bits.hpp>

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

class portable_int128
{
    using self = portable_int128;

    template < class T >
    using if_integer = std::enable_if_t<
        std::is_integral< T >::value || std::is_enum< T >::value, int >;
    template < class T >
    using if_real
        = std::enable_if_t< std::is_floating_point< T >::value, long >;

public:
    portable_int128() = default;

    template < class Integer, if_integer< Integer > = 0 >
    constexpr portable_int128(Integer x)
    : m_low(static_cast< std::uint64_t >(x)),
      m_high(std::is_signed< decltype(+x) >::value ? 0 - (m_low >> 63) : 0)
    {
    }

    // The value is rounded towards zero, and must fit.
    template < class Real, if_real< Real > = 0 >
    explicit portable_int128(Real x)
    {
        const Real size = std::fabs(x),
                   high = std::floor(size / two_to_64< Real >());
        const self whole = from_halves(static_cast< std::uint64_t >(high),
            static_cast< std::uint64_t >(size - high * two_to_64< Real >()));
        *this = x < 0 ? -whole : whole;
    }

    static constexpr self from_halves(std::uint64_t high, std::uint64_t low)
    {
        self x = low;
        x.m_high = high;
        return x;
    }

    template < class Integer, if_integer< Integer > = 0 >
    explicit operator Integer() const
    {
        return static_cast< Integer >(m_low);
    }
    explicit operator bool() const { return (m_low | m_high) != 0; }

    template < class Real, if_real< Real > = 0 >
    explicit operator Real() const
    {
        const self x = magnitude();
        const Real size
            = x.m_high == 0 || std::numeric_limits< Real >::digits >= 64
            ? Real(x.m_high) * two_to_64< Real >() + Real(x.m_low)
            : x.round_once< Real >();
        return is_negative() ? -size : size;
    }

    friend bool operator==(self a, self b) { return !(a ^ b); }
    friend bool operator!=(self a, self b) { return !(a == b); }
    friend bool operator<(self a, self b)
    {
        return a.m_high != b.m_high ? static_cast< std::int64_t >(a.m_high)
                < static_cast< std::int64_t >(b.m_high)
                                    : a.m_low < b.m_low;
    }
    friend bool operator>(self a, self b) { return b < a; }
    friend bool operator<=(self a, self b) { return !(b < a); }
    friend bool operator>=(self a, self b) { return !(a < b); }

    self operator+() const { return *this; }
    self operator-() const { return 0 - *this; }
    self operator~() const { return from_halves(~m_high, ~m_low); }

    friend self operator+(self a, self b)
    {
        const std::uint64_t low = a.m_low + b.m_low;
        return from_halves(a.m_high + b.m_high + (low < a.m_low), low);
    }
    friend self operator-(self a, self b)
    {
        return from_halves(
            a.m_high - b.m_high - (a.m_low < b.m_low), a.m_low - b.m_low);
    }
    friend self operator*(self a, self b)
    {
        const wide_product low = multiply(a.m_low, b.m_low);
        return from_halves(
            low.high + a.m_low * b.m_high + a.m_high * b.m_low, low.low);
    }
    friend self operator/(self a, self b)
    {
        const self size = quotient(a.magnitude(), b.magnitude());
        return a.is_negative() != b.is_negative() ? -size : size;
    }
    friend self operator%(self a, self b) { return a - a / b * b; }

    friend self operator&(self a, self b)
    {
        return from_halves(a.m_high & b.m_high, a.m_low & b.m_low);
    }
    friend self operator|(self a, self b)
    {
        return from_halves(a.m_high | b.m_high, a.m_low | b.m_low);
    }
    friend self operator^(self a, self b)
    {
        return from_halves(a.m_high ^ b.m_high, a.m_low ^ b.m_low);
    }
    friend self operator<<(self a, int n)
    {
        return n >= 64 ? from_halves(a.m_low << (n - 64), 0)
                       : from_halves(a.m_high << n | a.m_low >> 1 >> (63 - n),
                           a.m_low << n);
    }
    friend self operator>>(self a, int n)
    {
        return a.is_negative() ? ~(~a).shifted_down(n) : a.shifted_down(n);
    }

    self& operator+=(self x) { return *this = *this + x; }
    self& operator-=(self x) { return *this = *this - x; }
    self& operator*=(self x) { return *this = *this * x; }
    self& operator/=(self x) { return *this = *this / x; }
    self& operator%=(self x) { return *this = *this % x; }
    self& operator&=(self x) { return *this = *this & x; }
    self& operator|=(self x) { return *this = *this | x; }
    self& operator^=(self x) { return *this = *this ^ x; }
    self& operator<<=(int n) { return *this = *this << n; }
    self& operator>>=(int n) { return *this = *this >> n; }
    self& operator++() { return *this += 1; }
    self& operator--() { return *this -= 1; }

private:
    template < class Real >
    static constexpr Real two_to_64()
    {
        return Real(18446744073709551616.0);
    }

    bool is_negative() const { return m_high >> 63 != 0; }

    // The functions below take all 128 bits as a number without a sign.
    self magnitude() const { return is_negative() ? -*this : *this; }

    int digits() const
    {
        return m_high != 0 ? 64 + bit_width(m_high) : bit_width(m_low);
    }

    self shifted_down(int n) const
    {
        return n >= 64
            ? from_halves(0, m_high >> (n - 64))
            : from_halves(m_high >> n, m_low >> n | m_high << 1 << (63 - n));
    }

    // The lowest of the 64 leading bits stands for all those that are dropped,
    // so that the conversion sees whether the value is above a tie.
    template < class Real >
    Real round_once() const
    {
        const int dropped = bit_width(m_high);
        const bool has_rest = m_low << (64 - dropped) != 0;
        return Real(shifted_down(dropped).m_low | std::uint64_t(has_rest))
            * Real(std::uint64_t(1) << (dropped - 1)) * 2;
    }

    // The solvers mostly divide by 2. Other divisors take long division.
    static self quotient(self a, self b)
    {
        if ((b & (b - 1)) == 0)
            return a.shifted_down(b.digits() - 1);
        if ((a.m_high | b.m_high) == 0)
            return a.m_low / b.m_low;
        self result = 0;
        for (int n = a.digits() - b.digits(); n >= 0; --n)
            if (!(a - (b << n)).is_negative())
            {
                a -= b << n;
                result |= self(1) << n;
            }
        return result;
    }

    std::uint64_t m_low, m_high;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

namespace std
{
template <>
class numeric_limits< boost::graph::matching_detail::portable_int128 >
: public numeric_limits< int64_t >
{
    using type = boost::graph::matching_detail::portable_int128;

public:
    static constexpr int digits = 127, digits10 = 38;

    static constexpr type lowest() { return type::from_halves(1ULL << 63, 0); }
    static constexpr type(min)() { return lowest(); }
    static constexpr type(max)()
    {
        return type::from_halves(~0ULL >> 1, ~0ULL);
    }
};
} // namespace std

#endif

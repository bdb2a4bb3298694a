// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The types of weights, and comparisons that neither overflow nor are misled by
// rounding.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_WEIGHT_ARITHMETIC_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_WEIGHT_ARITHMETIC_HPP

#include <boost/mp11/utility.hpp>

#include <cfloat>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

// Such options remove the checks for NaN and infinity, and let the compiler
// cancel the terms that carry a rounding error.
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) \
    || defined(__RECIPROCAL_MATH__) || defined(_M_FP_FAST)  \
    || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error \
    "weighted matching: the arithmetic must follow IEEE 754; compile this file without -ffast-math, -Ofast or /fp:fast, or add -fno-fast-math"
#endif

namespace boost
{

template < class PropertyMap >
struct property_traits;

namespace graph
{
namespace matching_detail
{

template < class Map >
using value_of
    = std::remove_cv_t< typename property_traits< Map >::value_type >;

// Whether the type is matching_integer, which std::is_integral may not know.
template < class Value >
using is_wide_integer = std::integral_constant< bool,
    std::numeric_limits< Value >::is_integer
        && std::numeric_limits< Value >::digits == 127 >;

// The type in which kernels hold a weight. The extended floating-point types,
// such as std::float64_t, become the standard type that holds all their values.
template < class Value >
using kernel_weight_t
    = std::conditional_t< std::numeric_limits< Value >::is_integer
            || std::is_same< Value, long double >::value,
        Value,
        std::conditional_t< sizeof(Value) <= sizeof(float), float, double > >;

// The type of a matching's weight.
template < class Weight >
using total_t = std::conditional_t< is_wide_integer< Weight >::value
        || std::is_same< Weight, long double >::value,
    Weight,
    std::conditional_t< !std::is_integral< Weight >::value, double,
        std::conditional_t< std::is_signed< Weight >::value, std::int64_t,
            std::uint64_t > > >;

// The type of prices and probabilities.
template < class Weight >
using real_t = std::conditional_t< std::is_same< Weight, long double >::value,
    long double, double >;

template < class Weight >
real_t< Weight > to_real(Weight w)
{
    return static_cast< real_t< Weight > >(w);
}

// Rounds x to its type. The x87 unit of 32-bit x86 would keep more digits and
// a wider exponent, in some places and not in others, and so break ties.
template < class Real >
Real as_stored(Real x)
{
    const std::conditional_t< FLT_EVAL_METHOD == 2
            && std::is_floating_point< Real >::value,
        volatile Real, Real >
        stored = x;
    return stored;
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

template < class Weight, class Rank >
Weight unrank(Rank r)
{
    Weight w = 0;
    std::memcpy(&w, &r, sizeof w);
    return w;
}

} // namespace matching_detail

/// The type of a sum of weights, given the type of a weight or of a weight map:
/// std::int64_t, std::uint64_t, matching_integer, double or long double.
template < class Weight >
using matching_total_t
    = matching_detail::total_t< matching_detail::kernel_weight_t<
        mp11::mp_eval_or< Weight, matching_detail::value_of, Weight > > >;

} // namespace graph

using graph::matching_total_t;

} // namespace boost

#endif

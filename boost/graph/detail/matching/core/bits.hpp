// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Hashing and the few machine instructions that C++14 has no word for.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_BITS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_BITS_HPP

#include <boost/config.hpp>

#include <cstdint>
#include <type_traits>

// This follows the parameters of a lambda, and is its BOOST_FORCEINLINE.
#ifdef __GNUC__
#define BOOST_GRAPH_MATCHING_INLINE __attribute__((always_inline))
#else
#define BOOST_GRAPH_MATCHING_INLINE
#endif

namespace boost
{
namespace graph
{
namespace matching_detail
{

// This is 2^64 over the golden ratio, the increment of SplitMix64.
static constexpr const std::uint64_t& golden_gamma
    = std::integral_constant< std::uint64_t, 0x9e3779b97f4a7c15 >::value;

// The output function of SplitMix64 (Steele, Lea and Flood). Applied to
// multiples of golden_gamma it is a random stream with random access.
inline std::uint64_t mix(std::uint64_t x)
{
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
}

// Returns element `position` of the stream named `key`.
inline std::uint64_t keyed_random(std::uint64_t key, std::uint64_t position)
{
    return mix(key + (position + 1) * golden_gamma);
}

struct wide_product
{
    std::uint64_t high, low;
};

inline wide_product multiply(std::uint64_t a, std::uint64_t b)
{
#if defined(BOOST_GCC) && defined(__x86_64__)
    // GCC passes a product of 128 bits through memory in a busy loop.
    wide_product product;
    __asm__("mul %3"
            : "=a"(product.low), "=d"(product.high)
            : "%0"(a), "r"(b)
            : "cc");
    return product;
#elif defined(BOOST_HAS_INT128)
    const uint128_type product = static_cast< uint128_type >(a) * b;
    return { static_cast< std::uint64_t >(product >> 64),
        static_cast< std::uint64_t >(product) };
#else
    constexpr std::uint64_t half = 0xffffffff;
    const std::uint64_t middle
        = (a >> 32) * (b & half) + (((a & half) * (b & half)) >> 32);
    const std::uint64_t other = (a & half) * (b >> 32) + (middle & half);
    return { (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32), a * b };
#endif
}

inline std::uint64_t folded_product(std::uint64_t a, std::uint64_t b)
{
    const wide_product product = multiply(a, b);
    return product.high ^ product.low;
}

// Returns condition ? yes : no, for a condition that no processor can predict.
// Compilers turn the plain form into a branch too readily.
template < class Integer >
Integer choose(bool condition, Integer yes, Integer no)
{
    const auto mask = static_cast< Integer >(Integer(0) - Integer(condition));
    return static_cast< Integer >(no ^ ((yes ^ no) & mask));
}

inline long double choose(bool condition, long double yes, long double no)
{
    return condition ? yes : no;
}

// These take values, unlike std::max and std::min, so that each is one
// instruction.
template < class Number >
Number larger(Number a, Number b)
{
    return a > b ? a : b;
}
template < class Number >
Number smaller(Number a, Number b)
{
    return a < b ? a : b;
}

// Returns the position of the lowest set bit, which must exist.
inline unsigned lowest_bit(std::uint64_t x)
{
#if defined(__GNUC__)
    return static_cast< unsigned >(__builtin_ctzll(x));
#else
    unsigned position = 0;
    for (; (x & 1) == 0; x >>= 1)
        ++position;
    return position;
#endif
}

// Returns the number of binary digits in x.
inline int bit_width(std::uint64_t x)
{
#if defined(__GNUC__)
    return x == 0 ? 0 : 64 - __builtin_clzll(x);
#else
    int count = 0;
    for (int half = 32; half != 0; half /= 2)
        if ((x >> half) != 0)
        {
            x >>= half;
            count += half;
        }
    return count + static_cast< int >(x);
#endif
}

// This and its callers are forced inline. Otherwise GCC finds that a function
// which only prefetches has no effect, and drops the call.
BOOST_FORCEINLINE void prefetch(const void* address)
{
#if defined(__GNUC__)
    __builtin_prefetch(address);
#else
    static_cast< void >(address);
#endif
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

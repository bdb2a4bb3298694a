// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The integers of 128 bits that duals sometimes need, and the counts of bits
// that tell when.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_WIDE_INTEGER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_WIDE_INTEGER_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#ifndef BOOST_HAS_INT128
#include <boost/graph/detail/matching/core/portable_int128.hpp>
#endif

#include <cmath>
#include <cstdint>

namespace boost
{
namespace graph
{
namespace matching_detail
{

#ifdef BOOST_HAS_INT128
using wide_integer = int128_type;
#else
using wide_integer = portable_int128;
#endif

// The number of binary digits in x, which is not negative.
inline int bit_count(std::int64_t x)
{
    // The added bit spares the test for zero.
    return bit_width(2 * static_cast< std::uint64_t >(x) + 1) - 1;
}

inline int bit_count(const wide_integer& x)
{
    const auto high = static_cast< std::int64_t >(x >> 63);
    return high != 0 ? 63 + bit_count(high)
                     : bit_count(static_cast< std::int64_t >(x));
}

// The magnitude of x is below 2 to this power.
template < class Weight >
int magnitude_bits(Weight x)
{
    int bits = 0;
    std::frexp(to_real(x), &bits);
    return bits;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

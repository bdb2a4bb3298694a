// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The integer of 128 bits that stands in where the compiler has none.

#include <boost/graph/detail/matching/core/portable_int128.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <cstdint>
#include <random>

namespace
{

using portable = boost::graph::matching_detail::portable_int128;

// Returns a number of either sign with up to so many bits, often in long runs.
portable random_wide(std::mt19937_64& gen, int bits)
{
    const auto word = [&]
    {
        const std::uint64_t x = gen();
        return x % 4 == 0 ? ~std::uint64_t(0) << gen() % 64 : x;
    };
    const std::uint64_t high = word();
    const portable x = portable::from_halves(high, word());
    return x >> (127 - static_cast< int >(gen() % unsigned(bits + 1)));
}

} // namespace

BOOST_AUTO_TEST_CASE(portable_integers_have_known_values)
{
    const portable ten_to_19 = std::uint64_t(10000000000000000000U);
    const portable ten_to_38
        = portable::from_halves(0x4b3b4ca85a86c47a, 0x098a224000000000);
    BOOST_TEST((ten_to_19 * ten_to_19 == ten_to_38));
    BOOST_TEST((-ten_to_38 / ten_to_19 == -ten_to_19));
    BOOST_TEST((static_cast< double >(ten_to_38) == 1e38));
    BOOST_TEST((portable(-2.75) == -2 && portable(-7) % 2 == -1));

    // A double has 53 bits, so 2^47 is half a last place of 2^100.
    const portable tie = (portable(1) << 100) + (portable(1) << 47);
    const double below = std::ldexp(1.0, 100);
    BOOST_TEST((static_cast< double >(tie) == below));
    BOOST_TEST(
        (static_cast< double >(tie + 1) == std::nextafter(below, 2 * below)));
}

BOOST_AUTO_TEST_CASE(portable_division_undoes_multiplication)
{
    std::mt19937_64 gen(1);
    for (int i = 0; i < 20000; ++i)
    {
        const portable a = random_wide(gen, 126), b = random_wide(gen, 126);
        if (!b)
            continue;
        const portable rest = a % b, size = b < 0 ? -b : b;
        BOOST_TEST_REQUIRE((a / b * b + rest == a));
        BOOST_TEST_REQUIRE(
            (a < 0 ? rest <= 0 && rest > -size : rest >= 0 && rest < size));
    }
}

#ifdef BOOST_HAS_INT128
BOOST_AUTO_TEST_CASE(portable_integers_agree_with_the_compiler_s)
{
    using native = boost::int128_type;
    const auto same = [](portable x)
    {
        return native(static_cast< std::int64_t >(x >> 64)) * (native(1) << 64)
            + static_cast< std::uint64_t >(x);
    };
    std::mt19937_64 gen(2);
    for (int i = 0; i < 20000; ++i)
    {
        const int bits = i % 126;
        const portable a = random_wide(gen, bits),
                       b = random_wide(gen, 125 - bits);
        const native x = same(a), y = same(b);
        const auto real = static_cast< double >(x);
        BOOST_TEST_REQUIRE((same(a + b) == x + y && same(a - b) == x - y
            && same(a * b) == x * y && (a < b) == (x < y)));
        BOOST_TEST_REQUIRE((same(a & b) == (x & y) && same(a | b) == (x | y)
            && same(a ^ b) == (x ^ y) && same(b >> bits) == y >> bits
            && same(b << bits) == y * (native(1) << bits)));
        BOOST_TEST_REQUIRE(
            (y == 0 || (same(a / b) == x / y && same(a % b) == x % y)));
        BOOST_TEST_REQUIRE((static_cast< double >(a) == real
            && static_cast< float >(a) == static_cast< float >(x)
            && static_cast< long double >(a) == static_cast< long double >(x)
            && same(portable(real / 3)) == static_cast< native >(real / 3)));
    }
}
#endif

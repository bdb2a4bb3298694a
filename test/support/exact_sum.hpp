// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_EXACT_SUM_HPP
#define BGL_MATCHING_TEST_EXACT_SUM_HPP

// Sums of doubles without any rounding, in a fixed point that spans them all.

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace test
{

class exact_sum
{
public:
    exact_sum plus(double x) const
    {
        exact_sum sum = *this;
        while (x != 0)
        {
            const int place = (std::ilogb(x) - lowest_bit) / digit_bits;
            const int shift = lowest_bit + place * digit_bits;
            const double digit = std::trunc(std::ldexp(x, -shift));
            sum.m_digits[std::size_t(place)] += std::int64_t(digit);
            x -= std::ldexp(digit, shift);
        }
        return sum;
    }

    // Returns -1, 0 or 1 as this sum is less than, equal to or above the other.
    int compare(const exact_sum& other) const
    {
        std::int64_t carry = 0;
        int sign = 0;
        for (std::size_t i = 0; i < m_digits.size(); ++i)
        {
            carry += m_digits[i] - other.m_digits[i];
            const std::int64_t digit = carry % (std::int64_t(1) << digit_bits);
            carry /= std::int64_t(1) << digit_bits;
            if (digit != 0)
                sign = digit < 0 ? -1 : 1;
        }
        return sign;
    }

private:
    static constexpr int lowest_bit = -1074, digit_bits = 40;

    std::array< std::int64_t, 54 > m_digits {};
};

} // namespace test

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_NUMBER_HPP
#define MATCHING_TOOLS_NUMBER_HPP

#include "text/eight_bytes.hpp"

#include <matching_tools/amount.hpp>
#include <matching_tools/text.hpp>

#include <cstdint>
#include <string>
#include <string_view>

namespace matching_tools
{

// A sign and a magnitude. An integer of more than 64 bits counts as a real,
// which is the nearest double, but keeps its digits in `high` and `integer`.
struct number
{
    std::uint64_t integer = 1; // the magnitude, if is_integer
    double real = 0; // the magnitude, if not
    bool is_integer = true;
    bool is_negative = false;
    std::uint64_t high = 0;

    double magnitude() const { return is_integer ? double(integer) : real; }
    double value() const { return is_negative ? -magnitude() : magnitude(); }

    // Whether it is an integer of any width, which whole() then returns.
    bool is_whole() const { return is_integer || high != 0; }
    matching_integer whole() const
    {
        const matching_integer size = (matching_integer(high) << 64) + integer;
        return is_negative ? -size : size;
    }

    bool fits_int64() const
    {
        return is_integer
            && (integer == 0
                || (integer - std::uint64_t(is_negative)) >> 63 == 0);
    }
};

inline bool fits_double(matching_integer integer)
{
    constexpr std::int64_t all_fit = std::int64_t(1) << 53;
    if (integer >= -all_fit && integer <= all_fit)
        return true;
    const auto real = double(integer);
    return real < 0x1p127 && matching_integer(real) == integer;
}

enum class number_fault
{
    none,
    malformed,
    integer_too_large, // the result holds the nearest double
    out_of_range
};

// Takes up to safe_digits digits and nothing else.
BOOST_FORCEINLINE bool parse_digits(
    std::string_view text, std::uint64_t& result)
{
    if (text.empty() || text.size() > safe_digits)
        return false;
    std::uint64_t value = 0;
    const char* const end = text.data() + text.size();
    if (scan_digits(text.data(), end, value) != end)
        return false;
    result = value;
    return true;
}

// Takes C's decimal notations, infinity, NaN and Fortran's exponents. What is
// too small for a double is 0.
number_fault parse_number(std::string_view text, number& result);

// The cause, for a message: `what` and then "'x' is not a number".
std::string describe_number(
    std::string_view what, std::string_view text, number_fault fault);

} // namespace matching_tools

#endif

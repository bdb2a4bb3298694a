// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_PLAIN_ROW_HPP
#define MATCHING_TOOLS_PLAIN_ROW_HPP

#include "eight_bytes.hpp"
#include "line_reader.hpp"
#include "number.hpp"

#include <boost/config.hpp>

#include <cstdint>
#include <cstring>
#include <string_view>

// Nearly every line of a large file is "u v w" as a program prints it. Such a
// line is parsed here in one pass, straight from the buffer. Any other, and so
// every fault, is left to the reader's general code.
namespace matching_tools
{

struct row_shape
{
    enum weight_kind
    {
        no_weight,
        digits,
        any_number
    };
    weight_kind weight = no_weight;
    char separator = ' ';
    char letter = 0; // if not 0, it and a separator open the line
    std::uint64_t least_id = 1, greatest_u = 0, greatest_v = 0;
};

struct plain_row
{
    std::uint64_t u = 0, v = 0;
    number weight;
};

// With a window of bytes ahead, no step has to look out for the buffer's end.
constexpr std::size_t plain_row_window = 80, widest_plain_number = 24;

BOOST_FORCEINLINE bool take_digits(
    const char*& next, std::size_t most, std::uint64_t& value)
{
    const char* const first = next;
    value = 0;
    next = scan_digits(first, first + widest_plain_number, value);
    return next != first && std::size_t(next - first) <= most;
}

BOOST_FORCEINLINE bool take_id(const char*& next, std::uint64_t least,
    std::uint64_t greatest, std::uint64_t& id)
{
    const bool is_padded = next[0] == '0' && is_digit(next[1]);
    return !is_padded && take_digits(next, 10, id) && id >= least
        && id <= greatest;
}

// Takes the next line only if it has the shape. Forced inline, so that the row
// and the shape stay in registers.
BOOST_FORCEINLINE bool take_plain_row(
    line_reader& lines, const row_shape& shape, plain_row& row)
{
    const std::string_view text = lines.buffered();
    if (text.size() < plain_row_window)
        return false;
    const char* next = text.data();

    if (shape.letter != 0
        && (*next++ != shape.letter || *next++ != shape.separator))
        return false;
    if (!take_id(next, shape.least_id, shape.greatest_u, row.u)
        || *next++ != shape.separator
        || !take_id(next, shape.least_id, shape.greatest_v, row.v))
        return false;
    row.weight = number();
    if (shape.weight != row_shape::no_weight)
    {
        if (*next++ != shape.separator)
            return false;
        const char* const first = next;
        if (!take_digits(next, safe_digits, row.weight.integer)
            || (*next != '\n' && *next != '\r'))
        {
            next = static_cast< const char* >(
                std::memchr(first, '\n', 2 * widest_plain_number));
            number weight;
            if (shape.weight != row_shape::any_number || next == nullptr
                || parse_number({ first,
                                    std::size_t(next - first)
                                        - std::size_t(next[-1] == '\r') },
                       weight)
                    != number_fault::none)
                return false;
            row.weight = weight;
        }
    }
    if (*next == '\r')
        ++next;
    if (*next != '\n')
        return false;
    lines.take(std::size_t(next - text.data()));
    return true;
}

} // namespace matching_tools

#endif

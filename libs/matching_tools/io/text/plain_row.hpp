// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_PLAIN_ROW_HPP
#define MATCHING_TOOLS_PLAIN_ROW_HPP

#include "text/eight_bytes.hpp"
#include "text/line_reader.hpp"
#include "text/number.hpp"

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

struct named_row
{
    std::string_view u, v;
    number weight;
};

// With a window of bytes ahead, no step has to look out for the buffer's end.
constexpr std::size_t plain_row_window = 128, widest_plain_number = 24,
                      widest_plain_name = 32;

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

// A name ends at any byte that could be a blank, a quote or a comment's mark.
BOOST_FORCEINLINE bool take_name(
    const char*& next, char separator, std::string_view& name)
{
    for (std::size_t offset = 0; offset < widest_plain_name; offset += 8)
    {
        const std::uint64_t word = load_word(next + offset, 8);
        if (const std::uint64_t marks = field_ends(word, separator))
        {
            name = { next, offset + first_marked(marks) };
            next += name.size();
            return !name.empty();
        }
    }
    return false;
}

BOOST_FORCEINLINE bool take_weight(
    const char*& next, row_shape::weight_kind kind, number& weight)
{
    const char* const first = next;
    if (take_digits(next, safe_digits, weight.integer)
        && (*next == '\n' || *next == '\r'))
        return true;
    next = static_cast< const char* >(
        std::memchr(first, '\n', 2 * widest_plain_number));
    if (kind != row_shape::any_number || next == nullptr)
        return false;
    const char* const last = next[-1] == '\r' ? next - 1 : next;
    number parsed;
    const number_fault fault
        = parse_number({ first, std::size_t(last - first) }, parsed);
    weight = parsed;
    // Whether an integer beyond 64 bits is rounded depends on the format.
    return fault == number_fault::none && parsed.high == 0;
}

// Takes the line, if all that is left of it is a weight as the shape has it.
BOOST_FORCEINLINE bool take_rest(line_reader& lines, const char* next,
    const row_shape& shape, number& weight)
{
    weight = number();
    if (shape.weight != row_shape::no_weight
        && (*next++ != shape.separator
            || !take_weight(next, shape.weight, weight)))
        return false;
    if (*next == '\r')
        ++next;
    if (*next != '\n')
        return false;
    lines.take(std::size_t(next - lines.buffered().data()));
    return true;
}

// These take the next line only if it has the shape. Forced inline, so that the
// row and the shape stay in registers.
BOOST_FORCEINLINE bool take_plain_row(
    line_reader& lines, const row_shape& shape, plain_row& row)
{
    const char* next = lines.buffered().data();
    return lines.buffered().size() >= plain_row_window
        && (shape.letter == 0
            || (*next++ == shape.letter && *next++ == shape.separator))
        && take_id(next, shape.least_id, shape.greatest_u, row.u)
        && *next++ == shape.separator
        && take_id(next, shape.least_id, shape.greatest_v, row.v)
        && take_rest(lines, next, shape, row.weight);
}

BOOST_FORCEINLINE bool take_named_row(
    line_reader& lines, const row_shape& shape, named_row& row)
{
    const char* next = lines.buffered().data();
    return lines.buffered().size() >= plain_row_window
        && take_name(next, shape.separator, row.u) && *next++ == shape.separator
        && take_name(next, shape.separator, row.v)
        && take_rest(lines, next, shape, row.weight);
}

} // namespace matching_tools

#endif

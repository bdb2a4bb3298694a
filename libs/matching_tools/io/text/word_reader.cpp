// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "text/word_reader.hpp"

#include <string>

namespace matching_tools
{

std::uint64_t word_reader::count(std::uint64_t limit, const char* what)
{
    const std::string_view text = required_word(what);
    std::uint64_t value = 0;
    if (!all_digits(text))
        m_lines.fail(std::string("the ") + what + ' ' + cited(text)
            + " is not a whole number from 0 up");
    if (!parse_digits(text, value) || value > limit)
        m_lines.fail(std::string("the ") + what + ' ' + cited(text)
            + " is above the limit of " + std::to_string(limit));
    return value;
}

std::string_view word_reader::required_word(const char* what)
{
    if (at_end())
        m_lines.fail(std::string("the ") + what + " is missing"
            + (m_lines.ended_abruptly() ? ": the file is truncated" : ""));
    return word();
}

// Programs that keep indices in a matrix of doubles write 3 as 3.0e+00.
std::uint64_t word_reader::unusual_index(std::uint64_t size, const char* what)
{
    const std::string_view text = required_word(what);
    number value;
    const bool whole
        = parse_number(text, value) == number_fault::none && value.is_integer;
    if (!whole && !all_digits(text))
        m_lines.fail(std::string("the ") + what + ' ' + cited(text)
            + " is not a whole number");
    if (!whole || value.is_negative)
        fail_out_of_range(cited(text), size, what);
    return value.integer;
}

void word_reader::parse_weight(number& result, bool may_round, const char* what)
{
    const std::string_view text = required_word(what);
    const number_fault fault = parse_number(text, result);
    if (fault != number_fault::none
        && !(may_round && fault == number_fault::integer_too_large))
        m_lines.fail(describe_number(std::string("the ") + what, text, fault));
    if (may_round)
        result.high = 0;
}

void word_reader::fail_out_of_range(
    const std::string& value, std::uint64_t size, const char* what) const
{
    m_lines.fail(std::string("the ") + what + ' ' + value
        + " is out of range: the header allows 1 to " + std::to_string(size));
}

void word_reader::fail_unexpected(const char* after)
{
    m_lines.fail("unexpected " + cited(word()) + " after " + after);
}

} // namespace matching_tools

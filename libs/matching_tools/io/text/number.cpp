// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "text/number.hpp"

#include <boost/graph/matching_certificate.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>

namespace matching_tools
{
namespace
{

// Digits below 2^53 and a power of ten are both exact doubles, so one division
// rounds correctly (Clinger). That is most weights, at a third of the cost.
bool parse_short_decimal(
    std::uint64_t digits, const char* point, const char* end, double& result)
{
    if (*point != '.' || scan_digits(point + 1, end, digits) != end
        || digits >> 53 != 0)
        return false;
    result = double(std::int64_t(digits))
        / double(powers_of_ten[std::size_t(end - point - 1)]);
    return true;
}

// Of a number outside the range of a double, whether it is near 0.
bool underflows(std::string_view text)
{
    const std::size_t e = (std::min)(text.find_first_of("eE"), text.size());
    const std::size_t point = (std::min)(text.find('.'), e);
    double power = double(point) - double(text.find_first_not_of("0."));
    if (e < text.size())
        power += std::strtod(std::string(text.substr(e + 1)).c_str(), nullptr);
    return power < 0;
}

number_fault parse_real(std::string_view text, double& result)
{
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, result);
    if (stop == end && error == std::errc())
        return number_fault::none;
    if (stop == end)
    {
        result = 0;
        return underflows(text) ? number_fault::none
                                : number_fault::out_of_range;
    }

    // Fortran writes D or Q for E, and no letter before a three-digit exponent.
    const std::string_view mantissa(
        text.data(), std::size_t(stop - text.data()));
    const std::string_view rest = text.substr(mantissa.size());
    const bool has_letter = rest.find_first_of("DdQq") == 0;
    const bool lacks_letter = rest.size() == 4 && rest.find_first_of("+-") == 0
        && mantissa.find('.') != mantissa.npos;
    if (mantissa.empty() || mantissa.find_first_of("eE") != mantissa.npos
        || !(has_letter || lacks_letter))
        return number_fault::malformed;
    const std::string_view exponent = rest.substr(has_letter ? 1 : 0);
    if (!all_digits(exponent.substr(exponent.find_first_of("+-") == 0 ? 1 : 0)))
        return number_fault::malformed;
    return parse_real(
        std::string(mantissa).append("e").append(exponent), result);
}

number_fault parse_long_integer(std::string_view digits, number& result)
{
    const matching_integer most
        = (std::numeric_limits< matching_integer >::max)();
    matching_integer value = 0;
    for (const char c : digits)
    {
        if (value >= most / 10 && value > (most - (c - '0')) / 10)
            return number_fault::integer_too_large;
        value = 10 * value + (c - '0');
    }
    result.integer = std::uint64_t(value);
    result.high = std::uint64_t(value >> 64);
    result.is_integer = result.high == 0;
    return number_fault::none;
}

// An integer with ".0" that no double equals was not printed from a double.
void keep_exact_digits(std::string_view text, number& result)
{
    const std::size_t point = text.find('.');
    if (number exact = result;
        text.find_first_not_of('0', point + 1) == text.npos
        && parse_long_integer(text.substr(0, point), exact)
            == number_fault::none
        && !fits_double(exact.whole()))
        result = exact;
}

template < class Number >
std::string shortest_text(Number value)
{
    std::array< char, 32 > text {};
    return { text.data(),
        std::to_chars(text.data(), text.data() + text.size(), value).ptr };
}

} // namespace

number_fault parse_number(std::string_view text, number& result)
{
    result.is_negative = starts_with(text, "-");
    if (result.is_negative || starts_with(text, "+"))
        text.remove_prefix(1);
    if (text.empty() || text.front() == '-')
        return number_fault::malformed;

    const char* const end = text.data() + text.size();
    const bool is_short = text.size() <= safe_digits;
    std::uint64_t digits = 0;
    const char* const stop = scan_digits(text.data(), end, digits);
    result.integer = digits;
    result.high = 0;
    result.is_integer = is_short && stop == end;
    if (result.is_integer)
        return number_fault::none;

    if (!is_short || text.size() == 1
        || !parse_short_decimal(digits, stop, end, result.real))
        if (const number_fault fault = parse_real(text, result.real);
            fault != number_fault::none)
            return fault;

    // 12.0 and 1e3 are integers, so that the spelling changes no result. Larger
    // ones stay real, as the program that wrote them may have rounded them.
    if (result.real < 0x1p32)
    {
        result.integer = std::uint32_t(result.real);
        result.is_integer = double(result.integer) == result.real;
    }
    else if (stop == end)
        return parse_long_integer(text, result);
    else if (result.real >= 0x1p53 && *stop == '.')
        keep_exact_digits(text, result);
    return number_fault::none;
}

std::string describe_number(
    std::string_view what, std::string_view text, number_fault fault)
{
    const std::string subject = std::string(what) + ' ' + cited(text);
    if (fault == number_fault::integer_too_large)
        return subject
            + " does not fit in 127 bits; write it with '.0' to have it "
              "rounded";
    if (fault == number_fault::out_of_range)
        return subject + " is outside the range of a double";
    return subject + " is not a number";
}

std::optional< amount > to_amount(std::string_view text)
{
    number x;
    const number_fault fault = parse_number(text, x);
    if ((fault != number_fault::none
            && fault != number_fault::integer_too_large)
        || std::isnan(x.value()))
        return std::nullopt;
    return x.is_whole() ? amount(x.whole()) : amount(x.value());
}

std::string exact_text(double value) { return shortest_text(value); }
std::string exact_text(std::int64_t value) { return shortest_text(value); }

std::string exact_text(matching_integer value)
{
    boost::matching_certificate in_whole_units;
    in_whole_units.exponent = 0;
    return in_whole_units.to_string(value);
}

std::string exact_text(const amount& value)
{
    return std::visit([](auto x) { return exact_text(x); }, value);
}

} // namespace matching_tools

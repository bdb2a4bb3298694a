// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/cells.hpp"

#include "text/number.hpp"

#include <matching_tools/text.hpp>

#include <string>

namespace matching_tools
{

std::string without_marks(std::string_view field)
{
    std::string plain;
    for (std::size_t i = 0; i < field.size(); ++i)
        if (field.substr(i, 2) == "\xc2\xa0") // no-break spaces
            i += 1;
        else if (field.substr(i, 3) == "\xe2\x80\xaf")
            i += 2;
        else if (field[i] != ',' && field[i] != '.')
            plain += field[i];
    return plain;
}

bool looks_numeric(std::string_view field)
{
    number ignored;
    if (parse_number(field, ignored) != number_fault::malformed)
        return true;
    return parse_number(without_marks(field), ignored)
        != number_fault::malformed;
}

bool is_missing(std::string_view field)
{
    return field.empty()
        || (field.size() <= 4 && !is_digit(field.back())
            && is_one_of(lower_case(field),
                { "na", "nan", "n/a", "#n/a", "<na>", "null", "none", "-", "--",
                    ".", "?" }));
}

std::optional< bool > truth_of(std::string_view field)
{
    if (field.size() < 4 || field.size() > 5 || is_digit(field.back()))
        return std::nullopt;
    const std::string word = lower_case(field);
    if (word != "true" && word != "false")
        return std::nullopt;
    return word == "true";
}

bool is_cell(std::string_view field)
{
    return looks_numeric(field) || is_missing(field) || truth_of(field);
}

bool may_be_weight(std::string_view field)
{
    // "$5" is spoilt, and "V5" is a name. Listed are euro, pound, yen and
    // minus.
    const std::size_t digit = field.find_first_of("0123456789");
    const std::string_view before = trimmed(field.substr(0, digit));
    const bool is_marked = digit != field.npos
        && (before.empty()
            || (before.size() == 1
                && ((before[0] | 0x20) < 'a' || (before[0] | 0x20) > 'z'))
            || is_one_of(before,
                { "\xe2\x82\xac", "\xc2\xa3", "\xc2\xa5", "\xe2\x88\x92" }));
    return looks_numeric(field) || is_marked || starts_with(field, "#")
        || is_dictionary(field) || (!field.empty() && is_missing(field));
}

bool is_dictionary(std::string_view field)
{
    return starts_with(field, "{") && ends_with(field, "}");
}

} // namespace matching_tools

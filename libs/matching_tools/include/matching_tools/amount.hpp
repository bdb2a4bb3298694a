// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_AMOUNT_HPP
#define MATCHING_TOOLS_AMOUNT_HPP

#include <boost/graph/matching_goal.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

namespace matching_tools
{

using boost::matching_integer;

// A total or a limit, which keeps all its digits if it is an integer.
using amount = std::variant< matching_integer, double >;

// Reads a number as it would be read in a file, so that a cost of 0.1 is within
// a caliper of 0.1. It returns nothing for NaN, or for what is not a number.
std::optional< amount > to_amount(std::string_view text);

// Each returns the shortest text that reads back as the same number.
std::string exact_text(double value);
std::string exact_text(std::int64_t value);
std::string exact_text(matching_integer value);
std::string exact_text(const amount& value);

} // namespace matching_tools

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_CELLS_HPP
#define MATCHING_TOOLS_CELLS_HPP

#include <optional>
#include <string>
#include <string_view>

// What the text of one cell can be.
namespace matching_tools
{

// Without what may part thousands or a fraction.
std::string without_marks(std::string_view field);

// In any country's notation, so also "1.234,5".
bool looks_numeric(std::string_view field);

// Empty, or what pandas, R, SQL or a spreadsheet writes for that.
bool is_missing(std::string_view field);

// TRUE or FALSE, in any letter case.
std::optional< bool > truth_of(std::string_view field);

// What a matrix may hold: any of those three.
bool is_cell(std::string_view field);

// A number, or a spoilt one that must be reported and not passed over.
bool may_be_weight(std::string_view field);

// As Python prints one.
bool is_dictionary(std::string_view field);

} // namespace matching_tools

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_EQUIVALENT_NAMES_HPP
#define MATCHING_TOOLS_EQUIVALENT_NAMES_HPP

#include "graph/name_table.hpp"

#include <matching_tools/input.hpp>

namespace matching_tools
{

// Warns if two names are the same text in different normal forms of Unicode, as
// when rows from macOS and from Windows are joined.
void warn_of_equivalent_names(const name_table& names, read_report& report);

} // namespace matching_tools

#endif

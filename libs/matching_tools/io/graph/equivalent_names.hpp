// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_EQUIVALENT_NAMES_HPP
#define MATCHING_TOOLS_EQUIVALENT_NAMES_HPP

#include <matching_tools/input.hpp>
#include <matching_tools/text.hpp>

#include <string_view>

// One text may come in two normal forms of Unicode, as when rows from macOS and
// from Windows are joined. Names are compared byte for byte, so that is told.
namespace matching_tools
{

// Returns the name in Normalization Form C.
std::string composed(std::string_view name);

// Returns the composed form of a name that is there in two forms, or nothing.
std::string find_equivalent_names(std::size_t count,
    const std::function< std::string_view(std::size_t) >& name_at);

// `Names` has size() and []. `things` is what they name, in the plural.
template < class Names >
void warn_of_equivalent_names(
    const Names& names, read_report& report, const char* things = "vertices")
{
    const std::string name = find_equivalent_names(names.size(),
        [&](std::size_t i) -> std::string_view { return names[i]; });
    if (!name.empty())
        report.warnings.push_back(cited(name)
            + " is written in two normal forms of Unicode, which were read as "
              "two "
            + things + "; convert the file to NFC if they are one");
}

} // namespace matching_tools

#endif

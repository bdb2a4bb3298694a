// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graph/equivalent_names.hpp"

#include <matching_tools/text.hpp>

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <unordered_set>

namespace matching_tools
{
namespace
{

// Returns the name in Normalization Form C, or nothing if it is in that form.
std::string recomposed(std::string_view name)
{
    // All characters below U+0300, whose first byte is 0xCC, are in that form.
    if (std::all_of(
            name.begin(), name.end(), [](unsigned char c) { return c < 0xCC; }))
        return {};
    const std::unique_ptr< void, void (*)(void*) > form(
        utf8proc_NFC(reinterpret_cast< const utf8proc_uint8_t* >(
            std::string(name).c_str())),
        std::free);
    const auto* const text = static_cast< const char* >(form.get());
    return text == nullptr || name == text ? "" : text;
}

} // namespace

void warn_of_equivalent_names(const name_table& names, read_report& report)
{
    std::unordered_set< std::string > forms;
    std::string repeated;
    for (std::size_t i = 0; i < names.size(); ++i)
        if (std::string form = recomposed(names[i]);
            !form.empty() && !forms.insert(form).second)
            repeated = std::move(form);
    for (std::size_t i = 0; i < names.size() && !forms.empty(); ++i)
        if (forms.count(std::string(names[i])) != 0)
            repeated = names[i];
    if (!repeated.empty())
        report.warnings.push_back(cited(repeated)
            + " is written in two normal forms of Unicode, which were read as "
              "two vertices; convert the file to NFC if they are one");
}

} // namespace matching_tools

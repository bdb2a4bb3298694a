// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graph/equivalent_names.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <unordered_map>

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

std::string composed(std::string_view name)
{
    const std::string form = recomposed(name);
    return form.empty() ? std::string(name) : form;
}

std::string find_equivalent_names(std::size_t count,
    const std::function< std::string_view(std::size_t) >& name_at)
{
    // Only the names that are not composed are stored, as few files have any.
    std::unordered_map< std::string, std::string_view > spellings;
    for (std::size_t i = 0; i < count; ++i)
        if (std::string form = recomposed(name_at(i)); !form.empty()
            && spellings.emplace(form, name_at(i)).first->second != name_at(i))
            return form;
    for (std::size_t i = 0; i < count && !spellings.empty(); ++i)
        if (std::string name(name_at(i)); spellings.count(name) != 0)
            return name;
    return {};
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_XML_HPP
#define MATCHING_TOOLS_XML_HPP

#include "text/line_reader.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace matching_tools
{

// An element as its start tag has it. Names are without a prefix, and those
// outside the root's namespace start with a colon.
struct xml_tag
{
    std::string_view name, parent;
    const char** attributes;
    std::uint64_t line;
    const line_reader& lines;

    std::optional< std::string_view > find(std::string_view attribute) const;
    std::string_view required(std::string_view attribute) const;
};

class xml_listener
{
public:
    virtual ~xml_listener() = default;
    virtual void start(const xml_tag& tag) = 0;
    // `text` is what the element holds outside its children, trimmed.
    virtual void end(
        std::string_view name, std::string_view text, std::uint64_t line)
        = 0;
};

// Streams a document through Expat. Fetches nothing, and refuses entities that
// the document declares itself, so that none is ever expanded.
void parse_xml(
    line_reader& lines, std::string_view root, xml_listener& listener);

// Whether the line holds the start tag of that element.
bool opens_element(std::string_view line, std::string_view name);

} // namespace matching_tools

#endif

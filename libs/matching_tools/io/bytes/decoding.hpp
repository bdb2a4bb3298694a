// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_DECODING_HPP
#define MATCHING_TOOLS_DECODING_HPP

#include <matching_tools/read_input.hpp>

#include <stdexcept>
#include <string_view>

namespace matching_tools
{

// A byte source knows nothing of lines; the line reader adds the place.
struct source_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

// For workbooks, archives, JSON and all other files that cannot be read.
constexpr const char* foreign_format
    = "this format is not read; save it as CSV, GraphML or Matrix Market";

// The text in a source: unpacked, in UTF-8 if it was in UTF-16, and without a
// byte-order mark. Goes by the first bytes, never by a file's name.
byte_source decoded(byte_source source);

// "-" is standard input. Throws input_error if the file cannot be opened.
byte_source from_file(
    const std::string& path, std::function< void(double) > progress = {});
std::string name_in_messages(const std::string& path);

// For gzip, bzip2, xz or zstd, by the first bytes; or null.
using source_filter = byte_source (*)(byte_source);
source_filter unpacker_for(std::string_view head);

// In UTF-8, from any encoding that iconv knows.
byte_source transcoded(byte_source source, const std::string& encoding);

} // namespace matching_tools

#endif

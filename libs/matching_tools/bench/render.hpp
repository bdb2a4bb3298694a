// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_RENDER_HPP
#define MATCHING_TOOLS_BENCH_RENDER_HPP

#include "report.hpp"

#include <filesystem>
#include <string>

namespace matching_tools::bench
{

// Empty if the table has only its header.
std::string as_text(const table& content);
std::string as_asciidoc(const table& content);

// Makes the folder if need be, and replaces the file only once it is whole.
void write_file(const std::filesystem::path& path, const std::string& text);

} // namespace matching_tools::bench

#endif

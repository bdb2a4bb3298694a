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

std::string as_text(const report& content);

// The tables are tagged "tables". The verdicts are tagged "targets", as bare
// rows, so that a page can gather those of all sections in one table.
std::string as_asciidoc(const report& content);

std::string as_markdown(const table& content);

// Makes the folder if need be, and replaces the file only once it is whole.
void write_file(const std::filesystem::path& path, const std::string& text);

} // namespace matching_tools::bench

#endif

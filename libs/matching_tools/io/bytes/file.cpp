// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "bytes/decoding.hpp"

#include <matching_tools/text.hpp>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>
#include <utility>

namespace matching_tools
{

std::string name_in_messages(const std::string& path)
{
    return path == "-" ? "standard input" : path;
}

byte_source from_file(
    const std::string& path, std::function< void(double) > progress)
{
    const bool is_stdin = path == "-";
    std::FILE* const opened = is_stdin ? stdin : std::fopen(path.c_str(), "rb");
    if (opened == nullptr)
        throw input_error(printable(path), 0,
            std::string("cannot open: ") + std::strerror(errno));
    const std::shared_ptr< std::FILE > file(opened,
        [](std::FILE* f)
        {
            if (f != stdin)
                static_cast< void >(std::fclose(f));
        });

    std::error_code no_size;
    const std::uintmax_t total
        = std::filesystem::file_size(is_stdin ? "/dev/stdin" : path, no_size);
    if (no_size || total == 0)
        progress = nullptr;
    return [file, total, progress = std::move(progress),
               done = std::uintmax_t(0)](char* buffer, std::size_t size) mutable
    {
        const std::size_t got = std::fread(buffer, 1, size, file.get());
        if (std::ferror(file.get()) != 0)
            throw source_error(
                std::string("cannot read: ") + std::strerror(errno));
        done += got;
        if (progress)
            progress(double(done) / double(total));
        return got;
    };
}

} // namespace matching_tools

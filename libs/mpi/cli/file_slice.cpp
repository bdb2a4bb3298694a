// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "file_slice.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <utility>
#include <vector>

namespace matching_mpi
{

using matching_tools::input_error;

sliced_file::sliced_file(const std::string& path)
: m_name(matching_tools::printable(path))
{
    // Opening a pipe would wait for its writer.
    std::error_code error;
    const auto status = std::filesystem::status(path, error);
    if (path == "-" || (!error && !is_regular_file(status)))
        throw input_error(
            m_name, 0, "ranks can share only a regular file that all can open");
    m_file.open(path, std::ios::binary | std::ios::ate);
    if (!m_file)
        throw input_error(m_name, 0, std::strerror(errno));
    m_size = std::uint64_t(m_file.tellg());

    char start[256];
    byte_range all { 0, m_size };
    const std::string_view text(start, read(all, start, sizeof start));
    const auto is_binary = [](char c) { return c == 0x1f || (c & ~7) == 0; };
    if (std::any_of(text.begin(), text.end(), is_binary))
        throw input_error(m_name, 0,
            "ranks can share only plain text; decompress the file, or "
            "convert it to UTF-8");
    const std::size_t first_return = text.find('\r');
    if (first_return != text.npos && first_return + 1 < text.size()
        && text.find('\n') == text.npos)
        throw input_error(m_name, 0, "lines must end in LF or CRLF");
}

std::size_t sliced_file::read(byte_range& range, char* buffer, std::size_t size)
{
    size
        = std::size_t(std::min< std::uint64_t >(size, range.end - range.begin));
    if (!m_file.seekg(std::streamoff(range.begin))
             .read(buffer, std::streamsize(size)))
        throw input_error(m_name, 0, "cannot be read to its end");
    range.begin += size;
    return size;
}

// Returns the position just past the first LF at or after the offset.
std::uint64_t sliced_file::end_of_line(std::uint64_t offset)
{
    char block[256];
    for (byte_range rest { offset, m_size }; rest.begin < rest.end;)
    {
        const std::string_view text(block, read(rest, block, sizeof block));
        if (const std::size_t end = text.find('\n'); end != text.npos)
            return rest.begin - text.size() + end + 1;
    }
    return m_size;
}

std::string_view sliced_file::append_line(std::string& text)
{
    const std::size_t start = text.size();
    byte_range range { start, end_of_line(start) };
    text.resize(range.end);
    std::string_view line(
        &text[start], read(range, &text[start], text.size() - start));
    while (!line.empty() && (line.back() == '\n' || line.back() == '\r'))
        line.remove_suffix(1);
    if (start == 0 && matching_tools::starts_with(line, "\xef\xbb\xbf"))
        line.remove_prefix(3);
    return line;
}

byte_range sliced_file::slice(
    std::uint64_t first, std::size_t index, std::size_t count)
{
    const auto cut = [&](std::size_t i)
    {
        const std::uint64_t offset = first + (m_size - first) / count * i;
        return i == count     ? m_size
            : offset == first ? first
                              : end_of_line(offset - 1);
    };
    return { cut(index), cut(index + 1) };
}

line_counts sliced_file::count_lines(byte_range range)
{
    line_counts counts;
    bool is_before_text = true;
    std::vector< char > block(1 << 16);
    while (const std::size_t size = read(range, block.data(), block.size()))
        for (std::size_t i = 0; i < size; ++i)
        {
            const char c = block[i];
            if (c == '\n')
            {
                ++counts.all;
                is_before_text = true;
            }
            else if (is_before_text && c != '\r'
                && !matching_tools::is_blank(c))
            {
                counts.with_data += !matching_tools::is_comment_mark(c);
                is_before_text = false;
            }
        }
    return counts;
}

matching_tools::byte_source sliced_file::source(
    std::string text, byte_range range)
{
    return [this, text = std::move(text), range, given = std::size_t(0)](
               char* buffer, std::size_t size) mutable
    {
        const std::size_t count = text.copy(buffer, size, given);
        given += count;
        return count != 0 ? count : read(range, buffer, size);
    };
}

} // namespace matching_mpi

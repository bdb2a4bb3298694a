// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "text/line_reader.hpp"

#include "bytes/decoding.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <utility>

namespace matching_tools
{
namespace
{

// Small enough to be still in the cache when it is parsed.
constexpr std::size_t block_bytes = std::size_t(1) << 16;

} // namespace

line_reader::line_reader(byte_source source, std::string name)
: m_name(std::move(name)), m_buffer(block_bytes)
{
    try
    {
        m_source = decoded(std::move(source));
    }
    catch (const source_error& error)
    {
        fail(1, error.what());
    }
}

bool line_reader::next_data(std::string_view& line)
{
    while (next(line))
    {
        if (!is_blank_or_comment(line))
            return true;
        count_skipped(trimmed(line).empty() ? 0 : 1);
    }
    return false;
}

std::string_view line_reader::line_end() const
{
    const std::size_t end = m_next - 1;
    if (std::binary_search(m_lone_returns.begin(), m_lone_returns.end(), end))
        return "\r";
    return end > m_last && m_buffer[end - 1] == '\r' ? "\r\n" : "\n";
}

preview line_reader::look_ahead()
{
    constexpr std::size_t enough_lines = 1000, enough_bytes = 1 << 24;
    std::vector< std::size_t > ends; // counted from m_next, which reading moves
    std::size_t searched = 0;
    std::string_view text;
    do
    {
        text = buffered();
        for (std::size_t end = text.find('\n', searched);
             end != text.npos && ends.size() < enough_lines;
             end = text.find('\n', end + 1))
            ends.push_back(end);
        searched = text.size();
    } while (ends.size() < enough_lines
        && (ends.size() < 2 || searched < enough_bytes) && read_block());

    preview ahead;
    std::size_t start = 0;
    for (const std::size_t end : ends)
    {
        ahead.lines.push_back(without_return(text.substr(start, end - start)));
        start = end + 1;
    }
    ahead.first_number = m_number + 1;
    ahead.is_whole = m_exhausted && ends.size() < enough_lines;
    return ahead;
}

bool line_reader::next_after_reading(std::string_view& line)
{
    for (std::size_t searched = m_checked - m_next; read_block();)
    {
        const std::string_view text = buffered();
        const std::size_t end = text.find('\n', searched);
        if (end != text.npos)
        {
            line = take(end);
            return true;
        }
        searched = text.size();
    }
    return false;
}

bool line_reader::read_block()
{
    if (m_exhausted)
        return false;
    make_room();
    try
    {
        const std::size_t got = m_source(m_buffer.data() + m_size,
            (std::min)(block_bytes, m_buffer.size() - m_size));
        m_size += got;
        m_exhausted = got == 0;
    }
    catch (const source_error& error)
    {
        fail_at_byte(m_size, error.what());
    }
    if (m_exhausted && m_size > m_next && m_buffer[m_size - 1] != '\n')
    {
        m_added_line_end = m_buffer[m_size - 1] != '\r';
        m_buffer[m_size++] = '\n';
    }
    check_new_bytes();
    return true;
}

void line_reader::make_room()
{
    if (m_next > 0)
    {
        std::memmove(
            m_buffer.data(), m_buffer.data() + m_next, m_size - m_next);
        m_size -= m_next;
        m_checked -= m_next;
        m_lone_returns.erase(m_lone_returns.begin(),
            std::lower_bound(
                m_lone_returns.begin(), m_lone_returns.end(), m_next));
        for (std::size_t& offset : m_lone_returns)
            offset -= m_next;
        m_next = 0;
    }
    if (m_size < m_buffer.size())
        return;
    if (m_size >= max_line_bytes)
        fail_at_byte(m_size, "the line is longer than the limit of 1 GiB");
    m_buffer.resize(2 * m_size);
}

// Refuses binary data, and turns each lone CR into LF. A CR at the very end
// waits for the byte after it.
void line_reader::check_new_bytes()
{
    const std::string_view text(m_buffer.data(), m_size);
    const auto is_lone_return = [bytes = m_buffer.data()](std::size_t i)
    { return int(bytes[i] == '\r') & int(bytes[i + 1] != '\n'); };
    int has_any = 0; // a loop without branches, for files with CRLF
    if (text.find('\r', m_checked) != text.npos)
        for (std::size_t i = m_checked; i + 1 < text.size(); ++i)
            has_any |= is_lone_return(i);
    if (has_any != 0)
        for (std::size_t i = text.find('\r', m_checked); i < text.size() - 1;
             i = text.find('\r', i + 1))
            if (is_lone_return(i) != 0)
            {
                m_buffer[i] = '\n';
                m_lone_returns.push_back(i);
            }
    const std::size_t zero = text.find('\0', m_checked);
    if (zero != text.npos)
        fail_at_byte(zero,
            std::string("a NUL byte: the file is damaged, or ")
                + foreign_format);
    m_checked = ends_with(text, "\r") ? m_size - 1 : m_size;
}

void line_reader::warn(read_report& report, const std::string& cause) const
{
    if (!cause.empty())
        report.warnings.emplace_back(cause, printable(m_name));
}

input_message line_reader::message(
    std::uint64_t number, const std::string& cause) const
{
    return { cause, printable(m_name), (std::max)(number, std::uint64_t(1)) };
}

void line_reader::fail(std::uint64_t number, const std::string& cause) const
{
    throw input_error(
        printable(m_name), (std::max)(number, std::uint64_t(1)), cause);
}

void line_reader::fail(const std::string& cause) const
{
    fail(m_number, cause);
}

void line_reader::fail_at_byte(
    std::size_t offset, const std::string& cause) const
{
    const auto ends
        = std::count(m_buffer.data() + m_next, m_buffer.data() + offset, '\n');
    fail(m_number + 1 + std::uint64_t(ends), cause);
}

} // namespace matching_tools

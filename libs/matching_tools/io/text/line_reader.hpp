// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_LINE_READER_HPP
#define MATCHING_TOOLS_LINE_READER_HPP

#include <matching_tools/read_input.hpp>

#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

namespace matching_tools
{

// The lines that lie ahead, from which a format and a layout are worked out.
struct preview
{
    std::vector< std::string_view > lines;
    std::uint64_t first_number = 0;
    bool is_whole = false; // nothing follows these lines
};

// Cuts a source into lines that end in LF, CRLF or CR, and words every error
// about the input. A line is a view that lasts until the next call.
class line_reader
{
public:
    line_reader(byte_source source, std::string name);

    bool next(std::string_view& line)
    {
        const char* first = m_buffer.data() + m_next;
        const void* end = std::memchr(first, '\n', m_checked - m_next);
        if (end == nullptr)
            return next_after_reading(line);
        line = take(std::size_t(static_cast< const char* >(end) - first));
        return true;
    }

    // The same, but past blank lines and comments, which it counts.
    bool next_data(std::string_view& line);

    // What ended the last line given.
    std::string_view line_end() const;

    // Makes the next call give the last line again.
    void put_back()
    {
        m_next = m_last;
        --m_number;
    }

    preview look_ahead();

    // For a caller that finds a line's end itself: what is in the buffer, and
    // the taking of a line whose LF is at offset `length` in that.
    std::string_view buffered() const
    {
        return { m_buffer.data() + m_next, m_checked - m_next };
    }
    std::string_view take(std::size_t length)
    {
        m_last = m_next;
        m_next += length + 1;
        ++m_number;
        return without_return({ m_buffer.data() + m_last, length });
    }

    const std::string& name() const { return m_name; }
    std::uint64_t number() const { return m_number; }

    // For the report: lines that say something, and yet were passed over.
    void count_skipped(std::uint64_t lines = 1) { m_skipped += lines; }
    std::uint64_t skipped() const { return m_skipped; }

    // Whether the last line given is the file's last, and had no line end.
    bool ended_abruptly() const { return m_added_line_end && m_next == m_size; }

    // About the file as a whole. An empty cause is none.
    void warn(read_report& report, const std::string& cause) const;

    input_message message(std::uint64_t number, const std::string& cause) const;
    [[noreturn]] void fail(
        std::uint64_t number, const std::string& cause) const;
    [[noreturn]] void fail(const std::string& cause) const;

private:
    static std::string_view without_return(std::string_view line)
    {
        if (!line.empty() && line.back() == '\r')
            line.remove_suffix(1);
        return line;
    }

    bool next_after_reading(std::string_view& line);
    bool read_block();
    void make_room();
    void check_new_bytes();
    [[noreturn]] void fail_at_byte(
        std::size_t offset, const std::string& cause) const;

    byte_source m_source;
    std::string m_name;
    std::vector< char > m_buffer;
    // Offsets in the buffer, in rising order.
    std::size_t m_last = 0, m_next = 0, m_checked = 0, m_size = 0;
    std::vector< std::size_t > m_lone_returns; // where LF stands for CR
    std::uint64_t m_number = 0, m_skipped = 0;
    bool m_exhausted = false;
    bool m_added_line_end = false;
};

} // namespace matching_tools

#endif

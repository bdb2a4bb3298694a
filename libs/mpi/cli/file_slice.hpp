// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Lines of a file, by ranges of bytes.

#ifndef MATCHING_MPI_CLI_FILE_SLICE_HPP
#define MATCHING_MPI_CLI_FILE_SLICE_HPP

#include <matching_tools/read_input.hpp>

#include <cstdint>
#include <fstream>
#include <string>
#include <string_view>

namespace matching_mpi
{

struct byte_range
{
    std::uint64_t begin = 0, end = 0;
};

struct line_counts
{
    std::uint64_t all = 0;
    std::uint64_t with_data = 0; // neither blank nor a comment
};

// Each of these throws matching_tools::input_error.
class sliced_file
{
public:
    explicit sliced_file(const std::string& path);

    std::uint64_t size() const { return m_size; }

    // Appends the line that starts at text.size(), with its end, and returns it
    // without. It stays valid until `text` changes.
    std::string_view append_line(std::string& text);

    // One of `count` runs of whole lines that make up the file from `first`,
    // where a line starts.
    byte_range slice(std::uint64_t first, std::size_t index, std::size_t count);

    line_counts count_lines(byte_range range);

    // The source gives the text, and then the range.
    matching_tools::byte_source source(std::string text, byte_range range);

private:
    std::size_t read(byte_range& range, char* buffer, std::size_t size);
    std::uint64_t end_of_line(std::uint64_t offset);

    std::string m_name;
    std::ifstream m_file;
    std::uint64_t m_size = 0;
};

} // namespace matching_mpi

#endif

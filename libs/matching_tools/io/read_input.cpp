// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <matching_tools/read_input.hpp>
#include <matching_tools/text.hpp>

#include "bytes/decoding.hpp"
#include "formats/formats.hpp"
#include "guess/guess.hpp"
#include "text/line_reader.hpp"

#include <utility>

namespace matching_tools
{
namespace
{

input_file read_as(const guessed_reading& guess, line_reader& lines,
    const read_options& options)
{
    const format_entry& entry = entry_of(guess.format);
    try
    {
        return entry.read != nullptr
            ? entry.read(lines, options)
            : entry.read_table(lines, options, guess.layout);
    }
    catch (const input_error& error)
    {
        // These have no mark, so the fault may be the guess's.
        const bool is_metis = guess.format == file_format::metis;
        const bool is_matrix = guess.format == file_format::matrix;
        if (options.format || !(is_metis || is_matrix || guess.has_rival))
            throw;
        throw input_error(error.file, error.line,
            error.cause
                + (is_metis ? " (read as METIS; --format names another format)"
                        : is_matrix
                        ? " (read as a matrix; --format names another format)"
                        : " (read as an edge list; pass --format matrix if its "
                          "numbers are cells)"));
    }
}

} // namespace

input_file read_input(
    byte_source source, const std::string& name, const read_options& options)
{
    line_reader lines(std::move(source), name);
    const guessed_reading guess = guess_reading(lines, options);
    input_file file = read_as(guess, lines, options);

    read_report& report = file.report;
    report.file = printable(name);
    report.format = guess.format;
    report.skipped_lines = lines.skipped();
    report.warnings.insert(
        report.warnings.begin(), guess.warnings.begin(), guess.warnings.end());
    if (options.weight
        && !has_word("edge-list graphml gml gexf dot adjacency-list",
            name_of(guess.format)))
        report.warnings.push_back(
            report.file + " has no named weights, so --weight has no effect");
    if ((options.row_labels || options.one_group)
        && guess.format != file_format::matrix)
        report.warnings.push_back(report.file + " was read as "
            + name_of(guess.format)
            + ", so the options for matrices have no effect");
    return file;
}

input_file read_input(const std::string& path, const read_options& options)
{
    return read_input(
        from_file(path, options.progress), name_in_messages(path), options);
}

} // namespace matching_tools

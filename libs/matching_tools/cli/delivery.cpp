// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "delivery.hpp"

#include "output_file.hpp"

#include <matching_tools/text.hpp>

#include <unistd.h>

#include <filesystem>
#include <iostream>
#include <list>

namespace bgl_match
{
namespace
{

bool is_standard_output(const std::optional< std::string >& path)
{
    return path
        && (*path == "-"
            || (*path != "/dev/null" && is_same_file(*path, STDOUT_FILENO)));
}

bool would_replace(const std::string& path, const std::string& input)
{
    std::error_code absent;
    return std::filesystem::is_regular_file(path, absent)
        && (input == "-" ? is_same_file(path, STDIN_FILENO)
                         : std::filesystem::equivalent(path, input, absent));
}

void check_output(
    const std::string& option, const std::string& path, const settings& s)
{
    if (path.empty())
        throw usage_error(option + " needs a file name");
    if (matching_tools::ends_with(matching_tools::lower_case(path), ".gz"))
        throw usage_error(
            option + " does not compress; pipe " + option + " - through gzip");
    if (is_standard_output(path))
    {
        if (s.json)
            throw usage_error(
                "--json and " + option + " cannot both have standard output");
    }
    else if (!s.generated && would_replace(path, s.input))
        throw usage_error(option + " would replace the input");
    else if (s.capacity_file && would_replace(path, *s.capacity_file))
        throw usage_error(option + " would replace the capacities");
    else
        output_file::check(path);
}

} // namespace

void check_outputs(const settings& s)
{
    if (s.output)
        check_output("--output", *s.output, s);
    if (s.certificate)
        check_output("--certificate", *s.certificate, s);
    if (s.output && s.certificate
        && ((is_standard_output(s.output) && is_standard_output(s.certificate))
            || output_file::have_one_target(*s.output, *s.certificate)))
        throw usage_error("--output and --certificate name the same file");
}

void deliver(const run_report& report, const settings& s,
    const vertex_names& name_of, const plane_positions& positions)
{
    std::list< output_file > files;
    const auto write_to = [&](const std::string& path, const auto& writer)
    {
        if (is_standard_output(path))
            return writer(write_standard_output);
        output_file& out = files.emplace_back(path);
        writer([&](std::string_view text) { out.write(text); });
        out.close();
    };

    const matching& m = report.result_of(s.chosen);
    if (s.output)
        write_to(*s.output,
            [&](const text_sink& write)
            {
                if (is_drawing(*s.output) && !positions.empty())
                    draw_pairs(m, positions, report.first_side_size, write);
                else
                    write_pairs(m.pairs, name_of, *s.output, write);
            });
    if (s.certificate)
        write_to(*s.certificate,
            [&](const text_sink& write)
            { write_certificate(m, name_of, report.first_side_size, write); });

    const std::string summary
        = s.json ? summary_json(report, s) : summary_text(report, s);
    if (is_standard_output(s.output) || is_standard_output(s.certificate))
        std::cerr << summary;
    else
        write_standard_output(summary);
    for (output_file& out : files)
        out.commit();
}

} // namespace bgl_match

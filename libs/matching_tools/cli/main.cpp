// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "delivery.hpp"
#include "memory.hpp"
#include "output_file.hpp"
#include "progress.hpp"
#include "solve/points.hpp"
#include "solve/solvers.hpp"

#include <matching_tools/generators.hpp>
#include <matching_tools/read_input.hpp>
#include <matching_tools/text.hpp>

#include <unistd.h>

#include <csignal>
#include <iostream>
#include <new>
#include <utility>

namespace bgl_match
{
namespace
{

using matching_tools::input_file;

void tell(const std::string& message)
{
    std::cerr << "bgl-match: " + message + '\n';
}

input_file generate(const generated_graph& g, std::uint64_t seed)
{
    const progress_line line("generating");
    matching_tools::edge_list< std::int64_t > made;
    try
    {
        made = matching_tools::generate_family(
            g.family, g.scale, g.weights, seed);
    }
    catch (const std::invalid_argument& error)
    {
        throw usage_error(
            "--generate: " + matching_tools::printable(error.what()));
    }
    input_file file { {}, {}, [](std::uint32_t v) { return std::to_string(v); },
        {} };
    file.report.vertices = made.vertices;
    file.report.edges = made.edges.size();
    file.content = matching_tools::input_graph { std::move(made), {} };
    return file;
}

input_file load(const settings& s)
{
    if (s.generated)
        return generate(*s.generated, s.seed);
    const bool is_typed = s.input == "-" && isatty(STDIN_FILENO) != 0;
    progress_line line("reading", !is_typed);
    matching_tools::read_options options = s.reading;
    options.progress = [&](double fraction) { line.set(fraction); };
    return matching_tools::read_input(s.input, options);
}

void match(settings s, run_report& report)
{
    const auto warn = [&](const std::vector< std::string >& more) {
        report.warnings.insert(report.warnings.end(), more.begin(), more.end());
    };

    const stopwatch watch;
    input_file file = load(s);
    report.read_seconds = watch.seconds();
    report.read = file.report;
    report.first_side_size = file.first_side_size;
    adapt_to_input(s, file);
    std::vector< std::string > limit_warnings;
    const vertex_limits limits = limits_of(file, s, limit_warnings);
    warn(input_warnings(file.report, s));
    warn(limit_warnings);
    warn(idle_option_warnings(s));

    plane_positions positions;
    const bool wants_drawing = s.output && is_drawing(*s.output);
    if (const auto* points = std::get_if< point_set >(&file.content))
    {
        report.groups = points->groups;
        if (wants_drawing && points->dimensions > 1)
            positions = positions_of(*points, s);
        if (!positions.empty() && points->dimensions > 2)
            warn({ "the drawing shows only the first two of the "
                + std::to_string(points->dimensions) + " coordinates" });
    }
    if (wants_drawing && positions.empty())
        warn({ "only points in the plane are drawn, so "
            + matching_tools::printable(*s.output)
            + " gets the pairs as text" });

    solve(file, limits, s, report);
    warn(proof_warnings(report, s));
    deliver(report, s, file.name_of, positions);
}

// Returns the exit status.
int run(const settings& s)
{
    check_outputs(s);
    run_report report;
    report.input = s.input == "-" ? "standard input" : s.input;
    std::optional< std::string > infeasibility;
    try
    {
        match(s, report);
    }
    catch (const infeasible_error& error)
    {
        // The warnings are printed first, as one may give the cause.
        infeasibility = error.what();
    }
    catch (const std::bad_alloc&)
    {
        throw std::runtime_error(
            matching_tools::printable(report.input) + ": out of memory");
    }
    for (const std::string& warning : report.warnings)
        tell("warning: " + warning);
    if (infeasibility)
        tell(*infeasibility);
    return infeasibility ? 3 : 0;
}

} // namespace
} // namespace bgl_match

int main(int argc, char** argv)
{
    using namespace bgl_match;

    // A closed pipe and a limit on file size become errors with a message.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    reuse_freed_memory();
    try
    {
        const auto request = parse_command_line(argc, argv);
        if (const auto* s = std::get_if< settings >(&request))
            return run(*s);
        write_standard_output(std::get< std::string >(request));
        return 0;
    }
    catch (const usage_error& error)
    {
        tell(error.what());
        return 2;
    }
    catch (const std::exception& error)
    {
        tell(error.what());
        return 1;
    }
}

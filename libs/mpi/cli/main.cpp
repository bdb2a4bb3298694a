// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "generated_part.hpp"
#include "input_part.hpp"
#include "job.hpp"
#include "process_memory.hpp"

#include <boost/mpi/environment.hpp>
#include <matching_tools/text.hpp>

#include <csignal>
#include <iostream>
#include <new>
#include <utility>

namespace matching_mpi
{
namespace
{

using bgl_match::settings;
using bgl_match::usage_error;
using matching_tools::printable;

void tell(const std::string& message)
{
    std::cerr << "bgl-match-mpi: " + message + '\n';
}

// Returns nothing after --help or --version.
std::optional< settings > parse(int argc, char** argv, bool speaks)
{
    const bgl_match::program_info program { "bgl-match-mpi",
        "Finds a heavy matching on MPI ranks. Of the choices below, it reads a "
        "plain Matrix Market file or edge list of numbers, and runs priced, "
        "random-proposals or suitor.",
        { "--objective", "--metric", "--group", "--capacity", "--capacity-file",
            "--least", "--caliper", "--cost-limit", "--max-pairs", "--strata",
            "--certificate", "--threads", "--row-labels", "--one-group" } };
    const auto request = bgl_match::parse_command_line(argc, argv, program);
    if (const auto* text = std::get_if< std::string >(&request))
    {
        if (speaks)
            bgl_match::write_standard_output(*text);
        return std::nullopt;
    }
    const auto& s = std::get< settings >(request);
    if (s.chosen == bgl_match::algorithm::exact)
        throw usage_error("--algorithm exact runs only in bgl-match");
    if (s.chosen == bgl_match::algorithm::greedy)
        throw usage_error("--algorithm greedy runs only in bgl-match; suitor "
                          "gives the same pairs");
    if (s.output && bgl_match::is_drawing(*s.output))
        throw usage_error("--output cannot draw a graph; name a file that is "
                          "not .svg");
    if (speaks)
        check_outputs(s);
    return s;
}

input_part generate(detail::channel& link, const settings& s)
{
    try
    {
        const bgl_match::generated_graph& g = *s.generated;
        auto edges = generated_part< std::uint64_t >(
            link, g.family, g.scale, g.weights, s.seed);
        input_part part;
        part.entries = link.sum(edges.size());
        part.vertices = std::uint64_t(1) << g.scale;
        part.edges = std::move(edges);
        return part;
    }
    catch (const std::invalid_argument& error)
    {
        throw usage_error("--generate: " + printable(error.what()));
    }
}

void run(const boost::mpi::communicator& world, detail::channel& link,
    const settings& s, bgl_match::run_report& report)
{
    const bgl_match::stopwatch watch;
    input_part input;
    try
    {
        link.together(
            [&]
            {
                report.input = s.input;
                input = s.generated ? generate(link, s)
                                    : read_part(link, s.input, s.reading);
            });
        std::visit(
            [&](auto& edges)
            {
                const distributed_graph g(world, std::move(edges));
                report.read_seconds = watch.seconds();
                job(link, s, g, report).run(input);
            },
            input.edges);
    }
    catch (const std::overflow_error&)
    {
        throw std::runtime_error(printable(s.input)
            + ": the total weight overflows "
            + (input.edges.index() == 0 ? "64 bits" : "a double")
            + "; scale the weights down");
    }
    catch (const std::bad_alloc&)
    {
        throw std::runtime_error(printable(s.input) + ": out of memory");
    }
}

} // namespace
} // namespace matching_mpi

int main(int argc, char** argv)
{
    using namespace matching_mpi;
    return_freed_memory();
    const boost::mpi::environment environment;
    const boost::mpi::communicator world;
    const bool speaks = world.rank() == 0;

    // A closed pipe and a limit on file size become errors with a message.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    int status = 0;
    detail::channel link(world);
    try
    {
        std::optional< settings > s;
        bgl_match::run_report report;
        link.together([&] { s = parse(argc, argv, speaks); });
        if (s)
            run(world, link, *s, report);
        for (const std::string& warning : report.warnings)
            if (speaks)
                tell("warning: " + warning);
    }
    catch (const std::exception& error)
    {
        status = dynamic_cast< const usage_error* >(&error) != nullptr ? 2 : 1;
        if (speaks)
            tell(error.what());
    }
    boost::mpi::broadcast(world, status, 0);
    return status;
}

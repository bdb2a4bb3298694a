// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "overview.hpp"

#include "section.hpp"

#include <boost/config.hpp>
#include <boost/version.hpp>

#include <fstream>
#include <sstream>
#include <thread>

// The build defines these.
#ifndef MATCHING_BENCH_FLAGS
#define MATCHING_BENCH_FLAGS "unknown"
#endif
#ifndef MATCHING_BENCH_NETWORKIT
#define MATCHING_BENCH_NETWORKIT "absent"
#endif

namespace matching_tools::bench
{
namespace
{

name_list summarised()
{
    return algorithms + networkit_matchers + name_list { lemon_exact };
}

double mean_quality(const sheet& all, const std::string& who)
{
    return series(all, percent_of_optimum, who).mean(average::arithmetic);
}

double mean_time(const sheet& all, const std::string& who)
{
    return series(all, over_networkit, who).mean(average::geometric);
}

std::string processor_field(const std::string& name)
{
    std::ifstream info("/proc/cpuinfo");
    for (std::string line; std::getline(info, line);)
        if (line.rfind(name + '\t', 0) == 0)
            return line.substr(line.find(':') + 2);
    return "unknown";
}

} // namespace

table summary(const sheet& quality, const sheet& speed)
{
    table out {
        "The six families, on CSR and one thread",
        { { "", "% of optimum, mean", "worst", "time, NetworKit Suitor = 1" } }
    };
    for (const std::string& who : summarised())
    {
        const double time
            = mean_time(who == lemon_exact ? quality : speed, who);
        out.rows.push_back({ who, fixed(mean_quality(quality, who), 2),
            fixed(series(quality, percent_of_optimum, who).lowest().first, 2),
            fixed(time, time < 10 ? 2 : 0) });
    }
    return out;
}

table machine()
{
    return { "Hardware and software",
        { { "Part", "As measured on" },
            { "Processor",
                processor_field("model name") + ", family "
                    + processor_field("cpu family") + ", "
                    + std::to_string(std::thread::hardware_concurrency())
                    + " hardware threads" },
            { "Compiler", BOOST_COMPILER }, { "Flags", MATCHING_BENCH_FLAGS },
            { "Boost",
                std::to_string(BOOST_VERSION / 100000) + '.'
                    + std::to_string(BOOST_VERSION / 100 % 1000) },
            { "NetworKit", MATCHING_BENCH_NETWORKIT },
            { "LEMON", lemon_version() } },
        2 };
}

std::string rounds_data(const sheet& rounds)
{
    std::ostringstream out;
    for (const auto& [family, f] : rounds)
    {
        out << family << " quality time\n";
        for (const int k : round_counts)
            out << k << ' ' << percent_of_optimum(f, in_rounds(k)) << ' '
                << over_networkit(f, in_rounds(k)) << '\n';
        out << "\n\n";
    }
    return out.str();
}

std::string tradeoff_data(
    const sheet& quality, const sheet& speed, const sheet& rounds)
{
    std::ostringstream out;
    for (const std::string& who : summarised())
        if (who != twenty_rounds)
            out << '"' << who << "\" "
                << mean_time(who == lemon_exact ? quality : speed, who) << ' '
                << mean_quality(quality, who) << "\n\n\n";
    for (const int k : round_counts)
        out << k << ' ' << mean_time(rounds, in_rounds(k)) << ' '
            << mean_quality(rounds, in_rounds(k)) << '\n';
    return out.str();
}

} // namespace matching_tools::bench

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Every algorithm beside its peers: weight, time, memory and threads.

#include "../hard_graphs.hpp"
#include "../render.hpp"
#include "../section.hpp"

#include <cmath>
#include <sstream>

namespace matching_tools::bench
{
namespace
{

name_list calls_by_rounds()
{
    name_list names;
    for (const int rounds : round_counts)
        names.push_back(in_rounds(rounds));
    return names;
}

figures measure_speed(const std::string& name, const workbench& bench)
{
    const graph g = bench.load(name);
    name_list ours = algorithms;
    std::vector< contender > others
        = networkit_contenders(g, networkit_matchers);
    others.push_back(lemon_contender(g));
    if (is_family(name))
    {
        for (const std::string& who : calls_by_rounds())
            if (who != twenty_rounds)
                ours.push_back(who);
        for (const std::string& who : threaded_algorithms)
            ours.push_back(on_two_threads(who));
        others = others + list_contenders(g, bench.type);
    }
    else if (const auto cubic = bgl_exact_contender(g); cubic && !is_file(name))
        others.push_back(*cubic);
    figures out
        = race(g, csr_contenders(g, bench.type, ours) + others, bench.passes);
    hold_to_optimum(out, exact, { on_list(exact), lemon_exact, bgl_exact });
    return out;
}

name_list everyone()
{
    return algorithms + networkit_matchers + name_list { lemon_exact };
}

double over_networkit(const figures& f, const std::string& who)
{
    return seconds(f, who) / seconds(f, networkit_suitor);
}

double list_over_networkit(const figures& f, const std::string& who)
{
    return over_networkit(f, on_list(who));
}

double speed_up(const figures& f, const std::string& who)
{
    return seconds(f, who) / seconds(f, on_two_threads(who));
}

double bytes_an_arc(const figures& f, const std::string& who)
{
    return figure(f, who, "bytes") / (2 * size_of(f, "edges"));
}

double mean_quality(const sheet& all, const std::string& who)
{
    return series(all, percent_of_optimum, who).mean(average::arithmetic);
}

double mean_of(const sheet& all, const formula& value, const std::string& who)
{
    return series(all, value, who).mean(average::geometric);
}

sheet real_files_in(const sheet& all, double least_edges)
{
    return those_of(all,
        [&](const std::string& name, const figures& f)
        { return !is_family(name) && size_of(f, "edges") >= least_edges; });
}

table summary(const sheet& all)
{
    const sheet six = families_in(all), real = real_files_in(all, 0);
    // A smaller graph takes microseconds, which say little about a large one.
    const sheet timed = real_files_in(all, 10000);
    table out { "Weight and time",
        { { "", "% of optimum, mean", "worst family", "worst real file",
            "time (NetworKit Suitor = 1), mean", "worst real file" } },
        1, "summary" };
    for (const std::string& who : everyone())
        out.rows.push_back({ who, fixed(mean_quality(six, who), 2),
            fixed(series(six, percent_of_optimum, who).lowest().first, 2),
            fixed(series(real, percent_of_optimum, who).lowest().first, 2),
            rounded(mean_of(six, over_networkit, who)),
            rounded(series(timed, over_networkit, who).highest().first) });
    return out;
}

table resources(const sheet& six)
{
    table out { "Storage, threads and memory: means over the six families",
        { { "", "time on CSR", "on adjacency_list", "speed-up on two threads",
            "extra bytes an arc, on CSR" } },
        1, "resources" };
    for (const std::string& who : everyone())
        out.rows.push_back({ who, rounded(mean_of(six, over_networkit, who)),
            rounded(mean_of(six, list_over_networkit, who)),
            rounded(mean_of(six, speed_up, who)),
            rounded(mean_of(six, bytes_an_arc, who)) });
    return out;
}

// For plots.gp: a block for each algorithm, then one for the rounds.
std::string tradeoff_data(const sheet& six)
{
    std::ostringstream out;
    const auto point = [&](const std::string& who)
    {
        out << mean_of(six, over_networkit, who) << ' '
            << mean_quality(six, who) << '\n';
    };
    for (const std::string& who : everyone())
        if (who != twenty_rounds)
        {
            out << '"' << who << "\" ";
            point(who);
            out << "\n\n";
        }
    for (const int k : round_counts)
    {
        out << k << ' ';
        point(in_rounds(k));
    }
    return out.str();
}

void judge_speed(report& out, const sheet& all)
{
    const sheet six = families_in(all);
    for (const auto& [who, limit] :
        { std::pair(suitor, 0.5), std::pair(twenty_rounds, 1.4),
            std::pair(priced, 1.2), std::pair(exact, 1.3) })
        judge(out, who + ": time over NetworKit Suitor's",
            series(six, over_networkit, who),
            { requirement::mean, requirement::at_most, limit });
    const sheet slow = those_of(real_files_in(all, 0),
        [](const std::string&, const figures& f)
        { return milliseconds(f, lemon_exact) > 10; });
    judge(out, "Real files that take LEMON over 10 ms: its time over ours",
        series(slow, time_over(exact), lemon_exact),
        { requirement::each, requirement::at_least, 1.5 });
    judge(out, priced + ": percent of the optimum",
        series(all, percent_of_optimum, priced),
        { requirement::each, requirement::at_least, 99.9, 3 });
    for (const std::string& who : threaded_algorithms)
        judge(out, who + ": speed-up on two threads",
            series(six, speed_up, who),
            { requirement::mean, requirement::at_least,
                who == suitor || who == exact ? 1.5 : 1.3 });
    series changed;
    for (const auto& [name, f] : six)
        for (const std::string& who : threaded_algorithms)
            changed.add((who + " on ").append(name),
                1 - figure(f, on_two_threads(who), "same"));
    judge(out, "Matchings that a second thread changed", changed,
        { requirement::each, requirement::at_most, 0, 0 });
}

report summarise_speed(const sheet& all)
{
    const sheet six = families_in(all), real = real_files_in(all, 0);
    report out;
    for (const sheet& part : { six, real })
        out.tables.insert(out.tables.end(),
            { by_graph("Percent of the optimum", part, everyone(),
                  percent_of_optimum, 2, average::arithmetic),
                by_graph("Time over NetworKit Suitor's", part, everyone(),
                    over_networkit, 2, average::geometric) });
    table rounds = by_graph("Random Proposals by rounds, in percent of the "
                            "optimum",
        six, calls_by_rounds(), percent_of_optimum, 2, average::arithmetic);
    rounds.partial = "rounds";
    const sheet large = those_of(all,
        [](const std::string&, const figures& f)
        { return size_of(f, "edges") >= 10000; });
    out.tables.insert(out.tables.end(),
        { by_graph("Speed-up on two threads", six, threaded_algorithms,
              speed_up, 2, average::geometric),
            rounds,
            by_case("The exact solvers, on the families and real files", large,
                { { "edges", size_of, "edges" },
                    { "ours, ms", milliseconds, exact },
                    { "LEMON's time over ours", time_over(exact), lemon_exact },
                    { "BGL's over ours", time_over(exact), bgl_exact } },
                "exact"),
            resources(six), summary(all) });
    out.files = { { "tradeoff.dat", tradeoff_data(six) } };
    judge_speed(out, all);
    return out;
}

figures measure_rising(const std::string&, const workbench& bench)
{
    const graph g = rising_path(bench.shrunk(1000000));
    figures out
        = race(g, csr_contenders(g, bench.type, algorithms), bench.passes);
    hold_to_optimum(out, exact);
    return out;
}

report summarise_rising(const sheet& all)
{
    report out;
    out.tables = { by_graph(
        "Time over Greedy's", all, algorithms, time_over(greedy), 2) };
    judge(out, adaptive + ": time over Greedy's",
        series(all, time_over(greedy), adaptive),
        { requirement::each, requirement::under, 8 });
    return out;
}

} // namespace

section speed_section()
{
    return { "speed", "weight, time, memory and threads, beside the peers",
        families + meshes, measure_speed, summarise_speed, true };
}

section rising_section()
{
    return { "rising", "the worst case of local search", { "rising-path" },
        measure_rising, summarise_rising };
}

} // namespace matching_tools::bench

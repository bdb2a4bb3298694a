// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Time beside the peers, on adjacency_list, and on two threads.

#include "../section.hpp"

#include <algorithm>

namespace matching_tools::bench
{
namespace
{

figures measure_speed(const std::string& name, workbench& bench)
{
    const graph& g = bench.load(name);
    return race(g,
        csr_contenders(g, bench.type, algorithms + name_list { edge_sort })
            + networkit_contenders(g, networkit_matchers),
        bench.passes);
}

double over_sort(const figures& f, const std::string& who)
{
    return seconds(f, who) / seconds(f, edge_sort);
}

report summarise_speed(const sheet& all)
{
    const name_list everyone
        = algorithms + networkit_matchers + name_list { edge_sort };
    report out;
    out.tables = { sizes(all),
        by_graph("Time on CSR, as a multiple of NetworKit Suitor's", all,
            everyone, over_networkit, 2, average::geometric),
        by_graph("NetworKit Suitor's time, in milliseconds", all,
            { networkit_suitor }, milliseconds, 2) };

    const sheet six = families_in(all);
    const auto against_networkit = [&](const std::string& who, requirement goal)
    {
        judge(out, who + ": time over NetworKit Suitor's",
            series(six, over_networkit, who), goal);
    };
    against_networkit(suitor, { requirement::mean, requirement::at_most, 0.8 });
    against_networkit(suitor, { requirement::each, requirement::under, 1.2 });
    against_networkit(
        twenty_rounds, { requirement::mean, requirement::at_most, 2.5 });
    against_networkit(priced, { requirement::mean, requirement::at_most, 2.0 });
    judge(out, greedy + ": time over std::sort's",
        series(six, over_sort, greedy),
        { requirement::each, requirement::at_most, 0.5 });
    return out;
}

figures measure_list(const std::string& name, workbench& bench)
{
    const graph& g = bench.load(name);
    return race(g,
        list_contenders(g, bench.type, algorithms + name_list { two_passes })
            + csr_contenders(g, bench.type, algorithms)
            + networkit_contenders(g, { networkit_suitor }),
        bench.passes);
}

double over_allowance(const figures& f, const std::string& who)
{
    const int calls = who == improved ? 2 : 1;
    return seconds(f, on_list(who))
        / (seconds(f, who) + calls * seconds(f, on_list(two_passes)));
}

report summarise_list(const sheet& all)
{
    report out;
    out.tables = { by_graph(
                       "Time on adjacency_list, as a multiple of NetworKit "
                       "Suitor's",
                       all, algorithms + name_list { two_passes },
                       [](const figures& f, const std::string& who)
                       { return over_networkit(f, on_list(who)); },
                       2, average::geometric),
        by_graph(
            "Time on adjacency_list, over that on CSR plus two passes a call",
            all, algorithms, over_allowance, 2, average::geometric) };
    for (const std::string& who : algorithms)
        judge(out, who + ": adjacency_list over CSR plus two passes",
            series(families_in(all), over_allowance, who),
            { requirement::each, requirement::at_most, 1 });
    return out;
}

figures measure_threads(const std::string& name, workbench& bench)
{
    name_list names;
    for (const std::string& who : threaded_algorithms)
        names.insert(
            names.end(), { who, on_threads(who, 1), on_threads(who, 2) });
    const graph& g = bench.load(name);
    std::vector< contender > field = csr_contenders(g, bench.type, names);
    for (std::size_t i = 0; i < field.size(); ++i)
        field[i].same_as = threaded_algorithms[i / 3];
    return race(g, field, bench.passes);
}

double speed_up(const figures& f, const std::string& who)
{
    return (std::min)(seconds(f, who), seconds(f, on_threads(who, 1)))
        / seconds(f, on_threads(who, 2));
}

report summarise_threads(const sheet& all)
{
    report out;
    out.tables = { by_graph("Speed on two threads, over the best on one", all,
        threaded_algorithms, speed_up, 2, average::geometric) };
    int compared = 0, different = 0;
    for (const std::string& who : threaded_algorithms)
    {
        judge(out, who + ": speed on two threads over one",
            series(families_in(all), speed_up, who),
            { requirement::mean, requirement::at_least,
                who == suitor ? 1.5 : 1.3 });
        for (const auto& entry : all)
            for (const int threads : { 1, 2 })
            {
                ++compared;
                different
                    += figure(entry.second, on_threads(who, threads), "same")
                    != 1;
            }
    }
    out.verdicts.push_back({ "Matchings that an executor changed",
        std::to_string(different) + " of " + std::to_string(compared), "0",
        different == 0 });
    return out;
}

} // namespace

section speed_section()
{
    return { "speed", "time on CSR beside NetworKit and std::sort",
        families + meshes, measure_speed, summarise_speed, true };
}

section list_section()
{
    return { "list", "time on adjacency_list", families + meshes, measure_list,
        summarise_list, true };
}

section threads_section()
{
    return { "threads", "two threads against one", families, measure_threads,
        summarise_threads, true };
}

} // namespace matching_tools::bench

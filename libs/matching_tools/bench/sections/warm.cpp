// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Priced proposals going on from an earlier result, after ten weights change.

#include "../section.hpp"

#include <algorithm>
#include <random>

namespace matching_tools::bench
{
namespace
{

const std::string points_lost = "Points below a fresh call";
const std::string pairs_changed = "Pairs made or broken";
const std::string time_taken = "Time over a fresh call's";

// Five matched edges become the lightest and five others the heaviest, since a
// change at random would mostly leave the matching alone.
void change_ten_weights(graph& g, const answer& before, std::mt19937_64& gen)
{
    for (int changed = 0; changed < 10;)
    {
        auto& e = g.edges[gen() % g.edges.size()];
        const bool lower = changed % 2 == 0;
        const double weight = lower ? 1 : 2000;
        if ((before.mate[e.u] == e.v) == lower && e.weight != weight)
        {
            e.weight = weight;
            ++changed;
        }
    }
}

double pairs_only_in(const answer& a, const answer& b)
{
    double count = 0;
    for (std::uint32_t u = 0; u < a.mate.size(); ++u)
        count
            += a.mate[u] != no_mate && u < a.mate[u] && a.mate[u] != b.mate[u];
    return count;
}

figures measure_warm(const std::string& family, workbench& bench)
{
    const graph original = with_edges(family, bench.shrunk(1000000));
    meter m;
    priced_state first;
    run_priced(original, first, m);

    series lost, changed, warm_time, fresh_time;
    std::mt19937_64 gen(1);
    for (int trial = 0; trial < 3; ++trial)
    {
        graph g = original;
        change_ten_weights(g, first.matching, gen);
        priced_state warm = first, fresh;
        run_priced(g, warm, m);
        warm_time.add(family, m.seconds());
        run_priced(g, fresh, m);
        fresh_time.add(family, m.seconds());
        lost.add(
            family, 100 * (1 - *warm.matching.weight / *fresh.matching.weight));
        changed.add(family,
            pairs_only_in(first.matching, warm.matching)
                + pairs_only_in(warm.matching, first.matching));
    }
    return { { { points_lost, "value" }, lost.highest().first },
        { { pairs_changed, "value" }, changed.highest().first },
        { { time_taken, "value" },
            warm_time.lowest().first / fresh_time.lowest().first } };
}

report summarise_warm(const sheet& all)
{
    const auto value = [](const figures& f, const std::string& what)
    { return figure(f, what, "value"); };
    table results = by_graph("A warm start after ten weights change", all,
        { points_lost, time_taken }, value, 3);
    results.rows.push_back(
        by_graph("", all, { pairs_changed }, value, 0).rows.back());
    report out { { results }, {} };
    judge(out, "Warm start: points below a fresh call",
        series(all, value, points_lost),
        { requirement::each, requirement::at_most, 0.05, 3 });
    judge(out, "Warm start: pairs made or broken",
        series(all, value, pairs_changed),
        { requirement::each, requirement::at_most, 200, 0 });
    return out;
}

} // namespace

section warm_section()
{
    return { "warm", "priced proposals going on after a change", families,
        measure_warm, summarise_warm };
}

} // namespace matching_tools::bench

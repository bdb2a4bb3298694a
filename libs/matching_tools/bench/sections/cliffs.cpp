// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How the exact solvers' time grows on graphs outside the six families.

#include "../hard_graphs.hpp"
#include "../problems.hpp"
#include "../section.hpp"
#include "../shapes.hpp"

#include <map>
#include <stdexcept>

namespace matching_tools::bench
{
namespace
{

using objective = boost::matching_objective;

const std::string ours = "ours", on_a_tenth = "ours, on a tenth";

contender exact_contender(
    const graph& g, const workbench& bench, objective goal, int capacity = 1)
{
    contender runner = capacity > 1
        ? exact_b_contender(g, capacity, goal)
        : csr_contenders(
            g, bench.type, { goal == objective::max_weight ? exact : cheapest })
              .front();
    runner.name = ours;
    return runner;
}

// LEMON has no objective for the most pairs, so each pair gets a bonus that
// outweighs all costs.
contender lemon_cheapest_contender(graph g)
{
    double bonus = 0;
    for (const auto& e : g.edges)
        bonus = (std::max)(bonus, e.weight * g.vertices);
    for (auto& e : g.edges)
        e.weight = bonus - e.weight;
    return { lemon_exact, [run = lemon_contender(g).run](meter& m) {
                return answer { run(m).value().mate };
            } };
}

struct cliff
{
    std::string shape, rule;
    objective goal;
    std::uint32_t edges;

    // LEMON takes minutes on the larger graph, so it gets the smaller one.
    bool is_slow_for_lemon;
};

const std::map< std::string, cliff > cliffs {
    { "lopsided-ratings",
        { "lopsided", "ratings", objective::most_pairs_cheapest, 500000,
            false } },
    { "wheel-sums",
        { "wheel", "sums", objective::most_pairs_cheapest, 80000, false } },
    { "grid-sums", { "grid", "sums", objective::max_weight, 400000, true } },
    { "random-lesser",
        { "random", "lesser", objective::most_pairs_cheapest, 200000, true } },
    { "random-differences",
        { "random", "differences", objective::max_weight, 500000, true } },
    { "rising-path", { "", "", objective::max_weight, 1000000, false } }
};

figures measure_cliff(const std::string& name, const workbench& bench)
{
    const cliff& c = cliffs.at(name);
    const auto run = [&](std::uint32_t edges, bool with_lemon)
    {
        const graph g = c.shape.empty() ? rising_path(edges + 1)
                                        : shaped(c.shape, c.rule, edges);
        std::vector< contender > field { exact_contender(g, bench, c.goal) };
        if (with_lemon)
            field.push_back(c.goal == objective::max_weight
                    ? lemon_contender(g)
                    : lemon_cheapest_contender(g));
        figures out = race(g, field, bench.passes);
        if (!with_lemon)
            return out;
        if (figure(out, ours, "weight") != figure(out, lemon_exact, "weight"))
            throw std::runtime_error("LEMON finds another total");
        out[{ ours, "lead" }] = time_over(ours)(out, lemon_exact);
        return out;
    };
    const figures tenth = run(bench.shrunk(c.edges) / 10, true);
    figures out = run(bench.shrunk(c.edges), !c.is_slow_for_lemon);
    out[{ on_a_tenth, "seconds" }] = seconds(tenth, ours);
    out[{ on_a_tenth, "lead" }] = figure(tenth, ours, "lead");
    return out;
}

report summarise_cliffs(const sheet& all)
{
    const auto lead = [](const figures& f, const std::string& who)
    { return figure(f, who, "lead"); };
    const formula growth = time_over(on_a_tenth);
    report out;
    out.tables = { by_case("Ties, and vertices that must stay free", all,
        { { "edges", size_of, "edges" }, { "ours, ms", milliseconds, ours },
            { "over the time for a tenth", growth, ours },
            { "LEMON's time over ours", lead, ours },
            { "the same on a tenth", lead, on_a_tenth } },
        "cliffs") };
    judge(out, "Cliffs: time for ten times the edges",
        series(all, growth, ours),
        { requirement::mean, requirement::at_most, 30, 1 });
    for (const auto& [who, what] :
        { std::pair(ours, "Cliffs"), std::pair(on_a_tenth, "A tenth of each") })
        judge(out, what + std::string(": LEMON's time over ours"),
            series(all, lead, who),
            { requirement::each, requirement::at_least, 1.5 });
    return out;
}

struct sweep_case
{
    std::string name, rule;
    objective goal;
    int capacity;
};

std::vector< sweep_case > sweep_cases()
{
    std::vector< sweep_case > cases;
    for (const std::string& rule : weight_rules)
        for (const int capacity : { 1, 3 })
            for (const auto& [word, goal] :
                { std::pair(", heaviest, ", objective::max_weight),
                    std::pair(", cheapest, ", objective::most_pairs_cheapest) })
                cases.push_back(
                    { (rule + word).append(std::to_string(capacity)), rule,
                        goal, capacity });
    return cases;
}

// There are 320 cases in all, so each runs just once at its larger size.
figures measure_sweep(const std::string& shape, const workbench& bench)
{
    const std::uint32_t edges = (std::max)(bench.shrunk(50000), 1000U);
    figures out;
    for (const sweep_case& c : sweep_cases())
    {
        const auto time = [&](std::uint32_t size, int passes)
        {
            const graph g = shaped(shape, c.rule, size);
            return seconds(
                race(g, { exact_contender(g, bench, c.goal, c.capacity) },
                    passes),
                ours);
        };
        const double small = time(edges / 10, 1), large = time(edges, 0);
        out[{ c.name, "seconds" }] = large;
        out[{ c.name, "growth" }] = large / small;
    }
    return out;
}

report summarise_sweep(const sheet& all)
{
    const auto growth = [](const figures& f, const std::string& who)
    { return figure(f, who, "growth"); };
    table by_shape { "Each shape with every kind of weights, objective and "
                     "capacity",
        { { "", "slowest case", "its ms", "mean ms", "mean growth",
            "worst growth" } },
        2, "sweep" };
    name_list names;
    for (const sweep_case& c : sweep_cases())
        names.push_back(c.name);
    series everything;
    for (const auto& [shape, f] : all)
    {
        series times, growths;
        for (const std::string& name : names)
        {
            times.add(name, milliseconds(f, name));
            growths.add(name, growth(f, name));
            everything.add((shape + ", ").append(name), growth(f, name));
        }
        by_shape.rows.push_back(
            { shape, times.highest().second, rounded(times.highest().first),
                rounded(times.mean(average::geometric)),
                rounded(growths.mean(average::geometric)),
                rounded(growths.highest().first) });
    }
    report out;
    out.tables = { by_graph("Milliseconds", all, names, milliseconds, 1),
        by_graph("Time over that for a tenth of the edges", all, names, growth,
            0, average::geometric),
        by_shape };
    judge(out, "The sweep: time for ten times the edges", everything,
        { requirement::mean, requirement::at_most, 30, 1 });
    return out;
}

} // namespace

section cliffs_section()
{
    name_list names;
    names.reserve(cliffs.size());
    for (const auto& entry : cliffs)
        names.push_back(entry.first);
    return { "cliffs", "graphs on which exact solvers tend to be quadratic",
        names, measure_cliff, summarise_cliffs };
}

section sweep_section()
{
    return { "sweep",
        "shapes by weights by objective by capacity, at two sizes", shapes,
        measure_sweep, summarise_sweep };
}

} // namespace matching_tools::bench

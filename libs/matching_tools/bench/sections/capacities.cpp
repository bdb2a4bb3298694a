// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// b-Suitor beside NetworKit's, and the exact optimum beside LEMON's flows.

#include "../hard_graphs.hpp"
#include "../problems.hpp"
#include "../section.hpp"

#include <stdexcept>

namespace matching_tools::bench
{
namespace
{

const name_list flow_solvers { lemon_simplex, lemon_scaling };

figures measure_bipartite(const std::string& name, const workbench& bench)
{
    const graph g = name == "bipartite-sparse"
        ? sparse_bipartite(bench.shrunk(30000), 9)
        : sparse_bipartite(bench.shrunk(3000), 90);
    auto field = lemon_flow_contenders(g, { g.vertices / 2, 0, 3, 0, 3 });
    field.push_back(exact_b_contender(g, 3));
    figures out = race(g, field, bench.passes);
    hold_to_optimum(out, exact_b, flow_solvers);
    return out;
}

figures measure_capacities(const std::string& name, const workbench& bench)
{
    if (!is_family(name))
        return measure_bipartite(name, bench);
    const graph g = bench.load(name);
    const auto suitors = [&g](int capacity) -> std::vector< contender >
    {
        return { b_suitor_contender(g, capacity),
            networkit_b_suitor_contender(g, capacity) };
    };
    auto field
        = suitors(3) + csr_contenders(g, weight_type::integer, { exact });
    field.push_back(exact_b_contender(g, 3));
    figures out = race(g, field, bench.passes);
    hold_to_optimum(out, exact_b);
    const figures at_ten = race(g, suitors(10), bench.passes);
    out[{ b_suitor, "at 10" }]
        = time_over(networkit_b_suitor)(at_ten, b_suitor);
    // Both break ties by the lower vertex, so they find the same edges.
    for (const figures& f : { out, at_ten })
        if (figure(f, b_suitor, "weight")
            != figure(f, networkit_b_suitor, "weight"))
            throw std::runtime_error("the two b-Suitors disagree");
    return out;
}

report summarise_capacities(const sheet& all)
{
    const auto at_ten = [](const figures& f, const std::string& who)
    { return figure(f, who, "at 10"); };
    const auto percent = [](const figures& f, const std::string& who)
    { return 100 * figure(f, who, "weight") / figure(f, exact_b, "weight"); };
    const formula at_three = time_over(networkit_b_suitor);
    const formula lead = lead_over_best(flow_solvers);
    report out;
    out.tables = { by_case("Capacity 3", all,
        { { "b-Suitor, % of optimum", percent, b_suitor },
            { "its time over NetworKit's", at_three, b_suitor },
            { "the same at capacity 10", at_ten, b_suitor },
            { "exact, ms", milliseconds, exact_b },
            { "over capacity 1", time_over(exact), exact_b },
            { "LEMON's best flow over ours", lead, exact_b } },
        "capacities") };
    const requirement goal { requirement::mean, requirement::at_most, 0.7 };
    judge(out, "b-Suitor at capacity 3: time over NetworKit's",
        series(all, at_three, b_suitor), goal);
    judge(out, "b-Suitor at capacity 10: time over NetworKit's",
        series(all, at_ten, b_suitor), goal);
    judge(out, "Capacity 3, bipartite: LEMON's best time over ours",
        series(all, lead, exact_b),
        { requirement::each, requirement::at_least, 1.5 });
    judge(out, "Capacity 3, general: time over optimal_matching's",
        series(all, time_over(exact), exact_b),
        { requirement::each, requirement::at_most, 15 });
    return out;
}

} // namespace

section capacities_section()
{
    return { "capacities", "several edges at each vertex",
        families + name_list { "bipartite-sparse", "bipartite-dense" },
        measure_capacities, summarise_capacities };
}

} // namespace matching_tools::bench

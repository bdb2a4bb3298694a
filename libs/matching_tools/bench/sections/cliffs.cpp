// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Where time might jump: large graphs, stars, cliques and equal weights.

#include "../section.hpp"

#include <cmath>

namespace matching_tools::bench
{
namespace
{

// Adds each algorithm's "slowdown": its time per edge on g, over that on the
// reference graph.
figures against(const graph& g, const graph& reference, const workbench& bench)
{
    const auto per_edge = [](const figures& f, const std::string& who)
    { return seconds(f, who) / figure(f, "graph", "edges"); };
    const figures base = race(reference,
        csr_contenders(reference, bench.type, algorithms), bench.passes);
    figures out
        = race(g, csr_contenders(g, bench.type, algorithms), bench.passes);
    for (const std::string& who : algorithms)
        out[{ who, "slowdown" }] = per_edge(out, who) / per_edge(base, who);
    return out;
}

figures against_random(const graph& g, const workbench& bench)
{
    return against(g, with_edges("er", g.edges.size()), bench);
}

report slowdowns(const sheet& all, const std::string& title,
    const std::string& what, double limit)
{
    const auto slowdown = [](const figures& f, const std::string& who)
    { return figure(f, who, "slowdown"); };
    report out { { by_graph(title, all, algorithms, slowdown, 2) }, {} };
    series cases;
    for (const auto& [name, measured] : all)
        for (const std::string& who : algorithms)
            cases.add((who + " on ").append(name), slowdown(measured, who));
    judge(out, what, cases, { requirement::each, requirement::at_most, limit });
    return out;
}

figures measure_growth(const std::string& family, workbench& bench)
{
    return against(with_edges(family, bench.shrunk(20000000)),
        with_edges(family, bench.shrunk(2000000)), bench);
}

report summarise_growth(const sheet& all)
{
    return slowdowns(all,
        "Time per edge at 20 million edges, over that at 2 million",
        "Time per edge, 20 million edges over 2 million", 3);
}

figures measure_shape(const std::string& name, workbench& bench)
{
    const auto leaves = static_cast< std::uint32_t >(bench.shrunk(1000000));
    const auto members
        = static_cast< std::uint32_t >(std::sqrt(bench.shrunk(4000000)));
    graph g = name.rfind("star", 0) == 0 ? star(leaves) : clique(members);
    if (name == "star-random")
        g = with_random_weights(std::move(g));
    if (name == "clique-product" || name == "clique-rising")
        g = with_product_weights(std::move(g), name == "clique-product");
    return against_random(g, bench);
}

report summarise_shapes(const sheet& all)
{
    return slowdowns(all,
        "Time on stars and cliques, over that on a random graph",
        "Stars and cliques, over a random graph", 10);
}

figures measure_ties(const std::string& family, workbench& bench)
{
    graph g = bench.load(family);
    for (auto& e : g.edges)
        e.weight = 1;
    return against_random(g, bench);
}

report summarise_ties(const sheet& all)
{
    return slowdowns(all,
        "Time with all weights equal, over that on a random graph",
        "Equal weights, over a random graph", 10);
}

figures measure_huge(const std::string& family, workbench& bench)
{
    const graph g = with_edges(family, bench.shrunk(100000000));
    return race(g, csr_contenders(g, bench.type, algorithms), 0);
}

report summarise_huge(const sheet& all)
{
    const auto& [name, f] = all.front();
    table out { "The " + name + " family with "
            + fixed(figure(f, "graph", "vertices"), 0) + " vertices and "
            + fixed(figure(f, "graph", "edges"), 0) + " edges",
        { { "", "seconds", "peak extra MB", "percent of the bound" } } };
    for (const std::string& who : algorithms)
        out.rows.push_back({ who, fixed(seconds(f, who), 2),
            fixed(figure(f, who, "bytes") / 1e6, 0),
            fixed(100 * figure(f, who, "weight") / figure(f, priced, "bound"),
                2) });
    return { { out }, {} };
}

} // namespace

section growth_section()
{
    return { "growth", "time per edge from 2 to 20 million edges", families,
        measure_growth, summarise_growth };
}

section shapes_section()
{
    return { "shapes", "stars and cliques against a random graph",
        { "star-equal", "star-random", "clique-equal", "clique-product",
            "clique-rising" },
        measure_shape, summarise_shapes };
}

section ties_section()
{
    return { "ties", "equal weights against a random graph", families,
        measure_ties, summarise_ties };
}

section huge_section()
{
    return { "huge", "100 million edges; needs 12 GB", { "er" }, measure_huge,
        summarise_huge };
}

} // namespace matching_tools::bench

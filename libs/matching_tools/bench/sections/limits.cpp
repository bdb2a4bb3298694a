// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Least loads beside LEMON's flows, and capacities on graphs that are hard for
// them.

#include "../hard_graphs.hpp"
#include "../problems.hpp"
#include "../section.hpp"
#include "../shapes.hpp"

#include <numeric>
#include <random>

namespace matching_tools::bench
{
namespace
{

// Each paper has a tenth of the reviewers as candidates. A score is random, or
// from 1 to 5, or half the reviewer's popularity, or an affinity of 8 topics.
// The table has that affinity for all pairs.
graph papers_and_reviewers(
    std::uint32_t papers, std::uint32_t reviewers, const std::string& kind)
{
    constexpr std::size_t topics = 8;
    graph g { papers + reviewers, {} };
    const std::vector< double > x = random_points(g.vertices, topics);
    std::mt19937_64 gen(3);
    for (std::uint32_t u = 0; u < papers; ++u)
        for (std::uint32_t v = papers; v < g.vertices; ++v)
        {
            if (kind != "reviewers-table" && gen() % 10 != 0)
                continue;
            const double* const own = &x[v * topics];
            const auto chance = static_cast< double >(gen() % 10000);
            const double score = kind == "reviewers-random" ? chance
                : kind == "reviewers-ratings" ? std::fmod(chance, 5)
                : kind == "reviewers-popular" ? (chance + 10000 * own[0]) / 2
                                              : 2000
                    * std::inner_product(
                        own, own + topics, &x[u * topics], 0.0);
            g.edges.push_back({ u, v, 1 + std::floor(score) });
        }
    return g;
}

figures measure_limits(const std::string& name, const workbench& bench)
{
    if (contains(families, name))
    {
        const graph g
            = generated(name, standard_scale(name) - 2 - bench.shrink, "unit");
        auto field = csr_contenders(g, weight_type::integer, { exact });
        field.push_back(exact_b_contender(g, 3));
        return race(g, field, bench.passes);
    }
    if (name == "complete-products" || name == "wheel")
    {
        const bool is_wheel = name == "wheel";
        const graph g = is_wheel
            ? shaped("wheel", "uniform", bench.shrunk(100000))
            : shaped("complete", "products", bench.shrunk(633 * 632 / 2));
        return race(g,
            { exact_b_contender(g, is_wheel ? 1000 : 3,
                boost::matching_objective::most_pairs_cheapest) },
            bench.passes);
    }
    // With fewer, a paper could lack candidates.
    const std::uint32_t reviewers = (std::max)(bench.shrunk_side(2000), 300U);
    const two_sided_loads loads { reviewers / 2 * 3, 3, 3, 2, 6 };
    const graph g = papers_and_reviewers(loads.rows, reviewers, name);
    auto field = lemon_flow_contenders(g, loads);
    field.push_back(name == "reviewers-table" ? assignment_contender(g, loads)
                                              : exact_b_contender(g, loads));
    figures out = race(g, field, (std::min)(bench.passes, 1));
    hold_to_optimum(out, exact_b, { lemon_simplex, lemon_scaling });
    return out;
}

report summarise_limits(const sheet& all)
{
    const formula lead = lead_over_best({ lemon_simplex, lemon_scaling });
    const auto bytes = [](const figures& f, const std::string& who)
    { return figure(f, who, "bytes") / size_of(f, "edges"); };
    report out;
    out.tables = { by_case("Least loads and hard capacities", all,
        { { "ms", milliseconds, exact_b }, { "bytes an edge", bytes, exact_b },
            { "LEMON's best flow over ours", lead, exact_b },
            { "over capacity 1", time_over(exact), exact_b } },
        "limits") };
    judge(out, "Reviewers with least loads: LEMON's best time over ours",
        series(all, lead, exact_b),
        { requirement::each, requirement::at_least, 2 });
    judge(out, "Capacities: bytes an edge", series(all, bytes, exact_b),
        { requirement::each, requirement::at_most, 400, 0 });
    return out;
}

} // namespace

section limits_section()
{
    return { "limits", "least loads, and capacities that are hard",
        { "reviewers-random", "reviewers-ratings", "reviewers-popular",
            "reviewers-topics", "reviewers-table", "complete-products", "wheel",
            "rgg", "er", "ba" },
        measure_limits, summarise_limits };
}

} // namespace matching_tools::bench

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Weight against the exact optimum: of everyone, of priced proposals under each
// kind of weights, and of Random Proposals by its rounds.

#include "../section.hpp"

#include <stdexcept>

namespace matching_tools::bench
{
namespace
{

figures measure_quality(const std::string& name, workbench& bench)
{
    const graph& g = bench.load(name);
    std::vector< contender > timed
        = networkit_contenders(g, { networkit_suitor });
    timed.push_back(lemon_contender(g));
    if (const auto exact = bgl_exact_contender(g))
        timed.push_back(*exact);
    figures out = race(g, timed, bench.passes);
    out.merge(race(g,
        csr_contenders(g, bench.type, algorithms)
            + list_contenders(g, bench.type, algorithms)
            + networkit_contenders(g, networkit_matchers),
        0));

    const double optimum = out.at({ lemon_exact, "weight" });
    bench.note_optimum(name, optimum);
    hold_to_optimum(out, optimum);
    const auto second_opinion = out.find({ bgl_exact, "weight" });
    if (second_opinion != out.end()
        && !at_most(optimum, second_opinion->second))
        throw std::runtime_error("BGL and LEMON disagree on the optimum");
    return out;
}

double percent_proved(const figures& f, const std::string& who)
{
    return 100 * figure(f, who, "weight") / figure(f, who, "bound");
}

report summarise_quality(const sheet& all)
{
    name_list rows;
    for (const std::string& who : algorithms)
    {
        rows.push_back(who);
        for (const auto& entry : all)
            if (rows.back() == who
                && figure(entry.second, who, "weight")
                    != figure(entry.second, on_list(who), "weight"))
                rows.push_back(on_list(who));
    }
    const name_list exact { lemon_exact, bgl_exact };
    report out;
    out.tables = { by_graph("Weight, in percent of the optimum; the same on "
                            "adjacency_list where no row says \"list\"",
                       all, rows + networkit_matchers + exact,
                       percent_of_optimum, 2, average::arithmetic),
        by_graph("What the prices prove, in percent", all, { priced },
            percent_proved, 2, average::arithmetic),
        by_graph("Time of the exact algorithms, as a multiple of NetworKit "
                 "Suitor's",
            all, exact, over_networkit, 0, average::geometric),
        by_graph(
            "Peak extra memory of the exact algorithms, in bytes an arc", all,
            exact,
            [](const figures& f, const std::string& who) {
                return figure(f, who, "bytes") / 2
                    / figure(f, "graph", "edges");
            },
            0) };
    judge(out, priced + ": percent proved",
        series(families_in(all), percent_proved, priced),
        { requirement::each, requirement::at_least, 98.5 });
    return out;
}

const name_list weight_kinds { "uniform", "unit", "ties", "narrow", "log",
    "sum", "product" };

// Small, as the exact solver is slow on some kinds of weights.
constexpr int weights_scale = 14;

figures measure_weights(const std::string& family, workbench& bench)
{
    figures out;
    for (const std::string& kind : weight_kinds)
    {
        const graph g = generated(family, weights_scale - bench.shrink, kind);
        figures one = race(g, csr_contenders(g, bench.type, { priced }), 0);
        hold_to_optimum(one, exact_optimum(g));
        out[{ kind, "percent" }] = percent_of_optimum(one, priced);
    }
    return out;
}

report summarise_weights(const sheet& all)
{
    const auto percent = [](const figures& f, const std::string& kind)
    { return figure(f, kind, "percent"); };
    report out;
    out.tables = { by_graph("Priced proposals under each kind of weights, in "
                            "percent of the optimum, at 2^"
            + std::to_string(weights_scale) + " vertices",
        all, weight_kinds, percent, 2, average::arithmetic) };
    series cases;
    for (const auto& [family, measured] : all)
        for (const std::string& kind : weight_kinds)
            cases.add((family + ' ').append(kind), percent(measured, kind));
    const std::string what = priced + ": percent of the optimum";
    judge(out, what, cases, { requirement::each, requirement::at_least, 99.2 });
    judge(out, what, cases,
        { requirement::mean, requirement::at_least, 99.9, 2,
            average::arithmetic });
    return out;
}

name_list calls_by_rounds()
{
    name_list names;
    for (const int rounds : round_counts)
        names.push_back(in_rounds(rounds));
    return names;
}

figures measure_rounds(const std::string& name, workbench& bench)
{
    const graph& g = bench.load(name);
    figures out = race(g,
        csr_contenders(g, bench.type, calls_by_rounds())
            + networkit_contenders(g, { networkit_suitor }),
        bench.passes);
    hold_to_optimum(out, bench.optimum(name));
    return out;
}

report summarise_rounds(const sheet& all)
{
    return {
        { by_graph("Weight by rounds, in percent of the optimum", all,
              calls_by_rounds(), percent_of_optimum, 2, average::arithmetic),
            by_graph("Time by rounds, as a multiple of NetworKit Suitor's", all,
                calls_by_rounds(), over_networkit, 2, average::geometric) },
        {}
    };
}

} // namespace

section quality_section()
{
    return { "quality", "weight against the exact optimum", families + meshes,
        measure_quality, summarise_quality, true };
}

section weights_section()
{
    return { "weights", "priced proposals under seven kinds of weights",
        families, measure_weights, summarise_weights };
}

section rounds_section()
{
    return { "rounds", "Random Proposals' weight and time against K", families,
        measure_rounds, summarise_rounds, true };
}

} // namespace matching_tools::bench

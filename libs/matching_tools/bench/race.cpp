// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "race.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <stdexcept>

namespace matching_tools::bench
{
namespace
{

// Noise matters little to a slow call, and repeating it would take most of the
// benchmark's time.
constexpr double seconds_worth_repeating = 1;

struct standing
{
    double best = std::numeric_limits< double >::infinity();
    double spent = 0;
    double bytes = 0;
    double weight = 0;
    std::optional< answer > checked;
};

void run_once(const graph& g, const contender& runner, standing& so_far)
{
    meter m;
    std::optional< answer > given = runner.run(m);
    so_far.best = (std::min)(so_far.best, m.seconds());
    so_far.bytes = (std::max)(so_far.bytes, m.bytes());
    so_far.spent += m.seconds();
    if (given && !(so_far.checked && so_far.checked->mate == given->mate))
    {
        so_far.weight = check(g, *given, runner.name);
        so_far.checked = std::move(given);
    }
}

} // namespace

double check(const graph& g, const answer& given, const std::string& who)
{
    const auto require = [&who](bool condition, const char* fault)
    {
        if (!condition)
            throw std::runtime_error(who + " returned " + fault);
    };
    const auto& mate = given.mate;
    require(mate.size() == g.vertices, "mates for other vertices");
    std::size_t matched = 0;
    for (std::uint32_t u = 0; u < g.vertices; ++u)
        if (mate[u] != no_mate)
        {
            require(mate[u] < g.vertices && mate[mate[u]] == u,
                "mates that are not mutual");
            ++matched;
        }
    double weight = 0;
    for (const auto& e : g.edges)
        if (mate[e.u] == e.v)
        {
            weight += e.weight;
            matched -= 2;
        }
    require(matched == 0, "a pair that is not an edge");
    const double claimed = given.weight.value_or(weight);
    require(at_most(claimed, weight) && at_most(weight, claimed),
        "a weight that is not its matching's");
    require(at_most(weight, given.bound.value_or(weight)),
        "a bound below its own weight");
    return weight;
}

figures race(const graph& g, const std::vector< contender >& field, int passes)
{
    std::map< std::string, standing > standings;
    // A turn is two runs in a row. Otherwise contenders that share a graph
    // would warm the cache for each other, and the rest would start cold.
    const int runs_a_turn = passes == 0 ? 1 : 2;
    for (int pass = 0; pass < (std::max)(passes, 1); ++pass)
        for (const contender& runner : field)
            for (int run = 0; run < runs_a_turn; ++run)
                if (standings[runner.name].spent < seconds_worth_repeating)
                    run_once(g, runner, standings[runner.name]);

    figures out { { { "graph", "vertices" },
                      static_cast< double >(g.vertices) },
        { { "graph", "edges" }, static_cast< double >(g.edges.size()) } };
    for (const contender& runner : field)
    {
        const standing& result = standings[runner.name];
        out[{ runner.name, "seconds" }] = result.best;
        out[{ runner.name, "bytes" }] = result.bytes;
        if (!result.checked)
            continue;
        out[{ runner.name, "weight" }] = result.weight;
        if (result.checked->bound)
            out[{ runner.name, "bound" }] = *result.checked->bound;
        if (!runner.same_as.empty())
            out[{ runner.name, "same" }] = result.checked->mate
                == standings.at(runner.same_as).checked.value().mate;
    }
    return out;
}

} // namespace matching_tools::bench

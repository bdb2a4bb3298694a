// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// In a file of its own because LEMON 1.3.1 is not valid C++20.

#include "peers.hpp"

#include <lemon/config.h>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <memory>

namespace matching_tools::bench
{
namespace
{

struct lemon_graph
{
    using weight_map = lemon::SmartGraph::EdgeMap< double >;

    lemon::SmartGraph structure;
    weight_map weight { structure };
};

answer run_lemon(const lemon_graph& g, meter& m)
{
    m.start();
    lemon::MaxWeightedMatching< lemon::SmartGraph, lemon_graph::weight_map >
        solver(g.structure, g.weight);
    solver.run();
    m.stop();
    answer out { {}, solver.matchingWeight() };
    for (int u = 0; u < g.structure.nodeNum(); ++u)
    {
        const auto v = solver.mate(lemon::SmartGraph::nodeFromId(u));
        out.mate.push_back(v == lemon::INVALID
                ? no_mate
                : static_cast< std::uint32_t >(lemon::SmartGraph::id(v)));
    }
    return out;
}

} // namespace

contender lemon_contender(const graph& g)
{
    const auto node = [](std::uint32_t u)
    { return lemon::SmartGraph::nodeFromId(static_cast< int >(u)); };
    const auto copy = std::make_shared< lemon_graph >();
    for (std::uint32_t u = 0; u < g.vertices; ++u)
        copy->structure.addNode();
    for (const auto& e : g.edges)
        copy->weight.set(
            copy->structure.addEdge(node(e.u), node(e.v)), e.weight);
    return { lemon_exact, [copy](meter& m) { return run_lemon(*copy, m); } };
}

std::string lemon_version() { return LEMON_VERSION; }

} // namespace matching_tools::bench

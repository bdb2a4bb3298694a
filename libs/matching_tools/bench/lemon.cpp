// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// In a file of its own because LEMON 1.3.1 is not valid C++20.

#include "peers.hpp"

#include <lemon/config.h>
#include <lemon/cost_scaling.h>
#include <lemon/matching.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <memory>
#include <type_traits>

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

template < template < class... > class Solver >
std::optional< answer > run_lemon(const lemon_graph& g, double sign, meter& m)
{
    m.start();
    Solver< lemon::SmartGraph, lemon_graph::weight_map > solver(
        g.structure, g.weight);
    bool is_solved = true;
    if constexpr (std::is_void_v< decltype(solver.run()) >)
        solver.run();
    else
        is_solved = solver.run();
    m.stop();
    if (!is_solved)
        return std::nullopt;
    answer out { {}, sign * solver.matchingWeight() };
    for (int u = 0; u < g.structure.nodeNum(); ++u)
    {
        const auto v = solver.mate(lemon::SmartGraph::nodeFromId(u));
        out.mate.push_back(v == lemon::INVALID
                ? no_mate
                : static_cast< std::uint32_t >(lemon::SmartGraph::id(v)));
    }
    return out;
}

template < template < class... > class Solver >
contender matching_contender(const graph& g, double sign)
{
    const auto node = [](std::uint32_t u)
    { return lemon::SmartGraph::nodeFromId(static_cast< int >(u)); };
    const auto copy = std::make_shared< lemon_graph >();
    for (std::uint32_t u = 0; u < g.vertices; ++u)
        copy->structure.addNode();
    for (const auto& e : g.edges)
        copy->weight.set(
            copy->structure.addEdge(node(e.u), node(e.v)), sign * e.weight);
    return { lemon_exact, [copy, sign](meter& m) {
                return run_lemon< Solver >(*copy, sign, m);
            } };
}

// Arc i is edge i. A row supplies its capacity, and sends what it does not use
// straight to a sink, to which each column sends its load.
struct flow_network
{
    using digraph = lemon::SmartDigraph;

    flow_network(const graph& g, const two_sided_loads& loads)
    {
        const int n = static_cast< int >(g.vertices);
        const auto add = [this](int u, int v, int least, int most, int price)
        {
            const auto a = structure.addArc(
                digraph::nodeFromId(u), digraph::nodeFromId(v));
            lower[a] = least;
            upper[a] = most;
            cost[a] = price;
        };
        const int rows = static_cast< int >(loads.rows);
        for (int u = 0; u < n; ++u)
            supply.set(structure.addNode(), u < rows ? loads.row_most : 0);
        supply.set(structure.addNode(), -loads.row_most * rows);
        for (const auto& e : g.edges)
            add(int(e.u), int(e.v), 0, 1, -int(e.weight));
        for (int u = 0; u < rows; ++u)
            add(u, n, 0, loads.row_most - loads.row_least, 0);
        for (int u = rows; u < n; ++u)
            add(u, n, loads.column_least, loads.column_most, 0);
    }

    digraph structure;
    digraph::ArcMap< int > lower { structure }, upper { structure },
        cost { structure };
    digraph::NodeMap< int > supply { structure };
};

template < class Solver >
contender flow_contender(
    const std::string& name, const graph& g, const two_sided_loads& loads)
{
    const auto network = std::make_shared< flow_network >(g, loads);
    const auto run =
        [network, &g, capacity = (std::max)(loads.row_most, loads.column_most)](
            meter& m)
    {
        m.start();
        Solver solver(network->structure);
        solver.lowerMap(network->lower)
            .upperMap(network->upper)
            .costMap(network->cost)
            .supplyMap(network->supply)
            .run();
        m.stop();
        answer out { {}, {}, {}, {}, capacity };
        for (std::size_t i = 0; i < g.edges.size(); ++i)
            if (solver.flow(lemon::SmartDigraph::arcFromId(int(i))) != 0)
                out.pairs.emplace_back(g.edges[i].u, g.edges[i].v);
        return out;
    };
    return { name, run };
}

} // namespace

contender lemon_contender(const graph& g)
{
    return matching_contender< lemon::MaxWeightedMatching >(g, 1);
}

contender lemon_perfect_contender(const graph& g)
{
    return matching_contender< lemon::MaxWeightedPerfectMatching >(g, -1);
}

std::vector< contender > lemon_flow_contenders(
    const graph& g, const two_sided_loads& loads)
{
    using digraph = lemon::SmartDigraph;
    return { flow_contender< lemon::NetworkSimplex< digraph > >(
                 lemon_simplex, g, loads),
        flow_contender< lemon::CostScaling< digraph > >(
            lemon_scaling, g, loads) };
}

std::string lemon_version() { return LEMON_VERSION; }

} // namespace matching_tools::bench

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The optimum with capacities on large graphs: against LEMON's flows where they
// are bipartite, and otherwise against its matching of Tutte's gadget.

#include "../support/capacities.hpp"

#include <boost/test/unit_test.hpp>

#include <lemon/matching.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>
#include <matching_tools/generators.hpp>

using namespace test;

namespace
{

constexpr objective objectives_without_errors[] = { objective::max_weight,
    objective::most_pairs_heaviest, objective::most_pairs_cheapest };

// Under any objective, the optimum has the greatest sum of these.
integer gain_of(integer weight, objective goal)
{
    const integer for_a_pair
        = goal == objective::max_weight ? 0 : integer(1) << 40;
    return for_a_pair + (is_cost(goal) ? -weight : weight);
}

void expect_gain(const instance< integer >& in, const capacities& b,
    objective goal, integer optimum)
{
    const positions taken = optimal_edges(in, b, goal);
    integer gain = 0;
    for (const std::size_t i : taken)
        gain += gain_of(in.edges[i].weight, goal);
    BOOST_TEST(on(in, is_b_matching(in, b, taken) && gain == optimum,
        "objective " + std::to_string(int(goal))));
}

// Each edge goes from a vertex below `left` to one that is not.
void compare_with_flow(const instance< integer >& in, std::size_t left,
    const capacities& b, objective goal)
{
    using network = lemon::SmartDigraph;
    network g;
    network::ArcMap< integer > cost(g), upper(g);
    std::vector< network::Node > node(in.n + 2);
    for (auto& x : node)
        x = g.addNode();
    const auto add = [&](std::size_t u, std::size_t v, integer most, integer c)
    {
        const auto a = g.addArc(node[u], node[v]);
        upper[a] = most;
        cost[a] = c;
    };
    const std::size_t source = in.n, sink = in.n + 1;
    const auto supply = static_cast< integer >(in.edges.size());
    for (const auto& e : in.edges)
        add(e.u, e.v, 1, -gain_of(e.weight, goal));
    for (std::size_t u = 0; u < in.n; ++u)
        add(u < left ? source : u, u < left ? u : sink, b[u], 0);
    add(source, sink, supply, 0);
    lemon::NetworkSimplex< network, integer > flow(g);
    flow.upperMap(upper).costMap(cost).stSupply(
        node[source], node[sink], supply);
    BOOST_REQUIRE(flow.run() == flow.OPTIMAL);
    expect_gain(in, b, goal, -flow.totalCost());
}

void compare_with_gadget(
    const instance< integer >& in, const capacities& b, objective goal)
{
    using undirected = lemon::SmartGraph;
    undirected g;
    undirected::EdgeMap< integer > weight(g);
    std::vector< std::vector< undirected::Node > > copies(in.n);
    for (std::size_t u = 0; u < in.n; ++u)
        while (copies[u].size() < b[u])
            copies[u].push_back(g.addNode());
    integer with_no_edge = 0;
    for (const auto& e : in.edges)
    {
        const integer gain = gain_of(e.weight, goal);
        if (e.u == e.v || gain <= 0)
            continue;
        const auto at_u = g.addNode(), at_v = g.addNode();
        weight[g.addEdge(at_u, at_v)] = gain;
        for (const auto copy : copies[e.u])
            weight[g.addEdge(at_u, copy)] = gain;
        for (const auto copy : copies[e.v])
            weight[g.addEdge(at_v, copy)] = gain;
        with_no_edge += gain;
    }
    lemon::MaxWeightedMatching< undirected, undirected::EdgeMap< integer > >
        exact(g, weight);
    exact.run();
    expect_gain(in, b, goal, exact.matchingWeight() - with_no_edge);
}

instance< integer > two_sides(std::size_t left, std::size_t right,
    std::size_t degree, weighting kind, std::uint64_t seed = 1)
{
    std::mt19937_64 gen(seed);
    instance< integer > in { left + right, {},
        "two sides, seed " + std::to_string(seed) };
    for (std::size_t i = 0; i < left * degree; ++i)
        in.edges.push_back({ i / degree, left + gen() % right, 1 });
    return weighted(in, kind, seed);
}

capacities by_side(std::size_t left, std::uint32_t on_left, std::size_t right,
    std::uint32_t on_right)
{
    capacities b(left, on_left);
    b.resize(left + right, on_right);
    return b;
}

} // namespace

BOOST_AUTO_TEST_SUITE(b_matching_against_lemon)

BOOST_AUTO_TEST_CASE(sparse_bipartite_graphs)
{
    compare_with_flow(two_sides(15000, 15000, 9, weighting::uniform), 15000,
        capacities(30000, 3), objective::max_weight);
    for (std::uint64_t seed = 0; seed < seeds(10); ++seed)
    {
        const auto in = two_sides(
            1500, 500 + 250 * (seed % 8), 6, all_weightings[seed % 4], seed);
        for (const objective goal : objectives_without_errors)
            compare_with_flow(in, 1500, random_capacities(in.n, seed, 5), goal);
    }
}

// These need cost scaling.
BOOST_AUTO_TEST_CASE(many_vertices_want_the_same_few_neighbours)
{
    compare_with_flow(two_sides(30000, 20, 6, weighting::uniform), 30000,
        by_side(30000, 1, 20, 1500), objective::most_pairs_cheapest);
    for (std::uint64_t seed = 0; seed < seeds(3); ++seed)
        for (const objective goal : objectives_without_errors)
        {
            const auto seats
                = static_cast< std::uint32_t >(270 + 30 * (seed % 3));
            compare_with_flow(two_sides(3000, 20, 5, weighting::product, seed),
                3000, by_side(3000, 2, 20, seats), goal);
            compare_with_flow(
                two_sides(150, 150, 150, weighting::product, seed), 150,
                random_capacities(300, seed, 4), goal);
        }
}

// These are solved on shortlists, or by cost scaling without two sides.
BOOST_AUTO_TEST_CASE(complete_graphs)
{
    for (std::uint64_t seed = 0; seed < seeds(12); ++seed)
    {
        const auto in = weighted(clique(60 + seed % 5),
            seed % 2 ? weighting::product : all_weightings[seed / 2 % 4], seed);
        compare_with_gadget(in, random_capacities(in.n, seed, 3),
            objectives_without_errors[seed % 3]);
    }
}

BOOST_AUTO_TEST_CASE(general_graphs)
{
    const auto family = [](const char* name, int scale, const char* kind)
    {
        const auto list = matching_tools::generate_family(name, scale, kind);
        instance< integer > in { list.vertices, {},
            std::string(name) + " with " + kind + " weights" };
        for (const auto& e : list.edges)
            in.edges.push_back({ e.u, e.v, e.weight });
        return in;
    };
    const auto large = family("rgg", 13, "uniform");
    compare_with_gadget(large, capacities(large.n, 3), objective::max_weight);

    std::uint64_t seed = 0;
    for (const char* const name : { "rgg", "er", "ba", "kron" })
        for (const char* const kind : { "uniform", "unit", "ties", "sum" })
        {
            const auto in = family(name, 8, kind);
            for (const objective goal : objectives_without_errors)
                compare_with_gadget(
                    in, random_capacities(in.n, ++seed, 4), goal);
        }
    for (seed = 0; seed < seeds(1000); ++seed)
    {
        const auto in = tied_graph(seed, 80);
        compare_with_gadget(in, random_capacities(in.n, seed, 4),
            objectives_without_errors[seed % 3]);
    }
}

BOOST_AUTO_TEST_SUITE_END()

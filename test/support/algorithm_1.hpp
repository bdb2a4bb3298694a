// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_ALGORITHM_1_HPP
#define BGL_MATCHING_TEST_ALGORITHM_1_HPP

// Algorithm 1 of Alzuhair and Alherz with nothing tuned, and a way to feed it
// the library's draws.

#include "graphs.hpp"
#include "listener.hpp"
#include "reference.hpp"

#include <boost/graph/random_proposals_matching.hpp>

#include <map>
#include <random>

namespace test
{

// draws[k][u] is the vertex to which u proposes in round k, or none.
using draw_table = std::vector< mates >;

template < class Weight >
mates plain_algorithm_1(
    const instance< Weight >& in, const draw_table& draws, mates mate)
{
    std::vector< std::map< std::size_t, Weight > > w(in.n);
    for (const auto& e : in.edges)
        if (counts(e))
            w[e.u][e.v] = w[e.v][e.u] = (std::max)(w[e.u][e.v], e.weight);
    const auto held = [&](std::size_t x)
    { return mate[x] == none ? Weight() : w[x].at(mate[x]); };

    for (const mates& draw : draws)
        for (std::size_t u = 0; u < in.n; ++u)
        {
            if (w[u].empty())
                continue;
            const std::size_t v = draw[u];
            if (!improves(w[u].at(v), held(u), held(v)))
                continue;
            for (const std::size_t x : { u, v })
                if (mate[x] != none)
                    mate[mate[x]] = none;
            mate[u] = v;
            mate[v] = u;
        }
    return mate;
}

template < class Graph, class Rule >
draw_table record_draws(
    const Graph& g, int rounds, Rule rule, std::uint64_t seed)
{
    draw_table draws;
    listener l;
    l.start_round
        = [&](std::size_t) { draws.emplace_back(num_vertices(g), none); };
    l.propose = [&](std::size_t u, std::size_t v) { draws.back()[u] = v; };
    mates mate(num_vertices(g));
    boost::random_proposals_matching(g, weights(g), mate.data(), rounds, rule,
        std::mt19937_64(seed), full_visitor(l));
    return draws;
}

// The matching that the call with this seed must give.
template < class Weight, class Graph, class Rule >
mates expected_matching(const instance< Weight >& in, const Graph& g,
    int rounds, Rule rule, std::uint64_t seed)
{
    return plain_algorithm_1(
        in, record_draws(g, rounds, rule, seed), mates(in.n, none));
}

} // namespace test

#endif

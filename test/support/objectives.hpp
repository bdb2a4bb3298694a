// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_OBJECTIVES_HPP
#define BGL_MATCHING_TEST_OBJECTIVES_HPP

// The optimum under each objective by brute force, and graphs to try it on.

#include "generate.hpp"

#include <boost/graph/verify_matching.hpp>

#include <algorithm>
#include <cstdlib>
#include <tuple>

namespace test
{

using objective = boost::matching_objective;

constexpr objective all_objectives[]
    = { objective::max_weight, objective::min_cost_perfect,
          objective::most_pairs_heaviest, objective::most_pairs_cheapest };

inline bool is_cost(objective goal)
{
    return goal == objective::min_cost_perfect
        || goal == objective::most_pairs_cheapest;
}

// Integers are summed exactly, whatever their size.
template < class Weight >
using exact_total
    = std::conditional_t< !std::is_floating_point< Weight >::value,
        boost::matching_certificate::value_type, long double >;

template < class Weight >
struct score
{
    std::size_t pairs;
    exact_total< Weight > total;

    bool beats(const score& other, objective goal) const
    {
        if (goal != objective::max_weight && pairs != other.pairs)
            return pairs > other.pairs;
        return is_cost(goal) ? total < other.total : total > other.total;
    }
};

// For finite weights, and some twenty vertices at most. With min_cost_perfect
// it finds the most pairs.
template < class Weight >
score< Weight > brute_force(const instance< Weight >& in, objective goal)
{
    std::vector< std::vector< weighted_edge< Weight > > > up(in.n);
    for (const auto& e : in.edges)
        if (e.u != e.v)
            up[(std::min)(e.u, e.v)].push_back(
                { 0, (std::max)(e.u, e.v), e.weight });
    // The best on each set of vertices, of which the lowest is matched or not.
    std::vector< score< Weight > > best(std::size_t(1) << in.n, { 0, 0 });
    for (std::size_t s = 1; s < best.size(); ++s)
    {
        std::size_t u = 0;
        while (!(s >> u & 1))
            ++u;
        const std::size_t rest = s & (s - 1);
        best[s] = best[rest];
        for (const auto& e : up[u])
            if (rest >> e.v & 1)
            {
                score< Weight > with = best[rest ^ (std::size_t(1) << e.v)];
                ++with.pairs;
                with.total += e.weight;
                if (with.beats(best[s], goal))
                    best[s] = with;
            }
    }
    return best.back();
}

// Few distinct weights of either sign, on graphs with many short odd cycles.
inline instance< integer > tied_graph(
    std::uint64_t seed, std::size_t most_vertices)
{
    std::mt19937_64 gen(seed);
    const std::size_t n = 1 + gen() % most_vertices;
    instance< integer > in { n, {},
        "tied graph, seed " + std::to_string(seed) };
    const std::uint64_t spreads[] = { 1, 2, 3, 5, 12, 60 };
    const integer leasts[] = { -4, 0, 1, 1, 10, 60 };
    const std::uint64_t spread = spreads[gen() % 6];
    const integer least = leasts[gen() % 6];
    const std::size_t reach = gen() % 2 ? n : 2 + gen() % 4;
    for (std::size_t i = gen() % (4 * n); i > 0; --i)
    {
        const std::size_t u = gen() % n;
        in.edges.push_back(
            { u, static_cast< std::size_t >((u + 1 + gen() % reach) % n),
                least + static_cast< integer >(gen() % spread) });
    }
    return in;
}

// BGL_MATCHING_SEED_FACTOR multiplies the number of graphs, for a long run.
inline std::uint64_t seeds(std::uint64_t usual)
{
    const char* const factor = std::getenv("BGL_MATCHING_SEED_FACTOR");
    return factor ? usual * std::strtoull(factor, nullptr, 10) : usual;
}

} // namespace test

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_HUGE_WEIGHTS_HPP
#define BGL_MATCHING_TEST_HUGE_WEIGHTS_HPP

// Weights of very different magnitudes, and their optima in exact arithmetic.

#include "exact_sum.hpp"
#include "objectives.hpp"

#include <cfloat>

namespace test
{

// Draws ordinary weights, and one tiny or up to three huge ones, of either
// sign. The duals have room for all that once the gaps are closed.
class far_apart_weights
{
public:
    explicit far_apart_weights(std::uint64_t seed, double greatest = DBL_MAX)
    : m_gen(seed), m_others(1 + seed % 3)
    {
        const double all[]
            = { 1e20, 1e35, FLT_MAX, 1e100, 1e300, greatest, 1e-40, 5e-324 };
        for (double& w : m_others)
            w = all[m_gen() % (m_others.size() == 1 ? 8 : 6)];
    }

    double operator()()
    {
        const double w = m_gen() % 2 ? random_fraction(m_gen)
                                     : m_others[m_gen() % m_others.size()];
        return m_gen() % 4 == 0 ? -w : w;
    }

private:
    std::mt19937_64 m_gen;
    std::vector< double > m_others;
};

// Up to 13 edges, of which no two are parallel.
template < class Draw >
instance< double > few_edges(std::uint64_t seed, Draw draw)
{
    std::mt19937_64 gen(seed);
    instance< double > in { 4 + std::size_t(gen() % 7), {},
        "seed " + std::to_string(seed) };
    for (std::size_t v = 0; v < in.n; ++v)
        for (std::size_t u = 0; u < v; ++u)
            if (gen() % in.n < 3 && in.edges.size() < 13)
                in.edges.push_back({ u, v, draw() });
    return in;
}

// Whether no set of edges within the capacities is better than the chosen one.
template < class IsChosen >
bool is_exact_optimum(const instance< double >& in,
    std::vector< std::uint32_t > room, objective goal, IsChosen is_chosen)
{
    exact_sum reached;
    std::size_t pairs = 0;
    for (std::size_t i = 0; i < in.edges.size(); ++i)
        if (is_chosen(i))
        {
            reached = reached.plus(in.edges[i].weight);
            ++pairs;
        }
    const auto can_beat = [&](const auto& self, std::size_t i,
                              std::size_t count, const exact_sum& sum) -> bool
    {
        if (i == in.edges.size())
            return goal != objective::max_weight && count != pairs
                ? count > pairs
                : sum.compare(reached) == (is_cost(goal) ? -1 : 1);
        const auto& e = in.edges[i];
        if (self(self, i + 1, count, sum))
            return true;
        if (room[e.u] == 0 || room[e.v] == 0)
            return false;
        --room[e.u];
        --room[e.v];
        const bool beats = self(self, i + 1, count + 1, sum.plus(e.weight));
        ++room[e.u];
        ++room[e.v];
        return beats;
    };
    return !can_beat(can_beat, 0, 0, exact_sum());
}

template < class Mates >
bool is_exact_optimum(
    const instance< double >& in, objective goal, const Mates& mate)
{
    return is_exact_optimum(in, std::vector< std::uint32_t >(in.n, 1), goal,
        [&](std::size_t i) { return mate[in.edges[i].u] == in.edges[i].v; });
}

} // namespace test

#endif

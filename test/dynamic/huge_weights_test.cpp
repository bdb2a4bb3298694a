// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Huge weights that come and go leave the others their say.

#include "../support/huge_weights.hpp"
#include "mirror.hpp"

using namespace test;

BOOST_AUTO_TEST_CASE(updates_with_weights_far_apart_stay_exact)
{
    std::size_t rounded = 0, updates = 0;
    for (std::uint64_t seed = 0; seed < seeds(150); ++seed)
    {
        std::mt19937_64 gen(seed);
        far_apart_weights draw(seed, 1e307);
        mirror< double > both({ 1 + std::size_t(seed % 7), {} });
        for (int step = 0; step < 40; ++step, ++updates)
        {
            if (both.m.num_vertices() < 8 && step % 4 == 0)
                both.m.add_vertex();
            const std::size_t n = both.m.num_vertices(), u = gen() % n;
            both.set(u, gen() % n, draw());
            both.m.update();

            instance< double > in { n, {} };
            long double total = 0;
            for (const auto& e : both.edges)
            {
                in.edges.push_back({ e.first.first, e.first.second, e.second });
                if (both.m.mate(e.first.first) == e.first.second)
                    total += e.second;
            }
            rounded += both.m.is_rounded();
            BOOST_TEST(on(in,
                both.m.is_rounded()
                    || is_exact_optimum(
                        in, objective::max_weight, mates_of(both.m))));
            BOOST_TEST(
                on(in, std::fabs(both.m.weight() - total) <= 1e-15 * total));
        }
    }
    // Only a tiny weight, with all its 53 bits, can be too much.
    BOOST_TEST(rounded < updates / 20);
}

BOOST_AUTO_TEST_CASE(an_update_says_when_weights_are_rounded)
{
    boost::dynamic_matching< double > m(8);
    std::mt19937_64 gen(1);
    for (std::size_t u = 0; u < 7; ++u)
        m.set_edge(
            u, u + 1, std::ldexp(random_fraction(gen), -40 * int(u / 2)));
    m.update();
    BOOST_TEST(m.is_rounded());
    for (std::size_t u = 3; u < 8; ++u)
        m.clear_vertex(u);
    m.update();
    BOOST_TEST(!m.is_rounded());
}

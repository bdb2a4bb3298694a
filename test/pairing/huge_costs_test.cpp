// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A huge cost that must be paid leaves the others their say.

#include "../support/huge_weights.hpp"
#include "complete.hpp"

#include <boost/test/unit_test.hpp>

using namespace test;

BOOST_AUTO_TEST_CASE(costs_far_apart_give_the_exact_pairing)
{
    for (std::uint64_t seed = 0; seed < seeds(500); ++seed)
    {
        std::mt19937_64 gen(seed);
        far_apart_weights draw(seed, 1e307);
        const auto g = any_shape< double >(gen, 8).with(
            [&](std::size_t, std::size_t) { return draw(); });
        mates mate;
        const auto result = g.solve(mate);
        const instance< double > in = g.allowed_pairs();
        for (std::size_t& j : mate)
            j += j == none ? 0 : g.first_column;
        BOOST_TEST(
            on(in, is_exact_optimum(in, objective::most_pairs_cheapest, mate)));
        BOOST_TEST(on(in, !result.is_rounded));
    }
}

BOOST_AUTO_TEST_CASE(a_huge_row_leaves_the_other_rows_optimal)
{
    for (const std::size_t n : { 5u, 40u, 300u })
        for (const double huge : { 1e35, double(FLT_MAX), DBL_MAX, -DBL_MAX })
        {
            std::mt19937_64 gen(n);
            const auto plain = complete_graph< double >::two_sides(n, n).with(
                [&](std::size_t i, std::size_t)
                { return i == 2 ? 0 : fraction(gen); });
            mates expected, mate;
            plain.solve(expected);
            const auto result = plain
                                    .with([&](std::size_t i, std::size_t j)
                                        { return i == 2 ? huge : plain(i, j); })
                                    .solve(mate);
            BOOST_TEST(mate == expected);
            BOOST_TEST((result.weight == huge && !result.is_rounded));
        }
}

BOOST_AUTO_TEST_CASE(a_pairing_says_when_its_costs_were_rounded)
{
    // Three rows of 53 bits each are too many, however close they are moved.
    std::mt19937_64 gen(1);
    const auto g = complete_graph< double >::two_sides(3, 3).with(
        [&](std::size_t i, std::size_t)
        { return std::ldexp(1 + fraction(gen), 200 * int(i)); });
    mates mate;
    BOOST_TEST(g.solve(mate).is_rounded);
}

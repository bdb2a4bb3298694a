// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A huge weight that must be paid leaves the others their say.

#include "../support/huge_weights.hpp"
#include "solve.hpp"

#include <boost/test/unit_test.hpp>

using namespace test;

BOOST_AUTO_TEST_CASE(weights_far_apart_give_the_exact_optimum_and_its_proof)
{
    std::size_t with_tiers = 0;
    for (std::uint64_t seed = 0; seed < seeds(600); ++seed)
        for (const objective goal :
            { objective::max_weight, objective::most_pairs_heaviest,
                objective::most_pairs_cheapest })
        {
            const auto in = few_edges(seed, far_apart_weights(seed));
            const auto found = solve_rows(in, goal);
            BOOST_TEST(on(in, is_exact_optimum(in, goal, found.mate)));
            BOOST_TEST(on(in, !found.is_rounded && found.is_proved(in)));
            with_tiers += !found.certificate.tiers.empty();
        }
    BOOST_TEST(with_tiers > 500u);
}

BOOST_AUTO_TEST_CASE(an_answer_is_exact_unless_it_says_that_it_is_rounded)
{
    std::size_t rounded = 0, runs = 0;
    for (std::uint64_t seed = 0; seed < seeds(600); ++seed)
        for (const objective goal :
            { objective::max_weight, objective::most_pairs_cheapest })
        {
            // Each weight has 53 bits, in one of a few ranges.
            std::mt19937_64 gen(seed);
            const int step = 1 + int(gen() % 150);
            const auto in = few_edges(seed,
                [&]
                {
                    const int range = int(gen() % (2 + seed % 4));
                    return std::ldexp(random_fraction(gen) - 0.2, step * range);
                });
            const auto found = solve_rows(in, goal);
            BOOST_TEST(on(in, found.is_proved(in)));
            BOOST_TEST(on(in,
                found.is_rounded || is_exact_optimum(in, goal, found.mate)));
            rounded += found.is_rounded;
            ++runs;
        }
    BOOST_TEST(rounded > runs / 10);
    BOOST_TEST(rounded < runs / 2);
}

BOOST_AUTO_TEST_CASE(a_large_graph_pays_its_huge_costs_and_minds_the_others)
{
    for (const double huge : { 1e35, -1e35, double(FLT_MAX), DBL_MAX })
    {
        // With integers, 2^40 is huge enough to give the same optimum.
        auto whole = random_graph(3000, 9000, 1);
        std::mt19937_64 gen(1);
        constexpr integer big = integer(1) << 40;
        for (auto& e : whole.edges)
            e.weight = e.u % 100 == 0 || e.v % 100 == 0
                ? (huge < 0 ? -big : big)
                : integer(gen() >> 40);
        const auto in = reweighted< double >(whole,
            [&](integer w)
            { return std::abs(w) == big ? huge : std::ldexp(double(w), -24); });
        const auto found = solve_rows(in, objective::most_pairs_cheapest);
        BOOST_TEST((!found.is_rounded && found.is_proved(in)));

        auto same = solve_rows(whole, objective::most_pairs_cheapest);
        same.mate = found.mate;
        BOOST_TEST(same.is_proved(whole));
    }
}

BOOST_AUTO_TEST_CASE(tiers_that_change_the_optimum_are_refused)
{
    // The edge (0, 1) is worth less than the two beside it, but the tier would
    // let it outweigh them.
    instance< double > in { 6,
        { { 2, 0, 1 }, { 0, 1, 1e35 }, { 1, 3, 1 }, { 4, 5, 0.1 } } };
    const auto found = solve_rows(in, objective::max_weight);
    BOOST_REQUIRE(!found.certificate.tiers.empty());
    BOOST_TEST(found.is_proved(in));
    BOOST_TEST(found.certificate.total(2) == 1e35);

    auto forged = found;
    forged.certificate.tiers.back().unit = 1.5;
    in.edges[1].weight = 1.5;
    BOOST_TEST(!forged.is_proved(in));

    // This weight is no multiple of the unit.
    in.edges[1].weight = 1e35;
    in.edges.push_back({ 1, 4, 1.5e35 });
    BOOST_TEST(!found.is_proved(in));
}

BOOST_AUTO_TEST_CASE(a_worse_parallel_edge_may_lie_in_a_gap)
{
    for (const double w : { 1e15, 0.7e35, 1.7e35 })
    {
        // The solver sees only the better of two parallel edges.
        const objective goal = objective::most_pairs_cheapest;
        instance< double > in { 4,
            { { 0, 1, 1e35 }, { 2, 3, 0.1 }, { 2, 3, w } } };
        auto found = solve_rows(in, goal);
        BOOST_TEST((!found.certificate.tiers.empty() && found.is_proved(in)));
        in.edges.erase(in.edges.begin() + 1);
        BOOST_TEST(!found.is_proved(in));

        in.edges = { { 0, 1, 2e35 }, { 0, 1, w }, { 2, 3, 0.1 } };
        found = solve_rows(in, objective::max_weight);
        BOOST_TEST((!found.certificate.tiers.empty() && found.is_proved(in)));
        in.edges[1].v = 2;
        in.edges.push_back({ 1, 3, 1.9e35 });
        BOOST_TEST((w < 1e34 || !found.is_proved(in)));
    }
}

// Whole weights are recognised several at a time, so each position is tried.
BOOST_AUTO_TEST_CASE(one_fraction_among_whole_weights_is_not_lost)
{
    for (const double whole : { 3.0, -3.0, 2e15, 4e15 })
        for (std::size_t i = 0; i < 19; ++i)
        {
            auto in = reweighted< double >(
                star(20), [whole](integer) { return whole; });
            in.edges[i].weight += 0.5;
            const auto found = solve_rows(in, objective::most_pairs_heaviest);
            BOOST_TEST((found.reached.total == whole + 0.5));
            BOOST_TEST(found.is_proved(in));
        }
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// optimal_pairing and optimal_assignment against brute force, and against the
// solver for stored graphs.

#include "complete.hpp"

#include <boost/test/unit_test.hpp>

#include <cstdint>

using namespace test;

namespace
{

// convert(whole cost, i, j, gen) gives the cost.
template < class Cost, class Convert >
void check_tables(std::uint64_t count, Convert convert)
{
    for (std::uint64_t seed = 0; seed < seeds(count); ++seed)
    {
        std::mt19937_64 gen(seed);
        const auto shape = any_shape< Cost >(gen, seed % 3 == 0 ? 12 : 120);
        const auto whole = any_costs(gen);
        const auto g = shape.with([&](std::size_t i, std::size_t j)
            { return convert(whole(i, j), i, j, seed, gen); });
        BOOST_TEST_REQUIRE(g.is_solved(), "seed " << seed);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(whole_costs_of_either_sign)
{
    check_tables< integer >(1500, [](integer c, auto&&...) { return c; });
}

BOOST_AUTO_TEST_CASE(fractional_costs)
{
    check_tables< double >(600,
        [](integer c, std::size_t, std::size_t, std::uint64_t seed, auto& gen)
        {
            return std::ldexp(static_cast< double >(c + 51) + fraction(gen),
                int(seed % 5) * 450 - 900);
        });
}

BOOST_AUTO_TEST_CASE(forbidden_pairs_leave_the_most_pairs)
{
    check_tables< double >(1200,
        [](integer c, std::size_t i, std::size_t j, std::uint64_t seed,
            auto& gen)
        {
            const bool is_allowed[] = { gen() % 2 == 0, gen() % 30 == 0,
                i % 7 == j % 7, i < 5 || j % 9 == 0, i < 20 && j > i + 2 };
            return is_allowed[seed % 5] ? static_cast< double >(c) : forbidden;
        });
}

BOOST_AUTO_TEST_CASE(a_stand_in_cost_does_not_blur_the_others)
{
    for (const double stand_in : { 1e15, 1e100, 1.7e308 })
        for (std::uint64_t seed = 0; seed < 20; ++seed)
        {
            std::mt19937_64 gen(seed);
            const auto g = complete_graph< double >::one_side(60 + seed).with(
                [&](std::size_t, std::size_t)
                { return gen() % 2 ? forbidden : 1 + 1e-9 * fraction(gen); });
            const auto high = g.with([&](std::size_t i, std::size_t j)
                { return (std::min)(g(i, j), stand_in); });
            mates mate;
            const auto result = high.solve(mate);
            BOOST_TEST(g.is_optimum(mate, result));
        }
}

BOOST_AUTO_TEST_CASE(a_stand_in_cost_that_must_be_paid_blurs_nothing)
{
    std::mt19937_64 gen(1);
    const auto g = complete_graph< double >::one_side(81).with(
        [&](std::size_t, std::size_t) { return 1 + 1e-6 * fraction(gen); });
    mates mate, with_outsider;
    g.solve(mate);
    complete_graph< double >::one_side(82)
        .with([&](std::size_t i, std::size_t j)
            { return j == 81 ? 1e15 : g(i, j); })
        .solve(with_outsider);
    with_outsider.at(with_outsider.back()) = none;
    with_outsider.pop_back();
    BOOST_TEST(with_outsider == mate);
}

BOOST_AUTO_TEST_CASE(integers_are_exact_over_their_range)
{
    // One pair is the least that there is, and one the greatest, or nearly.
    using limits = std::numeric_limits< std::int64_t >;
    for (std::uint64_t seed = 0; seed < 40; ++seed)
    {
        std::mt19937_64 gen(seed);
        const auto g = complete_graph< integer >::two_sides(30, 30 + seed % 2)
                           .with(
                               [&](std::size_t i, std::size_t)
                               {
                                   const auto c = integer(gen() % 50);
                                   return i == 0 ? (limits::min)() + c
                                       : i == 1  ? (limits::max)() - c
                                                 : c;
                               });
        BOOST_TEST(g.is_solved());
    }

    // These take the auction, whose floating point cannot tell them apart.
    for (const int shift : { 0, 20, 44 })
        BOOST_TEST(complete_graph< integer >::two_sides(70, 75)
                       .with(
                           [=](std::size_t i, std::size_t j)
                           {
                               return integer((i * j << shift) + (i ^ j) % 3)
                                   + (i % 2 ? 1 : -1) * (integer(1) << 62);
                           })
                       .is_solved());

    const std::uint64_t most = (std::numeric_limits< std::uint64_t >::max)();
    mates mate(4, 7);
    const auto result = boost::optimal_assignment(
        1, 3, [=](std::size_t, std::size_t j) { return most - j % 2; },
        mate.data());
    BOOST_TEST(result.weight == most - 1);
    BOOST_CHECK_THROW(
        boost::optimal_pairing(
            4, [=](std::size_t, std::size_t) { return most; }, mate.data()),
        std::overflow_error);
    BOOST_TEST(mate == (mates { 1, 7, 7, 7 }));
}

BOOST_AUTO_TEST_CASE(every_type_of_cost)
{
    const auto total_as = [](auto zero)
    {
        mates mate(40);
        const auto cost = [](std::size_t i, std::size_t j)
        { return static_cast< decltype(zero) >(100 + (i + j) % 2 * 27); };
        return boost::optimal_pairing(38, cost, mate.data()).weight;
    };
    // There are 19 of each parity, so one pair is mixed.
    BOOST_TEST(total_as(std::int8_t()) == 1927);
    BOOST_TEST(total_as(std::uint16_t()) == 1927U);
    BOOST_TEST(total_as(0) == 1927);
    BOOST_TEST(total_as(0.0F) == 1927);
    BOOST_TEST(total_as(0.0L) == 1927);
}

BOOST_AUTO_TEST_CASE(tables_of_the_size_that_users_bring)
{
    constexpr std::size_t n = 1000;
    mates mate(n);
    // By the rearrangement inequality, i goes with n - 1 - i.
    const auto product
        = [](std::size_t i, std::size_t j) { return integer(i * j); };
    const auto sum = integer(n * (n - 1) * (n - 2) / 6);
    BOOST_TEST(
        boost::optimal_assignment(n, n, product, mate.data()).weight == sum);
    BOOST_TEST(
        boost::optimal_pairing(n, product, mate.data()).weight == sum / 2);

    BOOST_TEST(boost::optimal_assignment(n, n / 2, product, mate.data()).weight
        == integer(500 * 499 * 498 / 6));

    std::mt19937_64 gen(1);
    const auto uniform
        = [&](std::size_t, std::size_t) { return fraction(gen); };
    using graph = complete_graph< double >;
    BOOST_TEST(graph::two_sides(n, n).with(uniform).is_solved());
    BOOST_TEST(graph::two_sides(3000, 100).with(uniform).is_solved());
    BOOST_TEST(graph::one_side(n + 1).with(uniform).is_solved());
}

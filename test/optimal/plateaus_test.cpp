// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Inputs on which a plain primal-dual solver takes quadratic time: weights from
// vertex values, and many vertices that must stay free.

#include "../support/vertex_values.hpp"
#include "solve.hpp"

#include <boost/test/unit_test.hpp>

using namespace test;

namespace
{

constexpr objective two_objectives[]
    = { objective::max_weight, objective::most_pairs_cheapest };

// Solves the instance, and asks for a stop once the solver has read the graph
// so many times. The solver counts arcs, so no clock is involved.
impl::proved_matching< integer > solve_within_passes(
    const instance< integer >& in, objective goal, std::size_t passes)
{
    const auto store = as_rows(in, impl::rule_of(goal));
    std::size_t work = 0;
    impl::stop_poll meter(
        [&]
        {
            work += impl::stop_poll::work_per_check;
            return work > passes * store.view.pass_cost();
        },
        impl::stop_poll::clock::duration::zero());
    const impl::workers team;
    impl::kernel_context< false > context(team, meter);
    return impl::optimal(store.view, goal, context);
}

bool is_solved_within(
    const instance< integer >& in, objective goal, std::size_t passes)
{
    const auto found = solve_within_passes(in, goal, passes);
    const auto& mate = found.pairs.mate;
    const proved< integer > result { { mate.begin(), mate.end() },
        found.certificate, {} };
    return on(in, found.is_optimal && result.is_proved(in));
}

template < class Weight >
void check_against_brute_force(const instance< Weight >& in)
{
    for (const objective goal : { objective::max_weight,
             objective::most_pairs_heaviest, objective::most_pairs_cheapest })
    {
        const auto found = solve_rows(in, goal);
        const auto best = brute_force(in, goal);
        BOOST_TEST_REQUIRE(on(in,
            found.is_proved(in) && found.reached.total == best.total
                && (goal == objective::max_weight
                    || found.reached.pairs == best.pairs)));
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(small_sums_of_either_sign_agree_with_brute_force)
{
    for (std::uint64_t seed = 0; seed < seeds(400); ++seed)
    {
        const integer most = seed % 2 == 0 ? 6 : 1000000;
        auto in = from_values(small_graph(seed, 11), sum_of, seed,
            seed % 3 == 0 ? -most : 0, most);
        check_against_brute_force(in);
        // These are sums only up to an error, and then need 128-bit duals.
        std::mt19937_64 gen(seed);
        in = reweighted< integer >(in,
            [&](integer w)
            { return 1000 * w + static_cast< integer >(gen() % 2); });
        check_against_brute_force(in);
        check_against_brute_force(
            reweighted< integer >(in, [](integer w) { return w * (1 << 29); }));
    }
}

BOOST_AUTO_TEST_CASE(sums_that_were_rounded_to_floats_are_solved_exactly)
{
    for (const auto& shape : { grid(20), random_graph(300, 900) })
        for (const objective goal : two_objectives)
        {
            const auto in = reweighted< double >(from_values(shape, sum_of),
                [](integer w) { return static_cast< float >(w) / 7; });
            BOOST_TEST(solve_rows(in, goal).is_proved(in));
        }
}

BOOST_AUTO_TEST_CASE(sums_on_a_grid_or_a_wheel_take_a_few_passes)
{
    for (const auto& shape : { grid(100), grid(101), wheel(10000) })
        for (const objective goal : two_objectives)
            BOOST_TEST(is_solved_within(from_values(shape, sum_of), goal, 8));
}

BOOST_AUTO_TEST_CASE(a_rising_path_takes_its_heaviest_edge_and_every_other)
{
    for (const integer edges : { 20000, 20001 })
    {
        integer last = 0;
        const auto in
            = reweighted< integer >(path(static_cast< std::size_t >(edges + 1)),
                [&](integer) { return ++last; });
        BOOST_TEST(is_solved_within(in, objective::max_weight, 4));
        BOOST_TEST((solve_rows(in, objective::max_weight).reached.total
            == (edges + 1) / 2 * (edges / 2 + 1)));
    }
}

BOOST_AUTO_TEST_CASE(other_rules_take_a_bounded_number_of_passes)
{
    for (const auto& shape :
        { random_graph(4000, 20000), wheel(4000), lopsided(10, 2000) })
        for (const value_rule rule : value_rules)
            for (const objective goal : two_objectives)
                BOOST_TEST(
                    is_solved_within(from_values(shape, rule), goal, 50));
}

BOOST_AUTO_TEST_CASE(columns_that_must_stay_free_take_a_few_passes)
{
    std::mt19937_64 gen(1);
    const auto in = reweighted< integer >(
        lopsided(10, 10000), [&](integer) { return 1 + gen() % 5; });
    BOOST_TEST(is_solved_within(in, objective::most_pairs_cheapest, 8));
    const auto found = solve_rows(in, objective::most_pairs_cheapest);
    BOOST_TEST((found.reached.pairs == 10 && found.reached.total == 10));
}

BOOST_AUTO_TEST_CASE(a_stop_at_any_stage_leaves_a_matching)
{
    for (const value_rule rule : { sum_of, lesser_of })
    {
        const auto in = from_values(random_graph(4000, 20000), rule);
        for (const std::size_t passes : { 0, 1, 2, 7, 9, 14, 28 })
        {
            const auto found = solve_within_passes(
                in, objective::most_pairs_cheapest, passes);
            const auto& mate = found.pairs.mate;
            std::size_t pairs = 0;
            for (const auto& e : in.edges)
                pairs += mate[e.u] == e.v && mate[e.v] == e.u;
            BOOST_TEST(pairs == found.pairs.pair_count());
            BOOST_TEST((passes > 0 || !found.is_optimal));
        }
    }
}

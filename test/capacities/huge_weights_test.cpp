// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A huge weight that must be paid leaves the others their say.

#include "../support/capacities.hpp"
#include "../support/huge_weights.hpp"

#include <boost/test/unit_test.hpp>

using namespace test;

BOOST_AUTO_TEST_CASE(weights_far_apart_give_the_exact_b_matching)
{
    for (std::uint64_t seed = 0; seed < seeds(300); ++seed)
        for (const objective goal :
            { objective::max_weight, objective::most_pairs_cheapest })
        {
            const auto in = few_edges(seed, far_apart_weights(seed));
            const capacities b = random_capacities(in.n, seed, 3);
            const positions taken = optimal_edges(in, b, goal);
            BOOST_TEST(on(in, is_b_matching(in, b, taken)));
            BOOST_TEST(on(in,
                is_exact_optimum(in, b, goal,
                    [&](std::size_t i) {
                        return std::count(taken.begin(), taken.end(), i) != 0;
                    })));
        }
}

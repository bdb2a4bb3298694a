// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// optimal_assignment under every combination of limits.

#include "problem.hpp"

#include <boost/graph/cost_matrix.hpp>

#include <cstdint>
#include <limits>

using namespace test;

namespace
{

template < class Cost >
void check_tables(std::uint64_t count, std::size_t side, double unit)
{
    for (std::uint64_t seed = 0; seed < seeds(count); ++seed)
    {
        std::mt19937_64 gen(seed);
        const std::size_t n = gen() % (side + 1);
        const std::size_t m = gen() % 4 == 0 ? n : gen() % (side + 1);
        two_sided_problem p(gen, n, m, gen() % 8 == 0 ? side + 2 : 3);

        // The kinds are uniform, products, sums, ratings, and a few kinds of
        // row and of column.
        const std::size_t kind = gen() % 5;
        std::vector< int > values(n + m);
        for (int& value : values)
            value = int(gen() % 300) - 50;
        p.set_costs(
            [&](std::size_t i, std::size_t j)
            {
                const int kinds[]
                    = { int(gen() % 100000) - 30000, values[i] * values[n + j],
                          values[i] + values[n + j], int(gen() % 5) - 1,
                          (values[i] % 3 + 2) * (values[n + j] % 4 + 3) % 7 };
                return kinds[kind] * unit;
            });
        p.draw_goal(gen, true);
        if (std::numeric_limits< Cost >::has_infinity && gen() % 3 == 0)
            for (double& c : p.costs)
                c = gen() % (side / 4 + 2) != 0 ? p.sign() * HUGE_VAL : c;
        const std::vector< Cost > table(p.costs.begin(), p.costs.end());
        const std::string fault = p.judge(
            [&]
            {
                return boost::optimal_assignment(p.rows, p.columns,
                    boost::cost_matrix< Cost >(table.data(), n, m), p.goal);
            });
        BOOST_TEST_REQUIRE(fault.empty(), "seed " << seed << ": " << fault);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(small_tables_agree_with_brute_force)
{
    check_tables< double >(4000, 4, 0.1);
    check_tables< int >(4000, 4, 1);
}

BOOST_AUTO_TEST_CASE(the_duals_of_tables_cover_all_pairs)
{
    check_tables< double >(400, 40, 0.1);
    check_tables< int >(400, 40, 1);
    check_tables< double >(60, 300, 0.1);
    check_tables< int >(60, 300, 1);
}

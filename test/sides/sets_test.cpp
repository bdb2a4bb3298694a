// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// optimal_point_assignment under every combination of limits.

#include "problem.hpp"

#include <cstdint>

using namespace test;

namespace
{

// It is the maximum norm in whole tenths, and forbids the longest pairs.
struct own_metric
{
    static double add(double sum, double difference)
    {
        return (std::max)(sum, std::fabs(difference));
    }
    static double distance(double sum)
    {
        return sum > 4 ? HUGE_VAL : std::round(10 * sum);
    }
};

// The kinds are a cloud, a lattice, three points, a thin shell, and a spread
// over many magnitudes.
std::vector< double > any_points(std::mt19937_64& gen, std::size_t n,
    std::size_t dimensions, std::size_t kind, double shift)
{
    std::vector< double > points;
    const auto fraction = [&] { return std::ldexp(double(gen() >> 11), -53); };
    for (std::size_t i = 0; i < n; ++i)
    {
        const double angle = 6.3 * fraction();
        const std::size_t copy = gen() % 3;
        for (std::size_t k = 0; k < dimensions; ++k)
        {
            const double kinds[] = { fraction() + fraction(), double(gen() % 6),
                double(copy * (k + 1) % 4), 2 * std::sin(angle + double(k)),
                std::ldexp(fraction(), -int(gen() % 12)) };
            points.push_back(kinds[kind] + shift);
        }
    }
    return points;
}

template < class Metric >
void check_sets(std::uint64_t count, std::size_t side, bool on_a_line)
{
    for (std::uint64_t seed = 0; seed < seeds(count); ++seed)
    {
        std::mt19937_64 gen(seed);
        const std::size_t n = gen() % (side + 1);
        const std::size_t m = gen() % 4 == 0 ? n : gen() % (side + 1);
        const std::size_t d = on_a_line ? 1
            : gen() % 6 == 0            ? 9
                                        : 2 + gen() % 2;
        two_sided_problem p(gen, n, m, gen() % 8 == 0 ? side + 2 : 3);
        const std::size_t kind = gen() % 5;
        const auto a = any_points(gen, n, d, kind, 0);
        const double shift = double(gen() % 3);
        const auto b = any_points(gen, m, d, gen() % 2 ? kind : 0, shift);
        p.set_costs(
            [&](std::size_t i, std::size_t j) {
                return boost::point_distance(&a[i * d], &b[j * d], d, Metric());
            });
        p.draw_goal(gen, false);
        const std::string fault = p.judge(
            [&]
            {
                return boost::optimal_point_assignment(
                    a, p.rows, b, p.columns, d, p.goal, Metric());
            });
        BOOST_TEST_REQUIRE(fault.empty(),
            "seed " << seed << " of up to " << side << ": " << fault);
    }
}

template < class Metric >
void check_all_sizes(bool on_a_line)
{
    check_sets< Metric >(2000, 4, on_a_line);
    check_sets< Metric >(200, 40, on_a_line);
    check_sets< Metric >(50, 300, on_a_line);
}

} // namespace

BOOST_AUTO_TEST_CASE(sets_on_a_line)
{
    check_all_sizes< boost::euclidean_metric >(true);
    check_all_sizes< boost::squared_euclidean_metric >(true);
    check_all_sizes< own_metric >(true);
}

BOOST_AUTO_TEST_CASE(sets_in_several_dimensions)
{
    check_all_sizes< boost::euclidean_metric >(false);
    check_all_sizes< boost::squared_euclidean_metric >(false);
    check_all_sizes< own_metric >(false);
}

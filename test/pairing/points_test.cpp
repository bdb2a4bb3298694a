// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// optimal_point_pairing, and optimal_point_assignment without limits.

#include "complete.hpp"

#include <boost/graph/optimal_point_assignment.hpp>
#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <fstream>
#include <iostream>
#include <string>

using namespace test;

namespace
{

// The maximum norm, with pairs beyond a caliper forbidden.
struct caliper_metric
{
    static double add(double sum, double difference)
    {
        return (std::max)(sum, std::fabs(difference));
    }
    double distance(double sum) const { return sum > reach ? forbidden : sum; }

    double reach;
};

template < class Metric >
double sum_between(const std::vector< double >& points, std::size_t dimensions,
    std::size_t i, std::size_t j, const Metric& metric)
{
    double sum = 0;
    for (std::size_t k = 0; k < dimensions; ++k)
        sum = metric.add(
            sum, points[i * dimensions + k] - points[j * dimensions + k]);
    return sum;
}

template < class Cost, class Metric >
bool pairs_points(const complete_graph< Cost >& shape,
    const std::vector< double >& points, std::size_t dimensions,
    const Metric& metric)
{
    const auto g = shape.with(
        [&](std::size_t i, std::size_t j)
        {
            return metric.distance(sum_between(
                points, dimensions, i, shape.first_column + j, metric));
        });
    mates mate(g.rows);
    const auto result = g.first_column
        ? boost::optimal_point_assignment(points, g.rows,
            points.data() + g.rows * dimensions, g.columns, dimensions,
            mate.data(), metric)
        : boost::optimal_point_pairing(
            points, g.rows, dimensions, mate.data(), metric);
    return g.is_optimum(mate, result);
}

template < class Metric >
void check_points(std::uint64_t count, const Metric& metric)
{
    using cost = decltype(metric.distance(0.0));
    for (std::uint64_t seed = 0; seed < seeds(count); ++seed)
    {
        std::mt19937_64 gen(seed);
        const auto shape = any_shape< cost >(gen, seed % 5 == 0 ? 12 : 200);
        const std::size_t dimensions = gen() % 8 == 0 ? 10 : 1 + gen() % 3;
        const auto points = make_points(layout(seed % int(layout::count)),
            shape.first_column + shape.columns, dimensions, gen);
        BOOST_TEST_REQUIRE(
            pairs_points(shape, points, dimensions, metric), "seed " << seed);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(points_under_each_metric)
{
    check_points(400, boost::euclidean_metric());
    check_points(200, boost::manhattan_metric());
    check_points(400, rounded_metric());
    check_points(200, caliper_metric { 20 });
}

BOOST_AUTO_TEST_CASE(a_thousand_points_in_each_layout)
{
    std::mt19937_64 gen(1);
    for (int kind = 0; kind < int(layout::count); ++kind)
    {
        const std::size_t n = 1000 + std::size_t(kind) % 2;
        BOOST_TEST(pairs_points(complete_graph< integer >::one_side(n),
            make_points(layout(kind), n, 2, gen), 2, rounded_metric()));
    }
}

// They are so many that the duals start from a coarser problem.
BOOST_AUTO_TEST_CASE(two_sides_of_a_thousand_points)
{
    const auto agrees = [](layout kind, std::size_t rows, const auto& metric)
    {
        constexpr std::size_t n = 2400;
        std::mt19937_64 gen(rows);
        const auto points = make_points(kind, n, 2, gen);
        mates mate(rows);
        const auto found = boost::optimal_point_assignment(
            points, rows, &points[2 * rows], n - rows, 2, mate.data(), metric);
        const auto expected = boost::optimal_assignment(
            rows, n - rows,
            [&](std::size_t i, std::size_t j) {
                return metric.distance(
                    sum_between(points, 2, i, rows + j, metric));
            },
            mate.data());
        return found.pairs == expected.pairs
            && std::abs(found.weight - expected.weight)
            <= expected.weight / 1e14;
    };
    BOOST_TEST(agrees(layout::uniform, 1200, boost::euclidean_metric()));
    BOOST_TEST(agrees(layout::uniform, 1201, caliper_metric { 4 }));
    BOOST_TEST(agrees(layout::two_halves, 1150, rounded_metric()));
    BOOST_TEST(agrees(layout::duplicates, 1200, rounded_metric()));
    BOOST_TEST(agrees(layout::clusters, 1210, boost::manhattan_metric()));
}

// On a line the optimum pairs each point with the next.
BOOST_AUTO_TEST_CASE(many_collinear_and_equal_points)
{
    constexpr std::size_t n = 100000;
    for (const std::uint64_t places : { 1, 101, 1000000000 })
    {
        std::mt19937_64 gen(places);
        std::vector< integer > x(n);
        for (integer& place : x)
            place = integer(gen() % places);
        mates mate(n);
        const auto result = boost::optimal_point_pairing(
            x, n, 1, mate.data(), rounded_metric());
        std::sort(x.begin(), x.end());
        integer total = 0;
        for (std::size_t i = 0; i < n; i += 2)
            total += x[i + 1] - x[i];
        BOOST_TEST(result.weight == total);
        BOOST_TEST(result.pairs == n / 2);
    }
}

BOOST_AUTO_TEST_CASE(published_optima_of_tsplib)
{
    const char* const shared = std::getenv("BGL_MATCHING_SHARED_DIR");
    if (!shared)
    {
        std::cout << "SKIPPED: TSPLIB needs BGL_MATCHING_SHARED_DIR\n";
        return;
    }
    const std::pair< const char*, integer > optima[]
        = { { "pr1002", 112630 }, { "rl5934", 246834 }, { "d18512", 294729 } };
    for (const auto& optimum : optima)
    {
        std::ifstream in(
            shared + ("/files/" + std::string(optimum.first)) + ".tsp");
        for (std::string word; in >> word && word != "NODE_COORD_SECTION";)
            continue;
        std::vector< double > points;
        for (double id = 0, x = 0, y = 0; in >> id >> x >> y;)
            points.insert(points.end(), { x, y });
        mates mate(points.size() / 2);
        BOOST_TEST(boost::optimal_point_pairing(
                       points, mate.size(), 2, mate.data(), rounded_metric())
                       .weight
            == optimum.second);
    }
}

BOOST_AUTO_TEST_CASE(great_circles_cross_the_date_line_and_the_pole)
{
    const double places[] = { 0, 179, 89, 0, 0, -179, 88, 180 };
    mates mate(4);
    const auto result
        = boost::optimal_point_pairing(boost::on_unit_sphere(places, 4), 4, 3,
            mate.data(), boost::great_circle_metric { 45 / std::atan(1.0) });
    BOOST_TEST(mate == (mates { 2, 3, 0, 1 }));
    BOOST_CHECK_CLOSE(result.weight, 2.0 + 3.0, 1e-10);
}

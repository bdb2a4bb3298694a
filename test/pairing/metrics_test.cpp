// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// <boost/graph/point_metrics.hpp>

#include <boost/graph/point_metrics.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <random>
#include <tuple>
#include <vector>

namespace
{

using fault = boost::coordinate_fault;

std::vector< double > uniform_coordinates(std::size_t count)
{
    std::mt19937_64 gen(count);
    std::vector< double > x(count);
    for (double& value : x)
        value = std::ldexp(static_cast< double >(gen() >> 34), -30);
    return x;
}

template < class Call >
bool is_refused(
    const Call& call, fault why, std::size_t point, std::size_t column)
{
    try
    {
        call();
    }
    catch (const boost::bad_coordinates& e)
    {
        return std::tie(e.fault, e.point, e.column)
            == std::tie(why, point, column);
    }
    return false;
}

} // namespace

BOOST_AUTO_TEST_CASE(whitening_gives_mahalanobis_distances)
{
    // The sample covariance is ((10, 8), (8, 10)) / 3 in units of 1 and 1e200,
    // and its inverse is ((10, -8), (-8, 10)) / 12.
    double a[] = { 7, 1e200 }, b[] = { 6, 2e200, 3, -1e200, 4, -2e200 };
    BOOST_TEST(boost::whiten(a, 1, b, 3, 2));
    const boost::squared_euclidean_metric square;
    BOOST_CHECK_CLOSE(boost::point_distance(a, b, 2, square), 3.0, 1e-10);
    BOOST_CHECK_CLOSE(boost::point_distance(a, b + 2, 2, square), 6.0, 1e-10);
    BOOST_CHECK_CLOSE(boost::point_distance(a, b + 4, 2, square), 3.0, 1e-10);
}

BOOST_AUTO_TEST_CASE(whitening_undoes_an_ill_conditioned_map)
{
    const std::size_t n = 301, d = 19;
    std::vector< double > plain = uniform_coordinates(n * d), mixed = plain;
    for (std::size_t i = 0; i < mixed.size(); ++i)
        if (i % d != 0) // These sums are exact.
            mixed[i] = plain[i - i % d] + std::ldexp(plain[i], -21) + 1;
    BOOST_TEST(boost::whiten(plain.data(), n, d));
    BOOST_TEST(boost::whiten(mixed.data(), n, d));
    double error = 0;
    for (std::size_t i = 0; i < mixed.size(); ++i)
        error = (std::max)(error, std::fabs(mixed[i] - plain[i]));
    BOOST_TEST(error < 1e-8);
}

BOOST_AUTO_TEST_CASE(whitening_names_a_singular_column)
{
    const auto whiten = [](std::size_t n, double (*third)(double, double))
    {
        return [=]
        {
            std::vector< double > x = uniform_coordinates(4 * n);
            for (std::size_t i = 0; i < x.size(); i += 4)
            {
                x[i + 1] += 1e6;
                x[i + 2] = third(x[i], x[i + 1]);
            }
            return boost::whiten(x.data(), n, 4);
        };
    };
    const auto square = [](double a, double) { return a * a; };
    BOOST_TEST(whiten(500, square)());
    BOOST_TEST(is_refused(whiten(500, [](double, double) { return 0.1; }),
        fault::singular, 0, 2));
    BOOST_TEST(
        is_refused(whiten(500, [](double a, double b) { return a / 3 - b; }),
            fault::singular, 0, 2));
    BOOST_TEST(is_refused(whiten(4, square), fault::too_few_points, 0, 3));
    BOOST_TEST(is_refused(whiten(1, square), fault::too_few_points, 0, 0));
}

BOOST_AUTO_TEST_CASE(redundant_indicators_change_no_distance)
{
    const std::size_t n = 200;
    const std::vector< double > age = uniform_coordinates(n);
    std::vector< double > lean, full;
    for (std::size_t i = 0; i < n; ++i)
    {
        const double a = i % 7 == 0, b = i % 7 > 4, c = 1 - a - b;
        lean.insert(lean.end(), { a, b, age[i] });
        full.insert(full.end(), { a, b, c, a + c, 0.3 * a - 70 * b, age[i] });
    }
    BOOST_TEST(boost::whiten(lean.data(), n, 3));
    BOOST_TEST(boost::whiten(full.data(), n, 6));
    for (std::size_t i = 1; i < n; ++i)
        BOOST_CHECK_CLOSE(boost::point_distance(&lean[0], &lean[3 * i], 3),
            boost::point_distance(&full[0], &full[6 * i], 6), 1e-9);
}

BOOST_AUTO_TEST_CASE(whitening_can_be_stopped)
{
    // The first question comes before the work, and the second during it.
    struct impatient : boost::default_matching_visitor
    {
        bool stop_requested() { return ++questions > 1; }
        int questions = 0;
    };
    const std::size_t n = 2000, d = 1000;
    std::vector< double > x = uniform_coordinates(n * d);
    BOOST_TEST(!boost::whiten(x.data(), n, d, impatient()));
}

BOOST_AUTO_TEST_CASE(bad_coordinates_are_located)
{
    double x[] = { 0, 400, 91, 1e200, 0, NAN };
    BOOST_TEST(is_refused(
        [&] { boost::on_unit_sphere(x, 2, 3); }, fault::not_two_columns, 0, 0));
    BOOST_TEST(is_refused(
        [&] { boost::on_unit_sphere(x, 2); }, fault::no_latitude, 1, 0));
    BOOST_TEST(is_refused([&] { boost::on_unit_sphere(x, 2, 2, 360); },
        fault::no_longitude, 0, 1));
    BOOST_TEST(is_refused(
        [&] { boost::check_extent(x, 2, 2); }, fault::overflow, 0, 1));
    BOOST_CHECK_NO_THROW(
        boost::check_extent(x, 2, 2, boost::manhattan_metric()));
    BOOST_TEST(
        is_refused([&] { boost::whiten(x, 3, 2); }, fault::not_finite, 2, 1));
}

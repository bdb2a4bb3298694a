// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the calls on two sides do apart from finding the optimum: errors, stops,
// threads, and costs at the ends of their types.

#include "problem.hpp"

#include <boost/graph/cost_matrix.hpp>
#include <boost/graph/thread_executor.hpp>

#include <cfloat>
#include <cstdint>
#include <stdexcept>

using namespace test;

namespace
{

using boost::capacity_range;
constexpr auto cheapest = matching_objective::most_pairs_cheapest;

std::vector< double > cloud(std::size_t n, std::size_t dimensions, double shift)
{
    std::mt19937_64 gen(n + dimensions);
    std::vector< double > points(n * dimensions);
    for (double& x : points)
        x = shift + std::ldexp(double((gen() >> 12) + (gen() >> 12)), -52);
    return points;
}

template < class Result >
bool are_same(const Result& a, const Result& b)
{
    return a.rows == b.rows && a.columns == b.columns
        && a.row_duals == b.row_duals && a.column_duals == b.column_duals;
}

template < class Cost >
auto assign(const std::vector< Cost >& table, const matching_group& rows,
    const matching_group& columns, const matching_goal& goal = cheapest)
{
    return boost::optimal_assignment(rows, columns,
        boost::cost_matrix< Cost >(table.data(), rows.size(), columns.size()),
        goal);
}

} // namespace

BOOST_AUTO_TEST_CASE(shifted_sets_agree_with_the_dense_solver_on_any_hardware)
{
    namespace detail = boost::graph::matching_detail;
    boost::thread_executor threads(2);
    const auto check = [&](std::size_t m, std::size_t d, const auto& metric)
    {
        constexpr std::size_t n = 600;
        const auto a = cloud(n, d, 0), b = cloud(m, d, 0.7);
        count_list column(n);
        const auto solve = [&]
        {
            return boost::optimal_point_assignment(
                a, n, b, m, d, column.data(), metric);
        };
        const auto r = solve();
        BOOST_TEST(column[r.rows.back()] == r.columns.back());
        BOOST_TEST(are_same(r,
            boost::optimal_point_assignment(
                threads, a, n, b, m, d, column.data(), metric)));
        for (const std::size_t bytes : { 0U, 16U, 32U })
        {
            detail::vector_bytes_allowed() = bytes;
            BOOST_TEST(are_same(r, solve()));
        }
        std::vector< double > table;
        for (std::size_t i = 0; i < n * m; ++i)
            table.push_back(
                boost::point_distance(&a[i / m * d], &b[i % m * d], d, metric));
        const double best
            = assign(table, matching_group(n), matching_group(m)).weight;
        BOOST_TEST(std::fabs(r.weight - best) <= 1e-14 * best);
    };
    check(601, 2, boost::euclidean_metric());
    check(1500, 1, boost::euclidean_metric());
    check(200, 3, boost::squared_euclidean_metric());
    check(1400, 20, boost::squared_euclidean_metric());
}

BOOST_AUTO_TEST_CASE(an_error_names_who_is_short)
{
    using cause = boost::no_perfect_matching::cause;
    const auto fails
        = [](const matching_group& rows, const matching_group& columns,
              const matching_goal& goal, cause why, const count_list& who)
    {
        try
        {
            assign< double >({ 1, 2, 9, 7, 8, 9 }, rows, columns, goal);
        }
        catch (const boost::no_perfect_matching& e)
        {
            return e.why() == why && e.unmatched() == who;
        }
        return false;
    };
    const matching_group two(2), three(3);
    const auto once = capacity_range(1, 3);
    const matching_goal goal = cheapest;
    BOOST_TEST(fails(
        two.capacity(once), three, goal.caliper(5), cause::least_loads, { 1 }));
    BOOST_TEST(fails(two.capacity(3), three.capacity(once), goal.caliper(8),
        cause::least_loads, { 4 }));
    BOOST_TEST(fails(two.capacity(once), three, goal.max_pairs(0),
        cause::max_pairs, { 0, 1 }));
    BOOST_TEST(fails(two, three.capacity(count_list { 1, 1, 1 }),
        matching_goal(matching_objective::min_cost_perfect).caliper(8),
        cause::perfect, { 4 }));
}

BOOST_AUTO_TEST_CASE(bad_input_on_two_sides_is_refused)
{
    const matching_group one(1), two = matching_group(2).capacity(2);
    const auto labelled = one.strata(count_list { 3 });
    BOOST_CHECK_THROW(assign< double >({ 1, NAN }, one, two), boost::bad_graph);
    BOOST_CHECK_THROW(
        assign< double >({ 1, -HUGE_VAL }, one, two), boost::bad_graph);
    BOOST_CHECK_THROW(assign< double >({ 1, HUGE_VAL }, one, two,
                          matching_objective::max_weight),
        boost::bad_graph);
    BOOST_CHECK_THROW(
        assign< double >({ 1, 2 }, labelled, two), std::invalid_argument);
    const double x[] = { 0, 0, 1e200, NAN };
    BOOST_CHECK_THROW(boost::optimal_assignment(two, two,
                          boost::cost_matrix< double >(x, 1, 2), cheapest),
        std::invalid_argument);
    const auto points = [&](std::size_t at, std::size_t d, matching_goal goal)
    { boost::optimal_point_assignment(x, one, x + at, one, d, goal); };
    BOOST_CHECK_THROW(points(2, 2, cheapest), std::invalid_argument);
    BOOST_CHECK_THROW(points(1, 0, cheapest), std::invalid_argument);
    BOOST_CHECK_THROW(points(1, 2, cheapest), std::overflow_error);
    BOOST_CHECK_THROW(
        points(1, 1, matching_objective::max_weight), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_pair_that_breaks_even_is_made_only_for_a_least_load)
{
    const matching_group two(2), both = two.capacity(capacity_range(1, 1));
    const matching_goal at_three = matching_goal(cheapest).cost_limit(3);
    BOOST_TEST(assign< int >({ 2, 9, 9, 3 }, two, two, at_three).pairs == 1U);
    BOOST_TEST(assign< int >({ 2, 9, 9, 3 }, both, two, at_three).pairs == 2U);
    BOOST_TEST(assign< int >({ 2, -1, -1, 0 }, two, two, {}).pairs == 1U);
}

// A row that costs the same everywhere changes nothing for the others.
BOOST_AUTO_TEST_CASE(huge_costs_leave_the_others_their_digits)
{
    constexpr std::size_t n = 12, m = 8;
    const auto rows = matching_group(n).capacity(capacity_range(2, 2));
    const auto columns = matching_group(m).capacity(capacity_range(1, 4));
    for (const double huge : { 1e20, 1e35, double(FLT_MAX), DBL_MAX / 4 })
        for (const bool is_paid : { false, true })
        {
            auto table = cloud(n, m, 0), tame = table;
            for (std::size_t k = 0; k < m; ++k)
            {
                table[is_paid ? k : k * (m + 1)] = huge;
                tame[is_paid ? k : k * (m + 1)] = is_paid ? 0 : HUGE_VAL;
            }
            const auto r = assign(table, rows, columns);
            double total = 0;
            for (std::size_t k = 0; k < r.pairs; ++k)
                total += tame[r.rows[k] * m + r.columns[k]];
            BOOST_TEST(!r.is_rounded);
            BOOST_TEST(
                std::fabs(total - assign(tame, rows, columns).weight) < 1e-13);
        }
}

BOOST_AUTO_TEST_CASE(a_far_point_on_a_line_hides_nothing)
{
    const auto solve = [](const std::vector< double >& a,
                           const std::vector< double >& b, matching_goal goal)
    {
        return boost::optimal_point_assignment(a, matching_group(a.size()), b,
            matching_group(b.size()), 1, goal,
            boost::squared_euclidean_metric());
    };
    const std::vector< double > b { 0.11, 0.21, 0.31, 50 };
    BOOST_TEST(solve({ 0.1, 0.2, 0.3, 1e20 }, b, cheapest).is_rounded);
    BOOST_TEST(!solve({ 0.1, 0.2, 0.3, 1e6 }, b, cheapest).is_rounded);
    const auto within_one = matching_goal(cheapest).cost_limit(1);
    BOOST_TEST(solve({ -0.1 }, { 0.1, 1e30 }, within_one).pairs == 1U);
}

BOOST_AUTO_TEST_CASE(max_pairs_with_ample_capacities_takes_the_cheapest_cells)
{
    constexpr std::size_t n = 100;
    const auto all = matching_group(n).capacity(n);
    auto table = cloud(n, n, 0);
    const auto r
        = assign(table, all, all, matching_goal(cheapest).max_pairs(2));
    std::sort(table.begin(), table.end());
    BOOST_TEST(r.weight == table[0] + table[1]);
}

BOOST_AUTO_TEST_CASE(wide_integers_on_two_sides_are_exact)
{
    using wide = boost::matching_integer;
    const wide big = wide(1) << 100;
    const std::vector< wide > table { big + 1, big + 3, big + 2, big + 5 };
    const matching_group two(2);
    const matching_goal goal = cheapest;
    BOOST_TEST((assign(table, two, two.capacity(2)).weight == 2 * big + 3));
    BOOST_TEST(
        (assign(table, two, two, goal.caliper(big + 3)).weight == 2 * big + 5));
    BOOST_TEST(
        (assign(table, two, two, goal.cost_limit(big + 3)).weight == big + 1));
    BOOST_TEST(assign(table, two, two, goal.cost_limit(big + 5)).pairs == 2U);
}

BOOST_AUTO_TEST_CASE(a_stop_leaves_pairs_within_the_capacities)
{
    namespace detail = boost::graph::matching_detail;
    constexpr std::size_t n = 300;
    const matching_group rows = matching_group(n).capacity(2), columns(n + 50);
    const detail::two_groups groups { { &rows, &columns } };
    const matching_goal goal = matching_goal(cheapest).max_pairs(n);
    const boost::euclidean_metric metric;
    for (const std::size_t d : { 1U, 2U })
    {
        const detail::two_point_sets< boost::euclidean_metric, double > points(
            { { cloud(n, d, 0), cloud(n + 50, d, 1) } }, d, metric);
        for (std::size_t patience = 0;; patience += 1 + patience / 4)
        {
            // With no interval, the poll does not wait for the clock.
            std::size_t asked = 0;
            detail::stop_poll stop([&] { return asked++ == patience; }, {});
            const detail::workers team;
            detail::round_context context(team, stop);
            detail::two_sided_call< double > call(
                groups, goal, context, [](std::size_t, std::size_t) {});
            const auto r = call.run([&]
                { return points.solve(call.sides(), goal, context); },
                std::cref(points));
            count_list loads(2 * n + 50);
            for (std::size_t k = 0; k < r.pairs; ++k)
                BOOST_TEST_REQUIRE((
                    ++loads[r.rows[k]] <= 2 && ++loads[n + r.columns[k]] == 1));
            BOOST_TEST(r.pairs <= n);
            BOOST_TEST(r.is_optimal == (asked <= patience));
            BOOST_TEST(r.row_duals.empty() != r.is_optimal);
            if (r.is_optimal)
                break;
        }
    }
}

BOOST_AUTO_TEST_CASE(a_visitor_hears_of_the_pairs_and_can_stop_the_call)
{
    const double a[] = { 0, 0, 5, 5 }, b[] = { 5, 7, 0, 1 };
    listener l;
    count_list heard, column(2);
    double weight = 0;
    l.match = [&](std::size_t u, std::size_t v) {
        heard.insert(heard.end(), { u, v });
    };
    l.finish_round = [&](const boost::matching_round& r) { weight = r.weight; };
    const auto solve = [&]
    {
        return boost::optimal_point_assignment(a, 2, b, 2, 2, column.data(),
            boost::euclidean_metric(), full_visitor(l));
    };
    BOOST_TEST(solve().is_optimal);
    BOOST_TEST((heard == count_list { 0, 3, 1, 2 }));
    BOOST_TEST(weight == 3);
    l.stop_requested = [] { return true; };
    BOOST_TEST(!solve().is_optimal);
    BOOST_TEST((column == count_list(2, std::size_t(-1))));
}

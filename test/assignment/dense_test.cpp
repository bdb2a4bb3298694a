// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The dense solver under optimal_assignment and linear_sum_assignment. Each
// answer is proved by its certificate, against every cell.

#include "../support/listener.hpp"

#include <boost/graph/detail/matching/core/certificate_check.hpp>
#include <boost/graph/linear_sum_assignment.hpp>
#include <boost/graph/optimal_assignment.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <random>
#include <string>
#include <vector>

namespace
{

namespace impl = boost::graph::matching_detail;
using indices = std::vector< std::size_t >;

constexpr double banned = impl::infinite_cost();
constexpr std::size_t nobody = std::size_t(-1);
constexpr std::size_t kinds = 12;

template < class T >
struct stored_table
{
    boost::cost_matrix< T > view() const
    {
        return { cells.data(), rows, columns };
    }
    T& at(std::size_t i, std::size_t j) { return cells[i * columns + j]; }

    std::size_t rows, columns;
    std::vector< T > cells;
};

// The kinds differ in their ties, their rounding and the length of their paths.
template < class T = double >
stored_table< T > make_table(std::size_t kind, std::size_t rows,
    std::size_t columns, std::mt19937_64& gen, double scale = 1)
{
    const auto draw = [&] { return std::ldexp(double(gen() >> 11), -53); };
    std::vector< double > a(rows), b(columns);
    std::generate(a.begin(), a.end(), draw);
    std::generate(b.begin(), b.end(), draw);
    stored_table< T > table { rows, columns, {} };
    for (std::size_t i = 0; i < rows; ++i)
        for (std::size_t j = 0; j < columns; ++j)
        {
            const double x = draw();
            const double costs[kinds] = { x, std::floor(4 * x) - 2, a[i] * b[j],
                -a[i] * b[j], a[i] / 3 + b[j] / 7, std::fabs(a[i] - b[j]) / 3,
                x < 0.95 ? 1 : a[i] * b[j], std::floor(10 * x) / 10,
                double((std::max)(i, j)),
                double(1 + i % 9)
                    * (std::max)(
                        0.0, double(j) - std::floor(a[i] * double(rows))),
                a[(i + j % 5 * 7) % rows] / 3, j % 4 == 0 ? std::log(x) : 10 };
            table.cells.push_back(static_cast< T >(scale * costs[kind]));
        }
    return table;
}

template < class T = double >
stored_table< T > any_table(std::uint64_t seed, double scale = 1)
{
    std::mt19937_64 gen(seed);
    // Shortlists begin at 400 columns, and epsilon-scaling at about 150.
    const std::size_t most = seed % 53 == 0 ? 500 : seed % 5 == 0 ? 90 : 12;
    const std::size_t rows = most - gen() % (most < 500 ? most : 100);
    const std::size_t columns = gen() % 2 == 0 ? rows : 1 + gen() % most;
    return make_table< T >(seed % kinds, rows, columns, gen, scale);
}

template < class T, class Result >
std::string proof_fault(const boost::cost_matrix< T >& cost, const Result& r)
{
    const auto id = [](std::size_t u) { return impl::vertex_id(u); };
    impl::vertex_list mates(cost.rows() + cost.columns(), impl::no_vertex);
    for (std::size_t k = 0; k < r.pairs; ++k)
    {
        mates[r.rows.at(k)] = id(cost.rows() + r.columns.at(k));
        mates[cost.rows() + r.columns[k]] = id(r.rows[k]);
    }
    impl::certificate_check< decltype(r.weight) > check(r.certificate, mates);
    for (std::size_t i = 0; i < cost.rows(); ++i)
        for (std::size_t j = 0; j < cost.columns(); ++j)
            check.add_edge(id(i), id(cost.rows() + j), cost(i, j));
    return check.fault();
}

// The duals cover every cell, and add up to the total.
template < class T, class Result >
bool duals_fit(const boost::cost_matrix< T >& cost, const Result& r)
{
    long double sum = r.pair_dual * double(r.pairs), size = 1e-300;
    for (const auto* duals : { &r.row_duals, &r.column_duals })
        for (const auto dual : *duals)
        {
            sum += dual;
            size += std::fabs(dual) + std::fabs(r.pair_dual);
        }
    for (std::size_t i = 0; i < cost.rows(); ++i)
        for (std::size_t j = 0; j < cost.columns(); ++j)
            if (r.row_duals.at(i) + r.column_duals.at(j) + r.pair_dual
                > static_cast< long double >(cost(i, j)) + 1e-14 * size)
                return false;
    return std::fabs(sum - static_cast< long double >(r.weight))
        <= 1e-14 * size;
}

template < class T >
long double total_of(const boost::cost_matrix< T >& cost, const indices& column,
    double below = banned)
{
    long double total = 0;
    indices taken(cost.columns());
    for (std::size_t i = 0; i < cost.rows(); ++i)
        if (column[i] != nobody)
        {
            BOOST_TEST_REQUIRE(taken.at(column[i])++ == 0U);
            const auto c = static_cast< long double >(cost(i, column[i]));
            total += c < below ? c : 0;
        }
    return total;
}

// The two calls must agree on the sum of the costs that are below the limit.
template < class T >
void check_both(const boost::cost_matrix< T >& cost, double below = banned)
{
    indices exact(cost.rows()), quick(cost.rows());
    const auto r = boost::optimal_assignment(cost, exact.data());
    BOOST_TEST_REQUIRE((r.is_optimal && !r.is_rounded));
    BOOST_TEST_REQUIRE(proof_fault(cost, r) == "");
    BOOST_TEST_REQUIRE((below == DBL_MAX || duals_fit(cost, r)));
    BOOST_TEST_REQUIRE(
        boost::linear_sum_assignment(cost, quick.data()) == r.pairs);
    const long double best = total_of(cost, exact, below);
    BOOST_TEST_REQUIRE(std::fabs(total_of(cost, quick, below) - best)
        <= 1e-12 * (1 + std::fabs(best)));
}

} // namespace

BOOST_AUTO_TEST_CASE(every_kind_of_table_is_proved_optimal)
{
    for (std::uint64_t seed = 0; seed < 1400; ++seed)
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            check_both(any_table(seed).view());
        }
}

BOOST_AUTO_TEST_CASE(any_type_and_layout_is_read_in_place)
{
    for (std::uint64_t seed = 0; seed < 220; ++seed)
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            const auto floats = any_table< float >(seed);
            check_both(floats.view());
            check_both(floats.view().transposed());
            const auto doubles = any_table(seed);
            check_both(doubles.view().transposed());
            check_both(boost::cost_matrix< double >(&doubles.cells.back(),
                doubles.rows, (doubles.columns + 1) / 2,
                -static_cast< std::ptrdiff_t >(doubles.columns), -2));
            // The greater scale leaves the range in which doubles are exact.
            check_both(any_table< std::int64_t >(
                seed, seed % 53 == 0 || seed % 2 == 0 ? 1000 : 3e13)
                           .view());
        }
}

BOOST_AUTO_TEST_CASE(forbidden_cells_leave_the_most_pairs)
{
    for (std::uint64_t seed = 0; seed < 400; ++seed)
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            auto table = any_table(seed);
            std::mt19937_64 gen(seed);
            for (double& c : table.cells)
                if (gen() % table.columns >= seed % 4)
                    c = banned;
            check_both(table.view());
        }
}

BOOST_AUTO_TEST_CASE(a_huge_cost_that_must_be_paid_blurs_nothing)
{
    for (const double huge : { 1e10, 1e18, 1e35, double(FLT_MAX), DBL_MAX })
        for (std::uint64_t seed = 1; seed < 110; ++seed)
            BOOST_TEST_CONTEXT("seed " << seed << ", cost " << huge)
            {
                auto table = any_table(seed);
                std::fill_n(
                    &table.at(seed % table.rows, 0), table.columns, huge);
                check_both(table.view(), huge);
                check_both(table.view().transposed(), huge);
            }
}

BOOST_AUTO_TEST_CASE(a_table_beyond_the_digits_of_a_double_is_proved_too)
{
    for (std::uint64_t seed = 1; seed < 53; ++seed)
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            auto whole = any_table< std::int64_t >(seed, 1000);
            for (std::int64_t& c : whole.cells)
                c += std::int64_t(1) << 55;
            check_both(whole.view());
            check_both(any_table< long double >(seed).view());

            // Two huge costs must be paid, and some cells are forbidden.
            auto table = any_table(seed);
            std::fill_n(&table.at(0, 0), table.columns, -std::ldexp(1, 1000));
            std::fill_n(&table.at(table.rows - 1, 0), table.columns,
                -std::ldexp(1, 500));
            for (std::size_t k = 0; k < table.cells.size(); k += 1 + seed % 7)
                table.cells[k] = seed % 2 == 0 ? table.cells[k] : banned;
            indices column(table.rows);
            const auto r
                = boost::optimal_assignment(table.view(), column.data());
            BOOST_TEST(!r.is_rounded);
            BOOST_TEST(proof_fault(table.view(), r) == "");
            BOOST_TEST(boost::linear_sum_assignment(table.view(), column.data())
                == r.pairs);
        }
}

BOOST_AUTO_TEST_CASE(a_huge_cost_that_is_not_paid_is_covered_by_the_proof)
{
    // Two rows can have only the first column, so one is left over.
    const auto check = [](auto huge)
    {
        const decltype(huge) cells[] = { 1.4e-28, banned, banned, banned, huge,
            banned, banned, banned, banned, 1e-28, huge, huge };
        const boost::cost_matrix< decltype(huge) > cost(cells, 3, 4);
        indices column(3);
        const auto r = boost::optimal_assignment(cost, column.data());
        BOOST_TEST((column == indices { 0, nobody, 1 } && !r.is_rounded));
        BOOST_TEST(proof_fault(cost, r) == "");
    };
    check(3e20);
    check(3e20L);
}

BOOST_AUTO_TEST_CASE(no_result_depends_on_the_instruction_set)
{
    for (std::uint64_t seed = 0; seed < 650; ++seed)
    {
        const auto table = any_table(seed);
        const auto solve_with = [&](std::size_t bytes)
        {
            impl::vector_bytes_allowed() = bytes;
            indices quick(table.rows);
            const auto r
                = boost::optimal_assignment(table.view(), quick.data());
            boost::linear_sum_assignment(table.view(), quick.data(), true);
            return std::make_tuple(quick, r.rows, r.columns, r.weight,
                r.row_duals, r.column_duals, r.certificate.vertex_duals);
        };
        const auto plain = solve_with(0), narrow = solve_with(16),
                   wide = solve_with(32);
        BOOST_TEST_REQUIRE((plain == narrow && plain == wide), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(a_cost_limit_is_the_cost_of_staying_free)
{
    for (std::uint64_t seed = 0; seed < 200; ++seed)
    {
        auto table = any_table(seed);
        const double limit = table.cells[seed % table.cells.size()];
        indices column(table.rows);
        auto negated = table;
        for (double& c : negated.cells)
            c = -c;
        const std::size_t pairs = boost::linear_sum_assignment(
            negated.view(), column.data(), true, limit);
        const long double found
            = total_of(table.view(), column) - limit * double(pairs);
        for (std::size_t i = 0; i < table.rows; ++i)
            BOOST_TEST((column[i] == nobody || table.at(i, column[i]) < limit));
        for (double& c : table.cells)
            c = (std::min)(c - limit, 0.0);
        const double best
            = boost::optimal_assignment(table.view(), column.data()).weight;
        BOOST_TEST_REQUIRE(
            std::fabs(found - best) <= 1e-11 * (1 - best), "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(a_constant_table_gives_the_identity)
{
    const std::vector< double > ones(450 * 451, 1);
    for (const std::size_t n : { 1, 3, 8, 70, 450 })
        for (const std::size_t columns : { n, n + 1 })
        {
            indices column(n), identity(n);
            std::iota(identity.begin(), identity.end(), 0);
            boost::linear_sum_assignment(
                boost::cost_matrix< double >(ones.data(), n, columns),
                column.data());
            BOOST_TEST(column == identity);
        }
}

BOOST_AUTO_TEST_CASE(a_bad_cell_is_found_wherever_it_is)
{
    std::mt19937_64 gen(1);
    for (const std::size_t columns : { 2, 5, 37 })
        for (const double bad : { std::nan(""), -banned })
            for (std::size_t k = 0; k < 5 * columns; ++k)
            {
                auto table = make_table(k % kinds, 5, columns, gen);
                table.cells[k] = bad;
                indices column(5, 7);
                BOOST_CHECK_THROW(boost::linear_sum_assignment(table.view(),
                                      column.data(), false, k % 2 ? 1 : banned),
                    boost::bad_graph);
                BOOST_TEST(column == indices(5, 7));
            }
    const double one = 1;
    std::size_t column = 0;
    BOOST_CHECK_THROW(
        boost::linear_sum_assignment(boost::cost_matrix< double >(&one, 1, 1),
            &column, false, std::nan("")),
        std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(a_visitor_hears_of_the_pairs_and_can_stop_the_search)
{
    const auto product = [](std::size_t i, std::size_t j)
    { return static_cast< double >(i) * static_cast< double >(j); };
    indices column(9), heard(9, nobody);
    boost::matching_round last {};
    test::listener l;
    l.match = [&](std::size_t u, std::size_t v) { heard.at(u) = v - 9; };
    l.finish_round = [&](const boost::matching_round& r) { last = r; };
    const auto r = boost::optimal_assignment(
        9, 7, product, column.data(), test::full_visitor(l));
    BOOST_TEST(heard == column);
    BOOST_TEST((last.progress == 1 && last.weight == r.weight));

    // One pass would read forty billion costs.
    std::size_t asked = 0;
    l = test::listener();
    l.stop_requested = [&] { return ++asked > 1; };
    column.resize(200001);
    for (const std::size_t rows : { 200000, 200001 })
    {
        asked = 0;
        const auto stopped = boost::optimal_assignment(
            rows, 200000, product, column.data(), test::full_visitor(l));
        BOOST_TEST((!stopped.is_optimal && stopped.row_duals.empty()));
    }
}

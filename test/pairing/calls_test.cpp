// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The arguments of the calls on complete graphs: maps, errors and visitors.

#include "../support/listener.hpp"
#include "complete.hpp"

#include <boost/test/unit_test.hpp>

#include <map>
#include <string>

using namespace test;

namespace
{

double gap(std::size_t i, std::size_t j)
{
    return std::fabs(static_cast< double >(i) - static_cast< double >(j));
}

// The odd groups by residue make it take several rounds of pricing.
complete_graph< double > products(std::size_t n)
{
    return complete_graph< double >::one_side(n).with(
        [n](std::size_t i, std::size_t j)
        { return i * j + (i % 7 == j % 7 ? 0 : n * n); });
}

} // namespace

BOOST_AUTO_TEST_CASE(nobody_to_pair)
{
    mates mate(2, 7);
    const double point[] = { 1, 2 };
    BOOST_TEST(boost::optimal_pairing(0, gap, mate.data()).is_optimal);
    BOOST_TEST(boost::optimal_assignment(0, 5, gap, mate.data()).pairs == 0U);
    BOOST_TEST(
        boost::optimal_point_pairing(point, 0, 2, mate.data()).pairs == 0U);
    BOOST_TEST(mate == (mates { 7, 7 }));
    BOOST_TEST(
        boost::optimal_point_pairing(point, 1, 2, mate.data()).pairs == 0U);
    BOOST_TEST(boost::optimal_pairing(1, gap, mate.data()).pairs == 0U);
    BOOST_TEST(mate == (mates { none, 7 }));
    BOOST_TEST(boost::optimal_assignment(2, 0, gap, mate.data()).pairs == 0U);
    BOOST_TEST(mate == (mates { none, none }));
}

BOOST_AUTO_TEST_CASE(any_map_over_indices_takes_the_mates)
{
    std::map< int, int > column;
    boost::optimal_assignment(
        3, 2, gap, boost::make_assoc_property_map(column));
    BOOST_TEST(
        (column == std::map< int, int > { { 0, 0 }, { 1, 1 }, { 2, -1 } }));

    std::uint8_t narrow[2] = { 7, 7 };
    BOOST_CHECK_THROW(
        boost::optimal_assignment(2, 256, gap, narrow), std::overflow_error);
    BOOST_TEST(narrow[1] == 7);
    boost::optimal_assignment(2, 255, gap, narrow);
    BOOST_TEST(narrow[1] == 1);
}

BOOST_AUTO_TEST_CASE(bad_input_is_named_and_changes_nothing)
{
    mates mate(50, 7);
    const auto cost_error = [&](double bad)
    {
        const auto cost = [=](std::size_t i, std::size_t j)
        { return i == 3 && j == 41 ? bad : gap(i, j); };
        return message_of< boost::bad_graph >(
            [&] { boost::optimal_assignment(50, 60, cost, mate.data()); });
    };
    BOOST_TEST(
        cost_error(std::nan("")) == "weighted matching: cost(3, 41) is NaN");
    BOOST_TEST(cost_error(-forbidden)
        == "weighted matching: cost(3, 41) is minus infinity");

    double points[] = { 0, 0, 1, 1, 2, forbidden };
    const auto pair_up = [&](std::size_t dimensions)
    { boost::optimal_point_pairing(points, 3, dimensions, mate.data()); };
    BOOST_TEST(message_of< std::invalid_argument >([&] { pair_up(2); })
        == "weighted matching: coordinate 1 of point 2 is not finite");
    BOOST_CHECK_THROW(pair_up(0), std::invalid_argument);
    points[5] = 1e200;
    BOOST_CHECK_THROW(pair_up(2), std::overflow_error);
    BOOST_CHECK_THROW(
        boost::optimal_pairing(none, gap, mate.data()), std::length_error);
    BOOST_TEST(mate == mates(50, 7));
}

BOOST_AUTO_TEST_CASE(a_visitor_sees_the_matching_grow)
{
    const auto g = products(101);
    mates replayed(g.rows, none), mate, unwatched;
    std::size_t started = 0;
    boost::matching_round last { none, 0, 0 };
    listener l;
    l.start_round
        = [&](std::size_t number) { BOOST_TEST(number == started++); };
    l.finish_round = [&](const boost::matching_round& round)
    {
        BOOST_TEST(round.number == last.number + 1);
        BOOST_TEST(round.progress >= last.progress);
        last = round;
    };
    l.match = [&](std::size_t u, std::size_t v)
    {
        BOOST_TEST((replayed.at(u) == none && replayed.at(v) == none));
        replayed[u] = v;
        replayed[v] = u;
    };
    l.unmatch = [&](std::size_t u, std::size_t v)
    { replayed[u] = replayed[v] = none; };
    const auto result = g.solve(mate, full_visitor(l));
    g.solve(unwatched);
    BOOST_TEST(mate == unwatched);
    BOOST_TEST(replayed == mate);
    BOOST_TEST(last.number + 1 == started);
    BOOST_TEST(last.progress == 1);
    BOOST_TEST(last.weight == result.weight);
}

BOOST_AUTO_TEST_CASE(a_stop_in_any_round_leaves_a_matching)
{
    const auto g = products(101);
    mates mate;
    std::size_t rounds = 0, started = 0;
    for (;; ++rounds)
    {
        const listener l = stop_after(rounds, started);
        const auto result = g.solve(mate, full_visitor(l));
        BOOST_TEST_REQUIRE(g.agrees(mate, result));
        BOOST_TEST_REQUIRE(started <= rounds);
        if (result.is_optimal)
        {
            BOOST_TEST(g.is_optimum(mate, result));
            break;
        }
    }
    BOOST_TEST(rounds > 2U);
}

BOOST_AUTO_TEST_CASE(a_stop_ends_a_pass_over_all_pairs)
{
    // One pass would read twenty billion costs.
    mates mate(200000);
    std::size_t asked = 0;
    listener l;
    l.stop_requested = [&] { return ++asked > 2; };
    const auto result = boost::optimal_pairing(
        mate.size(), gap, mate.data(), full_visitor(l));
    BOOST_TEST(!result.is_optimal);
    BOOST_TEST(mate == mates(mate.size(), none));
}

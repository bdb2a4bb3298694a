// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One group with a caliper, max pairs and strata, and the certificates.

#include "../support/huge_weights.hpp"
#include "complete.hpp"

#include <boost/test/unit_test.hpp>

using namespace test;

namespace
{

const boost::matching_goal plain_goal = objective::most_pairs_cheapest;

// Tries every way to make up to k pairs among the vertices not yet taken.
template < class Cost >
score< Cost > best_of_at_most(std::size_t k, const instance< Cost >& in,
    std::size_t first_edge = 0, unsigned taken = 0)
{
    score< Cost > best { 0, 0 };
    for (std::size_t i = first_edge; k != 0 && i < in.edges.size(); ++i)
    {
        const unsigned ends = 1U << in.edges[i].u | 1U << in.edges[i].v;
        if (taken & ends)
            continue;
        score< Cost > with = best_of_at_most(k - 1, in, i + 1, taken | ends);
        ++with.pairs;
        with.total += in.edges[i].weight;
        if (with.beats(best, objective::most_pairs_cheapest))
            best = with;
    }
    return best;
}

template < class Cost >
std::string fault_of(const boost::matching_certificate& certificate,
    const mates& mate, const instance< Cost >& in)
{
    const impl::vertex_list short_mates(mate.begin(), mate.end());
    impl::certificate_check< Cost > check(certificate, short_mates);
    for (const auto& e : in.edges)
        check.add_edge(impl::vertex_id(e.u), impl::vertex_id(e.v), e.weight);
    return check.fault();
}

// Draws a goal for the table, and has solve(goal, mate) meet it. The
// certificate must hold on all allowed pairs, and brute force must agree.
template < class Cost, class Solve >
void check_any_goal(const complete_graph< Cost >& g,
    const std::vector< int >& strata, std::mt19937_64& gen, const Solve& solve)
{
    instance< Cost > in = g.allowed_pairs();
    boost::matching_goal goal = plain_goal;
    if (gen() % 2 && !in.edges.empty())
    {
        // The least of several costs leaves many vertices without a partner.
        Cost caliper = (std::numeric_limits< Cost >::max)();
        for (std::size_t i = 1 + gen() % g.rows; i > 0; i /= 2)
            caliper
                = (std::min)(caliper, in.edges[gen() % in.edges.size()].weight);
        goal = goal.caliper(caliper);
    }
    if (gen() % 2)
        goal = goal.max_pairs(gen() % (g.rows / 2 + 2));
    const auto is_barred = [&](const weighted_edge< Cost >& e)
    { return strata[e.u] != strata[e.v] || !goal.caliper().admits(e.weight); };
    in.edges.erase(std::remove_if(in.edges.begin(), in.edges.end(), is_barred),
        in.edges.end());

    mates mate(g.rows);
    const auto result = solve(goal, mate.data());
    BOOST_TEST_REQUIRE((result.is_optimal && g.agrees(mate, result)));
    BOOST_TEST_REQUIRE(result.certificate.max_pairs == goal.max_pairs());
    BOOST_TEST_REQUIRE(fault_of(result.certificate, mate, in) == "");
    const auto weight = static_cast< double >(result.weight);
    BOOST_TEST(std::fabs(result.certificate.total(result.pairs) - weight)
        <= 1e-12 * std::fabs(weight));
    if (in.n <= 10)
        BOOST_TEST(g.tells(result, best_of_at_most(goal.max_pairs(), in)));
}

template < class Cost, class MakeCosts >
void check_limited_tables(std::uint64_t count, const MakeCosts& make_costs)
{
    for (std::uint64_t seed = 0; seed < seeds(count); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        std::mt19937_64 gen(seed);
        const std::size_t n = 1 + gen() % (seed % 3 == 0 ? 120 : 10);
        const auto g
            = complete_graph< Cost >::one_side(n).with(make_costs(gen));
        check_any_goal(g, std::vector< int >(n), gen,
            [&](const boost::matching_goal& goal, std::size_t* mate)
            { return boost::optimal_pairing(n, g, mate, goal); });
    }
}

template < class Metric >
void check_limited_points(std::uint64_t count, const Metric& metric)
{
    for (std::uint64_t seed = 0; seed < seeds(count); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        std::mt19937_64 gen(seed);
        const std::size_t n = 1 + gen() % (gen() % 3 == 0 ? 200 : 10);
        const std::size_t d = 1 + gen() % 3;
        const auto x
            = make_points(layout(seed % int(layout::count)), n, d, gen);
        const auto g
            = complete_graph< decltype(metric.distance(0)) >::one_side(n).with(
                [&](std::size_t i, std::size_t j) {
                    return boost::point_distance(
                        &x[i * d], &x[j * d], d, metric);
                });
        boost::matching_group group(n);
        std::vector< int > strata(n);
        if (gen() % 2)
        {
            const std::uint64_t labels = 1 + gen() % (gen() % 2 ? 4 : n);
            for (int& label : strata)
                label = static_cast< int >(gen() % labels) - 2;
            group = group.strata(strata);
        }
        check_any_goal(g, strata, gen,
            [&](const boost::matching_goal& goal, std::size_t* mate) {
                return boost::optimal_point_pairing(
                    x, group, d, mate, goal, metric);
            });
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(one_table_under_any_limits)
{
    check_limited_tables< integer >(1500, any_costs);
    check_limited_tables< double >(1000,
        [](std::mt19937_64& gen)
        {
            return [&gen, whole = any_costs(gen), odds = 2 + gen() % 20](
                       std::size_t i, std::size_t j) {
                return gen() % odds ? static_cast< double >(whole(i, j)) / 8
                                    : forbidden;
            };
        });
}

BOOST_AUTO_TEST_CASE(one_set_of_points_under_any_limits)
{
    check_limited_points(1000, boost::euclidean_metric());
    check_limited_points(1000, rounded_metric());
}

BOOST_AUTO_TEST_CASE(limits_hold_among_costs_far_apart)
{
    for (std::uint64_t seed = 0; seed < seeds(300); ++seed)
    {
        std::mt19937_64 gen(seed);
        far_apart_weights draw(seed, 1e307);
        const auto g
            = complete_graph< double >::one_side(2 + gen() % 7)
                  .with([&](std::size_t, std::size_t) { return draw(); });
        const double caliper = draw();
        const auto goal = plain_goal.caliper(caliper).max_pairs(1 + gen() % 4);
        mates mate(g.rows);
        const auto result
            = boost::optimal_pairing(g.rows, g, mate.data(), goal);
        const auto allowed = g.with([&](std::size_t i, std::size_t j)
            { return g(i, j) <= caliper ? g(i, j) : forbidden; });
        BOOST_TEST(
            fault_of(result.certificate, mate, allowed.allowed_pairs()) == "",
            "seed " << seed);
        BOOST_TEST(!result.is_rounded);
    }
}

BOOST_AUTO_TEST_CASE(a_certificate_proves_nothing_under_another_limit)
{
    const auto g = complete_graph< double >::one_side(8).with(
        [](std::size_t i, std::size_t j) { return i + j; });
    mates mate(8);
    auto proof
        = boost::optimal_pairing(8, g, mate.data(), plain_goal.max_pairs(2))
              .certificate;
    for (const std::size_t k : { 1, 2, 3 })
    {
        proof.max_pairs = k;
        BOOST_TEST(
            fault_of(proof, mate, g.allowed_pairs()).empty() == (k == 2));
    }
}

BOOST_AUTO_TEST_CASE(a_perfect_pairing_names_who_is_left_over)
{
    const std::vector< double > x { 0, 50, 1, 90 };
    const boost::matching_goal perfect = objective::min_cost_perfect;
    mates mate(4, 7);
    BOOST_CHECK_EXCEPTION(
        boost::optimal_point_pairing(x, 4, 1, mate.data(), perfect.caliper(39)),
        boost::no_perfect_matching,
        [](const boost::no_perfect_matching& error) {
            return error.most_pairs() == 1
                && error.unmatched() == (mates { 1, 3 });
        });
    BOOST_TEST(mate == mates(4, 7));
    BOOST_TEST(
        boost::optimal_point_pairing(x, 4, 1, mate.data(), perfect.caliper(40))
            .weight
        == 41);
}

BOOST_AUTO_TEST_CASE(one_group_refuses_other_limits_by_name)
{
    const std::vector< double > x { 0, 1 };
    const boost::matching_group two(2);
    const auto names = [&](const char* name, const boost::matching_group& group,
                           const boost::matching_goal& goal)
    {
        mates mate(2);
        return message_of< std::invalid_argument >(
                   [&] {
                       boost::optimal_point_pairing(
                           x, group, 1, mate.data(), goal);
                   })
                   .find(name)
            != std::string::npos;
    };
    BOOST_TEST(names("cost limit", two, plain_goal.cost_limit(3)));
    BOOST_TEST(names("maximizes", two, objective::max_weight));
    BOOST_TEST(names("maximizes", two, objective::most_pairs_heaviest));
    BOOST_TEST(names("capacities", two.capacity(2), plain_goal));
    BOOST_TEST(
        names("least", two.capacity(boost::capacity_range(1, 1)), plain_goal));
}

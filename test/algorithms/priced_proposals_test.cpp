// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../support/algorithms.hpp"
#include "../support/generate.hpp"
#include "../support/listener.hpp"
#include "../support/vertex_values.hpp"

#include <boost/graph/optimal_matching.hpp>
#include <boost/test/unit_test.hpp>

using namespace test;

namespace
{

template < class Weight >
void check_priced(const instance< Weight >& in, algorithm a, const solution& s)
{
    BOOST_TEST(is_sound(in, a, s));
    BOOST_TEST(on(in, at_most(in, weight_of(in, plain_greedy(in)), s.weight)));
    BOOST_TEST(on(in, s.weight <= s.upper_bound));
}

template < class Weight >
void check_priced_in_each_form(const instance< Weight >& in)
{
    in_each_form(in,
        [&](const auto& g)
        { check_priced(in, algorithm::priced, solve(algorithm::priced, g)); });
}

template < class Weight >
auto priced_result(const instance< Weight >& in,
    double epsilon = boost::default_matching_epsilon)
{
    const auto g = as_list(in);
    mates mate(in.n);
    return boost::priced_proposals_matching(
        g, weights(g), mate.data(), epsilon, boost::dummy_property_map());
}

// Changes a few weights, removes a few edges and adds a few.
void disturb(instance< integer >& in, std::mt19937_64& gen)
{
    for (int i = 0; i < 2 && !in.edges.empty(); ++i)
    {
        const auto weight
            = [&] { return static_cast< integer >(1 + gen() % 1000); };
        in.edges[gen() % in.edges.size()].weight = weight();
        in.edges[gen() % in.edges.size()]
            = { static_cast< std::size_t >(gen() % in.n),
                  static_cast< std::size_t >(gen() % in.n), weight() };
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(prices_cover_every_edge_of_small_graphs)
{
    for (unsigned seed = 0; seed < 2000; ++seed)
    {
        check_priced_in_each_form(small_graph(seed, 40));
        check_priced_in_each_form(small_real_graph(seed, 40));
    }
}

BOOST_AUTO_TEST_CASE(prices_cover_every_edge_of_odd_cycles_stars_and_cliques)
{
    for (const auto& shape : { cycle(2001), triangle_chain(2000), star(2000),
             clique(101), random_graph(2000, 8000, 1, true) })
        for (const weighting kind : all_weightings)
            check_priced_in_each_form(weighted(shape, kind));
}

BOOST_AUTO_TEST_CASE(prices_cover_integers_that_a_double_cannot_hold)
{
    for (unsigned seed = 0; seed < 1000; ++seed)
        check_priced_in_each_form(reweighted< integer >(small_graph(seed),
            [](integer w) { return (integer(1) << 60) + w; }));
}

BOOST_AUTO_TEST_CASE(prices_cover_weights_of_any_magnitude)
{
    // The binary exponents: all of them, subnormal numbers, and the largest.
    const int ranges[][2]
        = { { -1074, 1000 }, { -500, 500 }, { -1074, -1065 }, { 1010, 1018 } };
    for (unsigned seed = 0; seed < 2000; ++seed)
    {
        std::mt19937_64 gen(seed);
        const int low = ranges[seed % 4][0], high = ranges[seed % 4][1];
        const auto in = reweighted< double >(small_graph(seed),
            [&](integer)
            {
                const int exponent = low
                    + static_cast< int >(random_fraction(gen) * (high - low));
                return std::ldexp(1 + random_fraction(gen), exponent);
            });
        check_priced_in_each_form(in);
    }
}

BOOST_AUTO_TEST_CASE(prices_stored_as_float_still_cover_every_edge)
{
    for (unsigned seed = 0; seed < 500; ++seed)
    {
        const auto in = small_real_graph(seed);
        const auto g = as_list(in);
        mates mate(in.n);
        std::vector< float > price(in.n);
        boost::priced_proposals_matching(
            g, weights(g), mate.data(), 0.001, price.data());
        BOOST_TEST(on(in, covers_every_edge(in, price)));
    }
}

BOOST_AUTO_TEST_CASE(
    an_early_stop_keeps_the_bound_true_and_the_weight_of_greedy)
{
    for (unsigned seed = 0; seed < 300; ++seed)
        for (const std::size_t rounds : { 0u, 1u, 2u, 3u, 5u })
        {
            const auto in = small_graph(seed, 60);
            std::size_t started = 0;
            const listener l = stop_after(rounds, started);
            check_priced(in, algorithm::priced,
                solve(algorithm::priced, as_list(in), full_visitor(l)));
            BOOST_TEST(started <= rounds);
        }
}

BOOST_AUTO_TEST_CASE(ratio_is_the_weight_over_the_bound)
{
    const auto result = priced_result(weighted(clique(3), weighting::unit));
    BOOST_TEST(result.weight == 1);
    BOOST_TEST(result.upper_bound == 1);
    BOOST_TEST(result.ratio() == 1);
    const boost::priced_matching_result< integer > loose { 2, 3 };
    BOOST_TEST(loose.ratio() == 2.0 / 3);
}

BOOST_AUTO_TEST_CASE(a_price_map_gets_the_bound_that_its_prices_prove)
{
    const solution s = solve(algorithm::priced, as_list(clique(3)));
    BOOST_TEST(s.weight == 1);
    BOOST_TEST(std::abs(s.upper_bound - 1.5) < 1e-14);
}

BOOST_AUTO_TEST_CASE(ratio_is_one_when_there_is_nothing_to_match)
{
    for (const std::size_t n : { 0u, 3u })
    {
        const auto result = priced_result(instance< integer > { n, {} });
        BOOST_TEST(result.upper_bound == 0);
        BOOST_TEST(result.ratio() == 1);
    }
}

// On a bipartite graph the best prices add up to the optimum itself.
BOOST_AUTO_TEST_CASE(prices_prove_epsilon_on_a_bipartite_graph)
{
    auto in = weighted(random_graph(2000, 8000), weighting::uniform);
    for (auto& e : in.edges)
        e.v += 2000;
    in.n = 4000;
    const auto g = as_list(in);
    solution s(in.n);
    for (const double epsilon : { 1.0, 0.2, 0.005, 1e-5, 0.0 })
        BOOST_TEST(boost::priced_proposals_matching(
                       g, weights(g), s.mate.data(), epsilon, s.price.data())
                       .ratio()
            >= 1 - epsilon);
}

BOOST_AUTO_TEST_CASE(epsilon_holds_against_brute_force)
{
    const auto check = [](const auto& in)
    {
        const long double optimum = brute_force_optimum(in);
        for (const double epsilon : { 0.3, 0.05, 1e-3, 1e-9, 0.0 })
        {
            const auto result = priced_result(in, epsilon);
            BOOST_TEST(on(in, result.ratio() >= 1 - epsilon));
            BOOST_TEST(
                on(in, at_most(in, (1 - epsilon) * optimum, result.weight)));
            BOOST_TEST(on(in, optimum <= result.upper_bound));
        }
    };
    for (unsigned seed = 0; seed < 1500; ++seed)
    {
        check(small_graph(seed));
        check(small_real_graph(seed));
    }
}

// Prices alone are far from proving anything on the first two.
BOOST_AUTO_TEST_CASE(epsilon_holds_at_a_million_edges)
{
    for (const auto& in : { weighted(triangle_chain(750000), weighting::narrow),
             weighted(clique(1415), weighting::product),
             weighted(random_graph(200000, 1000000), weighting::uniform) })
    {
        const auto g = as_csr(in);
        mates mate(in.n);
        const auto optimum
            = boost::optimal_matching(g, weights(g), mate.data());
        BOOST_TEST(boost::verify_matching(
            g, weights(g), mate.data(), optimum.certificate));
        for (const double epsilon : { 0.01, 1e-3, 1e-6 })
        {
            const auto result = boost::priced_proposals_matching(
                g, weights(g), mate.data(), epsilon);
            BOOST_TEST(on(in, result.ratio() >= 1 - epsilon));
            BOOST_TEST(on(in, result.weight >= (1 - epsilon) * optimum.weight));
            BOOST_TEST(on(in, result.upper_bound >= optimum.weight));
        }
    }
}

// Large enough, and scattered enough, for the neighbours to be prefetched.
BOOST_AUTO_TEST_CASE(the_gap_is_proved_when_neighbours_lie_far_apart)
{
    for (const weighting kind : { weighting::uniform, weighting::ties })
    {
        auto in = weighted(random_graph(35000, 100000), kind);
        for (auto& e : in.edges)
            e.v += 35000;
        in.n = 70000;
        const solution s = solve(algorithm::priced, as_csr(in));
        check_priced(in, algorithm::priced, s);
        BOOST_TEST(on(in, s.weight >= 0.999 * s.upper_bound));
    }
}

BOOST_AUTO_TEST_CASE(small_integers_are_matched_as_well_as_large_ones)
{
    const auto shape = weighted(random_graph(5000, 15000), weighting::uniform);
    const auto weight_in = [&](integer unit)
    {
        const auto in = reweighted< integer >(
            shape, [=](integer w) { return (1 + w % 2) * unit; });
        return static_cast< double >(priced_result(in).weight)
            / static_cast< double >(unit);
    };
    BOOST_TEST(std::abs(weight_in(1) / weight_in(1000) - 1) < 0.001);
}

BOOST_AUTO_TEST_CASE(warm_start_stays_sound_as_edges_change_come_and_go)
{
    for (unsigned seed = 0; seed < 500; ++seed)
    {
        std::mt19937_64 gen(seed);
        auto in = small_graph(seed, 40);
        solution s = solve(algorithm::priced, as_list(in));
        for (int step = 0; step < 4; ++step)
        {
            disturb(in, gen);
            check_priced(in, algorithm::priced_no_init,
                s.update(algorithm::priced_no_init, as_csr(in)));
        }
    }
}

BOOST_AUTO_TEST_CASE(warm_start_meets_epsilon_call_after_call)
{
    for (unsigned seed = 0; seed < 600; ++seed)
    {
        std::mt19937_64 gen(seed);
        const double epsilon = seed % 3 ? 0.02 : 0;
        auto in = small_graph(seed, 60);
        solution s(random_matching(in, seed));
        for (int step = 0; step < 5; ++step)
        {
            disturb(in, gen);
            const auto g = as_list(in);
            const auto result = boost::priced_proposals_matching_no_init(
                g, weights(g), s.mate.data(), epsilon, s.price.data());
            BOOST_TEST(on(in,
                result.weight >= (1 - epsilon) * priced_result(in, 0).weight));
        }
    }
}

BOOST_AUTO_TEST_CASE(warm_start_changes_nothing_if_the_graph_has_not_changed)
{
    for (const weighting kind : all_weightings)
    {
        const auto in = weighted(triangle_chain(20000), kind);
        solution s = solve(algorithm::priced, as_list(in));
        const mates before = s.mate;
        for (int call = 0; call < 3; ++call)
            BOOST_TEST(on(in,
                s.update(algorithm::priced_no_init, as_list(in)).mate
                    == before));
    }
}

BOOST_AUTO_TEST_CASE(warm_start_stays_sound_whatever_prices_it_is_given)
{
    const double prices[] = { 0, 1e-9, 3, 700, 1e30 };
    for (unsigned seed = 0; seed < 1000; ++seed)
    {
        std::mt19937_64 gen(seed);
        const auto in = small_graph(seed, 40);
        solution s(random_matching(in, seed));
        for (double& price : s.price)
            price = prices[gen() % 5];
        check_priced(in, algorithm::priced_no_init,
            s.update(algorithm::priced_no_init, as_list(in)));
    }
}

BOOST_AUTO_TEST_CASE(warm_start_leaves_pairs_far_from_a_change_alone)
{
    auto in = weighted(path(20000), weighting::uniform);
    solution s = solve(algorithm::priced, as_list(in));
    const mates before = s.mate;
    in.edges[100].weight = in.edges[103].weight = 5000;
    s.update(algorithm::priced_no_init, as_list(in));
    BOOST_TEST(s.mate[100] == 101u);
    BOOST_TEST(s.mate[103] == 104u);
    BOOST_TEST(
        std::equal(before.begin() + 500, before.end(), s.mate.begin() + 500));
}

BOOST_AUTO_TEST_CASE(warm_start_matches_a_vertex_that_is_new)
{
    solution s = solve(algorithm::priced, as_list(path(3)));
    s.mate.push_back(none);
    s.price.push_back(0);
    BOOST_TEST(
        s.update(algorithm::priced_no_init, as_list(path(4))).weight == 2);
}

// Users store these matchings, so a new version must break ties as before.
BOOST_AUTO_TEST_CASE(tied_weights_keep_their_matching_from_version_to_version)
{
    const auto hash_of_mates = [](double epsilon)
    {
        std::uint64_t hash = 0;
        for (const auto& shape : { grid(30), random_graph(1000, 5000),
                 lopsided(10, 300), clique(60) })
            for (const value_rule rule : value_rules)
            {
                const auto g = as_csr(from_values(shape, rule));
                mates mate(shape.n);
                boost::priced_proposals_matching(
                    g, weights(g), mate.data(), epsilon);
                for (const std::size_t v : mate)
                    hash = hash * 1000003 + (v == none ? 0 : v + 1);
            }
        return hash;
    };
    BOOST_TEST(hash_of_mates(0.02) == 12505807017364089190U);
    BOOST_TEST(hash_of_mates(0) == 12455059166125088667U);
}

// On a small graph, one lone search often closes all of the gap that is wanted.
BOOST_AUTO_TEST_CASE(a_search_ends_at_the_same_gap_from_version_to_version)
{
    std::mt19937_64 gen(1);
    std::uint64_t hash = 0;
    for (std::size_t n = 20; n < 220; ++n)
    {
        auto in = random_graph(n, 2 * n);
        for (auto& e : in.edges)
            e.weight = static_cast< integer >(1 + gen() % 100000);
        const auto g = as_csr(in);
        mates mate(n);
        boost::priced_proposals_matching(g, weights(g), mate.data(), 0.01);
        for (const std::size_t v : mate)
            hash = hash * 1000003 + (v == none ? 0 : v + 1);
    }
    BOOST_TEST(hash == 13425253628345745431U);
}

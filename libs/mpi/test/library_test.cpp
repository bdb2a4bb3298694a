// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The library calls, on as many ranks as this is started on. Each result is
// compared with the serial library's, and with the same call on one rank.

#include "../cli/generated_part.hpp"
#include "checks.hpp"
#include "serial.hpp"

#include <boost/mpi/environment.hpp>

#include <iostream>
#include <random>

using namespace matching_mpi;
using namespace matching_mpi::test;

namespace
{

using graph = distributed_graph< double >;

struct outcome
{
    matching< double > suitor, fixed, adaptive;
    priced_matching< double > priced;
    std::vector< real_edges > mates; // of each of those
};

outcome run_all(const communicator& world, const graph& g, double beta)
{
    outcome o { suitor_matching(g), random_proposals_matching(g, 20, beta),
        random_proposals_matching(g), priced_proposals_matching(g), {} };
    for (const auto* m : std::initializer_list< const matching< double >* > {
             &o.suitor, &o.fixed, &o.adaptive, &o.priced })
        o.mates.push_back(mates_of(world, g, *m));
    return o;
}

// What holds on every graph. `g` was made of `edges`, which only `judge` reads.
// With `is_large`, the figures of quality hold too.
void check_graph(const std::string& name, const graph& g,
    const real_edges& edges, double beta, bool is_large, int judge = 0)
{
    const communicator world;
    const outcome o = run_all(world, g, beta);
    if (world.rank() != judge % world.size())
        return;
    const int errors = boost::detail::test_errors();

    const real_edges simple = simplified(edges);
    BOOST_TEST_EQ(g.counts().edges - g.counts().non_positive, simple.size());
    BOOST_TEST(is_matching(simple, o.mates[0], o.suitor));
    BOOST_TEST(is_matching(simple, o.mates[1], o.fixed));
    BOOST_TEST(is_matching(simple, o.mates[2], o.adaptive));
    BOOST_TEST(is_matching(simple, o.mates[3], o.priced));

    if (world.size() > 1)
    {
        const outcome one = run_all(alone(), graph(alone(), edges), beta);
        BOOST_TEST(o.mates == one.mates);
        BOOST_TEST_EQ(o.suitor.weight, one.suitor.weight);
        BOOST_TEST_EQ(o.fixed.weight, one.fixed.weight);
        BOOST_TEST_EQ(o.adaptive.weight, one.adaptive.weight);
        BOOST_TEST_EQ(o.priced.weight, one.priced.weight);
        BOOST_TEST_EQ(o.priced.upper_bound, one.priced.upper_bound);
        BOOST_TEST_EQ(o.priced.rounds, one.priced.rounds);
        BOOST_TEST_EQ(one.priced.sent.bytes, 0U);
    }

    serial_graph serial(simple);
    serial.suitor();
    BOOST_TEST(o.mates[0] == serial.mates());
    const double optimum = serial.optimum();
    BOOST_TEST_GE(o.priced.upper_bound, optimum);
    BOOST_TEST_EQ(
        o.priced.is_within_epsilon, o.priced.ratio() >= 1 - default_epsilon);
    BOOST_TEST_GE(o.adaptive.weight, optimum / 2);
    if (is_large)
    {
        BOOST_TEST_GE(o.priced.weight, 0.99 * optimum);
        BOOST_TEST_LE(o.priced.upper_bound, 1.01 * optimum);
        BOOST_TEST_LE(
            std::abs(o.fixed.weight - serial.random_proposals(20, beta)),
            0.01 * optimum);
        BOOST_TEST_GE(o.adaptive.weight,
            serial.adaptive_random_proposals() - 0.01 * optimum);
    }
    if (boost::detail::test_errors() != errors)
        std::cerr << "^ on " << name << '\n';
}

void test_families()
{
    const communicator world;
    detail::channel link(world), self(alone());
    int count = 0;
    const auto check
        = [&](const char* family, int scale, const char* weights, double beta)
    {
        const real_edges own
            = generated_part< double >(link, family, scale, weights);
        real_edges all = joined(world, own);
        if (world.rank() == ++count % world.size())
        {
            std::sort(all.begin(), all.end());
            BOOST_TEST(
                all == generated_part< double >(self, family, scale, weights));
        }
        check_graph(std::string(family) + ':' + weights, graph(world, own), all,
            beta, true, count);
    };
    for (const char* family : { "rgg", "er", "ba", "kron" })
        check(family, 14, "uniform", 0.002);
    for (const char* family : { "hex", "path" })
        check(family, 16, "uniform", 0.002);
    check("rgg", 13, "ties", 0.5);
    check("er", 13, "unit", 1);
    check("ba", 13, "product", 0.00001); // steep enough for alias tables
}

// With loops, repeats, weights below 0, ties, weights of any size, and ranks
// that own nothing.
void test_small_graphs()
{
    const communicator world;
    std::mt19937_64 random(1);
    for (int trial = 0; trial < 60; ++trial)
    {
        const std::uint64_t n = 1 + random() % 24;
        const double units[] = { 1, 0.1, 0x1p-1070, 0x1p1010 };
        const double unit = units[trial % 4];
        const std::uint64_t values = trial % 3 == 0 ? 4 : 200;
        real_edges edges(trial == 0 ? 0 : random() % (4 * n));
        for (auto& e : edges)
            e = { random() % n, random() % n,
                unit * (double(random() % values) - 1) };

        std::vector< std::uint64_t > sizes(world.size());
        for (std::uint64_t i = 0; i < n; ++i)
            ++sizes[(trial + i % 2) % sizes.size()];
        const real_edges own = dealt(world, edges);
        check_graph("small graph " + std::to_string(trial),
            trial % 5 < 2 ? graph(world, own)
                          : graph(world, sizes[world.rank()], own),
            edges, 0, false, trial);
    }
}

void test_hubs_and_cliques()
{
    const communicator world;
    real_edges hubs, clique;
    for (std::uint64_t v = 3; v < 5000; ++v)
        for (std::uint64_t hub = 0; hub < 3; ++hub)
            hubs.push_back({ hub, v, double(1 + (v + hub) % 700) });
    check_graph("hubs", graph(world, dealt(world, hubs)), hubs, 0.01, false);

    // Everyone prefers the same few, so rows are scanned until they are sorted.
    for (std::uint64_t u = 0; u < 200; ++u)
        for (std::uint64_t v = 0; v < u; ++v)
            clique.push_back({ u, v, double(1 + (u >> 1) + (v >> 1)) });
    check_graph("clique",
        graph(world, world.rank() == 0 ? clique : real_edges()), clique, 0.01,
        false, 1);
}

void test_counts()
{
    const communicator world;
    const real_edges edges { { 1, 2, 3 }, { 2, 1, 5 }, { 1, 2, -1 },
        { 7, 7, 9 }, { 2, 9, 0 }, { 9, 4, -HUGE_VAL }, { 4, 5, 1 },
        { 8, 8, NAN } };
    const graph g(world, dealt(world, edges));
    BOOST_TEST(joined(world, g.vertices())
        == (std::vector< std::uint64_t > { 1, 2, 4, 5, 7, 8, 9 }));
    BOOST_TEST_EQ(g.counts().vertices, 7U);
    BOOST_TEST_EQ(g.counts().edges, 4U);
    BOOST_TEST_EQ(g.counts().loops, 2U);
    BOOST_TEST_EQ(g.counts().merged, 2U);
    BOOST_TEST_EQ(g.counts().non_positive, 2U);
    BOOST_TEST_EQ(suitor_matching(g).weight, 6);
}

void test_weight_never_falls()
{
    const communicator world;
    detail::channel link(world);
    const graph g(world, generated_part< double >(link, "kron", 7));
    double weight = 0;
    for (int rounds = 0; rounds < 16; ++rounds)
    {
        const double before = std::exchange(weight,
            random_proposals_matching(g, rounds, boost::uniform_sampling())
                .weight);
        BOOST_TEST_GE(weight, before);
    }
    BOOST_TEST_GT(weight, 0);
    BOOST_TEST_NE(
        random_proposals_matching(g, 15, boost::uniform_sampling(), 2).weight,
        weight);
}

// The prices of a triangle sum to 3/2 of an edge.
void test_unproved_epsilon()
{
    const communicator world;
    const graph g(world,
        dealt(world, real_edges { { 0, 1, 2 }, { 1, 2, 2 }, { 0, 2, 2 } }));
    const auto tight = priced_proposals_matching(g, 0.1);
    BOOST_TEST_EQ(tight.weight, 2);
    BOOST_TEST_LT(std::abs(tight.upper_bound - 3), 1e-9);
    BOOST_TEST(!tight.is_within_epsilon);
    BOOST_TEST(priced_proposals_matching(g, 0.4).is_within_epsilon);
}

void test_wide_ids()
{
    const communicator world;
    detail::channel self(alone());
    const real_edges edges = generated_part< double >(self, "er", 11, "ties");
    const auto widened = [](real_edges list)
    {
        for (auto& e : list)
            for (std::uint64_t* id : { &e.u, &e.v })
                *id = no_mate - 1 - ((2047 - *id) << 53);
        return list;
    };
    serial_graph serial(edges);
    serial.suitor();
    const real_edges own = dealt(world, widened(edges));
    const graph one(alone(), widened(edges));
    const std::uint64_t size = no_mate / world.size();
    for (const graph& g : { graph(world, own),
             graph(world,
                 world.rank() == 0 ? size + no_mate % world.size() : size,
                 own) })
    {
        BOOST_TEST(
            mates_of(world, g, suitor_matching(g)) == widened(serial.mates()));
        BOOST_TEST(mates_of(world, g, priced_proposals_matching(g))
            == mates_of(alone(), one, priced_proposals_matching(one)));
    }
}

void test_wide_weights()
{
    using wide_list = std::vector< edge< std::int64_t > >;
    const communicator world;
    constexpr std::int64_t big = std::int64_t(1) << 62;
    const distributed_graph g(world,
        dealt(world,
            wide_list { { 0, 1, big - 2 }, { 1, 2, big + 1 }, { 2, 3, big },
                { 3, 4, -big } }));
    BOOST_TEST_EQ(suitor_matching(g).weight, big + 1);
    const auto priced = priced_proposals_matching(g);
    BOOST_TEST_EQ(priced.weight, big - 2 + big);
    BOOST_TEST_GE(priced.upper_bound, 0x1p63);

    const distributed_graph heavy(
        world, dealt(world, wide_list { { 0, 1, big }, { 2, 3, big } }));
    BOOST_TEST(throws< std::overflow_error >(
        "does not fit", [&] { suitor_matching(heavy); }));
}

// Only the last rank is at fault, and every rank must throw.
void test_failures()
{
    const communicator world;
    const bool is_faulty = world.rank() == world.size() - 1;
    const auto with = [&](edge< double > bad) {
        return real_edges { { 0, 1, 1 }, is_faulty ? bad : edge< double > {} };
    };
    BOOST_TEST(throws< boost::bad_graph >("edge (5000000000, 2) is NaN",
        [&] {
            graph(world, with({ 5000000000, 2, NAN })).counts();
        }));
    BOOST_TEST(throws< boost::bad_graph >("edge (1, 2) is infinite",
        [&] {
            graph(world, with({ 1, 2, HUGE_VAL })).counts();
        }));
    BOOST_TEST(throws< boost::bad_graph >("not below",
        [&] {
            graph(world, with({ no_mate, 2, 1 })).counts();
        }));
    BOOST_TEST(throws< boost::bad_graph >("not below",
        [&] {
            graph(world, 2, with({ 0, 2U * world.size(), 1 })).counts();
        }));

    const graph g(world, 2, with({ 0, 2U * world.size() - 1, 7 }));
    BOOST_TEST(throws< std::invalid_argument >("epsilon",
        [&] { priced_proposals_matching(g, is_faulty ? -1 : 0.1); }));
    BOOST_TEST(throws< std::invalid_argument >("finite mass",
        [&]
        {
            random_proposals_matching(
                g, 3, [&](double, double) { return is_faulty ? -1 : 1; });
        }));
    if (world.size() > 1)
    {
        BOOST_TEST(throws< std::invalid_argument >("the same call",
            [&] { random_proposals_matching(g, is_faulty ? 2 : 3, 1.0); }));
        BOOST_TEST(throws< std::invalid_argument >("the same call",
            [&] {
                is_faulty ? suitor_matching(g) : random_proposals_matching(g);
            }));
        BOOST_TEST(throws< std::length_error >(
            "2^64", [&] { graph(world, no_mate, {}).counts(); }));
    }
    BOOST_TEST_EQ(suitor_matching(g).weight, 7);
}

} // namespace

int main()
{
    const boost::mpi::environment environment;
    test_counts();
    test_small_graphs();
    test_hubs_and_cliques();
    test_weight_never_falls();
    test_unproved_epsilon();
    test_wide_ids();
    test_wide_weights();
    test_failures();
    test_families();
    return boost::report_errors();
}

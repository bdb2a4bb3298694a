// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Weights of more than 64 bits, whose low bits decide between equal high ones.

#include "support/graphs.hpp"
#include "support/objectives.hpp"

#include <boost/graph/greedy_weighted_matching.hpp>
#include <boost/graph/optimal_b_matching.hpp>
#include <boost/graph/optimal_matching.hpp>
#include <boost/graph/optimal_pairing.hpp>
#include <boost/graph/priced_proposals_matching.hpp>
#include <boost/graph/random_proposals_matching.hpp>
#include <boost/graph/suitor_matching.hpp>
#include <boost/test/unit_test.hpp>

#include <iterator>
#include <stdexcept>

using namespace test;

namespace
{

using wide = boost::matching_integer;

wide power(int bits) { return wide(1) << bits; }

instance< wide > packed_graph(std::uint64_t seed)
{
    std::mt19937 gen(static_cast< unsigned >(seed));
    const wide unit = power(seed % 2 == 0 ? 70 : 105);
    return reweighted< wide >(
        tied_graph(seed, 12), [&](integer w) { return w * unit + gen() % 4; });
}

} // namespace

BOOST_AUTO_TEST_CASE(wide_weights_get_the_optimum_and_a_proof)
{
    for (std::uint64_t seed = 0; seed < seeds(300); ++seed)
        for (const objective goal :
            { objective::max_weight, objective::most_pairs_heaviest,
                objective::most_pairs_cheapest })
        {
            const auto in = packed_graph(seed);
            const auto g = as_csr(in);
            mates mate(in.n);
            const auto found
                = boost::optimal_matching(g, weights(g), mate.data(), goal);
            BOOST_TEST(on(in, found.weight == brute_force(in, goal).total));
            BOOST_TEST(on(in,
                boost::verify_matching(
                    g, weights(g), mate.data(), found.certificate)));
        }
}

BOOST_AUTO_TEST_CASE(wide_weights_keep_the_promises_of_the_other_calls)
{
    for (std::uint64_t seed = 0; seed < seeds(300); ++seed)
    {
        const auto in = packed_graph(seed);
        const auto g = as_csr(in);
        const auto w = weights(g);
        const wide best = brute_force(in, objective::max_weight).total;
        mates mate(in.n);
        const wide greedy = boost::greedy_weighted_matching(g, w, mate.data());
        BOOST_TEST(on(in, greedy <= best && 2 * greedy >= best));
        BOOST_TEST(on(in, boost::suitor_matching(g, w, mate.data()) == greedy));
        BOOST_TEST(on(in,
            2 * boost::random_proposals_matching(g, w, mate.data()) >= best));
        const auto priced
            = boost::priced_proposals_matching(g, w, mate.data(), 0);
        BOOST_TEST(on(in,
            priced.weight == best
                && static_cast< wide >(priced.upper_bound) >= best));
        std::vector<
            boost::graph_traits< decltype(as_csr(in)) >::edge_descriptor >
            taken;
        BOOST_TEST(on(in,
            boost::optimal_b_matching(g, w, 1, std::back_inserter(taken)).weight
                == best));
    }
}

BOOST_AUTO_TEST_CASE(wide_costs_in_a_table_get_the_optimum)
{
    for (unsigned seed = 0; seed < seeds(20); ++seed)
    {
        constexpr std::size_t side = 40;
        std::mt19937 gen(seed);
        std::vector< wide > table(4 * side * side);
        for (wide& c : table)
            c = power(90) * (gen() % 3);
        for (wide& c : table)
            c += gen() % 1000;
        const auto cost = [&](std::size_t u, std::size_t v)
        { return table[(std::min)(u, v) * 2 * side + (std::max)(u, v)]; };
        mates mate(2 * side);
        const auto on_graph = [&](bool is_bipartite)
        {
            instance< wide > in { 2 * side, {} };
            for (std::size_t v = 0; v < in.n; ++v)
                for (std::size_t u = 0; u < v; ++u)
                    if (!is_bipartite || (u < side && v >= side))
                        in.edges.push_back({ u, v, cost(u, v) });
            const auto g = as_csr(in);
            return boost::optimal_matching(
                g, weights(g), mate.data(), objective::min_cost_perfect)
                .weight;
        };
        BOOST_TEST((boost::optimal_pairing(2 * side, cost, mate.data()).weight
            == on_graph(false)));
        const auto across
            = [&](std::size_t i, std::size_t j) { return cost(i, side + j); };
        BOOST_TEST(
            (boost::optimal_assignment(side, side, across, mate.data()).weight
                == on_graph(true)));
    }
}

BOOST_AUTO_TEST_CASE(weights_beyond_the_room_of_the_duals_are_refused)
{
    mates mate(4);
    const auto solve = [&](wide w)
    {
        const auto g = as_csr(
            instance< wide > { 4, { { 0, 1, w }, { 1, 2, 1 }, { 2, 3, w } } });
        return boost::optimal_matching(
            g, weights(g), mate.data(), objective::min_cost_perfect)
            .weight;
    };
    const wide most = power(116) - 1;
    BOOST_TEST((solve(most) == 2 * most && solve(-most) == -2 * most));
    BOOST_CHECK_THROW(solve(most + 1), std::overflow_error);
    BOOST_CHECK_THROW(solve(-most - 1), std::overflow_error);

    // Greedy has no duals, so only its total must fit.
    const auto greedy = [&](wide w)
    {
        const auto g
            = as_csr(instance< wide > { 4, { { 0, 1, w }, { 2, 3, w } } });
        return boost::greedy_weighted_matching(g, weights(g), mate.data());
    };
    BOOST_TEST((greedy(power(126) - 1) == 2 * (power(126) - 1)));
    BOOST_CHECK_THROW(greedy(power(126)), std::overflow_error);
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// optimal_matching and verify_matching as a program calls them.

#include "../support/graphs.hpp"
#include "../support/listener.hpp"
#include "../support/reference.hpp"
#include "solve.hpp"

#include <boost/graph/optimal_cardinality_matching.hpp>
#include <boost/test/unit_test.hpp>

#include <sstream>

using namespace test;

namespace
{

constexpr double unbounded = std::numeric_limits< double >::infinity();

template < class Weight >
auto verified_optimum(const instance< Weight >& in, objective goal, mates& mate)
{
    const auto g = as_list(in);
    mate.resize(in.n);
    auto result = boost::optimal_matching(g, weights(g), mate.data(), goal);
    BOOST_TEST(on(in,
        result.is_optimal
            && boost::verify_matching(
                g, weights(g), mate.data(), result.certificate)));
    const auto weight = static_cast< double >(result.weight);
    if (!result.is_rounded)
        BOOST_TEST(on(in,
            std::fabs(result.certificate.total(result.pairs) - weight)
                <= 1e-15 * std::fabs(weight)));
    return result;
}

template < class Weight >
auto optimum_of(const instance< Weight >& in, objective goal)
{
    mates mate;
    return verified_optimum(in, goal, mate).weight;
}

// Triangles nested in ever larger blossoms, with the last vertex left over.
instance< integer > nested_blossoms(std::size_t depth)
{
    instance< integer > in { 2 * depth + 1, {}, "nested blossoms" };
    for (std::size_t i = 1; i < in.n; i += 2)
    {
        const auto w = static_cast< integer >(4 * depth - i);
        in.edges.insert(in.edges.end(),
            { { i, i + 1, w }, { i - 1, i, w }, { i - 1, i + 1, w } });
    }
    return in;
}

} // namespace

BOOST_AUTO_TEST_CASE(each_objective_has_its_own_answer_in_each_form_of_graph)
{
    const instance< integer > in { 4,
        { { 0, 1, -2 }, { 1, 2, 9 }, { 2, 3, 0 }, { 1, 0, 3 }, { 3, 3, 50 } } };
    const integer totals[] = { 9, -2, 3, -2 };
    in_each_form(in,
        [&](const auto& g)
        {
            for (const objective goal : all_objectives)
            {
                mates mate(4);
                const auto r
                    = boost::optimal_matching(g, weights(g), mate.data(), goal);
                BOOST_TEST(r.weight == totals[static_cast< int >(goal)]);
                BOOST_TEST(
                    r.pairs == (goal == objective::max_weight ? 1u : 2u));
                BOOST_TEST(boost::verify_matching(
                    g, weights(g), mate.data(), r.certificate));
                for (const std::size_t wrong :
                    { none, std::size_t(3), std::size_t(99) })
                {
                    mate[1] = wrong;
                    BOOST_TEST(!boost::verify_matching(
                        g, weights(g), mate.data(), r.certificate));
                }
            }
        });
}

BOOST_AUTO_TEST_CASE(graphs_without_edges_have_the_empty_matching)
{
    for (const objective goal : all_objectives)
        BOOST_TEST(optimum_of(instance< double > { 0, {} }, goal) == 0);
    BOOST_TEST(
        optimum_of(instance< double > { 3, {} }, objective::most_pairs_cheapest)
        == 0);
}

BOOST_AUTO_TEST_CASE(the_bad_infinity_forbids_a_pair_and_the_other_throws)
{
    const auto with = [](double w) {
        return instance< double > { 4,
            { { 0, 1, 2 }, { 1, 2, 5 }, { 2, 3, w } } };
    };
    BOOST_TEST(
        optimum_of(with(unbounded), objective::most_pairs_cheapest) == 2);
    BOOST_TEST(
        optimum_of(with(-unbounded), objective::most_pairs_heaviest) == 5);
    for (const objective goal : all_objectives)
        for (const double bad :
            { is_cost(goal) ? -unbounded : unbounded, std::nan("") })
            BOOST_CHECK_THROW(optimum_of(with(bad), goal), boost::bad_graph);
    BOOST_CHECK_THROW(optimum_of(with(1), static_cast< objective >(7)),
        std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(
    no_perfect_matching_tells_the_most_pairs_and_leaves_mate_alone)
{
    mates mate(10, 7);
    std::string message;
    try
    {
        verified_optimum(star(10), objective::min_cost_perfect, mate);
    }
    catch (const boost::no_perfect_matching& e)
    {
        BOOST_TEST(e.most_pairs() == 1u);
        BOOST_TEST(e.unmatched().size() == 8u);
        message = e.what();
    }
    BOOST_TEST(message.find("and 3 more") != std::string::npos);
    BOOST_TEST(mate == mates(10, 7));
}

BOOST_AUTO_TEST_CASE(only_the_total_has_to_fit)
{
    const integer most = (std::numeric_limits< integer >::max)();
    instance< integer > in { 6,
        { { 0, 1, most }, { 2, 3, most }, { 4, 5, -most - 1 } } };
    BOOST_TEST(optimum_of(in, objective::min_cost_perfect) == most - 1);
    BOOST_CHECK_THROW(
        optimum_of(in, objective::max_weight), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(blossoms_nest_deeper_than_any_stack)
{
    mates mate;
    const auto result = verified_optimum(
        nested_blossoms(200000), objective::max_weight, mate);
    BOOST_TEST(result.pairs == 200000u);
    const auto& sets = result.certificate.odd_sets;
    std::vector< std::size_t > depth;
    depth.reserve(sets.size());
    for (const auto& set : sets)
        depth.push_back(set.parent < sets.size() ? depth[set.parent] + 1 : 1);
    BOOST_TEST_REQUIRE(!depth.empty());
    BOOST_TEST(*std::max_element(depth.begin(), depth.end()) > 100000u);
}

BOOST_AUTO_TEST_CASE(
    a_stop_at_any_time_leaves_a_matching_that_the_events_describe)
{
    const auto in = weighted(triangle_chain(3000), weighting::narrow);
    const auto g = as_csr(in);
    bool is_done = false;
    for (std::size_t rounds = 0; !is_done; ++rounds)
    {
        mates mate(in.n), replayed(in.n, none);
        std::size_t started = 0;
        listener l = stop_after(rounds, started);
        l.match = [&](std::size_t u, std::size_t v)
        {
            BOOST_TEST_REQUIRE((replayed[u] == none && replayed[v] == none));
            replayed[u] = v;
            replayed[v] = u;
        };
        l.unmatch = [&](std::size_t u, std::size_t v)
        { replayed[u] = replayed[v] = none; };
        l.finish_round = [&](const boost::matching_round& r)
        { BOOST_TEST(r.weight == weight_of(in, replayed)); };
        const auto r = boost::optimal_matching(
            g, weights(g), mate.data(), objective::max_weight, full_visitor(l));
        BOOST_TEST(is_matching(in, mate));
        BOOST_TEST(mate == replayed);
        BOOST_TEST(r.weight == weight_of(in, mate));
        BOOST_TEST(r.is_optimal
            == boost::verify_matching(
                g, weights(g), mate.data(), r.certificate));
        is_done = r.is_optimal;
        BOOST_TEST((rounds >= 2 || !is_done));
    }
}

BOOST_AUTO_TEST_CASE(a_stop_within_a_round_leaves_a_matching)
{
    for (const auto& in :
        { weighted(random_graph(70000, 200000), weighting::narrow),
            weighted(clique(400), weighting::product) })
    {
        const auto store = as_rows(in);
        const auto questions_until = [&](std::size_t stop_at)
        {
            std::size_t asked = 0;
            const impl::workers team;
            impl::stop_poll stop([&] { return ++asked == stop_at; },
                impl::stop_poll::clock::duration::zero());
            impl::kernel_context< false > context(team, stop);
            const auto found
                = impl::optimal(store.view, objective::max_weight, context);
            BOOST_TEST(found.pairs.is_consistent());
            BOOST_TEST(found.is_optimal == (stop_at == none));
            return asked;
        };
        const std::size_t all = questions_until(none);
        BOOST_TEST(all >= 20u);
        for (std::size_t i = 1; i <= 10; ++i)
            questions_until(all * i / 10);
    }
}

BOOST_AUTO_TEST_CASE(the_short_forms_take_the_weights_from_the_graph)
{
    boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property< boost::edge_weight_t, integer > >
        g(4);
    add_edge(0, 1, -1, g);
    add_edge(1, 2, 9, g);
    add_edge(2, 3, 2, g);
    mates mate(4);
    BOOST_TEST(boost::optimal_matching(g, mate.data()).weight == 9);
    BOOST_TEST(
        boost::optimal_matching(g, mate.data(), objective::min_cost_perfect)
            .weight
        == 1);
    mate.assign(4, none);
    BOOST_TEST(boost::optimal_cardinality_matching(g, mate.data()).pairs == 2u);
    BOOST_TEST((mate == mates { 1, 0, 3, 2 }));
}

BOOST_AUTO_TEST_CASE(a_certificate_prints_and_a_refusal_has_its_reason)
{
    const auto g = as_list(
        instance< integer > { 3, { { 0, 1, 5 }, { 1, 2, 5 }, { 0, 2, 5 } } });
    boost::matching_certificate proof;
    proof.vertex_duals = { 0, 0, 0 };
    proof.vertex_sets = { 0, 0, 0 };
    proof.odd_sets = { { 10, proof.no_set } };
    mates mate { 1, 0, none };
    std::string why = "stale";
    const auto reason = [&]
    {
        const bool is_proved
            = boost::verify_matching(g, weights(g), mate.data(), proof, why);
        BOOST_TEST(is_proved == why.empty());
        return why;
    };
    BOOST_TEST(reason() == "");
    BOOST_TEST(proof.total(1) == 5);

    proof.vertex_duals[0] = 3;
    BOOST_TEST(reason() == "the pair (0, 1) is not a tight edge");
    std::ostringstream text;
    text << proof;
    BOOST_TEST(text.str()
        == "vertex 0: 1.5, in set 0\nvertex 1: 0, in set 0\nvertex 2: 0, in "
           "set 0\nset 0: 5\n");
    BOOST_TEST(proof.to_string(-1) == "-0.5");

    proof.odd_sets[0].dual = 8;
    BOOST_TEST(reason() == "the duals do not cover the edge (1, 2)");
    mate = { none, 2, 1 };
    BOOST_TEST(reason() == "vertex 0 is free, but its dual is not the least");
    mate[0] = 1;
    BOOST_TEST(reason().find("vertex 0 has another mate") != std::string::npos);
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The public functions with capacities: graph types, arguments and visitors.

#include "../support/capacities.hpp"
#include "../support/graphs.hpp"
#include "../support/listener.hpp"

#include <boost/graph/thread_executor.hpp>
#include <boost/test/unit_test.hpp>

#include <iterator>
#include <map>
#include <set>

using namespace test;

namespace
{

using triple = std::tuple< std::size_t, std::size_t, integer >;
using triples = std::multiset< triple >;

template < class Graph >
using descriptors = std::vector< typename Graph::edge_descriptor >;

triple as_triple(std::size_t u, std::size_t v, integer weight)
{
    return triple((std::min)(u, v), (std::max)(u, v), weight);
}

template < class Graph >
triples as_triples(const Graph& g, const descriptors< Graph >& taken)
{
    const std::set< typename Graph::edge_descriptor > distinct(
        taken.begin(), taken.end());
    triples all;
    for (const auto& e : distinct)
        all.insert(as_triple(source(e, g), target(e, g), g[e].weight));
    BOOST_REQUIRE(all.size() == taken.size());
    return all;
}

triples as_triples(const instance< integer >& in, const positions& taken)
{
    triples all;
    for (const std::size_t i : taken)
        all.insert(as_triple(in.edges[i].u, in.edges[i].v, in.edges[i].weight));
    return all;
}

integer total_of(const triples& edges)
{
    integer sum = 0;
    for (const triple& e : edges)
        sum += std::get< 2 >(e);
    return sum;
}

template < class Graph, class Capacity >
triples best_edges(
    const Graph& g, Capacity capacity, objective goal = objective::max_weight)
{
    descriptors< Graph > taken;
    const auto result = boost::optimal_b_matching(
        g, weights(g), capacity, std::back_inserter(taken), goal);
    triples all = as_triples(g, taken);
    BOOST_REQUIRE(result.is_optimal);
    BOOST_REQUIRE(result.pairs == all.size());
    BOOST_REQUIRE(result.weight == total_of(all));
    return all;
}

template < class Graph >
void expect_the_results_on_arrays(
    const Graph& g, const instance< integer >& in, const capacities& b)
{
    descriptors< Graph > taken;
    const integer weight = boost::b_suitor_matching(
        g, weights(g), b.data(), std::back_inserter(taken));
    const triples greedy = as_triples(in, greedy_edges(in, b));
    BOOST_REQUIRE(on(in, as_triples(g, taken) == greedy));
    BOOST_REQUIRE(weight == total_of(greedy));
    const auto goal = objective::most_pairs_cheapest;
    BOOST_REQUIRE(on(in,
        total_of(best_edges(g, b.data(), goal))
            == total_of(as_triples(in, optimal_edges(in, b, goal)))));
}

// Follows the events of a call, and checks that they keep to the capacity.
struct replay
{
    replay(std::size_t n, std::size_t capacity, std::size_t most_rounds)
    : events(stop_after(most_rounds, started)), load(n)
    {
        events.match = [this, capacity](std::size_t u, std::size_t v)
        {
            pairs.insert(as_triple(u, v, 0));
            is_valid &= ++load[u] <= capacity && ++load[v] <= capacity;
        };
        events.unmatch = [this](std::size_t u, std::size_t v)
        {
            is_valid &= pairs.erase(as_triple(u, v, 0)) == 1;
            --load[u];
            --load[v];
        };
        events.finish_round = [this](const boost::matching_round& round)
        {
            is_valid &= round.progress >= last.progress;
            last = round;
        };
    }

    void expect(const triples& edges) const
    {
        triples ends;
        for (const triple& e : edges)
            ends.emplace(std::get< 0 >(e), std::get< 1 >(e), 0);
        BOOST_TEST(is_valid);
        BOOST_TEST((ends == pairs));
        BOOST_TEST(last.weight == double(total_of(edges)));
    }

    std::size_t started = 0;
    listener events;
    std::vector< std::size_t > load;
    triples pairs;
    boost::matching_round last { 0, 0, 0 };
    bool is_valid = true;
};

bool says(const std::exception& error, const std::string& text)
{
    return std::string(error.what()).find(text) != std::string::npos;
}

} // namespace

BOOST_AUTO_TEST_SUITE(b_matching_calls)

BOOST_AUTO_TEST_CASE(each_form_of_a_graph_gives_one_result)
{
    for (std::uint64_t seed = 0; seed < seeds(300); ++seed)
    {
        instance< integer > in = tied_graph(seed, 30);
        const capacities b = random_capacities(in.n, seed, 4);
        expect_the_results_on_arrays(as_list(in), in, b);
        expect_the_results_on_arrays(as_csr(in), in, b);

        // Stored once, parallel edges must all point one way.
        for (auto& e : in.edges)
            if ((e.u < e.v) == ((e.u + e.v) % 2 == 0))
                std::swap(e.u, e.v);
        expect_the_results_on_arrays(as_csr(in, stored::one_way), in, b);
    }
}

BOOST_AUTO_TEST_CASE(opposite_arcs_pair_off_best_with_best)
{
    const instance< integer > in { 2,
        { { 0, 1, 2 }, { 1, 0, 7 }, { 0, 1, 9 }, { 1, 0, 4 }, { 1, 0, 1 } } };
    const auto g = as_csr(in, stored::one_way);
    BOOST_TEST(total_of(best_edges(g, 9)) == 9 + 4 + 1);
    BOOST_TEST(
        total_of(best_edges(g, 3, objective::min_cost_perfect)) == 1 + 4 + 7);
    BOOST_TEST(total_of(best_edges(as_list(in), 9)) == 23);
}

BOOST_AUTO_TEST_CASE(capacities_of_zero_and_above_the_degree)
{
    const auto g = as_list(clique(5));
    BOOST_TEST(best_edges(g, 0).empty());
    BOOST_TEST(best_edges(g, 0, objective::min_cost_perfect).empty());
    BOOST_TEST(best_edges(g, 4, objective::min_cost_perfect).size() == 10U);
    BOOST_TEST(best_edges(g, integer(1) << 32).size() == 10U);
    BOOST_TEST(best_edges(list_graph< integer >(), 2).empty());
    BOOST_CHECK_THROW(
        best_edges(g, 5, objective::min_cost_perfect), boost::bad_graph);
    BOOST_CHECK_EXCEPTION(best_edges(g, 3, objective::min_cost_perfect),
        boost::no_perfect_matching,
        [](const boost::no_perfect_matching& error)
        { return error.most_pairs() == 7 && error.unmatched().size() == 1; });
}

BOOST_AUTO_TEST_CASE(bad_input_throws_and_writes_nothing)
{
    const auto g = as_list(clique(3));
    const int capacity[] = { 1, 1, -2 };
    BOOST_CHECK_THROW(best_edges(g, -1), std::invalid_argument);
    BOOST_CHECK_EXCEPTION(best_edges(g, &capacity[0]), std::invalid_argument,
        [](const std::exception& e) { return says(e, "vertex 2"); });

    const auto huge = as_list(reweighted< integer >(clique(3),
        [](integer) { return (std::numeric_limits< integer >::max)(); }));
    descriptors< list_graph< integer > > taken;
    BOOST_CHECK_THROW(boost::b_suitor_matching(
                          huge, weights(huge), 2, std::back_inserter(taken)),
        std::overflow_error);
    BOOST_TEST(taken.empty());

    const double infinity = std::numeric_limits< double >::infinity();
    const instance< double > barred { 2, { { 0, 1, infinity }, { 0, 1, 1 } } };
    BOOST_TEST((optimal_edges(barred, { 2, 2 }, objective::most_pairs_cheapest)
        == positions { 1 }));
    BOOST_CHECK_THROW(suitor_edges(barred, { 0, 0 }), boost::bad_graph);
}

BOOST_AUTO_TEST_CASE(vertices_that_are_not_numbers)
{
    using graph = boost::adjacency_list< boost::listS, boost::listS,
        boost::bidirectionalS, boost::no_property, bundle< integer > >;
    graph g;
    std::map< graph::vertex_descriptor, short > capacity;
    std::map< graph::vertex_descriptor, int > index;
    const auto hub = add_vertex(g);
    capacity[hub] = 2;
    index[hub] = 4;
    for (int i = 0; i < 4; ++i)
    {
        const auto leaf = add_vertex(g);
        add_edge(leaf, hub, { 10 + i }, g);
        capacity[leaf] = i == 3 ? 0 : 1;
        index[leaf] = i;
    }
    graph::edge_descriptor taken[2];
    BOOST_TEST(boost::b_suitor_matching(g, weights(g),
                   boost::make_assoc_property_map(capacity), &taken[0],
                   boost::default_matching_visitor(),
                   boost::make_assoc_property_map(index))
        == 23);
    BOOST_TEST(g[taken[0]].weight == 11);
    BOOST_TEST(g[taken[1]].weight == 12);
}

BOOST_AUTO_TEST_CASE(threads_change_no_result)
{
    const auto in = weighted(random_graph(8000, 40000), weighting::ties);
    const auto g = as_list(in);
    boost::thread_executor threads(3);
    descriptors< list_graph< integer > > taken;
    boost::optimal_b_matching(
        threads, g, weights(g), 3, std::back_inserter(taken));
    BOOST_TEST((as_triples(g, taken) == best_edges(g, 3)));
    taken.clear();
    boost::b_suitor_matching(
        threads, g, weights(g), 3, std::back_inserter(taken));
    BOOST_TEST((as_triples(g, taken)
        == as_triples(in, greedy_edges(in, capacities(in.n, 3)))));
}

BOOST_AUTO_TEST_CASE(a_stop_at_any_round_leaves_what_the_events_told)
{
    const auto in = weighted(triangle_chain(3000), weighting::narrow);
    const auto g = as_list(in);
    const integer optimum = total_of(best_edges(g, 1));
    const triples greedy
        = as_triples(in, greedy_edges(in, capacities(in.n, 2)));
    bool is_optimal = false;
    double progress = 0;
    for (std::size_t rounds = 0; progress < 1 || !is_optimal; ++rounds)
    {
        descriptors< list_graph< integer > > taken;
        replay exact(in.n, 1, rounds);
        const auto result = boost::optimal_b_matching(g, weights(g), 1,
            std::back_inserter(taken), objective::max_weight,
            full_visitor(exact.events));
        exact.expect(as_triples(g, taken));
        is_optimal = result.is_optimal;
        BOOST_TEST(exact.started <= rounds);
        BOOST_TEST((!is_optimal
            || (result.weight == optimum && exact.last.progress == 1)));

        taken.clear();
        replay suitor(in.n, 2, rounds);
        boost::b_suitor_matching(g, weights(g), 2, std::back_inserter(taken),
            full_visitor(suitor.events));
        suitor.expect(as_triples(g, taken));
        progress = suitor.last.progress;
        BOOST_TEST((progress < 1 || as_triples(g, taken) == greedy));
        BOOST_REQUIRE(rounds < 100U);
    }
}

BOOST_AUTO_TEST_SUITE_END()

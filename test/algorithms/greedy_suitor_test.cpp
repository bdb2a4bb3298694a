// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../support/generate.hpp"
#include "../support/graphs.hpp"
#include "../support/reference.hpp"

#include <boost/graph/greedy_weighted_matching.hpp>
#include <boost/graph/suitor_matching.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <numeric>

using namespace test;

namespace
{

template < class Weight >
void check_against_plain_greedy(const instance< Weight >& in)
{
    const mates expected = plain_greedy(in);
    const auto g = as_csr(in);
    mates greedy(in.n), suitor(in.n);
    boost::greedy_weighted_matching(g, weights(g), greedy.data());
    boost::suitor_matching(g, weights(g), suitor.data());
    BOOST_TEST(on(in, greedy == expected));
    BOOST_TEST(on(in, suitor == expected));
}

} // namespace

BOOST_AUTO_TEST_CASE(ties_go_to_the_lower_smaller_vertex_then_the_lower_larger)
{
    const instance< integer > in { 5,
        { { 4, 0, 7 }, { 2, 1, 7 }, { 3, 0, 7 }, { 1, 3, 7 }, { 4, 1, 7 } } };
    const mates expected { 3, 2, 1, 0, none };
    BOOST_TEST(plain_greedy(in) == expected);
    check_against_plain_greedy(in);
}

BOOST_AUTO_TEST_CASE(greedy_and_suitor_agree_on_small_graphs)
{
    for (unsigned seed = 0; seed < 1000; ++seed)
    {
        check_against_plain_greedy(small_graph(seed, 30));
        check_against_plain_greedy(small_real_graph(seed, 30));
    }
}

BOOST_AUTO_TEST_CASE(greedy_and_suitor_agree_on_large_graphs)
{
    for (const auto& shape : { random_graph(10000, 50000),
             random_graph(10000, 50000, 2, true), cycle(10001), star(10000) })
        for (const weighting kind : all_weightings)
            check_against_plain_greedy(weighted(shape, kind));
}

BOOST_AUTO_TEST_CASE(greedy_and_suitor_agree_on_cliques)
{
    for (const weighting kind : all_weightings)
        check_against_plain_greedy(weighted(clique(301), kind));
}

// Every new suitor displaces all those before it.
BOOST_AUTO_TEST_CASE(
    greedy_and_suitor_agree_when_weights_rise_with_the_vertices)
{
    for (auto in : { clique(300), path(20000) })
    {
        for (auto& e : in.edges)
            e.weight = static_cast< integer >((e.u + 1) * (e.v + 1));
        check_against_plain_greedy(in);
    }
}

// A radix sort has most to get wrong in the highest and the lowest bits.
BOOST_AUTO_TEST_CASE(
    greedy_and_suitor_agree_on_weights_far_apart_or_one_bit_apart)
{
    const auto in = weighted(random_graph(4000, 20000), weighting::uniform);
    check_against_plain_greedy(reweighted< double >(in,
        [](integer w)
        { return std::ldexp(1.0, 2 * static_cast< int >(w) - 1070); }));
    check_against_plain_greedy(reweighted< double >(in,
        [](integer w)
        { return 1 + std::ldexp(static_cast< double >(w), -52); }));
    check_against_plain_greedy(
        reweighted< integer >(in, [](integer w) { return (w % 7 << 48) + w; }));
}

// As if the hash that checks for symmetry had been beaten. The sanitizers watch
// the buffer of edges.
BOOST_AUTO_TEST_CASE(greedy_stays_in_its_buffer_on_rows_that_are_one_way)
{
    namespace kernels = boost::graph::matching_detail;
    auto in = weighted(clique(200), weighting::uniform);
    std::stable_sort(in.edges.begin(), in.edges.end(),
        [](const auto& a, const auto& b) { return a.u < b.u; });
    std::vector< std::size_t > offsets(in.n + 1);
    for (const auto& e : in.edges)
        ++offsets[e.u + 1];
    std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    kernels::vertex_list targets;
    for (const auto& e : in.edges)
        targets.push_back(static_cast< kernels::vertex_id >(e.v));
    const kernels::rows< integer > g(200, offsets.data(), targets.data(),
        { &in.edges[0].weight, sizeof in.edges[0] }, { 1, 1000 });
    const kernels::workers team;
    kernels::stop_poll never;
    kernels::kernel_context< false > context(team, never);
    const auto m = kernels::greedy(g, context);
    BOOST_TEST(mates(m.mate.begin(), m.mate.end()) == plain_greedy(in));
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Raw arrays give what the same graph gives in any other type.

#include "../support/generate.hpp"
#include "../support/graphs.hpp"

#include <boost/graph/array_graph.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/suitor_matching.hpp>
#include <boost/graph/weighted_matching_utility.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <iterator>
#include <random>
#include <stdexcept>

using namespace test;
using boost::array_graph;

BOOST_AUTO_TEST_CASE(arrays_are_matched_as_a_graph_is)
{
    BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept< array_graph >));
    std::mt19937 random(7);
    for (const std::size_t n : { 1, 2, 9, 5000 })
    {
        // The rows are unsorted, and have loops, repeats and absent edges.
        instance< int > in { n, {} };
        std::vector< std::int64_t > offsets { 0 };
        std::vector< std::int32_t > targets;
        std::vector< int > w;
        for (std::size_t u = 0; u < n; ++u)
        {
            for (auto k = random() % 5; k > 0; --k)
            {
                in.edges.push_back(
                    { u, random() % n, int(random() % 1000) - 99 });
                targets.push_back(std::int32_t(in.edges.back().v));
                w.push_back(in.edges.back().weight);
            }
            offsets.push_back(std::int64_t(w.size()));
        }
        const auto g = as_csr(in);
        mates expected(n);
        const auto total
            = boost::suitor_matching(g, weights(g), expected.data());

        const auto check = [&](const array_graph& view, const auto& weight)
        {
            mates mate(n);
            BOOST_TEST(
                boost::suitor_matching(view, weight, mate.data()) == total);
            BOOST_TEST((mate == expected));
            std::vector< std::size_t > taken;
            boost::matched_edges(
                view, weight, mate.data(), std::back_inserter(taken));
            std::int64_t sum = 0;
            for (const std::size_t e : taken)
                sum += mate[source(e, view)] == target(e, view) ? w[e] : 0;
            BOOST_TEST(sum == total);
        };
        const auto rows
            = array_graph::from_csr(n, offsets.data(), targets.data());
        check(rows, w.data());
        check(rows,
            boost::make_function_property_map< std::size_t >(
                [&](std::size_t e) { return w[e]; }));
        if (!w.empty())
            check(array_graph::from_edges(n, w.size(), &in.edges[0].u,
                      &in.edges[0].v, sizeof in.edges[0]),
                w.data());
    }
}

BOOST_AUTO_TEST_CASE(arrays_out_of_range_are_refused)
{
    using ints = std::vector< std::int64_t >;
    const auto csr = [](const ints& offsets, const ints& targets)
    { return array_graph::from_csr(2, offsets.data(), targets.data()); };
    BOOST_TEST(num_edges(csr({ 0, 1, 2 }, { 1, 0 })) == 2u);
    BOOST_CHECK_THROW(csr({ 1, 1, 2 }, { 1, 0 }), std::invalid_argument);
    BOOST_CHECK_THROW(csr({ 0, 2, 1 }, { 1, 0 }), std::invalid_argument);
    const std::int64_t good = 0;
    for (const std::int64_t bad : ints { 2, -1, std::int64_t(1) << 32 })
    {
        BOOST_CHECK_THROW(csr({ 0, 1, 2 }, { 1, bad }), std::invalid_argument);
        BOOST_CHECK_THROW(
            array_graph::from_edges(2, 1, &bad, &good), std::invalid_argument);
        BOOST_CHECK_THROW(
            array_graph::from_edges(2, 1, &good, &bad), std::invalid_argument);
    }
}

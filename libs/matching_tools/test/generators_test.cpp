// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <matching_tools/generators.hpp>

#include <boost/test/unit_test.hpp>

#include <stdexcept>
#include <utility>

using matching_tools::generate_family;

BOOST_AUTO_TEST_SUITE(generators)

// Published figures rest on these graphs.
BOOST_AUTO_TEST_CASE(a_seed_names_one_graph_for_ever)
{
    struct pinned
    {
        const char *family, *weights;
        std::size_t edges;
        std::int64_t checksum;
    };
    const pinned graphs[] = {
        { "rgg", "uniform", 1726, 432235148 },
        { "er", "unit", 1981, 1171379 },
        { "ba", "ties", 1211, 1077900 },
        { "kron", "narrow", 2144, 1380455120 },
        { "kron48", "log", 4324, 234534733013 },
        { "hex", "sum", 360, 177264398 },
        { "path", "product", 255, 28608951159 },
    };
    for (const pinned& p : graphs)
    {
        const auto graph = generate_family(p.family, 8, p.weights);
        std::int64_t checksum = 0;
        for (const auto& e : graph.edges)
            checksum += (e.u + 3 * e.v) * e.weight;
        BOOST_TEST(graph.edges.size() == p.edges);
        BOOST_TEST(checksum == p.checksum);
    }
    BOOST_TEST(generate_family("rgg", 8, "uniform", 2).edges.size()
        != graphs[0].edges);
}

BOOST_AUTO_TEST_CASE(the_smallest_scales_give_sorted_simple_graphs)
{
    for (const char* family : { "rgg", "er", "ba", "kron", "hex", "path" })
        for (int scale = 1; scale <= 4; ++scale)
        {
            const auto graph = generate_family(family, scale);
            BOOST_TEST(graph.vertices == 1U << scale);
            std::pair< std::uint32_t, std::uint32_t > last;
            for (const auto& e : graph.edges)
                BOOST_TEST((e.u < e.v && e.v < graph.vertices
                    && std::exchange(last, { e.u, e.v })
                        < std::pair(e.u, e.v)));
        }
}

BOOST_AUTO_TEST_CASE(wrong_arguments_throw)
{
    BOOST_CHECK_THROW(generate_family("tree", 4), std::invalid_argument);
    BOOST_CHECK_THROW(generate_family("er", 4, "heavy"), std::invalid_argument);
    BOOST_CHECK_THROW(generate_family("er", 0), std::invalid_argument);
    BOOST_CHECK_THROW(generate_family("er", 29), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The random streams, which must be the same everywhere, and the hash table.

#include <boost/graph/detail/matching/core/hashing.hpp>

#include <boost/test/unit_test.hpp>

#include <cstdint>

namespace basics = boost::graph::matching_detail;

// These are the first outputs of SplitMix64 for the seed 0.
BOOST_AUTO_TEST_CASE(a_stream_is_that_of_splitmix64)
{
    BOOST_TEST(basics::keyed_random(0, 0) == 0xe220a8397b1dcdaf);
    BOOST_TEST(basics::keyed_random(0, 1) == 0x6e789e6aa1b965f4);
}

BOOST_AUTO_TEST_CASE(a_product_keeps_its_carries)
{
    const std::uint64_t most = ~std::uint64_t(0);
    const auto square = basics::multiply(most, most);
    BOOST_TEST((square.high == most - 1 && square.low == 1));
}

BOOST_AUTO_TEST_CASE(a_table_finds_keys_that_differ_only_in_high_bits)
{
    const auto key_of
        = [](basics::vertex_id u) { return std::uint64_t(u) << 50; };
    basics::vertex_table table;
    table.reset(500);
    for (basics::vertex_id u = 0; u < 1000; u += 2)
        BOOST_TEST((table.insert(u, key_of) && !table.insert(u, key_of)));
    for (basics::vertex_id u = 0; u < 1000; ++u)
        BOOST_TEST(table.find(key_of(u), key_of)
            == (u % 2 == 0 ? u : basics::no_vertex));
}

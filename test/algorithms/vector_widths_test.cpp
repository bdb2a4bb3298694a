// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The loops over packs give the plain answer under each instruction set.

#include "../support/algorithm_1.hpp"
#include "../support/generate.hpp"
#include "../support/graphs.hpp"
#include "../support/reference.hpp"

#include <boost/graph/random_proposals_matching.hpp>
#include <boost/graph/suitor_matching.hpp>
#include <boost/test/unit_test.hpp>

#include <limits>

using namespace test;

namespace
{

template < class Check >
void at_each_width(const Check& check)
{
    // The last is the default.
    for (const std::size_t bytes : { 0, 16, 32 })
    {
        boost::graph::matching_detail::vector_bytes_allowed() = bytes;
        check();
    }
}

// The targets of the CSR graph are wider than ours, and those of a copy are
// not.
template < class Weight >
void check_at_each_width(const instance< Weight >& in)
{
    const mates greedy = plain_greedy(in);
    const auto g = as_csr(in);
    const auto copied = as_csr(in, stored::one_way);
    const mates proposed = expected_matching(in, g, 7, 0.002, 1);
    at_each_width(
        [&]
        {
            mates mate(in.n);
            boost::suitor_matching(g, weights(g), mate.data());
            BOOST_TEST(on(in, mate == greedy));
            boost::suitor_matching(copied, weights(copied), mate.data());
            BOOST_TEST(on(in, mate == greedy));
            boost::random_proposals_matching(
                g, weights(g), mate.data(), 7, 0.002, std::mt19937_64(1));
            BOOST_TEST(on(in, mate == proposed));
        });
}

} // namespace

BOOST_AUTO_TEST_CASE(no_matching_depends_on_the_width_of_a_pack)
{
    for (const auto& shape : { random_graph(300, 1500),
             random_graph(300, 5000, 2, true), clique(67) })
        for (const weighting kind : all_weightings)
        {
            const auto in = weighted(shape, kind);
            check_at_each_width(in);
            check_at_each_width(with_weight_type< double >(in));
            check_at_each_width(with_weight_type< float >(in));
        }
}

BOOST_AUTO_TEST_CASE(a_bad_or_absent_weight_is_seen_in_every_lane)
{
    for (std::size_t i = 0; i < 11; ++i)
        at_each_width(
            [&]
            {
                auto in = with_weight_type< double >(
                    weighted(path(12), weighting::uniform));
                mates mate(in.n);
                const auto match_with = [&](double w)
                {
                    in.edges[i].weight = w;
                    const auto g = as_csr(in);
                    boost::suitor_matching(g, weights(g), mate.data());
                };
                using limits = std::numeric_limits< double >;
                BOOST_CHECK_THROW(
                    match_with(limits::quiet_NaN()), boost::bad_graph);
                BOOST_CHECK_THROW(
                    match_with(limits::infinity()), boost::bad_graph);
                for (const double absent : { 0.0, -1.0, -limits::infinity() })
                {
                    match_with(absent);
                    BOOST_TEST(mate == plain_greedy(in));
                }
            });
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Only the final total has to fit its type.

#include <boost/graph/detail/matching/core/weight_sum.hpp>

#include <boost/test/unit_test.hpp>

#include <cstdint>
#include <initializer_list>
#include <limits>
#include <stdexcept>

namespace
{

template < class Weight >
auto total_of(std::initializer_list< Weight > terms)
{
    boost::graph::matching_detail::weight_sum< Weight > sum;
    for (const Weight w : terms)
        sum.add(w);
    return sum.total();
}

template < class Weight >
void check_partial_sums()
{
    const Weight most = (std::numeric_limits< Weight >::max)();
    BOOST_TEST(total_of< Weight >({ most, most, 3, -most, -most }) == 3);
    BOOST_CHECK_THROW(total_of({ most, most }), std::overflow_error);
    BOOST_CHECK_THROW(total_of({ -most, -most }), std::overflow_error);
}

} // namespace

BOOST_AUTO_TEST_CASE(partial_sums_may_pass_the_largest_number)
{
    check_partial_sums< std::int64_t >();
    check_partial_sums< double >();
}

BOOST_AUTO_TEST_CASE(a_small_term_survives_beside_large_ones)
{
    BOOST_TEST(total_of({ 1e30, 1000.0, -1e30 }) == 1000);
}

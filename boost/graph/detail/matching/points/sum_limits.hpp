// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Which of a metric's sums give distances that are allowed.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_POINTS_SUM_LIMITS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_POINTS_SUM_LIMITS_HPP

#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/exception.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/throw_exception.hpp>

#include <cmath>
#include <cstdint>
#include <stdexcept>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// No two points have a sum above `widest`. Returns the greatest sum up to that
// whose distance is finite and within the caliper, or -1 if none is.
template < class Cost, class Metric >
double greatest_allowed_sum(
    const Metric& metric, double widest, const cost_bound& caliper)
{
    if (!std::isfinite(widest))
        BOOST_THROW_EXCEPTION(std::overflow_error(
            "weighted matching: the points are too far apart for a double "
            "to hold their distances"));
    const auto cost
        = [&](double sum) { return static_cast< Cost >(metric.distance(sum)); };
    if (!(cost(0) <= cost(widest)) || to_real(cost(0)) == -HUGE_VAL)
        BOOST_THROW_EXCEPTION(bad_graph(
            "weighted matching: the metric's distance must be a number "
            "that never falls as the sum rises"));

    // The bisection goes by the order of the doubles.
    std::int64_t allowed = -1;
    for (std::int64_t beyond = rank(widest) + 1; beyond - allowed > 1;)
    {
        const std::int64_t middle = allowed + (beyond - allowed) / 2;
        const Cost c = cost(unrank< double >(middle));
        (std::isfinite(to_real(c)) && caliper.admits(c) ? allowed : beyond)
            = middle;
    }
    return allowed < 0 ? -1 : unrank< double >(allowed);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cheapest pairing in a complete graph that is never stored. This header
// also brings in optimal_assignment and optimal_point_pairing.

#ifndef BOOST_GRAPH_OPTIMAL_PAIRING_HPP
#define BOOST_GRAPH_OPTIMAL_PAIRING_HPP

#include <boost/graph/detail/matching/bgl/pairing_call.hpp>
#include <boost/graph/detail/matching/tables/cost_table.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/graph/optimal_assignment.hpp>
#include <boost/graph/optimal_point_pairing.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{

/// Pairs as many of 0, ..., n - 1 as the goal allows, at the lowest total of
/// cost(i, j), which is called with i < j. Infinity forbids a pair. One who is
/// left over gets std::size_t(-1). Returns an optimal_pairing_result.
///
/// The goal must minimize, and may have a caliper and max pairs.
template < class CostFunction, class MateMap,
    class Visitor = default_matching_visitor >
auto optimal_pairing(std::size_t n, CostFunction&& cost, MateMap mate,
    const matching_goal& goal, Visitor visitor = Visitor())
{
    namespace impl = matching_detail;
    using value = impl::function_cost< CostFunction >;
    return impl::solve_pairing< value,
        impl::cost_checks< CostFunction >::value >(
        matching_group(n),
        [&](auto& /*stop*/)
        {
            return impl::cost_table< impl::held_cost< value > >(
                impl::vertex_id(n), cost, goal.caliper());
        },
        mate, goal, visitor);
}

/// This form pairs as many as possible.
template < class CostFunction, class MateMap,
    class Visitor = default_matching_visitor,
    std::enable_if_t< !std::is_convertible< Visitor, matching_goal >::value,
        int > = 0 >
auto optimal_pairing(std::size_t n, CostFunction&& cost, MateMap mate,
    Visitor visitor = Visitor())
{
    return graph::optimal_pairing(n, cost, mate,
        matching_goal(matching_objective::most_pairs_cheapest),
        std::move(visitor));
}

} // namespace graph

using graph::optimal_pairing;

} // namespace boost

#endif

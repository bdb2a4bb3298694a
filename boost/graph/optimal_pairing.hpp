// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cheapest pairing in a complete graph that is never stored. This header
// also brings in optimal_assignment and optimal_point_pairing.

#ifndef BOOST_GRAPH_OPTIMAL_PAIRING_HPP
#define BOOST_GRAPH_OPTIMAL_PAIRING_HPP

#include <boost/graph/detail/matching/tables/cost_table.hpp>
#include <boost/graph/detail/matching/bgl/pairing_call.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/graph/optimal_assignment.hpp>
#include <boost/graph/optimal_point_pairing.hpp>

#include <cstddef>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Function, class MateMap, class Visitor >
pairing_result< function_cost< Function > > pair_by_cost(
    const pair_sides& sides, Function& cost, const MateMap& mate,
    Visitor& visitor,
    const matching_goal& goal = matching_objective::most_pairs_cheapest)
{
    using value = function_cost< Function >;
    constexpr bool is_cost = is_weight< value >::value;
    static_assert(is_cost,
        "weighted matching: cost(i, j) must take two indices and return an "
        "integer or a floating-point number of up to 64 bits, or a long "
        "double");
    return matching_detail::solve_pairing< value >(
        sides,
        [&](const pair_sides& shape, auto& /*stop*/) {
            return cost_table< held_cost< value > >(
                shape, cost, goal.caliper());
        },
        mate, goal, visitor);
}

} // namespace matching_detail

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
    return matching_detail::pair_by_cost(
        matching_detail::pair_sides(n), cost, mate, visitor, goal);
}

/// This form pairs as many as possible.
template < class CostFunction, class MateMap,
    class Visitor = default_matching_visitor,
    std::enable_if_t< !std::is_convertible< Visitor, matching_goal >::value,
        int > = 0 >
auto optimal_pairing(std::size_t n, CostFunction&& cost, MateMap mate,
    Visitor visitor = Visitor())
{
    return matching_detail::pair_by_cost(
        matching_detail::pair_sides(n), cost, mate, visitor);
}

} // namespace graph

using graph::optimal_pairing;

} // namespace boost

#endif

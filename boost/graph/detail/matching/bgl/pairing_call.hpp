// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// This is the course of a call on a complete graph, whose vertices are indices.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_PAIRING_CALL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_PAIRING_CALL_HPP

#include <boost/graph/matching_types.hpp>
#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
#include <boost/graph/detail/matching/bgl/call_setup.hpp>
#include <boost/graph/detail/matching/bgl/vertex_maps.hpp>
#include <boost/graph/detail/matching/bgl/visitor.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/points/point_costs.hpp>
#include <boost/graph/detail/matching/tables/cost_table.hpp>
#include <boost/graph/detail/matching/tables/price_and_repair.hpp>
#include <boost/graph/detail/matching/tables/sides.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/graph/matching_group.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/mp11/utility.hpp>
#include <boost/throw_exception.hpp>

#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{

namespace matching_detail
{

// A visitor is given this in place of a graph. It is its own numbering too.
struct index_graph
{
    using vertex_descriptor = std::size_t;

    static std::size_t null_vertex() { return static_cast< std::size_t >(-1); }
    static bool is_identity() { return true; }
    static std::size_t vertex(vertex_id u) { return u; }
    vertex_id size() const { return count; }

    // Only its type is used. As a friend, it hides no other graph's.
    friend std::pair< const std::size_t*, const std::size_t* > vertices(
        const index_graph&);

    vertex_id count;
};

} // namespace matching_detail
} // namespace graph

template <>
struct graph_traits< graph::matching_detail::index_graph >
: graph::matching_detail::index_graph
{
};

namespace graph
{
namespace matching_detail
{

template < class Function >
using cost_of = std::decay_t< decltype(std::declval< Function& >()(
    std::size_t(), std::size_t())) >;

template < class Metric >
using distance_of
    = std::decay_t< decltype(std::declval< const Metric& >().distance(
        std::declval< const Metric& >().add(0.0, 0.0))) >;

// Costs are held in the type of their total, so there are just four. The
// stand-in lets overload resolution go on as far as the static_assert.
template < class Value >
using held_cost = total_t< kernel_weight_t<
    std::conditional_t< is_weight< Value >::value, Value, int > > >;

template < class Function >
using function_cost = mp11::mp_eval_or< bool, cost_of, Function >;
template < class Metric >
using metric_cost = mp11::mp_eval_or< bool, distance_of, Metric >;

template < class Value >
using pairing_result = optimal_pairing_result< held_cost< Value > >;

template < class MateMap, class Visitor >
struct pairing_checks
{
    static constexpr bool mate
        = mp11::mp_valid< mate_map_use, index_graph, MateMap >::value;
    static constexpr bool value
        = mate && MatchingVisitorConcept< Visitor, index_graph >::value;

    static_assert(mate,
        "weighted matching: the mate map must be a pointer, such as "
        "mate.data(), or a writable property map from indices to indices");
};

inline void refuse_for_one_group(bool is_asked, const char* what)
{
    if (is_asked)
        BOOST_THROW_EXCEPTION(std::invalid_argument(
            std::string("weighted matching: one group of a table or of points "
                        "cannot have ")
            + what));
}

inline void require_everyone(const buffer< vertex_id >& mates)
{
    std::vector< std::size_t > left_over;
    for (std::size_t u = 0; u < mates.size(); ++u)
        if (mates[u] == no_vertex)
            left_over.push_back(u);
    const std::size_t pairs = (mates.size() - left_over.size()) / 2;
    if (!left_over.empty())
        BOOST_THROW_EXCEPTION(no_perfect_matching(pairs, std::move(left_over)));
}

// make_costs(sides, stop) returns the Costs.
template < class Value, class MakeCosts, class MateMap, class Visitor >
pairing_result< Value > solve_pairing(pair_sides sides,
    const MakeCosts& make_costs, const MateMap& mate, const matching_goal& goal,
    Visitor& visitor)
{
    refuse_for_one_group(!goal.minimizes(),
        "an objective that maximizes; ask for the most pairs at the lowest "
        "cost");
    refuse_for_one_group(bool(goal.cost_limit()), "a cost limit");
    if (goal.max_pairs() < sides.size() / 2)
        sides.omit_dummy();
    constexpr bool passed = is_weight< Value >::value
        && pairing_checks< MateMap, Visitor >::value;
    const index_graph g { sides.size() };
    return matching_detail::with_context< pairing_result< Value >, passed >(
        serial_executor(), g, visitor, g,
        [&](const auto& all, auto& context)
        {
            using indices = std::decay_t< decltype(all) >;
            matching_detail::check_mate_range< indices, MateMap >(all);
            auto costs = make_costs(sides, context.stop);
            price_and_repair< decltype(costs),
                std::decay_t< decltype(context) > >
                solver(costs, context, goal.max_pairs());
            auto m = solver.run();
            pairing_result< Value > result { m.weight(context.team).total(),
                m.pair_count(), !context.stop.stopped() };
            result.is_rounded = solver.is_rounded();
            result.certificate = solver.take_certificate(goal.objective());
            if (result.is_optimal
                && goal.objective() == matching_objective::min_cost_perfect)
                matching_detail::require_everyone(m.mate);
            matching_detail::write_mates< indices >(mate, all, m.mate);
            return result;
        });
}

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

// Throws std::invalid_argument unless all are finite.
template < class Coordinates >
std::vector< double > copy_coordinates(
    const Coordinates& coordinates, std::size_t n, std::size_t dimensions)
{
    std::vector< double > copy;
    if (dimensions == 0 || n > copy.max_size() / dimensions)
        BOOST_THROW_EXCEPTION(std::invalid_argument("weighted matching: points "
                                                    "cannot have "
            + std::to_string(dimensions) + " dimensions"));
    copy.resize(n * dimensions);
    for (std::size_t i = 0; i < copy.size(); ++i)
    {
        copy[i] = static_cast< double >(coordinates[i]);
        if (!std::isfinite(copy[i]))
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("weighted matching: coordinate "
                    + std::to_string(i % dimensions) + " of point "
                    + std::to_string(i / dimensions) + " is not finite"));
    }
    return copy;
}

template < class Coordinates, class MateMap, class Metric, class Visitor >
pairing_result< metric_cost< Metric > > pair_points(pair_sides sides,
    const Coordinates& coordinates, std::size_t dimensions, const MateMap& mate,
    const Metric& metric, Visitor& visitor,
    const matching_goal& goal = matching_objective::most_pairs_cheapest,
    const matching_group& group = matching_group(0))
{
    using value = metric_cost< Metric >;
    constexpr bool is_metric = is_weight< value >::value;
    static_assert(is_metric,
        "weighted matching: the metric must have add(sum, difference) and "
        "distance(sum); derive it from euclidean_metric or manhattan_metric");
    refuse_for_one_group(group.has_capacities(), "capacities or least loads");
    if (group.has_strata())
        sides.omit_dummy();
    return matching_detail::solve_pairing< value >(
        sides,
        [&](const pair_sides& shape, auto& stop)
        {
            return point_costs< Metric, held_cost< value > >(shape, group,
                matching_detail::copy_coordinates(
                    coordinates, shape.size(), dimensions),
                dimensions, metric, goal.caliper(), stop);
        },
        mate, goal, visitor);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

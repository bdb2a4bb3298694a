// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What all calls on tables and points share: their vertices are indices, and
// their costs come from a function or a metric.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_INDEX_GRAPH_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_INDEX_GRAPH_HPP

#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
#include <boost/graph/detail/matching/bgl/call_setup.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/mp11/utility.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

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

template < class Function >
struct cost_checks : is_weight< function_cost< Function > >
{
    static_assert(is_weight< function_cost< Function > >::value,
        "weighted matching: cost(i, j) must take two indices and return an "
        "integer or a floating-point number of up to 64 bits, or a long "
        "double");
};

template < class Metric >
struct metric_checks : is_weight< metric_cost< Metric > >
{
    static_assert(is_weight< metric_cost< Metric > >::value,
        "weighted matching: the metric must have add(sum, difference) and "
        "distance(sum); derive it from euclidean_metric or manhattan_metric");
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The checks on the types of a call's arguments. A wrong type gives one
// static_assert that names it, where a concept check would give pages.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_ARGUMENT_CHECKS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_ARGUMENT_CHECKS_HPP

#include <boost/graph/detail/matching/bgl/vertex_numbering.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/mp11/utility.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{

class array_graph;

namespace matching_detail
{

template < class Graph >
using vertex_of
    = std::decay_t< decltype(*vertices(std::declval< const Graph& >()).first) >;

template < class Graph >
using out_edge_of = std::decay_t< decltype(*out_edges(
    std::declval< vertex_of< Graph > >(), std::declval< const Graph& >())
                                                .first) >;

// An array_graph has no out-edges, and its edges are their positions.
template < class Graph >
using edge_of = mp11::mp_eval_if< std::is_same< Graph, array_graph >,
    std::size_t, out_edge_of, Graph >;

// The algorithms use this much of VertexListGraph and IncidenceGraph.
template < class Graph >
using graph_use = decltype(void(num_vertices(std::declval< const Graph& >())),
    void(out_degree(
        std::declval< vertex_of< Graph > >(), std::declval< const Graph& >())),
    void(target(
        std::declval< edge_of< Graph > >(), std::declval< const Graph& >())));

template < class Map, class Key >
using get_result
    = decltype(get(std::declval< const Map& >(), std::declval< const Key& >()));

template < class Map, class Key, class Value >
using put_result = decltype(put(std::declval< Map& >(),
    std::declval< const Key& >(), std::declval< const Value& >()));

// It has a type only if `Condition` holds and the other arguments are well
// formed.
template < bool Condition, class... >
struct holds : std::enable_if< Condition >
{
};

// The type in which kernels hold a map's weights.
template < class WeightMap >
using weight_of = kernel_weight_t< value_of< WeightMap > >;

template < class Weight >
using is_weight = bool_constant< is_wide_integer< Weight >::value
    || std::is_same< Weight, long double >::value
    || (std::is_arithmetic< Weight >::value
        && !std::is_same< Weight, bool >::value && sizeof(Weight) <= 8) >;

template < class Graph, class Map >
using weight_map_use = typename holds< is_weight< value_of< Map > >::value,
    get_result< Map, edge_of< Graph > > >::type;

template < class Graph, class Map >
using mate_input_use = typename holds<
    std::is_convertible< value_of< Map >, vertex_of< Graph > >::value
        && !std::is_floating_point< value_of< Map > >::value,
    get_result< Map, vertex_of< Graph > > >::type;

template < class Graph, class Map >
using index_map_use =
    typename holds< std::is_integral< value_of< Map > >::value,
        get_result< Map, vertex_of< Graph > > >::type;

// These detect a container that is given in place of a property map over it.
template < class Container >
using array_use = decltype(std::declval< Container& >().data()
    + std::declval< Container& >().size());
template < class Container >
using dictionary_use = typename Container::mapped_type;

template < class Graph, class WeightMap, class MateMap, class IndexMap >
struct input_checks
{
    static constexpr bool graph = std::is_same< Graph, array_graph >::value
        || mp11::mp_valid< graph_use, Graph >::value;
    static constexpr bool weight
        = mp11::mp_valid< weight_map_use, Graph, WeightMap >::value;
    static constexpr bool mate
        = mp11::mp_valid< mate_input_use, Graph, MateMap >::value;
    static constexpr bool index
        = std::is_same< IndexMap, automatic_index >::value
        || mp11::mp_valid< index_map_use, Graph, IndexMap >::value;
    using passed = bool_constant< graph && weight && mate && index >;

    static_assert(graph,
        "weighted matching: the graph must model VertexListGraph and "
        "IncidenceGraph");
    static_assert(!graph || weight,
        "weighted matching: the weight map must be a readable property map "
        "from edges to integers or floating-point numbers of up to 64 bits, or "
        "to long double or matching_integer");
    static constexpr bool mate_is_array
        = mp11::mp_valid< array_use, MateMap >::value;
    static constexpr bool mate_is_dictionary
        = mp11::mp_valid< dictionary_use, MateMap >::value;
    static_assert(!weight || mate || !mate_is_array,
        "weighted matching: the mate map must be a property map, not a "
        "container; pass mate.data()");
    static_assert(!weight || mate || mate_is_array || !mate_is_dictionary,
        "weighted matching: the mate map must be a property map, not a "
        "container; pass boost::make_assoc_property_map(mate)");
    static_assert(!weight || mate || mate_is_array || mate_is_dictionary,
        "weighted matching: the mate map must be a property map from vertices "
        "to vertices");
    static_assert(!graph || index,
        "weighted matching: the index map must be a readable property map from "
        "vertices to integers");
};

// It stands in for a call's result after a failed check, so that the body adds
// no errors of its own. No program that uses it compiles.
struct failed_check
{
    template < class Result >
    operator Result() const;
};

template < class Result, class Graph, class IndexMap, class Body >
Result call_if(
    std::true_type, const Graph& g, const IndexMap& index, const Body& body)
{
    return body(matching_detail::number_vertices(g, index));
}

template < class Result, class... Arguments >
failed_check call_if(std::false_type, const Arguments&...)
{
    return {};
}

// Returns body(numbering). `Checked` is the outcome of the checks on the
// arguments' types, and a generic body is instantiated only if it is true.
template < class Result, bool Checked, class Graph, class IndexMap, class Body >
Result with_numbering(const Graph& g, const IndexMap& index, const Body& body)
{
    return matching_detail::call_if< Result >(
        bool_constant< Checked >(), g, index, body);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

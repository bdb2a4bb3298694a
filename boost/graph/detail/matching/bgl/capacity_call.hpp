// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The course of a public call with capacities: check the arguments, list the
// edges, run a kernel, and only then write the descriptors.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_CAPACITY_CALL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_CAPACITY_CALL_HPP

#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
#include <boost/graph/detail/matching/bgl/call_setup.hpp>
#include <boost/graph/detail/matching/bgl/graph_reader.hpp>
#include <boost/graph/detail/matching/capacities/b_matching.hpp>
#include <boost/graph/detail/matching/capacities/edge_list.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/mp11/utility.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Number >
using is_capacity = bool_constant< std::is_integral< Number >::value
    && !std::is_same< Number, bool >::value && sizeof(Number) <= 8 >;

template < class Graph, class Map >
using capacity_map_use = typename holds< is_capacity< value_of< Map > >::value,
    get_result< Map, vertex_of< Graph > > >::type;

template < class Graph, class Capacity >
struct is_capacity_for
: bool_constant< is_capacity< Capacity >::value
      || mp11::mp_valid< capacity_map_use, Graph, Capacity >::value >
{
};

template < class Graph, class Least, class Most >
struct is_capacity_for< Graph, capacity_bounds< Least, Most > >
: bool_constant< is_capacity_for< Graph, Least >::value
      && is_capacity_for< Graph, Most >::value >
{
};

template < class Graph, class Iterator >
using edge_output_use = decltype(*std::declval< Iterator& >()++
    = std::declval< const edge_of< Graph >& >());

template < class Graph, class WeightMap, class Capacity, class Output,
    class Visitor, class IndexMap >
struct capacity_call_checks
{
    using any_mates = typed_identity_property_map<
        mp11::mp_eval_or< int, vertex_of, Graph > >;
    static constexpr bool input
        = input_checks< Graph, WeightMap, any_mates, IndexMap >::passed::value;
    static constexpr bool capacity = is_capacity_for< Graph, Capacity >::value;
    static constexpr bool output
        = mp11::mp_valid< edge_output_use, Graph, Output >::value;
    static constexpr bool visitor = std::conditional_t< input,
        MatchingVisitorConcept< Visitor, Graph >, std::false_type >::value;
    using passed = bool_constant< input && capacity && output && visitor >;

    static_assert(!input || capacity,
        "weighted matching: the capacity must be an integer, or a property map "
        "from vertices to integers; for a vector, pass capacity.data()");
    static_assert(!input || output,
        "weighted matching: the output must be an iterator that takes edge "
        "descriptors, such as std::back_inserter(edges)");
};

template < class Capacity, class Numbering >
vertex_list read_counts(Capacity capacity, const Numbering& numbering,
    const char* name, std::true_type /*a number*/)
{
    return vertex_list(
        numbering.size(), checked_capacity(capacity, no_vertex, name));
}

template < class Map, class Numbering >
vertex_list read_counts(const Map& map, const Numbering& numbering,
    const char* name, std::false_type)
{
    vertex_list capacity(numbering.size());
    for (vertex_id u = 0; u < numbering.size(); ++u)
        capacity[u] = checked_capacity< value_of< Map > >(
            matching_detail::get_at(map, numbering.vertex(u)), u, name);
    return capacity;
}

using load_bounds = capacity_bounds< vertex_list, vertex_list >;

template < class Most, class Numbering >
load_bounds read_capacities(const Most& most, const Numbering& numbering)
{
    return { {},
        matching_detail::read_counts(
            most, numbering, "capacity", std::is_integral< Most >()) };
}

template < class Least, class Most, class Numbering >
load_bounds read_capacities(
    const capacity_bounds< Least, Most >& range, const Numbering& numbering)
{
    return { matching_detail::read_counts(range.least, numbering, "least load",
                 std::is_integral< Least >()),
        matching_detail::read_capacities(range.most, numbering).most };
}

// An edge's position counts the calls of for_each_edge() before it.
template < class Graph, class WeightMap, class Numbering >
edge_list< weight_of< WeightMap > > graph_edges(const Graph& g,
    const WeightMap& weight, load_bounds loads, const Numbering& numbering,
    const matching_goal& goal, stop_poll& stop)
{
    using Weight = weight_of< WeightMap >;
    using reader = graph_reader< Graph >;
    const auto read = [&](const auto& add)
    {
        std::size_t position = 0;
        return reader::for_each_edge(g, numbering, stop,
            [&](vertex_id u, vertex_id v, const auto& e)
            {
                if (reader::repeats_edges ? u < v : u != v)
                    add(u, v,
                        static_cast< Weight >(
                            matching_detail::get_at(weight, e)),
                        position);
                ++position;
            });
    };
    return edge_lister< Weight >(std::move(loads.most), std::move(loads.least),
        reader::is_directed(g) ? edge_listing::directed
                               : edge_listing::undirected,
        goal)
        .list(
            reader::count(g, numbering, stop) / (reader::repeats_edges ? 2 : 1),
            read, stop);
}

template < class Graph, class Numbering, class Output >
void write_edges(const Graph& g, const Numbering& numbering,
    const std::vector< std::size_t >& positions, Output out)
{
    auto next = positions.begin();
    std::size_t position = 0;
    stop_poll never;
    if (!positions.empty())
        graph_reader< Graph >::for_each_edge(g, numbering, never,
            [&](vertex_id, vertex_id, const auto& e)
            {
                if (next != positions.end() && position++ == *next)
                {
                    *out++ = e;
                    ++next;
                }
            });
}

// Writes the edges of kernel(edge_list, context) to `out`.
template < class Executor, class Graph, class WeightMap, class Capacity,
    class Output, class Visitor, class IndexMap, class Kernel >
optimal_b_matching_result< matching_total_t< WeightMap > > capacity_call(
    Executor& executor, const Graph& g, const WeightMap& weight,
    const Capacity& capacity, const Output& out, Visitor& visitor,
    const IndexMap& index, const matching_goal& goal, const Kernel& kernel)
{
    using checks = capacity_call_checks< Graph, WeightMap, Capacity, Output,
        Visitor, IndexMap >;
    using outcome = optimal_b_matching_result< matching_total_t< WeightMap > >;
    return matching_detail::with_context< outcome, checks::passed::value >(
        executor, g, visitor, index,
        [&](const auto& numbering, auto& context)
        {
            auto found = kernel(
                matching_detail::graph_edges(g, weight,
                    matching_detail::read_capacities(capacity, numbering),
                    numbering, goal, context.stop),
                context);
            outcome result(found.weight.total(), found.positions.size(),
                !context.stop.stopped());
            result.is_rounded = found.is_rounded;
            result.duals = std::move(found.duals);
            result.pair_dual = found.pair_dual;
            matching_detail::write_edges(g, numbering, found.positions, out);
            return result;
        });
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

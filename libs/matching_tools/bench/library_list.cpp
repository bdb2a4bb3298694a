// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "library_calls.hpp"
#include "peers.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/weighted_matching_utility.hpp>
#include <boost/version.hpp>

#if BOOST_VERSION >= 108800
#include <boost/graph/maximum_weighted_matching.hpp>
#endif

namespace matching_tools::bench
{
namespace
{

template < class Weight >
using list_graph = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property, edge_bundle< Weight > >;

template < class Weight >
std::shared_ptr< const list_graph< Weight > > make_list(const graph& g)
{
    const auto list = std::make_shared< list_graph< Weight > >(g.vertices);
    for (const auto& e : g.edges)
        add_edge(e.u, e.v, bundle_of< Weight >(e.weight), *list);
    return list;
}

// Where a pass leaves its sums, so that the optimiser cannot drop it.
volatile double pass_sink;

template < class Graph >
void plain_pass(const Graph& g)
{
    typename Graph::vertex_descriptor targets = 0;
    decltype(Graph::edge_bundled::weight + std::int64_t()) weights = 0;
    for (const auto u : boost::make_iterator_range(vertices(g)))
        for (const auto e : boost::make_iterator_range(out_edges(u, g)))
        {
            targets += target(e, g);
            weights += g[e].weight;
        }
    pass_sink = static_cast< double >(targets) + static_cast< double >(weights);
}

template < class Weight >
std::vector< contender > on_adjacency_list(
    const graph& g, const name_list& names)
{
    const auto list = make_list< Weight >(g);
    const call_menu< list_graph< Weight > > menu(list);
    const auto passes = [list](meter& m) -> std::optional< answer >
    {
        m.start();
        plain_pass(*list);
        plain_pass(*list);
        m.stop();
        return std::nullopt;
    };
    std::vector< contender > field;
    for (const std::string& name : names)
        if (name == two_passes)
            field.push_back({ on_list(name), passes });
        else
            field.push_back({ on_list(name), menu[name].run });
    return field;
}

} // namespace

std::vector< contender > list_contenders(
    const graph& g, weight_type type, const name_list& names)
{
    return type == weight_type::real ? on_adjacency_list< double >(g, names)
                                     : on_adjacency_list< int >(g, names);
}

std::optional< contender > bgl_exact_contender([[maybe_unused]] const graph& g)
{
#if BOOST_VERSION >= 108800
    const auto call = [](const auto& list, auto weight, auto mate)
    {
        boost::maximum_weighted_matching(
            list, mate, get(boost::vertex_index, list), weight);
        return boost::matching_weight(list, weight, mate);
    };
    if (g.vertices <= 10000)
        return contender { bgl_exact,
            [list = make_list< double >(g), call](meter& m)
            { return timed_call(*list, m, call); } };
#endif
    return std::nullopt;
}

} // namespace matching_tools::bench

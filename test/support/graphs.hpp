// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_GRAPHS_HPP
#define BGL_MATCHING_TEST_GRAPHS_HPP

// An instance as an adjacency_list, which the library copies, and as a CSR
// graph, which it can read in place.

#include "instance.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <utility>

namespace test
{

template < class Weight >
struct bundle
{
    Weight weight {};
};

template < class Weight >
using list_graph = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property, bundle< Weight > >;

template < class Weight >
using csr_graph = boost::compressed_sparse_row_graph< boost::directedS,
    boost::no_property, bundle< Weight > >;

template < class Graph >
auto weights(const Graph& g)
{
    return get(&boost::edge_bundle_type< Graph >::type::weight, g);
}

template < class Weight >
list_graph< Weight > as_list(const instance< Weight >& in)
{
    list_graph< Weight > g(in.n);
    for (const auto& e : in.edges)
        add_edge(e.u, e.v, bundle< Weight > { e.weight }, g);
    return g;
}

enum class stored
{
    one_way,
    both_ways
};

template < class Weight, class Graph = csr_graph< Weight > >
Graph as_csr(const instance< Weight >& in, stored how = stored::both_ways)
{
    std::vector< std::pair< std::size_t, std::size_t > > arcs;
    std::vector< bundle< Weight > > bundles;
    for (const auto& e : in.edges)
    {
        arcs.emplace_back(e.u, e.v);
        if (how == stored::both_ways)
            arcs.emplace_back(e.v, e.u);
        bundles.resize(arcs.size(), { e.weight });
    }
    return Graph(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(),
        bundles.begin(), in.n);
}

// Calls f(g) with the instance in each of the three forms.
template < class Weight, class Function >
void in_each_form(const instance< Weight >& in, Function f)
{
    f(as_list(in));
    f(as_csr(in, stored::one_way));
    f(as_csr(in, stored::both_ways));
}

} // namespace test

#endif

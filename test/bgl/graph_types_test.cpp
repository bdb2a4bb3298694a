// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Every kind of graph and weight map gives the right rows, and gets the right
// mates back. Kernels see only rows, so one of them stands for all.

#include "../support/generate.hpp"
#include "../support/graphs.hpp"
#include "../support/minimal_graph.hpp"
#include "../support/rows.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/greedy_weighted_matching.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/undirected_graph.hpp>
#include <boost/graph/weighted_matching_utility.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <boost/test/unit_test.hpp>

#include <iterator>
#include <map>

using namespace test;

namespace
{

using boost::bidirectionalS;
using boost::directedS;
using boost::no_property;
using boost::undirectedS;
using boost::vecS;

template < class Graph >
using vertex_of = typename boost::graph_traits< Graph >::vertex_descriptor;
template < class Graph >
using edge_of = typename boost::graph_traits< Graph >::edge_descriptor;
template < class Graph >
std::vector< vertex_of< Graph > > all_vertices(const Graph& g)
{
    return std::vector< vertex_of< Graph > >(
        vertices(g).first, vertices(g).second);
}

// Ties, isolated vertices, a loop, parallel and absent edges.
instance< int > awkward_graph()
{
    auto in = with_weight_type< int >(
        weighted(random_graph(30, 70), weighting::ties));
    for (auto& e : in.edges)
        if ((e.u + e.v) % 3 == 0)
            std::swap(e.u, e.v);
    in.edges.insert(in.edges.end(),
        { { 4, 4, 50 }, { 5, 9, 2 }, { 9, 5, 7 }, { 5, 9, 1 }, { 30, 31, 0 },
            { 31, 2, -4 } });
    in.n = 33;
    return in;
}

// Judges by the graph as BGL's own interface shows it.
template < class Graph, class WeightMap,
    class IndexMap = impl::automatic_index >
void check_graph(
    const char* label, const Graph& g, WeightMap weight, IndexMap index = {})
{
    using vertex = vertex_of< Graph >;
    const auto all = all_vertices(g);
    const auto number = [&](const vertex& v)
    {
        const auto found = std::find(all.begin(), all.end(), v);
        return found == all.end()
            ? none
            : static_cast< std::size_t >(found - all.begin());
    };
    instance< int > in { all.size(), {}, label };
    for (const vertex& u : all)
        for (const auto& e : boost::make_iterator_range(out_edges(u, g)))
            in.edges.push_back(
                { number(u), number(target(e, g)), get(weight, e) });
    BOOST_TEST(on(in, in.edges.size() >= 20));

    impl::stop_poll never;
    const auto store = impl::graph_rows(
        g, weight, impl::number_vertices(g, index), {}, impl::workers(), never);
    BOOST_TEST(on(in, arcs_of(store.view) == expected_arcs(in)));

    std::vector< vertex > mate(in.n, all.front());
    const auto mate_map = boost::make_function_property_map< vertex >(
        [&](const vertex& v) -> vertex& { return mate.at(number(v)); });
    const integer total = boost::greedy_weighted_matching(
        g, weight, mate_map, boost::default_matching_visitor(), index);
    mates numbers(in.n);
    std::transform(mate.begin(), mate.end(), numbers.begin(), number);
    BOOST_TEST(on(in, numbers == plain_greedy(in)));
    BOOST_TEST(on(in, total == weight_of(in, numbers)));

    // This reads the mates back.
    std::vector< edge_of< Graph > > found;
    boost::matched_edges(g, weight, mate_map, std::back_inserter(found), index);
    integer sum = 0;
    for (const auto& e : found)
        sum += get(weight, e);
    BOOST_TEST(on(in, total == sum));
}

template < class Graph >
Graph& fill(Graph& g)
{
    const auto in = awkward_graph();
    const auto all = all_vertices(g);
    for (const auto& e : in.edges)
        g[add_edge(all.at(e.u), all.at(e.v), g).first].weight = e.weight;
    return g;
}

template < class OutEdges, class Vertices, class Direction >
using bundled_list = boost::adjacency_list< OutEdges, Vertices, Direction,
    no_property, bundle< int > >;

template < class OutEdges, class Vertices, class Direction >
void check_list(const char* label)
{
    bundled_list< OutEdges, Vertices, Direction > g(awkward_graph().n);
    check_graph(label, g, weights(fill(g)));
}

struct not_every_fifth
{
    bool operator()(std::size_t v) const { return v % 5 != 0; }
};

struct not_weight_two
{
    bool operator()(edge_of< list_graph< int > > e) const
    {
        return (*g)[e].weight != 2;
    }
    const list_graph< int >* g;
};

} // namespace

BOOST_AUTO_TEST_CASE(adjacency_list_with_each_selector_and_direction)
{
    check_list< vecS, vecS, undirectedS >("vecS, vecS, undirected");
    check_list< boost::listS, vecS, directedS >("listS, vecS, directed");
    check_list< vecS, vecS, bidirectionalS >("vecS, vecS, bidirectional");
    check_list< boost::setS, boost::listS, undirectedS >(
        "setS, listS, undirected");
    check_list< boost::multisetS, boost::setS, bidirectionalS >(
        "multisetS, setS, bidirectional");
    check_list< boost::hash_setS, boost::hash_setS, directedS >(
        "hash_setS, hash_setS, directed");
}

BOOST_AUTO_TEST_CASE(csr_stored_one_way_or_both)
{
    const auto simple = with_weight_type< int >(
        weighted(random_graph(30, 70), weighting::ties));
    for (const auto& in : { simple, awkward_graph() })
        for (const stored how : { stored::one_way, stored::both_ways })
        {
            const auto g = as_csr(in, how);
            check_graph("CSR", g, weights(g));
        }
}

BOOST_AUTO_TEST_CASE(
    bidirectional_csr_with_narrow_indices_and_a_function_for_weights)
{
    using graph = boost::compressed_sparse_row_graph< bidirectionalS,
        no_property, bundle< int >, no_property, std::uint16_t, std::uint32_t >;
    const auto simple = with_weight_type< int >(
        weighted(random_graph(30, 70), weighting::ties));
    for (const stored how : { stored::one_way, stored::both_ways })
    {
        const auto g = as_csr< int, graph >(simple, how);
        check_graph("narrow CSR", g,
            boost::make_function_property_map< edge_of< graph > >(
                [&](edge_of< graph > e) { return 10 - g[e].weight; }));
    }
}

BOOST_AUTO_TEST_CASE(adjacency_matrix_undirected_and_directed)
{
    boost::adjacency_matrix< undirectedS, no_property, bundle< int > >
        undirected(awkward_graph().n);
    check_graph("undirected matrix", undirected, weights(fill(undirected)));
    boost::adjacency_matrix< directedS, no_property, bundle< int > > directed(
        awkward_graph().n);
    check_graph("directed matrix", directed, weights(fill(directed)));
}

// num_vertices of a filtered graph counts the hidden vertices too.
BOOST_AUTO_TEST_CASE(filtered_graph_that_hides_edges_and_vertices)
{
    const auto g = as_list(awkward_graph());
    const auto view = boost::make_filtered_graph(
        g, not_weight_two { &g }, not_every_fifth());
    check_graph("filtered_graph", view, weights(g));
}

BOOST_AUTO_TEST_CASE(reverse_graph_with_an_external_weight_map)
{
    bundled_list< vecS, vecS, bidirectionalS > g(awkward_graph().n);
    const auto view = boost::make_reverse_graph(fill(g));
    std::map< edge_of< decltype(view) >, int > weight;
    for (const auto& e : boost::make_iterator_range(edges(view)))
        weight[e] = view[e].weight;
    check_graph("reverse_graph", view, boost::make_assoc_property_map(weight));
}

BOOST_AUTO_TEST_CASE(subgraph_with_an_interior_weight_map)
{
    using properties = boost::property< boost::edge_index_t, int,
        boost::property< boost::edge_weight_t, int > >;
    const auto in = awkward_graph();
    boost::subgraph< boost::adjacency_list< vecS, vecS, undirectedS,
        no_property, properties > >
        root(in.n);
    for (const auto& e : in.edges)
        put(boost::edge_weight, root, add_edge(e.u, e.v, root).first, e.weight);
    auto& child = root.create_subgraph();
    for (std::size_t v = 25; v > 2; --v)
        add_vertex(v, child);
    check_graph("root subgraph", root, get(boost::edge_weight, root));
    check_graph("child subgraph", child, get(boost::edge_weight, child));
}

// Removing a vertex leaves a gap in this class's vertex_index.
BOOST_AUTO_TEST_CASE(undirected_graph_after_a_vertex_is_removed)
{
    boost::undirected_graph< no_property, bundle< int > > g(awkward_graph().n);
    const auto removed = all_vertices(fill(g)).at(3);
    clear_vertex(removed, g);
    remove_vertex(removed, g);
    check_graph("undirected_graph", g, weights(g));
}

// A wrapped side of two gives parallel edges.
BOOST_AUTO_TEST_CASE(grid_graph_with_a_function_for_weights)
{
    using graph = boost::grid_graph< 3 >;
    const graph g(boost::array< std::size_t, 3 > { { 5, 3, 2 } }, true);
    const auto weight = boost::make_function_property_map< edge_of< graph > >(
        [&](const edge_of< graph >& e)
        {
            return static_cast< int >(get(boost::vertex_index, g, e.first)
                * get(boost::vertex_index, g, e.second) % 7);
        });
    check_graph("grid_graph", g, weight);
}

BOOST_AUTO_TEST_CASE(a_graph_that_models_the_concepts_and_no_more)
{
    const minimal::graph g(awkward_graph());
    check_graph("minimal graph", g,
        boost::make_function_property_map< minimal::arc >(
            [](const minimal::arc& a) { return a.weight; }),
        boost::make_function_property_map< minimal::vertex >(
            [](minimal::vertex v) { return v.id; }));
}

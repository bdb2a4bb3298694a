// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Every public call, with every argument of a type from the user's namespace.
// test/headers/run compiles it in hostile surroundings.

#include <boost/graph/b_suitor_matching.hpp>
#include <boost/graph/dynamic_matching.hpp>
#include <boost/graph/greedy_weighted_matching.hpp>
#include <boost/graph/improve_matching.hpp>
#include <boost/graph/optimal_b_matching.hpp>
#include <boost/graph/optimal_matching.hpp>
#include <boost/graph/optimal_pairing.hpp>
#include <boost/graph/optimal_point_assignment.hpp>
#include <boost/graph/priced_proposals_matching.hpp>
#include <boost/graph/random_proposals_matching.hpp>
#include <boost/graph/suitor_matching.hpp>
#include <boost/graph/thread_executor.hpp>
#include <boost/graph/verify_matching.hpp>
#include <boost/graph/weighted_matching_utility.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <cstddef>
#include <random>
#include <utility>
#include <vector>

#ifndef WEIGHT
#define WEIGHT double
#endif

namespace user
{

struct my_road
{
    WEIGHT length;
};

template < class Value >
struct my_array_map
{
    using key_type = std::size_t;
    using value_type = Value;
    using reference = Value&;
    using category = boost::read_write_property_map_tag;

    friend Value get(const my_array_map& map, std::size_t u)
    {
        return map.values[u];
    }
    friend void put(const my_array_map& map, std::size_t u, Value value)
    {
        map.values[u] = value;
    }

    Value* values;
};

struct my_listener : boost::default_matching_visitor
{
    template < class Graph >
    void match(std::size_t, std::size_t, const Graph&)
    {
    }
};

struct my_one_by_one
{
    template < class Task >
    void operator()(std::size_t n, Task task) const
    {
        for (std::size_t i = 0; i < n; ++i)
            task(i);
    }
};

struct my_by_weight
{
    double operator()(double w, double) const { return w; }
};

struct my_cost
{
    WEIGHT operator()(std::size_t, std::size_t) const { return 3; }
};

struct my_metric : boost::manhattan_metric
{
};

struct my_engine : std::mt19937
{
};

} // namespace user

// Whether each call finds the one edge, of weight 3.
template < class Graph >
bool call_everything(const Graph& g)
{
    std::size_t mates[2], numbers[] = { 0, 1 };
    double prices[2];
    const user::my_array_map< std::size_t > mate { mates }, index { numbers };
    const user::my_array_map< double > price { prices };
    const auto w = get(&user::my_road::length, g);
    const user::my_one_by_one executor;
    const user::my_listener visitor;
    user::my_engine gen;

    bool right = true;
    const auto check
        = [&](auto total) { right = right && total == 3 && mates[0] == 1; };
    check(boost::greedy_weighted_matching(g, w, mate, visitor, index));
    check(boost::suitor_matching(executor, g, w, mate, visitor, index));
    check(boost::improve_matching(g, w, mate, visitor, index));
    check(boost::random_proposals_matching(
        executor, g, w, mate, 3, user::my_by_weight(), gen, visitor, index));
    check(boost::random_proposals_matching_no_init(
        g, w, mate, 3, 0.5, gen, visitor, index));
    check(boost::random_proposals_matching(
        executor, g, w, mate, boost::adaptive_schedule(), gen, visitor, index));
    check(boost::priced_proposals_matching(
        executor, g, w, mate, 0.1, price, visitor, index)
              .weight);
    check(boost::priced_proposals_matching_no_init(
        g, w, mate, 0.1, price, visitor, index)
              .weight);
    check(boost::suitor_matching(boost::graph::thread_executor(2), g, w, mate));
    check(boost::improve_matching(g, w, &mates[0], visitor, &numbers[0]));
    const auto optimum = boost::optimal_matching(executor, g, w, mate,
        boost::matching_objective::max_weight, visitor, index);
    check(optimum.weight);
    right = right
        && boost::verify_matching(g, w, mate, optimum.certificate, index);
    check(boost::matching_weight(g, w, mate, index));
    typename boost::graph_traits< Graph >::edge_descriptor found[1];
    std::size_t places[] = { 1, 2 };
    const user::my_array_map< std::size_t > capacity { places };
    check(boost::b_suitor_matching(
        executor, g, w, capacity, found, visitor, index));
    check(boost::optimal_b_matching(executor, g, w, capacity, found,
        boost::matching_objective::max_weight, visitor, index)
              .weight);
    boost::dynamic_matching< WEIGHT > changing(g, w, 0.0, index);
    changing.set_edge(0, changing.add_vertex(), 2);
    changing.update();
    check(changing.weight());
    return right && boost::matched_edges(g, w, mate, found, index) == found + 1;
}

// The same for the calls that take no graph.
bool pair_everything()
{
    std::size_t mates[2];
    const user::my_array_map< std::size_t > mate { mates };
    const user::my_listener visitor;
    const double places[] = { 1, 4 };
    return boost::optimal_pairing(2, user::my_cost(), mate, visitor).weight == 3
        && boost::optimal_assignment(1, 2, user::my_cost(), mate, visitor)
               .weight
        == 3
        && boost::optimal_point_assignment(
               places, 1, places + 1, 1, 1, mate, user::my_metric(), visitor)
               .weight
        == 3
        && boost::optimal_point_pairing(
               places, 2, 1, mate, user::my_metric(), visitor)
               .weight
        == 3;
}

int main()
{
    const std::pair< std::size_t, std::size_t > ends[] = { { 0, 1 } };
    const user::my_road roads[] = { { 3 } };
    const boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, user::my_road >
        list(ends, ends + 1, roads, 2);
    const boost::compressed_sparse_row_graph< boost::directedS,
        boost::no_property, user::my_road >
        csr(boost::edges_are_sorted, ends, ends + 1, roads, 2);
    return call_everything(list) && call_everything(csr) && pair_everything()
        ? 0
        : 1;
}

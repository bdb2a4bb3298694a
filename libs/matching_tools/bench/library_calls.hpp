// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_LIBRARY_CALLS_HPP
#define MATCHING_TOOLS_BENCH_LIBRARY_CALLS_HPP

// The public calls that are timed, for any graph type.

#include "library.hpp"

#include <boost/graph/greedy_weighted_matching.hpp>
#include <boost/graph/improve_matching.hpp>
#include <boost/graph/priced_proposals_matching.hpp>
#include <boost/graph/random_proposals_matching.hpp>
#include <boost/graph/suitor_matching.hpp>

#include <cmath>
#include <limits>
#include <map>
#include <memory>
#include <stdexcept>
#include <type_traits>

namespace matching_tools::bench
{

template < class Weight >
struct edge_bundle
{
    Weight weight;
};

template < class Weight >
edge_bundle< Weight > bundle_of(double weight)
{
    if (std::is_integral_v<
            Weight > && (weight != std::floor(weight) || weight > (std::numeric_limits< Weight >::max)()))
        throw std::runtime_error("a weight is not an int; leave out --int");
    return { static_cast< Weight >(weight) };
}

template < class Graph >
auto weights_of(const Graph& g)
{
    return get(&Graph::edge_bundled::weight, g);
}

// Times call(g, weight, mate). The mate array is the caller's, like the graph.
template < class Graph, class Call >
answer timed_call(const Graph& g, meter& m, Call call)
{
    using traits = boost::graph_traits< Graph >;
    std::vector< typename traits::vertex_descriptor > mate(num_vertices(g));
    m.start();
    const auto result = call(g, weights_of(g), mate.data());
    m.stop();
    answer out;
    out.mate.reserve(mate.size());
    for (const auto v : mate)
        out.mate.push_back(v == traits::null_vertex()
                ? no_mate
                : static_cast< std::uint32_t >(v));
    if constexpr (std::is_arithmetic_v< decltype(result) >)
        out.weight = static_cast< double >(result);
    else
    {
        out.weight = static_cast< double >(result.weight);
        out.bound = result.upper_bound;
    }
    return out;
}

// Everything that can be run on one stored graph, by name.
template < class Graph >
class call_menu
{
public:
    explicit call_menu(std::shared_ptr< const Graph > g) : m_graph(std::move(g))
    {
        add(greedy,
            [](const auto& g, auto weight, auto mate)
            { return boost::greedy_weighted_matching(g, weight, mate); });
        add(suitor,
            [](const auto& g, auto weight, auto mate)
            { return boost::suitor_matching(g, weight, mate); });
        add(improved,
            [](const auto& g, auto weight, auto mate)
            {
                boost::suitor_matching(g, weight, mate);
                return boost::improve_matching(g, weight, mate);
            });
        for (int k = 1; k <= 20; ++k)
            add(in_rounds(k),
                [k](const auto& g, auto weight, auto mate)
                {
                    return boost::random_proposals_matching(
                        g, weight, mate, k, standard_beta);
                });
        add(adaptive,
            [](const auto& g, auto weight, auto mate)
            { return boost::random_proposals_matching(g, weight, mate); });
        add(priced,
            [](const auto& g, auto weight, auto mate)
            { return boost::priced_proposals_matching(g, weight, mate); });
    }

    template < class Call >
    void add(const std::string& name, Call call)
    {
        m_calls[name] = { name,
            [g = m_graph, call](meter& m) { return timed_call(*g, m, call); } };
    }

    const contender& operator[](const std::string& name) const
    {
        return m_calls.at(name);
    }

private:
    std::shared_ptr< const Graph > m_graph;
    std::map< std::string, contender > m_calls;
};

} // namespace matching_tools::bench

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_CAPACITIES_HPP
#define BGL_MATCHING_TEST_CAPACITIES_HPP

// Graphs with capacities, the kernels over their arrays, and slow references.

#include "objectives.hpp"

#include <boost/graph/array_graph.hpp>
#include <boost/graph/b_suitor_matching.hpp>
#include <boost/graph/optimal_b_matching.hpp>

#include <algorithm>
#include <iterator>
#include <numeric>
#include <tuple>

namespace test
{

using capacities = std::vector< std::uint32_t >;
using positions = std::vector< std::size_t >;

inline capacities random_capacities(
    std::size_t n, std::uint64_t seed, std::uint32_t most)
{
    std::mt19937_64 gen(seed);
    capacities b(n, static_cast< std::uint32_t >(1 + gen() % most));
    if (gen() % 2)
        for (auto& x : b)
            x = static_cast< std::uint32_t >(gen() % (most + 1));
    return b;
}

template < class Weight >
struct edge_arrays
{
    explicit edge_arrays(const instance< Weight >& in) : n(in.n)
    {
        for (const auto& e : in.edges)
        {
            sources.push_back(e.u);
            targets.push_back(e.v);
            weights.push_back(e.weight);
        }
    }

    boost::array_graph view() const
    {
        return boost::array_graph::from_edges(
            n, weights.size(), sources.data(), targets.data());
    }

    std::size_t n;
    positions sources, targets;
    std::vector< Weight > weights;
};

// It calls the kernel, since the total of these tests may overflow.
template < class Weight >
positions optimal_edges(
    const instance< Weight >& in, const capacities& b, objective goal)
{
    namespace detail = boost::graph::matching_detail;
    const detail::workers team;
    detail::stop_poll stop;
    detail::kernel_context< false > context(team, stop);
    const auto read = [&](const auto& add)
    {
        for (std::size_t i = 0; i < in.edges.size(); ++i)
            add(static_cast< detail::vertex_id >(in.edges[i].u),
                static_cast< detail::vertex_id >(in.edges[i].v),
                in.edges[i].weight, i);
        return true;
    };
    return detail::optimal_b(detail::edge_lister< Weight >(
                                 b, {}, detail::edge_listing::undirected, goal)
                                 .list(in.edges.size(), read, stop),
        goal, context)
        .positions;
}

template < class Weight >
positions suitor_edges(const instance< Weight >& in, const capacities& b)
{
    const edge_arrays< Weight > g(in);
    positions taken;
    boost::b_suitor_matching(
        g.view(), g.weights.data(), b.data(), std::back_inserter(taken));
    return taken;
}

// Whether the edges are distinct, are no loops, and keep to the capacities.
template < class Weight >
bool is_b_matching(
    const instance< Weight >& in, capacities room, positions taken)
{
    std::sort(taken.begin(), taken.end());
    for (const std::size_t i : taken)
    {
        const auto& e = in.edges.at(i);
        if (e.u == e.v || room[e.u]-- == 0 || room[e.v]-- == 0)
            return false;
    }
    return std::adjacent_find(taken.begin(), taken.end()) == taken.end();
}

template < class Weight >
score< Weight > score_of(const instance< Weight >& in, const positions& taken)
{
    score< Weight > sum { taken.size(), 0 };
    for (const std::size_t i : taken)
        sum.total += in.edges[i].weight;
    return sum;
}

template < class Weight >
bool are_equally_good(
    const score< Weight >& a, const score< Weight >& b, objective goal)
{
    return !a.beats(b, goal) && !b.beats(a, goal);
}

template < class Weight >
positions greedy_edges(const instance< Weight >& in, capacities room)
{
    const auto key = [&](std::size_t i)
    {
        const auto& e = in.edges[i];
        return std::make_tuple(
            -e.weight, (std::min)(e.u, e.v), (std::max)(e.u, e.v), i);
    };
    positions order(in.edges.size());
    std::iota(order.begin(), order.end(), std::size_t(0));
    std::sort(order.begin(), order.end(),
        [&](std::size_t i, std::size_t j) { return key(i) < key(j); });
    positions taken;
    for (const std::size_t i : order)
    {
        const auto& e = in.edges[i];
        if (e.u != e.v && e.weight > 0 && room[e.u] != 0 && room[e.v] != 0)
        {
            --room[e.u];
            --room[e.v];
            taken.push_back(i);
        }
    }
    std::sort(taken.begin(), taken.end());
    return taken;
}

// The best among all sets of the edges from `first` on.
template < class Weight >
score< Weight > best_subset(const instance< Weight >& in, capacities& room,
    objective goal, std::size_t first = 0)
{
    if (first == in.edges.size())
        return { 0, 0 };
    const score< Weight > without = best_subset(in, room, goal, first + 1);
    const auto& e = in.edges[first];
    if (e.u == e.v || room[e.u] == 0 || room[e.v] == 0)
        return without;
    --room[e.u];
    --room[e.v];
    score< Weight > with = best_subset(in, room, goal, first + 1);
    ++room[e.u];
    ++room[e.v];
    ++with.pairs;
    with.total += e.weight;
    return with.beats(without, goal) ? with : without;
}

} // namespace test

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_SYMMETRIC_ARCS_HPP
#define MATCHING_TOOLS_SYMMETRIC_ARCS_HPP

#include "counting_sort.hpp"
#include "large_array.hpp"

#include <matching_tools/edge_list.hpp>

#include <boost/iterator/iterator_facade.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace bgl_match
{

// Each edge as two arcs, sorted by source and then by target: the form that
// the library works on in place.
template < class Weight >
struct symmetric_arcs
{
    std::vector< std::size_t > ends; // of each vertex's arcs
    std::vector< std::uint32_t > targets;
    std::vector< Weight > weights;
};

template < class Weight >
symmetric_arcs< Weight > both_ways(matching_tools::edge_list< Weight > graph)
{
    const auto& edges = graph.edges;
    const auto upper_end = [](const auto& e) { return e.v; };
    std::vector< std::size_t > next(std::size_t(graph.vertices) + 1);
    for (std::size_t i = 0; i < edges.size(); ++i)
    {
        matching_tools::prefetch_counting(edges, i, upper_end, next.data() + 1);
        const auto e = edges[i];
        ++next[std::size_t(e.u) + 1];
        ++next[std::size_t(e.v) + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());

    // The edges are sorted, so each row fills in order.
    symmetric_arcs< Weight > arcs;
    arcs.targets = matching_tools::large_array< std::uint32_t >(next.back());
    arcs.weights = matching_tools::large_array< Weight >(next.back());
    for (std::size_t i = 0; i < edges.size(); ++i)
    {
        matching_tools::prefetch_placing(edges, i, upper_end, next.data(),
            arcs.targets.data(), arcs.weights.data());
        const auto e = edges[i];
        const std::size_t forth = next[e.u]++, back = next[e.v]++;
        arcs.targets[forth] = e.v;
        arcs.targets[back] = e.u;
        arcs.weights[forth] = arcs.weights[back] = e.weight;
    }
    next.pop_back();
    arcs.ends = std::move(next);
    return arcs;
}

// Gives the arcs as (source, target), without an array of sources.
class arc_iterator : public boost::iterator_facade< arc_iterator,
                         std::pair< std::uint32_t, std::uint32_t >,
                         boost::single_pass_traversal_tag,
                         std::pair< std::uint32_t, std::uint32_t > >
{
public:
    template < class Weight >
    arc_iterator(const symmetric_arcs< Weight >& arcs, std::size_t arc)
    : m_ends(arcs.ends.data()), m_targets(arcs.targets.data()), m_arc(arc)
    {
    }

private:
    friend boost::iterator_core_access;

    value_type dereference() const
    {
        while (m_ends[m_source] <= m_arc)
            ++m_source;
        return { m_source, m_targets[m_arc] };
    }
    void increment() { ++m_arc; }
    bool equal(const arc_iterator& other) const { return m_arc == other.m_arc; }

    const std::size_t* m_ends;
    const std::uint32_t* m_targets;
    std::size_t m_arc;
    mutable std::uint32_t m_source = 0;
};

} // namespace bgl_match

#endif

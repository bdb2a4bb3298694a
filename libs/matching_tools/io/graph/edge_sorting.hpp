// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_EDGE_SORTING_HPP
#define MATCHING_TOOLS_EDGE_SORTING_HPP

#include "graph/counting_sort.hpp"
#include "graph/large_array.hpp"

#include <matching_tools/edge_list.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace matching_tools
{

template < class To, class From >
To same_bits(From from)
{
    static_assert(sizeof(To) == sizeof(From));
    To to;
    std::memcpy(&to, &from, sizeof to);
    return to;
}

// Most rows are short, and there an insertion sort mispredicts once an edge.
// Counting the edges that go before each one has no such branch.
template < class Edge >
void sort_row(Edge* first, Edge* last)
{
    constexpr std::size_t short_row = 24;
    const auto by_upper_end
        = [](const Edge& a, const Edge& b) { return a.v < b.v; };
    const auto size = std::size_t(last - first);
    if (std::is_sorted(first, last, by_upper_end))
        return;
    if (size > short_row)
        return std::sort(first, last, by_upper_end);

    // The keys are padded and signed, so that they compare four at a time.
    std::array< Edge, short_row > row;
    std::array< std::int32_t, short_row > keys;
    keys.fill((std::numeric_limits< std::int32_t >::max)());
    for (std::size_t i = 0; i < size; ++i)
    {
        row[i] = first[i];
        keys[i] = std::int32_t(std::int64_t(first[i].v) - 0x80000000LL);
    }
    std::array< std::uint32_t, short_row > ranks, repeats {};
    for (std::size_t i = 0; i < size; ++i)
    {
        std::uint32_t rank = 0;
#pragma GCC unroll 1
        for (const std::int32_t key : keys)
            rank += std::uint32_t(key < keys[i]);
        ranks[i] = rank;
    }
    for (std::size_t i = 0; i < size; ++i)
        first[ranks[i] + repeats[ranks[i]]++] = row[i];
}

struct mirror_facts
{
    bool is_mirrored = true; // each entry has a mirror image of its weight
    bool has_repeats = false; // two have the same ends in the same order
};

// Moves the sorted row of vertex u to `out`, with one edge for an entry and its
// mirror image of the same weight. An entry that led to u has both ends alike.
// Returns the end of what it wrote.
template < class Edge >
Edge* merge_mirrors(
    Edge* first, Edge* last, std::uint32_t u, Edge* out, mirror_facts& facts)
{
    while (first != last)
    {
        Edge* end = first + 1;
        while (end != last && end->v == first->v)
            ++end;
        if (end - first > 2 || (end - first == 2 && first->u == first[1].u))
            facts.has_repeats = true;
        if (end - first > 2)
            std::sort(first, end,
                [](const Edge& a, const Edge& b)
                { return a.weight < b.weight; });
        else if (end - first == 2 && first[1].weight < first->weight)
            std::swap(first[0], first[1]);
        while (first != end)
        {
            const Edge edge { u, first->v, first->weight };
            std::size_t all = 0, forth = 0;
            for (; first != end && first->weight == edge.weight; ++first, ++all)
                forth += std::size_t(first->u == u);
            facts.is_mirrored = facts.is_mirrored && all == 2 * forth;
            *out++ = edge;
            if (all > 1)
                out = std::fill_n(
                    out, (std::max)(forth, all - forth) - 1, edge);
        }
    }
    return out;
}

// The entries but for loops, each with its lower end first, sorted by their
// ends: a counting sort by the lower end, and then a sort of each row. Mirror
// images are merged if `facts` is given.
template < class Weight, class Blocks >
std::vector< weighted_edge< Weight > > sorted_edges(
    const Blocks& blocks, std::uint32_t vertices, mirror_facts* facts)
{
    const auto lower_end = [](const auto& e) { return (std::min)(e.u, e.v); };
    std::vector< std::size_t > next(std::size_t(vertices) + 1);
    for (const auto& block : blocks)
        for (std::size_t i = 0; i < block.size(); ++i)
        {
            prefetch_counting(block, i, lower_end, next.data() + 1);
            next[std::size_t(lower_end(block[i])) + 1]
                += std::size_t(block[i].u != block[i].v);
        }
    std::partial_sum(next.begin(), next.end(), next.begin());

    auto edges = large_array< weighted_edge< Weight > >(next.back());
    if (edges.empty())
        return edges;
    for (const auto& block : blocks)
        for (std::size_t i = 0; i < block.size(); ++i)
        {
            prefetch_placing(block, i, lower_end, next.data(), edges.data());
            if (const auto e = block[i]; e.u != e.v)
                edges[next[lower_end(e)]++]
                    = { facts != nullptr ? e.u : lower_end(e),
                          (std::max)(e.u, e.v), same_bits< Weight >(e.weight) };
        }
    auto *first = edges.data(), *out = first;
    for (std::uint32_t u = 0; u < vertices; ++u)
    {
        auto* const last = edges.data() + next[u];
        sort_row(first, last);
        out = facts != nullptr ? merge_mirrors(first, last, u, out, *facts)
                               : last;
        first = last;
    }
    edges.resize(std::size_t(out - edges.data()));
    return edges;
}

} // namespace matching_tools

#endif

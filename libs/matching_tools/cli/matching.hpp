// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_MATCHING_HPP
#define MATCHING_TOOLS_MATCHING_HPP

#include "settings.hpp"

#include <matching_tools/edge_list.hpp>

#include <cstdint>
#include <optional>
#include <type_traits>
#include <variant>
#include <vector>

namespace bgl_match
{

using boost::graph::matching_certificate;
using matching_tools::edge_list;
using matching_tools::exact_text;
using matching_tools::file_edge_list;

// This is the type in which weights are summed and printed.
template < class Weight >
using total_of = std::conditional_t< std::is_floating_point_v< Weight >, double,
    matching_integer >;

// What one algorithm found.
struct matching
{
    // Calls f(u, v) for each pair, in order.
    template < class Function >
    void for_each_pair(Function f) const
    {
        std::visit(
            [&](const auto& list)
            {
                for (const auto& e : list.edges)
                    f(e.u, e.v);
            },
            pairs);
    }

    std::uint32_t vertices() const
    {
        return std::visit(
            [](const auto& list) { return list.vertices; }, pairs);
    }

    // Returns the mate of each vertex, or UINT32_MAX.
    std::vector< std::uint32_t > mates() const
    {
        std::vector< std::uint32_t > mate(vertices(), UINT32_MAX);
        for_each_pair(
            [&](auto u, auto v)
            {
                mate[u] = v;
                mate[v] = u;
            });
        return mate;
    }

    // Returns the number of pairs of each vertex.
    std::vector< std::uint32_t > loads() const
    {
        std::vector< std::uint32_t > load(vertices());
        for_each_pair(
            [&](auto u, auto v)
            {
                ++load[u];
                ++load[v];
            });
        return load;
    }

    algorithm found_by = algorithm::priced;
    std::size_t size = 0;
    file_edge_list pairs; // if they are to be written
    amount weight;
    double seconds = 0;

    std::optional< double > upper_bound; // from priced proposals

    // The exact algorithm gives one on a stored graph without limits.
    std::optional< matching_certificate > certificate;
    bool is_verified = false;
    bool is_rounded = false; // The answer is optimal for rounded weights.

    // With capacities or two sides, these count the vertices that are in some
    // pair, and those of them that are on the first side.
    std::optional< std::uint64_t > matched_vertices;
    std::uint64_t matched_on_first_side = 0;

    // With capacities, this much of their sum is unused.
    std::optional< std::uint64_t > unfilled;
};

} // namespace bgl_match

#endif

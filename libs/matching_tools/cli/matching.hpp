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
using matching_tools::file_edge_list;

// This is the type in which weights are summed and printed.
template < class Weight >
using total_of = std::conditional_t< std::is_floating_point_v< Weight >, double,
    matching_integer >;

// What one algorithm found.
struct matching
{
    // Returns the mate of each vertex, or UINT32_MAX.
    std::vector< std::uint32_t > mates() const
    {
        return std::visit(
            [](const auto& list)
            {
                std::vector< std::uint32_t > mate(list.vertices, UINT32_MAX);
                for (const auto& e : list.edges)
                {
                    mate[e.u] = e.v;
                    mate[e.v] = e.u;
                }
                return mate;
            },
            pairs);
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

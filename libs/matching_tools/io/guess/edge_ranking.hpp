// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_EDGE_RANKING_HPP
#define MATCHING_TOOLS_EDGE_RANKING_HPP

#include "guess/table_guess.hpp"

// An edge list has two ends and maybe a weight. Each choice of those columns is
// a reading, and pays for what speaks against it.
namespace matching_tools
{

// The costs of evidence, which were tuned on random tables. A clear lead
// settles a choice, and a fair one does not.
namespace evidence
{
constexpr int slight = 1, fair = 2, clear = 3, strong = 7, decisive = 30;
}

struct edge_reading
{
    std::size_t u, v;
    bool is_named; // as source and target
    bool is_one_set = false; // of vertices, which both ends draw from
    bool has_odd_ends = false;
    std::optional< std::size_t > weight {};
    int cost = 0;
    std::vector< std::size_t > doubts {}; // columns, whether read or not

    bool has_ends_of(const edge_reading& other) const
    {
        return u == other.u && v == other.v;
    }
};

// All readings by their cost, after the cheapest whose ends are named. The
// layout has a weight only if --weight states its column.
std::vector< edge_reading > rank_edge_readings(const table_guess& guess);

} // namespace matching_tools

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_RACE_HPP
#define MATCHING_TOOLS_BENCH_RACE_HPP

#include "figures.hpp"
#include "graphs.hpp"
#include "meter.hpp"

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace matching_tools::bench
{

constexpr std::uint32_t no_mate = 0xffffffff;

// A matching, and what its maker claims about it.
struct answer
{
    std::vector< std::uint32_t > mate;
    std::optional< double > weight = {};
    std::optional< double > bound = {};
};

// Returns the matching's weight. Throws std::runtime_error unless it is a
// matching of g, of the claimed weight, and within the claimed bound.
double check(const graph& g, const answer& given, const std::string& who);

// Whether a <= b, but for the rounding of a long sum.
inline bool at_most(double a, double b) { return a <= b + 1e-9 * b; }

struct contender
{
    std::string name;
    // Brackets the call with the meter. A baseline that finds no matching,
    // such as a sort, returns nothing.
    std::function< std::optional< answer >(meter&) > run;
    // An earlier contender whose matching this one's is compared with.
    std::string same_as = {};
};

// Runs the contenders in turn, `passes` times over, and checks every answer.
// With 0 passes each runs just once. Gives each its best "seconds", its peak
// "bytes" and, where they apply, "weight", "bound" and "same" (0 or 1); and
// gives "graph" its "vertices" and "edges".
figures race(const graph& g, const std::vector< contender >& field, int passes);

} // namespace matching_tools::bench

#endif

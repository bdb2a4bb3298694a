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
    // With a capacity, these take the place of `mate`.
    std::vector< std::pair< std::uint32_t, std::uint32_t > > pairs = {};
    int capacity = 0;
};

// The first `rows` vertices are one side, and the others are its columns.
struct two_sided_loads
{
    std::uint32_t rows;
    int row_least, row_most, column_least, column_most;
};

// Returns the matching's weight. Throws std::runtime_error unless it is a
// matching of g, of the claimed weight, and within the claimed bound.
double check(const graph& g, const answer& given, const std::string& who);

// Of an assignment in which row i is vertex i, and the columns come after.
answer as_mates(const std::vector< std::size_t >& column_of_row);

// Whether a <= b, but for the rounding of a long sum.
inline bool at_most(double a, double b) { return a <= b + 1e-9 * b; }

struct contender
{
    std::string name;
    // Brackets the call with the meter. One that finds no matching, such as a
    // reader, returns nothing.
    std::function< std::optional< answer >(meter&) > run;
    // An earlier contender whose matching this one's is compared with.
    std::string same_as = {};
};

// Runs the contenders in turn, `passes` times over, and checks every answer.
// With 0 passes each runs just once. Gives each its best "seconds", its peak
// "bytes" and, where they apply, "weight", "bound" and "same" (0 or 1); and
// gives "graph" its "vertices" and "edges".
figures race(const graph& g, const std::vector< contender >& field, int passes);

// Throws unless the weight of `oracle` is the same as that of each of `equals`
// that ran, no lower than any other, and no higher than any bound.
void hold_to_optimum(const figures& measured, const std::string& oracle,
    const name_list& equals = {});

} // namespace matching_tools::bench

#endif

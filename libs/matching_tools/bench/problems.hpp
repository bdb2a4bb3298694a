// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_BENCH_PROBLEMS_HPP
#define MATCHING_TOOLS_BENCH_PROBLEMS_HPP

// This library on cost matrices, points, capacities and updates. Weights are
// ints, except for b-Suitor, whose peer has doubles.

#include "library.hpp"

#include <boost/graph/matching_goal.hpp>
#include <matching_tools/input.hpp>

#include <cmath>

namespace matching_tools::bench
{

inline const std::string assignment = "optimal_assignment";
inline const std::string point_pairing = "optimal_point_pairing";
inline const std::string b_suitor = "b-Suitor";
inline const std::string exact_b = "Optimal b-matching";

// For a graph of complete_bipartite(), as a matrix.
contender assignment_contender(const graph& g);

// It reads a complete two-sided graph as a matrix, under the name exact_b.
contender assignment_contender(const graph& g, const two_sided_loads& loads);

contender b_suitor_contender(const graph& g, int capacity);
contender exact_b_contender(const graph& g, int capacity,
    boost::matching_objective objective
    = boost::matching_objective::max_weight);

// On arrays that hold each edge once, as the flows' graph does.
contender exact_b_contender(const graph& g, const two_sided_loads& loads);

// Euclidean distance, rounded as TSPLIB's EUC_2D or CEIL_2D if it has a rule.
struct point_metric
{
    static double add(double sum, double step) { return sum + step * step; }
    double distance(double sum) const
    {
        const double length = std::sqrt(sum);
        if (!rule)
            return length;
        return rule == tsplib_rule::ceil_2d ? std::ceil(length)
                                            : std::floor(length + 0.5);
    }

    std::optional< tsplib_rule > rule;
};

answer pair_points(const point_set& points, meter& m);

// A dynamic_matching of g takes the edits in batches, and is updated after
// each. An edit of weight 0 removes its edge. Only the edits and updates are
// timed.
answer follow_edits(const graph& g,
    const std::vector< weighted_edge< double > >& edits, std::size_t batch_size,
    double epsilon, meter& m);

} // namespace matching_tools::bench

#endif

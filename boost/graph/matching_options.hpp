// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A problem and an algorithm that are chosen at run time, as by a command line
// or another language. find_matching() takes them.

#ifndef BOOST_GRAPH_MATCHING_OPTIONS_HPP
#define BOOST_GRAPH_MATCHING_OPTIONS_HPP

#include <boost/graph/matching_goal.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/proposal_sampling.hpp>

#include <cstdint>

namespace boost
{
namespace graph
{

enum class matching_algorithm
{
    priced,
    random_proposals,
    greedy,
    suitor,
    exact
};

struct matching_options
{
    matching_algorithm algorithm = matching_algorithm::exact;
    matching_goal goal;

    /// The most and the fewest pairs of each vertex. Null stands for 1 and for
    /// 0.
    const std::uint64_t* capacity = nullptr;
    const std::uint64_t* least = nullptr;

    /// The share of the optimum that priced proposals may miss.
    double epsilon = default_matching_epsilon;

    /// Random Proposals chooses its rounds and its sampling if it is adaptive.
    bool is_adaptive = true;
    std::uint64_t rounds = 0;
    standard_sampling sampling = uniform_sampling();

    /// The 64 bits that random_proposals_matching() would draw from its
    /// generator.
    std::uint64_t key = 0;
};

/// Says why an algorithm cannot solve a problem, in words that follow its name,
/// or returns null if it can.
inline const char* matching_refusal(matching_algorithm algorithm,
    const matching_goal& goal, bool has_capacities, bool has_least)
{
    if (algorithm == matching_algorithm::exact)
        return nullptr;
    if (goal.objective() != matching_objective::max_weight)
        return "solves only max-weight; the other objectives need exact";
    if (has_least)
        return "takes no least load; only exact does";
    if (goal.has_limits())
        return "takes no max pairs; only exact does";
    if (has_capacities && algorithm != matching_algorithm::suitor
        && algorithm != matching_algorithm::greedy)
        return "takes no capacities; exact, suitor and greedy do";
    return nullptr;
}

} // namespace graph

using graph::matching_algorithm;
using graph::matching_options;
using graph::matching_refusal;

} // namespace boost

#endif

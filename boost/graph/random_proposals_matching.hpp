// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A. M. Alzuhair and A. Alherz, "Random Proposals: A Softmax-Based
// Local-Improvement Framework for Maximum Weighted Matching",
// arXiv:2606.12692, 2026.

#ifndef BOOST_GRAPH_RANDOM_PROPOSALS_MATCHING_HPP
#define BOOST_GRAPH_RANDOM_PROPOSALS_MATCHING_HPP

#include <boost/graph/detail/matching/bgl/call.hpp>
#include <boost/graph/detail/matching/bgl/random_arguments.hpp>
#include <boost/graph/detail/matching/bgl/read_mates.hpp>
#include <boost/graph/detail/matching/core/parameter_checks.hpp>
#include <boost/graph/detail/matching/sampling/random_proposals.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/graph/proposal_sampling.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{

/// Takes the place of K and beta, to have them chosen.
struct adaptive_schedule
{
};

namespace matching_detail
{
// With this interval the visitor is asked for a stop only between rounds.
inline stop_poll::clock::duration between_rounds()
{
    return (stop_poll::clock::duration::max)();
}

// Goes on from `mates`, which may be empty.
template < class Call, class Rounds, class Beta, class Generator >
auto solve_randomly(const Call& call, const vertex_list& mates, Rounds rounds,
    const Beta& beta, Generator& generator)
{
    const auto count = static_cast< std::uint64_t >(
        +matching_detail::not_negative(rounds, "K"));
    const auto rule = matching_detail::as_rule(beta);
    const std::uint64_t key = matching_detail::draw_key(generator);
    return call.solve(
        [&](const auto& rows, auto& context)
        {
            auto m = matching_detail::surviving_pairs(rows, mates, context);
            matching_detail::random_proposals(
                rows, m, count, rule, key, context);
            return m;
        });
}

template < class Call, class Generator >
auto solve_adaptively(const Call& call, Generator& generator)
{
    const std::uint64_t key = matching_detail::draw_key(generator);
    return call.solve(
        [&](const auto& rows, auto& context) {
            return matching_detail::adaptive_random_proposals(
                rows, key, context);
        });
}
} // namespace matching_detail

/// The paper's Algorithm 1: K rounds, in each of which every vertex proposes to
/// a random neighbour. Returns the matching's weight.
///
/// `beta` is a sampling rule, or a number that means softmax_sampling(beta).
/// A number must suit the weights: about 2 / (the heaviest) is good, and the
/// paper's 12 stalls on weights up to 1000.
template < class Executor, class Graph, class WeightMap, class MateMap,
    class Rounds, class Beta, class Generator = random::rand48,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    if_executor< Executor > = 0,
    std::enable_if_t< std::is_arithmetic< Rounds >::value, int > = 0 >
matching_total_t< WeightMap > random_proposals_matching(Executor&& executor,
    const Graph& g, WeightMap weight, MateMap mate, Rounds K, Beta beta,
    Generator&& gen = Generator(), Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    return matching_detail::with_call< matching_total_t< WeightMap >,
        matching_detail::random_checks< Rounds, Beta, Generator >::value >(
        executor, g, weight, mate, visitor, index,
        [&](const auto& call)
        {
            return matching_detail::solve_randomly(
                call, matching_detail::vertex_list(), K, beta, gen);
        },
        matching_detail::between_rounds());
}

/// The same, on the calling thread.
template < class Graph, class WeightMap, class MateMap, class Rounds,
    class Beta, class Generator = random::rand48,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    unless_executor< Graph > = 0,
    std::enable_if_t< std::is_arithmetic< Rounds >::value, int > = 0 >
matching_total_t< WeightMap > random_proposals_matching(const Graph& g,
    WeightMap weight, MateMap mate, Rounds K, Beta beta,
    Generator&& gen = Generator(), Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    return graph::random_proposals_matching(matching_detail::serial_executor(),
        g, weight, mate, K, beta, gen, std::move(visitor), index);
}

/// Algorithm 1, going on from the matching in `mate`.
template < class Executor, class Graph, class WeightMap, class MateMap,
    class Rounds, class Beta, class Generator = random::rand48,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    if_executor< Executor > = 0,
    std::enable_if_t< std::is_arithmetic< Rounds >::value, int > = 0 >
matching_total_t< WeightMap > random_proposals_matching_no_init(
    Executor&& executor, const Graph& g, WeightMap weight, MateMap mate,
    Rounds K, Beta beta, Generator&& gen = Generator(),
    Visitor visitor = Visitor(), IndexMap index = IndexMap())
{
    return matching_detail::with_call< matching_total_t< WeightMap >,
        matching_detail::random_checks< Rounds, Beta, Generator >::value >(
        executor, g, weight, mate, visitor, index,
        [&](const auto& call)
        {
            return matching_detail::solve_randomly(
                call, matching_detail::starting_mates(call), K, beta, gen);
        },
        matching_detail::between_rounds());
}

/// The same, on the calling thread.
template < class Graph, class WeightMap, class MateMap, class Rounds,
    class Beta, class Generator = random::rand48,
    class Visitor = default_matching_visitor, class IndexMap = automatic_index,
    unless_executor< Graph > = 0,
    std::enable_if_t< std::is_arithmetic< Rounds >::value, int > = 0 >
matching_total_t< WeightMap > random_proposals_matching_no_init(const Graph& g,
    WeightMap weight, MateMap mate, Rounds K, Beta beta,
    Generator&& gen = Generator(), Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    return graph::random_proposals_matching_no_init(
        matching_detail::serial_executor(), g, weight, mate, K, beta, gen,
        std::move(visitor), index);
}

/// Chooses K and beta, and ends with no improving edge: the matching is maximal
/// and at least half the optimum.
template < class Executor, class Graph, class WeightMap, class MateMap,
    class Generator = random::rand48, class Visitor = default_matching_visitor,
    class IndexMap = automatic_index, if_executor< Executor > = 0 >
matching_total_t< WeightMap > random_proposals_matching(Executor&& executor,
    const Graph& g, WeightMap weight, MateMap mate, adaptive_schedule = {},
    Generator&& gen = Generator(), Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    return matching_detail::with_call< matching_total_t< WeightMap >,
        matching_detail::random_checks< int, double, Generator >::value >(
        executor, g, weight, mate, visitor, index,
        [&](const auto& call)
        { return matching_detail::solve_adaptively(call, gen); },
        matching_detail::between_rounds());
}

/// The same, on the calling thread.
template < class Graph, class WeightMap, class MateMap,
    class Generator = random::rand48, class Visitor = default_matching_visitor,
    class IndexMap = automatic_index, unless_executor< Graph > = 0 >
matching_total_t< WeightMap > random_proposals_matching(const Graph& g,
    WeightMap weight, MateMap mate, adaptive_schedule schedule = {},
    Generator&& gen = Generator(), Visitor visitor = Visitor(),
    IndexMap index = IndexMap())
{
    return graph::random_proposals_matching(matching_detail::serial_executor(),
        g, weight, mate, schedule, gen, std::move(visitor), index);
}

} // namespace graph

using graph::adaptive_schedule;
using graph::random_proposals_matching;
using graph::random_proposals_matching_no_init;

} // namespace boost

#endif

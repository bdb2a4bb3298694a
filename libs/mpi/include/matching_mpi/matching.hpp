// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Suitor, Random Proposals and priced proposals on a distributed graph. Every
// rank makes the same call with the same arguments. No result depends on the
// number of ranks, or on which rank owns a vertex.

#ifndef MATCHING_MPI_MATCHING_HPP
#define MATCHING_MPI_MATCHING_HPP

#include <boost/graph/detail/matching/bgl/random_arguments.hpp>
#include <boost/graph/detail/matching/core/parameter_checks.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/graph/proposal_sampling.hpp>
#include <matching_mpi/detail/auction.hpp>
#include <matching_mpi/detail/improving_moves.hpp>
#include <matching_mpi/detail/random_proposals.hpp>
#include <matching_mpi/detail/suitor.hpp>
#include <matching_mpi/detail/totals.hpp>
#include <matching_mpi/distributed_graph.hpp>

#include <array>
#include <cstdint>
#include <stdexcept>
#include <type_traits>

namespace matching_mpi
{

/// The gap that priced proposals accept when the caller names none.
constexpr double default_epsilon = boost::default_matching_epsilon;

namespace detail
{

enum class call : std::uint64_t
{
    suitor,
    fixed_rounds,
    adaptive_rounds,
    priced
};

// Ranks that disagreed would wait for each other in different steps.
inline void require_same(channel& link, call algorithm, double real = 0,
    std::uint64_t rounds = 0, std::uint64_t seed = 0)
{
    const std::array< std::uint64_t, 4 > own { std::uint64_t(algorithm),
        bits_of< std::uint64_t >(real), rounds, seed };
    for (const auto& other : link.gather(own))
        if (other != own)
            throw std::invalid_argument("weighted matching: every rank must "
                                        "make the same call with the same "
                                        "arguments");
}

} // namespace detail

/// The matching of boost::suitor_matching, with ids as the vertex indices.
template < class Weight >
matching< Weight > suitor_matching(const distributed_graph< Weight >& g)
{
    matching< Weight > result;
    run_on(g,
        [&](const auto& part, detail::channel& link)
        {
            detail::require_same(link, detail::call::suitor);
            detail::suitor< Weight >(part, link).run(result);
            detail::complete(part, link, result);
        });
    return result;
}

/// K rounds of the paper's Algorithm 1. `beta` is a sampling rule, or a number
/// that means boost::softmax_sampling(beta).
template < class Weight, class Rounds, class Beta >
matching< Weight > random_proposals_matching(
    const distributed_graph< Weight >& g, Rounds K, const Beta& beta,
    std::uint64_t seed = 1)
{
    static_assert(detail::random_checks< Rounds, Beta,
        detail::default_generator >::value);
    matching< Weight > result;
    run_on(g,
        [&](const auto& part, detail::channel& link)
        {
            const auto rounds = std::uint64_t(detail::not_negative(K, "K"));
            const auto rule = detail::as_rule(beta);
            double mass = 0; // which tells the library's rules apart
            if constexpr (std::is_same_v< decltype(rule),
                              const detail::decay_rule >)
                mass = exponent(rule, 1.0, 3.0);
            detail::require_same(
                link, detail::call::fixed_rounds, mass, rounds, seed);
            detail::fill_large(result.mate, part.size(), detail::nowhere);
            detail::random_proposals< Weight >(part, link, rule, seed, result)
                .run(rounds);
            detail::complete(part, link, result);
        });
    return result;
}

/// Chooses K and beta itself, as boost::adaptive_schedule does.
template < class Weight >
matching< Weight > random_proposals_matching(
    const distributed_graph< Weight >& g, std::uint64_t seed = 1)
{
    matching< Weight > result;
    run_on(g,
        [&](const auto& part, detail::channel& link)
        {
            detail::require_same(
                link, detail::call::adaptive_rounds, 0, 0, seed);
            detail::fill_large(result.mate, part.size(), detail::nowhere);
            detail::random_proposals< Weight >(part, link,
                detail::as_rule(boost::relative_softmax_sampling(2)), seed,
                result)
                .run_adaptively();
            detail::complete(part, link, result);
        });
    return result;
}

/// A matching close to the optimum, and a bound on the optimum. Stops once
/// ratio() >= 1 - epsilon, or when more rounds would gain little.
template < class Weight >
priced_matching< Weight > priced_proposals_matching(
    const distributed_graph< Weight >& g, double epsilon = default_epsilon)
{
    priced_matching< Weight > result;
    run_on(g,
        [&](const auto& part, detail::channel& link)
        {
            detail::not_negative(epsilon, "epsilon");
            detail::require_same(link, detail::call::priced, epsilon);
            detail::fill_large(result.mate, part.size(), detail::nowhere);
            detail::fill_large(result.mate_weight, part.size(), 0);
            result.upper_bound
                = detail::auction< Weight >(part, link, result).run(epsilon);
            detail::improve_free_vertices(part, link, result);
            detail::complete(part, link, result);
        });
    result.is_within_epsilon = result.ratio() >= 1 - epsilon;
    return result;
}

} // namespace matching_mpi

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What goes into the distributed calls, and what comes out.

#ifndef MATCHING_MPI_TYPES_HPP
#define MATCHING_MPI_TYPES_HPP

#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>

#include <cstdint>
#include <vector>

namespace matching_mpi
{

/// The mate of a free vertex. It is the one id that no vertex may have.
constexpr std::uint64_t no_mate = ~std::uint64_t(0);

template < class Weight >
struct edge
{
    std::uint64_t u, v;
    Weight weight;
};

/// What one call sent between ranks. It is the same on every rank.
struct traffic
{
    /// Steps in which each rank sends at most one batch to each other rank.
    std::uint64_t exchanges = 0;
    /// The size of those batches, over all ranks.
    std::uint64_t bytes = 0;
};

/// What the edges of all ranks came to.
struct graph_counts
{
    std::uint64_t vertices = 0; ///< distinct ids
    std::uint64_t edges = 0; ///< distinct pairs, whatever their weight
    std::uint64_t loops = 0;
    std::uint64_t merged = 0; ///< entries that repeated a pair
    std::uint64_t non_positive = 0; ///< pairs without a weight above 0
};

template < class Weight >
struct matching
{
    /// For each of this rank's vertices(): its mate and the weight of their
    /// edge, or no_mate and 0.
    std::vector< std::uint64_t > mate;
    std::vector< Weight > mate_weight;

    /// The totals are of the whole graph, and the same on every rank.
    boost::graph::matching_detail::total_t< Weight > weight = 0;
    std::uint64_t pairs = 0;
    std::uint64_t rounds = 0;
    traffic sent;
};

template < class Weight >
struct priced_matching : matching< Weight >
{
    /// No matching of the graph weighs more.
    double upper_bound = 0;

    /// Whether ratio() is at least 1 - epsilon.
    bool is_within_epsilon = false;

    /// The share of the optimum that the matching is proved to reach.
    double ratio() const
    {
        return upper_bound > 0 ? double(this->weight) / upper_bound : 1;
    }
};

} // namespace matching_mpi

#endif

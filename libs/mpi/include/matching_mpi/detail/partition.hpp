// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Which rank owns which vertex ids.

#ifndef MATCHING_MPI_DETAIL_PARTITION_HPP
#define MATCHING_MPI_DETAIL_PARTITION_HPP

#include <boost/graph/detail/matching/core/bits.hpp>
#include <matching_mpi/detail/mailbox.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

namespace matching_mpi::detail
{

class partition
{
public:
    // Makes blocks of the given sizes, in order of rank and from id 0.
    static partition of_sizes(channel& link, std::uint64_t own_size)
    {
        std::vector< std::uint64_t > starts { 0 };
        for (const std::uint64_t size : link.gather(own_size))
        {
            if (size > no_mate - starts.back())
                throw std::length_error("weighted matching: the blocks have "
                                        "more than 2^64 - 1 vertices in all");
            starts.push_back(starts.back() + size);
        }
        return partition(std::move(starts));
    }

    // Makes blocks with about as much work each, going by a sample of the
    // edges' ends.
    template < class Weight >
    static partition balanced(
        channel& link, const std::vector< edge< Weight > >& edges)
    {
        // With so many samples, a block differs from the mean by about 1 /
        // sqrt(samples), or 1.6%.
        constexpr std::size_t samples = 4096;
        std::array< std::uint64_t, samples > own {};
        for (std::size_t i = 0; i < samples && !edges.empty(); ++i)
        {
            const std::uint64_t random = keyed_random(link.rank(), i);
            const auto& e = edges[multiply(random, edges.size()).high];
            own[i] = i % 2 == 0 ? e.u : e.v;
        }
        const auto drawn = link.gather(own);
        const auto sizes = link.gather(std::uint64_t(edges.size()));

        // Each sample stands for some of its rank's arcs.
        std::vector< std::pair< std::uint64_t, double > > sample;
        double arcs = 0;
        for (std::size_t r = 0; r < link.size(); ++r)
        {
            arcs += 2 * double(sizes[r]);
            for (std::size_t i = 0; i < samples && sizes[r] != 0; ++i)
                sample.emplace_back(
                    drawn[r][i], 2 * double(sizes[r]) / samples);
        }
        std::sort(sample.begin(), sample.end());

        // A vertex takes the time and memory of about 8 arcs. Ids tell how many
        // vertices there are only if they have few gaps.
        const std::uint64_t least = sample.empty() ? 0 : sample.front().first;
        const double span
            = sample.empty() ? 0 : double(sample.back().first - least);
        const double id_cost = span <= arcs ? 8 : 0;
        const double share = (arcs + id_cost * span) / double(link.size());

        std::vector< std::uint64_t > starts(link.size() + 1, no_mate);
        starts[0] = 0;
        double arcs_before = 0;
        std::size_t next = 1;
        for (const auto& [id, its_arcs] : sample)
        {
            const double before = arcs_before + id_cost * double(id - least);
            while (next < link.size() && before >= share * double(next))
                starts[next++] = id;
            arcs_before += its_arcs;
        }
        return partition(std::move(starts));
    }

    std::uint64_t start(std::size_t rank) const { return m_starts[rank]; }

    // No rank owns this id, or any above it.
    std::uint64_t end() const { return m_starts.back(); }

    // The last rank that starts at or before the id, without a branch on it.
    std::size_t owner(std::uint64_t id) const
    {
        std::size_t first = 0;
        for (std::size_t count = m_starts.size() - 1; count > 1;
             count -= count / 2)
            first
                += std::size_t(m_starts[first + count / 2] <= id) * (count / 2);
        return first;
    }

private:
    explicit partition(std::vector< std::uint64_t > starts)
    : m_starts(std::move(starts))
    {
    }

    std::vector< std::uint64_t > m_starts;
};

} // namespace matching_mpi::detail

#endif

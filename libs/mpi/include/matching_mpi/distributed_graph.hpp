// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A graph whose vertices are shared among the ranks of a communicator.

#ifndef MATCHING_MPI_DISTRIBUTED_GRAPH_HPP
#define MATCHING_MPI_DISTRIBUTED_GRAPH_HPP

#include <boost/mpi/communicator.hpp>
#include <matching_mpi/detail/make_block.hpp>
#include <matching_mpi/types.hpp>

#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace matching_mpi
{

/// Each rank owns a range of vertex ids, with their edges. The constructors and
/// the algorithms are collective, and throw on every rank or on none.
///
/// An edge may be given on any rank, in either direction, and more than once.
/// Move the edges in, and their memory is freed before the rows are made.
template < class Weight >
class distributed_graph
{
    static_assert(std::is_arithmetic_v< Weight > && sizeof(Weight) <= 8,
        "weighted matching: a distributed weight must be an integer of up to "
        "64 bits, a float or a double");

public:
    /// Chooses the ranges, so that ranks have about as many edges each.
    distributed_graph(const boost::mpi::communicator& world,
        std::vector< edge< Weight > > edges)
    : m_link(world)
    {
        m_link.together(
            [&] { build(detail::partition::balanced(m_link, edges), edges); });
    }

    /// This rank owns the `block_size` ids that follow those of the ranks
    /// before it. Rank 0 starts at id 0.
    distributed_graph(const boost::mpi::communicator& world,
        std::uint64_t block_size, std::vector< edge< Weight > > edges)
    : m_link(world)
    {
        m_link.together([&]
            { build(detail::partition::of_sizes(m_link, block_size), edges); });
    }

    /// The ids in this rank's range that an edge or a loop names, rising.
    const std::vector< std::uint64_t >& vertices() const { return m_part.ids; }

    const graph_counts& counts() const { return m_part.counts; }

    /// What it took to share the edges out.
    const traffic& sent() const { return m_sent; }

    // The algorithms call this to run kernel(block, channel) on all ranks
    // together.
    template < class Kernel >
    friend void run_on(const distributed_graph& g, const Kernel& kernel)
    {
        g.m_link.together([&] { kernel(g.m_part, g.m_link); });
    }

private:
    void build(
        const detail::partition& owners, std::vector< edge< Weight > >& edges)
    {
        m_part = detail::block_maker< Weight >(m_link, owners)
                     .make(std::move(edges));
        m_sent = m_link.sent();
    }

    mutable detail::channel m_link;
    detail::block< Weight > m_part;
    traffic m_sent;
};

} // namespace matching_mpi

#endif

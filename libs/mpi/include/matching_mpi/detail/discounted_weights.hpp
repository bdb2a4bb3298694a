// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Weights as the auction sees them: integers, so that sums of duals are exact
// on any number of ranks, and less the discounts that odd cycles have earned.

#ifndef MATCHING_MPI_DETAIL_DISCOUNTED_WEIGHTS_HPP
#define MATCHING_MPI_DETAIL_DISCOUNTED_WEIGHTS_HPP

#include <boost/graph/detail/matching/core/lookahead.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>
#include <matching_mpi/detail/block.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>
#include <vector>

namespace matching_mpi::detail
{

using dual = std::int64_t;

template < class Weight >
class discounted_weights
{
public:
    discounted_weights(const block< Weight >& part, channel& link)
    : m_part(part),
      m_shift(greatest_bits - magnitude_bits(part.greatest_weight)),
      m_up(m_shift),
      m_notices(link)
    {
        double factor = 1;
        for (double& f : m_discounted)
            f = std::exchange(factor, factor * (1 - discount));
    }

    // The result is rounded down.
    dual of(Weight w, std::uint8_t discounts = 0) const
    {
        return dual(m_up(double(w)) * m_discounted[discounts]);
    }

    // Returns the bound in the caller's units, given the sum of duals that
    // cover of(w) on every edge. It makes good the roundings in of(), in the
    // sum and here.
    double bound(double dual_sum) const
    {
        if (!(m_part.greatest_weight > 0))
            return 0;
        const double scaled = (dual_sum + double(m_part.counts.vertices))
            * (1 + 4 * std::numeric_limits< double >::epsilon());
        const double bound = std::ldexp(scaled, -m_shift);
        if (std::is_integral_v< Weight >)
            return std::floor(bound);
        return std::isnormal(bound) ? bound : std::nextafter(bound, HUGE_VAL);
    }

    void allow_discounts() { m_discounts.resize(m_part.graph().arc_count()); }
    std::uint8_t discounts_at(std::size_t arc) const
    {
        return m_discounts[arc];
    }
    BOOST_FORCEINLINE void prefetch_discounts(std::size_t arc) const
    {
        prefetch(m_discounts.data() + arc);
    }

    // Takes effect at both ends, on apply_discounts().
    void add_discount(vertex_id u, address v)
    {
        const address own = m_part.home(u);
        m_notices.send(rank_at(own), { u, v });
        m_notices.send(rank_at(v), { vertex_at(v), own });
    }

    // Collective.
    void apply_discounts()
    {
        const rows< Weight >& g = m_part.graph();
        m_notices.deliver(
            [&](std::size_t, const notice& n)
            {
                std::size_t arc = g.offset(n.to);
                while (m_part.home(g.at(arc).target) != n.other_end)
                    ++arc;
                m_discounts[arc] += m_discounts[arc] < most_discounts;
            },
            [&](const notice& n) MATCHING_MPI_INLINE
            { prefetch(g.offset_address(n.to)); },
            [&](const notice& n) MATCHING_MPI_INLINE
            {
                prefetch_row(g, n.to);
                prefetch_discounts(g.offset(n.to));
            });
    }

private:
    // The other bits of a dual are for a few sums and a flag.
    static constexpr int greatest_bits = 58;

    // From 2% to 10%, random geometric graphs end within 0.1% of each other.
    static constexpr double discount = 0.04;
    static constexpr std::uint8_t most_discounts = 255;

    struct notice
    {
        vertex_id to;
        address other_end;
    };

    const block< Weight >& m_part;
    int m_shift;
    power_of_two< double > m_up;
    std::array< double, most_discounts + 1 > m_discounted;
    std::vector< std::uint8_t > m_discounts; // for each arc
    mailbox< notice > m_notices;
};

} // namespace matching_mpi::detail

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// This is Vose's alias method, for any rows of a graph. A row of d arcs has d
// slots. A draw picks a slot uniformly, then tosses the slot's biased coin to
// choose between its own arc and its alias.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_ALIAS_TABLES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_ALIAS_TABLES_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/row_ranges.hpp>
#include <boost/graph/detail/matching/core/vertex_set.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/detail/matching/sampling/decay_rule.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
double mass_of(const decay_rule& rule, Weight w, Weight heaviest)
{
    return rule(w, heaviest);
}

template < class Rule, class Weight >
double mass_of(const Rule& rule, Weight w, Weight heaviest)
{
    const auto mass
        = static_cast< double >(rule(to_real(w), to_real(heaviest)));
    if (!(mass >= 0 && std::isfinite(mass)))
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("weighted matching: a sampling rule must "
                                  "return a finite mass that is not negative"));
    return mass;
}

template < class Weight >
class alias_tables
{
public:
    explicit alias_tables(const rows< Weight >& g) : m_graph(g) { }

    // Builds the tables of `chosen`. Where all masses are zero, it sets
    // `heaviest` to zero too. After a stop some tables are missing.
    template < class Rule >
    void build(const Rule& rule, const vertex_set& chosen,
        buffer< Weight >& heaviest, const workers& team, stop_poll& stop)
    {
        m_slots.resize(m_graph.arc_count());
        chosen.for_each(0, m_graph.size(),
            [this](vertex_id u)
            {
                if (m_graph.degree(u) > short_row)
                    m_long_aliases.resize(m_graph.arc_count());
            });
        for_row_ranges(m_graph, 0, m_graph.size(), team, stop,
            [&](vertex_id begin, vertex_id end)
            {
                scratch space;
                for (vertex_id u = begin; u < end; ++u)
                    if (chosen.contains(u)
                        && !build_row(u, rule, heaviest[u], space))
                        heaviest[u] = 0;
            });
    }

    // Returns the arc that 64 random bits choose at u.
    arc< Weight > draw(vertex_id u, std::uint64_t random) const
    {
        // The whole part of random * d / 2^64 is the slot, and its fraction is
        // the coin.
        const auto row = m_graph.arcs(u);
        const std::uint64_t d = row.size();
        BOOST_ASSERT(d != 0);
        const wide_product scaled = multiply(random, d);
        const auto own = static_cast< std::uint32_t >(scaled.high);
        const auto coin = static_cast< std::uint32_t >(scaled.low >> 32);

        const std::size_t position = m_graph.offset(u) + own;
        const std::uint32_t slot = m_slots[position];
        if (d > short_row)
            return row[choose(coin < slot, own, m_long_aliases[position])];
        return row[choose(coin < (slot & ~alias_mask), own, slot & alias_mask)];
    }

private:
    // A short row's slot holds 24 bits of the coin's bias and 8 of the alias.
    // A long row keeps its aliases apart.
    static constexpr std::size_t short_row = 256;
    static constexpr std::uint32_t alias_mask = short_row - 1;

    struct scratch
    {
        std::vector< double > share;
        std::vector< std::uint32_t > under, over;
    };

    void set_slot(
        std::size_t position, std::size_t d, double share, std::uint32_t alias)
    {
        const auto bias = static_cast< std::uint32_t >(
            (std::min)(share, 1.0) * 4294967295.0);
        m_slots[position] = d > short_row ? bias : (bias & ~alias_mask) | alias;
        if (d > short_row)
            m_long_aliases[position] = alias;
    }

    template < class Rule >
    bool build_row(vertex_id u, const Rule& rule, Weight top, scratch& space)
    {
        const auto row = m_graph.arcs(u);
        const std::size_t d = row.size();
        if (space.share.size() <= d)
        {
            space.share.resize(2 * d + 1);
            space.under.resize(2 * d + 1);
            space.over.resize(2 * d + 1);
        }

        double largest = 0;
        for (std::size_t i = 0; i < d; ++i)
        {
            space.share[i] = matching_detail::mass_of(rule, row[i].weight, top);
            largest = (std::max)(largest, space.share[i]);
        }
        if (largest == 0)
            return false;

        // A user's masses may be too large to add, or too small to invert.
        double sum = 0;
        for (std::size_t i = 0; i < d; ++i)
        {
            space.share[i] = as_stored(space.share[i] / largest);
            sum = as_stored(sum + space.share[i]);
        }
        pair_slots(m_graph.offset(u), static_cast< std::uint32_t >(d),
            as_stored(static_cast< double >(d) / sum), space);
        return true;
    }

    // Scales the shares to a mean of 1, then tops up each slot that is under
    // 1 from one that is over.
    void pair_slots(
        std::size_t first, std::uint32_t d, double scale, scratch& space)
    {
        double* const share = space.share.data();
        std::uint32_t* const under = space.under.data();
        std::uint32_t* const over = space.over.data();
        std::size_t unders = 0;
        std::size_t overs = 0;
        for (std::uint32_t i = 0; i < d; ++i)
        {
            share[i] = as_stored(share[i] * scale);
            set_slot(first + i, d, 1, i);
            under[unders] = over[overs] = i;
            unders += share[i] < 1;
            overs = i + 1 - unders;
        }
        while (unders != 0 && overs != 0)
        {
            const std::uint32_t taker = under[--unders];
            const std::uint32_t giver = over[overs - 1];
            set_slot(first + taker, d, share[taker], giver);
            share[giver]
                = as_stored(share[giver] - as_stored(1 - share[taker]));
            const bool spent = share[giver] < 1;
            under[unders] = giver;
            unders += spent;
            overs -= spent;
        }
    }

    const rows< Weight >& m_graph;
    buffer< std::uint32_t > m_slots;
    buffer< std::uint32_t > m_long_aliases;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

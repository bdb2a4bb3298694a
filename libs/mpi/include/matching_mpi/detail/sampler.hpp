// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Draws a neighbour as the serial proposal_sampler does, with its coin and its
// alias tables. That one keys a draw by the vertex's number, which here would
// depend on the number of ranks, so this one is given the vertex's own key.

#ifndef MATCHING_MPI_DETAIL_SAMPLER_HPP
#define MATCHING_MPI_DETAIL_SAMPLER_HPP

#include <boost/graph/detail/matching/core/lookahead.hpp>
#include <boost/graph/detail/matching/sampling/alias_tables.hpp>
#include <boost/graph/detail/matching/sampling/decay_coin.hpp>
#include <boost/graph/detail/matching/sampling/decay_rule.hpp>
#include <matching_mpi/detail/block.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace matching_mpi::detail
{

template < class Weight >
class sampler
{
public:
    template < class Rule >
    sampler(const rows< Weight >& g, const Rule& rule)
    : m_graph(g), m_heaviest(g.size()), m_tabled(g.size()), m_tables(g)
    {
        constexpr bool is_built_in = std::is_same_v< Rule, decay_rule >;
        if constexpr (is_built_in)
            m_rule = rule;
        for (vertex_id u = 0; u < g.size(); ++u)
        {
            weight_range< Weight > range;
            for (const auto a : g.arcs(u))
                range.add(a.weight);
            m_heaviest[u] = range.empty() ? 0 : range.greatest;
            m_tabled.insert_if(u,
                !range.empty()
                    && (!is_built_in
                        || exponent(m_rule, range.least, range.greatest)
                            > decay_coin::largest_exponent));
        }
        stop_poll never;
        if (!m_tabled.empty())
            m_tables.build(rule, m_tabled, m_heaviest, workers(), never);
    }

    // The result is zero if u never proposes.
    Weight heaviest(vertex_id u) const { return m_heaviest[u]; }

    // Sets drawn[i] to the arc that keys[i] chooses at list[i], and changes the
    // keys. Those who must try again do so together, so that their cache misses
    // overlap and no branch waits for a coin.
    template < std::size_t Most >
    void draw_each(const vertex_id* list, std::uint64_t (&keys)[Most],
        std::size_t count, arc< Weight > (&drawn)[Most]) const
    {
        std::size_t waiting[Most], positions[Most], left = 0;
        std::uint32_t coins[Most];
        for (std::size_t i = 0; i < count; ++i)
            if (m_tabled.contains(list[i]))
                drawn[i] = m_tables.draw(list[i], keys[i]);
            else
                waiting[left++] = i;
        while ((count = left) != 0)
        {
            for (std::size_t k = 0; k < count; ++k)
            {
                const std::size_t i = waiting[k];
                const wide_product scaled
                    = multiply(keys[i], m_graph.degree(list[i]));
                keys[i] = mix(~keys[i]);
                positions[k] = m_graph.offset(list[i]) + scaled.high;
                coins[k] = std::uint32_t(scaled.low >> 32);
                prefetch_arc(m_graph, positions[k]);
            }
            left = 0;
            for (std::size_t k = 0; k < count; ++k)
            {
                const std::size_t i = waiting[k];
                drawn[i] = m_graph.at(positions[k]);
                waiting[left] = i;
                left += !m_coin.toss(
                    exponent(m_rule, drawn[i].weight, m_heaviest[list[i]]),
                    coins[k]);
            }
        }
    }

private:
    const rows< Weight >& m_graph;
    decay_rule m_rule { weight_scale::absolute, 0, "" };
    const decay_coin& m_coin = decay_coin::instance();
    buffer< Weight > m_heaviest;
    vertex_set m_tabled;
    alias_tables< Weight > m_tables;
};

} // namespace matching_mpi::detail

#endif

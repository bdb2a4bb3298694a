// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Draws a neighbour in proportion to a rule's masses, in O(1) time.
//
// Any row can have an alias table. But building tables costs more than twenty
// rounds of draws, so a row whose masses are close together goes without:
// it picks an arc uniformly, keeps it with a probability of its mass over the
// largest, and otherwise tries again. The distribution is the same.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_PROPOSAL_SAMPLER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_PROPOSAL_SAMPLER_HPP

#include <boost/graph/detail/matching/alias_tables.hpp>
#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/bits.hpp>
#include <boost/graph/detail/matching/decay_coin.hpp>
#include <boost/graph/detail/matching/decay_rule.hpp>
#include <boost/graph/detail/matching/vertex_set.hpp>
#include <boost/graph/detail/matching/workers.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Rows >
class proposal_sampler
{
    using weight_type = typename Rows::weight_type;

public:
    proposal_sampler(const Rows& g, const decay_rule& rule, const workers& team)
    : proposal_sampler(g, rule)
    {
        prepare(rule, team, true);
    }

    // Nothing is known of a user's masses, so every row gets a table.
    template < class Rule >
    proposal_sampler(const Rows& g, const Rule& rule, const workers& team)
    : proposal_sampler(g, decay_rule(weight_scale::absolute, 0, ""))
    {
        prepare(rule, team, false);
    }

    // Zero if u never proposes.
    weight_type heaviest(vertex_id u) const { return m_heaviest[u]; }

    // The arc at u that the key chooses.
    arc< weight_type > draw(std::uint64_t key, vertex_id u) const
    {
        if (m_tabled.contains(u))
            return draw_from_table(key, u);
        for (;; key = next_attempt(key))
        {
            const trial t = pick(key, u);
            const arc< weight_type > a = m_graph.at(u, t.position);
            if (keeps(u, a, t.coin))
                return a;
        }
    }

    // Sets result(u) to draw(key, u) for each u in a list, which it overwrites.
    // Those who must try again do so together, so no branch waits for a coin.
    template < class Result >
    void draw_each(std::uint64_t key, vertex_id* list, std::size_t count,
        const Result& result) const
    {
        if (m_has_tables)
            count = draw_from_tables(key, list, count, result);
        for (; count != 0; key = next_attempt(key))
            count = attempt(key, list, count, result);
    }

private:
    struct trial
    {
        std::size_t position;
        std::uint32_t coin;
    };

    proposal_sampler(const Rows& g, const decay_rule& rule)
    : m_graph(g),
      m_rule(rule),
      m_heaviest(g.size()),
      m_tabled(g.size()),
      m_tables(g)
    {
    }

    template < class Rule >
    void prepare(const Rule& rule, const workers& team, bool may_retry)
    {
        team.for_blocks(m_graph.size(),
            [&](vertex_id begin, vertex_id end)
            {
                for (vertex_id u = begin; u < end; ++u)
                    if (!(survey_row(u) && may_retry) && m_heaviest[u] > 0)
                        m_tabled.insert(u);
            });
        m_has_tables = !m_tabled.empty();
        if (m_has_tables)
            m_tables.build(rule, m_tabled, m_heaviest, team);
    }

    // Notes the heaviest weight, and tells whether few attempts will do.
    bool survey_row(vertex_id u)
    {
        weight_type top = 0;
        weight_type low = (std::numeric_limits< weight_type >::max)();
        std::size_t absent = 0;
        for (const auto a : m_graph.arcs(u))
            if (BOOST_LIKELY(a.weight > 0))
            {
                top = larger(top, a.weight);
                low = smaller(low, a.weight);
            }
            else
                ++absent;
        m_heaviest[u] = top;
        return top > 0 && 2 * absent <= m_graph.degree(u)
            && exponent(m_rule, low, top) <= decay_coin::largest_exponent;
    }

    static std::uint64_t next_attempt(std::uint64_t key) { return mix(~key); }

    trial pick(std::uint64_t key, vertex_id u) const
    {
        const wide_product scaled
            = multiply(keyed_random(key, u), m_graph.degree(u));
        return { m_graph.offset(u) + static_cast< std::size_t >(scaled.high),
            static_cast< std::uint32_t >(scaled.low >> 32) };
    }

    bool keeps(vertex_id u, arc< weight_type > a, std::uint32_t coin) const
    {
        return a.weight > 0
            && m_coin.toss(exponent(m_rule, a.weight, m_heaviest[u]), coin);
    }

    // Where all masses are zero, the arc is one that is absent.
    arc< weight_type > draw_from_table(std::uint64_t key, vertex_id u) const
    {
        return m_heaviest[u] > 0 ? m_tables.draw(u, keyed_random(key, u))
                                 : arc< weight_type > { u, 0 };
    }

    // These two leave in the list those who have yet to draw.
    template < class Result >
    std::size_t draw_from_tables(std::uint64_t key, vertex_id* list,
        std::size_t count, const Result& result) const
    {
        std::size_t left = 0;
        for (std::size_t i = 0; i < count; ++i)
            if (m_tabled.contains(list[i]))
                result(list[i]) = draw_from_table(key, list[i]);
            else
                list[left++] = list[i];
        return left;
    }

    template < class Result >
    BOOST_NOINLINE std::size_t attempt(std::uint64_t key, vertex_id* list,
        std::size_t count, const Result& result) const
    {
        // In three loops, so that the cache misses overlap, and no load waits
        // behind a store whose address hangs on a coin.
        constexpr std::size_t batch_size = 64;
        trial picked[batch_size];
        bool kept[batch_size];
        std::size_t left = 0;
        for (std::size_t first = 0; first < count; first += batch_size)
        {
            const std::size_t size = smaller(count - first, batch_size);
            for (std::size_t i = 0; i < size; ++i)
            {
                const vertex_id u = list[first + i];
                picked[i] = pick(key, u);
                m_graph.prefetch_arc(u, picked[i].position);
            }
            for (std::size_t i = 0; i < size; ++i)
            {
                const vertex_id u = list[first + i];
                const auto a = m_graph.at(u, picked[i].position);
                result(u) = a;
                kept[i] = keeps(u, a, picked[i].coin);
            }
            for (std::size_t i = 0; i < size; ++i)
            {
                list[left] = list[first + i];
                left += !kept[i];
            }
        }
        return left;
    }

    const Rows& m_graph;
    decay_rule m_rule;
    const decay_coin& m_coin = decay_coin::instance();
    buffer< weight_type > m_heaviest;
    vertex_set m_tabled;
    bool m_has_tables = false;
    alias_tables< Rows > m_tables;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

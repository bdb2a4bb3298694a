// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The sampler draws a neighbour in proportion to a rule's masses, in O(1) time.
//
// Any row can have an alias table. But building tables costs more than twenty
// rounds of draws, so a row whose masses are close together goes without:
// it picks an arc uniformly, keeps it with a probability of its mass over the
// largest, and otherwise tries again. The distribution is the same.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_PROPOSAL_SAMPLER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_PROPOSAL_SAMPLER_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lookahead.hpp>
#include <boost/graph/detail/matching/core/row_ranges.hpp>
#include <boost/graph/detail/matching/core/vertex_set.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/detail/matching/sampling/alias_tables.hpp>
#include <boost/graph/detail/matching/sampling/decay_coin.hpp>
#include <boost/graph/detail/matching/sampling/decay_rule.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <mutex>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
class proposal_sampler
{
public:
    static constexpr std::size_t longest_list = 2048;

    proposal_sampler(const rows< Weight >& g, const decay_rule& rule,
        const workers& team, stop_poll& stop)
    : proposal_sampler(g, rule)
    {
        prepare(rule, team, stop, true);
    }

    // Nothing is known of a user's masses, so every row gets a table.
    template < class Rule >
    proposal_sampler(const rows< Weight >& g, const Rule& rule,
        const workers& team, stop_poll& stop)
    : proposal_sampler(g, decay_rule(weight_scale::absolute, 0, ""))
    {
        prepare(rule, team, stop, false);
    }

    // It is zero if u never proposes, as no vertex does after a stop.
    Weight heaviest(vertex_id u) const { return m_heaviest[u]; }

    BOOST_FORCEINLINE void prefetch_heaviest(vertex_id u) const
    {
        prefetch(&m_heaviest[u]);
    }

    // Returns the arc at u that the key chooses.
    BOOST_NOINLINE arc< Weight > draw(std::uint64_t key, vertex_id u) const
    {
        if (m_tabled.contains(u))
            return draw_from_table(key, u);
        for (;; key = next_attempt(key))
        {
            const trial t = pick(m_graph, key, u);
            const arc< Weight > a = m_graph.at(t.position);
            if (m_coin.toss(exponent(m_rule, a.weight, m_heaviest[u]), t.coin))
                return a;
        }
    }

    // Sets result(u) to draw(key, u) for each u in a list, which it overwrites,
    // and which holds at most longest_list. Those who must try again do so
    // together, so no branch waits for a coin.
    template < class Result >
    void draw_each(std::uint64_t key, vertex_id* list, std::size_t count,
        const Result& result) const
    {
        if (m_has_tables)
            count = draw_from_tables(key, list, count, result);
        m_rule.with_exponent< Weight >(
            [&](auto exponent_of)
            {
                for (; count != 0; key = next_attempt(key))
                    count
                        = this->attempt(key, list, count, result, exponent_of);
            });
    }

private:
    struct trial
    {
        std::size_t position;
        std::uint32_t coin;
    };

    proposal_sampler(const rows< Weight >& g, const decay_rule& rule)
    : m_graph(g),
      m_rule(rule),
      m_heaviest(g.size()),
      m_tabled(g.size()),
      m_tables(g)
    {
    }

    template < class Rule >
    void prepare(
        const Rule& rule, const workers& team, stop_poll& stop, bool may_retry)
    {
        // Where no two weights of the graph are far apart, none of a row are.
        const bool all_retry = may_retry && m_graph.arc_count() != 0
            && are_close(m_graph.least_weight(), m_graph.greatest_weight());
        std::mutex mutex;
        const bool is_complete = for_row_ranges(m_graph, 0, m_graph.size(),
            team, stop,
            [&](vertex_id begin, vertex_id end)
            {
                note_heaviest(begin, end);
                vertex_list tabled;
                for (vertex_id u = begin; !all_retry && u < end; ++u)
                    if (m_graph.degree(u) != 0
                        && !(
                            may_retry && are_close(lightest(u), m_heaviest[u])))
                        tabled.push_back(u);
                const std::lock_guard< std::mutex > lock(mutex);
                for (const vertex_id u : tabled)
                    m_tabled.insert(u);
            });
        m_has_tables = is_complete && !m_tabled.empty();
        if (m_has_tables)
            m_tables.build(rule, m_tabled, m_heaviest, team, stop);
        if (stop.stopped())
            std::fill(m_heaviest.begin(), m_heaviest.end(), Weight(0));
    }

    BOOST_NOINLINE void note_heaviest(vertex_id begin, vertex_id end)
    {
        const rows< Weight > g = m_graph; // No store can alias this copy.
        Weight* const heaviest = m_heaviest.data();
        for (vertex_id u = begin; u < end; ++u)
        {
            Weight top = 0;
            for (const auto a : g.arcs(u))
                top = larger(top, a.weight);
            heaviest[u] = top;
        }
    }

    Weight lightest(vertex_id u) const
    {
        Weight low = m_heaviest[u];
        for (const auto a : m_graph.arcs(u))
            low = smaller(low, a.weight);
        return low;
    }

    // Tells whether few attempts will do for a row of such weights.
    bool are_close(Weight low, Weight top) const
    {
        return exponent(m_rule, low, top) <= decay_coin::largest_exponent;
    }

    static std::uint64_t next_attempt(std::uint64_t key) { return mix(~key); }

    static trial pick(const rows< Weight >& g, std::uint64_t key, vertex_id u)
    {
        const wide_product scaled = multiply(keyed_random(key, u), g.degree(u));
        return { g.offset(u) + static_cast< std::size_t >(scaled.high),
            static_cast< std::uint32_t >(scaled.low >> 32) };
    }

    // Where all masses are zero, it is a loop of no weight, which is refused.
    arc< Weight > draw_from_table(std::uint64_t key, vertex_id u) const
    {
        return m_heaviest[u] > 0 ? m_tables.draw(u, keyed_random(key, u))
                                 : arc< Weight > { u, 0 };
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

    template < class Result, class Exponent >
    BOOST_NOINLINE std::size_t attempt(std::uint64_t key, vertex_id* list,
        std::size_t count, Result result, Exponent exponent_of) const
    {
        // A vertex picks its arc some steps before it tosses, so that the cache
        // misses overlap with the work. Leads of 24 and 64 measured alike.
        const std::size_t lead = smaller< std::size_t >(count, 64);
        trial picked[longest_list];
        bool kept[longest_list];
        const rows< Weight > g = m_graph; // No store can alias this copy.
        const Weight* const heaviest = m_heaviest.data();
        const decay_coin& coin = m_coin;
        const auto start = [&](std::size_t i) BOOST_GRAPH_MATCHING_INLINE
        {
            picked[i] = pick(g, key, list[i]);
            prefetch_arc(g, picked[i].position);
            prefetch(heaviest + list[i]);
        };
        const auto finish = [&](std::size_t i) BOOST_GRAPH_MATCHING_INLINE
        {
            const vertex_id u = list[i];
            const auto a = g.at(picked[i].position);
            result(u) = a;
            kept[i]
                = coin.toss(exponent_of(a.weight, heaviest[u]), picked[i].coin);
        };
        for (std::size_t i = 0; i < lead; ++i)
            start(i);
        for (std::size_t i = lead; i < count; ++i)
        {
            start(i);
            finish(i - lead);
        }
        for (std::size_t i = count - lead; i < count; ++i)
            finish(i);

        // The list is packed in a loop of its own, or loads would wait behind a
        // store whose address hangs on a coin.
        vertex_id* left = list;
        for (std::size_t i = 0; i < count; ++i)
        {
            *left = list[i];
            left += !kept[i];
        }
        return static_cast< std::size_t >(left - list);
    }

    const rows< Weight >& m_graph;
    decay_rule m_rule;
    const decay_coin& m_coin = decay_coin::instance();
    buffer< Weight > m_heaviest;
    vertex_set m_tabled;
    bool m_has_tables = false;
    alias_tables< Weight > m_tables;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

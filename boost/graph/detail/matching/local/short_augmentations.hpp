// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Improves a matching by augmentations of at most two new edges (Pettie and
// Sanders). With none left it is at least two thirds of the optimum.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_LOCAL_SHORT_AUGMENTATIONS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_LOCAL_SHORT_AUGMENTATIONS_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/lookahead.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/moves.hpp>
#include <boost/graph/detail/matching/core/vertex_set.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/local/local_optimum.hpp>
#include <boost/graph/detail/matching/local/settle.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight, class Context >
class short_augmentations
{
    using real = real_t< Weight >;

public:
    short_augmentations(
        const rows< Weight >& g, matching< Weight >& m, Context& context)
    : m_graph(g),
      m_matching(m),
      m_context(context),
      m_lookahead(g),
      m_near_u(g.size()),
      m_closes_cycle(g.size()),
      m_from_v(g.size()),
      m_listed(g.size())
    {
    }

    std::uint64_t work() const { return m_work; }

    // Tries the best augmentation around each of `centres`, and returns the
    // vertices around which the changes may have made new ones.
    vertex_list sweep(const vertex_list& centres)
    {
        m_changed.clear();
        // A mate may have changed by its turn, and is listed only to be loaded.
        const vertex_list pairs = with_mates(centres);
        for (std::size_t i = 0; i < pairs.size(); i += 2)
        {
            m_lookahead(pairs, i, m_matching.matched_weight.data());
            m_lookahead(pairs, i + 1, m_matching.matched_weight.data());
            const vertex_id u = pairs[i];
            if (m_context.stop.poll(
                    m_graph.row_cost(u) + m_graph.row_cost(pairs[i + 1])))
                return centres;
            m_work += m_graph.row_cost(u);
            if (m_matching.is_free(u))
                take(u, best_improving_arc(m_graph, m_matching, u));
            else
                replace_pair(u, m_matching.mate[u]);
        }
        return near_changes();
    }

private:
    // Each centre followed by its mate, and each pair once.
    vertex_list with_mates(const vertex_list& centres)
    {
        vertex_list pairs;
        for (const vertex_id u : centres)
            m_listed.insert(u);
        for (const vertex_id u : centres)
            if (m_listed.contains(u))
                for (const vertex_id x : { u, m_matching.mate_or_self(u) })
                {
                    m_listed.erase(x);
                    pairs.push_back(x);
                }
        return pairs;
    }

    // A new edge at one end of the pair, and its weight less that of the pair
    // it breaks at its far end.
    struct arm
    {
        arc< Weight > edge { no_vertex, 0 };
        Weight gain = 0;
    };

    arm arm_along(arc< Weight > a) const
    {
        const Weight broken = m_matching.matched_weight[a.target];
        return { a,
            static_cast< Weight >(
                (a.weight > broken ? a.weight : broken) - broken) };
    }

    // The best change found so far: a new edge at either end of the pair.
    struct replacement
    {
        real gain;
        arc< Weight > left, right;

        void consider(const replacement& other)
        {
            if (other.gain > gain)
                *this = other;
        }
    };

    void replace_pair(vertex_id u, vertex_id v)
    {
        BOOST_ASSERT(m_matching.mate[v] == u);
        m_work += m_graph.row_cost(v);

        // Two arms at u, in case v wants the target of the best.
        arm first;
        arm second;
        Weight heaviest = 0;
        for (const auto a : m_graph.arcs(u))
        {
            if (a.target == v)
                continue;
            m_near_u.insert(a.target);
            heaviest = larger(a.weight, heaviest);
            const arm next = arm_along(a);
            if (next.gain > second.gain)
                second = next.gain > first.gain ? std::exchange(first, next)
                                                : next;
        }

        const real own = to_real(m_matching.matched_weight[u]);
        replacement best { to_real(first.gain), first.edge, { no_vertex, 0 } };
        for (const auto b : m_graph.arcs(v))
        {
            if (b.target == u)
                continue;
            const Weight gain = arm_along(b).gain;
            const arm& other = first.edge.target == b.target ? second : first;
            best.consider({ gain > 0 ? to_real(gain) + to_real(other.gain) : 0,
                other.edge, b });
            note_cycle(u, b, heaviest, larger(best.gain, own));
        }
        consider_cycles(u, best);

        if (is_gain(u, best.left, best.right))
        {
            take(u, best.left);
            take(v, best.right);
        }
    }

    // Two arms that break the same pair close a cycle of four edges. Most arcs
    // at v are too light for one, even with u's heaviest, and load no mate.
    void note_cycle(vertex_id u, arc< Weight > b, Weight heaviest, real to_beat)
    {
        const Weight broken = m_matching.matched_weight[b.target];
        const bool may_gain
            = to_real(b.weight) - to_real(broken) + to_real(heaviest)
            >= to_beat;
        const vertex_id c
            = m_matching.mate[choose(may_gain & (broken > 0), b.target, u)];
        if (m_near_u.contains(c))
        {
            m_closes_cycle.insert(c);
            m_from_v[c] = b.weight;
        }
    }

    // Leaves m_near_u and m_closes_cycle empty.
    void consider_cycles(vertex_id u, replacement& best)
    {
        for (const auto a : m_graph.arcs(u))
        {
            const vertex_id c = a.target;
            m_near_u.erase(c);
            if (!m_closes_cycle.contains(c))
                continue;
            m_closes_cycle.erase(c);
            best.consider({ to_real(m_from_v[c])
                    - to_real(m_matching.matched_weight[c]) + to_real(a.weight),
                a, { m_matching.mate[c], m_from_v[c] } });
        }
    }

    // The choice above is made in floating point; this test is exact.
    bool is_gain(vertex_id u, arc< Weight > left, arc< Weight > right) const
    {
        weight_sum< Weight > won;
        weight_sum< Weight > lost;
        won.add(left.weight);
        won.add(right.weight);
        lost.add(m_matching.matched_weight[u]);
        if (left.target != no_vertex)
            lost.add(m_matching.matched_weight[left.target]);
        if (right.target != no_vertex
            && (left.target == no_vertex
                || m_matching.mate[left.target] != right.target))
            lost.add(m_matching.matched_weight[right.target]);
        return won.exceeds(lost);
    }

    void take(vertex_id u, arc< Weight > a)
    {
        if (a.target == no_vertex)
            return;
        for (const vertex_id x : { u, a.target })
        {
            m_changed.push_back(x);
            m_changed.push_back(m_matching.mate_or_self(x));
        }
        m_context.events.propose(u, a.target);
        rematch(m_matching, u, a, m_context.events);
    }

    vertex_list near_changes()
    {
        vertex_list near_by;
        const auto list = [&](vertex_id u)
        {
            if (!m_listed.contains(u))
                near_by.push_back(u);
            m_listed.insert(u);
        };
        sort_unique(m_changed);
        for (const vertex_id u : m_changed)
        {
            if (m_context.stop.poll(m_graph.row_cost(u)))
                break;
            m_work += m_graph.row_cost(u);
            list(u);
            for (const auto a : m_graph.arcs(u))
                list(a.target);
        }
        for (const vertex_id u : near_by)
            m_listed.erase(u);
        put_in_order(near_by, m_graph.size());
        return near_by;
    }

    const rows< Weight >& m_graph;
    matching< Weight >& m_matching;
    Context& m_context;
    lookahead< Weight > m_lookahead;
    vertex_set m_near_u;
    vertex_set m_closes_cycle;
    buffer< Weight > m_from_v; // to the mate of each that closes a cycle
    vertex_set m_listed;
    vertex_list m_changed;
    std::uint64_t m_work = 0;
};

// Augments around every vertex, and then around what that changes, with a round
// for each sweep.
template < class Weight, class Context >
void improve(const rows< Weight >& g, matching< Weight >& m, Context& context)
{
    BOOST_ASSERT(g.has_positive_weights() && m.is_consistent());
    const std::uint64_t budget = 32 * g.pass_cost();
    short_augmentations< Weight, Context > augmenter(g, m, context);
    vertex_list centres(g.size());
    std::iota(centres.begin(), centres.end(), vertex_id(0));
    while (!centres.empty() && context.start_round())
    {
        centres = augmenter.sweep(centres);
        if (augmenter.work() > budget && !context.stop.stopped())
        {
            centres.clear();
            approach_local_optimum(g, m, context);
        }
        context.finish_round(
            1 - static_cast< double >(centres.size()) / g.size(), m);
    }
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

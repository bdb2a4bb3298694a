// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// An auction in which all roots, the free vertices with a dual above 0, bid at
// once by the rule of top_two. The duals cover every edge after every round, so
// their least sum bounds the optimum.
//
// Two neighbours that bid in one round must not both use up the slack of their
// edge, so each counts on half of it.
//
// Bids go round an odd cycle for ever, and show it: a vertex that has just won
// a bid is itself bid for. So once the bound has stopped falling, each such
// edge is discounted, as the dual of a blossom would do, until a way out of the
// cycle is the better bid. From then on the duals prove nothing.

#ifndef MATCHING_MPI_DETAIL_AUCTION_HPP
#define MATCHING_MPI_DETAIL_AUCTION_HPP

#include <boost/graph/detail/matching/blossom/top_two.hpp>
#include <boost/graph/detail/matching/core/lookahead.hpp>
#include <boost/graph/detail/matching/core/weight_sum.hpp>
#include <matching_mpi/detail/block.hpp>
#include <matching_mpi/detail/handshake.hpp>
#include <matching_mpi/detail/discounted_weights.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace matching_mpi::detail
{

template < class Weight >
class auction
{
public:
    // `result` has the empty matching, and gets addresses as mates.
    auction(const block< Weight >& part, channel& link,
        matching_mpi::matching< Weight >& result)
    : m_part(part),
      m_link(link),
      m_graph(part.graph()),
      m_lookahead(m_graph),
      m_result(result),
      m_weights(part, link),
      m_state(part, link, 0),
      m_handshake(link, result.mate),
      m_is_root(part.size())
    {
        make_room(m_roots, part.size());
        make_room(m_lowered, part.size());
        for (vertex_id u = 0; u < part.size(); ++u)
        {
            Weight heaviest = 0;
            for (const auto a : m_graph.arcs(u))
                heaviest = larger(a.weight, heaviest);
            const dual y = (m_weights.of(heaviest) + 1) / 2;
            set(u, y, y >= negligible);
        }
        list_roots();
        m_state.publish();
    }

    // Collective, and to be called once. Returns the bound.
    double run(double epsilon)
    {
        double least_sum = HUGE_VAL;
        const auto is_finished = [&](const totals& now)
        {
            return now.roots == 0
                || now.matched.estimate() / 2 >= (1 - epsilon) * least_sum;
        };

        double earlier_sum = HUGE_VAL;
        for (int round = 1; round <= most_proving_rounds; ++round)
        {
            const totals now = run_round< false >();
            least_sum = smaller(least_sum, now.duals.estimate());
            if (is_finished(now))
                return m_weights.bound(least_sum);
            if (round % stall_rounds == 0
                && least_sum
                    > (1 - least_fall) * std::exchange(earlier_sum, least_sum))
                break;
        }

        m_weights.allow_discounts();
        m_last_win.resize(m_part.size());
        for (int round = 0; round < discounting_rounds; ++round)
            if (is_finished(run_round< true >()))
                break;
        return m_weights.bound(least_sum);
    }

private:
    // The bound has stalled when it falls by less than this in so many rounds.
    static constexpr double least_fall = 0.0001;
    static constexpr int stall_rounds = 8, most_proving_rounds = 256;

    // Doubling these numbers of rounds gains only 0.1% on a random geometric
    // graph.
    static constexpr int discounting_rounds = 128;

    // A contested dual rises by at least this share of the edge's weight, which
    // ends price wars.
    static constexpr double step = 0.003;

    // In a cycle of 2k + 1 edges, a winner is bid for k rounds later.
    static constexpr int longest_return = 4;

    // Random bits at the low end of a profit settle ties. They only overstate
    // profits, so the duals stay feasible.
    static constexpr int noise_bits = 8;
    static constexpr dual negligible = dual(2) << noise_bits;

    struct terms
    {
        Weight weight;
        dual new_dual;
    };

    struct totals
    {
        weight_sum< dual > duals, matched; // each pair counts at both ends
        std::uint64_t roots = 0;
    };

    // A state is twice the dual, plus 1 for a root.
    dual dual_of(vertex_id x) const { return m_state[x] >> 1; }
    bool is_root(vertex_id x) const { return (m_state[x] & 1) != 0; }

    void set(vertex_id u, dual y, bool as_root)
    {
        m_own.duals.add(y - dual_of(u));
        m_state.set(u, 2 * y + as_root);
        m_is_root.assign(u, as_root);
    }

    void list_roots()
    {
        m_roots.clear();
        m_is_root.for_each(
            0, m_part.size(), [&](vertex_id u) { m_roots.push_back(u); });
        m_own.roots = m_roots.size();
    }

    void set_matched_weight(vertex_id u, Weight w)
    {
        const Weight old = std::exchange(m_result.mate_weight[u], w);
        m_own.matched.add(m_weights.of(w) - m_weights.of(old));
    }

    template < bool Discounting >
    totals run_round()
    {
        // All bids see the duals of the round before.
        const std::uint64_t key = mix(++m_result.rounds);
        m_lowered.resize(m_roots.size());
        for (std::size_t i = 0; i < m_roots.size(); ++i)
        {
            prefetch_bid(i);
            m_lowered[i] = bid< Discounting >(
                m_roots[i], keyed_random(key, m_part.ids[m_roots[i]]));
        }
        for (std::size_t i = 0; i < m_roots.size(); ++i)
        {
            prefetch(
                m_state.data() + m_roots[smaller(i + 24, m_roots.size() - 1)]);
            set(m_roots[i], m_lowered[i], m_lowered[i] >= negligible);
        }

        m_handshake.settle(*this);
        m_state.publish();
        if (Discounting)
            m_weights.apply_discounts();

        list_roots();
        totals all;
        for (const totals& part : m_link.gather(m_own))
        {
            all.duals.add(part.duals);
            all.matched.add(part.matched);
            all.roots += part.roots;
        }
        return all;
    }

    // Returns the dual that covers u's edges if the bid fails.
    template < bool Discounting >
    BOOST_FORCEINLINE dual bid(vertex_id u, std::uint64_t random)
    {
        const auto row = m_graph.arcs(u);
        const std::size_t offset = m_graph.offset(u);
        const auto weight_at = [&](vertex_id i)
        {
            return m_weights.of(row[i].weight,
                Discounting ? m_weights.discounts_at(offset + i) : 0);
        };
        const dual own = dual_of(u);
        top_two< dual > top(0);
        std::uint64_t noise = random | 1;
        for (vertex_id i = 0; i < row.size(); ++i)
        {
            const dual state = m_state[row[i].target];
            const dual profit = weight_at(i) - (state >> 1);
            const dual half_slack = (own - profit + 1) >> 1;
            noise *= golden_gamma;
            top.add(i,
                profit + (half_slack & -(state & 1))
                    + dual(noise >> (64 - noise_bits)));
        }
        if (top.best < negligible)
            return top.best;

        const arc< Weight > a = row[top.target];
        const dual w = weight_at(top.target), margin = top.best - top.second;
        // Two roots split the margin. Each adds a little, so that later ties go
        // to vertices that are still free.
        const dual split = negligible
            + larger(top.second, w - dual_of(a.target) - margin / 2);
        const dual left = larger(
            dual(0), smaller(top.second, top.best - dual(step * double(w))));
        const bool splits = is_root(a.target);
        const dual kept = choose(splits, split, top.second);
        const dual asked = w - choose(splits, split - 2 * negligible, left);
        m_handshake.propose(u, m_part.home(a.target),
            priority_of(double(margin), random), { a.weight, kept },
            { a.weight, asked });
        return top.best;
    }

    // The prefetches come in steps, as each load gives the address of the next.
    BOOST_FORCEINLINE void prefetch_bid(std::size_t i) const
    {
        if (i + 24 >= m_roots.size())
            return;
        // The processor itself prefetches rows that come in order.
        if (const vertex_id later = m_roots[i + 24]; later != m_roots[i] + 24)
        {
            prefetch(m_graph.offset_address(later));
            prefetch(m_state.data() + later);
            prefetch(&m_part.ids[later]);
            prefetch_row(m_graph, m_roots[i + 12]);
        }
        if (!m_last_win.empty())
            m_weights.prefetch_discounts(m_graph.offset(m_roots[i + 12]));
        if (m_lookahead.is_scattered())
            for (const auto a : m_graph.arcs(m_roots[i + 4]))
                prefetch(m_state.data() + a.target);
    }

    friend handshake< terms >;

    // A root refuses a bid that would leave their edge slack.
    bool may_accept(vertex_id v, const terms& t) const
    {
        return t.new_dual + dual(step * double(t.new_dual)) + negligible
            >= dual_of(v);
    }

    BOOST_FORCEINLINE void join(vertex_id u, const terms& t, bool is_bidder)
    {
        set_matched_weight(u, t.weight);
        set(u, larger(t.new_dual, choose(is_bidder, dual(0), dual_of(u))),
            false);
        if (!m_last_win.empty())
            watch_for_odd_cycle(u, is_bidder);
    }

    void release(vertex_id u)
    {
        set_matched_weight(u, 0);
        set(u, dual_of(u), true);
    }

    BOOST_FORCEINLINE void expect(vertex_id u) const
    {
        prefetch(m_state.data() + u);
        prefetch(&m_result.mate_weight[u]);
    }

    void watch_for_odd_cycle(vertex_id u, bool is_bidder)
    {
        const auto now = std::uint16_t(m_result.rounds);
        const int last
            = std::exchange(m_last_win[u], std::uint16_t(is_bidder ? now : 0));
        if (!is_bidder && now - last <= longest_return)
            m_weights.add_discount(u, m_result.mate[u]);
    }

    const block< Weight >& m_part;
    channel& m_link;
    const rows< Weight >& m_graph;
    lookahead< Weight > m_lookahead;
    matching_mpi::matching< Weight >& m_result;
    discounted_weights< Weight > m_weights;
    shared_values< Weight, dual > m_state;
    handshake< terms > m_handshake;
    vertex_set m_is_root;
    totals m_own;
    vertex_list m_roots; // rising
    buffer< dual > m_lowered; // for each root
    std::vector< std::uint16_t > m_last_win; // a round, or 0
};

} // namespace matching_mpi::detail

#endif

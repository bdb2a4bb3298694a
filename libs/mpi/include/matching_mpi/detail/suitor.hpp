// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Suitor (Manne and Halappanavar) across ranks.
//
// A rank keeps the best offer that it knows of for each ghost, and proposes
// until none of its vertices is displaced. Then owners take the best of the
// offers to their vertices, and publish it, which displaces more. Offers only
// rise, so a stale copy costs a wasted proposal and never the right one. As in
// any other order of proposals, the offers end as Greedy's matching.

#ifndef MATCHING_MPI_DETAIL_SUITOR_HPP
#define MATCHING_MPI_DETAIL_SUITOR_HPP

#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/lookahead.hpp>
#include <matching_mpi/detail/block.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <unordered_map>
#include <utility>
#include <vector>

namespace matching_mpi::detail
{

template < class Weight >
class suitor
{
public:
    suitor(const block< Weight >& part, channel& link)
    : m_part(part),
      m_link(link),
      m_graph(part.graph()),
      m_lookahead(m_graph),
      m_first(make_address(link.rank(), 0)),
      m_weight(part.size_with_ghosts()),
      m_suitor(part.size_with_ghosts(), nowhere),
      m_changed(part.size_with_ghosts()),
      m_scans(part.size()),
      m_post(link)
    {
    }

    // Collective, and to be called once.
    void run(matching_mpi::matching< Weight >& result)
    {
        m_displaced.resize(m_part.size());
        std::iota(m_displaced.begin(), m_displaced.end(), 0);
        do
        {
            ++result.rounds;
            propose_until_settled();
            exchange_offers();
        } while (m_link.sum(m_displaced.size()) != 0);
        m_suitor.resize(m_part.size());
        m_weight.resize(m_part.size());
        result.mate = std::move(m_suitor);
        result.mate_weight = std::move(m_weight);
    }

private:
    // A long row that is scanned more often than this is sorted instead, or a
    // dense graph with ties would take cubic time.
    static constexpr std::size_t long_row = 64;
    static constexpr std::uint8_t most_scans = 12;

    struct offer
    {
        vertex_id to;
        Weight weight;
        address suitor;
    };

    // This is Greedy's order on the edges at v: the heavier first, and then the
    // lower id.
    bool beats_standing(address u, Weight w, vertex_id v) const
    {
        return w > m_weight[v] || (w == m_weight[v] && u < m_suitor[v]);
    }

    BOOST_FORCEINLINE void accept(address u, Weight w, vertex_id v)
    {
        m_weight[v] = w;
        const address rival = std::exchange(m_suitor[v], u);
        if (rank_at(rival) == rank_at(m_first))
            m_displaced.push_back(vertex_at(rival));
    }

    void propose_until_settled()
    {
        for (vertex_list queue; !m_displaced.empty(); queue.clear())
        {
            queue.swap(m_displaced);
            put_in_order(queue, m_part.size());
            for (std::size_t i = 0; i < queue.size(); ++i)
            {
                m_lookahead(queue, i, m_weight.data());
                const vertex_id u = queue[i];
                const arc< Weight > a
                    = is_worth_sorting(u) ? next_in_order(u) : best_by_scan(u);
                if (a.target == no_vertex)
                    continue;
                accept(m_first + u, a.weight, a.target);
                m_changed.insert(a.target);
            }
        }
    }

    bool is_worth_sorting(vertex_id u)
    {
        return m_graph.degree(u) > long_row
            && (m_scans[u] == most_scans || ++m_scans[u] == most_scans);
    }

    // Rows are in order of id, so the first of equal weights is the best.
    BOOST_FORCEINLINE arc< Weight > best_by_scan(vertex_id u) const
    {
        vertex_id best = no_vertex;
        decltype(rank(Weight())) top = 0;
        for (const auto a : m_graph.arcs(u))
        {
            const auto w = rank(a.weight), standing = rank(m_weight[a.target]);
            bool is_better = (w > top) & (w >= standing);
            if (BOOST_UNLIKELY(w == standing))
                is_better = is_better && m_first + u < m_suitor[a.target];
            best = choose(is_better, a.target, best);
            top = choose(is_better, w, top);
        }
        return { best, unrank< Weight >(top) };
    }

    BOOST_NOINLINE arc< Weight > next_in_order(vertex_id u)
    {
        const auto row = m_graph.arcs(u);
        const auto is_open = [&](vertex_id i)
        { return beats_standing(m_first + u, row[i].weight, row[i].target); };
        const auto is_worse = [&](vertex_id i, vertex_id j)
        { return std::pair(row[i].weight, j) < std::pair(row[j].weight, i); };

        const auto [found, is_new] = m_candidates.try_emplace(u);
        vertex_list& left = found->second;
        if (is_new)
        {
            for (vertex_id i = 0; i < row.size(); ++i)
                if (is_open(i))
                    left.push_back(i);
            std::sort(left.begin(), left.end(), is_worse);
        }
        while (!left.empty() && !is_open(left.back()))
            left.pop_back();
        return left.empty() ? arc< Weight > { no_vertex, 0 } : row[left.back()];
    }

    void exchange_offers()
    {
        const vertex_id n = m_part.size();
        const auto offer_for = [&](vertex_id v, address to) {
            return offer { vertex_at(to), m_weight[v], m_suitor[v] };
        };
        const auto read = [&](std::size_t, const offer& o)
        {
            if (!beats_standing(o.suitor, o.weight, o.to))
                return;
            accept(o.suitor, o.weight, o.to);
            m_changed.insert_if(o.to, o.to < n);
        };
        const auto to_owners = [&](const auto& send)
        {
            m_changed.for_each(n - n % vertex_set::word_size,
                m_part.size_with_ghosts(),
                [&](vertex_id v)
                {
                    if (v < n)
                        return;
                    m_changed.erase(v);
                    const address home = m_part.home(v);
                    send(rank_at(home), offer_for(v, home));
                });
        };
        const auto to_copies = [&](const auto& send)
        {
            drain_to_copies(m_part, m_changed,
                [&](vertex_id v, address copy)
                {
                    // The suitor's own rank knows already.
                    if (rank_at(copy) != rank_at(m_suitor[v]))
                        send(rank_at(copy), offer_for(v, copy));
                });
        };
        m_post.stream(to_owners, read);
        m_post.stream(to_copies, read);
    }

    const block< Weight >& m_part;
    channel& m_link;
    const rows< Weight >& m_graph;
    lookahead< Weight > m_lookahead;
    address m_first;
    std::vector< Weight > m_weight; // of the best offer known
    std::vector< address > m_suitor;
    vertex_set m_changed;
    vertex_list m_displaced;
    std::vector< std::uint8_t > m_scans;
    std::unordered_map< vertex_id, vertex_list > m_candidates; // best last
    mailbox< offer > m_post;
};

} // namespace matching_mpi::detail

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// b-Suitor (Khan, Pothen and others): each vertex proposes along its best edges
// until as many proposals stand as it has capacity, and keeps as many of the
// best that it receives. Whoever is displaced proposes again. In the end all
// proposals are mutual, and they are the edges that Greedy would take.
//
// An edge that was refused once would be refused again, so each is tried at
// most once from each end. And no lighter edge can change what Greedy does with
// a heavier one, so the edges come in a few bands of falling weight. Most have
// a full end before their band, and are never put in a row.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_SUITOR_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_SUITOR_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/capacities/b_matching.hpp>
#include <boost/graph/detail/matching/capacities/edge_list.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
class b_suitor_kernel
{
public:
    b_suitor_kernel(const edge_list< Weight >& g, edge_report< Weight >& report)
    : m_graph(g),
      m_report(report),
      m_context(report.context()),
      m_taken(g.edges.size())
    {
        for (vertex_id u = 0; u < g.size(); ++u)
            m_room.push_back(g.usable_capacity(u));
    }

    edge_set run() &&
    {
        double progress = 0;
        Weight greatest = m_graph.range.greatest;
        // The share doubles, so there are four bands at most.
        for (double least_share = 0.125;
             progress < 1 && !m_context.stop.stopped(); least_share *= 2)
        {
            const Weight limit = lower_limit(greatest, least_share);
            const double next = limit == 0 ? 1 : (1 + progress) / 2;
            if (set_up(select_band(limit, greatest)))
                propose_in_rounds(progress, next);
            progress = next;
            greatest = limit;
        }
        return std::move(m_taken);
    }

private:
    // An edge as one of its ends sees it.
    struct option
    {
        // Greedy's order, reversed. Among parallel edges the earlier is better.
        bool operator<(const option& other) const
        {
            return (weight < other.weight)
                | ((weight == other.weight)
                    & (tie_break() > other.tie_break()));
        }

        std::uint64_t tie_break() const
        {
            return (std::uint64_t(neighbour) << 32) | edge;
        }

        Weight weight;
        vertex_id neighbour;
        edge_id edge;
    };

    struct receiver
    {
        Weight least; // that of the worst suitor
        arc_id first; // of its places in m_suitors
        vertex_id places;
    };

    struct proposer
    {
        arc_id first; // of its row in m_options
        arc_id untried;
        vertex_id missing; // proposals
    };

    // Longer rows are kept as heaps.
    static constexpr arc_id longest_scanned_row = 16;

    bool is_open(std::size_t e, Weight greatest) const
    {
        const auto& edge = m_graph.edges[e];
        const vertex_id room = smaller(m_room[edge.u], m_room[edge.v]);
        return (m_graph.weights[e] <= greatest) & (room != 0);
    }

    // The band is the open edges above this weight. Going by a sample, they are
    // half as many again as can be taken, and at least that share of them all.
    Weight lower_limit(Weight greatest, double least_share) const
    {
        const std::size_t stride = 1 + m_graph.edges.size() / 2048;
        std::vector< Weight > sample;
        for (std::size_t e = 0; e < m_graph.edges.size(); e += stride)
            if (is_open(e, greatest))
                sample.push_back(m_graph.weights[e]);
        const std::size_t wanted = larger(
            std::accumulate(m_room.begin(), m_room.end(), std::size_t(0)) / 4
                * 3 / stride,
            static_cast< std::size_t >(
                least_share * static_cast< double >(sample.size())));
        if (3 * wanted >= 2 * sample.size())
            return 0;
        std::sort(sample.begin(), sample.end(), std::greater<>());
        const auto lighter = std::upper_bound(
            sample.begin(), sample.end(), sample[wanted], std::greater<>());
        return lighter == sample.end() ? Weight(0) : *lighter;
    }

    // Its positions are those in the whole list, if it is not the whole list.
    const edge_graph& select_band(Weight limit, Weight greatest)
    {
        if (limit == 0 && greatest == m_graph.range.greatest)
            return m_graph;
        m_band.capacity = m_room;
        m_band.edges.clear();
        m_band.edges.reserve(m_graph.edges.size());
        for_chunks(0, m_graph.edges.size(), m_context.stop,
            [&](std::size_t e, std::size_t end)
            {
                std::size_t count = m_band.edges.size();
                m_band.edges.resize(count + (end - e));
                for (; e < end; ++e)
                {
                    const auto& edge = m_graph.edges[e];
                    m_band.edges[count] = { edge.u, edge.v, e };
                    const bool is_in_range = m_graph.weights[e] > limit;
                    const bool has_room = is_open(e, greatest);
                    count += is_in_range & has_room;
                }
                m_band.edges.resize(count);
            });
        m_band.count_degrees(m_context.stop);
        return m_band;
    }

    bool set_up(const edge_graph& band)
    {
        m_receivers.resize(band.size());
        m_proposers.resize(band.size());
        arc_id places = 0;
        for (vertex_id u = 0; u < band.size(); ++u)
        {
            const vertex_id b = band.usable_capacity(u);
            m_receivers[u] = { 0, places, b };
            m_proposers[u] = { band.offsets[u], band.degree(u), b };
            places += b;
        }
        m_suitors.assign(places, { 0, no_vertex, 0 });
        m_options.resize(2 * band.edges.size());
        return band.place_arcs(m_options.data(), m_context.stop,
                   [&](edge_id e, arc_id at_u, arc_id at_v)
                   {
                       const auto& edge = band.edges[e];
                       if (&band != &m_graph)
                           e = static_cast< edge_id >(edge.position);
                       m_options[at_u] = { m_graph.weights[e], edge.v, e };
                       m_options[at_v] = { m_graph.weights[e], edge.u, e };
                   })
            && band.for_vertex_ranges(m_context.team, m_context.stop,
                [&](vertex_id begin, vertex_id end)
                {
                    for (vertex_id u = begin; u < end; ++u)
                        if (band.degree(u) > longest_scanned_row)
                            std::make_heap(row(u), row(u) + band.degree(u));
                });
    }

    option* row(vertex_id u) { return m_options.data() + m_proposers[u].first; }

    void propose_in_rounds(double first_progress, double last_progress)
    {
        const std::uint64_t n = m_graph.size();
        const std::uint64_t rounds = smaller< std::uint64_t >(
            n, m_context.rounds.is_watched() ? 8 : 1);
        for (std::uint64_t i = 0; i < rounds && m_context.start_round(); ++i)
        {
            propose_from(static_cast< vertex_id >(n * i / rounds),
                static_cast< vertex_id >(n * (i + 1) / rounds));
            const std::uint64_t done = i + !m_context.stop.stopped();
            m_report.finish_round(first_progress
                    + (last_progress - first_progress)
                        * static_cast< double >(done)
                        / static_cast< double >(rounds),
                [this] { return with_mutual_proposals(); });
        }
        m_taken = with_mutual_proposals();
        for (vertex_id u = 0; u < n; ++u)
            m_room[u] -= m_receivers[u].places - m_proposers[u].missing;
    }

    void propose_from(vertex_id begin, vertex_id end)
    {
        // The displaced wait for the rest of their batch, which gives their
        // rows time to arrive from memory.
        constexpr vertex_id batch = 1024;
        vertex_list queue;
        while (begin < end)
        {
            queue.clear();
            while (begin < end && queue.size() < batch)
                queue.push_back(begin++);
            for (std::size_t i = 0; i < queue.size(); ++i)
            {
                if (i + 4 < queue.size())
                    prefetch(row(queue[i + 4]));
                if (m_context.stop.poll(propose(queue[i], queue)))
                    return;
            }
        }
    }

    // Adds the displaced to the queue, and returns the work.
    std::size_t propose(vertex_id u, vertex_list& queue)
    {
        proposer& self = m_proposers[u];
        option* const options = row(u);
        std::size_t work = 1;
        for (; self.missing != 0 && self.untried != 0; work += 8)
        {
            const option best = take_best(options, self.untried--);
            receiver& target = m_receivers[best.neighbour];
            const option offer { best.weight, u, best.edge };
            if (offer.weight < target.least || offer < m_suitors[target.first])
                continue;
            m_report.propose(u, best.neighbour);
            --self.missing;
            const vertex_id displaced = m_suitors[target.first].neighbour;
            replace_least(&m_suitors[target.first], target.places, offer);
            target.least = m_suitors[target.first].weight;
            if (displaced == u)
                ++self.missing;
            else if (displaced != no_vertex
                && m_proposers[displaced].missing++ == 0)
                queue.push_back(displaced);
        }
        return work;
    }

    static option take_best(option* options, arc_id count)
    {
        if (count > longest_scanned_row)
        {
            std::pop_heap(options, options + count);
            return options[count - 1];
        }
        // The weights are positive, so their ranks order them.
        arc_id best = 0;
        auto top = rank(options[0].weight);
        for (arc_id i = 1; i < count; ++i)
        {
            const auto weight = rank(options[i].weight);
            best = choose(weight > top, i, best);
            if (BOOST_UNLIKELY(weight == top) && options[best] < options[i])
                best = i;
            top = larger(weight, top);
        }
        return std::exchange(options[best], options[count - 1]);
    }

    edge_set with_mutual_proposals() const
    {
        edge_set taken(m_taken.size());
        for (const option& suitor : m_suitors)
            if (suitor.neighbour != no_vertex)
                ++taken[suitor.edge];
        std::transform(taken.begin(), taken.end(), m_taken.begin(),
            taken.begin(),
            [](int proposals, int was_taken) {
                return static_cast< unsigned char >(proposals / 2 + was_taken);
            });
        return taken;
    }

    const edge_list< Weight >& m_graph;
    edge_report< Weight >& m_report;
    round_context& m_context;
    edge_set m_taken; // in earlier bands
    vertex_list m_room; // the capacity that those leave
    edge_graph m_band;
    buffer< receiver > m_receivers;
    buffer< proposer > m_proposers;
    buffer< option > m_options;
    buffer< option > m_suitors; // heaps with the worst, or no_vertex, on top
};

// The edges were listed by edge_rule::positive.
template < class Weight, class Context >
b_matching< Weight > b_suitor(const edge_list< Weight >& g, Context& context)
{
    edge_report< Weight > report(g, context);
    return report.finish(b_suitor_kernel< Weight >(g, report).run());
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

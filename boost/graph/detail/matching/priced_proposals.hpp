// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Priced proposals. A phase holds an auction, then augments along long paths
// and short ones from wherever the prices show slack. If that proves too
// little, the next phase frees the slack pairs and bids in smaller steps.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_PRICED_PROPOSALS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_PRICED_PROPOSALS_HPP

#include <boost/graph/detail/matching/auction.hpp>
#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/effort.hpp>
#include <boost/graph/detail/matching/greedy_floor.hpp>
#include <boost/graph/detail/matching/long_augmentations.hpp>
#include <boost/graph/detail/matching/matching.hpp>
#include <boost/graph/detail/matching/merge.hpp>
#include <boost/graph/detail/matching/prices.hpp>
#include <boost/graph/detail/matching/settle.hpp>
#include <boost/graph/detail/matching/short_augmentations.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Rows, class Observer >
class priced_kernel
{
    using weight_type = typename Rows::weight_type;
    using real = real_t< weight_type >;

public:
    priced_kernel(const Rows& g, double epsilon, Observer& observer)
    : m_graph(g),
      m_effort(g, epsilon),
      m_observer(observer),
      m_team(observer.team()),
      m_state { matching< weight_type >(g.size(), m_team),
          opening_prices(g, m_team) },
      m_bound(sum_of(m_state.price, m_team))
    {
    }

    priced_matching< weight_type > run() &&
    {
        constexpr int most_phases = 12;
        const real opening_bound = m_bound;
        double step = m_effort.step();
        run_phase(step, [](auto& bids) { return bids.start_everywhere(); });

        double previous_gap = 1;
        for (int phase = 1; phase < most_phases && is_unfinished()
             && m_effort.allows_phase(m_work, gap(), previous_gap);
             ++phase)
        {
            previous_gap = gap();
            refine(step /= 2);
        }

        // Among equal weights no bid can better the opening prices.
        if (opening_bound <= m_bound
            && opening_bound < sum_of(m_state.price, m_team))
        {
            m_state.price = opening_prices(m_graph, m_team);
            tighten(m_graph, m_state.price, slack());
        }
        return std::move(m_state);
    }

private:
    double gap() const { return static_cast< double >(1 - m_weight / m_bound); }
    real shortfall() const { return m_effort.shortfall(m_weight, m_bound); }
    bool is_unfinished() const
    {
        return !m_observer.stopped() && shortfall() > 0;
    }
    vertex_list slack() const
    {
        return slack_vertices(m_state, m_effort.tolerance(), m_team);
    }

    template < class Work >
    void stage(const Work& work)
    {
        if (!m_observer.start_round())
            return;
        work();
        m_weight = m_state.pairs.weight(m_team).estimate();
        m_progress += (1 - m_progress) / 3;
        m_observer.finish_round(m_progress, m_state.pairs);
    }

    template < class Start >
    void run_phase(double step, const Start& start)
    {
        vertex_list left_free;
        stage(
            [&]
            {
                auction< Rows, Observer > bids(
                    m_graph, m_state, step, m_observer);
                left_free = bids.finish(start(bids),
                    m_effort.negligible(m_bound), m_effort.budget(24));
                m_work += bids.work() + m_effort.pass / 2;
                tighten(m_graph, m_state.price, slack());
                m_bound = (std::min)(m_bound, sum_of(m_state.price, m_team));
            });
        std::size_t searched = 0;
        if (is_unfinished())
            stage([&] { m_work += searched = search_from(left_free); });
        if (!m_effort.is_enough(m_weight, m_bound, searched))
            stage(
                [&]
                {
                    augment_around(m_graph, m_state.pairs,
                        slack_vertices(m_state, 2 * step, m_team),
                        m_effort.allowance, m_observer);
                });
    }

    std::size_t search_from(const vertex_list& roots)
    {
        const auto is_enough = [this](real gain, std::size_t work)
        { return m_effort.is_enough(m_weight + gain, m_bound, work); };
        long_augmentations< Rows, Observer > searches(
            m_graph, m_state, m_observer);
        return searches.run(
            roots, is_enough, m_effort.negligible(m_bound), m_effort.budget(4));
    }

    // A phase can lose in places, so the better of before and after is kept.
    void refine(double step)
    {
        priced_matching< weight_type > before = m_state;
        run_phase(step,
            [&](auto& bids)
            {
                const vertex_list bidders
                    = slack_vertices(m_state, step, m_team);
                for (const vertex_id u : bidders)
                    m_state.pairs.release(u, m_observer);
                return bids.start(bidders);
            });
        merge_from(before.pairs, m_state.pairs, 0, m_observer);
        m_weight = m_state.pairs.weight(m_team).estimate();
        if (sum_of(before.price, m_team) < sum_of(m_state.price, m_team))
            m_state.price = std::move(before.price);
    }

    const Rows& m_graph;
    effort m_effort;
    Observer& m_observer;
    const workers& m_team;
    priced_matching< weight_type > m_state;
    real m_bound; // the least sum of prices so far
    real m_weight = 0;
    std::size_t m_work = 0;
    double m_progress = 0;
};

// The last round. It runs after a stop too, so no result is lighter than
// Greedy's.
template < class Rows, class Weight, class Observer >
void finish_priced(
    const Rows& g, priced_matching< Weight >& state, Observer& observer)
{
    const bool is_round = observer.start_round();
    raise_to_greedy(g, state, observer);
    // An improving edge is covered, so one end is priced above what it holds.
    settle(g, state.pairs, observer,
        [&](vertex_id u)
        { return state.price[u] > to_real(state.pairs.held[u]); });
    if (is_round)
        observer.finish_round(1, state.pairs);
}

template < class Rows, class Observer >
priced_matching< typename Rows::weight_type > priced_proposals(
    const Rows& g, double epsilon, Observer& observer)
{
    auto state = priced_kernel< Rows, Observer >(g, epsilon, observer).run();
    finish_priced(g, state, observer);
    return state;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

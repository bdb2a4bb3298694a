// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The order in which roots are searched from: first each alone, within a budget
// that grows from round to round, and then all together in a forest. A lone
// tree stays in the cache and soon knows its horizon, while trees that grow
// together meet half way. The duality gap only falls, so the work can end at
// any gap.
//
// The schedule drives a Search, which has these members:
//
//   is_root(u)                        whether u is still to be searched from
//   pass_cost(), is_scattered()       as those of its graph; see search.hpp
//   run_alone(u, budget, gain, stop)  grows u's tree until it ends, or has read
//                                     `budget` arcs, or the gap has fallen by
//                                     `gain`; returns a search_outcome
//   run_together(roots, gain, stop)   grows a forest, which may end once the
//                                     gap has fallen by `gain`

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_SCHEDULE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_SCHEDULE_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

struct search_outcome
{
    std::uint64_t work; // The search read this many arcs.
    double gain; // The duality gap fell by this much.
};

// A search with this budget, or that wants this gain, runs to its end.
constexpr std::uint64_t unlimited_work()
{
    return (std::numeric_limits< std::uint64_t >::max)();
}
constexpr double unlimited_gain()
{
    return std::numeric_limits< double >::infinity();
}

template < class State >
void drop_ended(vertex_list& roots, const State& state)
{
    roots.erase(std::remove_if(roots.begin(), roots.end(),
                    [&](vertex_id u) { return !state.is_root(u); }),
        roots.end());
}

// Holds the number of arcs that each lone search of a round may read. The
// constants did best in trials on meshes, on geometric, random and scale-free
// graphs, and on graphs of small odd cycles.
class lone_budget
{
public:
    // Roots that lie close together soon meet in a forest. Then only the cache
    // speaks for lone searches, and it does not if the graph is scattered.
    lone_budget(std::uint64_t pass_cost, bool is_scattered, std::size_t roots,
        std::size_t few_roots)
    : m_pass_cost(pass_cost),
      m_few_roots(few_roots),
      m_arcs(is_scattered && share(roots) < 250
              ? 0
              : smaller< std::uint64_t >(
                  roots > few_roots ? 2000 : 300, share(roots)))
    {
    }

    // The budget is zero once the forest is due.
    std::uint64_t arcs() const { return m_arcs; }

    // Lone searches go on while each round ends three quarters of its roots.
    void advance(std::size_t roots_before, std::size_t roots_left)
    {
        m_arcs = m_arcs > 8000 || roots_before <= m_few_roots
                || roots_left > roots_before / 4
            ? 0
            : larger(m_arcs, smaller(8 * m_arcs, share(roots_left)));
    }

private:
    // A round in which every search fails reads the graph at most twice.
    std::uint64_t share(std::size_t roots) const
    {
        return 2 * m_pass_cost / larger< std::size_t >(roots, 1);
    }

    std::uint64_t m_pass_cost;
    std::size_t m_few_roots;
    std::uint64_t m_arcs;
};

// Runs one round of lone searches. It has the credit of 32 searches that fail,
// and earns that of two more with each root that ends.
template < class Search >
void search_each_alone(Search& search, const vertex_list& roots,
    std::uint64_t budget, double gain, bool may_cut_short, stop_poll& stop)
{
    std::uint64_t credit = 32 * budget;
    for (const vertex_id u : roots)
    {
        if (!search.is_root(u))
            continue;
        const search_outcome outcome = search.run_alone(
            u, budget, may_cut_short ? gain : unlimited_gain(), stop);
        gain -= outcome.gain;
        if (!search.is_root(u))
            credit += 2 * budget;
        if (gain <= 0 || outcome.work > credit || stop.stopped())
            return;
        credit -= outcome.work;
    }
}

// Searches until no root is left in the list. Before each round, start_round()
// returns by how much the gap must still fall, or zero to end the work.
//
// An update leaves a few roots close together, and up to 8 did best with just
// one short round alone before their forest. Its lone searches go on whatever
// they gain, since a root that was matched would otherwise stay free.
template < class Search, class StartRound, class FinishRound >
void follow_schedule(Search& search, vertex_list& roots, stop_poll& stop,
    const StartRound& start_round, const FinishRound& finish_round,
    bool is_update = false)
{
    drop_ended(roots, search);
    lone_budget budget(search.pass_cost(), search.is_scattered(), roots.size(),
        is_update ? 8 : 0);
    while (!roots.empty() && !stop.stopped())
    {
        const double gain = start_round();
        if (!(gain > 0))
            return;
        const std::size_t before = roots.size();
        if (budget.arcs() == 0)
            search.run_together(roots, gain, stop);
        else
            search_each_alone(
                search, roots, budget.arcs(), gain, !is_update, stop);
        drop_ended(roots, search);
        finish_round();
        budget.advance(before, roots.size());
    }
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

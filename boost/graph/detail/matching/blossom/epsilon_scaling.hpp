// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Where many vertices want the same few neighbours, bids with no step raise the
// duals slowly, and every search reads most of the graph. Bertsekas'
// epsilon-scaling, in which the step shrinks from phase to phase, first brings
// the duals close to the optimal ones.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_EPSILON_SCALING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_EPSILON_SCALING_HPP

#include <boost/graph/detail/matching/blossom/auction.hpp>
#include <boost/graph/detail/matching/blossom/opening_bids.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/repair.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Returns whether the roots have long rows, and a good share of all arcs. In
// trials, searches were faster below 16 arcs a row or an eighth of the arcs.
template < class Graph >
bool needs_epsilon_scaling(const Graph& g, const vertex_list& roots)
{
    std::size_t cost = 0;
    for (const vertex_id u : roots)
        cost += g.row_cost(u);
    return cost > g.pass_cost() / 8 && cost >= 20 * roots.size();
}

// Replaces the state and its roots, unless the first phase shows that odd
// cycles or a lack of partners are the cause, which no step can help. A phase
// may read the graph `passes` times. Returns whether it replaced them.
template < class Graph, class Dual >
bool run_epsilon_scaling(const Graph& g, primal_dual< Dual >& state,
    vertex_list& roots, std::size_t passes, stop_poll& stop)
{
    const Dual first_step = (g.greatest() - g.least()) / 16;
    primal_dual< Dual > trial = state;
    vertex_list bidders = roots;
    for (vertex_id u = 0; u < g.size(); ++u)
        leave_blossoms(trial, u, bidders);
    auction< Graph > bids(g, trial);
    const auto free_all = [&]
    {
        bidders.resize(g.size());
        std::iota(bidders.begin(), bidders.end(), vertex_id(0));
        for (const vertex_id u : bidders)
            trial.reset(u, trial.y(u));
    };

    // The searches finish what eight phases leave. These numbers did best on
    // complete bipartite graphs.
    for (Dual step = first_step; step > first_step / (1 << 24); step /= 8)
    {
        for (std::uint64_t work = 0; !bidders.empty()
             && work < passes * g.pass_cost() && !stop.stopped();)
            work += bids.take_turn(bidders, step, stop) + 1;
        if (stop.stopped()
            || (step == first_step && bidders.size() >= roots.size() / 4 * 3))
            return false;
        free_all();
    }
    bids.run(bidders, stop, [](vertex_list&) {});
    keep_roots(bidders, trial);
    state = std::move(trial);
    roots = std::move(bidders);
    return true;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

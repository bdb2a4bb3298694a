// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Ends a local search in linear time, with at least half the optimum.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_LOCAL_LOCAL_OPTIMUM_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_LOCAL_LOCAL_OPTIMUM_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/moves.hpp>
#include <boost/graph/detail/matching/greedy/greedy.hpp>
#include <boost/graph/detail/matching/local/merge.hpp>
#include <boost/graph/detail/matching/local/settle.hpp>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Never makes m lighter. Returns whether it leaves no improving edge; if not,
// m is at least as heavy as Greedy's matching, or there was a stop.
template < class Weight, class Context >
bool approach_local_optimum(
    const rows< Weight >& g, matching< Weight >& m, Context& context)
{
    const auto anyone = [](vertex_id) { return true; };
    const bool is_impatient = true;
    if (settle(g, m, context, anyone, is_impatient))
        return true;
    if (context.stop.stopped())
        return false;
    auto silent = context.silent(context.stop);
    merge_from(greedy(g, silent), m, 0, context);
    return settle(g, m, context, anyone);
}

// Leaves no improving edge, unless it is stopped. The last resort is Greedy's
// matching, which has none.
template < class Weight, class Context >
void reach_local_optimum(
    const rows< Weight >& g, matching< Weight >& m, Context& context)
{
    if (approach_local_optimum(g, m, context) || context.stop.stopped())
        return;
    auto silent = context.silent(context.stop);
    const matching< Weight > last_resort = greedy(g, silent);
    if (!context.stop.stopped())
        become(m, last_resort, context.events);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

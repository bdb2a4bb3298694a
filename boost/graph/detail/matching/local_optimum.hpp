// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Ends a local search in linear time, with at least half the optimum.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_LOCAL_OPTIMUM_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_LOCAL_OPTIMUM_HPP

#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/matching.hpp>
#include <boost/graph/detail/matching/merge.hpp>
#include <boost/graph/detail/matching/settle.hpp>
#include <boost/graph/detail/matching/suitor.hpp>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Never makes m lighter. Returns whether it leaves no improving edge; if not,
// m is at least as heavy as Greedy's matching.
template < class Rows, class Weight, class Observer >
bool approach_local_optimum(
    const Rows& g, matching< Weight >& m, Observer& observer)
{
    const auto anyone = [](vertex_id) { return true; };
    if (settle(g, m, observer, anyone))
        return true;
    auto silent = observer.silent();
    merge_from(suitor(g, silent), m, 0, observer);
    return settle(g, m, observer, anyone);
}

// Leaves no improving edge. The last resort is Greedy's matching, which has
// none.
template < class Rows, class Weight, class Observer >
void reach_local_optimum(
    const Rows& g, matching< Weight >& m, Observer& observer)
{
    auto silent = observer.silent();
    if (!approach_local_optimum(g, m, observer))
        m.become(suitor(g, silent), observer);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

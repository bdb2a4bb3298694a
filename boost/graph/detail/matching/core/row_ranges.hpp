// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A pass over rows that threads share and that can be stopped.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_ROW_RANGES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_ROW_RANGES_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>

#include <cstddef>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The end of the shortest range from `begin` that costs `work`, or else `end`.
template < class Weight >
vertex_id end_of_range(
    const rows< Weight >& g, vertex_id begin, vertex_id end, std::size_t work)
{
    const std::size_t goal = g.cost_before(begin) + work;
    vertex_id low = begin + 1;
    auto high = static_cast< vertex_id >(
        smaller< std::uint64_t >(end, std::uint64_t(begin) + work));
    while (low < high)
    {
        const vertex_id middle = low + (high - low) / 2;
        if (g.cost_before(middle) < goal)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// Runs task(first, last) over ranges of [begin, end) with about equal numbers
// of arcs, which do not depend on the team. They go out in waves, between which
// the calling thread polls. Returns false if a stop left some undone.
template < class Weight, class Stop, class Task >
bool for_row_ranges(const rows< Weight >& g, vertex_id begin, vertex_id end,
    const workers& team, Stop& stop, const Task& task)
{
    // A wave of 64 ranges has a million arcs, and takes some milliseconds.
    constexpr std::size_t widest_wave = 64;
    const std::size_t width = team.concurrent() ? widest_wave : 1;
    vertex_id bounds[widest_wave + 1];
    while (begin < end)
    {
        std::size_t count = 0;
        for (bounds[0] = begin; count < width && begin < end;
             bounds[++count] = begin)
            begin = end_of_range(g, begin, end, stop_poll::work_per_check);
        team.run(count, [&](std::size_t i) { task(bounds[i], bounds[i + 1]); });
        if (stop.poll(g.cost_before(begin) - g.cost_before(bounds[0]))
            && begin < end)
            return false;
    }
    return true;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

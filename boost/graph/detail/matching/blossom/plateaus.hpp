// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Keeps a forest from taking quadratic time on a plateau, which is a large
// region of tight edges. Tied weights make them, and so do weights that come
// from vertex values.
//
// The first tree to reach a plateau takes all of it. The duals there then move
// at the rate of every other root, so none of those comes closer, and after the
// augmentation the next tree has to take the whole region again. A short lone
// search from each root brings all of them up to the plateau first. The next
// forest shares it out among many small trees.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_PLATEAUS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_PLATEAUS_HPP

#include <boost/graph/detail/matching/blossom/schedule.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// This is a Search for the schedule, made from a blossom_search. Its forest
// always runs to the end.
template < class Search >
class plateau_search
{
public:
    // When the forest first stalls, restart(roots) may give the state better
    // duals and other roots. It returns whether it did.
    plateau_search(Search& search, std::function< bool(vertex_list&) > restart)
    : m_search(search), m_restart(std::move(restart))
    {
    }

    bool is_root(vertex_id u) const { return m_search.is_root(u); }
    std::uint64_t pass_cost() const { return m_search.pass_cost(); }
    bool is_scattered() const { return m_search.is_scattered(); }

    search_outcome run_alone(
        vertex_id u, std::uint64_t budget, double gain, stop_poll& stop)
    {
        return m_search.run_alone(u, budget, gain, stop);
    }

    // The first forest has three passes over the graph to show progress, and
    // each later one half as many again. Lone searches get three quarters of
    // that. These numbers did best on the benchmark's sweep.
    void run_together(vertex_list& roots, double gain, stop_poll& stop)
    {
        for (double passes = 3; !stop.stopped(); passes *= 1.5)
        {
            m_search.run(roots.data(), roots.data() + roots.size(),
                work_of(passes), gain, stop);
            drop_ended(roots, m_search);
            if (roots.empty() || stop.stopped())
                return;
            if (!m_restart || !std::exchange(m_restart, nullptr)(roots))
                share_among(roots, work_of(0.75 * passes), stop);
        }
    }

private:
    // Searches from each root alone. What one leaves of its share of the work
    // goes to those after it.
    void share_among(
        const vertex_list& roots, std::uint64_t work, stop_poll& stop)
    {
        std::size_t waiting = roots.size();
        for (const vertex_id u : roots)
        {
            const std::uint64_t share = work / waiting--;
            if (is_root(u) && !stop.stopped())
                work -= smaller(
                    work, run_alone(u, share, unlimited_gain(), stop).work);
        }
    }

    std::uint64_t work_of(double passes) const
    {
        const double work = passes * static_cast< double >(pass_cost());
        return work < static_cast< double >(unlimited_work()) / 2
            ? static_cast< std::uint64_t >(work)
            : unlimited_work();
    }

    Search& m_search;
    std::function< bool(vertex_list&) > m_restart;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

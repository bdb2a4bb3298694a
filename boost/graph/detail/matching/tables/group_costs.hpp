// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What price and repair asks of the costs within one group, which it never
// stores. They are a cost_table or point_costs.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_GROUP_COSTS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_GROUP_COSTS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/scale/choose_scale.hpp>
#include <boost/graph/detail/matching/scale/magnitude_tiers.hpp>
#include <boost/graph/detail/matching/tables/pricing.hpp>
#include <boost/graph/detail/matching/tables/shortlists.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Cost >
class group_costs
{
public:
    using real = real_t< Cost >;

    explicit group_costs(vertex_id n) : m_size(n) { }
    virtual ~group_costs() = default;

    vertex_id size() const { return m_size; }

    // The costs number the vertices in an order of their own. This returns the
    // caller's number.
    virtual vertex_id name(vertex_id u) const { return u; }

    virtual Cost cost(vertex_id u, vertex_id v) const = 0;
    virtual bool allows(vertex_id u, vertex_id v) const = 0;

    // Returns a range that holds every cost that is allowed.
    virtual weight_range< Cost > find_nearest(
        nearest_lists< real >& lists, stop_poll& stop)
        = 0;

    virtual void find_uncovered(
        pricing< Cost >& prices, stop_poll& stop) const = 0;

    // The rest read all pairs, which points do without.

    // Returns estimates of the negated duals, and lists the nearest by reduced
    // cost, or returns none. The costs that matter lie from `least` to about
    // `spread` above it.
    virtual std::vector< real > estimate_duals(nearest_lists< real >&,
        real /*least*/, real /*spread*/, stop_poll&) const
    {
        return {};
    }

    // Lets the choice of scale read all costs.
    virtual void show_to(scale_request< Cost >&, stop_poll&) const { }

    // While there are tiers, each cost is replaced by its stand-in.
    virtual void close_gaps(const magnitude_tiers*) { }

private:
    vertex_id m_size;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

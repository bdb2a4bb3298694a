// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// This is the course of a call on a complete graph, whose vertices are indices.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_PAIRING_CALL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_PAIRING_CALL_HPP

#include <boost/graph/detail/matching/bgl/call_setup.hpp>
#include <boost/graph/detail/matching/bgl/index_graph.hpp>
#include <boost/graph/detail/matching/bgl/vertex_maps.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/tables/price_and_repair.hpp>
#include <boost/graph/matching_goal.hpp>
#include <boost/graph/matching_group.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

inline void refuse_for_one_group(bool is_asked, const char* what)
{
    if (is_asked)
        BOOST_THROW_EXCEPTION(std::invalid_argument(
            std::string("weighted matching: one group of a table or of points "
                        "cannot have ")
            + what));
}

// make_costs(stop) returns the group_costs, and is instantiated only if the
// outcome of their type's check is true.
template < class Value, bool Checked, class MakeCosts, class MateMap,
    class Visitor >
pairing_result< Value > solve_pairing(const matching_group& group,
    const MakeCosts& make_costs, const MateMap& mate, const matching_goal& goal,
    Visitor& visitor)
{
    refuse_for_one_group(group.has_capacities(), "capacities or least loads");
    refuse_for_one_group(!goal.minimizes(),
        "an objective that maximizes; ask for the most pairs at the lowest "
        "cost");
    refuse_for_one_group(bool(goal.cost_limit()), "a cost limit");

    // One number is kept for the dummy vertex.
    const index_graph g { checked_vertex_count(group.size()) };
    checked_vertex_count(std::uint64_t(g.size()) + 1);
    constexpr bool passed
        = Checked && pairing_checks< MateMap, Visitor >::value;
    return matching_detail::with_context< pairing_result< Value >, passed >(
        serial_executor(), g, visitor, g,
        [&](const auto& all, auto& context)
        {
            using indices = std::decay_t< decltype(all) >;
            matching_detail::check_mate_range< indices, MateMap >(all);
            auto costs = make_costs(context.stop);
            price_and_repair< held_cost< Value >,
                std::decay_t< decltype(context) > >
                solver(costs, context, goal.max_pairs(), group.has_strata());
            auto m = solver.run();
            pairing_result< Value > result { m.weight(context.team).total(),
                m.pair_count(), !context.stop.stopped() };
            result.is_rounded = solver.is_rounded();
            result.certificate = solver.take_certificate(goal.objective());
            if (result.is_optimal
                && goal.objective() == matching_objective::min_cost_perfect)
                matching_detail::require_everyone(m);
            matching_detail::write_mates< indices >(mate, all, m.mate);
            return result;
        });
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Rows as the bids and the search see them.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SCALE_SCALED_ROWS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SCALE_SCALED_ROWS_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/lookahead.hpp>
#include <boost/graph/detail/matching/core/row_ranges.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/scale/choose_scale.hpp>
#include <boost/graph/detail/matching/scale/scaled_weights.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight, class Dual >
class scaled_rows : public scaled_weights< Weight, Dual >
{
public:
    scaled_rows(
        const rows< Weight >& g, const scaled_weights< Weight, Dual >& weights)
    : scaled_weights< Weight, Dual >(weights), m_rows(g), m_lookahead(g)
    {
    }

    const rows< Weight >& unscaled() const { return m_rows; }

    vertex_id size() const { return m_rows.size(); }
    BOOST_FORCEINLINE auto arcs(vertex_id u) const { return m_rows.arcs(u); }
    BOOST_FORCEINLINE std::size_t row_cost(vertex_id u) const
    {
        return m_rows.row_cost(u);
    }
    std::uint64_t pass_cost() const { return m_rows.pass_cost(); }
    bool is_scattered() const { return m_lookahead.is_scattered(); }

    // Call it before reading row list[i] and the values of its neighbours.
    template < class Value >
    BOOST_FORCEINLINE void prefetch_rows(
        const vertex_list& list, std::size_t i, const Value* by_vertex) const
    {
        m_lookahead(list, i, by_vertex);
    }

private:
    rows< Weight > m_rows; // A copy spares each row one load.
    lookahead< Weight > m_lookahead;
};

template < class Weight, class Dual >
scaled_rows< Weight, Dual > scale_rows(
    const rows< Weight >& g, const scaled_weights< Weight, Dual >& weights)
{
    return { g, weights };
}

template < class Weight >
scale_request< Weight > request_for_rows(
    const rows< Weight >& g, edge_rule rule, round_context& context)
{
    scale_request< Weight > request(
        g.size(), rule, { g.least_weight(), g.greatest_weight() });
    request.for_each_run = [&](const run_visitor< Weight >& visit)
    {
        return for_row_ranges(g, 0, g.size(), context.team, context.stop,
            [&](vertex_id begin, vertex_id end)
            {
                visit(g.iterator_at(g.offset(begin)).weights,
                    g.offset(end) - g.offset(begin));
            });
    };
    return request;
}

// Returns body(scaled_rows) for positive weights. Rounding may cost the share
// `tolerance` of the greatest weight, over all pairs.
template < class Weight, class Body >
auto with_scaled_rows(const rows< Weight >& g, double tolerance,
    round_context& context, const Body& body)
{
    return matching_detail::with_scale(
        request_for_rows(g, edge_rule::positive, context), tolerance,
        [&](const auto& weights) { return body(scale_rows(g, weights)); });
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

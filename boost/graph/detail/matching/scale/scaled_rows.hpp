// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Rows as the bids and the search see them.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SCALE_SCALED_ROWS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SCALE_SCALED_ROWS_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/lookahead.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>

#include <cstddef>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// So low that one more pair outweighs any change among the others.
template < class Dual >
Dual floor_for_most_pairs(vertex_id n, Dual least, Dual greatest)
{
    return -(greatest - least) * Dual(n / 2) - larger< Dual >(least, -least)
        - 2;
}

template < class Weight, class Dual >
class scaled_rows
{
public:
    using weight_type = Weight;
    using dual_type = Dual;

    scaled_rows(
        const rows< Weight >& g, edge_rule rule, const scale_choice& choice)
    : m_rows(g), m_rule(rule), m_choice(choice), m_scale(choice), m_lookahead(g)
    {
    }

    const rows< Weight >& unscaled() const { return m_rows; }
    const scale_choice& choice() const { return m_choice; }
    const dual_scale< Weight, Dual >& scale() const { return m_scale; }

    vertex_id size() const { return m_rows.size(); }
    BOOST_FORCEINLINE auto arcs(vertex_id u) const { return m_rows.arcs(u); }
    BOOST_FORCEINLINE std::size_t row_cost(vertex_id u) const
    {
        return m_rows.row_cost(u);
    }
    std::size_t pass_cost() const { return m_rows.pass_cost(); }
    bool is_scattered() const { return m_lookahead.is_scattered(); }

    // To be called before reading row list[i], and the neighbours' values.
    template < class Value >
    BOOST_FORCEINLINE void prefetch_rows(
        const vertex_list& list, std::size_t i, const Value* by_vertex) const
    {
        m_lookahead(list, i, by_vertex);
    }

    // Of the scaled weights.
    Dual least() const
    {
        return m_scale(m_choice.negates ? m_rows.greatest_weight()
                                        : m_rows.least_weight());
    }
    Dual greatest() const
    {
        return m_scale(m_choice.negates ? m_rows.least_weight()
                                        : m_rows.greatest_weight());
    }

    // The dual of a free vertex.
    Dual floor() const
    {
        return m_rule == edge_rule::positive
            ? Dual(0)
            : floor_for_most_pairs(size(), least(), greatest());
    }

private:
    const rows< Weight >& m_rows;
    edge_rule m_rule;
    scale_choice m_choice;
    dual_scale< Weight, Dual > m_scale;
    lookahead< Weight > m_lookahead;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

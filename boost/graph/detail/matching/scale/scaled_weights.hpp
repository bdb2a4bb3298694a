// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A range of weights as a solver sees it under some choice of scale.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SCALE_SCALED_WEIGHTS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SCALE_SCALED_WEIGHTS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// This floor is so low that one more pair outweighs any change among the
// others.
template < class Dual >
Dual floor_for_most_pairs(vertex_id n, Dual least, Dual greatest)
{
    return -(greatest - least) * Dual(n / 2) - larger< Dual >(least, -least)
        - 2;
}

template < class Weight, class Dual >
class scaled_weights
{
public:
    using weight_type = Weight;
    using dual_type = Dual;

    scaled_weights(vertex_id n, edge_rule rule, weight_range< Weight > range,
        const scale_choice& choice)
    : m_choice(choice),
      m_scale(choice),
      m_least(m_scale(choice.negates ? range.greatest : range.least)),
      m_greatest(m_scale(choice.negates ? range.least : range.greatest)),
      m_floor(rule == edge_rule::positive
              ? Dual(0)
              : floor_for_most_pairs(n, m_least, m_greatest))
    {
    }

    const scale_choice& choice() const { return m_choice; }
    const dual_scale< Weight, Dual >& scale() const { return m_scale; }

    // These bound the scaled weights.
    Dual least() const { return m_least; }
    Dual greatest() const { return m_greatest; }

    // The floor is the dual of a free vertex.
    Dual floor() const { return m_floor; }

    scaled_weights with_floor(Dual floor) const
    {
        scaled_weights result = *this;
        result.m_floor = floor;
        return result;
    }

private:
    scale_choice m_choice;
    dual_scale< Weight, Dual > m_scale;
    Dual m_least, m_greatest, m_floor;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

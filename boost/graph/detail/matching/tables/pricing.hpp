// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Pricing checks the duals against all pairs. It lists for each vertex the
// pairs that they fail to cover by the most. Floating point rules out nearly
// all pairs, and the rest are decided in integers.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_PRICING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_PRICING_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>
#include <boost/graph/detail/matching/tables/dual_cover.hpp>
#include <boost/graph/detail/matching/tables/shortlists.hpp>

#include <cmath>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Cost >
bool is_forbidden(Cost cost)
{
    return std::numeric_limits< Cost >::has_infinity
        && cost == std::numeric_limits< Cost >::infinity();
}

template < class Cost >
class pricing
{
public:
    using real = real_t< Cost >;

    // A pair that costs more than `dearest` is forbidden.
    pricing(
        vertex_id n, dual_cover duals, const scale_choice& choice, Cost dearest)
    : cover(std::move(duals)),
      lists(n, 0),
      m_dearest(dearest),
      m_scale(choice),
      m_unscale(-choice.exponent - 1),
      m_negated_duals(n)
    {
        for (vertex_id u = 0; u < n; ++u)
        {
            // Eight epsilons cover the conversion and the sums of a slack.
            const real negated = -m_unscale(static_cast< real >(cover.y(u)));
            m_negated_duals[u] = negated
                + std::fabs(negated) * 8
                    * std::numeric_limits< real >::epsilon()
                + (std::numeric_limits< real >::min)();
            if (!std::isfinite(m_negated_duals[u]))
                m_negated_duals[u] = std::numeric_limits< real >::infinity();
        }
        for (const wide_integer& z : cover.z_sums())
            m_z_sums.push_back(smaller(m_unscale(static_cast< real >(z)),
                                   (std::numeric_limits< real >::max)())
                * (1 - 8 * std::numeric_limits< real >::epsilon()));
    }

    bool allows(Cost cost) const { return cost <= m_dearest; }

    // These are in the unit of the costs, and rounded up. So no pair's slack is
    // below its cost less the negated duals of its ends.
    const real* negated_duals() const { return m_negated_duals.data(); }

    // Returns the slack of a pair if that is below zero, and otherwise
    // infinity.
    real key(wide_integer covered, Cost cost) const
    {
        if (!allows(cost))
            return std::numeric_limits< real >::infinity();
        const wide_integer slack = covered - m_scale(cost);
        return slack >= 0
            ? std::numeric_limits< real >::infinity()
            : smaller(larger(m_unscale(static_cast< real >(slack)),
                          std::numeric_limits< real >::lowest()),
                -(std::numeric_limits< real >::min)());
    }

    // Returns the slack of a pair, rounded down.
    real least_slack(vertex_id u, vertex_id v, Cost cost) const
    {
        return to_real(cost)
            - (m_negated_duals[u] + m_negated_duals[v]
                - m_z_sums[cover.common_set(u, v)]);
    }

    // Tells whether a slack is too far below zero for rounding to be the cause.
    // The margin is many times the eight epsilons that each term is moved by.
    bool is_clear(real slack, vertex_id u, Cost cost) const
    {
        return slack < -256 * std::numeric_limits< real >::epsilon()
                * (std::fabs(m_negated_duals[u]) + std::fabs(to_real(cost)))
            - 4 * (std::numeric_limits< real >::min)();
    }

    void check(vertex_id u, vertex_id v, Cost cost)
    {
        if (allows(cost) && least_slack(u, v, cost) < 0)
            lists.offer_to_both(u, v, key(cover(u, v), cost));
    }

    const dual_cover cover;
    uncovered_lists< real > lists;

private:
    Cost m_dearest;
    dual_scale< Cost, wide_integer > m_scale;
    power_of_two< real > m_unscale;
    std::vector< real > m_negated_duals, m_z_sums;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

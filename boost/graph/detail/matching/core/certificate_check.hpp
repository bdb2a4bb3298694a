// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Checks by complementary slackness that a certificate proves a matching
// optimal. It trusts nothing in the certificate, and shares no code with the
// solver.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_CERTIFICATE_CHECK_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_CERTIFICATE_CHECK_HPP

#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/matching_certificate.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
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

// Give it every edge, in one direction or both, and then ask.
template < class Weight >
class certificate_check
{
    using value = matching_certificate::value_type;
    using real = real_t< Weight >;

public:
    // `mates` is symmetric, and has no_vertex for a free vertex.
    certificate_check(
        const matching_certificate& proof, const vertex_list& mates)
    : m_proof(proof),
      m_mates(mates),
      m_rule(rule_of(proof.objective)),
      m_tightness(mates.size())
    {
        if (!has_sound_duals() || !has_sound_tiers() || !has_nested_sets()
            || !has_full_sets())
            return;
        const int power = -proof.exponent - 1;
        m_factors[0] = std::ldexp(real(1), power / 2);
        m_factors[1] = std::ldexp(real(1), power - power / 2);
    }

    // Throws bad_graph if the weight is an error.
    void add_edge(vertex_id u, vertex_id v, Weight w)
    {
        if (!is_edge(m_rule, u, v, w) || !m_fault.empty())
            return;
        const value cover = cover_of(u, v);
        tightness at_best = tightness::exact;
        const value gain
            = in_units(w, at_best, std::is_floating_point< Weight >());
        if (cover < gain)
            refuse("the duals do not cover the edge " + name(u, v));
        m_least_cover = (std::min)(m_least_cover, cover);
        m_magnitude = (std::max)(m_magnitude, gain);
        if (m_mates[u] != v || cover != gain)
            return;
        tightness& pair = m_tightness[(std::min)(u, v)];
        pair = (std::max)(pair, at_best);
        m_magnitude = (std::max)(m_magnitude, value(-gain));
    }

    // Returns the first reason why the proof fails, or nothing if it holds.
    std::string fault() const
    {
        if (!m_fault.empty())
            return m_fault;
        // Coarse units would make all weights look alike, so a rounded weight
        // counts only if the units are as fine as a double's 53 bits.
        const tightness needed = m_magnitude >= value(1) << 53
            ? tightness::rounded
            : tightness::exact;
        for (vertex_id u = 0; u < m_mates.size(); ++u)
            if (m_mates[u] < u && m_tightness[m_mates[u]] < needed)
                return "the pair " + name(m_mates[u], u)
                    + " is not a tight edge";
        return has_right_size() ? ""
            : m_proof.objective == matching_objective::min_cost_perfect
            ? "the matching is not perfect"
            : "the duals do not rule out a matching with more pairs";
    }

    bool is_proved() const { return fault().empty(); }

private:
    static std::string name(vertex_id u, vertex_id v)
    {
        return "(" + std::to_string(u) + ", " + std::to_string(v) + ")";
    }

    bool refuse(std::string why)
    {
        m_fault = std::move(why);
        return false;
    }

    // How tight the best edge between a pair is.
    enum class tightness : unsigned char
    {
        slack,
        rounded,
        exact
    };

    // Set 0 holds everything, and set i + 1 is the certificate's set i.
    struct nested_set
    {
        std::uint32_t parent, depth;
        std::uint32_t jump; // an ancestor, as in Myers' random-access stack
        value dual_sum; // with those of all the sets that hold it
    };

    // Sums of a few values below this do not overflow.
    static value limit() { return value(1) << 123; }

    bool has_sound_duals()
    {
        const value least = m_proof.free_dual;
        if (m_proof.vertex_duals.size() != m_mates.size())
            return refuse("the certificate has "
                + std::to_string(m_proof.vertex_duals.size()) + " duals for "
                + std::to_string(m_mates.size()) + " vertices");
        // Where max pairs binds, it puts a price on each pair.
        const bool may_be_priced
            = least > 0 && pair_count() == m_proof.max_pairs;
        if (least <= -limit()
            || (m_rule == edge_rule::positive && least != 0 && !may_be_priced)
            || (!std::is_floating_point< Weight >::value
                    ? m_proof.exponent != -1
                    : std::fabs(m_proof.exponent) > 1 << 15))
            return refuse("the free dual or the exponent does not suit the "
                          "objective and the weights");
        for (std::size_t u = 0; u < m_mates.size(); ++u)
        {
            const value& y = m_proof.vertex_duals[u];
            if (y < least || y >= limit())
                return refuse("the dual of vertex " + std::to_string(u)
                    + " is out of range");
            if (m_mates[u] == no_vertex && y != least)
                return refuse("vertex " + std::to_string(u)
                    + " is free, but its dual is not the least");
        }
        return true;
    }

    // Two matchings differ in fewer edges than this power of two.
    long double tier_ratio() const
    {
        return std::ldexp(1.0L, magnitude_bits(m_mates.size()));
    }

    static bool is_power_of_two(long double x)
    {
        int exponent = 0;
        return std::frexp(x, &exponent) == 0.5L;
    }

    // The first closed unit must leave room for a weight that is rounded up.
    bool has_sound_tiers()
    {
        if (m_proof.tiers.empty())
            return true;
        const long double least
            = std::ldexp(tier_ratio(), m_proof.exponent + 1);
        matching_certificate::tier below { least, least };
        for (const auto& t : m_proof.tiers)
        {
            if (!std::is_floating_point< Weight >::value
                || !is_power_of_two(t.closed_unit) || !std::isfinite(t.unit)
                || t.unit < t.closed_unit || t.unit < below.unit
                || t.closed_unit < below.closed_unit)
                return refuse("the tiers do not suit the weights");
            below = t;
        }
        return true;
    }

    // Returns what a gain counts as. All gains in a tier must be multiples of
    // its unit, and those below too small for any number of them to add up to
    // one unit, or to one closed unit. Any other gain, such as that of a worse
    // parallel edge, is raised until that holds, and then cannot be matched.
    real closed(long double gain, bool& is_kept) const
    {
        const long double most = (std::numeric_limits< real >::max)();
        const auto& tiers = m_proof.tiers;
        std::size_t above = 0;
        for (;; gain = tiers[above].unit)
        {
            while (above < tiers.size() && tiers[above].unit <= std::fabs(gain))
                ++above;
            const auto own = above == 0 ? matching_certificate::tier { 1, 1 }
                                        : tiers[above - 1];
            long double units = gain / own.unit;
            if (above != 0 && std::fmod(gain, own.unit) != 0)
            {
                // The quotient may have been rounded down.
                if (!is_power_of_two(own.unit))
                    units += std::ldexp(std::fabs(units), -52);
                units = std::ceil(units);
                is_kept = false;
            }
            const long double room = above == tiers.size()
                ? HUGE_VALL
                : (std::min)(tiers[above].unit / own.unit,
                      tiers[above].closed_unit / own.closed_unit)
                    / tier_ratio();
            is_kept = is_kept && std::fabs(units) <= room;
            if (units < -room)
                units = above == 0 ? -room : -std::floor(room);
            if (units <= room)
                return static_cast< real >((std::max)(
                    -most, (std::min)(units * own.closed_unit, most)));
        }
    }

    bool has_nested_sets()
    {
        m_sets.assign(1, nested_set { 0, 0, 0, 0 });
        for (const auto& set : m_proof.odd_sets)
        {
            const std::uint32_t parent = set.parent + 1;
            if (parent >= m_sets.size() || set.dual < 0
                || set.dual >= limit() - m_sets[parent].dual_sum)
                return refuse("the parent or the dual of odd set "
                    + std::to_string(m_sets.size() - 1) + " is out of range");
            const nested_set above = m_sets[parent];
            const nested_set& farther = m_sets[above.jump];
            const bool is_doubled = above.depth - farther.depth
                == farther.depth - m_sets[farther.jump].depth;
            m_sets.push_back(
                { parent, above.depth + 1, is_doubled ? farther.jump : parent,
                    above.dual_sum + set.dual });
        }
        const auto& of_vertex = m_proof.vertex_sets;
        return ((of_vertex.empty() || of_vertex.size() == m_mates.size())
                   && std::all_of(of_vertex.begin(), of_vertex.end(),
                       [this](std::uint32_t s)
                       { return std::uint32_t(s + 1) < m_sets.size(); }))
            || refuse("vertex_sets does not name a set for each vertex");
    }

    bool has_full_sets()
    {
        // left[s] counts the vertices of set s that are not matched inside it.
        std::vector< std::int64_t > left(m_sets.size());
        for (vertex_id u = 0; u < m_mates.size(); ++u)
        {
            ++left[set_of(u)];
            if (m_mates[u] != no_vertex)
                --left[common_set(u, m_mates[u])];
        }
        for (std::size_t s = m_sets.size(); --s > 0;)
        {
            if (left[s] != 1)
                return refuse("odd set " + std::to_string(s - 1)
                    + " is not matched inside but for one vertex");
            left[m_sets[s].parent] += left[s];
        }
        return true;
    }

    std::uint32_t set_of(vertex_id u) const
    {
        return m_proof.vertex_sets.empty() ? 0 : m_proof.vertex_sets[u] + 1;
    }

    // Returns the smallest set that holds both vertices, in logarithmic time.
    std::uint32_t common_set(vertex_id u, vertex_id v) const
    {
        std::uint32_t a = set_of(u), b = set_of(v);
        if (m_sets[a].depth < m_sets[b].depth)
            std::swap(a, b);
        if (b == 0)
            return 0;
        while (m_sets[a].depth > m_sets[b].depth)
            a = m_sets[m_sets[a].jump].depth < m_sets[b].depth
                ? m_sets[a].parent
                : m_sets[a].jump;
        while (a != b)
        {
            const bool may_jump = m_sets[a].jump != m_sets[b].jump;
            a = may_jump ? m_sets[a].jump : m_sets[a].parent;
            b = may_jump ? m_sets[b].jump : m_sets[b].parent;
        }
        return a;
    }

    value cover_of(vertex_id u, vertex_id v) const
    {
        return m_proof.vertex_duals[u] + m_proof.vertex_duals[v]
            + m_sets[common_set(u, v)].dual_sum;
    }

    value in_units(Weight w, tightness&, std::false_type) const
    {
        // Beyond the limits any value will do, as it can never be tight.
        const value most = 2 * limit();
        return (std::max)(-most, (std::min)(value(w), most))
            * (m_rule == edge_rule::cheapest ? -2 : 2);
    }

    // It rounds up to an even number. Beyond the limits any value will do, as
    // it can never be tight.
    value in_units(Weight w, tightness& at_best, std::true_type /*is_floating*/)
    {
        real gain = m_rule == edge_rule::cheapest ? -w : w;
        bool is_kept = true;
        if (!m_proof.tiers.empty())
            gain = closed(gain, is_kept);
        const real half
            = as_stored(as_stored(gain * m_factors[0]) * m_factors[1]);
        if (!(std::fabs(half) < real(2e37)))
            return half < 0 ? -4 * limit() : 4 * limit();
        const real whole = gain > 0 && half == 0 ? 1 : std::ceil(half);
        if (!is_kept)
            at_best = tightness::slack;
        else if (whole != half || (gain != 0 && half == 0))
            at_best = tightness::rounded;
        return 2
            * (std::fabs(whole) < real(9e18)
                    ? value(static_cast< std::int64_t >(whole))
                    : static_cast< value >(whole));
    }

    std::size_t pair_count() const
    {
        const auto free = std::count(m_mates.begin(), m_mates.end(), no_vertex);
        return (m_mates.size() - static_cast< std::size_t >(free)) / 2;
    }

    // With k pairs of total W, the duals allow k + 1 pairs a total cover of at
    // most W + 2 free_dual. There are none if any k + 1 edges have more.
    bool has_right_size() const
    {
        const std::size_t pairs = pair_count(),
                          free = m_mates.size() - 2 * pairs;
        if (m_proof.objective == matching_objective::min_cost_perfect)
            return free == 0;
        if (pairs >= m_proof.max_pairs)
            return pairs == m_proof.max_pairs;
        if (m_rule == edge_rule::positive || free < 2)
            return true;
        value margin = m_least_cover - 2 * m_proof.free_dual;
        for (vertex_id u = 0; u < m_mates.size() && margin > 0; ++u)
            if (m_mates[u] < u)
                margin -= cover_of(u, m_mates[u]) - m_least_cover;
        return margin > 0;
    }

    const matching_certificate& m_proof;
    const vertex_list& m_mates;
    edge_rule m_rule;
    std::vector< nested_set > m_sets;
    std::vector< tightness > m_tightness; // at the lower vertex
    std::string m_fault;
    real m_factors[2] = {};
    value m_least_cover = 4 * limit();
    value m_magnitude = 0; // of the best edge, and of those that are matched
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

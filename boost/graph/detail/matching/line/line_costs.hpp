// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Points on a line, and what it costs to pair them. The coordinates become
// integers, so that the costs have the Monge property without any rounding.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_LINE_LINE_COSTS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_LINE_LINE_COSTS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>
#include <boost/graph/matching_goal.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// This is room for one pair. A vertex has one for each unit of its capacity,
// and those of its least load are required.
struct line_point
{
    double x;
    vertex_id name;
    vertex_id stratum : 30, is_required : 1, is_matched : 1;
};
using line_points = std::vector< line_point >;

// The strata lie one after another on the line.
inline bool precedes(const line_point& p, const line_point& q)
{
    return p.stratum != q.stratum ? p.stratum < q.stratum : p.x < q.x;
}

template < class Point >
Point* next_matched(Point* p, Point* end)
{
    while (p != end && !p->is_matched)
        ++p;
    return p;
}

struct line_place
{
    wide_integer units;
    double x;
    vertex_id stratum;
};

class line_costs
{
public:
    // The coordinates lie from `least` to `most`, which differ by a finite
    // amount. A distance gets all the bits of a cost, or half if it is squared.
    line_costs(
        double least, double most, bool is_squared, const cost_bound& caliper)
    : m_is_squared(is_squared),
      m_exponent(smaller(cost_bits - 1 - bits_of_size(larger(most, -least)),
          cost_bits / (is_squared ? 2 : 1) - bits_of_size(most - least))),
      m_to_units(m_exponent),
      m_span(real_cost(least, most)),
      m_caliper(static_cast< double >(
          larger(-1.0L, smaller< long double >(caliper.real(), m_span))))
    {
        if (!caliper.admits(m_caliper))
            m_caliper = std::nextafter(m_caliper, -1.0);
    }

    // No pair costs more, in units. The costs along a path telescope, so that
    // it changes the total by at most three times this.
    static wide_integer greatest() { return wide_integer(1) << cost_bits; }

    // With this reward for each pair, the number of pairs comes first.
    static wide_integer most_reward() { return 4 * greatest(); }

    // No pair costs more, in the caller's unit.
    double span() const { return m_span; }

    line_place place(const line_point& p) const
    {
        return { dual_cast< wide_integer >::ceiling(m_to_units(p.x)), p.x,
            p.stratum };
    }

    template < class Point >
    bool allows(const Point& p, const Point& q) const
    {
        return p.stratum == q.stratum && real_cost(p.x, q.x) <= m_caliper;
    }

    wide_integer operator()(const line_place& p, const line_place& q) const
    {
        const wide_integer d = p.units - q.units;
        if (!m_is_squared)
            return d < 0 ? wide_integer(-d) : d;
        const auto narrow = static_cast< std::int64_t >(d);
        return wide_integer(narrow) * narrow;
    }

    template < class Real >
    Real real_cost(Real x, Real y) const
    {
        const Real d = as_stored(x - y);
        return m_is_squared ? as_stored(d * d) : std::fabs(d);
    }

    wide_integer reward(long double cost_limit) const
    {
        const auto most = static_cast< long double >(most_reward());
        return dual_cast< wide_integer >::ceiling(larger(-most,
            smaller(most,
                std::ldexp(cost_limit, m_exponent * (m_is_squared ? 2 : 1)))));
    }

    double to_cost(const wide_integer& units) const
    {
        return std::ldexp(
            static_cast< double >(units), -m_exponent * (m_is_squared ? 2 : 1));
    }

    bool is_exact(double x) const
    {
        const double units = m_to_units(x);
        return std::ceil(units) == units && (units != 0 || x == 0);
    }

    // Whether rounding the coordinates is harmless beside a distance. Tables
    // keep 63 bits. Squares must do with 36, or ten million points that are
    // evenly spread would not qualify.
    bool resolves(double distance) const
    {
        return m_to_units(distance) >= std::ldexp(1.0, m_is_squared ? 36 : 63);
    }

    // Whether a distance keeps fewer bits than a float has, as the usual ones
    // do beside a point that lies very far out.
    bool blurs(double distance) const
    {
        return m_to_units(distance) < std::ldexp(1.0, 24);
    }

private:
    // The sweep needs 64 times the greatest cost, with a sign and a carry.
    static constexpr int cost_bits = 120;

    static int bits_of_size(double x)
    {
        int exponent = 0;
        std::frexp(x, &exponent);
        return exponent;
    }

    bool m_is_squared;
    int m_exponent;
    power_of_two< double > m_to_units;
    double m_span, m_caliper;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

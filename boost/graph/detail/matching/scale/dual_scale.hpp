// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns weights into the even integers that the duals cover. Costs change sign,
// so that the solver always maximises.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SCALE_DUAL_SCALE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SCALE_DUAL_SCALE_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/scale/magnitude_tiers.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <memory>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Converts a floating-point value to a Dual that can hold it. whole() is for a
// value that is an integer.
template < class Dual >
struct dual_cast
{
    template < class Real >
    static Dual whole(Real x)
    {
        return static_cast< Dual >(x);
    }

    template < class Real >
    static Dual ceiling(Real x)
    {
        const Dual part = whole(x);
        return part + (static_cast< Real >(part) < x);
    }
};

// Converting two halves is several times faster than the compiler's routine.
template <>
struct dual_cast< wide_integer >
{
    template < class Real >
    static wide_integer ceiling(Real x)
    {
        constexpr std::int64_t unit = std::int64_t(1) << 62;
        const auto high = static_cast< std::int64_t >(x / Real(unit));
        return wide_integer(high) * unit
            + dual_cast< std::int64_t >::ceiling(x - Real(high) * Real(unit));
    }

    template < class Real >
    static wide_integer whole(Real x)
    {
        return ceiling(x);
    }
};

// Multiplies by 2^exponent, which need not be a finite number itself.
template < class Real >
class power_of_two
{
public:
    explicit power_of_two(int exponent, Real sign = 1)
    : m_first(std::ldexp(sign, exponent / 2)),
      m_second(std::ldexp(Real(1), exponent - exponent / 2))
    {
    }

    Real operator()(Real x) const
    {
        return as_stored(as_stored(x * m_first) * m_second);
    }

private:
    Real m_first, m_second;
};

// A weight w becomes 2 ceil(w 2^exponent), after any gaps have been closed.
// Integers have the exponent 0.
struct scale_choice
{
    scale_choice(bool is_of_costs = false) : negates(is_of_costs) { }

    bool negates;
    int exponent = 0;

    // It is known that no weight is rounded, capped or in a tier.
    bool is_exact = true;

    // The cap raises each w 2^exponent to at least this.
    double least = -std::numeric_limits< double >::infinity();

    // It is null unless gaps are closed.
    std::shared_ptr< const magnitude_tiers > tiers;
};

// A dual_scale is cheap to copy, and must not outlive the tiers of its choice.
template < class Weight, class Dual,
    bool = !std::is_floating_point< Weight >::value >
class dual_scale
{
public:
    explicit dual_scale(const scale_choice& choice)
    : m_sign(choice.negates ? -1 : 1)
    {
    }

    Dual operator()(Weight w) const
    {
        return static_cast< Dual >(w) * (2 * m_sign);
    }

    Weight weight_of(Dual scaled) const
    {
        const Dual w = scaled / 2 * m_sign;
        return static_cast< Weight >(w);
    }

private:
    std::int64_t m_sign;
};

template < class Weight, class Dual >
class dual_scale< Weight, Dual, false >
{
    using real = real_t< Weight >;

public:
    explicit dual_scale(const scale_choice& choice)
    : m_up(choice.exponent, choice.negates ? -1 : 1),
      m_down(-choice.exponent - 1, choice.negates ? -1 : 1),
      m_least(choice.least),
      m_tiers(choice.tiers.get()),
      m_is_exact(choice.is_exact),
      m_negates(choice.negates)
    {
    }

    BOOST_FORCEINLINE Dual operator()(Weight w) const
    {
        if (BOOST_LIKELY(m_is_exact))
            return 2 * dual_cast< Dual >::whole(m_up(w));
        const real x = unrounded(w);
        const bool underflows = x == 0 && (m_negates ? w < 0 : w > 0);
        return 2
            * dual_cast< Dual >::ceiling(underflows ? 1 : larger(x, m_least));
    }

    // Whether the weight is rounded up, or raised by the cap.
    bool rounds(Weight w) const
    {
        const real x = unrounded(w);
        return x < m_least || (x == 0 ? w != 0 : x != std::ceil(x));
    }

    // The scale must be exact.
    Weight weight_of(Dual scaled) const
    {
        return static_cast< Weight >(m_down(static_cast< real >(scaled)));
    }

private:
    BOOST_FORCEINLINE real unrounded(real w) const
    {
        return m_up(BOOST_UNLIKELY(!!m_tiers) ? closed_weight(*m_tiers, w) : w);
    }

    power_of_two< real > m_up, m_down;
    real m_least;
    const magnitude_tiers* m_tiers;
    bool m_is_exact, m_negates;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

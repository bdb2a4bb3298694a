// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Closes the gaps between floating-point weights of very different magnitudes,
// so that a huge cost that must be paid leaves bits for the others.
//
// Let all weights from some magnitude up be multiples of one unit, which is
// more than L times any lesser weight. Then an exchange of up to L edges is
// decided by those multiples, and only on a tie by the lesser weights. So any
// other unit that is more than L times those gives the same optima.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SCALE_MAGNITUDE_TIERS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SCALE_MAGNITUDE_TIERS_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/matching_certificate.hpp>

#include <cmath>
#include <cstddef>
#include <limits>
#include <map>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The tiers are in ascending order. The weights below the first stay as they
// are.
using magnitude_tiers = std::vector< matching_certificate::tier >;

// The stand-in for a weight, which is exact for a multiple of its tier's unit.
template < class Real >
BOOST_NOINLINE Real closed_weight(const magnitude_tiers& tiers, Real w)
{
    for (auto t = tiers.rbegin(); t != tiers.rend(); ++t)
        if (std::fabs(w) >= t->unit)
        {
            // A weight far above a cap may overflow the quotient.
            const long double size = std::fabs(w);
            const auto closed = static_cast< Real >(
                smaller(size / t->unit * t->closed_unit, size));
            return w < 0 ? -closed : closed;
        }
    return w;
}

// Whether a further weight, which is positive, leaves gaps of so many bits.
template < class Real >
bool respects_gaps(const magnitude_tiers& tiers, int gap, Real w)
{
    long double unit = 0;
    for (const auto& above : tiers)
    {
        if (w >= above.unit)
            unit = above.unit;
        else if (std::ldexp(w, gap) > above.unit
            || std::ldexp(closed_weight(tiers, w), gap) > above.closed_unit)
            return false;
    }
    return unit == 0 || std::fmod(w, unit) == 0;
}

// The greatest magnitude and the greatest common divisor of the weights that
// have each binary exponent.
template < class Weight >
class magnitude_census
{
    using real = real_t< Weight >;

public:
    void add(real w)
    {
        w = std::fabs(w);
        if (w == 0)
            return;
        const int bits = magnitude_bits(w);
        group& g = m_groups[bits];
        if (g.greatest == 0)
            g = { w, w,
                std::ldexp(
                    real(1), bits - std::numeric_limits< Weight >::digits) };
        g.greatest = larger(g.greatest, w);
        if (g.divisor > g.last_place)
            g.divisor = common_divisor(w, g.divisor);
    }

    // Leaves gaps of `gap` bits, from the greatest weights down, for as long as
    // the tiers and their gaps take fewer than `room` bits.
    magnitude_tiers tiers(int gap, int room) const
    {
        magnitude_tiers found;
        std::vector< int > widths;
        int bits = 0; // All weights below the tiers are under 2^bits.
        real greatest = 0, unit = 0;
        for (auto g = m_groups.rbegin(); g != m_groups.rend(); ++g)
        {
            if (unit != 0 && magnitude_bits(unit) > g->first + gap)
            {
                const int width = magnitude_bits(greatest / unit);
                room -= width + gap;
                if (room <= 0)
                    break;
                found.insert(found.begin(), { unit, 0 });
                widths.insert(widths.begin(), width);
                bits = g->first;
                greatest = unit = 0;
            }
            greatest = larger(greatest, g->second.greatest);
            unit = common_divisor(unit, g->second.divisor);
            if (magnitude_bits(greatest) - magnitude_bits(unit) >= room)
                break;
        }
        for (std::size_t i = 0; i < found.size(); ++i)
        {
            found[i].closed_unit = std::ldexp(1.0L, bits + gap);
            bits += gap + widths[i];
        }
        return found;
    }

private:
    struct group
    {
        real greatest, divisor;
        real last_place; // The divisor cannot fall below this.
    };

    // Euclid's algorithm is exact in floating point, because fmod is.
    static real common_divisor(real a, real b)
    {
        while (b != 0)
            a = std::exchange(b, std::fmod(a, b));
        return a;
    }

    std::map< int, group > m_groups;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

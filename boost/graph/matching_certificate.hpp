// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The proof that an exact solver returns.

#ifndef BOOST_GRAPH_MATCHING_CERTIFICATE_HPP
#define BOOST_GRAPH_MATCHING_CERTIFICATE_HPP

#include <boost/graph/matching_goal.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <iosfwd>
#include <limits>
#include <string>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Returns the weight for which the tiers have this stand-in, or the total of a
// matching whose stand-ins have this sum.
template < class Tiers, class Real >
Real opened_weight(const Tiers& tiers, Real closed)
{
    long double rest = closed, opened = 0;
    for (auto t = tiers.rbegin(); t != tiers.rend(); ++t)
    {
        const long double units = std::round(rest / t->closed_unit);
        opened += units * t->unit;
        rest -= units * t->closed_unit;
    }
    opened += rest;
    return std::fabs(opened) > (std::numeric_limits< Real >::max)()
        ? (opened < 0 ? -1 : 1) * std::numeric_limits< Real >::infinity()
        : static_cast< Real >(opened);
}

} // namespace matching_detail

/// A solution of the dual linear program, with costs taken as negative weights.
/// The duals of an edge's ends, and of the odd sets that hold both, add up to
/// at least its weight, and to exactly that if it is matched.
struct matching_certificate
{
    /// Values are in units of 2^exponent.
    using value_type = matching_integer;

    enum : std::uint32_t
    {
        no_set = 0xffffffff
    };

    /// All its vertices but one are matched to each other.
    struct odd_set
    {
        value_type dual;
        std::uint32_t parent; ///< An earlier set that holds it, or no_set.
    };

    /// A weight whose magnitude reaches the unit, but not that of the next
    /// tier, counts as weight / unit * closed_unit. That closes a gap between
    /// magnitudes which is so wide that the optima stay the same.
    struct tier
    {
        long double unit, closed_unit;
    };

    double to_double(const value_type& value) const
    {
        return std::ldexp(static_cast< double >(value), exponent);
    }

    /// Prints a value in the units of the weights: exactly if they are
    /// integers, and otherwise to 17 digits.
    std::string to_string(const value_type& value) const
    {
        if (exponent != 0 && exponent != -1)
        {
            char digits[32];
            std::snprintf(digits, sizeof digits, "%.17g", to_double(value));
            return digits;
        }
        value_type rest = value < 0 ? value_type(-value) : value;
        std::string text = exponent == -1 && rest % 2 != 0 ? ".5" : "";
        rest >>= -exponent;
        do
        {
            text.insert(0, 1, "0123456789"[static_cast< int >(rest % 10)]);
            rest /= 10;
        } while (rest != 0);
        return value < 0 ? '-' + text : text;
    }

    /// The dual objective. No matching of so many pairs has more weight, or
    /// less cost, and the one that was proved has just that.
    double total(std::size_t pairs) const
    {
        // The halves of each value are summed apart, so that nothing overflows.
        const value_type half = value_type(1) << 64;
        value_type high = 0, low = 0;
        const auto add = [&](const value_type& value, const value_type& times)
        {
            high += value / half * times;
            low += value % half * times;
        };
        add(free_dual, 2 * value_type(pairs) - vertex_duals.size());
        for (const value_type& dual : vertex_duals)
            add(dual, 1);
        std::vector< std::size_t > sizes(odd_sets.size());
        for (const std::uint32_t set : vertex_sets)
            if (set != no_set)
                ++sizes.at(set);
        for (std::size_t set = odd_sets.size(); set-- > 0;)
        {
            add(odd_sets[set].dual, sizes[set] / 2);
            if (odd_sets[set].parent != no_set)
                sizes.at(odd_sets[set].parent) += sizes[set];
        }
        high += low / half;
        low %= half;
        const double sum = matching_detail::opened_weight(tiers,
            high > -half / 4 && high < half / 4
                ? to_double(high * half + low)
                : std::ldexp(static_cast< double >(high), exponent + 64));
        return matching_goal(objective).minimizes() ? 0 - sum : sum;
    }

    /// Prints a line for each vertex and for each odd set.
    template < class Traits >
    friend std::basic_ostream< char, Traits >& operator<<(
        std::basic_ostream< char, Traits >& out, const matching_certificate& c)
    {
        const auto line = [&](const char* kind, std::size_t i,
                              const value_type& dual, std::uint32_t set)
        {
            out << kind << i << ": " << c.to_string(dual).c_str();
            if (set != no_set)
                out << ", in set " << set;
            out << '\n';
        };
        for (std::size_t u = 0; u < c.vertex_duals.size(); ++u)
            line("vertex ", u, c.vertex_duals[u],
                u < c.vertex_sets.size() ? c.vertex_sets[u] : no_set);
        for (std::size_t set = 0; set < c.odd_sets.size(); ++set)
            line("set ", set, c.odd_sets[set].dual, c.odd_sets[set].parent);
        return out;
    }

    matching_objective objective = matching_objective::max_weight;
    int exponent = -1;

    /// The dual of each free vertex, and the least that any has.
    value_type free_dual = 0;

    /// By vertex index.
    std::vector< value_type > vertex_duals;

    /// The smallest set that holds each vertex, or no_set. It is empty if there
    /// are no sets.
    std::vector< std::uint32_t > vertex_sets;

    std::vector< odd_set > odd_sets;

    /// They ascend. There are none unless floating-point weights span more bits
    /// than the duals have.
    std::vector< tier > tiers;

    /// The proof is among the matchings with no more pairs than this.
    std::size_t max_pairs = std::size_t(-1);
};

} // namespace graph

using graph::matching_certificate;

} // namespace boost

#endif

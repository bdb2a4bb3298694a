// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The library's own sampling rules all give an edge the mass
// exp(-rate * its distance from the heaviest). They share one type, so the
// kernel is compiled once for the four.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_DECAY_RULE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_DECAY_RULE_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/parameter_checks.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>

#include <cmath>

namespace boost
{
namespace graph
{
namespace matching_detail
{

enum class weight_scale
{
    absolute,
    relative,
    logarithmic
};

class decay_rule
{
public:
    decay_rule(weight_scale scale, double rate, const char* name)
    : m_scale(scale), m_rate(not_negative(rate, name))
    {
    }

    template < class Weight >
    double operator()(Weight w, Weight heaviest) const
    {
        return as_stored(std::exp(-exponent(*this, w, heaviest)));
    }

    // Returns minus the logarithm of the mass. Weights come in their own type,
    // which tells apart integers that are the same as doubles.
    template < class Weight >
    friend double exponent(const decay_rule& rule, Weight w, Weight heaviest)
    {
        auto distance = as_stored(to_real(heaviest - w));
        if (rule.m_scale == weight_scale::relative)
            distance = as_stored(distance / to_real(heaviest));
        else if (rule.m_scale == weight_scale::logarithmic)
            distance = as_stored(log_ratio(w, heaviest));
        if (BOOST_UNLIKELY(std::isinf(rule.m_rate)) && w == heaviest)
            return 0;
        return as_stored(static_cast< double >(rule.m_rate * distance));
    }

    // Calls loop(f), where f(w, heaviest) is the exponent. The paper's rule
    // gets an f without branches.
    template < class Weight, class Loop >
    void with_exponent(const Loop& loop) const
    {
        if (m_scale == weight_scale::absolute && !std::isinf(m_rate))
            loop(
                [rate = m_rate](Weight w, Weight heaviest)
                {
                    return as_stored(static_cast< double >(
                        rate * as_stored(to_real(heaviest - w))));
                });
        else
            loop([rule = *this](Weight w, Weight heaviest)
                { return exponent(rule, w, heaviest); });
    }

private:
    template < class Weight >
    static real_t< Weight > log_ratio(Weight w, Weight heaviest)
    {
        // The ratio of two weights can round to 1, or underflow.
        const auto ratio = as_stored(to_real(w) / to_real(heaviest));
        if (ratio > 0.999)
            return -std::log1p(
                as_stored(-to_real(heaviest - w) / to_real(heaviest)));
        return std::isnormal(ratio)
            ? -std::log(ratio)
            : std::log(to_real(heaviest)) - std::log(to_real(w));
    }

    weight_scale m_scale;
    double m_rate;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

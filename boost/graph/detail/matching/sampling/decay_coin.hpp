// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// This coin comes up with probability exp(-x), nearly always without
// computing exp: a table brackets it, and only a toss that falls inside the
// bracket needs the exact value.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_DECAY_COIN_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_DECAY_COIN_HPP

#include <boost/config.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace graph
{
namespace matching_detail
{

class decay_coin
{
public:
    static constexpr double largest_exponent = 2.5;

    static const decay_coin& instance()
    {
        static const decay_coin coin;
        return coin;
    }

    // It takes an x from 0 to largest_exponent, and 32 random bits.
    bool toss(double x, std::uint32_t random) const
    {
        const auto step = static_cast< std::size_t >(
            static_cast< int >(x * steps_per_unit));
        const std::uint32_t high = m_threshold[step];
        const std::uint32_t low = m_threshold[step + 1];
        if (BOOST_UNLIKELY(random - low <= high - low))
            return random <= threshold(x);
        return random < low;
    }

private:
    static constexpr int steps_per_unit = 128;

    decay_coin()
    {
        for (std::size_t i = 0; i < m_threshold.size(); ++i)
            m_threshold[i]
                = threshold(static_cast< double >(i) / steps_per_unit);
    }

    // It is out of line, so that a loop of tosses keeps its values in
    // registers.
    BOOST_NOINLINE static std::uint32_t threshold(double x)
    {
        return static_cast< std::uint32_t >(std::exp(-x) * 4294967295.0);
    }

    // The table has a step to spare for rounding.
    std::array< std::uint32_t,
        static_cast< std::size_t >(largest_exponent* steps_per_unit) + 3 >
        m_threshold {};
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

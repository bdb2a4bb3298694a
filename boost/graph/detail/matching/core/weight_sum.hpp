// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Sums of weights of either sign. Only the final total has to fit its type.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_WEIGHT_SUM_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_WEIGHT_SUM_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/throw_exception.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

[[noreturn]] inline void throw_total_overflow()
{
    BOOST_THROW_EXCEPTION(std::overflow_error(
        "weighted matching: the total weight does not fit in its type"));
}

// For integers it is exact. The sum is m_high 2^64 + m_low.
template < class Weight, bool = !std::is_floating_point< Weight >::value >
class weight_sum
{
    using total_type = total_t< Weight >;
    using high_type = std::conditional_t< is_wide_integer< Weight >::value,
        Weight, std::int64_t >;

public:
    void add(Weight w)
    {
        const auto term = static_cast< total_type >(+w);
        m_high += high_part(term);
        add_low(static_cast< std::uint64_t >(term));
    }

    template < class Term >
    void add_each(std::size_t begin, std::size_t end, const Term& term)
    {
        for (; begin < end; ++begin)
            add(term(begin));
    }

    void add(const weight_sum& other)
    {
        m_high += other.m_high;
        add_low(other.m_low);
    }

    // The sum must be even.
    void halve()
    {
        m_low = (m_low >> 1) | (static_cast< std::uint64_t >(m_high) << 63);
        m_high = (m_high - (m_high & 1)) / 2;
    }

    bool exceeds(const weight_sum& other) const
    {
        return m_high != other.m_high ? m_high > other.m_high
                                      : m_low > other.m_low;
    }

    double estimate() const
    {
        return fits() ? static_cast< double >(wrapped())
                      : std::ldexp(static_cast< double >(m_high), 64)
                + static_cast< double >(m_low);
    }

    total_type total() const
    {
        if (!fits())
            throw_total_overflow();
        return wrapped();
    }

private:
    // Two shifts by 32 are defined for a type of 64 bits, where one by 64 is
    // not.
    static high_type high_part(total_type x)
    {
        return static_cast< high_type >(x >> 32 >> 32);
    }

    // Returns the sum modulo the range of its type.
    total_type wrapped() const
    {
        if (!is_wide_integer< Weight >::value)
            return static_cast< total_type >(m_low);
        const auto half = total_type(1) << 32;
        return static_cast< total_type >(static_cast< std::int64_t >(m_high))
            * half * half
            + static_cast< total_type >(m_low);
    }

    bool fits() const { return m_high == high_part(wrapped()); }

    void add_low(std::uint64_t x)
    {
        m_low += x;
        m_high += m_low < x;
    }

    std::uint64_t m_low = 0;
    high_type m_high = 0;
};

// For floating point it carries the error of each addition (Knuth's TwoSum),
// so rounding does not build up. Terms near the largest number are summed
// apart, scaled down, so that no partial sum overflows.
template < class Weight >
class weight_sum< Weight, false >
{
    using real = real_t< Weight >;

public:
    void add(real w)
    {
        if (BOOST_LIKELY(is_ordinary(w)))
            m_ordinary.add(w);
        else
            m_scaled.add(w / scale());
    }

    // The terms are summed in lanes, which the compiler can add side by side.
    template < class Term >
    void add_each(std::size_t begin, std::size_t end, const Term& term)
    {
        constexpr std::size_t lanes = 32;
        if (end - begin >= lanes)
        {
            real sum[lanes] = {};
            real error[lanes] = {};
            std::size_t next = begin;
            for (; end - next >= lanes; next += lanes)
                for (std::size_t i = 0; i < lanes; ++i)
                    add_to(sum[i], error[i], term(next + i));
            compensated all;
            for (std::size_t i = 0; i < lanes; ++i)
                all.add(compensated { sum[i], error[i] });
            if (is_ordinary(all.sum) && is_ordinary(all.error))
            {
                m_ordinary.add(all);
                begin = next;
            }
        }
        for (; begin < end; ++begin)
            add(term(begin));
    }

    void add(const weight_sum& other)
    {
        m_ordinary.add(other.m_ordinary);
        m_scaled.add(other.m_scaled);
    }

    void halve()
    {
        m_ordinary = { m_ordinary.sum / 2, m_ordinary.error / 2 };
        m_scaled = { m_scaled.sum / 2, m_scaled.error / 2 };
    }

    bool exceeds(const weight_sum& other) const
    {
        return estimate() > other.estimate();
    }

    // The estimate is infinite if the total does not fit.
    real estimate() const
    {
        if (BOOST_LIKELY(m_scaled.value() == 0))
            return m_ordinary.value();
        compensated all = m_scaled;
        all.add(compensated {
            m_ordinary.sum / scale(), m_ordinary.error / scale() });
        return all.value() * scale();
    }

    real total() const
    {
        if (!std::isfinite(estimate()))
            throw_total_overflow();
        return estimate();
    }

private:
    struct compensated
    {
        real sum = 0;
        real error = 0;

        void add(real w) { add_to(sum, error, w); }
        void add(const compensated& other)
        {
            error += other.error;
            add(other.sum);
        }

        // After an infinite term the error is NaN.
        real value() const { return std::isfinite(sum) ? sum + error : sum; }
    };

    // The scale is 2^64, which is more than the number of terms.
    static constexpr real scale() { return 18446744073709551616.0; }

    static bool is_ordinary(real w)
    {
        return std::fabs(w) < (std::numeric_limits< real >::max)() / scale();
    }

    static void add_to(real& sum, real& error, real w)
    {
        const real next = as_stored(sum + w);
        const real added = as_stored(next - sum);
        error += (sum - as_stored(next - added)) + (w - added);
        sum = next;
    }

    compensated m_ordinary;
    compensated m_scaled;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

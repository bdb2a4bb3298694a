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

// For integers it is exact, in 128 bits of two's complement.
template < class Weight, bool = std::is_integral< Weight >::value >
class weight_sum
{
    using total_type = total_t< Weight >;

public:
    void add(Weight w)
    {
        const auto bits
            = static_cast< std::uint64_t >(static_cast< total_type >(+w));
        m_high += sign_extension(bits);
        add_low(bits);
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
        return fits() ? static_cast< double >(static_cast< total_type >(m_low))
                      : std::ldexp(static_cast< double >(m_high), 64)
                + static_cast< double >(m_low);
    }

    total_type total() const
    {
        if (!fits())
            throw_total_overflow();
        return static_cast< total_type >(m_low);
    }

private:
    static std::int64_t sign_extension(std::uint64_t bits)
    {
        return std::is_signed< Weight >::value
            ? -static_cast< std::int64_t >(bits >> 63)
            : 0;
    }

    bool fits() const { return m_high == sign_extension(m_low); }

    void add_low(std::uint64_t x)
    {
        m_low += x;
        m_high += m_low < x;
    }

    std::uint64_t m_low = 0;
    std::int64_t m_high = 0;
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
        const real next = sum + w;
        const real added = next - sum;
        error += (sum - (next - added)) + (w - added);
        sum = next;
    }

    compensated m_ordinary;
    compensated m_scaled;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

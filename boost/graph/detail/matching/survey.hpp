// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One pass that checks the weights and learns whether rows can be used as
// they are: every edge once in the row of each end, with one weight.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SURVEY_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SURVEY_HPP

#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/bits.hpp>
#include <boost/graph/detail/matching/weight_arithmetic.hpp>
#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

[[noreturn]] BOOST_NOINLINE inline void throw_bad_weight(
    vertex_id u, vertex_id v, bool is_nan)
{
    BOOST_THROW_EXCEPTION(bad_graph("weighted matching: the weight of edge ("
        + std::to_string(u) + ", " + std::to_string(v) + ") is "
        + (is_nan ? "NaN" : "infinite")));
}

template < class Weight >
void check_weight(vertex_id u, vertex_id v, Weight w)
{
    if (!is_allowed_weight(w))
        throw_bad_weight(u, v, std::isnan(to_real(w)));
}

template < class Weight >
std::uint64_t fingerprint(Weight w)
{
    return static_cast< std::make_unsigned_t< decltype(rank(w)) > >(rank(w));
}

// A long double has padding, so its bytes cannot be read as a number.
inline std::uint64_t fingerprint(long double w)
{
    int exponent = 0;
    const long double high = std::ldexp(std::frexp(w, &exponent), 63);
    const long double low = std::ldexp(high - std::floor(high), 63);
    return mix(mix(static_cast< std::uint64_t >(high))
               + static_cast< std::uint64_t >(low))
        + static_cast< std::uint64_t >(exponent);
}

// The exclusive or of a hash of each arc, which is the same for both
// directions of an edge.
class arc_parity
{
public:
    void add(vertex_id u, vertex_id v, std::uint64_t weight)
    {
        const std::uint64_t ends = (u + golden_gamma) * (v + golden_gamma);
        add(multiply(ends ^ weight, ends));
    }
    void add(const arc_parity& other) { add(other.m_bits); }
    bool is_even() const { return (m_bits.high | m_bits.low) == 0; }

private:
    void add(wide_product hash)
    {
        m_bits.high ^= hash.high;
        m_bits.low ^= hash.low;
    }

    wide_product m_bits { 0, 0 };
};

// Finds a target that occurs twice in a row. Entries of earlier rows count as
// empty, so the table is never cleared.
class repeat_finder
{
public:
    template < class Row >
    BOOST_NOINLINE bool has_repeat(vertex_id u, const Row& row)
    {
        if (row.size() > most_vertices)
            return true;
        while (m_slots.size() < 4 * row.size())
            m_slots.assign(m_slots.empty() ? 1024 : 2 * m_slots.size(),
                { no_vertex, no_vertex });
        const std::size_t mask = m_slots.size() - 1;
        for (const auto a : row)
        {
            if (!(a.weight > 0))
                continue;
            auto i = static_cast< std::size_t >((a.target * golden_gamma) >> 30)
                & mask;
            for (; m_slots[i].source == u; i = (i + 1) & mask)
                if (m_slots[i].target == a.target)
                    return true;
            m_slots[i] = { u, a.target };
        }
        return false;
    }

private:
    struct slot
    {
        vertex_id source, target;
    };
    std::vector< slot > m_slots;
};

struct survey_findings
{
    arc_parity parity;
    bool repeats;
};

// Throws on a bad weight.
template < class Rows >
BOOST_NOINLINE survey_findings survey_rows(
    const Rows& g, vertex_id begin, vertex_id end)
{
    arc_parity parity;
    bool repeats = false;
    repeat_finder finder;
    for (vertex_id u = begin; u < end; ++u)
    {
        std::int64_t least = 0; // that the next target can be, in a sorted row
        std::int64_t descents = 0; // negative once there is one
        for (const auto a : g.arcs(u))
        {
            descents |= a.target - least;
            least = std::int64_t(a.target) + 1;
            if (BOOST_LIKELY(is_positive_and_finite(a.weight)))
                parity.add(u, a.target, fingerprint(a.weight));
            else
                check_weight(u, a.target, a.weight);
        }
        if (BOOST_UNLIKELY(descents < 0) && !repeats)
            repeats = finder.has_repeat(u, g.arcs(u));
    }
    return { parity, repeats };
}

// From the findings of all rows. Where none repeats a target, the hashes of the
// arcs cancel when each has its reverse, and otherwise with a chance of about
// 2^-64. Looking for each reverse would cost a cache miss an arc.
inline bool is_simple_and_symmetric(
    const std::vector< survey_findings >& blocks)
{
    arc_parity parity;
    for (const survey_findings& found : blocks)
    {
        if (found.repeats)
            return false;
        parity.add(found.parity);
    }
    return parity.is_even();
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

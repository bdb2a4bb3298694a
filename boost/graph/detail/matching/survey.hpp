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
#include <boost/graph/detail/matching/workers.hpp>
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

template < class Weight >
void check_weight(vertex_id u, vertex_id v, Weight w)
{
    if (!is_allowed_weight(w))
        BOOST_THROW_EXCEPTION(
            bad_graph("weighted matching: the weight of edge ("
                + std::to_string(u) + ", " + std::to_string(v) + ") is "
                + (std::isnan(to_real(w)) ? "NaN" : "infinite")));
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

// The same for both directions of an edge, but for the sign.
inline std::uint64_t signed_hash(vertex_id u, vertex_id v, std::uint64_t weight)
{
    const std::uint64_t forward = (std::uint64_t(u) << 32) | v;
    const std::uint64_t backward = (std::uint64_t(v) << 32) | u;
    const std::uint64_t ends
        = (forward < backward ? forward : backward) * golden_gamma;
    const std::uint64_t hash
        = mix((ends ^ (ends >> 32)) * golden_gamma + weight);
    return choose(u < v, hash, 0 - hash);
}

// Finds a target that occurs twice in a row. Entries of earlier rows count as
// empty, so the table is never cleared.
class repeat_finder
{
public:
    template < class Row >
    bool has_repeat(vertex_id u, const Row& row)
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

// Throws on a bad weight. The hashes of the arcs cancel when each has its
// reverse, and otherwise with a chance of about 2^-64. Looking for each
// reverse would cost a cache miss an arc.
template < class Rows >
bool is_simple_and_symmetric(const Rows& g, const workers& team)
{
    struct findings
    {
        std::uint64_t balance;
        bool repeats;
    };
    const auto blocks = team.map_blocks(g.size(),
        [&](vertex_id begin, vertex_id end)
        {
            findings found { 0, false };
            repeat_finder finder;
            for (vertex_id u = begin; u < end; ++u)
            {
                std::int64_t previous = -1;
                std::int64_t descents = 0; // negative once there is one
                for (const auto a : g.arcs(u))
                {
                    descents |= a.target - previous - 1;
                    previous = a.target;
                    if (BOOST_UNLIKELY(!is_allowed_weight(a.weight)))
                        check_weight(u, a.target, a.weight);
                    if (a.weight > 0)
                        found.balance
                            += signed_hash(u, a.target, fingerprint(a.weight));
                }
                if (descents < 0 && !found.repeats)
                    found.repeats = finder.has_repeat(u, g.arcs(u));
            }
            return found;
        });

    std::uint64_t balance = 0;
    for (const findings& found : blocks)
    {
        if (found.repeats)
            return false;
        balance += found.balance;
    }
    return balance == 0;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

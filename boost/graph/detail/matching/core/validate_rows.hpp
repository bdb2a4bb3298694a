// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One pass that checks the weights and learns whether arcs can be used as they
// are: every edge once in the row of each end, with one weight.
//
// Looking for each arc's reverse would cost a cache miss an arc. Instead each
// arc is hashed by its weight and its two ends, in either order. Where no row
// repeats a target, the hashes cancel if every arc has its reverse. Otherwise
// they cancel with a chance of about 2^-64, which no input can raise much above
// n / 2^63, as the key is secret.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_VALIDATE_ROWS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_VALIDATE_ROWS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/hashing.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight,
    std::enable_if_t< is_wide_integer< Weight >::value, int > = 0 >
std::uint64_t fingerprint(const hash_key& key, Weight w)
{
    return keyed_hash(key, static_cast< std::uint64_t >(w >> 64) ^ key.words[0],
        static_cast< std::uint64_t >(w));
}

template < class Weight,
    std::enable_if_t< !is_wide_integer< Weight >::value, int > = 0 >
std::uint64_t fingerprint(const hash_key&, Weight w)
{
    return static_cast< std::make_unsigned_t< decltype(rank(w)) > >(rank(w));
}

// A long double has padding, so its bytes cannot be read as a number.
inline std::uint64_t fingerprint(const hash_key& key, long double w)
{
    if (!std::isfinite(w))
        return 0;
    int exponent = 0;
    const long double high
        = std::ldexp(std::frexp(std::fabs(w), &exponent), 63);
    const long double low = std::ldexp(high - std::floor(high), 63);
    const std::uint64_t digits
        = keyed_hash(key, static_cast< std::uint64_t >(high) ^ key.words[0],
            static_cast< std::uint64_t >(low));
    return digits + 2 * static_cast< std::uint64_t >(exponent) + (w < 0);
}

template < class Weight >
struct row_findings
{
    void add(const row_findings& other)
    {
        parity ^= other.parity;
        range.add(other.range);
        absent += other.absent;
        has_repeat = has_repeat || other.has_repeat;
    }

    // The answer is about all rows together, and leaves aside the absent arcs.
    bool is_simple_and_symmetric() const { return parity == 0 && !has_repeat; }

    std::uint64_t parity = 0; // the exclusive or of the hashes
    weight_range< Weight > range;
    std::size_t absent = 0;
    bool has_repeat = false;
};

// Finds rows that have two arcs to one other vertex.
class repeat_finder
{
public:
    template < class Weight >
    BOOST_NOINLINE bool has_repeat(const rows< Weight >& g, vertex_id u)
    {
        const auto row = g.arcs(u);
        if (row.size() <= longest_filtered_row && !may_repeat(row, u))
            return false;
        m_seen.reset(2 * row.size());
        for (const auto a : row)
            if (!m_seen.insert(a.target, [](vertex_id v) { return v; })
                && a.target != u)
                return true;
        return false;
    }

private:
    // A row of d arcs is a false alarm with a chance of about d^2 / 8192.
    static constexpr unsigned filter_bits = 12;
    static constexpr std::size_t longest_filtered_row = 64;

    // Whether two targets share a hash. It has no branch, and is never cleared.
    template < class Row >
    bool may_repeat(const Row& row, vertex_id u)
    {
        if (m_last_row.empty())
            m_last_row.assign(1 << filter_bits, no_vertex);
        bool is_shared = false;
        for (const auto a : row)
            is_shared |= std::exchange(m_last_row[(a.target * golden_gamma)
                                           >> (64 - filter_bits)],
                             u)
                == u;
        return is_shared;
    }

    vertex_list m_last_row; // that had a target with each hash
    vertex_table m_seen;
};

template < class Weight >
BOOST_FORCEINLINE std::uint64_t hash_of_arc(
    const hash_key& key, vertex_id u, arc< Weight > a)
{
    return keyed_hash(key, (u + key.words[0]) * (a.target + key.words[0]),
        fingerprint(key, a.weight));
}

// Takes all arcs for edges, but gives up at a loop or a NaN, with an empty
// range. One iterator walks over the arcs, as rows lie end to end. A row that
// does not ascend counts as having a repeat.
template < class Weight >
BOOST_NOINLINE row_findings< Weight > hash_rows(
    const rows< Weight > g, vertex_id begin, vertex_id end, const hash_key key)
{
    std::uint64_t parity = 0;
    weight_range< Weight > range;
    std::int64_t ascents = -1; // It stays negative while the targets ascend.
    auto next = g.iterator_at(g.offset(begin));
    for (vertex_id u = begin; u < end; ++u)
    {
        std::int64_t last = -1;
        for (const auto row_end = g.iterator_at(g.offset(u + 1));
             next != row_end; ++next)
        {
            const arc< Weight > a = *next;
            ascents &= std::exchange(last, a.target) - a.target;
            if (BOOST_UNLIKELY(a.target == u)
                || BOOST_UNLIKELY(std::isnan(to_real(a.weight))))
                return { 0, {}, 0, true };
            range.add(a.weight);
            parity ^= hash_of_arc(key, u, a);
        }
    }
    return { parity, range, 0, ascents >= 0 };
}

// Throws on a bad weight.
template < class Weight >
BOOST_NOINLINE row_findings< Weight > validate_rows(
    const rows< Weight >& g, vertex_id begin, vertex_id end, edge_rule rule)
{
    const hash_key key = secret_key();
    row_findings< Weight > found = hash_rows(g, begin, end, key);
    repeat_finder repeats;
    const bool may_repeat = std::exchange(found.has_repeat, false);
    for (vertex_id u = begin; may_repeat && !found.has_repeat && u < end; ++u)
        found.has_repeat = repeats.has_repeat(g, u);

    // A weight between those of two edges is an edge's too.
    if (!found.range.empty() && std::isfinite(to_real(found.range.least))
        && std::isfinite(to_real(found.range.greatest))
        && (found.range.least > 0 || rule != edge_rule::positive))
        return found;

    // Some arc is absent or an error, so each is judged by itself.
    found = { 0, {}, 0, found.has_repeat };
    for (vertex_id u = begin; u < end; ++u)
        for (const auto a : g.arcs(u))
            if (is_edge(rule, u, a.target, a.weight))
            {
                found.range.add(a.weight);
                found.parity ^= hash_of_arc(key, u, a);
            }
            else
                ++found.absent;
    return found;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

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
#include <boost/graph/detail/matching/core/simd.hpp>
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

    // Whether the arc is an edge. Either way it is noted.
    BOOST_FORCEINLINE bool admit(
        edge_rule rule, vertex_id u, vertex_id v, Weight w)
    {
        const bool is_present = is_edge(rule, u, v, w);
        if (is_present)
            range.add(w);
        else
            ++absent;
        return is_present;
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

// Returns the range of some weights, or an empty one if any is NaN, or if they
// do not fill a pack.
template < class Weight, class Array >
weight_range< Weight > range_of(Array weights, std::size_t count)
{
    return matching_detail::with_vectors_of< Weight >(
        [=](auto width) BOOST_GRAPH_MATCHING_INLINE
        {
            using packed = pack< Weight, decltype(width) >;
            if (count < packed::size)
                return weight_range< Weight >();
            packed least(weights[0]), greatest(weights[0]);
            auto is_number = least <= greatest;
            matching_detail::for_each_pack< packed >(0, count,
                [&](std::size_t i) BOOST_GRAPH_MATCHING_INLINE
                {
                    const packed w = packed::generate(
                        [&](std::size_t k) BOOST_GRAPH_MATCHING_INLINE
                        { return weights[i + k]; });
                    least = smaller(least, w);
                    greatest = larger(greatest, w);
                    is_number = is_number & (least <= w);
                });
            return (~is_number).bits() != 0
                ? weight_range< Weight >()
                : weight_range< Weight > { least.least(), greatest.greatest() };
        });
}

template < class Weight >
BOOST_FORCEINLINE std::uint64_t hash_of_arc(
    const hash_key& key, vertex_id u, arc< Weight > a)
{
    return keyed_hash(key, (u + key.words[0]) * (a.target + key.words[0]),
        fingerprint(key, a.weight));
}

struct row_hashes
{
    std::uint64_t parity;
    bool is_complete;
    bool ascends; // Then no row repeats a target.
};

// Hashes all arcs as if they were edges, and gives up at a loop. One iterator
// walks over the arcs, as rows lie end to end.
template < class Weight >
BOOST_NOINLINE row_hashes hash_rows(
    const rows< Weight > g, vertex_id begin, vertex_id end, const hash_key key)
{
    std::uint64_t parity = 0;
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
            if (BOOST_UNLIKELY(a.target == u))
                return { 0, false, false };
            parity ^= hash_of_arc(key, u, a);
        }
    }
    return { parity, true, ascents < 0 };
}

// Throws on a bad weight.
template < class Weight >
BOOST_NOINLINE row_findings< Weight > validate_rows(
    const rows< Weight >& g, vertex_id begin, vertex_id end, edge_rule rule)
{
    const hash_key key = secret_key();
    row_findings< Weight > found;
    const row_hashes hashes = hash_rows(g, begin, end, key);
    repeat_finder repeats;
    for (vertex_id u = begin; !hashes.ascends && !found.has_repeat && u < end;
         ++u)
        found.has_repeat = repeats.has_repeat(g, u);

    // A weight between those of two edges is an edge's too.
    const auto weights = g.iterator_at(g.offset(begin)).weights;
    const std::size_t count = g.offset(end) - g.offset(begin);
    const weight_range< Weight > range = weights.as_array()
        ? range_of< Weight >(weights.as_array(), count)
        : range_of< Weight >(weights, count);
    if (hashes.is_complete && !range.empty()
        && std::isfinite(to_real(range.least))
        && std::isfinite(to_real(range.greatest))
        && (range.least > 0 || rule != edge_rule::positive))
        return { hashes.parity, range, 0, found.has_repeat };

    // Some arc is absent or an error, so each is judged by itself.
    for (vertex_id u = begin; u < end; ++u)
        for (const auto a : g.arcs(u))
            if (found.admit(rule, u, a.target, a.weight))
                found.parity ^= hash_of_arc(key, u, a);
    return found;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Each vertex keeps the few partners with the least keys of all that it was
// offered.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_SHORTLISTS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_SHORTLISTS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Key, unsigned Length >
class shortlists
{
public:
    // Until a list is full, it takes any key up to `limit`.
    shortlists(vertex_id n, Key limit)
    : m_limits(n, limit),
      m_counts(n),
      m_partners(std::size_t(n) * Length),
      m_keys(m_partners.size(), limit)
    {
    }

    // No key above a vertex's limit gets on its list.
    const Key* limits() const { return m_limits.data(); }

    void offer(vertex_id u, vertex_id v, Key key)
    {
        if (key <= m_limits[u])
            insert(u, v, key);
    }

    void offer_to_both(vertex_id u, vertex_id v, Key key)
    {
        offer(u, v, key);
        offer(v, u, key);
    }

    bool holds(vertex_id u, vertex_id v) const
    {
        const vertex_id* const list = &m_partners[start(u)];
        return std::find(list, list + m_counts[u], v) != list + m_counts[u];
    }

    // Counts the vertices that are on some list.
    std::size_t count_listed() const
    {
        std::vector< bool > is_listed(m_limits.size());
        for (vertex_id u = 0; u < m_limits.size(); ++u)
            for (unsigned i = 0; i < m_counts[u]; ++i)
                is_listed[m_partners[start(u) + i]] = true;
        return static_cast< std::size_t >(
            std::count(is_listed.begin(), is_listed.end(), true));
    }

    // Returns each pair once, led by the vertex that listed it. A stop does not
    // end this, but the visitor may throw.
    std::vector< vertex_pair > pairs(stop_poll& stop) const
    {
        std::vector< vertex_pair > all;
        for (vertex_id u = 0; u < m_limits.size(); stop.poll(Length), ++u)
            for (unsigned i = 0; i < m_counts[u]; ++i)
            {
                const vertex_id v = m_partners[start(u) + i];
                if (u < v || !holds(v, u))
                    all.push_back({ u, v });
            }
        return all;
    }

private:
    std::size_t start(vertex_id u) const { return std::size_t(u) * Length; }

    // Ties are broken at random, or all would list the same partners.
    static std::uint64_t lot(vertex_id u, vertex_id v)
    {
        return mix((std::uint64_t(u) << 32) | v);
    }

    // It has no branches but for ties, since none could be predicted.
    void insert(vertex_id u, vertex_id v, Key key)
    {
        Key* const keys = &m_keys[start(u)];
        vertex_id* const partners = &m_partners[start(u)];
        const unsigned count = m_counts[u];
        unsigned place = 0;
        for (unsigned i = 0; i < Length; ++i)
            place += keys[i] < key;
        while (keys[place] == key && place < count
            && lot(u, partners[place]) < lot(u, v))
            if (++place == Length)
                return;
        for (unsigned i = Length - 1; i > 0; --i)
        {
            keys[i] = larger(keys[i - 1], smaller(keys[i], key));
            partners[i] = partners[i - (i > place)];
        }
        keys[0] = smaller(keys[0], key);
        partners[place] = v;
        m_counts[u] = static_cast< unsigned char >(count + (count < Length));
        m_limits[u] = keys[Length - 1];
    }

    std::vector< Key > m_limits;
    std::vector< unsigned char > m_counts;
    vertex_list m_partners;
    std::vector< Key > m_keys; // Each list ascends.
};

// With these lengths, points in the plane take about three rounds of pricing.
template < class Key >
using nearest_lists = shortlists< Key, 8 >;
template < class Key >
using uncovered_lists = shortlists< Key, 4 >;

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The events wait in a radix heap (Ahuja, Mehlhorn, Orlin and Tarjan), which is
// a priority queue for times that never lie before the last one taken.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_EVENT_QUEUE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_EVENT_QUEUE_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// An Event has a member `time`, an integer that is not negative.
template < class Event >
class event_queue
{
    using time_type = decltype(Event::time);

public:
    void push(const Event& event)
    {
        BOOST_ASSERT(event.time >= m_last);
        const auto i = static_cast< std::size_t >(
            bit_count(static_cast< time_type >(event.time ^ m_last)));
        m_buckets[i].push_back(event);
        m_filled[i / 64] |= std::uint64_t(1) << (i % 64);
    }

    // Replaces `earliest` by all the events of the least time, and returns that
    // time. There must be one.
    time_type pop_earliest(std::vector< Event >& earliest)
    {
        earliest.clear();
        const std::size_t i = take_first_bucket();
        std::vector< Event >& bucket = m_buckets[i];
        m_last = bucket.front().time;
        if (i == 0)
        {
            earliest.swap(bucket);
            return m_last;
        }
        for (const Event& event : bucket)
            m_last = smaller(m_last, event.time);
        for (const Event& event : bucket)
            if (event.time == m_last)
                earliest.push_back(event);
            else
                push(event);
        bucket.clear();
        return m_last;
    }

    // Also takes the time back to zero.
    void clear()
    {
        while ((m_filled[0] | m_filled[1]) != 0)
            m_buckets[take_first_bucket()].clear();
        m_last = 0;
    }

private:
    std::size_t take_first_bucket()
    {
        const std::size_t word = m_filled[0] == 0;
        BOOST_ASSERT(m_filled[word] != 0);
        const std::size_t i = 64 * word + lowest_bit(m_filled[word]);
        m_filled[word] &= m_filled[word] - 1;
        return i;
    }

    // A time in bucket i differs from m_last in bit i - 1, and in no higher
    // one.
    std::vector< Event > m_buckets[sizeof(time_type) > 8 ? 128 : 64];
    std::uint64_t m_filled[2] = {};
    time_type m_last = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

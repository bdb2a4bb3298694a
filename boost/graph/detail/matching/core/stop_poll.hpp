// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How long work learns that the caller wants it to stop.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_STOP_POLL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_STOP_POLL_HPP

#include <boost/config.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <functional>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Only the calling thread may poll. Once a poll has said "stop", all later ones
// do.
class stop_poll
{
public:
    using clock = std::chrono::steady_clock;

    // Work is counted in arcs read, or the like. This much takes from 10
    // microseconds to 2 milliseconds, so reading the clock after it is free.
    static constexpr std::size_t work_per_check = 1 << 14;

    static clock::duration usual_interval()
    {
        return std::chrono::milliseconds(20);
    }

    // This poll never stops.
    stop_poll() = default;

    // `stop_requested` may throw, to end the call at once.
    explicit stop_poll(std::function< bool() > stop_requested,
        clock::duration interval = usual_interval())
    : m_stop_requested(std::move(stop_requested)),
      m_interval(interval),
      m_last_asked(clock::now())
    {
    }

    // Whether to stop, given the work done since the last poll. It asks once in
    // each interval.
    bool poll(std::size_t work_done)
    {
        m_work += work_done;
        return BOOST_UNLIKELY(m_work >= work_per_check) ? ask_if_due()
                                                        : m_stopped;
    }

    // Whether to stop, asking now.
    bool ask()
    {
        if (m_stop_requested && !m_stopped)
        {
            m_stopped = m_stop_requested();
            m_last_asked = clock::now();
        }
        return m_stopped;
    }

    bool stopped() const { return m_stopped; }

private:
    BOOST_NOINLINE bool ask_if_due()
    {
        m_work = 0;
        return m_stop_requested && clock::now() - m_last_asked >= m_interval
            ? ask()
            : m_stopped;
    }

    std::function< bool() > m_stop_requested;
    clock::duration m_interval {};
    clock::time_point m_last_asked;
    std::size_t m_work = 0;
    bool m_stopped = false;
};

// Runs step(first, last) over [begin, end) in order, polling in between.
// Returns false if a stop left some of it undone.
template < class Stop, class Step >
bool for_chunks(
    std::size_t begin, std::size_t end, Stop& stop, const Step& step)
{
    while (begin < end)
    {
        const std::size_t size
            = (std::min)(end - begin, std::size_t(stop_poll::work_per_check));
        step(begin, begin + size);
        begin += size;
        if (stop.poll(size) && begin < end)
            return false;
    }
    return true;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

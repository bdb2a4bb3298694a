// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What a kernel reports. The visitor's type is erased, so a kernel is compiled
// at most twice: with the calls for each proposal and pair, and without them.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_EVENTS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_EVENTS_HPP

#include <boost/graph/detail/matching/core/basics.hpp>

#include <algorithm>
#include <cstddef>

namespace boost
{
namespace graph
{
namespace matching_detail
{

class event_sink
{
public:
    virtual void start_round(std::size_t number) = 0;
    virtual void finish_round(
        std::size_t number, double progress, double weight)
        = 0;
    virtual void propose(vertex_id u, vertex_id v) = 0;
    virtual void match(vertex_id u, vertex_id v) = 0;
    virtual void unmatch(vertex_id u, vertex_id v) = 0;

protected:
    ~event_sink() = default;
};

// Numbers the rounds, and keeps their progress from falling.
class round_events
{
public:
    // Without a sink nothing is reported.
    explicit round_events(event_sink* sink = nullptr, bool wants_weight = false)
    : m_sink(sink), m_wants_weight(wants_weight)
    {
    }

    bool is_watched() const { return m_sink != nullptr; }

    // If the weight is not wanted, any will do for finish().
    bool wants_weight() const { return m_wants_weight; }

    void start()
    {
        if (is_watched())
            m_sink->start_round(m_number);
    }

    void finish(double progress, double weight)
    {
        m_progress = (std::max)(m_progress, progress);
        if (is_watched())
            m_sink->finish_round(m_number++, m_progress, weight);
    }

private:
    event_sink* m_sink;
    bool m_wants_weight;
    std::size_t m_number = 0;
    double m_progress = 0;
};

// Proposals and pairs, which are reported only if `Detailed`.
template < bool Detailed >
struct pair_events
{
    void propose(vertex_id u, vertex_id v) const
    {
        if (Detailed)
            sink->propose(u, v);
    }

    void match(vertex_id u, vertex_id v) const
    {
        if (Detailed)
            sink->match(u, v);
    }

    void unmatch(vertex_id u, vertex_id v) const
    {
        if (Detailed)
            sink->unmatch(u, v);
    }

    event_sink* sink = nullptr;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

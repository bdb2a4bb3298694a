// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How a kernel reaches the caller's visitor and executor. Both are erased, so
// a kernel is compiled at most twice: with the calls for each proposal and
// pair, and without a trace of them.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_OBSERVER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_OBSERVER_HPP

#include <boost/graph/detail/matching/basics.hpp>
#include <boost/graph/detail/matching/workers.hpp>
#include <boost/graph/matching_visitor.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

class event_sink
{
public:
    virtual bool stop_requested() = 0;
    virtual void start_round(std::size_t number) = 0;
    virtual void finish_round(const matching_round& round) = 0;
    virtual void propose(vertex_id u, vertex_id v) = 0;
    virtual void match(vertex_id u, vertex_id v) = 0;
    virtual void unmatch(vertex_id u, vertex_id v) = 0;

protected:
    ~event_sink() = default;
};

template < class Visitor, class Graph, class Numbering >
class visitor_sink final : public event_sink
{
public:
    visitor_sink(Visitor& visitor, const Graph& g, const Numbering& numbering)
    : m_visitor(visitor), m_graph(g), m_numbering(numbering)
    {
    }

    bool stop_requested() override { return m_visitor.stop_requested(); }
    void start_round(std::size_t number) override
    {
        m_visitor.start_round(number, m_graph);
    }
    void finish_round(const matching_round& round) override
    {
        m_visitor.finish_round(round, m_graph);
    }

    void propose(vertex_id u, vertex_id v) override
    {
        m_visitor.propose(
            m_numbering.vertex(u), m_numbering.vertex(v), m_graph);
    }

    void match(vertex_id u, vertex_id v) override
    {
        m_visitor.match(m_numbering.vertex(u), m_numbering.vertex(v), m_graph);
    }

    void unmatch(vertex_id u, vertex_id v) override
    {
        m_visitor.unmatch(
            m_numbering.vertex(u), m_numbering.vertex(v), m_graph);
    }

private:
    Visitor& m_visitor;
    const Graph& m_graph;
    const Numbering& m_numbering;
};

template < bool Detailed >
class observer
{
public:
    // Whether proposals and pairs are reported.
    static constexpr bool detailed = Detailed;

    // Without a sink nothing is reported.
    explicit observer(const workers& team, event_sink* sink = nullptr,
        bool wants_weight = false)
    : m_team(team), m_sink(sink), m_wants_weight(wants_weight)
    {
    }

    const workers& team() const { return m_team; }

    // For work that reports proposals or pairs, which a visitor must see on
    // the calling thread.
    const workers& event_team() const { return Detailed ? m_caller : m_team; }

    // For work on a scratch matching.
    observer< false > silent() const { return observer< false >(m_team); }

    bool is_watched() const { return m_sink != nullptr; }
    bool stopped() const { return m_stopped; }

    // False, from then on, once the visitor has asked for a stop.
    bool start_round()
    {
        m_stopped = m_stopped || (is_watched() && m_sink->stop_requested());
        if (is_watched() && !m_stopped)
            m_sink->start_round(m_round.number);
        return !m_stopped;
    }

    template < class Matching >
    void finish_round(double progress, const Matching& m)
    {
        if (!is_watched())
            return;
        m_round.progress = (std::max)(m_round.progress, progress);
        if (m_wants_weight)
            m_round.weight = static_cast< double >(m.weight(m_team).estimate());
        m_sink->finish_round(m_round);
        ++m_round.number;
    }

    void propose(vertex_id u, vertex_id v) const
    {
        if (Detailed)
            m_sink->propose(u, v);
    }

    void match(vertex_id u, vertex_id v) const
    {
        if (Detailed)
            m_sink->match(u, v);
    }

    void unmatch(vertex_id u, vertex_id v) const
    {
        if (Detailed)
            m_sink->unmatch(u, v);
    }

private:
    const workers& m_team;
    workers m_caller;
    event_sink* m_sink;
    bool m_wants_weight;
    bool m_stopped = false;
    matching_round m_round {};
};

// For algorithms with no rounds of their own: runs step(begin, end) over
// [0, n), in sixteen rounds if anyone is watching, until it returns false.
template < class Observer, class Matching, class Step >
void run_in_slices(
    std::size_t n, Observer& observer, const Matching& m, const Step& step)
{
    const std::size_t slices
        = (std::min)(n, std::size_t(observer.is_watched() ? 16 : 1));
    for (std::size_t i = 0; i < slices && observer.start_round(); ++i)
    {
        const bool more = step(n * i / slices, n * (i + 1) / slices);
        observer.finish_round(more
                ? static_cast< double >(i + 1) / static_cast< double >(slices)
                : 1,
            m);
        if (!more)
            return;
    }
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

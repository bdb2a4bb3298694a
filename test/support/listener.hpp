// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_LISTENER_HPP
#define BGL_MATCHING_TEST_LISTENER_HPP

// Visitors that forward to functions. Each new type of visitor compiles the
// kernels again, so the tests share these two.

#include <boost/graph/matching_visitor.hpp>

#include <cstddef>
#include <functional>

namespace test
{

struct listener
{
    using pair_event = std::function< void(std::size_t, std::size_t) >;

    std::function< void(std::size_t) > start_round = [](std::size_t) {};
    std::function< void(const boost::matching_round&) > finish_round
        = [](const boost::matching_round&) {};
    std::function< bool() > stop_requested = [] { return false; };
    pair_event propose = [](std::size_t, std::size_t) {};
    pair_event match = propose;
    pair_event unmatch = propose;
};

// Hears of rounds only, and so leaves a kernel its shortcuts and threads.
struct round_visitor : boost::default_matching_visitor
{
    explicit round_visitor(const listener& l) : m_listener(&l) { }

    template < class Graph >
    void start_round(std::size_t number, const Graph&)
    {
        m_listener->start_round(number);
    }

    template < class Graph >
    void finish_round(const boost::matching_round& r, const Graph&)
    {
        m_listener->finish_round(r);
    }

    bool stop_requested() { return m_listener->stop_requested(); }

    const listener* m_listener;
};

struct full_visitor : round_visitor
{
    using round_visitor::round_visitor;

    template < class Graph >
    void propose(std::size_t u, std::size_t v, const Graph&)
    {
        m_listener->propose(u, v);
    }

    template < class Graph >
    void match(std::size_t u, std::size_t v, const Graph&)
    {
        m_listener->match(u, v);
    }

    template < class Graph >
    void unmatch(std::size_t u, std::size_t v, const Graph&)
    {
        m_listener->unmatch(u, v);
    }
};

// Asks for a stop once that many rounds have started.
inline listener stop_after(std::size_t rounds, std::size_t& started)
{
    started = 0;
    listener l;
    l.start_round = [&started](std::size_t) { ++started; };
    l.stop_requested = [&started, rounds] { return started >= rounds; };
    return l;
}

} // namespace test

#endif

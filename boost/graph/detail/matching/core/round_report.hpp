// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The engine has no explicit matching while it works. So a visitor learns of
// the pairs that have changed when a round ends.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_ROUND_REPORT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_ROUND_REPORT_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/moves.hpp>

#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight, class Context >
class round_report
{
public:
    round_report(vertex_id n, Context& context)
    : m_context(context), m_shown(Context::detailed ? n : 0, context.team)
    {
    }

    // read() returns the matching, and is called only if the visitor needs it.
    template < class Read >
    void finish_round(double progress, const Read& read)
    {
        if (Context::detailed || m_context.rounds.wants_weight())
            show(read());
        m_context.finish_round(m_done + m_share * progress, m_shown);
    }

    // Work that solves an unknown number of problems calls this before each,
    // which then counts for an eighth of what remains.
    void start_part()
    {
        m_done += m_share < 1 ? m_share : 0;
        m_share = (1 - m_done) / 8;
    }

    void finish_last_round(const matching< Weight >& m)
    {
        m_done = 0;
        m_share = 1;
        finish_round(1, [&] { return m; });
    }

    // Reports the changes since the last round, which only a stop leaves.
    void finish(const matching< Weight >& m)
    {
        if (Context::detailed)
            show(m);
    }

private:
    void show(matching< Weight > m)
    {
        if (!Context::detailed)
            m_shown = std::move(m);
        else
            for (vertex_id u = 0; u < m.size(); ++u)
            {
                if (m.mate[u] != m_shown.mate[u] && !m.is_free(u))
                    m_context.events.propose(u, m.mate[u]);
                follow(m_shown, m, u, m_context.events);
            }
    }

    Context& m_context;
    matching< Weight > m_shown;
    double m_done = 0, m_share = 1;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

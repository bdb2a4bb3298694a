// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What a kernel is given beside the graph: threads, the stop poll and events.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_CONTEXT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_CONTEXT_HPP

#include <boost/graph/detail/matching/core/events.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>

#include <algorithm>
#include <cstddef>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// This is enough for a kernel that reports only rounds, and is not a template.
struct round_context
{
    round_context(const workers& threads, stop_poll& poll,
        round_events reports = round_events())
    : team(threads), stop(poll), rounds(reports)
    {
    }

    // Returns false, and starts none, once a stop has been asked for.
    bool start_round()
    {
        if (rounds.is_watched() ? stop.ask() : stop.stopped())
            return false;
        rounds.start();
        return true;
    }

    // m.weight(team) is called only if the visitor wants it.
    template < class Matching >
    void finish_round(double progress, const Matching& m)
    {
        rounds.finish(progress,
            rounds.wants_weight()
                ? static_cast< double >(m.weight(team).estimate())
                : 0);
    }

    const workers& team;
    stop_poll& stop;
    round_events rounds;
};

template < bool Detailed >
class kernel_context : public round_context
{
public:
    static constexpr bool detailed = Detailed;

    // Without a sink nothing is reported. A detailed context needs one.
    kernel_context(const workers& threads, stop_poll& poll,
        event_sink* sink = nullptr, bool wants_weight = false)
    : round_context(threads, poll, round_events(sink, wants_weight)),
      events { sink }
    {
    }

    // This team is for work that reports proposals or pairs, which a visitor
    // must see on the calling thread.
    const workers& event_team() const { return Detailed ? m_caller : team; }

    // Returns a context that reports nothing, for work on a scratch matching.
    kernel_context< false > silent(stop_poll& poll) const
    {
        return { team, poll };
    }

    pair_events< Detailed > events;

private:
    workers m_caller;
};

// Gives rounds to an algorithm that has none of its own. It runs step(begin,
// end) over [0, n) until that returns false, in sixteen rounds if anyone is
// watching.
template < class Matching, class Step >
void run_in_slices(
    std::size_t n, round_context& context, const Matching& m, const Step& step)
{
    const std::size_t slices
        = (std::min)(n, std::size_t(context.rounds.is_watched() ? 16 : 1));
    for (std::size_t i = 0; i < slices && context.start_round(); ++i)
    {
        const bool more = step(n * i / slices, n * (i + 1) / slices);
        const std::size_t done = context.stop.stopped() ? i
            : more                                      ? i + 1
                                                        : slices;
        context.finish_round(
            static_cast< double >(done) / static_cast< double >(slices), m);
        if (!more)
            return;
    }
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

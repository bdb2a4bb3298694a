// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// This stream gives the proposals of a round in vertex order. A proposal
// depends only on the key, the round and the vertex, never on the matching. So
// it can be drawn early, on any thread, or not at all, and the others stay the
// same.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_PROPOSAL_STREAM_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SAMPLING_PROPOSAL_STREAM_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/vertex_set.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/detail/matching/sampling/active_set.hpp>
#include <boost/graph/detail/matching/sampling/proposal_sampler.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
class proposal_stream
{
    using proposal = arc< Weight >;

public:
    proposal_stream(vertex_id n, const proposal_sampler< Weight >& sampler,
        std::uint64_t key, const workers& team)
    : m_sampler(sampler),
      m_team(team),
      m_size(n),
      m_key(key),
      m_chunk(team.concurrent() ? 8 * part_size : part_size),
      m_drawn(m_size),
      m_ahead((std::min)(m_size, 2 * m_chunk))
    {
    }

    // Calls answer(u, proposal) for each u in `proposers`, which answer may
    // change if it returns true. While one chunk of vertices is answered the
    // next is drawn, so the cache misses of its draws overlap.
    template < class Answer >
    void run_round(std::uint64_t round, active_set< Weight >& proposers,
        stop_poll& stop, const Answer& answer)
    {
        const std::uint64_t key = keyed_random(m_key, round);
        proposers.start_round(round);
        for (std::size_t next = 0;
             next < m_size + m_chunk && !stop.poll(m_chunk); next += m_chunk)
        {
            const std::size_t begin = (std::min)(next, m_size);
            const std::size_t end = (std::min)(next + m_chunk, m_size);
            if (begin < end)
            {
                // A scan here leaves the rows in the cache for the draws.
                proposers.scan(static_cast< vertex_id >(begin),
                    static_cast< vertex_id >(end));
                m_drawn.copy(proposers.active(), begin, end);
            }
            m_team.run(1 + count_parts(end - begin, part_size),
                [&](std::size_t task)
                {
                    if (task != 0)
                        draw_ahead(key, begin + (task - 1) * part_size);
                    else if (next != 0)
                        answer_range(
                            key, next - m_chunk, begin, proposers, answer);
                });
        }
    }

private:
    static constexpr std::size_t part_size
        = proposal_sampler< Weight >::longest_list;

    auto proposal_of()
    {
        return [results = m_ahead.data(), mask = 2 * m_chunk - 1](
                   vertex_id u) -> proposal& { return results[u & mask]; };
    }

    void draw_ahead(std::uint64_t key, std::size_t begin)
    {
        vertex_id list[part_size];
        const std::size_t end = (std::min)(begin + part_size, m_size);
        m_sampler.draw_each(
            key, list, m_drawn.list(begin, end, list), proposal_of());
    }

    template < class Answer >
    BOOST_NOINLINE void answer_range(std::uint64_t key, std::size_t begin,
        std::size_t end, const active_set< Weight >& proposers, Answer answer)
    {
        // The prefetches for so many vertices stay in the cache.
        constexpr std::size_t window = 512;
        const auto ahead = proposal_of();
        for (; begin < end; begin += window)
        {
            const std::size_t last = (std::min)(begin + window, end);
            if (proposers.is_scattered())
            {
                vertex_id list[2 * window];
                proposers.prefetch_changes(
                    list, m_drawn.list(begin, last, list), ahead);
            }
            proposers.active().for_each_while_changing(begin, last,
                [&](vertex_id u)
                {
                    return answer(u,
                        BOOST_LIKELY(m_drawn.contains(u))
                            ? ahead(u)
                            : m_sampler.draw(key, u));
                });
        }
    }

    const proposal_sampler< Weight >& m_sampler;
    const workers& m_team;
    std::size_t m_size;
    std::uint64_t m_key;
    std::size_t m_chunk;
    vertex_set m_drawn;
    buffer< proposal > m_ahead;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

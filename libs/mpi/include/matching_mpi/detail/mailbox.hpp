// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Messages of one kind, batched by destination. Those that a rank sends to
// itself take the same path, so no rule can depend on where a vertex lives.

#ifndef MATCHING_MPI_DETAIL_MAILBOX_HPP
#define MATCHING_MPI_DETAIL_MAILBOX_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <matching_mpi/detail/channel.hpp>
#include <matching_mpi/detail/large_array.hpp>

#include <cstddef>
#include <vector>

// This marks a lambda that only prefetches. GCC finds that it has no effect,
// and drops the call unless it is inlined first.
#ifdef __GNUC__
#define MATCHING_MPI_INLINE __attribute__((always_inline))
#else
#define MATCHING_MPI_INLINE
#endif

namespace matching_mpi::detail
{

using namespace boost::graph::matching_detail;

template < class Message >
class mailbox
{
    struct ignore
    {
        void operator()(const Message&) const { }
    };

public:
    explicit mailbox(channel& link)
    : m_link(link), m_out(link.size()), m_in(link.size())
    {
    }

    // Reserves room for about `count` messages. Pages that are never written
    // cost nothing, whereas growing would copy the batch.
    mailbox(channel& link, std::size_t count) : mailbox(link)
    {
        for (std::size_t r = 0; r < link.size(); ++r)
            make_room(m_out[r], r == link.rank() ? count : count / link.size());
    }

    BOOST_FORCEINLINE void send(std::size_t rank, const Message& message)
    {
        // push_back would build the message on the stack, and stall on reading
        // it back.
        m_out[rank].emplace_back() = message;
    }

    // Collective. Calls read(sender, message) in order of rank and then of
    // sending. Returns whether any rank sent anything. The other two functions
    // see a message earlier, and may prefetch in two steps.
    template < class Read, class Early = ignore, class Late = ignore >
    bool deliver(
        const Read& read, const Early& early = {}, const Late& late = {})
    {
        return exchange(false, read, early, late) != channel::nothing;
    }

    // Collective. For messages that may be read in any order, and while others
    // are still being written. write(send) gives them to send(rank, message),
    // and they go in batches, so that they take little memory.
    template < class Write, class Read >
    void stream(const Write& write, const Read& read)
    {
        constexpr std::size_t batch_size = 1 << 16;
        std::size_t count = 0;
        write(
            [&](std::size_t rank, const Message& message)
            {
                send(rank, message);
                if (BOOST_UNLIKELY(++count % batch_size == 0))
                    exchange(true, read, ignore(), ignore());
            });
        while (
            exchange(false, read, ignore(), ignore()) == channel::more_to_come)
        {
        }
    }

private:
    template < class Read, class Early, class Late >
    channel::load exchange(
        bool has_more, const Read& read, const Early& early, const Late& late)
    {
        constexpr std::size_t ahead = 12;
        const channel::load most = m_link.exchange(m_out, m_in, has_more);
        for (std::size_t r = 0; r < m_out.size(); ++r)
        {
            const auto& batch = r == m_link.rank() ? m_out[r] : m_in[r];
            const Message* const messages = batch.data();
            for (std::size_t i = 0, count = batch.size(); i < count; ++i)
            {
                if (i + 2 * ahead < count)
                {
                    early(messages[i + 2 * ahead]);
                    late(messages[i + ahead]);
                }
                read(r, messages[i]);
            }
            m_out[r].clear();
        }
        return most;
    }

    channel& m_link;
    std::vector< buffer< Message > > m_out, m_in;
};

} // namespace matching_mpi::detail

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// All communication, and the rule that ranks fail together.
//
// Every collective step opens with the same all-to-all of one word. A rank that
// has caught an exception joins that all-to-all with a word that says so, so it
// meets the others at whichever step they reach next.

#ifndef MATCHING_MPI_DETAIL_CHANNEL_HPP
#define MATCHING_MPI_DETAIL_CHANNEL_HPP

#include <boost/config.hpp> // which exception.hpp lacks in Boost 1.74
#include <boost/graph/exception.hpp>
#include <boost/mpi/collectives/all_gather.hpp>
#include <boost/mpi/collectives/all_reduce.hpp>
#include <boost/mpi/collectives/all_to_all.hpp>
#include <boost/mpi/collectives/broadcast.hpp>
#include <boost/mpi/communicator.hpp>
#include <matching_mpi/types.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <functional>
#include <new>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace matching_mpi::detail
{

class channel
{
public:
    // MPI counts in ints, so a longer batch goes in several messages.
    static constexpr std::size_t message_bytes = std::size_t(1) << 28;

    // Collective. The duplicate keeps our messages apart from the caller's.
    explicit channel(const boost::mpi::communicator& world)
    : m_world(world, boost::mpi::comm_duplicate),
      m_rank(std::size_t(world.rank())),
      m_told(std::size_t(world.size())),
      m_heard(m_told.size())
    {
        m_requests.reserve(4 * size());
    }

    std::size_t rank() const { return m_rank; }
    std::size_t size() const { return m_told.size(); }

    // Runs `work`, which may call the functions below. If it throws on any
    // rank, this throws on all, with the message of the lowest that failed.
    void together(const std::function< void() >& work)
    {
        std::exception_ptr error;
        try
        {
            m_sent = {};
            work();
            return meet();
        }
        catch (const failure_elsewhere&)
        {
        }
        catch (...)
        {
            error = std::current_exception();
            std::fill(m_told.begin(), m_told.end(), failed);
            boost::mpi::all_to_all(m_world, m_told.data(), m_heard.data());
        }
        throw_everywhere(error);
    }

    // Returns one value from each rank.
    template < class Value >
    std::vector< Value > gather(const Value& own)
    {
        static_assert(std::is_trivially_copyable_v< Value >);
        std::vector< Value > all(size());
        meet();
        boost::mpi::all_gather(m_world, reinterpret_cast< const char* >(&own),
            int(sizeof own), reinterpret_cast< char* >(all.data()));
        return all;
    }

    // Adds the values up over all ranks, element by element.
    std::vector< std::uint64_t > sums(const std::vector< std::uint64_t >& own)
    {
        std::vector< std::uint64_t > all(own.size());
        meet();
        boost::mpi::all_reduce(m_world, own.data(), int(own.size()), all.data(),
            std::plus< std::uint64_t >());
        return all;
    }

    std::uint64_t sum(std::uint64_t own) { return sums({ own }).front(); }

    // Returns what the busiest rank had to send, be it only to itself.
    enum load
    {
        nothing,
        last_batch,
        more_to_come
    };

    // Sends out[r] to each other rank r, and fills in[r] with what r sent.
    template < class Batch >
    load exchange(const std::vector< Batch >& out, std::vector< Batch >& in,
        bool has_more = false)
    {
        using item = typename Batch::value_type;
        static_assert(std::is_trivially_copyable_v< item >);
        const bool has_any = std::any_of(out.begin(), out.end(),
            [](const Batch& batch) { return !batch.empty(); });
        const load own = has_more ? more_to_come
            : has_any             ? last_batch
                                  : nothing;
        for (std::size_t r = 0; r < size(); ++r)
            m_told[r] = 4 * out[r].size() + own;
        tell();
        ++m_sent.exchanges;
        load most = nothing;
        for (std::size_t r = 0; r < size(); ++r)
        {
            most = (std::max)(most, load(m_heard[r] % 4));
            in[r].clear();
            in[r].resize(r == m_rank ? 0 : m_heard[r] / 4);
        }
        if (most == nothing)
            return most;
        meet(); // a rank may have had no room

        m_requests.clear();
        for (std::size_t r = 0; r < size(); ++r)
            if (r != m_rank)
                start(int(r), reinterpret_cast< const char* >(out[r].data()),
                    out[r].size() * sizeof(item),
                    reinterpret_cast< char* >(in[r].data()),
                    in[r].size() * sizeof(item));
        for (boost::mpi::request& request : m_requests)
            request.wait();
        return most;
    }

    // The count starts when together() begins.
    traffic sent() { return { m_sent.exchanges, sum(m_sent.bytes) }; }

private:
    static constexpr std::uint64_t failed = ~std::uint64_t(0);

    struct failure_elsewhere
    {
    };

    // A failure has a fixed size, as its cause may be that memory has run out.
    struct failure
    {
        enum
        {
            graph,
            argument,
            length,
            overflow,
            memory,
            other
        } kind;
        char message[2044];
    };

    void tell()
    {
        boost::mpi::all_to_all(m_world, m_told.data(), m_heard.data());
        if (first_to_fail() != size())
            throw failure_elsewhere();
    }

    void meet()
    {
        std::fill(m_told.begin(), m_told.end(), 0);
        tell();
    }

    std::size_t first_to_fail() const
    {
        return std::size_t(std::find(m_heard.begin(), m_heard.end(), failed)
            - m_heard.begin());
    }

    void start(int peer, const char* out, std::size_t out_bytes, char* in,
        std::size_t in_bytes)
    {
        for (std::size_t i = 0; i < in_bytes; i += message_bytes)
            m_requests.push_back(m_world.irecv(
                peer, 0, in + i, int((std::min)(in_bytes - i, message_bytes))));
        for (std::size_t i = 0; i < out_bytes; i += message_bytes)
            m_requests.push_back(m_world.isend(peer, 0, out + i,
                int((std::min)(out_bytes - i, message_bytes))));
        m_sent.bytes += out_bytes;
    }

    template < class Kind >
    static bool is(const std::exception& error)
    {
        return dynamic_cast< const Kind* >(&error) != nullptr;
    }

    static failure describe(const std::exception_ptr& error)
    {
        failure f { failure::other, "weighted matching: another rank failed" };
        try
        {
            std::rethrow_exception(error);
        }
        catch (const std::exception& e)
        {
            f.kind = is< boost::bad_graph >(e)   ? failure::graph
                : is< std::invalid_argument >(e) ? failure::argument
                : is< std::length_error >(e)     ? failure::length
                : is< std::overflow_error >(e)   ? failure::overflow
                : is< std::bad_alloc >(e)        ? failure::memory
                                                 : failure::other;
            std::snprintf(f.message, sizeof f.message, "%s", e.what());
        }
        catch (...)
        {
        }
        return f;
    }

    [[noreturn]] void throw_everywhere(const std::exception_ptr& error) const
    {
        const std::size_t source = first_to_fail();
        failure f = source == m_rank ? describe(error) : failure {};
        boost::mpi::broadcast(
            m_world, reinterpret_cast< char* >(&f), int(sizeof f), int(source));
        if (source == m_rank)
            std::rethrow_exception(error);
        switch (f.kind)
        {
        case failure::graph:
            throw boost::bad_graph(f.message);
        case failure::argument:
            throw std::invalid_argument(f.message);
        case failure::length:
            throw std::length_error(f.message);
        case failure::overflow:
            throw std::overflow_error(f.message);
        case failure::memory:
            throw std::bad_alloc();
        default:
            throw std::runtime_error(f.message);
        }
    }

    boost::mpi::communicator m_world;
    std::size_t m_rank;
    std::vector< std::uint64_t > m_told, m_heard;
    std::vector< boost::mpi::request > m_requests;
    traffic m_sent;
};

} // namespace matching_mpi::detail

#endif

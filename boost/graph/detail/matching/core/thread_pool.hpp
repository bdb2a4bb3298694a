// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The threads behind thread_executor.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_THREAD_POOL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_THREAD_POOL_HPP

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <mutex>
#include <thread>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

class thread_pool
{
public:
    explicit thread_pool(std::size_t size) : m_size(size) { }

    thread_pool(const thread_pool&) = delete;
    thread_pool& operator=(const thread_pool&) = delete;

    ~thread_pool()
    {
        announce([this] { m_closing = true; });
        for (std::thread& thread : m_threads)
            thread.join();
    }

    std::size_t size() const { return m_size; }

    // Tasks must not throw. A call that finds the pool taken, by another
    // thread or by the task that made it, does its own work.
    void run(std::size_t n, task_ref task)
    {
        if (n < 2 || m_taken.exchange(true))
            return serial_executor()(n, task);

        spawn_threads((std::min)(m_size, n) - 1);
        m_task = &task;
        m_count = n;
        m_next = 1;
        announce(
            [this]
            {
                m_open = true;
                ++m_job;
            });
        // The caller always takes this task, so that a kernel's serial task
        // keeps its cache.
        task(0);
        work();
        m_open = false;
        await([this] { return m_helping == 0; });
        m_taken = false;
    }

private:
    // Threads start when there is first work for them. If the system has no
    // more to give, those that there are do it all.
    void spawn_threads(std::size_t helpers)
    {
        BOOST_TRY
        {
            while (m_threads.size() < helpers)
                m_threads.emplace_back([this] { help(); });
        }
        BOOST_CATCH(const std::exception&) { }
        BOOST_CATCH_END
    }

    void work()
    {
        for (std::size_t i = m_next++; i < m_count; i = m_next++)
            (*m_task)(i);
    }

    void help()
    {
        for (std::size_t seen = 0; !m_closing;)
        {
            await([&] { return m_closing || m_job != seen; });
            seen = m_job;
            // The job may have closed meanwhile. Once this thread counts as
            // helping, one that it finds open cannot end without it.
            ++m_helping;
            if (m_open)
                work();
            announce([this] { --m_helping; });
        }
    }

    template < class Change >
    void announce(const Change& change)
    {
        {
            const std::lock_guard< std::mutex > lock(m_mutex);
            change();
        }
        m_changed.notify_all();
    }

    // Kernels start jobs microseconds apart, and waking a thread takes longer
    // than that, so a thread polls for a while before it sleeps.
    template < class Condition >
    void await(const Condition& condition)
    {
        using clock = std::chrono::steady_clock;
        const auto spin_deadline = clock::now() + std::chrono::milliseconds(1);
        while (!condition())
            if (clock::now() < spin_deadline)
                std::this_thread::yield();
            else
            {
                std::unique_lock< std::mutex > lock(m_mutex);
                m_changed.wait(lock, condition);
            }
    }

    std::size_t m_size;
    std::vector< std::thread > m_threads;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::atomic< bool > m_taken { false };
    std::atomic< bool > m_closing { false };

    // These members describe the current job.
    const task_ref* m_task = nullptr;
    std::size_t m_count = 0;
    std::atomic< std::size_t > m_job { 0 };
    std::atomic< std::size_t > m_next { 0 };
    std::atomic< std::size_t > m_helping { 0 };
    std::atomic< bool > m_open { false };
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

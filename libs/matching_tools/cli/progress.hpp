// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_PROGRESS_HPP
#define MATCHING_TOOLS_PROGRESS_HPP

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace bgl_match
{

class stopwatch
{
public:
    double seconds() const
    {
        return std::chrono::duration< double >(clock::now() - m_start).count();
    }

private:
    using clock = std::chrono::steady_clock;
    clock::time_point m_start = clock::now();
};

// One line on standard error, if that is a terminal, which shows once a stage
// is slow and goes when it ends. It has its own thread, so that it also ticks
// through work that reports nothing.
class progress_line
{
public:
    explicit progress_line(std::string stage, bool enabled = true);
    progress_line(const progress_line&) = delete;
    progress_line& operator=(const progress_line&) = delete;
    ~progress_line();

    bool is_shown() const { return m_thread.joinable(); }

    void set(double fraction)
    {
        m_fraction.store(fraction, std::memory_order_relaxed);
    }

private:
    void draw_until_done();

    std::string m_stage;
    stopwatch m_watch;
    std::atomic< double > m_fraction { -1 };
    std::mutex m_mutex;
    std::condition_variable m_wake;
    bool m_done = false;
    std::thread m_thread;
};

} // namespace bgl_match

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "progress.hpp"

#include <unistd.h>

#include <algorithm>
#include <iostream>
#include <utility>

namespace bgl_match
{

progress_line::progress_line(std::string stage, bool enabled)
: m_stage(std::move(stage))
{
    if (enabled && isatty(STDERR_FILENO) != 0)
        m_thread = std::thread([this] { draw_until_done(); });
}

progress_line::~progress_line()
{
    if (!m_thread.joinable())
        return;
    {
        const std::lock_guard< std::mutex > lock(m_mutex);
        m_done = true;
    }
    m_wake.notify_one();
    m_thread.join();
}

void progress_line::draw_until_done()
{
    std::size_t width = 0;
    std::unique_lock< std::mutex > lock(m_mutex);
    while (!m_wake.wait_for(
        lock, std::chrono::milliseconds(200), [this] { return m_done; }))
    {
        const double fraction = m_fraction.load(std::memory_order_relaxed);
        std::string text = m_stage + ": ";
        if (fraction >= 0)
            text
                += std::to_string(int(100 * (std::min)(fraction, 1.0))) + "%, ";
        text += std::to_string(long(m_watch.seconds())) + " s";
        width = (std::max)(width, text.size());
        text.resize(width, ' ');
        std::cerr << '\r' + text;
    }
    if (width > 0)
        std::cerr << '\r' + std::string(width, ' ') + '\r';
}

} // namespace bgl_match

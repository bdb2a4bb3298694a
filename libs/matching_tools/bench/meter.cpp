// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Replaces operator new for the whole process, the peers' shared libraries
// included. The array and nothrow forms call the ones below.

#include "meter.hpp"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdlib>
#include <new>

#ifdef __APPLE__
#include <malloc/malloc.h>
#else
#include <malloc.h>
#endif

namespace
{

std::atomic< std::int64_t > held_bytes { 0 };
std::atomic< std::int64_t > peak_bytes { 0 };

std::int64_t block_size(void* block)
{
#ifdef __APPLE__
    return static_cast< std::int64_t >(malloc_size(block));
#else
    return static_cast< std::int64_t >(malloc_usable_size(block));
#endif
}

void* counted(void* block)
{
    if (block == nullptr)
        throw std::bad_alloc();
    const std::int64_t held = held_bytes += block_size(block);
    std::int64_t peak = peak_bytes;
    while (peak < held && !peak_bytes.compare_exchange_weak(peak, held))
        ;
    return block;
}

void release(void* block)
{
    held_bytes -= block_size(block);
    std::free(block);
}

} // namespace

void* operator new(std::size_t size)
{
    return counted(std::malloc(size == 0 ? 1 : size));
}

void* operator new(std::size_t size, std::align_val_t alignment)
{
    const std::size_t step
        = (std::max)(static_cast< std::size_t >(alignment), sizeof(void*));
    return counted(std::aligned_alloc(step, (size / step + 1) * step));
}

void operator delete(void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t) noexcept { release(block); }
void operator delete(void* block, std::align_val_t) noexcept { release(block); }
void operator delete(void* block, std::size_t, std::align_val_t) noexcept
{
    release(block);
}

namespace matching_tools::bench
{

void meter::start()
{
    m_held_at_start = held_bytes;
    peak_bytes = m_held_at_start;
    m_start = std::chrono::steady_clock::now();
}

void meter::stop()
{
    const std::chrono::duration< double > elapsed
        = std::chrono::steady_clock::now() - m_start;
    m_seconds = elapsed.count();
    m_bytes = peak_bytes - m_held_at_start;
}

} // namespace matching_tools::bench

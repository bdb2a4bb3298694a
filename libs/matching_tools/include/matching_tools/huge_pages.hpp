// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_HUGE_PAGES_HPP
#define MATCHING_TOOLS_HUGE_PAGES_HPP

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

#include <cstddef>
#include <memory>

namespace matching_tools
{

// A graph's arrays are filled and read out of order, so small pages miss the
// TLB. The sizes are those of x86-64. The system may ignore the advice.
inline void ask_for_huge_pages(
    [[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
    constexpr std::size_t page = 4096, huge_page = std::size_t(2) << 20;
    if (bytes >= huge_page && std::align(page, page, start, bytes))
        madvise(start, bytes - bytes % page, MADV_HUGEPAGE);
#endif
}

} // namespace matching_tools

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How the command gets its memory.

#include "memory.hpp"

#include <matching_tools/huge_pages.hpp>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <cstdlib>
#include <new>

void bgl_match::reuse_freed_memory()
{
#ifdef __GLIBC__
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
#endif
}

#ifdef MADV_HUGEPAGE

void* operator new(std::size_t bytes)
{
    void* const block = std::malloc(bytes == 0 ? 1 : bytes);
    if (!block)
        throw std::bad_alloc();
    matching_tools::ask_for_huge_pages(block, bytes);
    return block;
}

// The standard library's temporary buffers come from this one.
void* operator new(std::size_t bytes, const std::nothrow_t&) noexcept
{
    return std::malloc(bytes == 0 ? 1 : bytes);
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t) noexcept { std::free(block); }

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Arrays in huge pages, if the system gives them. On graphs of low degree, page
// faults are otherwise a quarter of a call. These headers are installed without
// the tools, and the serial ones make no system calls, so the advice is given
// here.

#ifndef MATCHING_MPI_DETAIL_LARGE_ARRAY_HPP
#define MATCHING_MPI_DETAIL_LARGE_ARRAY_HPP

#include <cstddef>
#include <memory>

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

namespace matching_mpi::detail
{

// The vector must still be empty.
template < class Vector >
void make_room(Vector& items, std::size_t count)
{
    items.reserve(count);
#ifdef MADV_HUGEPAGE
    constexpr std::size_t huge_page = std::size_t(2) << 20;
    void* start = items.data();
    std::size_t bytes = count * sizeof *items.data();
    if (std::align(huge_page, huge_page, start, bytes) != nullptr)
        madvise(start, bytes - bytes % huge_page, MADV_HUGEPAGE); // only advice
#endif
}

template < class Vector >
void fill_large(
    Vector& items, std::size_t count, typename Vector::value_type value)
{
    make_room(items, count);
    items.assign(count, value);
}

} // namespace matching_mpi::detail

#endif

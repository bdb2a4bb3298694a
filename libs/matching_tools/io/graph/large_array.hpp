// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_LARGE_ARRAY_HPP
#define MATCHING_TOOLS_LARGE_ARRAY_HPP

#include <matching_tools/huge_pages.hpp>

#include <cstddef>
#include <vector>

namespace matching_tools
{

// An empty vector with room for `count` items, in huge pages if the system
// gives them. Page faults and TLB misses are otherwise a quarter of reading.
template < class Item >
std::vector< Item > room_for(std::size_t count)
{
    std::vector< Item > items;
    items.reserve(count);
    ask_for_huge_pages(items.data(), count * sizeof(Item));
    return items;
}

template < class Item >
std::vector< Item > large_array(std::size_t count)
{
    std::vector< Item > items = room_for< Item >(count);
    items.resize(count);
    return items;
}

} // namespace matching_tools

#endif

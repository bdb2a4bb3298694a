// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The order of points in which every aligned run of 2^k is a cell of a k-d
// tree.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_CELL_ORDER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_CELL_ORDER_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/transport/transport_costs.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Puts the names of some points in that order.
inline void sort_into_cells(const double* coordinates, std::size_t dimensions,
    vertex_list& names, stop_poll& stop)
{
    std::vector< std::pair< double, vertex_id > > items;
    items.reserve(names.size());
    for (const vertex_id name : names)
        items.emplace_back(0, name);
    const auto at = [&](std::size_t i, std::size_t k)
    { return coordinates[items[i].second * dimensions + k]; };

    std::size_t half = transport_costs::merge_factor;
    while (2 * half < items.size())
        half *= 2;
    for (; half >= transport_costs::merge_factor; half /= 2)
        for (std::size_t first = 0;
             first + half < items.size() && !stop.poll(half); first += 2 * half)
        {
            // Some 64 points show well enough in which coordinate it is widest.
            const std::size_t last = smaller(first + 2 * half, items.size());
            std::pair< double, std::size_t > widest(-1, 0);
            for (std::size_t k = 0; k < dimensions; ++k)
            {
                double low = HUGE_VAL, high = -HUGE_VAL;
                for (std::size_t i = first; i < last; i += half / 32 + 1)
                {
                    low = smaller(low, at(i, k));
                    high = larger(high, at(i, k));
                }
                widest = (std::max)(widest, { high - low, k });
            }
            for (std::size_t i = first; i < last; ++i)
                items[i].first = at(i, widest.second);
            std::nth_element(items.data() + first, items.data() + first + half,
                items.data() + last,
                [](const auto& a, const auto& b) { return a.first < b.first; });
        }
    for (std::size_t i = 0; i < names.size(); ++i)
        names[i] = items[i].second;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

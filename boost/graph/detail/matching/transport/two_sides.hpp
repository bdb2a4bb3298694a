// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A problem between rows and columns, apart from its costs, and its answer.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_TWO_SIDES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_TWO_SIDES_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/matching_certificate.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Element 0 is for the rows, and element 1 for the columns.
template < class T >
using both_sides = std::array< T, 2 >;

struct load_range
{
    vertex_id least, most;
};

struct two_sides
{
    vertex_id rows() const { return vertex_id(loads[0].size()); }
    vertex_id size() const { return rows() + vertex_id(loads[1].size()); }

    // No load is more than one above the size of the other side.
    both_sides< std::vector< load_range > > loads;

    // These are the members of each stratum that has some on both sides.
    std::vector< both_sides< vertex_list > > strata;
};

template < class Loads >
std::uint64_t total_capacity(const std::vector< Loads >& side)
{
    std::uint64_t sum = 0;
    for (const Loads& loads : side)
        sum += loads.most;
    return sum;
}

// Returns the first side that so many pairs fill, or 2.
inline unsigned full_side(const two_sides& sides, std::size_t pairs)
{
    unsigned s = 0;
    while (s < 2 && total_capacity(sides.loads[s]) != pairs)
        ++s;
    return s;
}

// Both sides are numbered from zero.
using row_and_column = std::pair< vertex_id, vertex_id >;

// If the least loads cannot be met, the pairs meet as much of them as they can.
// There are more than max pairs if the least loads need more.
template < class Real >
struct transport_solution
{
    std::vector< row_and_column > pairs; // They are in ascending order.
    both_sides< std::vector< Real > > duals;
    Real pair_dual = 0;
    bool is_rounded = false;
    matching_certificate certificate; // Only a table without limits has one.
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

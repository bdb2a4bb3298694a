// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The rule of a bid. A neighbour's profit is the weight of the edge less the
// neighbour's dual. The bidder takes the best neighbour and keeps the
// second-best profit as its own dual, so all its edges stay covered. The dual
// of that neighbour rises by the difference, which makes their edge tight.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_TOP_TWO_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_TOP_TWO_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Profit >
struct top_two
{
    // `unmatched` is the profit of taking nobody.
    explicit top_two(Profit unmatched) : best(unmatched), second(unmatched) { }

    void add(vertex_id v, Profit profit)
    {
        target = profit > best ? v : target;
        second = larger(second, smaller(profit, best));
        best = larger(best, profit);
    }

    Profit best;
    Profit second;
    // The target is the first neighbour that gives the best profit.
    vertex_id target = no_vertex;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

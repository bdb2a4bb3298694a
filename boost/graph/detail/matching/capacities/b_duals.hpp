// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns the duals of a b-matching without odd sets into those that callers see:
// in the units of the weights, and measured from the floor.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_DUALS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_DUALS_HPP

#include <boost/graph/detail/matching/capacities/b_matching.hpp>
#include <boost/graph/detail/matching/capacities/b_solver.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/scale/potentials.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Under a most-pairs objective some duals lie near the distant floor, or as far
// above zero, and a double would keep few of the bits that matter. A gap
// between magnitudes that is wider than any weight can shrink to that width,
// since no slack then changes its sign.
template < class Dual >
void close_dual_gaps(std::vector< Dual >& y, Dual widest_weight)
{
    const int shift = bit_count(widest_weight);
    const auto cell = [&](Dual x) { return larger< Dual >(x, -x) >> shift; };
    std::vector< Dual > cells(1, 0);
    for (const Dual x : y)
        if (cell(x) != 0 && cell(x) != cells.back())
            cells.push_back(cell(x));
    std::sort(cells.begin(), cells.end());
    cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
    std::vector< Dual > removed(cells.size());
    for (std::size_t i = 1; i < cells.size(); ++i)
        removed[i]
            = removed[i - 1] + larger< Dual >(cells[i] - cells[i - 1] - 2, 0);
    for (Dual& x : y)
    {
        const auto i = static_cast< std::size_t >(
            std::lower_bound(cells.begin(), cells.end(), cell(x))
            - cells.begin());
        x -= (x < 0 ? -1 : 1) * (removed[i] << shift);
    }
}

using vertex_range = std::pair< vertex_id, vertex_id >;

// If all edges lead from the first vertices to the rest, it returns one of
// those two sides that is wholly at capacity. Otherwise the range is empty.
inline vertex_range full_side(const edge_graph& g, const edge_set& taken)
{
    vertex_list room = g.capacity;
    vertex_id first_end = 0, second_begin = g.size();
    for (std::size_t e = 0; e < taken.size() && first_end <= second_begin; ++e)
    {
        const vertex_id u = g.edges[e].u, v = g.edges[e].v;
        first_end = larger(first_end, smaller(u, v) + 1);
        second_begin = smaller(second_begin, larger(u, v));
        if (taken[e])
        {
            --room[u];
            --room[v];
        }
    }
    // A vertex between the two has no edge, and may be on either side.
    for (const vertex_range& side :
        { vertex_range(0, second_begin), vertex_range(first_end, g.size()) })
        if (first_end <= second_begin
            && std::all_of(room.begin() + side.first,
                room.begin() + side.second, [](vertex_id x) { return x == 0; }))
            return side;
    return {};
}

// Returns y - floor for each vertex and then twice the floor, for weights, or
// the opposites for costs. If the floor is only there to bring the most pairs,
// a side that is full takes up that last dual.
template < class Dual >
std::vector< double > unscale_duals(const b_problem< Dual >& problem,
    const scale_choice& choice, const edge_set& taken, std::vector< Dual > y,
    bool is_most_pairs)
{
    const edge_graph& g = problem.graph;
    // A vertex of capacity 1 can take up the slack of its edge.
    if (std::find(g.capacity.begin(), g.capacity.end(), 1U) != g.capacity.end())
        for (std::size_t e = 0; e < taken.size(); ++e)
        {
            const auto& edge = g.edges[e];
            const vertex_id u = g.capacity[edge.u] == 1 ? edge.u : edge.v;
            if (taken[e] && g.capacity[u] == 1)
                y[u] += problem.weight(e) - y[edge.u] - y[edge.v];
        }
    y.push_back(problem.floor);
    if (is_most_pairs)
        close_dual_gaps(
            y, larger< Dual >(problem.range.greatest, -problem.range.least));
    const vertex_range full
        = is_most_pairs ? full_side(g, taken) : vertex_range();
    const std::size_t n = y.size() - 1;
    // An edge's slack is a difference between one dual and minus another.
    if (choice.tiers)
        for (std::size_t u = 0; u <= n; ++u)
            y.push_back(-y[u]);
    const auto real = unscale_potentials< long double >(choice, std::move(y));
    const long double sign = choice.negates ? -1 : 1;
    std::vector< double > duals(n + 1);
    for (std::size_t u = 0; u < n; ++u)
        duals[u] = static_cast< double >(0
            + sign
                * (real[u]
                    + (u >= full.first && u < full.second ? real[n]
                                                          : -real[n])));
    if (full.first == full.second)
        duals[n] = static_cast< double >(0 + sign * 2 * real[n]);
    return duals;
}

// The solver sees no vertex of capacity 0. Its dual costs nothing, so it can
// cover all its edges. `sign` is -1 for costs, and otherwise 1.
template < class Weight >
void cover_blocked(
    const edge_list< Weight >& g, double sign, std::vector< double >& duals)
{
    for (const auto& e : g.blocked)
    {
        const double rest = static_cast< double >(e.weight) - duals[e.u]
            - duals[e.v] - duals.back();
        if (sign * rest > 0)
            duals[g.capacity[e.u] == 0 ? e.u : e.v] += rest;
    }
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Two sets of points with one coordinate, under all the limits of two sides.
// Capacities become copies of a point, a cost limit is the reward for a pair,
// and max pairs is met by a search for the reward that gives so many.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_POINTS_LINE_ASSIGNMENT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_POINTS_LINE_ASSIGNMENT_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/points/line_costs.hpp>
#include <boost/graph/detail/matching/points/line_duals.hpp>
#include <boost/graph/detail/matching/points/line_matching.hpp>
#include <boost/graph/detail/matching/points/metrics.hpp>
#include <boost/graph/detail/matching/tables/sides.hpp>
#include <boost/graph/matching_goal.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The cost on a line is the distance to this power. It is zero for a metric
// that is not known to be convex.
template < class Metric >
constexpr int line_power()
{
    return std::is_same< Metric, squared_euclidean_metric >::value
        ? 2
        : std::is_same< Metric, euclidean_metric >::value
            || std::is_same< Metric, manhattan_metric >::value;
}

// The coordinates are finite, and any of the other arrays may be null.
struct line_side
{
    vertex_id least_of(std::size_t u) const { return least ? least[u] : 0; }
    vertex_id most_of(std::size_t u) const { return most ? most[u] : 1; }

    const double* x;
    std::size_t size;
    const vertex_id *least, *most, *stratum;
};

struct line_solution
{
    std::vector< vertex_pair > pairs; // Both sides are numbered from zero.
    std::vector< double > row_duals, column_duals;
    double pair_dual = 0;
};

// Returns one point for each vertex that can have a pair.
inline line_points sorted_points(const line_side& side)
{
    line_points points;
    points.reserve(side.size);
    for (vertex_id u = 0; u < side.size; ++u)
        if (side.most_of(u) != 0)
            points.push_back({ side.x[u], u, side.stratum ? side.stratum[u] : 0,
                side.least_of(u) != 0, false });
    std::sort(points.begin(), points.end(),
        [](const line_point& p, const line_point& q)
        {
            return p.stratum != q.stratum ? p.stratum < q.stratum
                : p.x != q.x              ? p.x < q.x
                                          : p.name < q.name;
        });
    return points;
}

// Beyond its least load, a vertex gets no partner from past one that has room.
// So it takes no more than it would if all the others walked one way to the
// first with room, plus what it would take if they walked the other way. That
// bound keeps the copies linear in number, whatever the capacities. One spare
// copy shows the duals that there is room.
inline line_points copy_by_capacity(
    const line_side& side, const line_points& points, const line_points& others)
{
    std::vector< std::size_t > bounds(points.size());
    std::size_t passed = 0, taken = 0;
    const auto take = [&](std::size_t i)
    {
        const auto load = smaller< std::size_t >(
            passed - taken, side.most_of(points[i].name));
        bounds[i] += load;
        taken += load;
    };
    for (std::size_t i = 0; i < points.size(); take(i++))
        while (passed < others.size() && !precedes(points[i], others[passed]))
            ++passed;
    passed = taken = 0;
    for (std::size_t i = points.size(); i-- > 0; take(i))
        while (passed < others.size()
            && !precedes(others.rbegin()[passed], points[i]))
            ++passed;

    line_points copies;
    for (std::size_t i = 0; i < points.size(); ++i)
    {
        line_point p = points[i];
        const std::size_t least = side.least_of(p.name);
        const auto count = smaller< std::size_t >(
            side.most_of(p.name), larger(least, bounds[i]) + 1);
        for (std::size_t k = 0; k < count; ++k)
        {
            p.is_required = k < least;
            copies.push_back(p);
        }
    }
    return copies;
}

// Both matchings are optimal for one reward, so each alternating path between
// them gains nothing. Applies paths to the smaller until it has k pairs.
inline void blend(const line_pairs& fewer, const line_pairs& more,
    std::size_t k, line_points& a, line_points& b)
{
    vertex_list in_more(a.size(), no_vertex), in_fewer(b.size(), no_vertex);
    for (line_points* side : { &a, &b })
        for (line_point& p : *side)
            p.is_matched = false;
    for (const vertex_pair e : fewer)
    {
        in_fewer[e.v] = e.u;
        a[e.u].is_matched = b[e.v].is_matched = true;
    }
    for (const vertex_pair e : more)
        in_more[e.u] = e.v;
    for (std::size_t i = 0, count = fewer.size(); count < k; ++i)
    {
        vertex_id v = a[i].is_matched ? no_vertex : in_more[i];
        while (v != no_vertex && in_fewer[v] != no_vertex)
            v = in_more[in_fewer[v]];
        if (v != no_vertex)
        {
            a[i].is_matched = b[v].is_matched = true;
            ++count;
        }
    }
}

// Lowers the reward until the matching, which has more, has k pairs. Returns
// false if the required points need more than that.
inline bool keep_best_pairs(const line_costs& costs, std::size_t k,
    double& reward, line_points& a, line_points& b, stop_poll& stop)
{
    const auto solve = [&](double x)
    {
        match_on_line(costs, costs.reward(x), a, b, stop);
        return pairs_in_order(a, b);
    };
    // The bisection goes by the order of the doubles, and so ends in 64 steps.
    const auto order = [](double x) { return x < 0 ? -rank(-x) : rank(x + 0); };
    line_pairs more = pairs_in_order(a, b), fewer = solve(-HUGE_VAL);
    std::int64_t low = order(-HUGE_VAL), high = order(reward);
    for (reward = -HUGE_VAL;
         fewer.size() < k && low + 1 < high && !stop.stopped();)
    {
        const std::int64_t middle
            = low / 2 + high / 2 + (low % 2 + high % 2) / 2;
        const double x = std::copysign(
            unrank< double >(middle < 0 ? -middle : middle), double(middle));
        line_pairs pairs = solve(x);
        reward = pairs.size() > k ? reward : x;
        (pairs.size() > k ? high : low) = middle;
        (pairs.size() > k ? more : fewer) = std::move(pairs);
    }
    if (!stop.stopped())
        blend(fewer, more, k, a, b);
    return fewer.size() <= k || stop.stopped();
}

// Finds the most pairs at the lowest cost, within the goal's limits. If the
// least loads cannot be met, it meets as much of them as it can. A stop leaves
// no pairs. Returns false if the problem is not one for this method.
inline bool assign_on_line(const line_side& rows, const line_side& columns,
    int power, const matching_goal& goal, stop_poll& stop, line_solution& out)
{
    const line_side* const sides[2] = { &rows, &columns };
    bool has_copies[2] = {};
    double least = HUGE_VAL, most = -HUGE_VAL;
    for (const int s : { 0, 1 })
    {
        std::uint64_t required = 0;
        for (std::size_t u = 0; u < sides[s]->size; ++u)
        {
            least = smaller(least, sides[s]->x[u]);
            most = larger(most, sides[s]->x[u]);
            required += sides[s]->least_of(u);
            has_copies[s] = has_copies[s] || sides[s]->most_of(u) > 1;
            if (sides[s]->stratum && sides[s]->stratum[u] >> 30 != 0)
                return false;
        }
        if (has_copies[s] && required > sides[1 - s]->size)
            return false;
    }
    // With copies on both sides, two vertices could be paired twice. The duals
    // reach some tens of times the greatest cost.
    if (power == 0 || (has_copies[0] && has_copies[1])
        || !std::isfinite(64 * std::pow(most - least, power))
        || rows.size + columns.size > most_vertices / 4)
        return false;

    const line_costs costs(least, most, power == 2, goal.caliper());
    line_points points[2] = { sorted_points(rows), sorted_points(columns) };
    for (const int s : { 0, 1 })
        if (has_copies[s])
            points[s] = copy_by_capacity(*sides[s], points[s], points[1 - s]);
    line_points &a = points[0], &b = points[1];

    auto reward = static_cast< double >(goal.cost_limit().real());
    match_on_line(costs, costs.reward(reward), a, b, stop);
    const bool has_too_many = goal.has_max_pairs()
        && pairs_in_order(a, b).size() > goal.max_pairs();
    if (has_too_many
        && !keep_best_pairs(costs, goal.max_pairs(), reward, a, b, stop))
        return false;
    out = {};
    out.row_duals.resize(rows.size);
    out.column_duals.resize(columns.size);
    if (stop.stopped())
        return true;

    out.pairs = pairs_in_order(a, b);
    double longest = 0;
    for (const vertex_pair e : out.pairs)
        longest = larger(longest, std::fabs(a[e.u].x - b[e.v].x));
    if (longest != 0 && !costs.resolves(longest))
        for (const line_points& side : points)
            for (const line_point& p : side)
                if (!costs.is_exact(p.x))
                    return false;

    line_duals duals(costs, a, b, out.pairs);
    out.pair_dual = duals.solve(reward, has_too_many || !goal.cost_limit());
    for (std::size_t k = 0; k < out.pairs.size(); ++k)
    {
        vertex_pair& e = out.pairs[k];
        out.row_duals[a[e.u].name] = duals.of_row(k);
        out.column_duals[b[e.v].name] = duals.of_column(k);
        e = { a[e.u].name, b[e.v].name };
    }

    // A vertex without capacity may have any dual that leaves it no partner.
    std::vector< double >* const both[2]
        = { &out.row_duals, &out.column_duals };
    for (const int s : { 0, 1 })
    {
        double greatest = 0;
        for (const double dual : *both[1 - s])
            greatest = larger(greatest, dual);
        for (std::size_t u = 0; u < sides[s]->size; ++u)
            if (sides[s]->most_of(u) == 0)
                (*both[s])[u] = -greatest - out.pair_dual;
    }
    return true;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

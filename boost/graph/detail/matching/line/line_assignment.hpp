// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Two sets of points with one coordinate, under all the limits of two sides.
// Capacities become copies of a point, a cost limit is the reward for a pair,
// and max pairs is met by a search for the reward that gives so many.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_LINE_LINE_ASSIGNMENT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_LINE_LINE_ASSIGNMENT_HPP

#include <boost/graph/detail/matching/capacities/pair_limit.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/line/line_costs.hpp>
#include <boost/graph/detail/matching/line/line_duals.hpp>
#include <boost/graph/detail/matching/line/line_matching.hpp>
#include <boost/graph/detail/matching/points/metrics.hpp>
#include <boost/graph/detail/matching/transport/two_sides.hpp>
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

// Returns one point for each vertex that can have a pair.
inline line_points sorted_points(
    const two_sides& sides, unsigned s, const std::vector< double >& x)
{
    line_points points;
    points.reserve(x.size());
    for (vertex_id stratum = 0; stratum < sides.strata.size(); ++stratum)
        for (const vertex_id u : sides.strata[stratum][s])
            if (sides.loads[s][u].most != 0)
                points.push_back({ x[u], u, stratum % (1U << 30),
                    sides.loads[s][u].least != 0, false });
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
inline line_points copy_by_capacity(const std::vector< load_range >& loads,
    const line_points& points, const line_points& others)
{
    std::vector< std::size_t > bounds(points.size());
    std::size_t passed = 0, taken = 0;
    const auto take = [&](std::size_t i)
    {
        const auto load = smaller< std::size_t >(
            passed - taken, loads[points[i].name].most);
        bounds[i] += load;
        taken += load;
    };
    for (std::size_t i = 0; i < points.size(); take(i++))
        while (passed < others.size() && !precedes(points[i], others[passed]))
            ++passed;
    passed = taken = 0;
    for (std::size_t i = points.size(); i-- > 0; take(i))
        while (passed < others.size()
            && !precedes(others[others.size() - 1 - passed], points[i]))
            ++passed;

    line_points copies;
    for (std::size_t i = 0; i < points.size(); ++i)
    {
        line_point p = points[i];
        const std::size_t least = loads[p.name].least;
        const auto count = smaller< std::size_t >(
            loads[p.name].most, larger(least, bounds[i]) + 1);
        for (std::size_t k = 0; k < count; ++k)
        {
            p.is_required = k < least;
            copies.push_back(p);
        }
    }
    return copies;
}

// Lowers the reward until the matching, which has more, has k pairs. Returns
// false if the required points need more than that.
inline bool keep_best_pairs(const line_costs& costs, std::size_t k,
    double& reward, line_points& a, line_points& b, stop_poll& stop)
{
    // For limit_pairs(), weights and prices are minus the costs and rewards.
    struct optimum
    {
        wide_integer price;
        std::vector< keyed_edge< wide_integer > > edges;
    };
    const auto rows = static_cast< vertex_id >(a.size());
    const auto read = [&](const wide_integer& price)
    {
        optimum found { price, {} };
        for (const vertex_pair e : pairs_in_order(a, b))
            found.edges.push_back(
                { -costs(costs.place(a[e.u]), costs.place(b[e.v])),
                    std::uint64_t(e.u) << 32 | e.v, e.u, rows + e.v });
        return found;
    };
    const optimum best = limit_pairs(
        vertex_id(rows + b.size()), k, read(-costs.reward(reward)),
        line_costs::most_reward(),
        [&](const wide_integer& price)
        {
            match_on_line(costs, -price, a, b, stop);
            return read(price);
        },
        stop);
    for (line_points* side : { &a, &b })
        for (line_point& p : *side)
            p.is_matched = false;
    for (const auto& e : best.edges)
        a[e.u].is_matched = b[e.v - rows].is_matched = true;
    reward = costs.to_cost(-best.price);
    return best.edges.size() <= k || stop.stopped();
}

// Finds the most pairs at the lowest cost, within the goal's limits. If the
// least loads cannot be met, it meets as much of them as it can. A stop leaves
// no pairs. Returns false if the problem is not one for this method.
template < class Real >
bool assign_on_line(const two_sides& sides,
    const both_sides< std::vector< double > >& x, int power,
    const matching_goal& goal, stop_poll& stop, transport_solution< Real >& out)
{
    bool has_copies[2] = {};
    double least = HUGE_VAL, most = -HUGE_VAL;
    for (const unsigned s : { 0U, 1U })
    {
        std::uint64_t required = 0;
        for (std::size_t u = 0; u < x[s].size(); ++u)
        {
            least = smaller(least, x[s][u]);
            most = larger(most, x[s][u]);
            required += sides.loads[s][u].least;
            has_copies[s] = has_copies[s] || sides.loads[s][u].most > 1;
        }
        // Least loads that cannot be met must not make too many copies.
        if (required > 8 * std::uint64_t(sides.size()))
            return false;
    }
    // With copies on both sides, two vertices could be paired twice. The duals
    // reach some tens of times the greatest cost.
    if (power == 0 || (has_copies[0] && has_copies[1])
        || !std::isfinite(64 * std::pow(most - least, power))
        || sides.size() > most_vertices / 4)
        return false;

    const line_costs costs(least, most, power == 2, goal.caliper());
    line_points points[2]
        = { sorted_points(sides, 0, x[0]), sorted_points(sides, 1, x[1]) };
    for (const unsigned s : { 0U, 1U })
        if (has_copies[s])
            points[s]
                = copy_by_capacity(sides.loads[s], points[s], points[1 - s]);
    line_points &a = points[0], &b = points[1];

    auto reward = static_cast< double >(goal.cost_limit().real());
    match_on_line(costs, costs.reward(reward), a, b, stop);
    const bool has_too_many = goal.has_max_pairs()
        && pairs_in_order(a, b).size() > goal.max_pairs();
    if (has_too_many
        && !keep_best_pairs(costs, goal.max_pairs(), reward, a, b, stop))
        return false;
    if (stop.stopped())
        return true;

    const line_pairs pairs = pairs_in_order(a, b);
    double longest = 0;
    std::size_t apart = 0, blurred = 0;
    for (const vertex_pair e : pairs)
    {
        const double distance = std::fabs(a[e.u].x - b[e.v].x);
        longest = larger(longest, distance);
        apart += distance != 0;
        blurred += distance != 0 && costs.blurs(distance);
    }

    // Rounding may have hidden a pair that is within the cost limit.
    if (longest == 0 && reward > 0)
        longest = std::pow(reward, 1.0 / power);
    const bool is_coarse = longest != 0 && !costs.resolves(longest);
    if (is_coarse || 2 * blurred > apart)
        for (const line_points& side : points)
            for (const line_point& p : side)
                out.is_rounded = out.is_rounded || !costs.is_exact(p.x);
    if (is_coarse && out.is_rounded)
        return false;

    line_duals duals(costs, a, b, pairs);
    out.pair_dual = duals.solve(reward, has_too_many || !goal.cost_limit());
    for (const unsigned s : { 0U, 1U })
        out.duals[s].assign(x[s].size(), 0);
    out.pairs.reserve(pairs.size());
    for (std::size_t k = 0; k < pairs.size(); ++k)
    {
        out.pairs.emplace_back(a[pairs[k].u].name, b[pairs[k].v].name);
        out.duals[0][out.pairs[k].first] = duals.of_row(k);
        out.duals[1][out.pairs[k].second] = duals.of_column(k);
    }
    std::sort(out.pairs.begin(), out.pairs.end());

    // A vertex without capacity may have any dual that leaves it no partner.
    for (const unsigned s : { 0U, 1U })
    {
        Real greatest = 0;
        for (const Real dual : out.duals[1 - s])
            greatest = larger(greatest, dual);
        for (std::size_t u = 0; u < x[s].size(); ++u)
            if (sides.loads[s][u].most == 0)
                out.duals[s][u] = smaller< Real >(-greatest - out.pair_dual, 0);
    }
    const unsigned full = full_side(sides, pairs.size());
    if (full != 2 && !goal.cost_limit())
    {
        for (Real& dual : out.duals[full])
            dual += out.pair_dual;
        out.pair_dual = 0;
    }
    return true;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

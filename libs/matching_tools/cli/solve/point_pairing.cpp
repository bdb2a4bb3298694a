// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cheapest pairs of points, in memory that is linear in their number.

#include "points.hpp"
#include "solvers.hpp"

#include <boost/graph/detail/matching/points/point_costs.hpp>
#include <boost/graph/detail/matching/tables/price_and_repair.hpp>

#include <algorithm>
#include <tuple>

namespace bgl_match
{
namespace
{

// tsplib_distance() as the library's metric concept. It cannot express geo.
class tsplib_metric
{
public:
    explicit tsplib_metric(tsplib_rule rule)
    : m_rule(rule),
      m_is_manhattan(
          rule == tsplib_rule::man_2d || rule == tsplib_rule::man_3d),
      m_is_maximum(rule == tsplib_rule::max_2d || rule == tsplib_rule::max_3d)
    {
    }

    double add(double sum, double difference) const
    {
        return m_is_maximum  ? (std::max)(sum, std::abs(difference))
            : m_is_manhattan ? sum + std::abs(difference)
                             : sum + difference * difference;
    }

    std::uint64_t distance(double sum) const
    {
        if (m_rule == tsplib_rule::ceil_2d || m_rule == tsplib_rule::att)
            return std::uint64_t(std::ceil(
                std::sqrt(m_rule == tsplib_rule::att ? sum / 10 : sum)));
        return std::uint64_t(std::floor(
            (m_is_manhattan || m_is_maximum ? sum : std::sqrt(sum)) + 0.5));
    }

private:
    tsplib_rule m_rule;
    bool m_is_manhattan, m_is_maximum;
};

// Each point as many times as its capacity.
struct point_copies
{
    point_copies(const point_set& points, const capacity_list& capacities)
    {
        for (std::uint32_t v = 0; v < points.size; ++v)
            for (auto k = capacities.empty() ? 1 : capacities[v]; k > 0; --k)
            {
                const double* const x
                    = &points.coordinates[v * points.dimensions];
                coordinates.insert(coordinates.end(), x, x + points.dimensions);
                original.push_back(v);
            }
    }

    kernels::pair_sides sides(std::optional< std::uint32_t > first_side) const
    {
        if (!first_side)
            return kernels::pair_sides(original.size());
        const auto rows = std::size_t(
            std::lower_bound(original.begin(), original.end(), *first_side)
            - original.begin());
        return { rows, original.size() - rows };
    }

    std::vector< double > coordinates;
    std::vector< std::uint32_t > original;
};

template < class Metric >
matching pair_by(const Metric& metric, const matching_tools::input_file& file,
    const capacity_list& capacities, kernel_run& run)
{
    using cost = decltype(metric.distance(0));
    using point_costs = kernels::point_costs< Metric, cost >;
    const auto& points = std::get< point_set >(file.content);
    const point_copies copies(points, capacities);
    point_costs costs(copies.sides(file.first_side_size), copies.coordinates,
        points.dimensions, metric, run.context().stop);
    matching m
        = run.finish(kernels::price_and_repair< point_costs,
                     kernels::kernel_context< false > >(costs, run.context())
                         .run());

    auto& pairs = std::get< edge_list< cost > >(m.pairs);
    pairs.vertices = points.size;
    for (auto& e : pairs.edges)
        e = { copies.original[e.u], copies.original[e.v], e.weight };
    if (!capacities.empty())
        std::sort(pairs.edges.begin(), pairs.edges.end(),
            [](const auto& a, const auto& b)
            { return std::tie(a.u, a.v) < std::tie(b.u, b.v); });
    return m;
}

// Two points that both had copies could be paired twice. And copies are ties
// for the search, so many of them cost more than the stored graph.
bool may_copy(
    const capacity_list& capacities, std::optional< std::uint32_t > first_side)
{
    constexpr std::uint64_t most_copies = 16;
    std::uint64_t most[2] = {};
    for (std::size_t v = 0; v < capacities.size(); ++v)
    {
        std::uint64_t& of_side = most[first_side && v >= *first_side ? 1 : 0];
        of_side = (std::max)(of_side, capacities[v]);
    }
    const auto [low, high] = std::minmax(most[0], most[1]);
    return low <= 1 && high <= (first_side ? most_copies : 1);
}

} // namespace

std::optional< matching > pair_points(const matching_tools::input_file& file,
    const capacity_list& capacities, const settings& s,
    const kernels::workers& team)
{
    const auto rule = std::get< point_set >(file.content).rule;
    if (!s.minimises() || s.certificate || rule == tsplib_rule::geo
        || !may_copy(capacities, file.first_side_size))
        return std::nullopt;
    kernel_run run(algorithm::exact, team);
    return rule ? pair_by(tsplib_metric(*rule), file, capacities, run)
                : pair_by(real_metric(*s.metric), file, capacities, run);
}

} // namespace bgl_match

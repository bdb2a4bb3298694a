// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cheapest pairs of points, in memory that is linear in their number.

#include "points.hpp"
#include "solvers.hpp"

#include <boost/graph/optimal_point_pairing.hpp>

#include <algorithm>
#include <cmath>

namespace bgl_match
{
namespace
{

// This is tsplib_distance() as one of the library's metrics, for every rule but
// geo.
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

template < class Metric >
matching pair_by(const Metric& metric, const matching_tools::input_file& file)
{
    const stopwatch watch;
    progress_line line(name_of(algorithm::exact));
    const auto& points = std::get< point_set >(file.content);
    const auto at = [&](std::size_t v)
    { return points.coordinates.data() + v * points.dimensions; };
    const std::size_t first = file.first_side_size.value_or(0);
    namespace detail = boost::graph::matching_detail;
    std::vector< std::size_t > mate(points.size, SIZE_MAX);
    progress_visitor visitor(line);
    const auto result = detail::pair_points(file.first_side_size
            ? detail::pair_sides(first, points.size - first)
            : detail::pair_sides(points.size),
        points.coordinates, points.dimensions, mate.data(), metric, visitor);

    matching m;
    m.found_by = algorithm::exact;
    m.seconds = watch.seconds();
    m.size = result.pairs;
    m.weight = result.weight;
    auto& pairs
        = m.pairs.emplace< edge_list< decltype(metric.distance(0)) > >();
    pairs.vertices = points.size;
    for (std::uint32_t u = 0; u < points.size; ++u)
        if (const std::size_t v = mate[u] + first; mate[u] != SIZE_MAX && u < v)
            pairs.edges.push_back({ u, std::uint32_t(v),
                boost::point_distance(
                    at(u), at(v), points.dimensions, metric) });
    return m;
}

} // namespace

std::optional< matching > pair_points(
    const matching_tools::input_file& file, const problem& asked)
{
    const settings& s = asked.s;
    const auto rule = std::get< point_set >(file.content).rule;
    if (!s.minimises() || s.certificate || rule == tsplib_rule::geo
        || !asked.limits.most.empty() || asked.goal().has_limits()
        || s.reading.strata)
        return std::nullopt;
    return rule ? pair_by(tsplib_metric(*rule), file)
                : with_metric(*s.metric,
                    [&](auto metric) { return pair_by(metric, file); });
}

} // namespace bgl_match

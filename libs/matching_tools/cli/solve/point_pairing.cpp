// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The cheapest pairs of points, in memory that is linear in their number.

#include "points.hpp"
#include "solvers.hpp"

#include <boost/graph/optimal_point_assignment.hpp>
#include <boost/graph/optimal_point_pairing.hpp>

#include <type_traits>

namespace bgl_match
{
namespace
{

using matching_tools::tsplib_metric;

template < class Metric >
matching pair_by(const Metric& metric, const matching_tools::input_file& file,
    const problem& asked)
{
    const stopwatch watch;
    progress_line line(name_of(algorithm::exact));
    const auto& points = std::get< point_set >(file.content);
    const auto at = [&](std::size_t v)
    { return points.coordinates.data() + v * points.dimensions; };
    const auto group = [&](std::size_t from, std::size_t size)
    {
        const boost::matching_group all = asked.group(from, size);
        return points.strata.empty() ? all
                                     : all.strata(&points.strata[0] + from);
    };
    edge_list< decltype(metric.distance(0)) > pairs { points.size, {} };
    const auto add = [&](std::size_t u, std::size_t v)
    {
        pairs.edges.push_back({ std::uint32_t(u), std::uint32_t(v),
            boost::point_distance(at(u), at(v), points.dimensions, metric) });
    };
    const auto result = [&](const auto& found)
    {
        return matching_of(algorithm::exact, std::move(pairs), found.weight,
            found.is_rounded, watch);
    };

    // A TSPLIB file has one group.
    if constexpr (!std::is_same_v< Metric, tsplib_metric >)
        if (file.first_side_size)
        {
            const std::size_t rows = *file.first_side_size;
            const auto found = boost::optimal_point_assignment(asked.executor,
                at(0), group(0, rows), at(rows),
                group(rows, points.size - rows), points.dimensions,
                asked.goal(), metric, progress_visitor(line));
            for (std::size_t i = 0; i < found.pairs; ++i)
                add(found.rows[i], rows + found.columns[i]);
            return result(found);
        }
    std::vector< std::size_t > mate(points.size);
    const auto found = boost::optimal_point_pairing(at(0),
        group(0, points.size), points.dimensions, mate.data(), asked.goal(),
        metric, progress_visitor(line));
    for (std::size_t u = 0; u < mate.size(); ++u)
        if (u < mate[u] && mate[u] != SIZE_MAX)
            add(u, mate[u]);
    return result(found);
}

} // namespace

std::optional< matching > pair_points(
    const matching_tools::input_file& file, const problem& asked)
{
    const settings& s = asked.s;
    const auto rule = std::get< point_set >(file.content).rule;
    if (!s.minimises() || s.certificate || rule == tsplib_rule::geo
        || (!file.first_side_size
            && (!asked.limits.most.empty() || s.cost_limit)))
        return std::nullopt;
    return rule ? pair_by(tsplib_metric(*rule), file, asked)
                : with_metric(*s.metric,
                    [&](auto metric) { return pair_by(metric, file, asked); });
}

} // namespace bgl_match

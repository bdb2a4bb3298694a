// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Two sets of points under limits: by sorting if they lie on a line, and
// otherwise by the transport solver.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_POINT_ASSIGNMENT_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_POINT_ASSIGNMENT_HPP

#include <boost/graph/detail/matching/bgl/index_graph.hpp>
#include <boost/graph/detail/matching/bgl/two_sided_call.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/line/line_assignment.hpp>
#include <boost/graph/detail/matching/points/metrics.hpp>
#include <boost/graph/detail/matching/points/sum_limits.hpp>
#include <boost/graph/detail/matching/transport/point_source.hpp>
#include <boost/graph/detail/matching/transport/transport_problem.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Metric, class Cost >
class two_point_sets
{
    using solution = transport_solution< real_t< Cost > >;

public:
    two_point_sets(both_sides< std::vector< double > > coordinates,
        std::size_t dimensions, const Metric& metric)
    : m_coordinates(std::move(coordinates)),
      m_dimensions(dimensions),
      m_metric(metric)
    {
    }

    Cost operator()(std::size_t row, std::size_t column) const
    {
        return static_cast< Cost >(graph::point_distance(
            &m_coordinates[0][row * m_dimensions],
            &m_coordinates[1][column * m_dimensions], m_dimensions, m_metric));
    }

    solution solve(const two_sides& sides, const matching_goal& goal,
        round_context& context) const
    {
        transport_input< Cost > input;
        const double greatest_sum = sides.strata.empty()
            ? -1
            : matching_detail::greatest_allowed_sum< Cost >(
                m_metric, sum_across_box(), goal.caliper());
        solution found;
        if (m_dimensions == 1
            && assign_on_line(sides, m_coordinates, line_power< Metric >(),
                goal, context.stop, found))
            return found;
        if (greatest_sum >= 0)
            input.range = { cost(0), cost(greatest_sum) };
        input.alike = find_copies();
        input.cost = std::cref(*this);
        input.make_source = [&](const cost_units< Cost >& units,
                                const both_sides< vertex_list >& members)
        {
            return std::make_unique< point_source< Metric, Cost > >(
                both_sides< const double* > {
                    { m_coordinates[0].data(), m_coordinates[1].data() } },
                m_dimensions, m_metric, units, greatest_sum, members,
                context.stop);
        };
        return matching_detail::solve_transport(
            sides, input, goal, context.team, context.stop);
    }

private:
    Cost cost(double sum) const
    {
        return static_cast< Cost >(m_metric.distance(sum));
    }

    likeness find_copies() const
    {
        likeness alike;
        for (const unsigned s : { 0U, 1U })
        {
            alike.fingerprints[s].resize(
                m_coordinates[s].size() / m_dimensions);
            const double* x = m_coordinates[s].data();
            for (std::uint64_t& print : alike.fingerprints[s])
                for (std::size_t k = 0; k < m_dimensions; ++k)
                    print = mix(print + golden_gamma
                        + bits_of< std::uint64_t >(*x++ + 0));
        }
        alike.are_equal
            = [this](unsigned s, vertex_id u, vertex_id v, const vertex_list&)
        {
            const double* const x = &m_coordinates[s][u * m_dimensions];
            return std::equal(
                x, x + m_dimensions, &m_coordinates[s][v * m_dimensions]);
        };
        return alike;
    }

    double sum_across_box() const
    {
        std::vector< double > low(m_dimensions, HUGE_VAL);
        std::vector< double > high(m_dimensions, -HUGE_VAL);
        for (const std::vector< double >& side : m_coordinates)
            for (std::size_t i = 0; i < side.size(); i += m_dimensions)
                for (std::size_t k = 0; k < m_dimensions; ++k)
                {
                    low[k] = smaller(low[k], side[i + k]);
                    high[k] = larger(high[k], side[i + k]);
                }
        double sum = 0;
        for (std::size_t k = 0; k < m_dimensions; ++k)
            sum = m_metric.add(sum, high[k] - low[k]);

        // A compiler may fuse these products and sums, and round them lower.
        if (has_planes< Metric >::value)
            sum *= 1 + 1e-15 * double(m_dimensions);
        return sum;
    }

    both_sides< std::vector< double > > m_coordinates;
    std::size_t m_dimensions;
    const Metric& m_metric;
};

template < class Executor, class A, class B, class Metric, class Visitor >
two_sided_result< metric_cost< Metric > > assign_points(Executor& executor,
    const A& a, const B& b, const two_groups& groups, std::size_t dimensions,
    const matching_goal& goal, const Metric& metric, Visitor& visitor)
{
    if (!goal.minimizes())
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("weighted matching: points need an objective "
                                  "that minimizes a cost"));
    return matching_detail::with_two_sided_call< metric_cost< Metric >,
        metric_checks< Metric >::value >(executor, groups, goal, visitor,
        [&](auto& call, round_context& context)
        {
            using held = typename std::decay_t< decltype(call) >::cost_type;
            const two_point_sets< Metric, held > points(
                { { matching_detail::copy_coordinates(
                        a, groups[0]->size(), dimensions),
                    matching_detail::copy_coordinates(
                        b, groups[1]->size(), dimensions) } },
                dimensions, metric);
            return call.run([&]
                { return points.solve(call.sides(), goal, context); },
                std::cref(points));
        });
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

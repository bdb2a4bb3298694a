// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "problems.hpp"

#include "library_calls.hpp"

#include <boost/graph/array_graph.hpp>
#include <boost/graph/b_suitor_matching.hpp>
#include <boost/graph/dynamic_matching.hpp>
#include <boost/graph/optimal_assignment.hpp>
#include <boost/graph/optimal_b_matching.hpp>
#include <boost/graph/optimal_point_pairing.hpp>

#include <iterator>

namespace matching_tools::bench
{
namespace
{

template < class Result >
double optimal_weight(const Result& result)
{
    if (!result.is_optimal)
        throw std::runtime_error("an exact call ended short of the optimum");
    return static_cast< double >(result.weight);
}

// Times call(g, weight, capacity, out), which returns the weight.
template < class Weight, class Call >
contender with_capacity(
    const std::string& name, const graph& g, int capacity, Call call)
{
    const auto run = [csr = make_csr< Weight >(g), capacity, call](meter& m)
    {
        std::vector< typename csr_graph< Weight >::edge_descriptor > chosen;
        m.start();
        const double weight = call(
            *csr, weights_of(*csr), capacity, std::back_inserter(chosen));
        m.stop();
        answer out { {}, weight, {}, {}, capacity };
        for (const auto& e : chosen)
            out.pairs.emplace_back(source(e, *csr), target(e, *csr));
        return out;
    };
    return { name, run };
}

} // namespace

contender assignment_contender(const graph& g)
{
    std::vector< int > cells;
    cells.reserve(g.edges.size());
    for (const auto& e : g.edges)
        cells.push_back(bundle_of< int >(e.weight).weight);
    const auto run = [cells, side = g.vertices / 2](meter& m)
    {
        const auto cost = [first = cells.data(), side](std::size_t i,
                              std::size_t j) { return first[i * side + j]; };
        std::vector< std::size_t > column(side);
        m.start();
        const auto result
            = boost::optimal_assignment(side, side, cost, column.data());
        m.stop();
        answer out = as_mates(column);
        out.weight = optimal_weight(result);
        return out;
    };
    return { assignment, run };
}

contender assignment_contender(const graph& g, const two_sided_loads& loads)
{
    std::vector< int > cells;
    cells.reserve(g.edges.size());
    for (const auto& e : g.edges)
        cells.push_back(bundle_of< int >(e.weight).weight);
    const auto run = [cells, loads, columns = g.vertices - loads.rows](meter& m)
    {
        m.start();
        const auto result = boost::optimal_assignment(
            boost::matching_group(loads.rows)
                .capacity(
                    boost::capacity_range(loads.row_least, loads.row_most)),
            boost::matching_group(columns).capacity(
                boost::capacity_range(loads.column_least, loads.column_most)),
            boost::cost_matrix(cells.data(), loads.rows, columns),
            boost::matching_objective::max_weight);
        m.stop();
        answer out { {}, optimal_weight(result), {}, {},
            (std::max)(loads.row_most, loads.column_most) };
        for (std::size_t k = 0; k < result.pairs; ++k)
            out.pairs.emplace_back(
                result.rows[k], loads.rows + result.columns[k]);
        return out;
    };
    return { exact_b, run };
}

contender b_suitor_contender(const graph& g, int capacity)
{
    return with_capacity< double >(b_suitor, g, capacity,
        [](auto&&... a) { return boost::b_suitor_matching(a...); });
}

contender exact_b_contender(
    const graph& g, int capacity, boost::matching_objective objective)
{
    return with_capacity< int >(exact_b, g, capacity,
        [objective](auto&&... a)
        { return optimal_weight(boost::optimal_b_matching(a..., objective)); });
}

contender exact_b_contender(const graph& g, const two_sided_loads& loads)
{
    std::vector< int > weights, least(loads.rows, loads.row_least),
        most(loads.rows, loads.row_most);
    least.resize(g.vertices, loads.column_least);
    most.resize(g.vertices, loads.column_most);
    weights.reserve(g.edges.size());
    for (const auto& e : g.edges)
        weights.push_back(bundle_of< int >(e.weight).weight);
    const auto view = boost::array_graph::from_edges(g.vertices, g.edges.size(),
        &g.edges[0].u, &g.edges[0].v, sizeof g.edges[0]);
    const auto run = [=](meter& m)
    {
        std::vector< std::size_t > chosen;
        m.start();
        const auto result = boost::optimal_b_matching(view, weights.data(),
            boost::capacity_range(least.data(), most.data()),
            std::back_inserter(chosen));
        m.stop();
        answer out { {}, optimal_weight(result), {}, {},
            (std::max)(loads.row_most, loads.column_most) };
        for (const std::size_t e : chosen)
            out.pairs.emplace_back(source(e, view), target(e, view));
        return out;
    };
    return { exact_b, run };
}

answer pair_points(const point_set& points, meter& m)
{
    std::vector< std::size_t > mate(points.size);
    m.start();
    const auto result
        = boost::optimal_point_pairing(points.coordinates.data(), points.size,
            points.dimensions, mate.data(), point_metric { points.rule });
    m.stop();
    answer out = answer_of(mate);
    out.weight = optimal_weight(result);
    return out;
}

answer follow_edits(const graph& g,
    const std::vector< weighted_edge< double > >& edits, std::size_t batch_size,
    double epsilon, meter& m)
{
    const auto csr = make_csr< int >(g);
    boost::dynamic_matching< int > current(*csr, weights_of(*csr), epsilon);
    std::size_t made = 0;
    m.start();
    for (const auto& e : edits)
    {
        if (e.weight == 0)
            current.remove_edge(e.u, e.v);
        else
            current.set_edge(e.u, e.v, static_cast< int >(e.weight));
        if (++made % batch_size == 0)
            current.update();
    }
    m.stop();
    answer out { {}, static_cast< double >(current.weight()),
        static_cast< double >(current.upper_bound()) };
    for (std::uint32_t u = 0; u < g.vertices; ++u)
        out.mate.push_back(static_cast< std::uint32_t >(current.mate(u)));
    return out;
}

} // namespace matching_tools::bench

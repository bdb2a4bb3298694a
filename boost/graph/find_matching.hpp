// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Any of the algorithms on a graph in arrays, chosen at run time.

#ifndef BOOST_GRAPH_FIND_MATCHING_HPP
#define BOOST_GRAPH_FIND_MATCHING_HPP

#include <boost/graph/array_graph.hpp>
#include <boost/graph/detail/matching/bgl/capacity_call.hpp>
#include <boost/graph/detail/matching/capacities/b_suitor.hpp>
#include <boost/graph/detail/matching/capacities/optimal_b.hpp>
#include <boost/graph/detail/matching/core/parameter_checks.hpp>
#include <boost/graph/detail/matching/core/weight_sum.hpp>
#include <boost/graph/detail/matching/greedy/greedy.hpp>
#include <boost/graph/detail/matching/greedy/suitor.hpp>
#include <boost/graph/detail/matching/priced/priced_proposals.hpp>
#include <boost/graph/detail/matching/sampling/random_proposals.hpp>
#include <boost/graph/matching_options.hpp>
#include <boost/graph/matching_visitor.hpp>
#include <boost/graph/optimal_matching.hpp>
#include <boost/throw_exception.hpp>

#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{

template < class Weight >
struct found_matching
{
    struct pair
    {
        std::uint32_t u, v;
        Weight weight;
    };

    /// Throws std::overflow_error if the sum does not fit in its type.
    /// matching_integer holds any sum of 64-bit integers.
    template < class Total = matching_total_t< Weight > >
    Total total() const
    {
        matching_detail::weight_sum< Total > sum;
        for (const pair& p : pairs)
            sum.add(p.weight);
        return sum.total();
    }

    std::vector< pair > pairs;

    /// It is false only after a visitor's stop.
    bool is_complete = true;

    /// Priced proposals prove that no matching weighs more.
    double upper_bound = std::numeric_limits< double >::infinity();

    /// These are as in the results of optimal_matching() and
    /// optimal_b_matching().
    bool is_rounded = false;
    matching_certificate certificate;
    std::vector< double > duals;
    double pair_dual = 0;
};

namespace matching_detail
{

template < class Weight, class Context >
matching< Weight > run_algorithm(const rows< Weight >& g,
    const matching_options& options, Context& context,
    found_matching< Weight >& result)
{
    if (options.algorithm == matching_algorithm::exact)
    {
        auto found
            = matching_detail::feasible_optimum(g, options.goal, context);
        result.is_rounded = found.is_rounded;
        result.certificate = std::move(found.certificate);
        return std::move(found.pairs);
    }
    if (options.algorithm == matching_algorithm::priced)
    {
        auto found = matching_detail::priced_proposals(
            g, not_negative(options.epsilon, "epsilon"), context);
        result.upper_bound = static_cast< double >(found.bound);
        return std::move(found.pairs);
    }
    if (options.algorithm == matching_algorithm::greedy)
        return matching_detail::greedy(g, context);
    if (options.algorithm == matching_algorithm::suitor)
        return matching_detail::suitor(g, context);
    if (options.is_adaptive)
        return matching_detail::adaptive_random_proposals(
            g, options.key, context);
    matching< Weight > m(g.size(), context.team);
    matching_detail::random_proposals(
        g, m, options.rounds, options.sampling, options.key, context);
    return m;
}

template < class WeightMap, class Numbering, class Context, class Weight >
void find_mates(const array_graph& g, const WeightMap& weight,
    const Numbering& numbering, const matching_options& options,
    Context& context, found_matching< Weight >& result)
{
    const auto m = matching_detail::run_algorithm(
        matching_detail::graph_rows(g, weight, numbering,
            rule_of(options.goal.objective()), context.team, context.stop)
            .view,
        options, context, result);
    result.pairs.reserve(m.pair_count());
    for (vertex_id u = 0; u < m.size(); ++u)
        if (u < m.mate_or_self(u))
            result.pairs.push_back({ u, m.mate[u], m.matched_weight[u] });
}

template < class WeightMap, class Numbering, class Context, class Weight >
void find_edges(const array_graph& g, const WeightMap& weight,
    const Numbering& numbering, const matching_options& options,
    Context& context, found_matching< Weight >& result)
{
    load_bounds loads = options.capacity
        ? matching_detail::read_capacities(options.capacity, numbering)
        : matching_detail::read_capacities(1, numbering);
    if (options.least)
        loads.least
            = matching_detail::read_capacities(options.least, numbering).most;
    const auto edges = matching_detail::graph_edges(
        g, weight, std::move(loads), numbering, options.goal, context.stop);
    // b-Suitor finds Greedy's edges, and sooner.
    auto found = options.algorithm == matching_algorithm::exact
        ? matching_detail::optimal_b(edges, options.goal, context)
        : matching_detail::b_suitor(edges, context);
    result.is_rounded = found.is_rounded;
    result.duals = std::move(found.duals);
    result.pair_dual = found.pair_dual;
    result.pairs.reserve(found.positions.size());
    for (const std::size_t e : found.positions)
        result.pairs.push_back({ static_cast< vertex_id >(source(e, g)),
            static_cast< vertex_id >(target(e, g)),
            static_cast< Weight >(matching_detail::get_at(weight, e)) });
}

} // namespace matching_detail

/// Runs the algorithm that the options name, and returns its pairs. Throws
/// std::invalid_argument if matching_refusal() has an objection, and otherwise
/// what that algorithm's own function throws.
template < class Executor, class WeightMap,
    class Visitor = default_matching_visitor >
auto find_matching(Executor&& executor, const array_graph& g, WeightMap weight,
    const matching_options& options, Visitor visitor = Visitor())
{
    if (const char* const why
        = matching_refusal(options.algorithm, options.goal,
            options.capacity != nullptr, options.least != nullptr))
        BOOST_THROW_EXCEPTION(std::invalid_argument(
            std::string("weighted matching: this algorithm ") + why));
    using found = found_matching< matching_detail::weight_of< WeightMap > >;
    using checks = matching_detail::call_checks< array_graph, WeightMap,
        std::size_t*, Visitor, automatic_index >;
    return matching_detail::with_context< found, checks::value >(executor, g,
        visitor, automatic_index(),
        [&](const auto& numbering, auto& context)
        {
            found result;
            if (options.capacity || options.least)
                matching_detail::find_edges(
                    g, weight, numbering, options, context, result);
            else
                matching_detail::find_mates(
                    g, weight, numbering, options, context, result);
            result.is_complete = !context.stop.stopped();
            return result;
        });
}

} // namespace graph

using graph::find_matching;
using graph::found_matching;

} // namespace boost

#endif

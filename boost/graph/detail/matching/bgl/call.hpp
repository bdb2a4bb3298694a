// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A public call with a mate map: it makes the rows, runs a kernel, and writes
// the map only when nothing is left to throw.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_CALL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_CALL_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
#include <boost/graph/detail/matching/bgl/call_setup.hpp>
#include <boost/graph/detail/matching/bgl/graph_rows.hpp>
#include <boost/graph/detail/matching/bgl/vertex_maps.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>

#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Graph, class WeightMap, class MateMap, class Numbering,
    class Context >
struct call
{
    // Returns kernel(rows, context). The rows end with the kernel.
    template < class Kernel >
    auto run(const Kernel& kernel, const row_options& options = {}) const
    {
        const auto store = matching_detail::graph_rows(
            g, weight, numbering, options, context.team, context.stop);
        return kernel(store.view, context);
    }

    template < class Weight >
    void write(const matching< Weight >& m) const
    {
        BOOST_ASSERT(m.is_consistent());
        matching_detail::write_mates< Graph >(mate, numbering, m.mate);
    }

    // Writes the matching that the kernel returns, and returns its weight.
    template < class Kernel >
    matching_total_t< WeightMap > solve(
        const Kernel& kernel, const row_options& options = {}) const
    {
        const auto m = run(kernel, options);
        const auto total = m.weight(team()).total();
        write(m);
        return total;
    }

    const workers& team() const { return context.team; }

    const Graph& g;
    const WeightMap& weight;
    const MateMap& mate;
    const Numbering& numbering;
    Context& context;
};

// Returns body(call). `Checked` is the outcome of the algorithm's own checks.
template < class Result, bool Checked = true, class Executor, class Graph,
    class WeightMap, class MateMap, class Visitor, class IndexMap, class Body >
Result with_call(Executor&& executor, const Graph& g, const WeightMap& weight,
    const MateMap& mate, Visitor& visitor, const IndexMap& index,
    const Body& body,
    stop_poll::clock::duration interval = stop_poll::usual_interval())
{
    constexpr bool passed = Checked
        && call_checks< Graph, WeightMap, MateMap, Visitor, IndexMap >::value;
    return matching_detail::with_context< Result, passed >(
        executor, g, visitor, index,
        [&](const auto& numbering, auto& context)
        {
            matching_detail::check_mate_range< Graph, MateMap >(numbering);
            return body(call< Graph, WeightMap, MateMap,
                std::decay_t< decltype(numbering) >,
                std::decay_t< decltype(context) > > {
                g, weight, mate, numbering, context });
        },
        interval);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The course of every public call: check the arguments, make the rows, run a
// kernel, and only then, when nothing is left to throw, write the mate map.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BGL_CALL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BGL_CALL_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
#include <boost/graph/detail/matching/bgl/graph_rows.hpp>
#include <boost/graph/detail/matching/bgl/vertex_maps.hpp>
#include <boost/graph/detail/matching/bgl/vertex_numbering.hpp>
#include <boost/graph/detail/matching/bgl/visitor.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/matching.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>

#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Graph, class WeightMap, class MateMap, class Visitor,
    class Numbering >
class call
{
public:
    call(const workers& team, const Graph& g, const WeightMap& weight,
        const MateMap& mate, Visitor& visitor, const Numbering& numbering)
    : m_team(team),
      m_graph(g),
      m_weight(weight),
      m_mate(mate),
      m_visitor(visitor),
      m_numbering(numbering)
    {
    }

    const workers& team() const { return m_team; }
    const Numbering& numbering() const { return m_numbering; }
    vertex_list starting_mates() const
    {
        return matching_detail::read_mates< Graph >(m_mate, m_numbering);
    }

    // Has the visitor asked for a stop before each round and at no other time.
    call asking_once_a_round() const
    {
        call copy = *this;
        copy.m_interval = (stop_poll::clock::duration::max)();
        return copy;
    }

    // Returns kernel(rows, context). The rows end with the kernel.
    template < class Kernel >
    auto run(const Kernel& kernel, const row_options& options = {}) const
    {
        visitor_link< Visitor, Graph, Numbering > link(
            m_visitor, m_graph, m_numbering, m_team, m_interval);
        const auto store = matching_detail::graph_rows(
            m_graph, m_weight, m_numbering, options, m_team, link.context.stop);
        return kernel(store.view, link.context);
    }

    template < class Weight >
    void write(const matching< Weight >& m) const
    {
        BOOST_ASSERT(m.is_consistent());
        matching_detail::write_mates< Graph >(m_mate, m_numbering, m.mate);
    }

    // For a kernel that returns a matching: writes it, and returns its weight.
    template < class Kernel >
    matching_total_t< WeightMap > solve(
        const Kernel& kernel, const row_options& options = {}) const
    {
        const auto m = run(kernel, options);
        const auto total = m.weight(m_team).total();
        write(m);
        return total;
    }

private:
    const workers& m_team;
    const Graph& m_graph;
    const WeightMap& m_weight;
    const MateMap& m_mate;
    Visitor& m_visitor;
    const Numbering& m_numbering;
    stop_poll::clock::duration m_interval = stop_poll::usual_interval();
};

template < class Result, class Graph, class WeightMap, class MateMap,
    class Visitor, class IndexMap, class Body >
Result checked_call(std::true_type, const workers& team, const Graph& g,
    const WeightMap& weight, const MateMap& mate, Visitor& visitor,
    const IndexMap& index, const Body& body)
{
    const auto numbering = matching_detail::number_vertices(g, index);
    matching_detail::check_mate_range< Graph, MateMap >(numbering);
    return body(call< Graph, WeightMap, MateMap, Visitor,
        std::decay_t< decltype(numbering) > >(
        team, g, weight, mate, visitor, numbering));
}

template < class Result, class... Arguments >
failed_check checked_call(std::false_type, const Arguments&...)
{
    return {};
}

// Returns body(call). `Checked` is the outcome of the algorithm's own checks.
template < class Result, bool Checked = true, class Executor, class Graph,
    class WeightMap, class MateMap, class Visitor, class IndexMap, class Body >
Result with_call(Executor&& executor, const Graph& g, const WeightMap& weight,
    const MateMap& mate, Visitor& visitor, const IndexMap& index,
    const Body& body)
{
    using checks = call_checks< Graph, WeightMap, MateMap, Visitor, IndexMap >;
    return matching_detail::checked_call< Result >(
        bool_constant < Checked && checks::value > (), workers(executor), g,
        weight, mate, visitor, index, body);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

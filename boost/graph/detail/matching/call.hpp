// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The course of every public call: check the arguments, make the rows, run a
// kernel, and only then, when nothing is left to throw, write the mate map.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CALL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CALL_HPP

#include <boost/graph/detail/matching/adjacency.hpp>
#include <boost/graph/detail/matching/argument_checks.hpp>
#include <boost/graph/detail/matching/matching.hpp>
#include <boost/graph/detail/matching/observer.hpp>
#include <boost/graph/detail/matching/vertex_maps.hpp>
#include <boost/graph/detail/matching/vertex_numbering.hpp>
#include <boost/graph/detail/matching/workers.hpp>
#include <boost/graph/matching_visitor.hpp>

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
    template < class Result >
    using is_observed
        = bool_constant< !std::is_same< Result, unobserved >::value >;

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
        return read_mates< Graph >(m_mate, m_numbering);
    }

    // Returns kernel(rows, observer).
    template < class Kernel >
    auto run(const Kernel& kernel) const
    {
        constexpr bool detailed
            = is_observed< on_propose< Graph, Visitor > >::value
            || is_observed< on_match< Graph, Visitor > >::value
            || is_observed< on_unmatch< Graph, Visitor > >::value;
        constexpr bool watched
            = !std::is_same< Visitor, default_matching_visitor >::value;

        visitor_sink< Visitor, Graph, Numbering > sink(
            m_visitor, m_graph, m_numbering);
        observer< detailed > events(m_team, watched ? &sink : nullptr,
            is_observed< on_finish_round< Graph, Visitor > >::value);
        return with_rows(m_graph, m_weight, m_numbering, m_team,
            [&](const auto& rows) { return kernel(rows, events); });
    }

    template < class Weight >
    void write(const matching< Weight >& m) const
    {
        write_mates< Graph >(m_mate, m_numbering, m_team, m.mate);
    }

    // For a kernel that returns a matching: writes it, and returns its weight.
    template < class Kernel >
    matching_total< WeightMap > solve(const Kernel& kernel) const
    {
        const auto m = run(kernel);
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
};

template < class Result, class Graph, class WeightMap, class MateMap,
    class Visitor, class IndexMap, class Body >
Result checked_call(std::true_type, const workers& team, const Graph& g,
    const WeightMap& weight, const MateMap& mate, Visitor& visitor,
    const IndexMap& index, const Body& body)
{
    const auto numbering = number_vertices(g, index);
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
    return checked_call< Result >(bool_constant < Checked && checks::value > (),
        workers(executor), g, weight, mate, visitor, index, body);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A maximum weight matching that follows the changes to its graph.

#ifndef BOOST_GRAPH_DYNAMIC_MATCHING_HPP
#define BOOST_GRAPH_DYNAMIC_MATCHING_HPP

#include <boost/graph/detail/matching/bgl/call_setup.hpp>
#include <boost/graph/matching_types.hpp>
#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/detail/matching/bgl/argument_checks.hpp>
#include <boost/graph/detail/matching/bgl/graph_rows.hpp>
#include <boost/graph/detail/matching/bgl/vertex_numbering.hpp>
#include <boost/graph/detail/matching/dynamic/dynamic_solver.hpp>
#include <boost/graph/matching_visitor.hpp>

#include <cstddef>
#include <exception>
#include <limits>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{

namespace matching_detail
{
template < class Weight, class Other >
Weight convert_weight(vertex_id u, const arc< Other >& a)
{
    static_assert(!is_wide_integer< Other >::value,
        "weighted matching: a dynamic_matching holds up to 64 bits");
    static_assert(
        std::is_integral< Other >::value || !std::is_integral< Weight >::value,
        "weighted matching: a dynamic_matching of integers cannot hold "
        "floating-point weights");
    using common = std::conditional_t< std::is_integral< Weight >::value,
        std::uint64_t, long double >;
    if (static_cast< common >(a.weight)
        > static_cast< common >((std::numeric_limits< Weight >::max)()))
        BOOST_THROW_EXCEPTION(
            bad_graph("weighted matching: the weight of edge ("
                + std::to_string(u) + ", " + std::to_string(a.target)
                + ") does not fit in the dynamic_matching's type"));
    return static_cast< Weight >(a.weight);
}

template < class Weight, class Graph, class WeightMap, class IndexMap >
editable_rows< Weight > copy_by_index(const Graph& g, const WeightMap& weight,
    const IndexMap& index, stop_poll stop)
{
    static_assert(mp11::mp_valid< weight_map_use, Graph, WeightMap >::value,
        "weighted matching: the weight map must be a readable property map "
        "from the graph's edges to numbers");
    const auto numbering = matching_detail::number_vertices(g, index);
    const workers team;
    const auto store = matching_detail::graph_rows(
        g, weight, numbering, row_options(), team, stop);
    return { static_cast< vertex_id >(num_vertices(g)), store.view,
        [&](vertex_id u)
        {
            return static_cast< vertex_id >(
                matching_detail::get_at(index, numbering.vertex(u)));
        },
        [](vertex_id u, const auto& a)
        { return matching_detail::convert_weight< Weight >(u, a); },
        stop };
}

// The solver can be left only by an exception, so a stop is thrown as one.
struct update_stopped : std::exception
{
};
} // namespace matching_detail

/// Keeps its own copy of a graph, with the vertices 0, 1, 2, ..., and a
/// matching of it that is optimal, or within epsilon, after each update(). An
/// edit that throws changes nothing. An object that was moved from can only be
/// assigned to or destroyed.
template < class Weight >
class dynamic_matching
{
    static_assert(matching_detail::is_weight< Weight >::value
            && !matching_detail::is_wide_integer< Weight >::value,
        "weighted matching: the weights must be integers or floating-point "
        "numbers of up to 64 bits, or long double");

    using stored = matching_detail::kernel_weight_t< Weight >;
    using solver = matching_detail::dynamic_solver< stored >;

    template < class Graph >
    using if_graph
        = std::enable_if_t< !std::is_arithmetic< Graph >::value, int >;

public:
    using weight_type = Weight;
    using total_type = matching_total_t< Weight >;

    /// The mate of a vertex that has none.
    static constexpr std::size_t null_vertex()
    {
        return (std::numeric_limits< std::size_t >::max)();
    }

    dynamic_matching() : dynamic_matching(0) { }

    /// With n vertices and no edges.
    explicit dynamic_matching(std::size_t n, double epsilon = 0)
    : m_solver(std::make_unique< solver >(
        matching_detail::editable_rows< stored >(
            matching_detail::checked_vertex_count(n)),
        epsilon))
    {
        update();
    }

    /// Copies the graph, and matches it as update(visitor) does. The visitor
    /// can end the copying only by an exception.
    template < class Graph, class WeightMap, class IndexMap,
        class Visitor = default_matching_visitor >
    dynamic_matching(const Graph& g, WeightMap weight, double epsilon,
        IndexMap index, Visitor visitor = Visitor())
    : m_solver(std::make_unique< solver >(
        matching_detail::copy_by_index< stored >(g, weight, index,
            matching_detail::stop_poll(
                [&]
                {
                    static_cast< void >(visitor.stop_requested());
                    return false;
                })),
        epsilon))
    {
        update(visitor);
    }

    template < class Graph, class WeightMap, if_graph< Graph > = 0 >
    dynamic_matching(const Graph& g, WeightMap weight, double epsilon = 0)
    : dynamic_matching(g, weight, epsilon, get(vertex_index, g))
    {
    }

    dynamic_matching(const dynamic_matching& other)
    : m_solver(std::make_unique< solver >(*other.m_solver)),
      m_was_stopped(other.m_was_stopped)
    {
    }

    dynamic_matching& operator=(const dynamic_matching& other)
    {
        return *this = dynamic_matching(other);
    }

    dynamic_matching(dynamic_matching&&) noexcept = default;
    dynamic_matching& operator=(dynamic_matching&&) noexcept = default;

    /// Adds the edge, or changes its weight. A weight of 0 or less removes it.
    void set_edge(std::size_t u, std::size_t v, Weight w)
    {
        m_solver->set_edge(checked(u), checked(v), static_cast< stored >(w));
    }

    /// Does nothing if there is no such edge.
    void remove_edge(std::size_t u, std::size_t v)
    {
        m_solver->set_edge(checked(u), checked(v), 0);
    }

    /// Returns the new vertex.
    std::size_t add_vertex() { return m_solver->add_vertex(); }

    /// Removes the edges at u. The vertex stays, and can be used again.
    void clear_vertex(std::size_t u) { m_solver->clear_vertex(checked(u)); }

    /// Repairs the matching after any number of edits. Returns the vertices
    /// whose mates changed, in ascending order.
    std::vector< std::size_t > update()
    {
        matching_detail::stop_poll never;
        return repair(never);
    }

    /// The same, but it asks visitor.stop_requested() first, and every 20 ms or
    /// so. A stop returns no vertices. After a stop or an exception the mates
    /// and totals are as they were, the edits are kept, and the next update may
    /// solve afresh.
    template < class Visitor >
    std::vector< std::size_t > update(Visitor visitor)
    {
        matching_detail::stop_poll stop(
            [&]
            {
                if (visitor.stop_requested())
                    BOOST_THROW_EXCEPTION(matching_detail::update_stopped());
                return false;
            });
        BOOST_TRY { return repair(stop); }
        BOOST_CATCH(const matching_detail::update_stopped&) { }
        BOOST_CATCH_END
        return {};
    }

    /// Whether the last update was stopped, or threw.
    bool was_stopped() const { return m_was_stopped; }

    std::size_t num_vertices() const { return m_solver->size(); }
    std::size_t num_edges() const { return m_solver->edge_count(); }

    /// This and the totals are as the last update() left them.
    std::size_t mate(std::size_t u) const
    {
        const auto v = m_solver->mate(checked(u));
        return v == matching_detail::no_vertex ? null_vertex() : v;
    }

    total_type weight() const { return m_solver->weight(); }

    /// No matching is heavier. With an epsilon of 0 it is weight().
    total_type upper_bound() const { return m_solver->bound(); }

    /// The weights span more bits than the duals have, so some were rounded.
    bool is_rounded() const { return m_solver->is_rounded(); }

private:
    std::vector< std::size_t > repair(matching_detail::stop_poll& stop)
    {
        m_was_stopped = true;
        stop.ask();
        auto changed = m_solver->template update< std::size_t >(stop);
        m_was_stopped = false;
        return changed;
    }

    matching_detail::vertex_id checked(std::size_t u) const
    {
        if (u >= num_vertices())
            BOOST_THROW_EXCEPTION(std::out_of_range(
                "weighted matching: there is no vertex " + std::to_string(u)
                + " among " + std::to_string(num_vertices())));
        return static_cast< matching_detail::vertex_id >(u);
    }

    // The solver's parts refer to each other, so it must not move.
    std::unique_ptr< solver > m_solver;
    bool m_was_stopped = false;
};

} // namespace graph

using graph::dynamic_matching;

} // namespace boost

#endif

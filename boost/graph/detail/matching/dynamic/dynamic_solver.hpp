// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Keeps a matching optimal, or within epsilon, while the edges change.
//
// An edit only raises a dual, if that is needed to cover its edge. So the duals
// always bound the optimum, but a pair or an edge of a blossom's cycle may have
// slack, or be gone. The search does not read those edges, and takes each for
// one that is just heavy enough to be tight. That does no harm until it is a
// pair. Then its slack counts in the duality gap, and update() breaks such
// pairs and searches from their ends until the gap is small enough.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_DYNAMIC_DYNAMIC_SOLVER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_DYNAMIC_DYNAMIC_SOLVER_HPP

#include <boost/graph/detail/matching/blossom/engine.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/read_out.hpp>
#include <boost/graph/detail/matching/blossom/repair.hpp>
#include <boost/graph/detail/matching/blossom/schedule.hpp>
#include <boost/graph/detail/matching/blossom/search.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/context.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/parameter_checks.hpp>
#include <boost/graph/detail/matching/dynamic/biased_rows.hpp>
#include <boost/graph/detail/matching/dynamic/gap_ledger.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
class dynamic_solver
{
    using graph_type = biased_rows< Weight >;

public:
    // Nothing is matched until the first update().
    dynamic_solver(editable_rows< Weight > edges, double epsilon)
    : m_graph(std::move(edges)),
      m_state(0, 0),
      m_ledger(0),
      m_epsilon(smaller(not_negative(epsilon, "epsilon"), 0.5))
    {
    }

    dynamic_solver(const dynamic_solver& other)
    : m_graph(other.m_graph),
      m_state(other.m_state),
      m_ledger(other.m_ledger),
      m_epsilon(other.m_epsilon),
      m_result(other.m_result),
      m_most_edges(other.m_most_edges),
      m_must_restart(other.m_must_restart),
      m_may_refine(other.m_may_refine)
    {
        if (!m_must_restart)
            renew_search();
    }

    dynamic_solver& operator=(const dynamic_solver&) = delete;

    vertex_id size() const { return m_graph.size(); }
    std::size_t edge_count() const { return m_graph.edges.edge_count(); }

    // The mates and the totals are as the last update left them.
    vertex_id mate(vertex_id u) const { return m_graph.kept[u]; }
    total_t< Weight > weight() const
    {
        return m_result.units.unscale(m_result.weight);
    }
    total_t< Weight > bound() const
    {
        return m_result.units.unscale(m_result.bound);
    }

    bool is_rounded() const { return m_result.is_rounded; }

    // The state and the ledger catch up when they are next used.
    vertex_id add_vertex()
    {
        checked_vertex_count(std::uint64_t(size()) + 1);
        reserve_one_more(m_graph.kept);
        m_graph.edges.add_vertex();
        m_graph.kept.push_back(no_vertex);
        return size() - 1;
    }

    void set_edge(vertex_id u, vertex_id v, Weight w)
    {
        if (u == v)
            return;
        if (!is_edge(edge_rule::positive, u, v, w))
            w = 0;
        make_room();
        const Weight old = m_graph.edges.set(u, v, w);
        m_most_edges = larger(m_most_edges, edge_count());
        m_must_restart = m_must_restart || !m_graph.units.holds(w);
        if (m_must_restart)
            return;
        m_graph.blurred += m_graph.units.blurs(w);
        m_graph.blurred -= m_graph.units.blurs(old);
        if (mate(u) == v)
            reweigh_pair(u, v, m_graph.units(w));
        else if (w > old)
            cover(u, v, w, old);
    }

    void clear_vertex(vertex_id u)
    {
        make_room();
        std::size_t blurred = 0;
        for (const auto& e : m_graph.edges.row(u))
            blurred += m_graph.units.blurs(e.weight);
        m_graph.edges.clear(u);
        m_graph.blurred -= blurred;
        if (!m_must_restart && mate(u) != no_vertex)
            reweigh_pair(u, mate(u), 0);
    }

    // Returns the vertices whose mates changed, in order. `stop` may throw, but
    // not return true. After an exception the mates and totals are as they
    // were, and the next update solves afresh.
    template < class Vertex >
    std::vector< Vertex > update(stop_poll& stop)
    {
        make_room();
        const bool must_restart = m_must_restart;
        m_must_restart = true;
        m_changed.clear();
        if (must_restart || needs_other_units() || is_mostly_new())
            restart(stop);
        close_gap(stop);
        if (edge_count() != 0 && m_graph.units.is_too_coarse(upper(), size()))
        {
            restart(stop);
            close_gap(stop);
        }
        if (4 * edge_count() + size() < m_most_edges)
            give_back_memory();

        sort_unique(m_changed);
        std::vector< Vertex > changed;
        for (const vertex_id u : m_changed)
            if (m_ledger.mate(u) != mate(u))
                changed.push_back(u);
        for (const Vertex u : changed)
            keep_mate(static_cast< vertex_id >(u));
        keep_totals();
        m_must_restart = false;
        return changed;
    }

private:
    static double infinity()
    {
        return std::numeric_limits< double >::infinity();
    }

    void make_room()
    {
        if (m_must_restart)
            return;
        while (m_state.size() < size())
            m_state.add_vertex();
        m_ledger.resize(size());
        m_ledger.reserve();
    }

    void raise_dual(vertex_id u, const wide_integer& rise)
    {
        m_state.vertices()[u].y += rise;
    }

    // Returns the end with more edges, where a higher dual covers more of the
    // edges to come.
    vertex_id busier(vertex_id u, vertex_id v) const
    {
        return m_graph.row_cost(u) < m_graph.row_cost(v) ? v : u;
    }

    void reweigh_pair(vertex_id u, vertex_id v, const wide_integer& weight)
    {
        const gap_ledger::item old = m_ledger.item_at(u);
        const wide_integer slack = old.weight + old.gap - weight;
        if (slack < 0)
            raise_dual(busier(u, v), -slack);
        m_ledger.set(u, { weight, larger< wide_integer >(slack, 0) });
    }

    // Returns the least work of a search after u's dual rises. A member of a
    // blossom counts as a short row of 16 arcs.
    std::size_t repair_cost(vertex_id u) const
    {
        const auto cost = [this](vertex_id x) {
            return m_graph.row_cost(x) + 16 * std::size_t(m_state.node_size(x));
        };
        return cost(u) + (mate(u) == no_vertex ? 0 : cost(mate(u)));
    }

    // Of the blossoms that hold both ends only the outermost is counted, so
    // the dual may rise by more than it must.
    void cover(vertex_id u, vertex_id v, Weight w, Weight old)
    {
        wide_integer rise = m_graph.units(w) - m_state.y(u) - m_state.y(v);
        if (m_state.share_blossom(u, v))
            rise = smaller< wide_integer >(rise - m_state.z(m_state.node_of(u)),
                m_graph.units(w) - m_graph.units(old));
        if (rise <= 0)
            return;
        // The rise acts like that of a weight, so it must be even too.
        rise += rise % 2;
        if (repair_cost(v) < repair_cost(u))
            u = v;
        raise_dual(u, rise);
        const gap_ledger::item before = m_ledger.item_at(u);
        m_ledger.set(u, { before.weight, before.gap + rise });
    }

    double gap() const { return m_ledger.gap().value(); }
    double upper() const { return m_ledger.weight().value() + gap(); }

    // A gap of one unit for each vertex, with the bonuses, is less than any
    // difference in weight.
    bool is_optimal() const { return gap() <= size(); }

    // The margins allow for the bonuses, and for the rounding of sums of
    // doubles.
    double allowed_gap() const
    {
        return m_ledger.weight().value() * larger(m_epsilon - 1e-14, 0.0)
            - size();
    }

    bool is_close_enough() const
    {
        return !m_ledger.has_lost_edge()
            && (is_optimal() || gap() <= allowed_gap());
    }

    bool needs_other_units() const
    {
        return (m_may_refine && m_graph.blurred != 0)
            || (m_epsilon == 0 && !m_graph.units.holds_vertices(size()));
    }

    // Returns whether so many items have a gap that the bids of a fresh solve
    // are faster than a search from each.
    bool is_mostly_new() const
    {
        return m_ledger.open_count() > 64 + m_graph.pass_cost() / 32
            && gap() > 4 * allowed_gap();
    }

    void close_gap(stop_poll& stop)
    {
        if (is_close_enough())
            return;
        // Only a gap of zero proves that the most pairs are kept.
        for (int round = 0;
             m_epsilon == 0 ? m_ledger.open_count() != 0 : !is_close_enough();
             ++round)
        {
            // After eight rounds the whole gap must close, so that the loop
            // ends.
            const double allowed = round < 8 ? allowed_gap() : 0;
            m_taken.clear();
            m_ledger.take(
                allowed > 0 ? 2 * (gap() - allowed) : infinity(), m_taken);
            double left = gap();
            m_state.record_bases(&m_touched);
            for (const vertex_id u : m_taken)
            {
                left -= static_cast< double >(m_ledger.item_at(u).gap);
                release(u, m_ledger.mate(u));
                stop.poll(16);
            }
            m_touched.insert(m_touched.end(), m_roots.begin(), m_roots.end());
            search(allowed > 0 ? allowed - left : 0, stop);
            m_state.record_bases(nullptr);
            book_touched(stop);
        }
    }

    // Makes roots of a pair, or of u if v is no_vertex.
    void release(vertex_id u, vertex_id v)
    {
        while (v != no_vertex && m_state.share_blossom(u, v))
        {
            const node_id n = m_state.node_of(u);
            if (m_state.z(n) != 0)
                unmatch_node(m_state, u, m_roots);
            m_state.dissolve_z(n);
            m_state.expand(n, m_cycle, [](vertex_id) {});
        }
        unmatch_node(m_state, u, m_roots);
    }

    double gap_of_roots() const
    {
        double sum = 0;
        for (const vertex_id u : m_roots)
            sum += static_cast< double >(m_state.y(u));
        return sum;
    }

    // Searches until the roots' share of the gap is at most `allowed`.
    void search(double allowed, stop_poll& stop)
    {
        sort_unique(m_roots);
        follow_schedule(
            *m_search, m_roots, stop,
            [&] { return allowed > 0 ? gap_of_roots() - allowed : infinity(); },
            [] {}, /*is_update=*/true);
        m_roots.clear();
    }

    void restart(stop_poll& stop)
    {
        m_graph.rescale(m_epsilon == 0);
        m_may_refine = m_epsilon == 0 && m_graph.blurred == 0;
        m_search.reset();
        m_state = primal_dual< wide_integer >(size(), 0);
        m_ledger = gap_ledger(size());
        m_touched.resize(size());
        std::iota(m_touched.begin(), m_touched.end(), vertex_id(0));
        m_changed = m_roots = m_touched;
        for (vertex_id u = 0; u < size(); ++u)
        {
            wide_integer greatest = 0;
            for (const auto a : m_graph.arcs(u))
                greatest = larger(greatest, a.weight);
            m_state.reset(u, greatest / 2);
            stop.poll(m_graph.row_cost(u));
        }
        {
            const workers team;
            round_context context(team, stop);
            engine< graph_type > solver(
                m_graph, m_state, context, [](double) {});
            solver.bid(m_roots);
            solver.search(m_roots,
                [this](const vertex_list&)
                {
                    if (m_epsilon == 0)
                        return infinity();
                    return gap_of_roots()
                        - m_epsilon / 2 * half_of_vertex_duals();
                });
        }
        m_roots.clear();
        book_touched(stop);
        renew_search();
        m_most_edges = edge_count();
    }

    // Returns half the sum of y. The dual objective is greater, as it has all
    // of y and the blossoms' z too.
    double half_of_vertex_duals() const
    {
        double sum = 0;
        for (vertex_id u = 0; u < size(); ++u)
            sum += static_cast< double >(m_state.y(u));
        return sum / 2;
    }

    // An empty run sizes the new search's arrays, so that no update pays for
    // that.
    void renew_search()
    {
        m_search = std::make_unique< blossom_search< graph_type > >(
            m_graph, m_state);
        stop_poll never;
        m_search->run_together({}, 0, never);
        m_scratch.resize(size());
    }

    // A vector keeps its greatest capacity, and a copy does not.
    void give_back_memory()
    {
        m_state = primal_dual< wide_integer >(m_state);
        m_ledger = gap_ledger(m_ledger);
        vertex_list().swap(m_touched);
        renew_search();
        m_most_edges = edge_count();
    }

    // Brings the ledger up to date for the nodes of the touched vertices.
    void book_touched(stop_poll& stop)
    {
        sort_unique(m_touched);
        m_blossoms.clear();
        for (const vertex_id u : m_touched)
            if (m_state.is_plain(u))
                book(u, m_state.outer_mate(u), 0, stop);
            else
                m_blossoms.push_back(m_state.node_of(u));
        m_touched.clear();
        sort_unique(m_blossoms);
        m_scratch.resize(size());
        for (const node_id n : m_blossoms)
        {
            const vertex_id base = m_state.base(m_state.members(n)[0]);
            book(base, m_state.outer_mate(base), 0, stop);
            write_blossom_mates(m_state, n, m_scratch.data(),
                [&](vertex_id u, vertex_id v, const wide_integer& z)
                { book(u, v, z, stop); });
        }
    }

    // Enters the pair (u, v) in the ledger, or the free vertex u if v is
    // no_vertex. The blossoms that hold both have duals that sum to z.
    void book(vertex_id u, vertex_id v, const wide_integer& z, stop_poll& stop)
    {
        stop.poll(16);
        const bool is_new = m_ledger.mate(u) != v;
        if (is_new)
            for (const vertex_id x : { u, v })
                if (x != no_vertex)
                {
                    m_changed.push_back(x);
                    if (m_ledger.mate(x) != no_vertex)
                        m_changed.push_back(m_ledger.mate(x));
                }
        gap_ledger::item item { 0, m_state.y(u) };
        if (v != no_vertex)
        {
            item.weight = is_new ? m_graph.units(m_graph.edges.weight(u, v))
                                 : m_ledger.item_at(u).weight;
            item.gap += m_state.y(v) + z - item.weight
                - (mate(u) == v ? graph_type::bonus() : 0);
        }
        if (is_new || item.gap != 0 || m_ledger.item_at(u).gap != 0
            || (v != no_vertex && item.weight == 0))
            m_ledger.pair(u, v, item);
    }

    // A new pair gets its bonus, and a dual rises by as much.
    void keep_mate(vertex_id u)
    {
        const vertex_id v = m_graph.kept[u] = m_ledger.mate(u);
        if (v < u)
            raise_dual(busier(u, v), graph_type::bonus());
    }

    void keep_totals()
    {
        m_result = { m_graph.units, m_ledger.weight(), m_ledger.weight(),
            m_graph.blurred != 0 };
        if (is_optimal())
            return;
        m_result.bound.add(m_ledger.gap());
        // The bonuses add at most one unit for each vertex.
        m_result.bound.add(wide_integer(size()));
    }

    struct totals
    {
        fixed_point< Weight > units;
        running_sum weight, bound;
        bool is_rounded = false;
    };

    graph_type m_graph;
    primal_dual< wide_integer > m_state;
    gap_ledger m_ledger;
    double m_epsilon;
    totals m_result;
    std::size_t m_most_edges = 0;
    // While this is set, the state and the ledger are out of date.
    bool m_must_restart = true;
    // This is set if the last fresh solve blurred no weight, so that other
    // units may do the same again.
    bool m_may_refine = false;

    std::unique_ptr< blossom_search< graph_type > > m_search;
    vertex_list m_taken, m_roots, m_touched, m_changed, m_blossoms, m_scratch;
    std::vector< cycle_edge > m_cycle;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

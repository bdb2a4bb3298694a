// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Edmonds' search from a set of roots. Their alternating trees grow on one
// clock: with each tick the y of even vertices falls by one, and that of odd
// ones rises. A tree ends when it reaches a free vertex or another tree, or
// when one of its vertices reaches the floor.
//
// The search asks these members of a Graph, which may change between runs:
//
//   dual_type        a signed integer type that holds every dual
//   arcs(u)          a range of arcs, with a `target` and a `weight`; each edge
//                    is in the rows of both its ends, and none is a loop
//   scale()          a function that turns a weight into an even dual_type
//   row_cost(u)      the work of reading u's row, which is at least its length
//   pass_cost()      the sum of row_cost(u) over all vertices
//   is_scattered()   whether neighbours lie too far apart for the cache
//   prefetch_rows(list, i, by_vertex)
//                    a hint that the rows of list[i] and those after it, and
//                    their neighbours' entries in an array, are read next
//
// The bids also ask for least() and greatest(), which bound the scaled weights.
// The models are scaled_rows, candidate_graph and biased_rows.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_SEARCH_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_SEARCH_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/graph/detail/matching/blossom/forest.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/schedule.hpp>
#include <boost/graph/detail/matching/blossom/timetable.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Graph >
class blossom_search
{
    using Dual = typename Graph::dual_type;
    using state_type = primal_dual< Dual >;
    using event = typename timetable< Dual >::event;
    using subject = typename timetable< Dual >::subject;

public:
    blossom_search(const Graph& g, state_type& state)
    : m_graph(g), m_state(state), m_times(state), m_forest(state, m_times)
    {
    }

    bool is_root(vertex_id u) const { return m_state.is_root(u); }
    std::uint64_t pass_cost() const { return m_graph.pass_cost(); }
    bool is_scattered() const { return m_graph.is_scattered(); }

    // The searches end for good once they have made so many more pairs.
    void limit_pairs(std::size_t count) { m_pairs_left = count; }

    search_outcome run_alone(
        vertex_id u, std::uint64_t budget, double gain, stop_poll& stop)
    {
        return run(&u, &u + 1, budget, gain, stop);
    }

    void run_together(const vertex_list& roots, double gain, stop_poll& stop)
    {
        run(roots.data(), roots.data() + roots.size(), unlimited_work(), gain,
            stop);
    }

    // Searches from those of the vertices that are roots, until none is, or
    // the gap has fallen by `gain`, or it has read `budget` arcs without ending
    // a third of its trees. The duals that it reaches are kept in any case.
    search_outcome run(const vertex_id* first, const vertex_id* last,
        std::uint64_t budget, double gain, stop_poll& stop)
    {
        m_work = 0;
        m_gain = 0;
        m_is_lone = last - first == 1;
        m_margin = !m_is_lone && budget != unlimited_work();
        m_times.clear();
        m_forest.reset(static_cast< std::size_t >(last - first));
        plant(first, last);
        m_work_at_check = 0;
        m_trees_at_check = tree_count();
        while (read_rows(budget, stop) && m_gain < gain)
        {
            const Dual time = m_times.pop_earliest(m_due);
            m_gain += static_cast< double >(time - m_state.now())
                * static_cast< double >(m_forest.live_count());
            m_state.set_clock(time);
            for (const event& e : m_due)
                handle(e);
        }
        m_work += m_forest.unread().size();
        m_forest.dissolve_all();
        m_state.set_clock(0);
        return { m_work, m_gain };
    }

private:
    struct near_edge
    {
        Dual key;
        Dual time; // This is now, plus the slack.
        vertex_id target;
    };

    // Two even vertices meet at a whole time only if their duals have the same
    // parity. So some roots wait for one tick.
    void plant(const vertex_id* first, const vertex_id* last)
    {
        m_waiting_roots = 0;
        Dual parity = 0;
        for (; first != last; ++first)
        {
            if (!is_unplanted_root(*first))
                continue;
            if (m_forest.live_count() == 0)
                parity = m_state.y(*first);
            if ((m_state.y(*first) - parity) % 2 == 0)
                m_forest.plant(*first);
            else
            {
                m_times.push(1, *first, subject::root);
                ++m_waiting_roots;
            }
        }
    }

    bool is_unplanted_root(vertex_id u) const
    {
        return m_state.is_root(u) && m_state.label_of(u) == label::none;
    }

    std::size_t tree_count() const
    {
        return m_forest.live_count() + m_waiting_roots;
    }

    bool has_stalled(std::uint64_t budget)
    {
        if (m_work - m_work_at_check <= budget)
            return false;
        m_work_at_check = m_work;
        return 3 * tree_count()
            > 2 * std::exchange(m_trees_at_check, tree_count());
    }

    // Returns whether the search goes on.
    bool read_rows(std::uint64_t budget, stop_poll& stop)
    {
        vertex_list& unread = m_forest.unread();
        for (std::size_t i = 0; i < unread.size() && m_forest.live_count() != 0;
             ++i)
        {
            m_graph.prefetch_rows(unread, i, m_state.vertices());
            const vertex_id u = unread[i];
            m_work += m_graph.row_cost(u);
            if (stop.poll(m_graph.row_cost(u)) || has_stalled(budget)
                || m_pairs_left == 0)
                return false;
            if (m_state.label_of(u) == label::even)
                make_offers(u);
            else if (m_state.node_of(u) != state_type::plain(label::odd))
                collect_offers(u);
        }
        unread.clear();
        return tree_count() != 0 && m_pairs_left != 0;
    }

    void handle(const event& e)
    {
        switch (e.kind)
        {
        case subject::key:
            if (m_times.is_due(e))
                take_offer(e.id);
            break;
        case subject::blossom_node:
            if (m_times.claim(e))
                handle_blossom(e.id);
            break;
        case subject::floor:
            if (m_state.label_of(e.id) == label::even
                && m_state.y(e.id) == m_state.floor())
                augment(e.id, no_vertex);
            break;
        case subject::root:
            --m_waiting_roots;
            if (is_unplanted_root(e.id))
                m_forest.plant(e.id);
            break;
        }
    }

    void handle_blossom(node_id n)
    {
        const auto has = [&](label l) { return m_state.nodes()[n].rate == l; };
        if (has(label::odd) && m_state.z(n) == 0)
            return m_forest.expand(n);
        for (vertex_id v = 0;
             has(label::none) && (v = m_times.due_member(n)) != no_vertex;)
            take_offer(v);
        m_times.schedule_blossom(n);
    }

    // Uses the edge of a due vertex if its offer still stands, and has the row
    // read again unless the vertex becomes odd.
    void take_offer(vertex_id v)
    {
        const auto offer = m_times.offer_at(v);
        if (m_state.label_of(v) == label::none && m_forest.is_live(offer.tree))
        {
            use_tight_edge(offer.from, v, offer.tree);
            if (m_state.label_of(v) == label::odd)
                return m_times.schedule_vertex(v);
        }
        m_forest.queue(v);
    }

    // The vertex u is even, and in tree t.
    void use_tight_edge(vertex_id u, vertex_id v, tree_id t)
    {
        BOOST_ASSERT(m_state.label_of(u) == label::even);
        if (m_state.label_of(v) == label::odd || m_state.share_blossom(u, v))
            return;
        if (ends_tree(v, t))
            augment(u, v);
        else if (m_state.label_of(v) == label::even)
            m_forest.shrink(u, v, t);
        else
            m_forest.grow(u, v, t);
    }

    bool ends_tree(vertex_id v, tree_id t) const
    {
        return m_state.label_of(v) == label::none
            ? m_state.outer_mate(v) == no_vertex
            : m_state.label_of(v) == label::even && m_forest.tree_of(v) != t;
    }

    // Matches the even vertex u to v, or frees it if v is no_vertex.
    void augment(vertex_id u, vertex_id v)
    {
        if (m_pairs_left == 0)
            return;
        m_pairs_left -= v != no_vertex;
        const auto flip = [this](vertex_id x, vertex_id mate)
        {
            const vertex_id was_free = m_forest.augment(x, mate);
            m_gain
                += static_cast< double >(m_state.y(was_free) - m_state.floor());
        };
        const tree_id t = m_forest.tree_of(u);
        const bool joins_trees
            = v != no_vertex && m_state.label_of(v) == label::even;
        flip(u, v);
        if (v != no_vertex)
            flip(v, u);
        m_forest.dissolve(
            t, joins_trees ? m_forest.tree_of(v) : t, m_waiting_roots != 0);
    }

    void lower_horizon(tree_id t, Dual time)
    {
        m_forest.horizon(t) = time;
        if (m_is_lone)
            m_times.set_limit(time);
    }

    // Reads the row of an even vertex. It offers its edges to the neighbours
    // that are not even, and keeps the least key of the others for itself.
    void make_offers(vertex_id u)
    {
        const tree_id t = m_forest.tree_of(u);
        const Dual now = m_state.now();
        const Dual level = m_state.y(u) + now;
        const Dual at_floor = level - m_state.floor();
        if (at_floor == now)
            return augment_from_unread(u, no_vertex);
        if (at_floor < m_forest.horizon(t))
        {
            lower_horizon(t, at_floor);
            m_times.push(at_floor, u, subject::floor);
        }

        // Most edges stay slack until the horizon. A loop without branches
        // picks out the others.
        const auto* const vertices = m_state.vertices();
        const auto* const nodes = m_state.nodes();
        const node_id own
            = m_state.is_plain(u) ? no_vertex : m_state.node_of(u);
        const auto scale = m_graph.scale();
        Dual horizon = m_forest.horizon(t);
        // The least key among even neighbours is kept as a time.
        const Dual no_key = m_times.no_key();
        Dual least_even = no_key;
        if (m_near.size() < m_graph.row_cost(u))
            m_near.resize(m_graph.row_cost(u));
        near_edge* last = m_near.data();
        for (const auto a : m_graph.arcs(u))
        {
            const auto& x = vertices[a.target];
            const Dual key = level - scale(a.weight);
            const Dual time = key + x.y + nodes[x.node].shift(now);
            const bool counts
                = (x.node != own) & (x.node != state_type::plain(label::odd));
            const bool is_even = nodes[x.node].rate == label::even;
            BOOST_ASSERT(x.node == own || time >= now);
            *last = { key, time, a.target };
            last += counts & (time <= choose(is_even, now, horizon));
            least_even = smaller(least_even,
                choose(counts & is_even & (time != now), time, no_key));
        }

        for (const near_edge* e = m_near.data(); e != last; ++e)
            prefetch(&m_times.offer_at(e->target));
        m_tight.clear();
        for (const near_edge* e = m_near.data(); e != last; ++e)
        {
            const vertex_id v = e->target;
            if (e->time == now)
            {
                if (ends_tree(v, t))
                    return augment_from_unread(u, v);
                m_tight.push_back(v);
                if (m_state.is_plain(v) || m_state.label_of(v) == label::even)
                    continue;
            }
            if (e->time <= horizon && e->key < m_times.offer_at(v).key)
            {
                send_offer(u, t, v, e->key);
                if (m_is_lone && m_state.is_free(v))
                    lower_horizon(t, horizon = e->time);
            }
        }
        const Dual own_key
            = least_even == no_key ? no_key : Dual(least_even - m_state.y(u));
        m_times.offer_at(u).tree = t;
        m_times.set_key(u, own_key);
        for (const vertex_id v : m_tight)
            use_tight_edge(u, v, t);
    }

    // The row of u is queued again, as u has yet to note its edges to the even
    // vertices of other trees.
    void augment_from_unread(vertex_id u, vertex_id v)
    {
        augment(u, v);
        m_forest.queue(u);
    }

    void send_offer(vertex_id u, tree_id t, vertex_id v, Dual key)
    {
        m_times.offer_at(v).from = u;
        m_times.offer_at(v).tree = t;
        m_times.set_key(v, key);
    }

    // Reads the row of any other vertex, for the best offer that comes before
    // its tree's horizon. Of equal ones it takes the tree that may last
    // longest. Without those two rules a hub would be read again as each
    // neighbour's tree ends.
    void collect_offers(vertex_id v)
    {
        const auto scale = m_graph.scale();
        const Dual y = m_state.y(v);
        Dual least = m_times.no_key(), latest = 0;
        vertex_id from = no_vertex;
        for (const auto a : m_graph.arcs(v))
        {
            const Dual key
                = m_state.y(a.target) + m_state.now() - scale(a.weight);
            if ((m_state.label_of(a.target) != label::even) | (key > least))
                continue;
            const Dual horizon = m_forest.horizon(m_forest.tree_of(a.target));
            if (key + y + m_margin <= horizon
                && (key < least || horizon > latest))
            {
                least = key;
                latest = horizon;
                from = a.target;
            }
        }
        if (from == no_vertex)
            m_times.drop_key(v);
        else
            send_offer(from, m_forest.tree_of(from), v, least);
    }

    const Graph& m_graph;
    state_type& m_state;
    timetable< Dual > m_times;
    forest< Dual > m_forest;
    std::vector< event > m_due;
    std::vector< near_edge > m_near;
    vertex_list m_tight;
    std::size_t m_waiting_roots = 0;
    std::uint64_t m_pairs_left = unlimited_work();
    std::uint64_t m_work = 0;
    std::size_t m_work_at_check = 0, m_trees_at_check = 0;
    double m_gain = 0;
    // If there is one tree, no other can take a free vertex that it has found.
    bool m_is_lone = false;
    // An offer that is due just as its tree ends makes a hub read its row in
    // vain, so a margin of 1 skips it. That changes how ties fall. The forest
    // without a budget has none, as the result of priced proposals is stable.
    int m_margin = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

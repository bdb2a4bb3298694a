// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Alternating trees with capacities, and the four steps on them: grow, shrink,
// expand and augment.
//
// A node's rate is such that the edge to its parent stays tight. An atom that
// is reached by a taken edge is even: its y falls, and its other edges that are
// not taken lose slack. An odd atom is the opposite. A blossom that is reached
// by its base edge is outer: its dual rises, and all its other edges lose
// slack. An inner blossom is the opposite, and only its base edge loses slack.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_FOREST_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_FOREST_HPP

#include <boost/graph/detail/matching/blossom/timetable.hpp>
#include <boost/graph/detail/matching/capacities/b_blossoms.hpp>
#include <boost/graph/detail/matching/capacities/b_state.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>

#include <algorithm>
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

template < class Dual >
class b_forest
{
public:
    // What the search must look at before the clock goes on.
    struct agenda
    {
        vertex_list rows;
        std::vector< arc_id > arcs;
        vertex_list inner; // Each stands for a new inner blossom.
        vertex_list roots; // These have lost their trees.
    };

    b_forest(b_state< Dual >& state, b_blossoms< Dual >& blossoms)
    : m_state(state),
      m_blossoms(blossoms),
      m_places(state.size(), { no_arc, 0, false, false })
    {
    }

    agenda& todo() { return m_todo; }
    std::size_t live_count() const { return m_live_count; }

    // The forest holds this many records, those of ended trees included.
    std::size_t footprint() const { return m_entries.size(); }

    // These three are for a vertex in a tree.
    tree_id tree_of(vertex_id u) const { return place_of(u).tree; }
    bool has_parent(vertex_id u) const { return place_of(u).parent != no_arc; }

    // The tree is sure to end by this time.
    Dual& horizon(vertex_id u) { return m_trees[tree_of(u)].horizon; }

    void mark_read(vertex_id u) { m_places[u].is_queued = false; }

    // Keeps an arc into the inner blossom of v until that is inner no longer.
    // Reading its rows again instead is many times slower on dense graphs.
    void park(vertex_id v, arc_id i)
    {
        const std::uint32_t n = m_blossoms.node_of(v);
        if (n >= m_parked.size())
            m_parked.resize(n + std::size_t(1));
        m_parked[n].push_back(i);
    }

    void plant(vertex_id root)
    {
        m_trees.push_back({ end_of_time< Dual >(), no_entry() });
        ++m_live_count;
        label(root, m_blossoms.is_atom(root) ? m_state.root_rate(root) : 1,
            no_arc, static_cast< tree_id >(m_trees.size() - 1));
    }

    // Adds the node at the target of a tight arc to the tree t.
    void grow(arc_id i, tree_id t)
    {
        const auto& a = m_state.arcs[i];
        const int rate = m_blossoms.is_atom(a.target)   ? -a.sign()
            : m_blossoms.base(a.target).arc == a.twin() ? 1
                                                        : -1;
        label(a.target, rate, a.twin(), t);
    }

    // Takes a tight arc of u that loses slack at both ends, within one tree.
    void shrink(vertex_id u, arc_id i)
    {
        const vertex_id top = common_ancestor(u, m_state.arcs[i].target);
        m_cycle.clear();
        append_path(u, top);
        std::reverse(m_cycle.begin(), m_cycle.end());
        for (arc_id& j : m_cycle)
            j = m_state.arcs[j].twin();
        m_cycle.push_back(i);
        append_path(m_state.arcs[i].target, top);

        for (const arc_id j : m_cycle)
        {
            const vertex_id v = m_state.arcs[j].target;
            if (m_blossoms.is_atom(v) || m_blossoms.rate(v) < 0)
                queue_node(v);
        }
        const place above = m_places[top];
        m_blossoms.shrink(m_cycle,
            m_blossoms.is_atom(top)
                ? b_base { top, above.parent, -m_blossoms.rate(top) }
                : m_blossoms.base(top));
        place_of(top).parent = above.parent;
        place_of(top).tree = above.tree;
    }

    // Takes a vertex of an inner blossom whose dual is 0. The children on the
    // route from the parent edge to the base stay in the tree.
    void expand(vertex_id u)
    {
        const place above = place_of(u);
        const vertex_id entry = m_state.source(above.parent);
        m_cycle.assign(1, m_state.arcs[above.parent].twin());
        for (const auto& step : m_blossoms.route_to_base(entry, above.parent))
            m_cycle.push_back(step.arc);
        if (m_cycle.size() > 1 && m_state.arcs[m_cycle.back()].target == entry)
        {
            // The route goes all the way round, so the blossom is outer.
            m_blossoms.set_base({ entry, above.parent, 0 });
            return label(entry, 1, above.parent, above.tree);
        }
        const vertex_id leader = m_blossoms.leader(u);
        const std::uint32_t n = m_blossoms.node_of(u);
        m_blossoms.set_rate(u, 0);
        m_path.clear();
        m_blossoms.open(u, m_path, [this](vertex_id v) { queue(v); });
        for (const arc_id i : m_cycle)
            grow(i, above.tree);
        if (m_blossoms.is_atom(leader) || m_blossoms.rate(leader) >= 0)
            unpark(n);
    }

    // Flips the path from u to its root. The caller flips the arc `exit` of u.
    // If that is no_arc, u ends up with `lack` fewer edges, which it counts.
    void augment(vertex_id u, arc_id exit, int lack)
    {
        for (;;)
        {
            const arc_id up = place_of(u).parent;
            const bool is_atom = m_blossoms.is_atom(u);
            if (up == no_arc && is_atom)
                m_state.vertices[u].excess -= m_blossoms.rate(u);
            else if (up == no_arc)
                fill_base(u);
            if (!is_atom)
                m_blossoms.set_base(m_blossoms.rate(u) > 0
                        ? b_base { u, exit, lack }
                        : b_base { m_state.source(up), up, 0 });
            if (up == no_arc)
                return;
            m_state.toggle(up);
            exit = m_state.arcs[up].twin();
            u = m_state.arcs[up].target;
        }
    }

    // Ends a trail in the node at the target of arc i, which is in no tree.
    void end_trail(arc_id i)
    {
        const auto& a = m_state.arcs[i];
        if (m_blossoms.is_atom(a.target))
        {
            m_state.vertices[a.target].excess -= a.sign();
            return;
        }
        fill_base(a.target);
        m_blossoms.set_base({ a.target, a.twin(), 0 });
    }

    // The edges of its nodes are looked at again only if `others_live`.
    void dissolve(tree_id t, bool others_live)
    {
        --m_live_count;
        for (std::size_t e = std::exchange(m_trees[t].last_entry, no_entry());
             e != no_entry(); e = m_entries[e].previous)
        {
            const vertex_id u = m_entries[e].vertex;
            if (others_live)
                m_todo.roots.push_back(u);
            if (m_blossoms.rate(u) == 0 || tree_of(u) != t)
                continue;
            m_blossoms.set_rate(u, 0);
            if (!m_blossoms.is_atom(u))
            {
                unpark(m_blossoms.node_of(u));
                open_while_zero(u);
            }
            else if (others_live)
                queue(u);
        }
    }

    void clear()
    {
        for (tree_id t = 0; m_live_count != 0; ++t)
            if (m_trees[t].last_entry != no_entry())
                dissolve(t, false);
        for (const vertex_id u : m_todo.rows)
            mark_read(u);
        m_todo.rows.clear();
        m_todo.arcs.clear();
        m_todo.inner.clear();
        m_todo.roots.clear();
        m_trees.clear();
        m_entries.clear();
    }

private:
    // The leader of a node has its parent and its tree.
    struct place
    {
        arc_id parent; // This arc leaves the node.
        tree_id tree;
        bool is_queued, is_on_path;
    };

    struct tree
    {
        Dual horizon;
        std::size_t last_entry;
    };

    // A tree lists a vertex of each node that joined it, even if that has left.
    struct tree_entry
    {
        vertex_id vertex;
        std::size_t previous;
    };

    static constexpr std::size_t no_entry() { return std::size_t(-1); }

    place& place_of(vertex_id u) { return m_places[m_blossoms.leader(u)]; }
    const place& place_of(vertex_id u) const
    {
        return m_places[m_blossoms.leader(u)];
    }

    void label(vertex_id u, int rate, arc_id parent, tree_id t)
    {
        m_blossoms.set_rate(u, rate);
        place_of(u).parent = parent;
        place_of(u).tree = t;
        m_entries.push_back({ u, m_trees[t].last_entry });
        m_trees[t].last_entry = m_entries.size() - 1;
        if (m_blossoms.is_atom(u) || rate > 0)
            queue_node(u);
        else
            m_todo.inner.push_back(u);
    }

    void queue(vertex_id u)
    {
        if (!std::exchange(m_places[u].is_queued, true))
            m_todo.rows.push_back(u);
    }

    // Reading the rows of a blossom makes its parked arcs needless.
    void queue_node(vertex_id u)
    {
        if (m_blossoms.is_atom(u))
            return queue(u);
        if (m_blossoms.node_of(u) < m_parked.size())
            m_parked[m_blossoms.node_of(u)] = std::vector< arc_id >();
        for (const vertex_id v : m_blossoms.members(u))
            queue(v);
    }

    void unpark(std::uint32_t n)
    {
        if (n >= m_parked.size())
            return;
        const std::vector< arc_id > arcs = std::exchange(m_parked[n], {});
        m_todo.arcs.insert(m_todo.arcs.end(), arcs.begin(), arcs.end());
    }

    // Takes a vertex of a blossom without a base edge, which is to get one.
    void fill_base(vertex_id u)
    {
        const b_base& old = m_blossoms.base(u);
        m_state.vertices[old.vertex].excess += old.lack;
    }

    // Returns its leader. The two paths are climbed in turn, so that the time
    // follows the length of the cycle and not the depth of the tree.
    vertex_id common_ancestor(vertex_id u, vertex_id v)
    {
        m_path.clear();
        for (;; std::swap(u, v))
        {
            if (u == no_vertex)
                continue;
            u = m_blossoms.leader(u);
            if (std::exchange(m_places[u].is_on_path, true))
                break;
            m_path.push_back(u);
            const arc_id up = m_places[u].parent;
            u = up == no_arc ? no_vertex : m_state.arcs[up].target;
        }
        for (const vertex_id x : m_path)
            m_places[x].is_on_path = false;
        return u;
    }

    void append_path(vertex_id u, vertex_id top)
    {
        for (; m_blossoms.leader(u) != top;
             u = m_state.arcs[m_cycle.back()].target)
            m_cycle.push_back(place_of(u).parent);
    }

    // A blossom whose dual is 0 proves nothing, and would be read whole by each
    // tree that reaches it. It may also hide a root that is not its base.
    void open_while_zero(vertex_id u)
    {
        for (m_path.assign(1, u); !m_path.empty();)
        {
            u = m_path.back();
            m_path.pop_back();
            if (m_blossoms.dual(u) == 0)
                m_blossoms.open(u, m_path, [](vertex_id) {});
        }
    }

    b_state< Dual >& m_state;
    b_blossoms< Dual >& m_blossoms;
    std::vector< place > m_places;
    std::vector< tree > m_trees;
    std::vector< tree_entry > m_entries;
    std::vector< std::vector< arc_id > > m_parked; // Each node has a list.
    std::size_t m_live_count = 0;
    agenda m_todo;
    vertex_list m_path;
    std::vector< arc_id > m_cycle;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

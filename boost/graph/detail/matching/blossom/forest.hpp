// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The forest holds the alternating trees, and takes the four steps of Edmonds'
// algorithm on them: grow, shrink, expand and augment. Each step needs a tight
// edge or a blossom with z = 0. The search finds those, by reading the rows
// that are queued here.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_FOREST_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_FOREST_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/timetable.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Dual >
class forest
{
    using state_type = primal_dual< Dual >;

public:
    forest(state_type& state, timetable< Dual >& times)
    : m_state(state), m_times(times)
    {
    }

    // Makes room for new trees. The earlier ones must have been dissolved.
    void reset(std::size_t tree_count)
    {
        BOOST_ASSERT(m_live_count == 0);
        if (m_trees.size() < tree_count)
            m_trees.resize(tree_count);
        m_on_path.resize(m_state.size());
        m_planted.clear();
        m_unread.clear();
        m_tree_count = 0;
    }

    std::size_t live_count() const { return m_live_count; }
    bool is_live(tree_id t) const { return !m_trees[t].entries.empty(); }

    // The horizon is a time by which the tree is sure to end.
    Dual& horizon(tree_id t) { return m_trees[t].horizon; }

    // The vertex must have a label.
    tree_id tree_of(vertex_id u) const
    {
        return m_state.is_plain(u) ? m_times.offer_at(u).tree
                                   : m_places[m_state.node_of(u)].tree;
    }

    // The rows of these vertices are to be read before time goes on.
    vertex_list& unread() { return m_unread; }

    void queue(vertex_id u)
    {
        m_times.drop_key(u);
        m_unread.push_back(u);
    }

    void plant(vertex_id root)
    {
        const tree_id t = m_tree_count++;
        m_trees[t].horizon = end_of_time< Dual >();
        m_planted.push_back(t);
        ++m_live_count;
        make_even(root, t);
    }

    // Adds v's node, which is matched, and its mate below the even vertex u.
    void grow(vertex_id u, vertex_id v, tree_id t)
    {
        make_odd(v, u, t);
        make_even(m_state.outer_mate(v), t);
    }

    // Makes a blossom of the cycle that an edge between two even nodes of one
    // tree closes.
    void shrink(vertex_id u, vertex_id v, tree_id t)
    {
        const vertex_id base = common_ancestor(u, v);
        m_cycle.clear();
        append_path(u, base);
        std::reverse(m_cycle.begin(), m_cycle.end());
        for (cycle_edge& edge : m_cycle)
            std::swap(edge.from, edge.to);
        m_cycle.push_back({ u, v });
        append_path(v, base);

        for (const cycle_edge& edge : m_cycle)
            if (m_state.label_of(edge.from) == label::odd)
                queue_even(edge.from, t);
        m_state.shrink(m_cycle, base);
        place_of(m_state.node_of(u)).tree = t;
    }

    // Expands an odd blossom. The children on the path of even length from its
    // entry to its base stay in the tree.
    void expand(node_id n)
    {
        const place p = m_places[n];
        m_state.set_label(p.entry, label::none);
        open(n);
        const std::size_t count = m_cycle.size();
        auto i
            = static_cast< std::size_t >(m_state.child_index(m_cycle, p.entry));
        make_odd(p.entry, p.parent, p.tree);
        // Child 1 is matched to child 2, 3 to 4, and so on.
        for (; i % 2 == 1 && i < count; i += 2)
        {
            make_even(m_cycle[i + 1].from, p.tree);
            make_odd(m_cycle[i + 1].to, m_cycle[i + 1].from, p.tree);
        }
        for (; i % 2 == 0 && i > 0; i -= 2)
        {
            make_even(m_cycle[i - 2].to, p.tree);
            make_odd(m_cycle[i - 2].from, m_cycle[i - 2].to, p.tree);
        }
    }

    // Gives u a new mate outside its tree, or no_vertex, and flips the path to
    // its root. Returns the root.
    vertex_id augment(vertex_id u, vertex_id v)
    {
        for (;;)
        {
            const vertex_id old_base = m_state.base(u);
            const vertex_id old_mate = m_state.outer_mate(u);
            m_state.set_base(u, v);
            if (old_mate == no_vertex)
                return old_base;
            const cycle_edge up = edge_to_parent(old_mate);
            m_state.set_base(up.from, up.to);
            u = up.to;
            v = up.from;
        }
    }

    // Ends tree t, and `other` unless it is the same.
    void dissolve(tree_id t, tree_id other, bool more_are_coming)
    {
        m_were_odd.clear();
        const bool others_live
            = more_are_coming || m_live_count > (other == t ? 1u : 2u);
        remove_labels(t, others_live);
        if (other != t)
            remove_labels(other, others_live);

        // Plain odd vertices took no offers. Their edges to even vertices can
        // be found from either end.
        if (m_were_odd.size() <= m_even_count)
            for (const vertex_id u : m_were_odd)
                queue(u);
        else
        {
            for (const vertex_id u : m_were_odd)
                m_times.drop_key(u);
            queue_all_even();
        }
    }

    void dissolve_all()
    {
        for (const tree_id t : m_planted)
            if (is_live(t))
                remove_labels(t, false);
    }

private:
    struct tree
    {
        // Each node that joined left a vertex here. Some have left the tree
        // since, or share a node.
        vertex_list entries;
        Dual horizon;
        std::size_t even_count = 0;
    };

    // A blossom has its place in a tree here, and a plain vertex in its offer.
    struct place
    {
        tree_id tree;
        vertex_id entry, parent; // This edge leads up from an odd blossom.
    };

    place& place_of(node_id n)
    {
        if (n >= m_places.size())
            m_places.resize(m_state.node_count());
        return m_places[n];
    }

    bool is_in_tree(vertex_id u, tree_id t) const
    {
        return m_state.label_of(u) != label::none && tree_of(u) == t;
    }

    void attach(vertex_id u, label l, vertex_id parent, tree_id t)
    {
        m_state.set_label(u, l);
        m_trees[t].entries.push_back(u);
        if (m_state.is_plain(u))
        {
            m_times.offer_at(u).from = parent;
            m_times.offer_at(u).tree = t;
        }
        else
            place_of(m_state.node_of(u)) = { t, u, parent };
    }

    void make_odd(vertex_id u, vertex_id parent, tree_id t)
    {
        attach(u, label::odd, parent, t);
        if (!m_state.is_plain(u))
            m_times.schedule_blossom(m_state.node_of(u));
    }

    void make_even(vertex_id u, tree_id t)
    {
        attach(u, label::even, no_vertex, t);
        queue_even(u, t);
    }

    void queue_even(vertex_id u, tree_id t)
    {
        m_trees[t].even_count += m_state.node_size(u);
        m_even_count += m_state.node_size(u);
        queue_node(u);
    }

    void queue_node(vertex_id u)
    {
        if (m_state.is_plain(u))
            return queue(u);
        for (const vertex_id member : m_state.members(m_state.node_of(u)))
            queue(member);
    }

    void queue_all_even()
    {
        m_planted.erase(std::remove_if(m_planted.begin(), m_planted.end(),
                            [this](tree_id t) { return !is_live(t); }),
            m_planted.end());
        vertex_list bases;
        for (const tree_id t : m_planted)
            for (const vertex_id u : m_trees[t].entries)
                if (m_state.label_of(u) == label::even && mark(m_state.base(u)))
                    bases.push_back(m_state.base(u));
        for (const vertex_id u : bases)
        {
            m_on_path[u] = false;
            queue_node(u);
        }
    }

    // Returns false if u was marked already.
    bool mark(vertex_id u)
    {
        const bool is_new = !m_on_path[u];
        m_on_path[u] = true;
        return is_new;
    }

    cycle_edge edge_to_parent(vertex_id odd) const
    {
        if (m_state.is_plain(odd))
            return { odd, m_times.offer_at(odd).from };
        const place& p = m_places[m_state.node_of(odd)];
        return { p.entry, p.parent };
    }

    // Returns the base of the nearest common ancestor. The two paths are
    // climbed in turn, so that the time follows the length of the cycle and not
    // the depth of the tree.
    vertex_id common_ancestor(vertex_id u, vertex_id v)
    {
        m_path.clear();
        for (;; std::swap(u, v))
        {
            if (u == no_vertex)
                continue;
            u = m_state.base(u);
            if (!mark(u))
                break;
            m_path.push_back(u);
            u = m_state.is_free(u) ? no_vertex
                                   : edge_to_parent(m_state.outer_mate(u)).to;
        }
        for (const vertex_id x : m_path)
            m_on_path[x] = false;
        return u;
    }

    void append_path(vertex_id u, vertex_id top)
    {
        for (; m_state.base(u) != top; u = m_cycle.back().to)
        {
            m_cycle.push_back({ m_state.base(u), m_state.outer_mate(u) });
            m_cycle.push_back(edge_to_parent(m_state.outer_mate(u)));
        }
    }

    // The members of a blossom that was odd may be waiting in its heap.
    void open(node_id n, bool was_odd = true)
    {
        m_state.expand(n, m_cycle,
            [&](vertex_id u)
            {
                if (was_odd)
                    m_times.schedule_vertex(u);
            });
        if (was_odd && !m_state.members(n).empty())
            m_times.schedule_blossom(n);
    }

    // A blossom with z = 0 proves nothing, and would be read whole by each tree
    // that reaches it.
    void open_while_zero(vertex_id u, bool was_odd)
    {
        for (m_path.assign(1, u); !m_path.empty();)
        {
            const node_id n = m_state.node_of(m_path.back());
            m_path.pop_back();
            if (!state_type::is_blossom(n))
                continue;
            if (m_state.z(n) == 0)
            {
                open(n, was_odd);
                for (const cycle_edge& edge : m_cycle)
                    m_path.push_back(edge.from);
            }
            else if (was_odd)
                m_times.schedule_blossom(n);
        }
    }

    // Offers matter only if `others_live`.
    void remove_labels(tree_id t, bool others_live)
    {
        for (const vertex_id u : m_trees[t].entries)
        {
            if (!is_in_tree(u, t))
                continue;
            const label was = m_state.label_of(u);
            m_state.set_label(u, label::none);
            if (!m_state.is_plain(u))
                open_while_zero(u, others_live && was == label::odd);
            else if (others_live && was == label::odd)
                m_were_odd.push_back(u);
        }
        m_even_count -= m_trees[t].even_count;
        m_trees[t].even_count = 0;
        m_trees[t].entries.clear();
        if (t != 0)
            m_trees[t].entries.shrink_to_fit();
        --m_live_count;
    }

    state_type& m_state;
    timetable< Dual >& m_times;
    std::vector< tree > m_trees;
    std::vector< place > m_places;
    std::vector< tree_id > m_planted;
    tree_id m_tree_count = 0;
    std::size_t m_live_count = 0;
    // This counts the even vertices of all trees.
    std::size_t m_even_count = 0;
    vertex_list m_unread;

    std::vector< bool > m_on_path;
    vertex_list m_path;
    vertex_list m_were_odd;
    std::vector< cycle_edge > m_cycle;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

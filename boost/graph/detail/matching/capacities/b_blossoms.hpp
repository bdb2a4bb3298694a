// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The blossoms of a b-matching, and its duals on the clock of a search.
//
// A blossom is an odd set of Edmonds' b-matching polytope (see also Gabow,
// "Data structures for weighted matching and extensions to b-matching and
// f-factors"). Its children are vertices or blossoms, on a closed trail. It has
// one base: either an edge that leaves it, or a vertex whose load is one off.
// Its dual is in the form of a cut: it adds to the slack of the base edge, and
// takes from that of every other edge that leaves. So the y of a member rests.
//
// A node is a top-level blossom, or an atom, which is a vertex in none. The
// edges inside a blossom follow from its base, so they are flipped only when it
// is opened or read. The loads always count them as if that had been done.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_BLOSSOMS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CAPACITIES_B_BLOSSOMS_HPP

#include <boost/assert.hpp>
#include <boost/graph/detail/matching/capacities/b_state.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>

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

static constexpr const arc_id& no_arc = no_vertex;

struct b_base
{
    vertex_id vertex;
    arc_id arc; // It leaves the blossom from the vertex, or is no_arc.
    int lack; // Without an arc, the vertex has this many edges too few: 1 or
              // -1.
};

template < class Dual >
class b_blossoms
{
public:
    // An arc of a cycle, and the blossom at its target, or else no_vertex.
    struct step
    {
        arc_id arc;
        std::uint32_t child;
    };

    explicit b_blossoms(b_state< Dual >& state) : m_state(state), m_nodes(3) { }

    // Atoms with the rates -1, 0 and 1 share the nodes 0, 1 and 2.
    static constexpr bool is_blossom(std::uint32_t node) { return node > 2; }

    std::uint32_t node_of(vertex_id u) const
    {
        return m_state.vertices[u].node;
    }
    bool is_atom(vertex_id u) const { return !is_blossom(node_of(u)); }
    bool empty() const { return m_unused_nodes.size() + 3 == m_nodes.size(); }

    // Outside a search the clock is at zero, and so is every rate.
    Dual now() const { return m_now; }
    void set_clock(Dual now) { m_now = now; }

    // With each tick, the y of an atom or the dual of a blossom changes by
    // this.
    int rate(vertex_id u) const
    {
        return is_atom(u) ? static_cast< int >(node_of(u)) - 1
                          : m_nodes[node_of(u)].rate;
    }

    void set_rate(vertex_id u, int new_rate)
    {
        const Dual change = (rate(u) - new_rate) * m_now;
        if (is_atom(u))
        {
            m_state.vertices[u].y += change;
            m_state.vertices[u].node
                = static_cast< std::uint32_t >(new_rate + 1);
            return;
        }
        m_nodes[node_of(u)].offset += change;
        m_nodes[node_of(u)].rate = new_rate;
    }

    Dual y(vertex_id u) const
    {
        return m_state.vertices[u].y + (is_atom(u) ? rate(u) * m_now : Dual(0));
    }

    // The sum of the duals of the blossoms that hold u.
    Dual cover(vertex_id u) const
    {
        return is_atom(u) ? Dual(0) : m_members[u].cover + shift(node_of(u));
    }

    // What u takes from the slack of its arc i, which leaves its node. The
    // slack is sign * weight less the shares of both ends.
    Dual share(vertex_id u, arc_id i, int sign) const
    {
        if (is_atom(u))
            return sign * y(u);
        return sign * y(u) + (base(u).arc == i ? -cover(u) : cover(u));
    }

    // That share changes by this with each tick.
    int share_rate(vertex_id u, arc_id i, int sign) const
    {
        return rate(u) * (is_atom(u) ? sign : base(u).arc == i ? -1 : 1);
    }

    // It is the same for all vertices of a node, and for no other.
    vertex_id leader(vertex_id u) const
    {
        return is_atom(u) ? u : members(u).front();
    }

    // The rest is for a vertex in a blossom, and about the top-level one.
    const vertex_list& members(vertex_id u) const
    {
        return m_nodes[node_of(u)].members;
    }
    const b_base& base(vertex_id u) const { return m_nodes[node_of(u)].base; }
    void set_base(const b_base& b) { m_nodes[node_of(b.vertex)].base = b; }
    Dual dual(vertex_id u) const
    {
        return m_blossoms[m_nodes[node_of(u)].top].dual + shift(node_of(u));
    }

    // Makes a blossom with the dual 0 and the rate 1. The first arc leaves the
    // child with the base. The blossom takes over the node of its largest
    // child, so only the members of the others move.
    void shrink(const std::vector< arc_id >& cycle, const b_base& new_base)
    {
        m_members.resize(m_state.size());
        const auto size_at = [this](arc_id i)
        {
            const vertex_id u = m_state.arcs[i].target;
            return is_atom(u) ? std::size_t(1) : members(u).size();
        };
        const auto largest = static_cast< std::size_t >(
            std::max_element(cycle.begin(), cycle.end(),
                [&](arc_id i, arc_id j) { return size_at(i) < size_at(j); })
            - cycle.begin());
        const vertex_id first = m_state.arcs[cycle[largest]].target;
        const std::uint32_t n = is_atom(first) ? new_node() : node_of(first);
        const std::uint32_t id = take_slot(m_blossoms, m_unused_blossoms);
        blossom& b = m_blossoms[id];
        b.cycle.clear();
        for (std::size_t k = 0; k < cycle.size(); ++k)
        {
            const arc_id i = cycle[(largest + k) % cycle.size()];
            b.cycle.push_back({ i, absorb(n, m_state.arcs[i].target) });
        }
        set_rate(first, 1);
        b.dual = -shift(n);
        b.size = static_cast< vertex_id >(members(first).size());
        b.base_child = static_cast< vertex_id >(cycle.size() - 1 - largest);
        m_nodes[n].top = id;
        m_nodes[n].base = new_base;
    }

    // Returns the steps that a trail takes to the child with the base, when it
    // enters the blossom of u along the twin of u's arc i.
    const std::vector< step >& route_to_base(vertex_id u, arc_id i)
    {
        const blossom& b = settle_top(node_of(u));
        find_route(
            b, child_at(b, m_members[u].position), -m_state.arcs[i].sign());
        return m_route;
    }

    // Undoes shrink() for the blossom of u, whose dual and rate are 0. Calls
    // moved(v) for each vertex that is then in another node, and appends a
    // vertex of each child that is a blossom to `children`.
    template < class Moved >
    void open(vertex_id u, vertex_list& children, const Moved& moved)
    {
        BOOST_ASSERT(rate(u) == 0 && dual(u) == 0);
        const std::uint32_t n = node_of(u);
        const blossom& b = settle_top(n);
        m_unused_blossoms.push_back(m_nodes[n].top);
        for (std::size_t k = b.cycle.size(); k-- > 0;)
        {
            const std::uint32_t child = b.cycle[k].child;
            const std::uint32_t home = child == no_vertex
                ? b_state< Dual >::unlabelled()
                : k == 0 ? n
                         : new_node();
            if (child != no_vertex)
            {
                m_nodes[home].top = child;
                m_nodes[home].base = m_blossoms[child].base;
                m_blossoms[child].dual -= shift(home);
                children.push_back(m_blossoms[child].base.vertex);
            }
            if (home == n)
                return;
            vertex_list& all = m_nodes[n].members;
            const std::size_t rest = all.size() - size_of(child);
            for (std::size_t j = rest; j < all.size(); ++j)
            {
                move_to(home, all[j]);
                moved(all[j]);
            }
            all.resize(rest);
        }
        release(n);
    }

    // Flips the edges inside all blossoms as their bases demand.
    void settle_all()
    {
        std::vector< std::pair< std::uint32_t, vertex_id > > todo;
        for (const node& x : m_nodes)
            if (!x.members.empty())
            {
                m_blossoms[x.top].base = x.base;
                todo.emplace_back(x.top, 0);
            }
        while (!todo.empty())
        {
            blossom& b = m_blossoms[todo.back().first];
            vertex_id first = todo.back().second;
            todo.pop_back();
            settle(b, first);
            for (const step& s : b.cycle)
            {
                if (s.child != no_vertex)
                    todo.emplace_back(s.child, first);
                first += size_of(s.child);
            }
        }
    }

    // Drops all blossoms and their duals, which may leave slacks below zero.
    void clear()
    {
        settle_all();
        for (auto& x : m_state.vertices)
            x.node = m_state.unlabelled();
        m_nodes.resize(3);
        m_blossoms.clear();
        m_unused_nodes.clear();
        m_unused_blossoms.clear();
    }

private:
    struct blossom
    {
        Dual dual; // At the top level, the shift of its node is to be added.
        b_base base; // At the top level, the node has it.
        vertex_id size;
        vertex_id base_child; // The edges of the cycle suit a base in this one.
        std::vector< step > cycle; // Step k leads to child k.
    };

    struct node
    {
        Dual offset = 0;
        int rate = 0;
        b_base base {};
        std::uint32_t top = 0;
        vertex_list members; // Those of each child stand together, in order.
    };

    struct member
    {
        Dual cover; // The shift of its node is to be added.
        vertex_id position; // This is its place among the node's members.
    };

    Dual shift(std::uint32_t n) const
    {
        return m_nodes[n].offset + m_nodes[n].rate * m_now;
    }

    vertex_id size_of(std::uint32_t child) const
    {
        return child == no_vertex ? 1 : m_blossoms[child].size;
    }

    std::size_t child_at(const blossom& b, vertex_id position) const
    {
        std::size_t k = 0;
        for (; position >= size_of(b.cycle[k].child); ++k)
            position -= size_of(b.cycle[k].child);
        return k;
    }

    // Lists the edges that flip if the base moves into child k, with an edge of
    // that sign. The route leaves a blossom by its base edge, and an atom by
    // the edge of the same sign, which makes up for the new one.
    void find_route(const blossom& b, std::size_t k, int sign)
    {
        m_route.clear();
        const std::size_t size = b.cycle.size();
        const arc_id forward = b.cycle[(k + 1) % size].arc;
        const std::uint32_t child = b.cycle[k].child;
        const bool goes_forward = child == no_vertex
            ? m_state.arcs[forward].sign() == sign
            : m_blossoms[child].base.arc == forward;
        if (k == b.base_child && !goes_forward)
            return;
        do
        {
            const arc_id back = m_state.arcs[b.cycle[k].arc].twin();
            k = (goes_forward ? k + 1 : k + size - 1) % size;
            m_route.push_back(
                { goes_forward ? b.cycle[k].arc : back, b.cycle[k].child });
        } while (k != b.base_child);
    }

    // Flips the cycle to suit the base, and gives the children their bases. The
    // members of b start at the position `first`.
    void settle(blossom& b, vertex_id first)
    {
        const std::size_t k
            = child_at(b, m_members[b.base.vertex].position - first);
        find_route(b, k,
            b.base.arc == no_arc ? b.base.lack
                                 : m_state.arcs[b.base.arc].sign());
        for (std::size_t j = 0; j < m_route.size(); ++j)
        {
            m_state.toggle(m_route[j].arc);
            if (m_route[j].child == no_vertex)
                continue;
            // Of the two edges at the child, the other becomes the base edge.
            b_base& old = m_blossoms[m_route[j].child].base;
            const arc_id back = m_state.arcs[m_route[j].arc].twin();
            const arc_id i = old.arc == back ? m_route[j + 1].arc : back;
            old = { m_state.source(i), i, 0 };
        }
        b.base_child = static_cast< vertex_id >(k);
        if (b.cycle[k].child != no_vertex)
            m_blossoms[b.cycle[k].child].base = b.base;
    }

    const blossom& settle_top(std::uint32_t n)
    {
        blossom& b = m_blossoms[m_nodes[n].top];
        b.base = m_nodes[n].base;
        settle(b, 0);
        return b;
    }

    // Makes the node of u a child in node n. Returns its blossom, or no_vertex.
    std::uint32_t absorb(std::uint32_t n, vertex_id u)
    {
        if (is_atom(u))
        {
            set_rate(u, 0);
            move_to(n, u);
            return no_vertex;
        }
        const std::uint32_t old = node_of(u), child = m_nodes[old].top;
        m_blossoms[child].dual = dual(u);
        m_blossoms[child].base = base(u);
        if (old != n)
        {
            for (const vertex_id v : m_nodes[old].members)
                move_to(n, v);
            release(old);
        }
        return child;
    }

    void move_to(std::uint32_t n, vertex_id u)
    {
        if (is_blossom(n))
        {
            m_members[u] = { cover(u) - shift(n),
                static_cast< vertex_id >(m_nodes[n].members.size()) };
            m_nodes[n].members.push_back(u);
        }
        m_state.vertices[u].node = n;
    }

    std::uint32_t new_node() { return take_slot(m_nodes, m_unused_nodes); }

    void release(std::uint32_t n)
    {
        m_nodes[n] = node();
        m_unused_nodes.push_back(n);
    }

    b_state< Dual >& m_state;
    Dual m_now = 0;
    std::vector< node > m_nodes;
    std::vector< blossom > m_blossoms;
    buffer< member > m_members; // It stays empty on a bipartite graph.
    vertex_list m_unused_nodes, m_unused_blossoms;
    std::vector< step > m_route;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

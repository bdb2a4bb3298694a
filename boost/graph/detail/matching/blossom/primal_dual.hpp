// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The state of Edmonds' algorithm: a matching, a dual y for each vertex, and
// nested blossoms with a dual z each. These always hold:
//
// - Each edge is covered: y(u) + y(v), with the z of every blossom that holds
//   both ends, is at least its weight. If they are equal, it is tight.
// - Matched edges, and those on the cycle of a blossom, are tight.
// - No y is below the floor, and no z below zero.
//
// A root is a free vertex whose y is above the floor. The sum of those excesses
// is the duality gap, so a matching without roots is optimal. The floor is zero
// for the maximum weight, and far below zero if pairs count before weight.
// Weights are even, which keeps every y an integer and every z even.
//
// A node is a top-level blossom, or a plain vertex that is in none. Only the
// base of a node knows its mate. The pairs inside follow from the base, so an
// augmentation rotates no blossom.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_PRIMAL_DUAL_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_BLOSSOM_PRIMAL_DUAL_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// A node's place in an alternating tree, as the rate at which the y of its
// vertices changes with time. Its z changes at -2 times that.
enum class label : int
{
    even = -1,
    none = 0,
    odd = 1
};

using node_id = std::uint32_t;
using blossom_id = std::uint32_t;

// An edge of a blossom's cycle leads from one child to the next. `child` is the
// blossom that holds `from`, or no_vertex if that vertex is a child by itself.
struct cycle_edge
{
    vertex_id from, to;
    blossom_id child = no_vertex;
};

template < class Dual >
struct blossom
{
    // A top-level blossom stores z + 2 * shift, which stays constant in time.
    Dual z;
    vertex_id size;
    std::vector< cycle_edge > cycle; // It starts at the largest child.
};

template < class Dual >
class primal_dual
{
public:
    // All plain vertices with one label share one of the first three nodes.
    static constexpr node_id plain(label l)
    {
        return static_cast< node_id >(static_cast< int >(l) + 1);
    }
    static constexpr bool is_blossom(node_id n) { return n > 2; }

    struct vertex
    {
        Dual y; // The dual is this plus the shift of the vertex's node.
        vertex_id mate; // Members of a blossom but its base hold themselves.
        node_id node;
    };

    struct node
    {
        Dual shift(Dual now) const
        {
            return offset + static_cast< int >(rate) * now;
        }

        Dual offset;
        label rate;
        vertex_id base;
    };

    // The caller must give each vertex to reset() before any other use.
    primal_dual(vertex_id n, Dual floor)
    : m_floor(floor),
      m_vertices(n),
      m_nodes { { 0, label::even, 0 }, { 0, label::none, 0 },
          { 0, label::odd, 0 } },
      m_contents(3)
    {
    }

    // Makes u a free plain vertex, and tells no other vertex.
    void reset(vertex_id u, Dual y)
    {
        m_vertices[u] = { y, no_vertex, plain(label::none) };
    }

    void add_vertex()
    {
        m_vertices.push_back({ m_floor, no_vertex, plain(label::none) });
    }

    vertex_id size() const
    {
        return static_cast< vertex_id >(m_vertices.size());
    }
    Dual floor() const { return m_floor; }
    void set_floor(Dual floor) { m_floor = floor; }

    // Outside a search the clock is zero, and nothing has a label.
    Dual now() const { return m_now; }
    void set_clock(Dual now) { m_now = now; }

    vertex* vertices() { return m_vertices.data(); }
    const vertex* vertices() const { return m_vertices.data(); }
    const node* nodes() const { return m_nodes.data(); }
    node_id node_count() const
    {
        return static_cast< node_id >(m_nodes.size());
    }

    node_id node_of(vertex_id u) const { return m_vertices[u].node; }
    bool is_plain(vertex_id u) const { return !is_blossom(node_of(u)); }
    label label_of(vertex_id u) const { return m_nodes[node_of(u)].rate; }
    Dual y(vertex_id u) const { return m_vertices[u].y + shift(node_of(u)); }
    Dual shift(node_id n) const { return m_nodes[n].shift(m_now); }

    vertex_id base(vertex_id u) const
    {
        return is_plain(u) ? u : m_nodes[node_of(u)].base;
    }
    // Returns the vertex outside u's node that the node is matched to.
    vertex_id outer_mate(vertex_id u) const { return m_vertices[base(u)].mate; }
    bool is_free(vertex_id u) const { return m_vertices[u].mate == no_vertex; }
    bool is_root(vertex_id u) const { return is_free(u) && y(u) > m_floor; }
    bool share_blossom(vertex_id u, vertex_id v) const
    {
        return node_of(u) == node_of(v) && !is_plain(u);
    }

    // The members of each child stand together, in the order of the cycle. A
    // node that is not in use has no members.
    const vertex_list& members(node_id n) const
    {
        return m_contents[n].members;
    }
    blossom_id blossom_of(node_id n) const { return m_contents[n].top; }
    const blossom< Dual >& blossom_at(blossom_id b) const
    {
        return m_blossoms[b];
    }
    Dual z(node_id n) const
    {
        return m_blossoms[blossom_of(n)].z - 2 * shift(n);
    }
    vertex_id node_size(vertex_id u) const
    {
        return is_plain(u) ? 1 : m_blossoms[blossom_of(node_of(u))].size;
    }

    // From then on, a vertex of each node whose pairs may have changed is added
    // to the list. That includes the children of a blossom that is expanded.
    void record_bases(vertex_list* bases) { m_recorded = bases; }

    // Makes u the base of its node, matched to v or to no_vertex. The caller
    // sees to v.
    void set_base(vertex_id u, vertex_id v)
    {
        if (m_recorded)
            m_recorded->push_back(u);
        if (!is_plain(u))
        {
            vertex_id& old = m_nodes[node_of(u)].base;
            m_vertices[old].mate = old;
            old = u;
        }
        m_vertices[u].mate = v;
    }

    void set_label(vertex_id u, label l)
    {
        const Dual change
            = (static_cast< int >(label_of(u)) - static_cast< int >(l)) * m_now;
        if (is_plain(u))
            m_vertices[u]
                = { m_vertices[u].y + change, m_vertices[u].mate, plain(l) };
        else
        {
            m_nodes[node_of(u)].offset += change;
            m_nodes[node_of(u)].rate = l;
        }
    }

    // Moves half of a top-level z onto its vertices. The edges inside keep
    // their slack, and those that leave gain some, the matched one too.
    void dissolve_z(node_id n) { m_nodes[n].offset += z(n) / 2; }

    // Makes an even blossom with z = 0 of the nodes on an odd cycle. It takes
    // over the node of its largest child, so only the vertices of the others
    // move.
    void shrink(std::vector< cycle_edge >& cycle, vertex_id base_vertex)
    {
        BOOST_ASSERT(cycle.size() % 2 == 1 && cycle.size() >= 3);
        std::rotate(cycle.begin(),
            std::max_element(cycle.begin(), cycle.end(),
                [this](const cycle_edge& a, const cycle_edge& b)
                { return node_size(a.from) < node_size(b.from); }),
            cycle.end());
        const vertex_id mate = m_vertices[base_vertex].mate;
        const vertex_id first = cycle.front().from;
        set_label(first, label::even);
        const node_id n
            = is_plain(first) ? new_node(label::even) : node_of(first);
        vertex_list& all = m_contents[n].members;
        for (cycle_edge& edge : cycle)
        {
            const node_id child = node_of(edge.from);
            const vertex_id child_base = base(edge.from);
            m_vertices[child_base].mate = child_base;
            if (is_blossom(child))
            {
                edge.child = blossom_of(child);
                m_blossoms[edge.child].z = z(child);
            }
            if (!is_blossom(child))
                move_to(n, edge.from);
            else if (child != n)
            {
                for (const vertex_id u : members(child))
                    move_to(n, u);
                release_node(child);
            }
        }
        const blossom_id b = take_slot(m_blossoms, m_unused_blossoms);
        m_blossoms[b].z = 2 * shift(n);
        m_blossoms[b].size = static_cast< vertex_id >(all.size());
        m_blossoms[b].cycle.assign(cycle.begin(), cycle.end());
        m_contents[n].top = b;
        m_nodes[n].base = base_vertex;
        m_vertices[base_vertex].mate = mate;
    }

    // Undoes shrink() for a node without a label whose z is zero, and pairs its
    // children. Calls moved(u) for each vertex that is then in another node.
    // Leaves the cycle in `cycle`, from the child with the base on.
    template < class Moved >
    void expand(node_id n, std::vector< cycle_edge >& cycle, const Moved& moved)
    {
        BOOST_ASSERT(m_nodes[n].rate == label::none && z(n) == 0);
        const vertex_id base_vertex = m_nodes[n].base;
        const vertex_id mate = m_vertices[base_vertex].mate;
        cycle = m_blossoms[blossom_of(n)].cycle;
        m_unused_blossoms.push_back(blossom_of(n));
        for (std::size_t i = cycle.size(); i-- > 0;)
        {
            const blossom_id child = cycle[i].child;
            const bool is_vertex = child == no_vertex;
            const node_id home = is_vertex ? plain(label::none)
                : i == 0                   ? n
                                           : new_node(label::none);
            if (!is_vertex)
            {
                m_contents[home].top = child;
                m_nodes[home].base = cycle[i].from;
                m_blossoms[child].z += 2 * shift(home);
            }
            if (home == n)
                break;
            vertex_list& all = m_contents[n].members;
            const std::size_t rest
                = all.size() - (is_vertex ? 1 : m_blossoms[child].size);
            for (std::size_t j = rest; j < all.size(); ++j)
            {
                move_to(home, all[j]);
                moved(all[j]);
            }
            all.resize(rest);
        }
        if (members(n).empty())
            release_node(n);

        std::rotate(cycle.begin(),
            cycle.begin() + child_index(cycle, base_vertex), cycle.end());
        set_base(base_vertex, mate);
        for (std::size_t i = 1; i < cycle.size(); i += 2)
        {
            set_base(cycle[i].from, cycle[i].to);
            set_base(cycle[i].to, cycle[i].from);
        }
    }

    // Returns which child of an expanded blossom holds u.
    std::ptrdiff_t child_index(
        const std::vector< cycle_edge >& cycle, vertex_id u) const
    {
        return std::find_if(cycle.begin(), cycle.end(),
                   [&](const cycle_edge& edge)
                   { return edge.from == u || share_blossom(edge.from, u); })
            - cycle.begin();
    }

private:
    struct node_contents
    {
        blossom_id top;
        vertex_list members;
    };

    node_id new_node(label l)
    {
        const node_id n = take_slot(m_contents, m_unused_nodes);
        m_nodes.resize(m_contents.size());
        m_nodes[n] = { 0, l, no_vertex };
        return n;
    }

    void release_node(node_id n)
    {
        // A list beyond one cache line is freed, or every node would in time
        // keep the memory of a large blossom.
        if (members(n).capacity() > 16)
            vertex_list().swap(m_contents[n].members);
        m_contents[n].members.clear();
        m_unused_nodes.push_back(n);
    }

    void move_to(node_id n, vertex_id u)
    {
        m_vertices[u].y = y(u) - shift(n);
        m_vertices[u].node = n;
        if (is_blossom(n))
            m_contents[n].members.push_back(u);
    }

    Dual m_floor;
    Dual m_now = 0;
    vertex_list* m_recorded = nullptr;
    buffer< vertex > m_vertices;
    std::vector< node > m_nodes;
    std::vector< node_contents > m_contents;
    std::vector< blossom< Dual > > m_blossoms;
    std::vector< node_id > m_unused_nodes;
    std::vector< blossom_id > m_unused_blossoms;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

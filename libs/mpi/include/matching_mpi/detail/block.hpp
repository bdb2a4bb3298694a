// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One rank's part of a graph: a range of vertex ids, with their rows.
//
// A rank numbers its own vertices 0, 1, 2, ... by id, and after them its
// ghosts, the neighbours that other ranks own. Rows are sorted by id, so a
// position in a row means the same on any number of ranks.

#ifndef MATCHING_MPI_DETAIL_BLOCK_HPP
#define MATCHING_MPI_DETAIL_BLOCK_HPP

#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/lists.hpp>
#include <boost/graph/detail/matching/core/row_store.hpp>
#include <boost/graph/detail/matching/core/vertex_set.hpp>
#include <matching_mpi/detail/mailbox.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace matching_mpi::detail
{

// An address has a rank in the high half, and that rank's number for a vertex
// in the low half. The addresses of vertices at their owners are in the order
// of their ids.
using address = std::uint64_t;
constexpr address nowhere = ~address(0);

inline address make_address(std::size_t rank, vertex_id u)
{
    return address(rank) << 32 | u;
}
inline std::size_t rank_at(address a) { return std::size_t(a >> 32); }
inline vertex_id vertex_at(address a) { return vertex_id(a); }

template < class Weight >
struct block
{
    const rows< Weight >& graph() const { return store.view; }
    vertex_id size() const { return graph().size(); }
    std::size_t size_with_ghosts() const { return size() + homes.size() - 1; }

    // Returns the address of an own vertex or a ghost, without a branch, as no
    // processor can predict which it is.
    address home(vertex_id x) const
    {
        const bool is_own = x < size();
        return homes[choose(is_own, vertex_id(0), x - size() + 1)]
            + choose(is_own, x, vertex_id(0));
    }

    row_store< Weight > store;
    std::vector< std::uint64_t > ids; // of own vertices
    buffer< address > homes; // of own vertex 0, and then of each ghost
    // The ghosts of own vertex u on other ranks start at copy_offsets[u].
    buffer< std::size_t > copy_offsets;
    buffer< address > copies;
    Weight greatest_weight = 0; // in the whole graph
    graph_counts counts;
};

// Sorts a list of vertices below n, and drops repeats.
inline void sort_vertices(vertex_list& list, vertex_id n)
{
    put_in_order(list, n);
    if (list.size() <= n / 512)
        sort_unique(list);
}

// Empties a set of own vertices, and calls visit(u, copy) for each ghost that
// another rank keeps of one.
template < class Weight, class Visit >
void drain_to_copies(
    const block< Weight >& part, vertex_set& set, const Visit& visit)
{
    if (part.copies.empty())
        return;
    set.for_each(0, part.size(),
        [&](vertex_id u)
        {
            set.erase(u);
            for (std::size_t i = part.copy_offsets[u];
                 i < part.copy_offsets[u + 1]; ++i)
                visit(u, part.copies[i]);
        });
}

// A value for each own vertex, and a copy of each ghost's.
template < class Weight, class Value >
class shared_values
{
public:
    shared_values(const block< Weight >& part, channel& link, Value start)
    : m_part(part), m_changed(part.size()), m_updates(link)
    {
        fill_large(m_values, part.size_with_ghosts(), start);
    }

    Value operator[](vertex_id x) const { return m_values[x]; }
    const Value* data() const { return m_values.data(); }

    void set(vertex_id u, Value value)
    {
        m_values[u] = value;
        m_changed.insert(u);
    }

    // Collective. Brings the copies up to date.
    void publish()
    {
        m_updates.stream(
            [&](const auto& send)
            {
                drain_to_copies(m_part, m_changed,
                    [&](vertex_id u, address copy) {
                        send(rank_at(copy), { vertex_at(copy), m_values[u] });
                    });
            },
            [&](std::size_t, const update& news)
            { m_values[news.ghost] = news.value; });
    }

private:
    struct update
    {
        vertex_id ghost;
        Value value;
    };

    const block< Weight >& m_part;
    std::vector< Value > m_values;
    vertex_set m_changed;
    mailbox< update > m_updates;
};

} // namespace matching_mpi::detail

#endif

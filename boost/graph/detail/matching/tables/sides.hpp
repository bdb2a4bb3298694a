// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A complete graph has one group of vertices, or two sides.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_SIDES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_SIDES_HPP

#include <boost/graph/detail/matching/core/basics.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace graph
{
namespace matching_detail
{

class pair_sides
{
public:
    // Anyone may pair with anyone. One number is kept for the dummy vertex.
    explicit pair_sides(std::size_t n)
    : m_size(checked_vertex_count(n)),
      m_rows(m_size),
      m_is_bipartite(false),
      m_has_dummy(n % 2 == 1)
    {
        checked_vertex_count(std::uint64_t(n) + 1);
    }

    // Rows pair with columns, which are numbered after the rows.
    pair_sides(std::size_t rows, std::size_t columns)
    : m_size(checked_vertex_count(std::uint64_t(checked_vertex_count(rows))
        + checked_vertex_count(columns))),
      m_rows(static_cast< vertex_id >(rows)),
      m_is_bipartite(true)
    {
    }

    vertex_id size() const { return m_size; }
    bool is_bipartite() const { return m_is_bipartite; }

    // Without two sides each vertex is both a row and a column.
    vertex_id rows() const { return m_rows; }
    vertex_id columns() const { return m_size - first_column(); }
    vertex_id first_column() const { return m_is_bipartite ? m_rows : 0; }

    // Each pair is (u, v) for one row u, and a v from here on.
    vertex_id first_partner(vertex_id u) const
    {
        return m_is_bipartite ? m_rows : u + 1;
    }

    // These count u's side, and the side of its partners.
    vertex_id own_count(vertex_id u) const
    {
        return u < m_rows ? rows() : columns();
    }
    vertex_id other_count(vertex_id u) const
    {
        return u < m_rows ? columns() : rows();
    }

    bool is_rectangular() const { return rows() != columns(); }
    bool is_on_larger_side(vertex_id u) const
    {
        return own_count(u) > other_count(u);
    }

    // In a square, the rows count as the smaller side.
    bool is_on_smaller_side(vertex_id u) const
    {
        return (u < m_rows) == (rows() <= columns());
    }

    // With an odd count, vertex size() takes the one who is left over. That
    // keeps the duals far above the floor, where pricing is quickest.
    bool has_dummy() const { return m_has_dummy; }
    void omit_dummy() { m_has_dummy = false; }

private:
    vertex_id m_size, m_rows;
    bool m_is_bipartite, m_has_dummy = false;
};

struct vertex_pair
{
    vertex_id u, v;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

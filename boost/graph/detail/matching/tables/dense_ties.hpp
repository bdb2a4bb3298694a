// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Augmenting paths of tight cells. The dense solver looks for these before it
// changes any dual, because that breaks ties which other rows could have used.
//
// The search is depth first. Where the tight cells of the rows are nested, as
// with due dates, breadth first would scan most rows for each path.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_TIES_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_TIES_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/tables/dense_state.hpp>

#include <cstddef>
#include <utility>

namespace boost
{
namespace graph
{
namespace matching_detail
{

class dense_ties
{
public:
    explicit dense_ties(dense_state& state) : m_state(state) { }

    void match_tied_rows()
    {
        dense_state& s = m_state;
        for (vertex_id i = 0; i < s.rows && !s.is_over(); ++i)
            if (s.pairs[i].is_tied && s.is_free(i))
                search(i);
        if (!m_cells.empty())
            s.open_duals = s.duals;
    }

private:
    // A tight cell, through which the search reached its column.
    struct cell
    {
        vertex_id row, column;
        vertex_id previous; // This is the cell of the row's own column.
        vertex_id below; // This is the next cell on the stack.
    };

    // What a failed search has reached leads nowhere, so it stays closed.
    void search(vertex_id root)
    {
        dense_state& s = m_state;
        m_cells.resize(s.columns);
        m_count = 0;
        m_top = no_vertex;
        for (vertex_id i = root, from = no_vertex; !scan(i, from);)
        {
            if (m_top == no_vertex || s.is_over())
                return;
            from = std::exchange(m_top, m_cells[m_top].below);
            i = s.row_of[m_cells[from].column];
        }
        for (vertex_id k = m_top; k != no_vertex; k = m_cells[k].previous)
            s.match(m_cells[k].row, m_cells[k].column,
                s.table.cell(m_cells[k].row, m_cells[k].column));
        for (vertex_id k = 0; k < m_count; ++k)
            s.open_duals[m_cells[k].column] = s.duals[m_cells[k].column];
    }

    // Stacks the row's tight cells in open columns. Returns true, with that
    // cell on top, as soon as one is in a free column.
    bool scan(vertex_id i, vertex_id from)
    {
        dense_state& s = m_state;
        const double* const row = s.scan(i);
        return with_vectors(
            [&](auto width)
            {
                using doubles = pack< double, decltype(width) >;
                if (from == no_vertex)
                    s.frontier.relax_row< doubles, true >(
                        row, s.duals.data(), 0);
                const double least = from == no_vertex
                    ? s.frontier.least< doubles >()
                    : s.pairs[i].cost - s.duals[s.pairs[i].column];
                return for_each_hit< doubles >(
                    s.columns,
                    [row, open = s.open_duals.data(), least](
                        auto lanes, std::size_t j) BOOST_GRAPH_MATCHING_INLINE
                    {
                        using part = decltype(lanes);
                        return part::load(row + j) - part::load(open + j)
                            <= part(least);
                    },
                    [&](std::size_t j) BOOST_GRAPH_MATCHING_INLINE
                    {
                        m_cells[m_count] = { i, vertex_id(j), from, m_top };
                        m_top = m_count++;
                        s.open_duals[j] = -infinite_cost();
                        return s.row_of[j] == no_vertex;
                    });
            });
    }

    dense_state& m_state;
    buffer< cell > m_cells;
    vertex_id m_count = 0, m_top = no_vertex;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// This class tells how much the duals of a solved state cover any pair, be it
// an edge or not.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_DUAL_COVER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_DUAL_COVER_HPP

#include <boost/graph/detail/matching/blossom/primal_dual.hpp>
#include <boost/graph/detail/matching/blossom/read_out.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>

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

class dual_cover
{
public:
    template < class Dual >
    explicit dual_cover(const primal_dual< Dual >& state)
    : m_y(state.size()), m_set_of(state.size()), m_paths(1), m_z_sums(1)
    {
        for (vertex_id u = 0; u < state.size(); ++u)
            m_y[u] = state.y(u);

        // Set 0 holds everything, and each set comes after its parent.
        vertex_list sizes(1, state.size()), parents(1);
        for_each_odd_set(
            state,
            [&](Dual z, vertex_id size, std::uint32_t parent)
            {
                parents.push_back(parent + 1);
                sizes.push_back(size);
                m_z_sums.push_back(m_z_sums[parents.back()] + z);
            },
            [&](vertex_id u, std::uint32_t set) { m_set_of[u] = set + 1; });
        for (std::uint32_t s = 1; s < sizes.size(); ++s)
            m_paths.push_back(sizes[s] > sizes[parents[s]] / 2
                    ? m_paths[parents[s]]
                    : heavy_path { s, parents[s] });
    }

    wide_integer y(vertex_id u) const { return m_y[u]; }
    const std::vector< wide_integer >& z_sums() const { return m_z_sums; }

    // Returns the sum of the duals of both, and of the odd sets that hold both.
    wide_integer operator()(vertex_id u, vertex_id v) const
    {
        return m_y[u] + m_y[v] + m_z_sums[common_set(u, v)];
    }

    // Returns the smallest odd set that holds both.
    std::uint32_t common_set(vertex_id u, vertex_id v) const
    {
        std::uint32_t a = m_set_of[u], b = m_set_of[v];
        while (a != 0 && b != 0 && m_paths[a].head != m_paths[b].head)
        {
            if (m_paths[a].head < m_paths[b].head)
                std::swap(a, b);
            a = m_paths[a].above;
        }
        return smaller(a, b);
    }

private:
    // A set is on its parent's path if it has most of its parent's vertices, so
    // at most log n paths lie above any.
    struct heavy_path
    {
        std::uint32_t head, above;
    };

    buffer< wide_integer > m_y;
    std::vector< std::uint32_t > m_set_of; // It is a vertex's smallest set.
    std::vector< heavy_path > m_paths;
    std::vector< wide_integer >
        m_z_sums; // A set's sum includes the z of all above it.
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

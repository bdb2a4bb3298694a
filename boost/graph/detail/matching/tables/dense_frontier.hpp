// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The priority queue of the dense search: a tentative distance for each column,
// and the least in each block of 32. A whole row can lower the distances with
// vector instructions, one cell can do so in constant time, and the nearest
// column is found without reading them all.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_FRONTIER_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_FRONTIER_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/tables/dense_table.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The parameter `Doubles` of a member is the pack that it works with.
class dense_frontier
{
public:
    explicit dense_frontier(vertex_id columns)
    : m_columns(columns),
      m_blocks((m_columns + block - 1) / block),
      m_distances(m_blocks * block + (m_blocks + 3) / 4 * 4, infinite_cost()),
      m_least(m_distances.data() + m_blocks * block),
      m_free(m_blocks, ~std::uint32_t(0))
    {
    }

    dense_frontier(const dense_frontier&) = delete;

    void mark_taken(vertex_id j)
    {
        m_free[j / block] &= ~(std::uint32_t(1) << j % block);
    }
    void mark_all_free() { m_free.assign(m_blocks, ~std::uint32_t(0)); }

    // Lowers each distance to costs[j] - duals[j] + offset. If `Afresh`, it
    // forgets the earlier ones.
    template < class Doubles, bool Afresh >
    BOOST_FORCEINLINE void relax_row(
        const double* costs, const double* duals, double offset)
    {
        constexpr std::size_t size = Doubles::size;
        double* const distances = m_distances.data();
        const Doubles shift(offset);
        const auto relax = [&](std::size_t j) BOOST_GRAPH_MATCHING_INLINE
        {
            Doubles x = Doubles::load(costs + j) - Doubles::load(duals + j);
            if (!Afresh)
                x = smaller(x + shift, Doubles::load(distances + j));
            x.store(distances + j);
            return x;
        };
        std::size_t j = 0;
        for (; j + block <= m_columns; j += block)
            m_least[j / block] = least_of_block< Doubles >(j, relax);
        if (j == m_columns)
            return;
        Doubles least(infinite_cost());
        for (; j + size <= m_columns; j += size)
            least = smaller(least, relax(j));
        using one = pack< double, one_lane >;
        one rest(least.least());
        for (; j < m_columns; ++j)
        {
            one x = one(costs[j]) - one(duals[j]);
            if (!Afresh)
                x = smaller(x + one(offset), one(distances[j]));
            x.store(distances + j);
            rest = smaller(rest, x);
        }
        m_least[m_blocks - 1] = rest[0];
    }

    void lower(vertex_id j, double distance)
    {
        m_distances[j] = smaller(m_distances[j], distance);
        m_least[j / block] = smaller(m_least[j / block], distance);
    }

    // The distance may be higher than before. A row that is relaxed next makes
    // refresh() needless.
    void set(vertex_id j, double distance) { m_distances[j] = distance; }

    template < class Doubles >
    BOOST_FORCEINLINE void refresh(vertex_id j)
    {
        m_least[j / block] = least_of_block< Doubles >(j / block * block,
            [&](std::size_t k) BOOST_GRAPH_MATCHING_INLINE
            { return Doubles::load(&m_distances[k]); });
    }

    template < class Doubles >
    BOOST_FORCEINLINE double least() const
    {
        if (m_blocks == 1)
            return m_least[0];
        Doubles all(infinite_cost());
        for (std::size_t b = 0; b < m_blocks; b += Doubles::size)
            all = smaller(all, Doubles::load(m_least + b));
        return all.least();
    }

    // Returns a column whose distance is the least, which is finite. The first
    // free one wins a tie, as it ends the search. Otherwise the blocks take
    // turns, or rows that lead nowhere would gather in the first columns and be
    // scanned in every search.
    template < class Doubles >
    BOOST_FORCEINLINE vertex_id nearest(double least)
    {
        if (m_blocks == 1)
        {
            const std::uint32_t ties
                = find< Doubles >(m_distances.data(), m_columns, least);
            return lowest_bit(
                choose((ties & m_free[0]) != 0, ties & m_free[0], ties));
        }
        std::size_t chosen = m_blocks;
        std::uint32_t chosen_ties = 0;
        for (std::size_t first = 0; first < m_blocks; first += block)
            for (std::uint32_t blocks = find< Doubles >(m_least + first,
                     smaller< std::size_t >(block, m_blocks - first), least);
                 blocks != 0; blocks &= blocks - 1)
            {
                const std::size_t b = first + lowest_bit(blocks);
                const bool is_next
                    = chosen_ties == 0 || (chosen < m_turn && b >= m_turn);
                if (!is_next && m_free[b] == 0)
                    continue;
                const std::uint32_t ties
                    = find< Doubles >(&m_distances[b * block], block, least);
                if ((ties & m_free[b]) != 0)
                    return static_cast< vertex_id >(
                        b * block + lowest_bit(ties & m_free[b]));
                if (is_next)
                {
                    chosen = b;
                    chosen_ties = ties;
                }
            }
        m_turn = chosen + 1;
        return static_cast< vertex_id >(
            chosen * block + lowest_bit(chosen_ties));
    }

private:
    enum : std::size_t
    {
        block = 32
    };

    // Two chains of minima keep two arithmetic units busy.
    template < class Doubles, class At >
    BOOST_FORCEINLINE static double least_of_block(
        std::size_t first, const At& at)
    {
        Doubles even = at(first), odd = at(first + Doubles::size);
        BOOST_GRAPH_MATCHING_UNROLL
        for (std::size_t j = 2 * Doubles::size; j < block;
             j += 2 * Doubles::size)
        {
            even = smaller(even, at(first + j));
            odd = smaller(odd, at(first + j + Doubles::size));
        }
        return smaller(even, odd).least();
    }

    // Bit k is set if values[k] is x. The values are padded with infinity to
    // whole packs.
    template < class Doubles >
    BOOST_FORCEINLINE static std::uint32_t find(
        const double* values, std::size_t n, double x)
    {
        std::uint32_t bits = 0;
        BOOST_GRAPH_MATCHING_UNROLL
        for (std::size_t k = 0; k < block; k += Doubles::size)
        {
            if (k >= n)
                break;
            bits |= (Doubles::load(values + k) == Doubles(x)).bits() << k;
        }
        return bits;
    }

    std::size_t m_columns, m_blocks;
    std::vector< double > m_distances;
    double* m_least; // It lies after the distances.
    std::vector< std::uint32_t > m_free; // It has a bit for each column.
    std::size_t m_turn = 0;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Whitening: a change of coordinates after which the Euclidean distances of
// points are the Mahalanobis distances under their sample covariance.
//
// A pass centres the columns, sums their products, and multiplies every point
// by the inverse of that matrix's Cholesky factor. This squares the condition
// number, so passes are repeated on the result until one is well conditioned
// (Cholesky QR with reorthogonalisation). Most data need only one.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_POINTS_WHITENING_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_POINTS_WHITENING_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The products are made in tiles of this size, which fill half of AVX2's
// registers. A block of points, for one panel of columns, fits the L1 cache.
constexpr std::size_t tile_height = 4, panel_width = 8, block_height = 128;

template < class Pack >
struct tile_row
{
    BOOST_FORCEINLINE tile_row() : left(0.0), right(0.0) { }

    BOOST_FORCEINLINE void add(double factor, const double* y)
    {
        left = left + Pack(factor) * Pack::load(y);
        right = right + Pack(factor) * Pack::load(y + Pack::size);
    }
    BOOST_FORCEINLINE void store(double* to) const
    {
        left.store(to);
        right.store(to + Pack::size);
    }

    Pack left, right;
};

// tile[i][j] is the sum over k of a[i * across + k * along] * panel[k][j]. Each
// sum is taken in the order of k, whatever the width of the vectors.
inline void multiply_tile(const double* a, std::size_t across,
    std::size_t along, const double* panel, std::size_t depth, double* tile)
{
    with_vectors(
        [&](auto width)
        {
            using doubles = pack< double, decltype(width) >;
            for (std::size_t j = 0; j < panel_width; j += 2 * doubles::size)
            {
                tile_row< doubles > rows[tile_height];
                for (std::size_t k = 0; k < depth; ++k)
                {
                    // The rows are spelled out, so that they stay in registers.
                    const double* const x = a + k * along;
                    const double* const y = panel + k * panel_width + j;
                    rows[0].add(x[0], y);
                    rows[1].add(x[across], y);
                    rows[2].add(x[2 * across], y);
                    rows[3].add(x[3 * across], y);
                }
                rows[0].store(tile + j);
                rows[1].store(tile + j + panel_width);
                rows[2].store(tile + j + 2 * panel_width);
                rows[3].store(tile + j + 3 * panel_width);
            }
        });
}

// point(i) gives the address of point i, whose coordinates are finite.
template < class Points >
class whitening
{
public:
    // At most n - 1 centred columns are independent, so n settle the matter.
    whitening(const Points& point, std::size_t n, std::size_t columns,
        stop_poll& stop)
    : m_point(point),
      m_n(n),
      m_columns(smaller(columns, n)),
      m_width((m_columns + panel_width - 1) / panel_width * panel_width),
      m_stop(stop),
      m_block(block_height * m_width)
    {
    }

    // Returns the first column that is a linear function of those before it and
    // may not be, or else the count. After a stop the number means nothing.
    std::size_t run()
    {
        find_redundancy_allowed();
        scale_columns();
        centre(); // The first pass removes what rounding leaves of the means.
        for (bool is_done = false; !is_done && !m_stop.stopped();)
        {
            centre();
            sum_products();
            is_done = invert_factor();
            transform();
        }
        return m_columns;
    }

private:
    template < class Visit >
    void for_each_coordinate(const Visit& visit)
    {
        for (std::size_t i = 0; i < m_n && !m_stop.poll(m_columns); ++i)
        {
            double* const x = m_point(i);
            for (std::size_t k = 0; k < m_columns; ++k)
                visit(x[k], k);
        }
    }

    // Indicator columns are dependent by their nature: those of one category
    // add up to 1, and a site may imply its region. So from the first of them
    // on, a dependent column becomes zero, as under a pseudo-inverse. A
    // constant column or a lack of points remains an error.
    void find_redundancy_allowed()
    {
        std::vector< unsigned > is_general(m_columns);
        m_may_drop.assign(m_columns, 0);
        for_each_coordinate(
            [&, first = m_point(0)](double x, std::size_t k)
            {
                is_general[k] |= unsigned(x != 0) & unsigned(x != 1);
                m_may_drop[k] |= unsigned(x != first[k]);
            });
        bool has_indicator = false;
        for (std::size_t k = 0; k < m_columns; ++k)
        {
            has_indicator = has_indicator || (m_may_drop[k] && !is_general[k]);
            m_may_drop[k] = m_may_drop[k] && has_indicator && m_columns < m_n;
        }
    }

    // A power of two brings each column below 1, so that no square overflows or
    // vanishes. The least exponent keeps that power finite.
    void scale_columns()
    {
        std::vector< double > factor(m_columns);
        for_each_coordinate([&](double x, std::size_t k)
            { factor[k] = larger(factor[k], std::fabs(x)); });
        for (double& f : factor)
        {
            int exponent = 0;
            std::frexp(f, &exponent);
            f = std::ldexp(1.0, -larger(exponent, -1022));
        }
        for_each_coordinate([&](double& x, std::size_t k) { x *= factor[k]; });
    }

    void centre()
    {
        std::vector< double > mean(m_columns);
        for_each_coordinate([&](double x, std::size_t k) { mean[k] += x; });
        for (double& sum : mean)
            sum /= static_cast< double >(m_n);
        for_each_coordinate([&](double& x, std::size_t k) { x -= mean[k]; });
    }

    // Where entry (i, k) of a matrix of the given height is stored by panels.
    static std::size_t in_panels(
        std::size_t height, std::size_t i, std::size_t k)
    {
        return (k / panel_width * height + i) * panel_width + k % panel_width;
    }

    // Fills the lower triangle of m_products.
    void sum_products()
    {
        m_products.assign(m_width * m_width, 0.0);
        double tile[tile_height * panel_width];
        for (std::size_t first = 0; first < m_n; first += block_height)
        {
            const std::size_t height = smaller(block_height, m_n - first);
            for (std::size_t i = 0; i < height; ++i)
            {
                const double* const x = m_point(first + i);
                for (std::size_t k = 0; k < m_columns; ++k)
                    m_block[in_panels(height, i, k)] = x[k];
            }
            for (std::size_t k = 0; k < m_columns; k += tile_height)
            {
                if (m_stop.poll(height * (k + 1)))
                    return;
                for (std::size_t j = 0; j <= k; j += panel_width)
                {
                    multiply_tile(&m_block[in_panels(height, 0, k)], 1,
                        panel_width, &m_block[in_panels(height, 0, j)], height,
                        tile);
                    for (std::size_t i = 0; i < tile_height; ++i)
                        for (std::size_t c = 0; c < panel_width; ++c)
                            m_products[(k + i) * m_width + j + c]
                                += tile[i * panel_width + c];
                }
            }
        }
    }

    // Row k of the inverse factor takes from column k its regression on those
    // before it, and scales the residual to a variance of 1. A column that
    // has no residual is dropped, or ends the columns. Returns whether the
    // factor is accurate.
    bool invert_factor()
    {
        const auto freedom = static_cast< double >(m_n - 1);
        std::vector< double > inverse(m_columns * m_columns);
        m_transform.assign(m_width * m_width, 0.0);
        bool is_accurate = true;
        for (std::size_t k = 0; k < m_columns && !m_stop.poll(k * k); ++k)
        {
            const double* const products = &m_products[k * m_width];
            double* const row = &inverse[k * m_columns];
            double residual = products[k];
            row[k] = 1;
            for (std::size_t j = 0; j < k; ++j)
            {
                const double* const earlier = &inverse[j * m_columns];
                double share = 0;
                for (std::size_t i = 0; i <= j; ++i)
                    share += earlier[i] * products[i];
                residual -= share * share;
                for (std::size_t i = 0; i <= j; ++i)
                    row[i] -= share * earlier[i];
            }

            // The residual's error is a few times 1e-16 of these terms. One
            // below 1e-12 of them is raised to that, for the next pass to
            // measure, and one above 1e-4 has twelve good digits.
            double terms = 0;
            for (std::size_t j = 0; j <= k; ++j)
                terms += row[j] * row[j] * m_products[j * m_width + j];
            residual = larger(residual, 1e-12 * terms);

            // Rounding alone can leave seven digits less than the column's
            // deviation, or fourteen less than its values.
            if (m_least_residual.size() == k)
                m_least_residual.push_back(larger(
                    1e-14 * products[k], 1e-28 * static_cast< double >(m_n)));
            if (!(residual > m_least_residual[k]))
            {
                if (!m_may_drop[k])
                    m_columns = k;
                std::fill_n(row, k + 1, 0.0);
                continue;
            }
            m_least_residual[k] *= freedom / residual;
            is_accurate = is_accurate && residual > 1e-4 * terms;

            const double scale = 1 / std::sqrt(residual);
            for (std::size_t j = 0; j <= k; ++j)
            {
                row[j] *= scale;
                m_transform[in_panels(m_width, j, k)]
                    = row[j] * std::sqrt(freedom);
            }
        }
        return is_accurate;
    }

    void transform()
    {
        double tile[tile_height * panel_width];
        for (std::size_t first = 0; first < m_n; first += block_height)
        {
            const std::size_t height = smaller(block_height, m_n - first);
            for (std::size_t i = 0; i < height; ++i)
                std::copy_n(
                    m_point(first + i), m_columns, &m_block[i * m_width]);
            for (std::size_t k = 0; k < m_columns; k += panel_width)
            {
                if (m_stop.poll(height * (k + 1)))
                    return;
                const std::size_t width = smaller(panel_width, m_columns - k);
                for (std::size_t i = 0; i < height; i += tile_height)
                {
                    multiply_tile(&m_block[i * m_width], m_width, 1,
                        &m_transform[in_panels(m_width, 0, k)], k + width,
                        tile);
                    for (std::size_t r = 0; r < tile_height && i + r < height;
                         ++r)
                        std::copy_n(tile + r * panel_width, width,
                            m_point(first + i + r) + k);
                }
            }
        }
    }

    const Points& m_point;
    std::size_t m_n;
    std::size_t m_columns; // Those from here on are dependent, or ignored.
    std::size_t m_width; // It holds the columns in whole panels.
    stop_poll& m_stop;
    std::vector< unsigned > m_may_drop;
    std::vector< double > m_block, m_products, m_transform;
    std::vector< double > m_least_residual; // It is in each column's own unit.
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A k-d tree over one side's points that bounds their duals. Where two sets
// differ the duals have a steep slope, and the greatest in a cell says little
// about the rest. So each cell also keeps a plane that lies above them all.
//
// The points come in an order in which every aligned run of 2^k is a cell. The
// tree is therefore implicit, and the means of aligned runs are in order too.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_DUAL_TREE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_DUAL_TREE_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/detail/matching/transport/transport_costs.hpp>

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

class dual_tree
{
public:
    // A family is four sibling cells, whose bounds are found side by side.
    enum : std::size_t
    {
        leaf_size = 16,
        family_size = 4
    };

    // This is one coordinate of the cells of a family.
    struct extent
    {
        double low[family_size], high[family_size], middle[family_size],
            slope[family_size];
    };

    // A dual in a cell is at most `top`, and at most base + slope (x - middle).
    struct family
    {
        transport_dual exact_top[family_size];
        double top[family_size], base[family_size];
        std::size_t count;

        // It is the first cell's leaf, or else the family of its children.
        std::size_t first_child;
        bool has_leaves;
    };

    // coordinate(u, k) gives the points, of which there is at least one.
    template < class Coordinate >
    dual_tree(
        std::size_t size, std::size_t dimensions, const Coordinate& coordinate)
    : m_size(size),
      m_dimensions(dimensions),
      m_points(count_parts(size, leaf_size) * leaf_size * dimensions)
    {
        // The last leaf is filled with copies, whose duals rule them out.
        for (std::size_t u = 0; u < m_points.size() / dimensions; ++u)
            for (std::size_t k = 0; k < dimensions; ++k)
                m_points[position(u, k)] = coordinate(smaller(u, size - 1), k);

        std::size_t cells = count_parts(size, leaf_size), below = 0;
        do
        {
            const std::size_t level = m_families.size();
            for (std::size_t first = 0; first < cells; first += family_size)
                add_family(smaller< std::size_t >(family_size, cells - first),
                    below + first, level == 0);
            below = level;
            cells = m_families.size() - level;
        } while (cells > 1);
    }

    std::size_t size() const { return m_size; }
    double coordinate(std::size_t u, std::size_t k) const
    {
        return m_points[position(u, k)];
    }

    // A leaf has its points' first coordinates, then their second, and so on.
    const double* points(std::size_t leaf) const
    {
        return &m_points[leaf * leaf_size * m_dimensions];
    }
    const double* duals(std::size_t leaf) const
    {
        return &m_duals[leaf * leaf_size];
    }

    std::size_t root() const { return m_families.size() - 1; }
    const family& cells(std::size_t id) const { return m_families[id]; }
    const extent* extents(std::size_t id) const
    {
        return &m_extents[id * m_dimensions];
    }

    // A sum over the coordinates is rounded by far less than this share of the
    // sizes of its terms.
    double margin() const { return 1e-15 * double(m_dimensions + 8); }

    // above(y) returns a double that is not below the dual y.
    template < class Above >
    void set_duals(const dual_list& duals, const Above& above, bool has_planes)
    {
        m_duals.assign(m_points.size() / m_dimensions, -HUGE_VAL);
        std::transform(duals.begin(), duals.end(), m_duals.begin(), above);
        for (std::size_t id = 0; id < m_families.size(); ++id)
        {
            family& f = m_families[id];
            for (std::size_t c = 0; c < f.count; ++c)
            {
                const std::size_t child = f.first_child + c;
                const transport_dual* const first = f.has_leaves
                    ? &duals[child * leaf_size]
                    : m_families[child].exact_top;
                f.exact_top[c] = *std::max_element(first,
                    first
                        + (f.has_leaves ? points_in(child)
                                        : m_families[child].count));
                f.top[c] = above(f.exact_top[c]);
                if (has_planes && f.has_leaves)
                    fit_to_points(id, c);
                else if (has_planes)
                    fit_to_planes(id, c);
            }
        }
    }

private:
    std::size_t position(std::size_t u, std::size_t k) const
    {
        return (u / leaf_size * m_dimensions + k) * leaf_size + u % leaf_size;
    }
    std::size_t points_in(std::size_t leaf) const
    {
        return smaller< std::size_t >(leaf_size, m_size - leaf * leaf_size);
    }

    void add_family(std::size_t count, std::size_t first_child, bool has_leaves)
    {
        m_families.push_back({ {}, {}, {}, count, first_child, has_leaves });
        for (std::size_t k = 0; k < m_dimensions; ++k)
        {
            extent e {};
            for (std::size_t c = 0; c < family_size; ++c)
            {
                const std::size_t child = first_child + smaller(c, count - 1);
                const double* const low = has_leaves
                    ? points(child) + k * leaf_size
                    : extents(child)[k].low;
                const double* const high
                    = has_leaves ? low : extents(child)[k].high;
                const std::size_t n = has_leaves ? leaf_size : family_size;
                e.low[c] = *std::min_element(low, low + n);
                e.high[c] = *std::max_element(high, high + n);
                e.middle[c] = e.low[c] + (e.high[c] - e.low[c]) / 2;
            }
            m_extents.push_back(e);
        }
    }

    // The slope comes from least squares, one coordinate at a time. Any slope
    // gives a true bound, so two sweeps will do.
    void fit_to_points(std::size_t id, std::size_t c)
    {
        const std::size_t leaf = m_families[id].first_child + c;
        const std::size_t n = points_in(leaf);
        extent* const e = &m_extents[id * m_dimensions];
        double rest[leaf_size] = {}, tilt = 0;
        std::copy_n(duals(leaf), n, rest);
        const bool is_flat
            = *std::min_element(rest, rest + n) == m_families[id].top[c];
        for (std::size_t k = 0; k < m_dimensions; ++k)
            e[k].slope[c] = 0;
        for (std::size_t step = 0; !is_flat && step < 2 * m_dimensions; ++step)
        {
            const std::size_t k = step % m_dimensions;
            const double* const x = points(leaf) + k * leaf_size;
            const double middle = e[k].middle[c];
            double t = 0, y = 0, tt = 0, ty = 0;
            for (std::size_t j = 0; j < n; ++j)
            {
                t += x[j] - middle;
                y += rest[j];
                tt += (x[j] - middle) * (x[j] - middle);
                ty += (x[j] - middle) * rest[j];
            }
            const double slope
                = (double(n) * ty - t * y) / (double(n) * tt - t * t);
            if (!std::isfinite(slope))
                continue;
            e[k].slope[c] += slope;
            tilt += std::fabs(slope) * (e[k].high[c] - e[k].low[c]);
            for (std::size_t j = 0; j < n; ++j)
                rest[j] -= slope * (x[j] - middle);
        }
        set_base(id, c, *std::max_element(rest, rest + n), tilt);
    }

    // The slope is the mean of the children's, and the plane is raised until it
    // lies above theirs throughout their boxes.
    void fit_to_planes(std::size_t id, std::size_t c)
    {
        const std::size_t child = m_families[id].first_child + c;
        const family& below = m_families[child];
        double bases[family_size], tilt = 0;
        std::copy_n(below.base, family_size, bases);
        for (std::size_t k = 0; k < m_dimensions; ++k)
        {
            extent& e = m_extents[id * m_dimensions + k];
            const extent& part = extents(child)[k];
            double slope = 0;
            for (std::size_t j = 0; j < below.count; ++j)
                slope += part.slope[j] / double(below.count);
            e.slope[c] = slope;
            for (std::size_t j = 0; j < below.count; ++j)
            {
                const double turn = part.slope[j] - slope;
                bases[j] += larger(turn * (part.low[j] - part.middle[j]),
                                turn * (part.high[j] - part.middle[j]))
                    - slope * (part.middle[j] - e.middle[c]);
                tilt += std::fabs(part.slope[j]) * (e.high[c] - e.low[c]);
            }
        }
        set_base(id, c, *std::max_element(bases, bases + below.count), tilt);
    }

    // The tilt is the size of the terms that went into the base. If they have
    // overflowed, the plane bounds nothing.
    void set_base(std::size_t id, std::size_t c, double base, double tilt)
    {
        base += 2 * margin() * (std::fabs(base) + tilt);
        m_families[id].base[c] = std::isfinite(base) ? base : HUGE_VAL;
    }

    std::size_t m_size, m_dimensions;
    std::vector< double > m_points, m_duals;
    std::vector< family > m_families; // Children come before their parents.
    std::vector< extent > m_extents;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

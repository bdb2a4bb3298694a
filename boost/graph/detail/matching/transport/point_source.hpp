// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The costs between two sides as the distances between points.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_POINT_SOURCE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_POINT_SOURCE_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/detail/matching/transport/cell_order.hpp>
#include <boost/graph/detail/matching/transport/dual_tree.hpp>
#include <boost/graph/detail/matching/transport/point_query.hpp>
#include <boost/graph/detail/matching/transport/transport_costs.hpp>

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Metric, class Cost >
class point_source final : public transport_costs
{
public:
    // Each side has at least one name. No pair with a sum above `greatest_sum`
    // is allowed.
    point_source(both_sides< const double* > coordinates,
        std::size_t dimensions, const Metric& metric,
        const cost_units< Cost >& units, double greatest_sum,
        both_sides< vertex_list > names, stop_poll& stop)
    : m_dimensions(dimensions),
      m_metric(metric),
      m_units(units),
      m_greatest_sum(greatest_sum),
      m_names(std::move(names))
    {
        for (const unsigned s : { 0U, 1U })
        {
            sort_into_cells(coordinates[s], dimensions, m_names[s], stop);
            m_trees[s] = std::make_shared< dual_tree >(size(s), dimensions,
                [&](std::size_t u, std::size_t k)
                { return coordinates[s][m_names[s][u] * dimensions + k]; });
        }
    }

    const vertex_list& names(unsigned side) const override
    {
        return m_names[side];
    }

    // A merged point is the mean of its members. In many dimensions means
    // crowd round the centre, and one member does better: twice as fast in 64.
    std::unique_ptr< transport_costs > merged(
        unsigned side, vertex_list& groups, stop_poll&) const override
    {
        for (vertex_id u = 0; u < size(side); ++u)
            groups.push_back(u / merge_factor);
        auto coarse = std::make_unique< point_source >(*this);
        const dual_tree& fine = *m_trees[side];
        coarse->m_names[side].resize(count_parts(size(side), merge_factor));
        coarse->m_trees[side] = std::make_shared< dual_tree >(
            coarse->size(side), m_dimensions,
            [&](std::size_t u, std::size_t k)
            {
                const std::size_t first = u * merge_factor;
                const std::size_t count
                    = smaller< std::size_t >(merge_factor, fine.size() - first);
                const double x = fine.coordinate(first, k);
                if (m_dimensions > 16)
                    return x;
                double shift = 0;
                for (std::size_t j = 1; j < count; ++j)
                    shift
                        += (fine.coordinate(first + j, k) - x) / double(count);
                return x + shift;
            });
        return coarse;
    }

    void set_duals(unsigned side, const dual_list& duals) override
    {
        m_duals = duals.data();
        m_trees[side]->set_duals(
            duals, [&](const transport_dual& y) { return m_units.above(y); },
            has_planes< Metric >::value);
    }

    std::size_t fill(
        unsigned side, shortlist* lists, std::size_t count) const override
    {
        // Only the sums of squares are written for packs.
        using lane = std::conditional_t< has_planes< Metric >::value, double,
            long double >;
        std::vector< double > x;
        x.reserve(count * m_dimensions);
        for (std::size_t i = 0; i < count; ++i)
            for (std::size_t k = 0; k < m_dimensions; ++k)
                x.push_back(m_trees[side]->coordinate(lists[i].vertex(), k));
        const std::size_t partners = size(1 - side);
        return with_vectors_of< lane >(
            [&](auto width)
            {
                point_query< Metric, Cost, decltype(width) > query(
                    *m_trees[1 - side], m_duals, m_dimensions, m_metric,
                    m_units, m_greatest_sum);
                std::size_t work = 0;
                for (std::size_t i = 0; i < count; ++i)
                {
                    // In the tree a point takes some twice as long as in a
                    // scan.
                    const double* const point = &x[i * m_dimensions];
                    if (i >= 2 && 2 * work > i * (partners + 1024))
                    {
                        query.scan_all(point, lists + i, count - i);
                        return work + (count - i) * partners;
                    }

                    // Ties are drawn again by lot, or points that are alike
                    // would all list the same few partners.
                    bool goes_by_lot = false;
                    do
                        work += query.run(point, lists[i], goes_by_lot);
                    while (!std::exchange(goes_by_lot, true)
                        && lists[i].reopen_if_tied());
                }
                return work;
            });
    }

private:
    std::size_t m_dimensions;
    const Metric& m_metric;
    const cost_units< Cost >& m_units;
    double m_greatest_sum;
    both_sides< vertex_list > m_names;
    both_sides< std::shared_ptr< dual_tree > > m_trees;
    const transport_dual* m_duals = nullptr;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

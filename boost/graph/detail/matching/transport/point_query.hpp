// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Fills one point's shortlist from a dual_tree, by branch and bound. Where few
// cells can be ruled out, a plain scan with vector instructions does better.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_POINT_QUERY_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_POINT_QUERY_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/points/metrics.hpp>
#include <boost/graph/detail/matching/transport/dual_tree.hpp>
#include <boost/graph/detail/matching/transport/transport_costs.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// These two costs are known to be convex, so planes can bound them.
template < class Metric >
using is_squared = std::is_same< Metric, squared_euclidean_metric >;
template < class Metric >
using has_planes = bool_constant< is_squared< Metric >::value
    || std::is_same< Metric, euclidean_metric >::value >;

template < class Metric, class Cost, class Width >
class point_query
{
    using doubles = pack< double, Width >;
    static constexpr std::size_t leaf_size = dual_tree::leaf_size;
    static constexpr std::size_t family_size = dual_tree::family_size;

public:
    // No pair with a sum above `greatest_sum` is allowed.
    point_query(const dual_tree& tree, const transport_dual* duals,
        std::size_t dimensions, const Metric& metric,
        const cost_units< Cost >& units, double greatest_sum)
    : m_tree(tree),
      m_duals(duals),
      m_dimensions(dimensions),
      m_metric(metric),
      m_units(units),
      m_greatest_sum(greatest_sum)
    {
    }

    // It takes the most promising cells first, or else takes them by lot.
    // Returns the work.
    BOOST_FORCEINLINE std::size_t run(
        const double* x, shortlist& list, bool goes_by_lot)
    {
        // The tree has at most 14 levels, and each leaves three cells waiting.
        cell stack[48];
        m_limit = m_units.above(list.limit());
        const std::uint64_t lots = mix(list.vertex() + golden_gamma);
        std::size_t size = 0, work = 0;
        for (std::size_t id = m_tree.root();;)
        {
            double sums[family_size], bounds[family_size];
            bound_family(x, id, sums, bounds);
            work += 2 * family_size;
            const dual_tree::family& f = m_tree.cells(id);
            const std::size_t first = size;
            const std::size_t lot = goes_by_lot ? mix(lots + id) : 0;
            for (std::size_t i = 0; i < family_size; ++i)
            {
                const std::size_t c = (i + lot) % family_size;
                if (c >= f.count || bounds[c] > m_limit
                    || sums[c] > m_greatest_sum)
                    continue;
                std::size_t at = size++;
                for (; !goes_by_lot && at != first
                     && stack[at - 1].bound < bounds[c];
                     --at)
                    stack[at] = stack[at - 1];
                stack[at] = { bounds[c], sums[c], &f, c };
            }
            for (;;)
            {
                if (size == 0)
                    return work;
                const cell& next = stack[--size];
                if (next.bound > m_limit || at_best_ties(next, list))
                    continue;
                id = next.family->first_child + next.position;
                if (!next.family->has_leaves)
                    break;
                scan_leaf(x, id, list, lots % leaf_size);
                work += leaf_size;
            }
        }
    }

    // Reads all points for several lists, whose own points follow each other in
    // x. Each leaf is then fetched from memory only once.
    BOOST_FORCEINLINE void scan_all(
        const double* x, shortlist* lists, std::size_t count)
    {
        double limits[transport_costs::lists_at_once];
        for (std::size_t i = 0; i < count; ++i)
            limits[i] = m_units.above(lists[i].limit());
        const std::size_t leaves = count_parts(m_tree.size(), leaf_size);
        const auto start = std::size_t(mix(lists->vertex()) % leaves);
        for (std::size_t k = start; k < start + leaves; ++k)
            for (std::size_t i = 0; i < count; ++i)
            {
                m_limit = limits[i];
                scan_leaf(x + i * m_dimensions, k < leaves ? k : k - leaves,
                    lists[i], i % leaf_size);
                limits[i] = m_limit;
            }
    }

private:
    struct cell
    {
        double bound; // No key in the cell is lower.
        double sum; // The metric's sum to no point in the cell is lower.
        const dual_tree::family* family;
        std::size_t position;
    };

    Cost cost(double sum) const
    {
        return static_cast< Cost >(m_metric.distance(sum));
    }

    // Doubles cannot rule out a tie, and copies of a point would all be read.
    BOOST_FORCEINLINE bool at_best_ties(
        const cell& c, const shortlist& list) const
    {
        const double top = c.family->top[c.position];
        return c.bound + m_units.doubt(std::fabs(top) + std::fabs(m_limit))
            >= m_limit
            && m_units.exact(cost(c.sum)) - c.family->exact_top[c.position]
            >= list.limit();
    }

    BOOST_FORCEINLINE doubles add(
        const doubles& sum, const doubles& d, std::true_type /*squares*/) const
    {
        return sum + d * d;
    }
    doubles add(const doubles& sum, const doubles& d, std::false_type) const
    {
        return doubles(m_metric.add(sum[0], d[0]));
    }

    BOOST_FORCEINLINE static doubles size_of(const doubles& x)
    {
        return larger(x, doubles(0) - x);
    }

    BOOST_FORCEINLINE void bound_family(
        const double* x, std::size_t id, double* sums, double* bounds) const
    {
        const dual_tree::extent* const e = m_tree.extents(id);
        const dual_tree::family& f = m_tree.cells(id);
        for (std::size_t c = 0; c < family_size; c += doubles::size)
        {
            doubles sum(0);
            for (std::size_t k = 0; k < m_dimensions; ++k)
            {
                const doubles at(x[k]);
                sum = add(sum,
                    larger(smaller(at, doubles::load(e[k].high + c)),
                        doubles::load(e[k].low + c))
                        - at,
                    has_planes< Metric >());
            }
            sum.store(sums + c);
            for (std::size_t j = c; j < c + doubles::size; ++j)
                bounds[j] = static_cast< double >(cost(sums[j])) - f.top[j];
            if (has_planes< Metric >::value)
                larger(above_plane(x, e, c) - doubles::load(f.base + c),
                    doubles::load(bounds + c))
                    .store(bounds + c);
        }
    }

    // Returns a lower bound on cost - slope (point - middle) in each box, or
    // NaN. A square is least at its vertex. A distance is replaced by its
    // tangent at the middle, which lies below it.
    BOOST_FORCEINLINE doubles above_plane(
        const double* x, const dual_tree::extent* e, std::size_t c) const
    {
        doubles sum(0), size(0), inverse(0);
        if (!is_squared< Metric >::value)
        {
            for (std::size_t k = 0; k < m_dimensions; ++k)
            {
                const doubles d
                    = doubles::load(e[k].middle + c) - doubles(x[k]);
                sum = sum + d * d;
            }
            double lanes[doubles::size];
            for (std::size_t j = 0; j < doubles::size; ++j)
                lanes[j] = 1 / std::sqrt(sum[j] + 1e-300);
            inverse = doubles::load(lanes);
            size = sum = sum * inverse;
        }
        for (std::size_t k = 0; k < m_dimensions; ++k)
        {
            const doubles middle = doubles::load(e[k].middle + c);
            const doubles slope = doubles::load(e[k].slope + c);
            const doubles low = doubles::load(e[k].low + c) - middle;
            const doubles high = doubles::load(e[k].high + c) - middle;
            const doubles d = middle - doubles(x[k]);
            if (is_squared< Metric >::value)
            {
                const doubles t
                    = larger(smaller(slope * doubles(0.5) - d, high), low);
                sum = sum + ((d + t) * (d + t) - slope * t);
                size = size
                    + (d * d + (size_of(slope) + high - low) * (high - low));
            }
            else
            {
                const doubles rise = d * inverse - slope;
                sum = sum + smaller(rise * low, rise * high);
                size = size + (size_of(slope) + doubles(1)) * (high - low);
            }
        }
        // The last term covers the squares that underflow.
        return sum - size * doubles(2 * m_tree.margin())
            - doubles(is_squared< Metric >::value ? 1e-300 : 1e-150);
    }

    // Says in which lanes the cost may be within reach.
    BOOST_FORCEINLINE unsigned within(
        const doubles& sum, const doubles& reach) const
    {
        const doubles greatest(m_greatest_sum);
        if (is_squared< Metric >::value)
            return (sum <= smaller(greatest, reach)).bits();
        if (has_planes< Metric >::value)
            return (sum <= smaller(greatest, reach * size_of(reach))).bits();
        return sum[0] <= m_greatest_sum
            && static_cast< double >(cost(sum[0])) <= reach[0];
    }

    BOOST_FORCEINLINE void scan_leaf(
        const double* x, std::size_t leaf, shortlist& list, std::size_t lot)
    {
        // Four packs at a time keep the processor's adders busy.
        constexpr std::size_t n = doubles::size;
        const double* const duals = m_tree.duals(leaf);
        double sums[leaf_size];
        for (std::size_t j = 0; j < leaf_size; j += 4 * n)
        {
            doubles s0(0), s1(0), s2(0), s3(0);
            const double* p = m_tree.points(leaf) + j;
            for (std::size_t k = 0; k < m_dimensions; ++k, p += leaf_size)
            {
                const doubles at(x[k]);
                const has_planes< Metric > kind;
                s0 = add(s0, doubles::load(p) - at, kind);
                s1 = add(s1, doubles::load(p + n) - at, kind);
                s2 = add(s2, doubles::load(p + 2 * n) - at, kind);
                s3 = add(s3, doubles::load(p + 3 * n) - at, kind);
            }
            s0.store(sums + j);
            s1.store(sums + j + n);
            s2.store(sums + j + 2 * n);
            s3.store(sums + j + 3 * n);
        }
        unsigned hits = 0;
        for (std::size_t j = 0; j < leaf_size; j += n)
            hits |= within(doubles::load(sums + j),
                        doubles(m_limit) + doubles::load(duals + j))
                << j;
        if (hits != 0)
            offer(hits, leaf, sums, list, lot);
    }

    // The offers start at a point that is drawn by lot.
    void offer(unsigned hits, std::size_t leaf, const double* sums,
        shortlist& list, std::size_t lot)
    {
        const double* const duals = m_tree.duals(leaf);
        for (hits
             = (hits >> lot | hits << (leaf_size - lot)) % (1 << leaf_size);
             hits != 0; hits &= hits - 1)
        {
            const std::size_t j = (lowest_bit(hits) + lot) % leaf_size;
            const std::size_t v = leaf * leaf_size + j;
            const Cost c = cost(sums[j]);
            if (static_cast< double >(c) <= m_limit + duals[j]
                && list.offer(vertex_id(v), m_units.exact(c) - m_duals[v]))
                m_limit = m_units.above(list.limit());
        }
    }

    const dual_tree& m_tree;
    const transport_dual* m_duals;
    std::size_t m_dimensions;
    const Metric& m_metric;
    const cost_units< Cost >& m_units;
    double m_greatest_sum;
    double m_limit = 0; // It is not below the list's.
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

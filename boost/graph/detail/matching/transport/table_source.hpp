// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The costs between two sides as a function gives them. Each list takes a scan
// of all partners.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_TABLE_SOURCE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TRANSPORT_TABLE_SOURCE_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/detail/matching/transport/cell_order.hpp>
#include <boost/graph/detail/matching/transport/transport_costs.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// It reads the costs between one vertex of a side and `count` of the other. The
// function's type is erased for a run of calls at a time, which costs no speed.
template < class Cost >
using cost_reader = std::function< void(unsigned side, std::size_t vertex,
    const vertex_id* partners, std::size_t count, Cost* out) >;

template < class Cost, class Function >
cost_reader< Cost > reader_of(Function& cost)
{
    return [&cost](unsigned side, std::size_t u, const vertex_id* partners,
               std::size_t count, Cost* out)
    {
        const auto at = [&](std::size_t row, std::size_t column)
        { return static_cast< Cost >(+cost(row, column)); };
        if (side == 0)
            for (std::size_t k = 0; k < count; ++k)
                out[k] = at(u, partners[k]);
        else
            for (std::size_t k = 0; k < count; ++k)
                out[k] = at(partners[k], u);
    };
}

// This many costs are read at a time. They and their duals stay in the cache.
static constexpr const std::size_t& run_of_costs
    = std::integral_constant< std::size_t, 256 >::value;

template < class Cost >
class table_source final : public transport_costs
{
public:
    table_source(const cost_reader< Cost >& read,
        const cost_units< Cost >& units, both_sides< vertex_list > names)
    : m_read(read), m_units(units), m_names(std::move(names))
    {
    }

    const vertex_list& names(unsigned side) const override
    {
        return m_names[side];
    }

    // One vertex stands for each cell of those whose profiles are alike.
    std::unique_ptr< transport_costs > merged(
        unsigned side, vertex_list& groups, stop_poll& stop) const override
    {
        vertex_list order(size(side));
        std::iota(order.begin(), order.end(), vertex_id(0));
        sort_into_cells(profiles(side, stop).data(), probes, order, stop);

        // The chosen keep their order, in which the table is read fastest.
        std::vector< std::pair< vertex_id, std::size_t > > chosen;
        for (std::size_t k = 0; k < order.size(); k += merge_factor)
            chosen.emplace_back(order[k
                                    + mix(k)
                                        % smaller< std::size_t >(
                                            merge_factor, order.size() - k)],
                k);
        std::sort(chosen.begin(), chosen.end());
        both_sides< vertex_list > names = m_names;
        names[side].clear();
        groups.resize(order.size());
        for (const auto& cell : chosen)
        {
            for (std::size_t k = cell.second;
                 k < smaller(cell.second + merge_factor, order.size()); ++k)
                groups[order[k]] = vertex_id(names[side].size());
            names[side].push_back(m_names[side][cell.first]);
        }
        return std::make_unique< table_source >(
            m_read, m_units, std::move(names));
    }

    void set_duals(unsigned, const dual_list& duals) override
    {
        m_duals = duals.data();
        m_rough.assign(duals.size() + run_of_costs, -HUGE_VAL);
        for (std::size_t v = 0; v < duals.size(); ++v)
            m_rough[v] = m_units.above(duals[v]);
    }

    std::size_t fill(
        unsigned side, shortlist* lists, std::size_t count) const override
    {
        const std::size_t n = size(1 - side);
        for_each_by_lot(count_parts(n, run_of_costs), mix(lists[0].vertex()),
            [&](std::size_t run)
            {
                const std::size_t first = run * run_of_costs;
                for (std::size_t i = 0; i < count; ++i)
                    scan(side, lists[i], first,
                        smaller(run_of_costs, n - first));
            });
        return count * n;
    }

private:
    // This many costs tell vertices apart where a table has a low rank.
    static constexpr std::size_t probes = 16;

    // A profile is a vertex's costs to a few partners, less their mean, which
    // its dual would take up. A forbidden pair counts as the dearest.
    std::vector< double > profiles(unsigned side, stop_poll& stop) const
    {
        vertex_id partners[probes];
        for (std::size_t k = 0; k < probes; ++k)
            partners[k] = m_names[1 - side]
                                 [(k * size(1 - side) + mix(k) % size(1 - side))
                                     / probes];
        std::vector< double > all(size(side) * probes);
        for (std::size_t u = 0; u < size(side) && !stop.poll(probes); ++u)
        {
            Cost costs[probes];
            double* const x = &all[u * probes];
            m_read(side, m_names[side][u], partners, probes, costs);
            m_units.roughen(costs, probes, x);
            double dearest = std::numeric_limits< double >::lowest(), mean = 0;
            for (std::size_t k = 0; k < probes; ++k)
                dearest = std::isfinite(x[k]) ? larger(dearest, x[k]) : dearest;
            for (std::size_t k = 0; k < probes; ++k)
            {
                // The division keeps all sums and differences finite.
                x[k] = smaller(x[k], dearest) / probes;
                mean += x[k] / probes;
            }
            for (std::size_t k = 0; k < probes; ++k)
                x[k] -= mean;
        }
        return all;
    }

    void scan(unsigned side, shortlist& list, std::size_t first,
        std::size_t count) const
    {
        // A pack may reach this far beyond the last cost.
        constexpr std::size_t padding = 3;
        Cost costs[run_of_costs];
        double rough[run_of_costs + padding];
        m_read(side, m_names[side][list.vertex()], &m_names[1 - side][first],
            count, costs);
        m_units.roughen(costs, count, rough);
        std::fill_n(rough + count, padding, HUGE_VAL);

        const double* const duals = &m_rough[first];
        double limit = m_units.above(list.limit());
        std::size_t hits[run_of_costs], hit_count = 0;
        with_vectors(
            [&](auto width)
            {
                using doubles = pack< double, decltype(width) >;
                const doubles reach(limit), greatest(m_units.greatest());
                for (std::size_t j = 0; j < count; j += doubles::size)
                    for (unsigned bits
                         = (doubles::load(rough + j) <= smaller(
                                reach + doubles::load(duals + j), greatest))
                               .bits();
                         bits != 0; bits &= bits - 1)
                        hits[hit_count++] = j + lowest_bit(bits);
            });
        for_each_by_lot(hit_count, mix(list.vertex()) >> 32,
            [&](std::size_t hit)
            {
                const std::size_t j = hits[hit];
                if (rough[j] <= limit + duals[j] && m_units.allows(costs[j])
                    && list.offer(vertex_id(first + j),
                        m_units.exact(costs[j]) - m_duals[first + j]))
                    limit = m_units.above(list.limit());
            });
    }

    const cost_reader< Cost >& m_read;
    const cost_units< Cost >& m_units;
    both_sides< vertex_list > m_names;
    const transport_dual* m_duals = nullptr;
    std::vector< double > m_rough;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

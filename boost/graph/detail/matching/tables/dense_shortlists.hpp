// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// For each row of a large table, the few columns with the least reduced cost c
// - v, and a bound below which no other lies. A column's dual v only falls, so
// the bound stays true.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_SHORTLISTS_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_SHORTLISTS_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/tables/dense_table.hpp>

#include <cstddef>

namespace boost
{
namespace graph
{
namespace matching_detail
{

struct dense_shortlist
{
    enum : std::size_t
    {
        // The threshold below admits 18 columns in the mean, or 54 for a
        // longer list.
        capacity = 96,
        classes = 16
    };

    // The row has at least `classes` columns.
    BOOST_NOINLINE void fill(
        const double* row, const double* duals, std::size_t n)
    {
        with_vectors(
            [&](auto width) {
                this->fill_by< pack< double, decltype(width) > >(row, duals, n);
            });
    }

    double bound = -infinite_cost();
    vertex_id size = 0;
    vertex_id columns[capacity];
    double costs[capacity];

private:
    template < class Doubles >
    BOOST_FORCEINLINE void fill_by(
        const double* row, const double* duals, std::size_t n)
    {
        const auto reduced = [=](std::size_t j) BOOST_GRAPH_MATCHING_INLINE
        { return Doubles::load(row + j) - Doubles::load(duals + j); };

        // The threshold is drawn from the minima of the columns' residues
        // modulo 16, which takes no sorting and suits any order of the columns.
        double least[classes];
        for (double& x : least)
            x = infinite_cost();
        const std::size_t whole = n / classes * classes;
        for (std::size_t j = 0; j < whole; j += classes)
        {
            BOOST_GRAPH_MATCHING_UNROLL
            for (std::size_t k = 0; k < classes; k += Doubles::size)
                smaller(reduced(j + k), Doubles::load(least + k))
                    .store(least + k);
        }
        // A row that has used up one list gets a longer one, from the greatest
        // minimum. Otherwise it is the least of the greatest in four groups.
        double threshold = size == 0 ? infinite_cost() : -infinite_cost();
        for (std::size_t k = 0; k < 4; ++k)
        {
            const double greatest = larger(larger(least[k], least[k + 4]),
                larger(least[k + 8], least[k + 12]));
            threshold = size == 0 ? smaller(threshold, greatest)
                                  : larger(threshold, greatest);
        }

        size = 0;
        bound = threshold;
        for_each_hit< Doubles >(
            n,
            [=](auto lanes, std::size_t j) BOOST_GRAPH_MATCHING_INLINE
            {
                using part = decltype(lanes);
                return part::load(row + j) - part::load(duals + j)
                    < part(threshold);
            },
            [&](std::size_t j) BOOST_GRAPH_MATCHING_INLINE
            {
                if (size == capacity)
                    bound = smaller(bound, rounded(row[j] - duals[j]));
                else
                {
                    columns[size] = static_cast< vertex_id >(j);
                    costs[size++] = row[j];
                }
                return false;
            });
    }
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The exact duals of a dense table, and their form as a certificate.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_PROOF_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_TABLES_DENSE_PROOF_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/tables/dense_search.hpp>
#include <boost/graph/detail/matching/tables/dense_table.hpp>
#include <boost/graph/matching_certificate.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The duals of a row and a column add up to at most their cost, and to exactly
// that if they are a pair. They are counted in units of 2^unit_bits.
struct dense_proof
{
    // Adds the duals of a search on whole numbers of units.
    void add(const dense_solution& whole)
    {
        rows.resize(whole.pairs.size());
        columns.resize(whole.duals.size());
        for (vertex_id i = 0; i < rows.size(); ++i)
            rows[i] += static_cast< std::int64_t >(whole.row_dual(i));
        for (vertex_id j = 0; j < columns.size(); ++j)
            columns[j] += static_cast< std::int64_t >(whole.duals[j]);
    }

    // The vertices are the caller's rows and then the caller's columns.
    matching_certificate to_certificate(
        const dense_solution& found, bool is_transposed) const
    {
        const wide_integer top_column
            = *std::max_element(columns.begin(), columns.end());
        const wide_integer top
            = *std::max_element(rows.begin(), rows.end()) + top_column;

        matching_certificate proof;
        proof.objective = matching_objective::most_pairs_cheapest;
        proof.exponent = unit_bits - 1;
        if (rule.huge != infinite_cost())
            proof.tiers.push_back({ rule.huge, rule.stand_in });

        // The free dual must be low enough to rule out one more pair. If the
        // stand-in for infinity is paid, then that is `top`, and is enough.
        proof.free_dual = -top;
        if (rule.huge != infinite_cost() || rule.stand_in == infinite_cost())
            for (vertex_id i = 0; i < rows.size(); ++i)
                proof.free_dual
                    -= top - rows[i] - columns[found.pairs[i].column] + 1;

        proof.vertex_duals.resize(rows.size() + columns.size());
        auto out
            = proof.vertex_duals.data() + (is_transposed ? columns.size() : 0);
        for (const wide_integer& u : rows)
            *out++ = -2 * (u + top_column) - proof.free_dual;
        out = is_transposed ? proof.vertex_duals.data() : out;
        for (const wide_integer& v : columns)
            *out++ = -2 * (v - top_column) + proof.free_dual;
        return proof;
    }

    std::vector< wide_integer > rows, columns;
    int unit_bits = 0;
    cost_rule rule; // The costs are those that this rule gives.
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

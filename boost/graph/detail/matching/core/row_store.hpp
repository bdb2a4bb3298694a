// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Rows, with those of their arrays that could not be borrowed.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_ROW_STORE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_ROW_STORE_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
struct row_store
{
    row_store() = default;
    row_store(row_store&&) noexcept = default;
    row_store& operator=(row_store&&) noexcept = default;

    // Points the view at this object's own arrays.
    void view_own_arrays(weight_range< Weight > range = {})
    {
        view = { static_cast< vertex_id >(offsets.size() - 1), offsets.data(),
            targets.data(), weights.data(), range };
    }

    void set(std::size_t position, arc< Weight > a)
    {
        targets[position] = a.target;
        weights[position] = a.weight;
    }

    rows< Weight > view { 0, &std::integral_constant< std::size_t, 0 >::value,
        {}, {} };
    buffer< std::size_t > offsets;
    buffer< vertex_id > targets;
    buffer< Weight > weights;
};

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

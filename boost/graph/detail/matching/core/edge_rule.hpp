// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What counts as an edge. The solvers' input and the verifier both follow it.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_CORE_EDGE_RULE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_CORE_EDGE_RULE_HPP

#include <boost/config.hpp>
#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <cmath>
#include <string>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// Under every rule direction is ignored, a loop is absent whatever its weight,
// and NaN is an error. So is an infinity that the rule does not make absent.
enum class edge_rule
{
    positive, // a weight of 0 or less is absent; the heaviest parallel edge
              // counts
    heaviest, // minus infinity is absent; the heaviest parallel edge counts
    cheapest // plus infinity is absent; the cheapest parallel edge counts
};

[[noreturn]] BOOST_NOINLINE inline void throw_bad_weight(
    vertex_id u, vertex_id v, bool is_nan)
{
    BOOST_THROW_EXCEPTION(bad_graph("weighted matching: the weight of edge ("
        + std::to_string(u) + ", " + std::to_string(v) + ") is "
        + (is_nan ? "NaN" : "infinite")));
}

// Throws bad_graph if the weight is an error.
template < class Weight >
BOOST_FORCEINLINE bool is_edge(
    edge_rule rule, vertex_id u, vertex_id v, Weight w)
{
    if (u == v)
        return false;
    if (BOOST_LIKELY(!std::is_floating_point< Weight >::value
            || std::isfinite(to_real(w))))
        return w > 0 || rule != edge_rule::positive;
    if (std::isnan(to_real(w)) || (w > 0) != (rule == edge_rule::cheapest))
        throw_bad_weight(u, v, std::isnan(to_real(w)));
    return false;
}

// Whether an edge of weight w replaces a parallel one of weight `other`.
template < class Weight >
bool is_preferred(edge_rule rule, Weight w, Weight other)
{
    return rule == edge_rule::cheapest ? w < other : w > other;
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

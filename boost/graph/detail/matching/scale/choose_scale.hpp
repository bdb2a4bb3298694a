// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Chooses the type of the duals and the scale of the weights: 64 bits where
// they lose nothing, and otherwise 128.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SCALE_CHOOSE_SCALE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SCALE_CHOOSE_SCALE_HPP

#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/row_ranges.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/core/workers.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>
#include <boost/graph/detail/matching/scale/scaled_rows.hpp>

#include <atomic>
#include <cmath>
#include <cstdint>
#include <limits>
#include <mutex>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
struct scale_request
{
    edge_rule rule = edge_rule::positive;

    // Rounding may cost this share of the greatest weight, over all pairs.
    double tolerance = 0;

    // Floating-point weights that are worse than minus this count as that.
    real_t< Weight > cap = std::numeric_limits< real_t< Weight > >::infinity();
};

// How many bits the scaled weights may have, before they are doubled. The floor
// can be n times as large, and so can the sum of the duals, which has 128 bits.
template < class Dual >
int weight_bits(vertex_id n, edge_rule rule)
{
    const int for_n = bit_count(std::int64_t(n) + 2);
    return sizeof(Dual) > 8 ? 119 - for_n
                            : 57 - (rule == edge_rule::positive ? 0 : for_n);
}

// The magnitude of x is below 2 to this power.
template < class Real >
int bits_of_magnitude(Real x)
{
    int bits = 0;
    std::frexp(x, &bits);
    return bits;
}

// All weights, as far as the cap leaves them, are below 2 to this power.
template < class Weight >
int magnitude_bits(
    const rows< Weight >& g, const scale_request< Weight >& request)
{
    return bits_of_magnitude(smaller(request.cap,
        larger(to_real(g.greatest_weight()), -to_real(g.least_weight()))));
}

// Fills those bits with the greatest weight, and then takes the exponent down
// towards 0 as far as no weight is rounded.
template < class Dual, class Weight >
scale_choice fit_scale(const rows< Weight >& g,
    const scale_request< Weight >& request, const workers& team,
    stop_poll& stop)
{
    using real = real_t< Weight >;
    scale_choice choice;
    choice.negates = request.rule == edge_rule::cheapest;
    choice.exponent = weight_bits< Dual >(g.size(), request.rule)
        - magnitude_bits(g, request);
    const power_of_two< real > up(choice.exponent), down(-choice.exponent);
    if (std::isfinite(request.cap))
    {
        choice.is_exact = false;
        choice.least = -static_cast< double >(up(request.cap));
        return choice;
    }

    Dual all_bits = 0;
    std::atomic< bool > is_exact(true);
    std::mutex mutex;
    const bool is_complete = for_row_ranges(g, 0, g.size(), team, stop,
        [&](vertex_id begin, vertex_id end)
        {
            if (!is_exact)
                return;
            Dual bits = 0;
            real error = 0;
            for (std::size_t i = g.offset(begin), last = g.offset(end);
                 i < last; ++i)
            {
                const real w = std::fabs(to_real(g.at(i).weight));
                const Dual scaled = dual_cast< Dual >::whole(up(w));
                error = larger(
                    std::fabs(down(static_cast< real >(scaled)) - w), error);
                bits |= scaled;
            }
            const std::lock_guard< std::mutex > lock(mutex);
            all_bits |= bits;
            is_exact = is_exact && error == 0;
        });
    choice.is_exact = is_complete && is_exact;
    for (; choice.is_exact && choice.exponent > 0 && all_bits % 2 == 0;
         all_bits /= 2)
        --choice.exponent;
    return choice;
}

template < class Weight, class Body >
auto with_scale(const rows< Weight >& g, const scale_request< Weight >& request,
    const workers&, stop_poll&, const Body& body, std::true_type /*integers*/)
{
    scale_choice choice;
    choice.negates = request.rule == edge_rule::cheapest;
    return magnitude_bits(g, request)
            <= weight_bits< std::int64_t >(g.size(), request.rule)
        ? body(scaled_rows< Weight, std::int64_t >(g, request.rule, choice))
        : body(scaled_rows< Weight, wide_integer >(g, request.rule, choice));
}

template < class Weight, class Body >
auto with_scale(const rows< Weight >& g, const scale_request< Weight >& request,
    const workers& team, stop_poll& stop, const Body& body, std::false_type)
{
    // So few that a double holds every dual.
    constexpr int rounded_bits = 50;
    scale_choice choice = fit_scale< std::int64_t >(g, request, team, stop);
    const bool may_round = request.rule == edge_rule::positive
        && std::ldexp(g.size(), -rounded_bits) <= request.tolerance;
    if (!choice.is_exact && may_round)
        choice.exponent = rounded_bits - magnitude_bits(g, request);
    return choice.is_exact || may_round
        ? body(scaled_rows< Weight, std::int64_t >(g, request.rule, choice))
        : body(scaled_rows< Weight, wide_integer >(g, request.rule,
            fit_scale< wide_integer >(g, request, team, stop)));
}

// Returns body(scaled), for scaled_rows of one type of dual or the other.
template < class Weight, class Body >
auto with_scaled_rows(const rows< Weight >& g,
    const scale_request< Weight >& request, const workers& team,
    stop_poll& stop, const Body& body)
{
    return matching_detail::with_scale(
        g, request, team, stop, body, std::is_integral< Weight >());
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Chooses the type of the duals and the scale of the weights: 64 bits where
// they lose nothing, and otherwise 128.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SCALE_CHOOSE_SCALE_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SCALE_CHOOSE_SCALE_HPP

#include <boost/graph/detail/matching/core/basics.hpp>
#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/edge_rule.hpp>
#include <boost/graph/detail/matching/core/rows.hpp>
#include <boost/graph/detail/matching/core/simd.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>
#include <boost/graph/detail/matching/scale/scaled_weights.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <mutex>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

template < class Weight >
using run_visitor = std::function< void(strided_array< Weight >, std::size_t) >;

// What the choice needs to know about a problem.
template < class Weight >
struct scale_request
{
    scale_request(
        vertex_id n, edge_rule rule_for_edges, weight_range< Weight > weights)
    : size(n),
      rule(rule_for_edges),
      range(weights.empty() ? weight_range< Weight > { 0, 0 } : weights)
    {
    }

    // Sets for_each_run for weights that lie in one array.
    void read_from(
        strided_array< Weight > weights, std::size_t count, stop_poll& stop)
    {
        for_each_run = [=, &stop](const run_visitor< Weight >& visit)
        {
            return for_chunks(0, count, stop,
                [&](std::size_t begin, std::size_t end)
                { visit(weights.from(begin), end - begin); });
        };
    }

    // The scaled weights may have this many bits, before they are doubled. The
    // floor can be n times as large, and so can the sum of the duals, which has
    // 128 bits. The other 6 or 8 bits are for the doubling and for the sums of
    // a few duals that the search forms.
    template < class Dual >
    int room() const
    {
        return sizeof(Dual) > 8
            ? 119 - size_bits()
            : 57 - (rule == edge_rule::positive ? 0 : size_bits());
    }

    int size_bits() const { return bit_count(std::int64_t(size) + 2); }

    real_t< Weight > greatest_magnitude() const
    {
        return larger(to_real(range.greatest), -to_real(range.least));
    }

    template < class Dual >
    scaled_weights< Weight, Dual > scaled(const scale_choice& choice) const
    {
        return { size, rule, range, choice };
    }

    vertex_id size; // the number of vertices
    edge_rule rule;
    weight_range< Weight > range;

    // The gaps between tiers need a bit more with capacities, where a trail can
    // pass each vertex twice, and for a cost limit that lies within a gap.
    bool has_wide_gaps = false;

    // A cost below a cost limit may be worth paying, so none is capped.
    long double cost_limit = 0;

    // It calls visit(weights, count), from any threads, until all weights have
    // been shown, and returns false if it was stopped. Values outside the range
    // are ignored. If it is empty, floating-point weights get 128 bits, and no
    // gaps are closed.
    std::function< bool(const run_visitor< Weight >&) > for_each_run;
};

// Fills the room with the greatest weight, and rounds up what does not fit.
template < class Dual, class Weight >
scale_choice rounding_scale(const scale_request< Weight >& request)
{
    scale_choice choice(request.rule == edge_rule::cheapest);
    choice.exponent = request.template room< Dual >()
        - magnitude_bits(request.greatest_magnitude());
    choice.is_exact = false;
    return choice;
}

// Returns whether each of the values is a whole number. For those below a
// quarter of 2^digits, adding three quarters of it rounds the fraction away.
template < class Real, class Width >
BOOST_FORCEINLINE bool are_whole(const Real* values, std::size_t count, Width)
{
    using lanes = pack< Real, Width >;
    const lanes shift(Real(1.5) / std::numeric_limits< Real >::epsilon());
    std::size_t i = 0;
    // A single lane may be an x87 register, whose extra bits keep the fraction.
    for (; lanes::size > 1 && i + lanes::size <= count; i += lanes::size)
    {
        const lanes x = lanes::load(values + i);
        if ((~(x + shift - shift == x)).bits() != 0)
            return false;
    }
    return std::all_of(
        values + i, values + count, [](Real x) { return std::floor(x) == x; });
}

// Whole weights are the usual case, and vector instructions find that out
// several times faster than the general test. The result may be false in vain.
template < class Weight >
bool has_small_whole_weights(const scale_request< Weight >& request)
{
    std::atomic< bool > is_whole(true);
    const auto check_run = [&](strided_array< Weight > run, std::size_t count)
    {
        const Weight* const weights = run.as_array();
        if (!is_whole || weights == nullptr
            || !with_vectors_of< Weight >(
                [&](auto width) BOOST_GRAPH_MATCHING_INLINE
                { return matching_detail::are_whole(weights, count, width); }))
            is_whole = false;
    };
    return request.greatest_magnitude()
        < Weight(0.5) / std::numeric_limits< Weight >::epsilon()
        && request.for_each_run && request.for_each_run(check_run) && is_whole;
}

// Reads the weights to learn whether the rounding scale is exact. If so, it
// lowers the exponent towards 0 for as long as it stays exact.
template < class Dual, class Weight >
scale_choice fit_scale(const scale_request< Weight >& request)
{
    using real = real_t< Weight >;
    scale_choice choice = rounding_scale< Dual >(request);
    if (choice.exponent >= 0 && has_small_whole_weights(request))
        return { choice.negates };
    const power_of_two< real > up(choice.exponent), down(-choice.exponent);
    Dual all_bits = 0;
    std::atomic< bool > is_exact(true);
    std::mutex mutex;
    const auto check_run = [&](strided_array< Weight > run, std::size_t count)
    {
        if (!is_exact)
            return;
        const weight_range< Weight > range = request.range;
        Dual bits = 0;
        real error = 0;
        for (std::size_t i = 0; i < count; ++i)
        {
            const real w = range.contains(run[i]) ? std::fabs(run[i]) : 0;
            const Dual scaled = dual_cast< Dual >::whole(up(w));
            error = larger(
                std::fabs(down(static_cast< real >(scaled)) - w), error);
            bits |= scaled;
        }
        const std::lock_guard< std::mutex > lock(mutex);
        all_bits |= bits;
        is_exact = is_exact && error == 0;
    };
    choice.is_exact
        = request.for_each_run && request.for_each_run(check_run) && is_exact;
    for (; choice.is_exact && choice.exponent > 0 && all_bits % 2 == 0;
         all_bits /= 2)
        --choice.exponent;
    return choice;
}

template < class Weight, class Body >
auto with_scale(const scale_request< Weight >& request, double,
    const Body& body, std::false_type /*is_floating_point*/)
{
    const int room = request.template room< wide_integer >();
    const wide_integer limit = wide_integer(1) << room;
    if (wide_integer(request.range.greatest) >= limit
        || wide_integer(request.range.least) <= -limit)
        BOOST_THROW_EXCEPTION(std::overflow_error(
            "weighted matching: in this problem the duals have room for "
            "integer weights of up to "
            + std::to_string(room) + " bits, and a weight has more"));
    const scale_choice choice(request.rule == edge_rule::cheapest);
    // Weights of the wide type seldom fit in 64 bits, so no solver is compiled
    // for them with narrow duals.
    using narrow = std::conditional_t< is_wide_integer< Weight >::value,
        wide_integer, std::int64_t >;
    if (magnitude_bits(request.greatest_magnitude())
        <= request.template room< narrow >())
        return body(request.template scaled< narrow >(choice));
    return body(request.template scaled< wide_integer >(choice));
}

template < class Weight, class Body >
auto with_scale(const scale_request< Weight >& request, double tolerance,
    const Body& body, std::true_type /*is_floating_point*/)
{
    // Weights of 50 bits keep every dual within the 53 bits of a double, so
    // that it becomes a price without more rounding.
    constexpr int rounded_bits = 50;
    scale_choice choice = fit_scale< std::int64_t >(request);
    const bool may_round
        = tolerance > 0 && std::ldexp(request.size, -rounded_bits) <= tolerance;
    if (!choice.is_exact && may_round)
        choice.exponent
            = rounded_bits - magnitude_bits(request.greatest_magnitude());
    return choice.is_exact || may_round
        ? body(request.template scaled< std::int64_t >(choice))
        : body(request.template scaled< wide_integer >(
            fit_scale< wide_integer >(request)));
}

// Returns body(scaled_weights), for one type of dual or the other. Rounding may
// cost the share `tolerance` of the greatest weight, over all pairs.
template < class Weight, class Body >
auto with_scale(
    const scale_request< Weight >& request, double tolerance, const Body& body)
{
    return matching_detail::with_scale(
        request, tolerance, body, std::is_floating_point< Weight >());
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

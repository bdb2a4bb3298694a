// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Runs a solver on scaled weights, and again on a finer scale for as long as
// its answer rests on rounding.
//
// Weights are only ever rounded up. So if none of the chosen edges was rounded,
// the answer is optimal for the true weights too.

#ifndef BOOST_GRAPH_DETAIL_MATCHING_SCALE_SOLVE_EXACTLY_HPP
#define BOOST_GRAPH_DETAIL_MATCHING_SCALE_SOLVE_EXACTLY_HPP

#include <boost/graph/detail/matching/core/bits.hpp>
#include <boost/graph/detail/matching/core/stop_poll.hpp>
#include <boost/graph/detail/matching/core/weight_arithmetic.hpp>
#include <boost/graph/detail/matching/core/wide_integer.hpp>
#include <boost/graph/detail/matching/scale/choose_scale.hpp>
#include <boost/graph/detail/matching/scale/dual_scale.hpp>
#include <boost/graph/detail/matching/scale/magnitude_tiers.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <mutex>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace matching_detail
{

// The finest scale that is safe, given the weights of an answer. Huge costs can
// leave too few bits for the others in two ways. One that stands in for
// "forbidden" is capped: no optimum has an edge that is worse than n times the
// greatest magnitude among the best weight and the chosen ones. One that must
// be paid gets a tier.
template < class Weight, class Chosen >
scale_choice finer_scale(
    const scale_request< Weight >& request, const Chosen& chosen)
{
    using real = real_t< Weight >;
    scale_choice choice = rounding_scale< wide_integer >(request);
    real matters
        = choice.negates ? -request.range.least : request.range.greatest;
    if (request.cost_limit > 0)
        matters = larger(matters,
            static_cast< real >(smaller< long double >(
                request.cost_limit, request.greatest_magnitude())));
    for (const Weight w : chosen)
        matters = larger< real >(matters, std::fabs(w));

    // An exchange that improves a solution needs fewer than 2^gap edges.
    const int gap = request.size_bits() + request.has_wide_gaps;
    const int room = request.template room< wide_integer >();
    real greatest = request.greatest_magnitude();
    const bool is_capped
        = magnitude_bits(matters) + gap + 1 < magnitude_bits(greatest);
    if (is_capped)
        greatest = std::ldexp(real(1), magnitude_bits(matters) + gap);

    magnitude_census< Weight > census;
    std::mutex mutex;
    const auto count_run = [&](strided_array< Weight > run, std::size_t count)
    {
        const std::lock_guard< std::mutex > lock(mutex);
        for (std::size_t i = 0; i < count; ++i)
            if (request.range.contains(run[i]))
                census.add(smaller< real >(std::fabs(run[i]), greatest));
    };
    if (request.for_each_run && request.for_each_run(count_run))
    {
        census.add(greatest);
        const magnitude_tiers tiers = census.tiers(gap, room);
        // A tier whose unit stays within a factor of two gains nothing.
        if (!tiers.empty() && tiers.back().unit >= 2 * tiers.back().closed_unit)
        {
            choice.tiers = std::make_shared< magnitude_tiers >(tiers);
            greatest = closed_weight(tiers, greatest);
        }
    }
    choice.exponent = room - magnitude_bits(greatest);
    if (is_capped)
        choice.least
            = -static_cast< double >(std::ldexp(greatest, choice.exponent));
    return choice;
}

template < class Weight, class Solve >
bool solve_exactly(const scale_request< Weight >& request, const stop_poll&,
    const Solve& solve, std::false_type /*is_floating_point*/)
{
    matching_detail::with_scale(
        request, 0, [&](const auto& weights) { solve(weights); });
    return false;
}

// Goes on from the answer `chosen`, which was found on the scale `choice`.
template < class Weight, class Solve, class Chosen >
bool refine(const scale_request< Weight >& request, const stop_poll& stop,
    const Solve& solve, scale_choice choice, const Chosen* chosen)
{
    while (!choice.is_exact && !stop.stopped())
    {
        const dual_scale< Weight, wide_integer > scale(choice);
        if (std::none_of(chosen->begin(), chosen->end(),
                [&](Weight w) { return scale.rounds(w); }))
            return false;
        const scale_choice finer = finer_scale(request, *chosen);
        if (finer.exponent <= choice.exponent || stop.stopped())
            return true;
        choice = finer;
        chosen = &solve(request.template scaled< wide_integer >(choice));
    }
    return false;
}

template < class Weight, class Solve >
bool solve_exactly(const scale_request< Weight >& request,
    const stop_poll& stop, const Solve& solve,
    std::true_type /*is_floating_point*/)
{
    scale_choice choice;
    const auto* const chosen = matching_detail::with_scale(request, 0,
        [&](const auto& weights)
        {
            choice = weights.choice();
            return &solve(weights);
        });
    return matching_detail::refine(request, stop, solve, choice, chosen);
}

// Calls solve(scaled_weights) once or more, and the last call's answer stands.
// Each returns a reference to a container of the weights that it has chosen,
// which may also hold zeros. Returns whether the answer is optimal only for
// rounded weights.
template < class Weight, class Solve >
bool solve_exactly(const scale_request< Weight >& request,
    const stop_poll& stop, const Solve& solve)
{
    return matching_detail::solve_exactly(
        request, stop, solve, std::is_floating_point< Weight >());
}

// The same for weights that are dear to read. Floating-point ones get 128 bits
// at once, and are read only if the first answer rests on rounding.
template < class Weight, class Solve >
std::enable_if_t< std::is_floating_point< Weight >::value, bool >
solve_exactly_unread(const scale_request< Weight >& request,
    const stop_poll& stop, const Solve& solve)
{
    const scale_choice choice = rounding_scale< wide_integer >(request);
    return matching_detail::refine(request, stop, solve, choice,
        &solve(request.template scaled< wide_integer >(choice)));
}

template < class Weight, class Solve >
std::enable_if_t< !std::is_floating_point< Weight >::value, bool >
solve_exactly_unread(const scale_request< Weight >& request,
    const stop_poll& stop, const Solve& solve)
{
    return matching_detail::solve_exactly(request, stop, solve);
}

} // namespace matching_detail
} // namespace graph
} // namespace boost

#endif

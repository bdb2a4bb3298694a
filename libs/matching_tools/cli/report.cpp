// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "report.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace bgl_match
{
namespace
{

long double real_of(const amount& x)
{
    return std::visit([](auto w) { return static_cast< long double >(w); }, x);
}

} // namespace

const matching& run_report::result_of(algorithm a) const
{
    return *std::find_if(results.begin(), results.end(),
        [&](const matching& m) { return m.found_by == a; });
}

std::uint64_t run_report::unmatched(const matching& m) const
{
    return read.vertices - m.matched_vertices.value_or(2 * m.size);
}

std::array< std::uint64_t, 2 > run_report::unmatched_by_side(
    const matching& m) const
{
    const std::uint64_t first = *first_side_size - m.matched_on_first_side;
    return { first, unmatched(m) - first };
}

std::optional< amount > run_report::upper_bound() const
{
    std::optional< amount > bound;
    for (const matching& m : results)
    {
        if (m.found_by == algorithm::exact)
            return m.weight;
        // With whole weights, the optimum is whole too.
        if (m.upper_bound)
            bound = std::holds_alternative< double >(m.weight)
                ? amount(*m.upper_bound)
                : amount(boost::cost_bound(*m.upper_bound).floor());
    }
    return bound;
}

std::optional< double > run_report::proved_ratio(const matching& m) const
{
    const auto bound = upper_bound();
    if (!bound)
        return std::nullopt;
    const long double weight = real_of(m.weight), most = real_of(*bound);
    // As in priced_matching_result, a few last places are only rounding.
    const double slack = 6 * std::numeric_limits< double >::epsilon();
    if (std::holds_alternative< double >(m.weight)
            ? weight >= most - slack * std::abs(weight)
            : m.weight >= *bound)
        return 1;
    return std::nextafter(double(weight / most), 0.0);
}

} // namespace bgl_match

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "solvers.hpp"

#include <boost/graph/detail/matching/blossom/optimal.hpp>
#include <boost/graph/detail/matching/priced/priced_proposals.hpp>

namespace bgl_match
{
namespace
{

template < class Weight >
matching solve_priced(
    const kernels::rows< Weight >& g, const settings& s, kernel_run& run)
{
    const auto found = kernels::priced_proposals(
        g, s.epsilon.value_or(default_epsilon), run.context());
    matching result = run.finish(found.pairs);
    result.upper_bound = found.bound;
    return result;
}

template < class Weight >
matching solve_exactly(
    const kernels::rows< Weight >& g, const settings& s, kernel_run& run)
{
    auto found = kernels::optimal(g, feasible_objective(s), run.context());
    matching result = run.finish(found.pairs);
    result.certificate = std::move(found.certificate);
    return result;
}

} // namespace

matching match_with_duals(const any_rows& g, algorithm a, const settings& s,
    const kernels::workers& team)
{
    kernel_run run(a, team);
    return std::visit(
        [&](const auto& rows)
        {
            return a == algorithm::priced ? solve_priced(rows, s, run)
                                          : solve_exactly(rows, s, run);
        },
        g);
}

} // namespace bgl_match

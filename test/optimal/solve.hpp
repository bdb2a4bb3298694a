// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef BGL_MATCHING_TEST_OPTIMAL_SOLVE_HPP
#define BGL_MATCHING_TEST_OPTIMAL_SOLVE_HPP

// The exact solver on rows, and its result as the verifier sees it.

#include "../support/objectives.hpp"
#include "../support/rows.hpp"

#include <boost/graph/optimal_matching.hpp>

namespace test
{

template < class Weight >
struct proved
{
    bool is_proved(const instance< Weight >& in) const
    {
        impl::certificate_check< Weight > check(certificate, mate);
        for (const auto& e : in.edges)
            check.add_edge(static_cast< impl::vertex_id >(e.u),
                static_cast< impl::vertex_id >(e.v), e.weight);
        return check.is_proved();
    }

    impl::vertex_list mate;
    boost::matching_certificate certificate;
    score< Weight > reached;
    bool is_rounded = false;
};

template < class Weight >
proved< Weight > solve_rows(const instance< Weight >& in, objective goal)
{
    const impl::workers team;
    impl::stop_poll never;
    impl::kernel_context< false > context(team, never);
    const auto found
        = impl::optimal(as_rows(in, impl::rule_of(goal)).view, goal, context);
    proved< Weight > result { { found.pairs.mate.begin(),
                                  found.pairs.mate.end() },
        found.certificate, { found.pairs.pair_count(), 0 }, found.is_rounded };
    for (impl::vertex_id u = 0; u < in.n; ++u)
        if (found.pairs.mate[u] < u)
            result.reached.total += found.pairs.matched_weight[u];
    return result;
}

} // namespace test

#endif

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The search by itself. After the bids, small graphs leave it little to do, so
// here it starts from the empty matching, with every vertex a root.

#include "solve.hpp"

#include <boost/graph/detail/matching/blossom/repair.hpp>
#include <boost/test/unit_test.hpp>

#include <numeric>

using namespace test;

namespace
{

struct bare_search
{
    using graph = impl::scaled_rows< integer, std::int64_t >;

    bare_search(const instance< integer >& source, objective wanted,
        std::mt19937_64& gen)
    : in(source),
      goal(wanted),
      store(as_rows(in, impl::rule_of(goal))),
      g(store.view,
          { store.view.size(), impl::rule_of(goal),
              { store.view.least_weight(), store.view.greatest_weight() },
              is_cost(goal) }),
      state(g.size(), g.floor()),
      search(g, state),
      everyone(in.n)
    {
        std::iota(everyone.begin(), everyone.end(), 0u);
        const auto spread = 1 + gen() % 4;
        for (const auto u : everyone)
            state.reset(
                u, g.greatest() / 2 + static_cast< integer >(gen() % spread));
    }

    void run(const impl::vertex_list& roots,
        std::uint64_t budget = impl::unlimited_work())
    {
        impl::stop_poll never;
        search.run(roots.data(), roots.data() + roots.size(), budget,
            impl::unlimited_gain(), never);
    }

    bool is_proved() const
    {
        const auto m = impl::read_matching(g, state, impl::workers());
        const proved< integer > found { { m.mate.begin(), m.mate.end() },
            impl::read_certificate(state, goal, g.choice()), {} };
        return on(in, found.is_proved(in));
    }

    const instance< integer >& in;
    objective goal;
    impl::row_store< integer > store;
    graph g;
    impl::primal_dual< std::int64_t > state;
    impl::blossom_search< graph > search;
    impl::vertex_list everyone;
};

template < class Check >
void for_bare_searches(const Check& check)
{
    for (std::uint64_t seed = 0; seed < seeds(1500); ++seed)
        for (const objective goal :
            { objective::max_weight, objective::most_pairs_cheapest })
        {
            std::mt19937_64 gen(seed);
            const auto in = tied_graph(seed, seed % 10 ? 60 : 1000);
            bare_search s(in, goal, gen);
            check(s, gen);
        }
}

} // namespace

BOOST_AUTO_TEST_CASE(forests_reach_the_optimum_from_any_roots_and_budgets)
{
    for_bare_searches(
        [](bare_search& s, std::mt19937_64& gen)
        {
            for (auto turns = gen() % 6; turns > 0; --turns)
            {
                impl::vertex_list roots(1 + gen() % s.in.n);
                for (auto& u : roots)
                    u = static_cast< impl::vertex_id >(gen() % s.in.n);
                s.run(
                    roots, static_cast< std::size_t >(gen() % (200 * s.in.n)));
            }
            s.run(s.everyone);
            BOOST_TEST_REQUIRE(s.is_proved());
        });
}

BOOST_AUTO_TEST_CASE(a_search_from_the_freed_vertices_restores_the_optimum)
{
    for_bare_searches(
        [](bare_search& s, std::mt19937_64& gen)
        {
            s.run(s.everyone);
            for (int repair = 0; repair < 3; ++repair)
            {
                impl::vertex_list freed;
                for (auto count = 1 + gen() % 8; count > 0; --count)
                {
                    const auto u
                        = static_cast< impl::vertex_id >(gen() % s.in.n);
                    impl::free_vertex(s.state, u, freed);
                    impl::cover_edges(s.g, s.state, u);
                }
                s.run(freed);
                BOOST_TEST_REQUIRE(s.is_proved());
            }
        });
}

// Nearly all vertices are roots, and end one after the other.
BOOST_AUTO_TEST_CASE(hubs_are_not_read_again_for_each_tree_that_ends)
{
    constexpr std::size_t hubs = 10, others = 5000;
    std::mt19937_64 gen(1);
    instance< integer > rising { others + hubs, {} };
    for (std::size_t i = 0; i < others * hubs; ++i)
        rising.edges.push_back(
            { i / hubs, others + i % hubs, static_cast< integer >(i + 1) });
    const auto random = reweighted< integer >(
        rising, [&](integer) { return 1 + gen() % 10000000; });
    for (const auto& in : { rising, random })
        for (const objective goal :
            { objective::max_weight, objective::most_pairs_cheapest })
        {
            std::size_t work = 0;
            const impl::workers team;
            impl::stop_poll meter([&]
                { return (work += impl::stop_poll::work_per_check) == 0; },
                impl::stop_poll::clock::duration::zero());
            impl::kernel_context< false > context(team, meter);
            const auto store = as_rows(in, impl::rule_of(goal));
            impl::optimal(store.view, goal, context);
            BOOST_TEST(work < 100 * store.view.pass_cost());
        }
}

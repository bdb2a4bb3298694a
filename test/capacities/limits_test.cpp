// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Least loads, calipers, cost limits and max pairs on graphs, in every
// combination, against brute force and against their own duals.

#include "../support/capacities.hpp"
#include "../support/listener.hpp"

#include <boost/graph/optimal_matching.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>

using namespace test;
using boost::matching_goal;
using cause = boost::no_perfect_matching::cause;

namespace
{

template < class Weight >
struct limited_problem
{
    bool allows(const weighted_edge< Weight >& e) const
    {
        return e.u != e.v && goal.caliper().admits(e.weight);
    }

    bool beats(const score< Weight >& a, const score< Weight >& b) const
    {
        if (!goal.cost_limit())
            return a.beats(b, goal.objective());
        return static_cast< long double >(a.total - b.total)
            < goal.cost_limit().real() * (double(a.pairs) - double(b.pairs));
    }

    instance< Weight > in;
    capacities least, most;
    matching_goal goal;
    bool is_bipartite;
};

// The five low bits of the seed say which limits there are, and whether the
// graph has two sides. All bounds are multiples of half the unit.
template < class Weight >
limited_problem< Weight > draw_problem(
    instance< integer > in, std::uint64_t seed, Weight unit)
{
    std::mt19937_64 gen(seed);
    const bool is_bipartite = (seed & 16) != 0;
    for (auto& e : in.edges)
        if (is_bipartite && (e.u + e.v) % 2 == 0)
            e.v ^= (e.v ^ 1) < in.n ? 1 : e.v ^ e.u;
    limited_problem< Weight > p {
        reweighted< Weight >(in, [&](integer w) { return Weight(w) * unit; }),
        capacities(in.n), random_capacities(in.n, seed, 3),
        all_objectives[gen() % 4], is_bipartite
    };
    const auto bound = [&]
    {
        const integer near
            = in.edges.empty() ? 0 : in.edges[gen() % in.edges.size()].weight;
        return (static_cast< long double >(near) + double(gen() % 8) / 2 - 1)
            * unit;
    };
    if (seed & 1)
        for (std::size_t u = 0, rarity = 1 + gen() % 4; u < in.n; ++u)
            if (gen() % rarity == 0)
                p.least[u]
                    = static_cast< std::uint32_t >(gen() % (p.most[u] + 1));
    if (seed & 2)
        p.goal
            = matching_goal(objective::most_pairs_cheapest).cost_limit(bound());
    if (seed & 4 && p.goal.minimizes())
        p.goal = p.goal.caliper(bound());
    if (seed & 8 && p.goal.objective() != objective::min_cost_perfect)
        p.goal = p.goal.max_pairs(gen() % (in.n + 1));
    return p;
}

template < class Weight >
auto solve_limited(const limited_problem< Weight >& p, positions& taken)
{
    const edge_arrays< Weight > g(p.in);
    return boost::optimal_b_matching(g.view(), g.weights.data(),
        boost::capacity_range(p.least.data(), p.most.data()),
        std::back_inserter(taken), p.goal);
}

template < class Weight >
capacities loads_of(const instance< Weight >& in, const positions& taken)
{
    capacities load(in.n);
    for (const std::size_t i : taken)
    {
        ++load[in.edges[i].u];
        ++load[in.edges[i].v];
    }
    return load;
}

bool is_at_least(const capacities& a, const capacities& b)
{
    return std::equal(a.begin(), a.end(), b.begin(), std::greater_equal<>());
}

// Calls visit(score, loads) for each set of allowed edges within the
// capacities.
template < class Weight, class Visit >
void for_each_subset(const limited_problem< Weight >& p, capacities& load,
    const Visit& visit, std::size_t i = 0, score< Weight > sum = { 0, 0 })
{
    if (i == p.in.edges.size())
        return visit(sum);
    for_each_subset(p, load, visit, i + 1, sum);
    const auto& e = p.in.edges[i];
    if (!p.allows(e) || load[e.u] == p.most[e.u] || load[e.v] == p.most[e.v])
        return;
    ++load[e.u];
    ++load[e.v];
    for_each_subset(
        p, load, visit, i + 1, { sum.pairs + 1, sum.total + e.weight });
    --load[e.u];
    --load[e.v];
}

// Checks complementary slackness on every allowed edge and on every vertex.
template < class Weight, class Result >
bool duals_prove(
    const limited_problem< Weight >& p, const positions& taken, const Result& r)
{
    const double sign = p.goal.minimizes() ? -1 : 1;
    const capacities load = loads_of(p.in, taken);
    bool holds = r.duals.size() == p.in.n;
    // A full side that is numbered first or last may take up the pair's dual.
    const auto is_on_full_side = [&](std::size_t u)
    {
        const auto at = static_cast< std::ptrdiff_t >(u);
        return r.pair_dual == 0
            && (std::equal(load.begin(), load.begin() + at + 1, p.most.begin())
                || std::equal(
                    load.begin() + at, load.end(), p.most.begin() + at));
    };
    for (std::size_t u = 0; holds && u < p.in.n; ++u)
        holds = (sign * r.duals[u] <= 0 || load[u] == p.most[u])
            && (sign * r.duals[u] >= 0 || load[u] == p.least[u]
                || is_on_full_side(u));
    for (std::size_t i = 0; holds && i < p.in.edges.size(); ++i)
    {
        const auto& e = p.in.edges[i];
        const double rest = sign
            * (double(e.weight) - r.duals[e.u] - r.duals[e.v] - r.pair_dual);
        holds = std::binary_search(taken.begin(), taken.end(), i)
            ? rest >= 0
            : rest <= 0 || !p.allows(e);
    }
    return holds;
}

template < class Weight >
bool keeps_the_limits(
    const limited_problem< Weight >& p, const positions& taken)
{
    return is_b_matching(p.in, p.most, taken)
        && is_at_least(loads_of(p.in, taken), p.least)
        && taken.size() <= p.goal.max_pairs()
        && std::all_of(taken.begin(), taken.end(),
            [&](std::size_t i) { return p.allows(p.in.edges[i]); });
}

template < class Weight >
bool matches_every_subset(
    const limited_problem< Weight >& p, bool duals_fit_doubles = true)
{
    const bool is_perfect = p.goal.objective() == objective::min_cost_perfect;
    const capacities& wanted = is_perfect ? p.most : p.least;
    capacities load(p.in.n);
    bool loads_can_be_met = false, is_feasible = false;
    score< Weight > best { 0, 0 };
    for_each_subset(p, load,
        [&](const score< Weight >& sum)
        {
            if (!is_at_least(load, wanted))
                return;
            loads_can_be_met = true;
            if (sum.pairs <= p.goal.max_pairs()
                && (!std::exchange(is_feasible, true) || p.beats(sum, best)))
                best = sum;
        });
    try
    {
        positions taken;
        const auto result = solve_limited(p, taken);
        const score< Weight > found = score_of(p.in, taken);
        return is_feasible && result.is_optimal && keeps_the_limits(p, taken)
            && !p.beats(best, found)
            && (!duals_fit_doubles || (result.duals.empty() && !p.is_bipartite)
                || duals_prove(p, taken, result));
    }
    catch (const boost::no_perfect_matching& error)
    {
        const auto& names = error.unmatched();
        return !is_feasible && !names.empty()
            && error.why()
            == (is_perfect             ? cause::perfect
                    : loads_can_be_met ? cause::max_pairs
                                       : cause::least_loads)
            && std::all_of(names.begin(), names.end(),
                [&](std::size_t u) { return wanted[u] != 0; });
    }
}

instance< integer > at_most_twelve_edges(std::uint64_t seed)
{
    instance< integer > in = tied_graph(seed, 8);
    in.edges.resize((std::min)(in.edges.size(), std::size_t(12)));
    return in;
}

} // namespace

BOOST_AUTO_TEST_SUITE(limits_on_graphs)

BOOST_AUTO_TEST_CASE(every_combination_agrees_with_brute_force)
{
    for (std::uint64_t seed = 0; seed < seeds(16000); ++seed)
    {
        const auto p
            = draw_problem(at_most_twelve_edges(seed), seed, integer(1));
        BOOST_REQUIRE(on(p.in, matches_every_subset(p)));
    }
}

BOOST_AUTO_TEST_CASE(so_do_wide_integers_and_fractions)
{
    for (std::uint64_t seed = 0; seed < seeds(2000); ++seed)
    {
        const auto in = at_most_twelve_edges(seed);
        const auto wide = draw_problem(in, seed, integer(1) << (44 + seed % 9));
        BOOST_REQUIRE(on(wide.in, matches_every_subset(wide, false)));
        const auto fine = draw_problem(in, seed, std::ldexp(3.0, -700));
        BOOST_REQUIRE(on(fine.in, matches_every_subset(fine)));
    }
}

// Costs of 2^40 and of 2^400 rank all sets alike, and the first sum exactly.
BOOST_AUTO_TEST_CASE(huge_costs_blur_no_limit)
{
    for (std::uint64_t seed = 0; seed < seeds(3000); ++seed)
    {
        const auto in = at_most_twelve_edges(seed);
        const auto with_huge = [&](int bits)
        {
            auto p = draw_problem(in, seed, 1.0);
            for (std::size_t i = 0; i < in.edges.size(); i += 3)
                p.in.edges[i].weight = std::ldexp(double(1 + i % 2), bits);
            if (p.goal.cost_limit() && seed % 3 != 0)
                p.goal
                    = p.goal.cost_limit(std::ldexp(double(seed % 5) / 2, bits));
            return p;
        };
        const auto plain = with_huge(40);
        positions expected, taken;
        try
        {
            solve_limited(plain, expected);
        }
        catch (const boost::no_perfect_matching&)
        {
            continue;
        }
        BOOST_REQUIRE(!solve_limited(with_huge(400), taken).is_rounded);
        BOOST_REQUIRE(on(plain.in,
            keeps_the_limits(plain, taken)
                && !plain.beats(
                    score_of(plain.in, expected), score_of(plain.in, taken))));
    }
}

// The last pair on the path costs nine times as much as any edge of it.
BOOST_AUTO_TEST_CASE(a_cost_limit_in_a_gap_is_above_the_dearest_path)
{
    instance< double > in { 12, { { 10, 11, -1e150 } }, "zigzag" };
    for (std::size_t u = 0; u < 9; ++u)
        in.edges.push_back({ u, u + 1, u % 2 == 0 ? 0.99 : -0.99 });
    const edge_arrays< double > g(in);
    mates mate(in.n);
    const auto result
        = boost::optimal_matching(g.view(), g.weights.data(), mate.data(),
            matching_goal(objective::most_pairs_cheapest).cost_limit(1e40));
    BOOST_TEST(result.pairs == 6U);
}

BOOST_AUTO_TEST_CASE(duals_prove_larger_two_sided_answers)
{
    std::size_t proved = 0;
    for (std::uint64_t seed = 0; seed < seeds(200); ++seed)
    {
        auto p = draw_problem(
            weighted(random_graph(200, seed % 3 ? 2000 : 8000, seed),
                all_weightings[seed / 16 % 4]),
            seed | 16, integer(1));
        if (p.goal.objective() == objective::min_cost_perfect)
            continue;
        positions taken;
        try
        {
            const auto result = solve_limited(p, taken);
            BOOST_REQUIRE(on(p.in,
                keeps_the_limits(p, taken) && duals_prove(p, taken, result),
                std::to_string(seed)));
            ++proved;
        }
        catch (const boost::no_perfect_matching& error)
        {
            BOOST_REQUIRE(p.least[error.unmatched().at(0)] != 0U);
        }
    }
    BOOST_TEST(proved > 100U);
}

BOOST_AUTO_TEST_CASE(mates_are_as_good_as_edges_of_capacity_one)
{
    for (std::uint64_t seed = 0; seed < seeds(6000); seed += 2)
    {
        auto p = draw_problem(
            tied_graph(seed, seed % 5 ? 12 : 200), seed, integer(1));
        if (p.goal.objective() == objective::min_cost_perfect)
            continue;
        p.most.assign(p.in.n, 1);
        positions taken;
        solve_limited(p, taken);
        const edge_arrays< integer > g(p.in);
        mates mate(p.in.n);
        const auto result = boost::optimal_matching(
            g.view(), g.weights.data(), mate.data(), p.goal);
        const score< integer > found { result.pairs, result.weight };
        BOOST_REQUIRE(on(p.in,
            found.pairs <= p.goal.max_pairs()
                && !p.beats(score_of(p.in, taken), found)));

        auto& edges = p.in.edges;
        edges.erase(std::remove_if(edges.begin(), edges.end(),
                        [&](const auto& e) { return !p.allows(e); }),
            edges.end());
        const edge_arrays< integer > allowed(p.in);
        BOOST_REQUIRE(on(p.in,
            boost::verify_matching(allowed.view(), allowed.weights.data(),
                mate.data(), result.certificate)));
    }
}

BOOST_AUTO_TEST_CASE(a_cost_limit_keeps_its_place_among_several_tiers)
{
    for (const bool has_capacities : { false, true })
        for (const double limit : { 0.2, 0.9, 1e9 })
        {
            const instance< double > in { 6,
                { { 0, 1, -1e100 }, { 2, 3, 0.3 }, { 4, 5, 1e-300 } } };
            const edge_arrays< double > g(in);
            const auto goal = matching_goal(objective::most_pairs_cheapest)
                                  .cost_limit(limit);
            positions taken;
            mates mate(in.n);
            boost::matching_result< double > result;
            if (has_capacities)
                result = boost::optimal_b_matching(g.view(), g.weights.data(),
                    2, std::back_inserter(taken), goal);
            else
                result = boost::optimal_matching(
                    g.view(), g.weights.data(), mate.data(), goal);
            BOOST_TEST(result.pairs == (limit > 0.3 ? 3U : 2U));
        }
}

BOOST_AUTO_TEST_CASE(a_stop_keeps_to_max_pairs_and_progress_never_falls)
{
    const auto in = weighted(random_graph(100, 3000), weighting::uniform);
    const edge_arrays< integer > g(in);
    const auto goal
        = matching_goal(objective::most_pairs_cheapest).max_pairs(40);
    for (const bool has_capacities : { false, true })
        for (std::size_t rounds = 0, is_optimal = 0; !is_optimal; ++rounds)
        {
            std::size_t started = 0;
            double progress = 0;
            listener events = stop_after(rounds, started);
            events.finish_round = [&](const boost::matching_round& round)
            {
                BOOST_REQUIRE(progress < 1);
                BOOST_REQUIRE(round.progress >= progress);
                progress = round.progress;
            };
            positions taken;
            mates mate(in.n);
            boost::matching_result< integer > result;
            if (has_capacities)
                result = boost::optimal_b_matching(g.view(), g.weights.data(),
                    2, std::back_inserter(taken), goal, full_visitor(events));
            else
                result = boost::optimal_matching(g.view(), g.weights.data(),
                    mate.data(), goal, full_visitor(events));
            is_optimal = result.is_optimal;
            BOOST_REQUIRE(is_optimal ? result.pairs == 40 && progress == 1
                                     : result.pairs <= 40);
        }
}

BOOST_AUTO_TEST_CASE(a_full_side_takes_up_the_dual_of_a_pair)
{
    const limited_problem< integer > p {
        { 5, { { 0, 2, 4 }, { 0, 3, 9 }, { 1, 2, 5 }, { 1, 4, 20 } } },
        capacities(5), capacities(5, 1), objective::most_pairs_cheapest, true
    };
    positions taken;
    const auto result = solve_limited(p, taken);
    BOOST_TEST(result.pair_dual == 0);
    BOOST_TEST(
        std::accumulate(result.duals.begin(), result.duals.end(), 0.0) == 14);
    BOOST_TEST(duals_prove(p, taken, result));
}

BOOST_AUTO_TEST_CASE(the_error_names_who_is_short)
{
    limited_problem< integer > p { star(4), { 0, 0, 1, 1 }, { 1, 1, 1, 1 },
        objective::max_weight, true };
    p.in.edges = { { 0, 1, 9 }, { 0, 2, -1 }, { 0, 3, -2 } };
    positions taken;
    BOOST_CHECK_EXCEPTION(solve_limited(p, taken), boost::no_perfect_matching,
        [](const boost::no_perfect_matching& error)
        {
            return error.unmatched() == positions { 3 }
            && std::string(error.what()).find("short: 3") != std::string::npos;
        });
    p.least[1] = 2;
    BOOST_CHECK_THROW(solve_limited(p, taken), std::invalid_argument);
    BOOST_TEST(taken.empty());
}

BOOST_AUTO_TEST_SUITE_END()

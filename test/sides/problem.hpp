// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A problem between two sides with all its costs stored, and two judges of an
// answer that share nothing with the solver: brute force, and the duals.

#ifndef BGL_MATCHING_TEST_SIDES_PROBLEM_HPP
#define BGL_MATCHING_TEST_SIDES_PROBLEM_HPP

#include "../support/listener.hpp"
#include "../support/objectives.hpp"

#include <boost/graph/optimal_assignment.hpp>
#include <boost/graph/optimal_point_assignment.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <random>
#include <string>
#include <utility>
#include <vector>

namespace test
{

using boost::matching_goal;
using boost::matching_group;
using boost::matching_objective;
using count_list = std::vector< std::size_t >;

// Loads reach up to `most`. One group in three has no capacities.
inline matching_group any_group(
    std::mt19937_64& gen, std::size_t n, std::size_t most, std::size_t strata)
{
    count_list low(n), high(n), labels(n);
    const std::size_t kind = gen() % 6, share = 1 + gen() % 8;
    for (std::size_t i = 0; i < n; ++i)
    {
        high[i] = kind < 2 ? 1 : kind == 2 ? most : gen() % (most + 1);
        low[i]
            = kind % 2 == 1 && gen() % share == 0 ? gen() % (high[i] + 1) : 0;
        labels[i] = gen() % (strata + (strata == 0));
    }
    const auto group
        = matching_group(n).capacity(boost::capacity_range(low, high));
    return strata != 0 ? group.strata(labels) : group;
}

struct two_sided_problem
{
    two_sided_problem(std::mt19937_64& gen, std::size_t n, std::size_t m,
        std::size_t most = 3)
    {
        const std::size_t strata = gen() % 4 == 0 ? 2 + gen() % 2 : 0;
        rows = any_group(gen, n, most, strata);
        columns = any_group(gen, m, most, strata);
    }

    template < class Cost >
    void set_costs(const Cost& cost)
    {
        costs.clear();
        for (std::size_t i = 0; i < rows.size(); ++i)
            for (std::size_t j = 0; j < columns.size(); ++j)
                costs.push_back(static_cast< double >(cost(i, j)));
    }

    // The caliper and the cost limit are costs that occur, or lie between.
    void draw_goal(std::mt19937_64& gen, bool may_maximize)
    {
        const auto any_cost = [&]
        {
            double least = HUGE_VAL;
            for (auto k = 1 + gen() % 3 * 3; k != 0 && !costs.empty(); --k)
                least = (std::min)(least, costs[gen() % costs.size()]);
            return least + (gen() % 3 == 0 ? 0.25 : 0);
        };
        const std::size_t kind = gen() % 8;
        goal = kind == 0 ? matching_objective::min_cost_perfect
            : kind < 6 || !may_maximize
            ? matching_objective::most_pairs_cheapest
            : kind == 6 ? matching_objective::max_weight
                        : matching_objective::most_pairs_heaviest;
        if (goal.minimizes() && gen() % 3 == 0)
            goal = goal.caliper(any_cost());
        if (goal.minimizes() && kind != 0 && gen() % 3 == 0)
            goal = goal.cost_limit(any_cost());
        if (kind != 0 && gen() % 3 == 0)
            goal = goal.max_pairs(gen() % (rows.size() + 2));
    }

    std::size_t size() const { return rows.size() + columns.size(); }
    double at(std::size_t i, std::size_t j) const
    {
        return costs[i * columns.size() + j];
    }
    double sign() const { return goal.minimizes() ? 1 : -1; }
    bool allows(std::size_t i, std::size_t j) const
    {
        return std::isfinite(at(i, j)) && goal.caliper().admits(at(i, j))
            && rows.stratum(i) == columns.stratum(j);
    }
    bool wants_most_pairs() const
    {
        return !goal.cost_limit()
            && goal.objective() != matching_objective::max_weight;
    }
    double limit() const
    {
        return goal.cost_limit() ? double(goal.cost_limit().real()) : 0;
    }

    // Column j is member rows.size() + j.
    std::size_t most(std::size_t u) const
    {
        return u < rows.size() ? rows.most(u) : columns.most(u - rows.size());
    }
    std::size_t least(std::size_t u) const
    {
        return goal.objective() == matching_objective::min_cost_perfect
            ? most(u)
            : u < rows.size() ? rows.least(u)
                              : columns.least(u - rows.size());
    }

    // Lower is better.
    using score = std::pair< double, double >;
    score score_of(std::size_t pairs, double total) const
    {
        const auto count = static_cast< double >(pairs);
        return { wants_most_pairs() ? -count : 0,
            sign() * total - limit() * count };
    }

    // It starts with infinity if no set of pairs is within the limits.
    score brute_force() const
    {
        score best(HUGE_VAL, 0);
        count_list loads(size());
        const std::function< void(std::size_t, std::size_t, double) > go_on
            = [&](std::size_t cell, std::size_t pairs, double total)
        {
            if (cell == costs.size())
            {
                for (std::size_t u = 0; u < size(); ++u)
                    if (loads[u] < least(u))
                        return;
                best = (std::min)(best, score_of(pairs, total));
                return;
            }
            go_on(cell + 1, pairs, total);
            const std::size_t i = cell / columns.size();
            const std::size_t j = cell % columns.size(), v = rows.size() + j;
            if (!allows(i, j) || loads[i] == most(i) || loads[v] == most(v)
                || pairs == goal.max_pairs())
                return;
            ++loads[i], ++loads[v];
            go_on(cell + 1, pairs + 1, total + at(i, j));
            --loads[i], --loads[v];
        };
        go_on(0, 0, 0);
        return best;
    }

    // The most pairs if member u may have room(u), by augmenting paths.
    std::size_t most_pairs(
        const std::function< std::size_t(std::size_t) >& room) const
    {
        const std::size_t n = rows.size(), m = columns.size();
        std::vector< char > made(costs.size()), seen;
        count_list loads(size());
        const std::function< bool(std::size_t) > augment = [&](std::size_t i)
        {
            seen[i] = 1;
            for (const bool is_direct : { true, false })
                for (std::size_t j = 0; j < m; ++j)
                {
                    if (seen[n + j] || made[i * m + j]
                        || is_direct != (loads[n + j] < room(n + j))
                        || !allows(i, j))
                        continue;
                    seen[n + j] = 1;
                    std::size_t k = 0;
                    while (!is_direct && k < n
                        && (seen[k] || !made[k * m + j] || !augment(k)))
                        ++k;
                    if (k == n)
                        continue;
                    if (is_direct)
                        ++loads[n + j];
                    else
                        made[k * m + j] = 0;
                    made[i * m + j] = 1;
                    return true;
                }
            return false;
        };
        std::size_t pairs = 0;
        seen.assign(size(), 0);
        for (std::size_t i = 0; i < n; ++i)
            for (; loads[i] < room(i) && augment(i); ++loads[i], ++pairs)
                seen.assign(size(), 0);
        return pairs;
    }

    // By Mendelsohn and Dulmage, each side's least loads can be tried alone.
    // Each pair between two least loads then saves one pair.
    bool is_feasible() const
    {
        std::size_t needed[2] = {};
        for (std::size_t u = 0; u < size(); ++u)
            needed[u >= rows.size()] += least(u);
        for (const bool side : { false, true })
            if (most_pairs([&](std::size_t u)
                    { return (u >= rows.size()) == side ? least(u) : most(u); })
                != needed[side])
                return false;
        return needed[0] + needed[1]
            - most_pairs([&](std::size_t u) { return least(u); })
            <= goal.max_pairs();
    }

    // Returns what is wrong with an answer, by its duals, or an empty text.
    template < class Result >
    std::string fault_of(const Result& r) const
    {
        if (!r.is_optimal || r.rows.size() != r.pairs
            || r.columns.size() != r.pairs || r.pairs > goal.max_pairs()
            || r.row_duals.size() != rows.size()
            || r.column_duals.size() != columns.size())
            return "sizes";
        std::vector< char > made(costs.size());
        count_list loads(size());
        double total = 0, scale = 1e-300;
        for (std::size_t k = 0, next = 0; k < r.pairs; ++k)
        {
            const std::size_t cell = r.rows[k] * columns.size() + r.columns[k];
            if (cell < next || !allows(r.rows[k], r.columns[k]))
                return "a pair is out of order or forbidden";
            next = cell + 1;
            made[cell] = 1;
            total += costs[cell];
            ++loads[r.rows[k]], ++loads[rows.size() + r.columns[k]];
        }
        for (const double c : costs)
            scale = std::isfinite(c) ? (std::max)(scale, std::fabs(c)) : scale;
        const double tolerance
            = 1e-13 * (scale + std::fabs(limit())) * double(size());
        if (std::fabs(total - double(r.weight)) > tolerance)
            return "total";
        for (std::size_t i = 0, cell = 0; i < rows.size(); ++i)
            for (std::size_t j = 0; j < columns.size(); ++j, ++cell)
                if (allows(i, j)
                    && !((made[cell] ? -sign() : sign())
                            * (at(i, j) - r.row_duals[i] - r.column_duals[j]
                                - r.pair_dual)
                        >= -tolerance))
                    return "slack";

        bool is_full[2] = { wants_most_pairs(), wants_most_pairs() };
        for (std::size_t u = 0; u < size(); ++u)
            is_full[u >= rows.size()] &= loads[u] == most(u);
        for (std::size_t u = 0; u < size(); ++u)
        {
            const bool is_column = u >= rows.size();
            const auto y = static_cast< double >(sign()
                * (is_column ? r.column_duals[u - rows.size()]
                             : r.row_duals[u]));
            if (loads[u] < least(u) || loads[u] > most(u))
                return "load";
            if ((y < -tolerance && loads[u] != most(u))
                || (y > tolerance && loads[u] != least(u)
                    && !is_full[is_column]))
                return "the sign of a dual";
        }
        if ((is_full[0] || is_full[1]) && r.pair_dual != 0)
            return "a full side has not taken up the pair dual";

        // The duals prove the pairs best for their number. It remains to judge
        // that.
        const auto excess
            = static_cast< double >(sign() * r.pair_dual - limit());
        if (!wants_most_pairs())
            return excess <= tolerance
                    && (excess >= -tolerance || r.pairs == goal.max_pairs())
                ? ""
                : "the pair dual is " + std::to_string(r.pair_dual);
        return r.pairs == goal.max_pairs()
                || r.pairs == most_pairs([&](std::size_t u) { return most(u); })
            ? ""
            : "too few pairs";
    }

    // Judges solve(), by brute force too if the problem is small.
    template < class Solve >
    std::string judge(const Solve& solve) const
    {
        const bool is_small = costs.size() <= 16;
        const score best = is_small ? brute_force() : score();
        if (is_small && is_feasible() != (best.first != HUGE_VAL))
            return "the judges disagree";
        try
        {
            const auto r = solve();
            const std::string fault = fault_of(r);
            const score got = score_of(r.pairs, double(r.weight));
            return fault.empty() && is_small
                    && (got.first != best.first
                        || std::fabs(got.second - best.second)
                            > 1e-12 * (1 + std::fabs(best.second)))
                ? "brute force does better"
                : fault;
        }
        catch (const boost::no_perfect_matching& e)
        {
            const bool names_the_short = !e.unmatched().empty()
                && std::all_of(e.unmatched().begin(), e.unmatched().end(),
                    [&](std::size_t u) { return least(u) != 0; });
            return names_the_short && !is_feasible() ? "" : e.what();
        }
    }

    matching_group rows { 0 }, columns { 0 };
    matching_goal goal;
    std::vector< double > costs;
};

} // namespace test

#endif

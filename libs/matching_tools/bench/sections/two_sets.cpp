// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Two sets of points that differ: how the time grows, and a line beside a sort.

#include "../section.hpp"

#include <boost/graph/optimal_point_assignment.hpp>

#include <algorithm>
#include <cmath>
#include <random>
#include <stdexcept>

namespace matching_tools::bench
{
namespace
{

const std::string at_small = "small", at_large = "large", by_sort = "std::sort";

struct two_sets
{
    two_sets(const std::string& kind, std::size_t n)
    : dimensions(kind == "scores"  ? 1
            : kind == "covariates" ? 8
                                   : 2),
      rows(n),
      columns(n
          * (kind == "scores"            ? 3
                  : kind == "covariates" ? 5
                                         : 1))
    {
        std::mt19937_64 gen(1);
        std::normal_distribution<> normal;
        std::uniform_real_distribution<> uniform;
        const auto coordinate = [&](bool is_first)
        {
            if (kind == "same" || kind == "apart")
                return uniform(gen) + (kind == "apart" && !is_first ? 5 : 0);
            if (kind == "shifted")
                return normal(gen) + (is_first ? 0 : 1.5);
            if (kind != "scores")
                return normal(gen)
                    + (kind == "covariates" && is_first ? 0.5 : 0);

            // The scores are from Beta(4, 2) and from Beta(2, 4).
            const double x = std::gamma_distribution<>(4)(gen);
            const double y = std::gamma_distribution<>(2)(gen);
            return (is_first ? x : y) / (x + y);
        };
        for (std::size_t i = 0; i < (rows + columns) * dimensions; ++i)
            points.push_back(coordinate(i < rows * dimensions));
        for (std::size_t j = rows; kind == "ring" && j < rows + columns; ++j)
        {
            double* const p = &points[2 * j];
            const double stretch
                = (3 + 0.3 * normal(gen)) / std::hypot(p[0], p[1]);
            p[0] *= stretch;
            p[1] *= stretch;
        }
    }

    // The duals must be tight on the pairs, and cover all those of a few rows.
    template < class Metric >
    void solve(const Metric& metric, meter& m) const
    {
        const double* const b = &points[rows * dimensions];
        std::vector< std::size_t > column(rows);
        m.start();
        const auto r = boost::optimal_point_assignment(
            points, rows, b, columns, dimensions, column.data(), metric);
        m.stop();
        const auto slack = [&](std::size_t i, std::size_t j)
        {
            return boost::point_distance(&points[i * dimensions],
                       b + j * dimensions, dimensions, metric)
                - r.row_duals.at(i) - r.column_duals.at(j) - r.pair_dual;
        };
        bool is_right = r.pairs == rows;
        for (std::size_t i = 0; is_right && i < rows; ++i)
        {
            is_right = std::fabs(slack(i, column[i])) < 1e-9;
            for (std::size_t j = 0; i % (rows / 8 + 1) == 0 && j < columns; ++j)
                is_right = is_right && slack(i, j) > -1e-9;
        }
        if (!is_right)
            throw std::runtime_error("the duals do not prove the pairs");
    }

    std::size_t dimensions, rows, columns;
    std::vector< double > points; // The first set comes first.
};

contender assigning(const std::string& name, const two_sets& sets)
{
    return { name,
        [&sets](meter& m) -> std::optional< answer >
        {
            if (sets.dimensions == 1)
                sets.solve(boost::euclidean_metric(), m);
            else
                sets.solve(boost::squared_euclidean_metric(), m);
            return std::nullopt;
        } };
}

figures measure_two_sets(const std::string& name, const workbench& bench)
{
    if (name != "million-scores")
    {
        const two_sets few(name, (std::max)(bench.shrunk(5000), 1U));
        const two_sets many(name, 10 * few.rows);
        figures out = race({}, { assigning(at_large, many) }, 0);
        out.merge(race({}, { assigning(at_small, few) }, bench.passes));
        return out;
    }
    const two_sets scores("scores", bench.shrunk(1000000));
    const auto sort = [&](meter& m) -> std::optional< answer >
    {
        std::vector< double > x = scores.points;
        const auto middle = x.begin() + std::ptrdiff_t(scores.rows);
        m.start();
        std::sort(x.begin(), middle);
        std::sort(middle, x.end());
        m.stop();
        return std::nullopt;
    };
    return race({}, { assigning(at_large, scores), { by_sort, sort } },
        (std::min)(bench.passes, 1));
}

report summarise_two_sets(const sheet& all)
{
    report out;
    out.tables = { by_case("Two sets of points", all,
        { { "5,000: seconds", seconds, at_small },
            { "50,000 or a million: seconds", seconds, at_large },
            { "peak extra MB", megabytes, at_large },
            { "growth", time_over(at_small), at_large },
            { "over std::sort", time_over(by_sort), at_large } },
        "two_sets") };
    const series growth(all, time_over(at_small), at_large);
    const std::string what = "Two sets: time for ten times the points";
    judge(out, what, growth, { requirement::mean, requirement::at_most, 30 });
    judge(out, what, growth, { requirement::each, requirement::at_most, 60 });
    judge(out, "A million scores against three million: time over std::sort's",
        series(all, time_over(by_sort), at_large),
        { requirement::each, requirement::at_most, 10 });
    return out;
}

} // namespace

section two_sets_section()
{
    return { "two-sets", "two sets of points that differ",
        { "scores", "same", "shifted", "ring", "apart", "covariates",
            "million-scores" },
        measure_two_sets, summarise_two_sets };
}

} // namespace matching_tools::bench

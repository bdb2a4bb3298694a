// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Prints a hash of each algorithm's matching of seeded problems. test/cross/run
// expects the same lines on every platform.

#include "../support/generate.hpp"

#include <boost/graph/cost_matrix.hpp>
#include <boost/graph/optimal_assignment.hpp>
#include <boost/graph/array_graph.hpp>
#include <boost/graph/optimal_matching.hpp>
#include <boost/graph/priced_proposals_matching.hpp>
#include <boost/graph/random_proposals_matching.hpp>
#include <boost/graph/suitor_matching.hpp>
#include <boost/graph/thread_executor.hpp>
#include <boost/graph/verify_matching.hpp>

#include <iostream>
#include <random>
#include <stdexcept>

namespace
{

void print(const std::string& name, const test::mates& mate)
{
    std::uint64_t hash = 0;
    for (const std::size_t v : mate)
        hash = hash * 1000003 + (v == test::none ? 0 : v + 1);
    std::cout << name << ": " << hash << '\n';
}

void match_graph(const test::instance< double >& in)
{
    const auto g = boost::array_graph::from_edges(in.n, in.edges.size(),
        &in.edges[0].u, &in.edges[0].v, sizeof in.edges[0]);
    std::vector< double > weights;
    for (const auto& e : in.edges)
        weights.push_back(e.weight);
    const double* const w = weights.data();
    const boost::graph::thread_executor threads(2);
    test::mates mate(in.n);
    std::mt19937 gen(7);
    const auto propose = [&](const char* name, auto rule)
    {
        boost::random_proposals_matching(
            threads, g, w, mate.data(), 8, rule, gen);
        print(in.name + ", " + name, mate);
    };
    propose("softmax", boost::softmax_sampling(0.003));
    propose("relative softmax", boost::relative_softmax_sampling(12));
    propose("power", boost::power_sampling(2.5));
    propose("uniform", boost::uniform_sampling());
    boost::random_proposals_matching(
        threads, g, w, mate.data(), boost::adaptive_schedule(), gen);
    print(in.name + ", adaptive", mate);
    boost::suitor_matching(threads, g, w, mate.data());
    print(in.name + ", Suitor", mate);
    boost::priced_proposals_matching(threads, g, w, mate.data());
    print(in.name + ", priced", mate);
    for (const auto objective : { boost::matching_objective::max_weight,
             boost::matching_objective::most_pairs_cheapest })
    {
        const auto result
            = boost::optimal_matching(threads, g, w, mate.data(), objective);
        if (!boost::verify_matching(g, w, mate.data(), result.certificate))
            throw std::logic_error("no proof for the " + in.name);
        print(in.name + ", optimal", mate);
    }
}

// The vector instructions differ from one platform to the next. They take too
// long to compile for the quick run.
#ifndef QUICK
void match_table(std::size_t rows, std::size_t columns, unsigned values)
{
    std::mt19937 gen(values);
    std::vector< double > costs(rows * columns);
    for (double& cost : costs)
        cost = static_cast< double >(gen() % values) / 10;
    test::mates column(rows);
    boost::optimal_assignment(rows, columns,
        boost::cost_matrix< double >(costs.data(), rows, columns),
        column.data());
    print("table of " + std::to_string(values) + " values", column);
}
#endif

} // namespace

int main()
{
    // Tenths are rounded in binary, and the sums of different ones nearly tie.
    const auto tenths
        = [](test::integer w) { return static_cast< double >(w) / 10; };
    for (const test::weighting kind : test::all_weightings)
        for (const bool hubs : { false, true })
            match_graph(test::reweighted< double >(
                test::weighted(test::random_graph(3000, 12000, 1, hubs), kind),
                tenths));
#ifndef QUICK
    for (const unsigned values : { 3U, 50U, 100000U })
    {
        match_table(60, 60, values);
        match_table(45, 131, values);
    }
#endif
}

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "library_calls.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/thread_executor.hpp>

#include <algorithm>
#include <numeric>
#include <random>

namespace matching_tools::bench
{
namespace
{

template < class Weight >
using csr_graph = boost::compressed_sparse_row_graph< boost::directedS,
    boost::no_property, edge_bundle< Weight >, boost::no_property,
    std::uint32_t, std::uint32_t >;

template < class Weight >
std::shared_ptr< const csr_graph< Weight > > make_csr(const graph& g)
{
    std::vector< std::size_t > next(std::size_t(g.vertices) + 1);
    for (const auto& e : g.edges)
    {
        ++next[e.u + 1];
        ++next[e.v + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector< std::pair< std::uint32_t, std::uint32_t > > arcs(next.back());
    std::vector< edge_bundle< Weight > > bundles(arcs.size());
    for (const auto& e : g.edges)
    {
        bundles[next[e.u]] = bundles[next[e.v]] = bundle_of< Weight >(e.weight);
        arcs[next[e.u]++] = { e.u, e.v };
        arcs[next[e.v]++] = { e.v, e.u };
    }
    return std::make_shared< csr_graph< Weight > >(boost::edges_are_sorted,
        arcs.begin(), arcs.end(), bundles.begin(), g.vertices,
        static_cast< std::uint32_t >(arcs.size()));
}

// By weight alone, which is cheaper than the total order that Greedy needs.
template < class Weight >
contender sort_contender(const graph& g)
{
    std::vector< weighted_edge< Weight > > edges;
    edges.reserve(g.edges.size());
    for (const auto& e : g.edges)
        edges.push_back({ e.u, e.v, static_cast< Weight >(e.weight) });
    const auto run = [edges](meter& m) -> std::optional< answer >
    {
        const auto heavier
            = [](const auto& a, const auto& b) { return a.weight > b.weight; };
        auto copy = edges;
        m.start();
        std::sort(copy.begin(), copy.end(), heavier);
        m.stop();
        // Reading the result keeps the optimiser from dropping the sort.
        if (!std::is_sorted(copy.begin(), copy.end(), heavier))
            throw std::logic_error("std::sort left the edges unsorted");
        return std::nullopt;
    };
    return { edge_sort, run };
}

// The executor is made inside the timed call, so starting threads counts.
template < class Graph >
void add_threaded_calls(call_menu< Graph >& menu, unsigned threads)
{
    menu.add(on_threads(suitor, threads),
        [threads](const auto& g, auto weight, auto mate)
        {
            return boost::suitor_matching(
                boost::thread_executor(threads), g, weight, mate);
        });
    menu.add(on_threads(twenty_rounds, threads),
        [threads](const auto& g, auto weight, auto mate)
        {
            return boost::random_proposals_matching(
                boost::thread_executor(threads), g, weight, mate, 20,
                standard_beta);
        });
    menu.add(on_threads(priced, threads),
        [threads](const auto& g, auto weight, auto mate)
        {
            return boost::priced_proposals_matching(
                boost::thread_executor(threads), g, weight, mate);
        });
}

template < class Weight >
std::vector< contender > on_csr(const graph& g, const name_list& names)
{
    call_menu< csr_graph< Weight > > menu(make_csr< Weight >(g));
    add_threaded_calls(menu, 1);
    add_threaded_calls(menu, 2);
    std::vector< contender > field;
    for (const std::string& name : names)
        field.push_back(
            name == edge_sort ? sort_contender< Weight >(g) : menu[name]);
    return field;
}

struct round_recorder : boost::default_matching_visitor
{
    template < class Graph >
    void finish_round(const boost::matching_round& round, const Graph&)
    {
        weights->push_back(round.weight);
    }

    std::vector< double >* weights = nullptr;
};

} // namespace

std::vector< contender > csr_contenders(
    const graph& g, weight_type type, const name_list& names)
{
    return type == weight_type::real ? on_csr< double >(g, names)
                                     : on_csr< int >(g, names);
}

void run_priced(const graph& g, priced_state& state, meter& m)
{
    const auto csr = make_csr< double >(g);
    const double epsilon = boost::default_matching_epsilon;
    const bool fresh = state.price.empty();
    state.price.resize(g.vertices);
    state.matching.mate.resize(g.vertices);
    std::uint32_t* const mate = state.matching.mate.data();
    m.start();
    const auto result = fresh
        ? boost::priced_proposals_matching(
            *csr, weights_of(*csr), mate, epsilon, state.price.data())
        : boost::priced_proposals_matching_no_init(
            *csr, weights_of(*csr), mate, epsilon, state.price.data());
    m.stop();
    state.matching.weight = result.weight;
    state.matching.bound = result.upper_bound;
    check(g, state.matching, priced);
}

std::vector< double > weights_by_round(
    const graph& g, paper_rule rule, double beta, int rounds)
{
    std::vector< double > weights;
    round_recorder recorder;
    recorder.weights = &weights;
    meter unused;
    answer last = timed_call(*make_csr< double >(g), unused,
        [&](const auto& csr, auto weight, auto mate)
        {
            std::mt19937_64 gen(1);
            return rule == paper_rule::as_written
                ? boost::random_proposals_matching(
                    csr, weight, mate, rounds, beta, gen, recorder)
                : boost::random_proposals_matching(csr, weight, mate, rounds,
                    boost::power_sampling(1 / beta), gen, recorder);
        });
    // A run may end early once no round can change its matching.
    weights.resize(rounds, *last.weight);
    last.weight = weights.back();
    check(g, last, in_rounds(rounds));
    return weights;
}

} // namespace matching_tools::bench

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The public calls on one graph that are timed.

#include "library_calls.hpp"
#include "peers.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/greedy_weighted_matching.hpp>
#include <boost/graph/improve_matching.hpp>
#include <boost/graph/optimal_matching.hpp>
#include <boost/graph/priced_proposals_matching.hpp>
#include <boost/graph/random_proposals_matching.hpp>
#include <boost/graph/suitor_matching.hpp>
#include <boost/graph/thread_executor.hpp>
#include <boost/graph/weighted_matching_utility.hpp>
#include <boost/version.hpp>

#if BOOST_VERSION >= 108800
#include <boost/graph/maximum_weighted_matching.hpp>
#endif

#include <map>
#include <random>

namespace matching_tools::bench
{
namespace
{

template < class Weight >
auto make_list(const graph& g)
{
    using list_graph = boost::adjacency_list< boost::vecS, boost::vecS,
        boost::undirectedS, boost::no_property, edge_bundle< Weight > >;
    auto list = std::make_shared< list_graph >(g.vertices);
    for (const auto& e : g.edges)
        add_edge(e.u, e.v, bundle_of< Weight >(e.weight), *list);
    return list;
}

template < class Result >
constexpr bool has_certificate = false;
template < class Total >
constexpr bool
    has_certificate< boost::optimal_matching_result< Total > > = true;

// Times call(g, weight, mate). The mate array is the caller's, like the graph.
template < class Graph, class Call >
answer timed_call(const Graph& g, meter& m, Call call)
{
    std::vector< typename Graph::vertex_descriptor > mate(num_vertices(g));
    m.start();
    const auto result = call(g, weights_of(g), mate.data());
    m.stop();
    answer out = answer_of(mate);
    using result_type = std::decay_t< decltype(result) >;
    if constexpr (std::is_arithmetic_v< result_type >)
        out.weight = static_cast< double >(result);
    else
    {
        out.weight = static_cast< double >(result.weight);
        if constexpr (!has_certificate< result_type >)
            out.bound = result.upper_bound;
        else if (!boost::verify_matching(
                     g, weights_of(g), mate.data(), result.certificate))
            throw std::runtime_error("a certificate was refused");
    }
    return out;
}

// Everything that can be run on one stored graph, by name.
template < class Graph >
class call_menu
{
public:
    call_menu(std::shared_ptr< Graph > stored, const graph& source)
    : m_graph(std::move(stored))
    {
        // A proposer's masses then differ by e^2 at most.
        double beta = std::numeric_limits< double >::infinity();
        for (const auto& e : source.edges)
            beta = (std::min)(beta, 2 / e.weight);

        add(greedy,
            [](auto&&... a) { return boost::greedy_weighted_matching(a...); });
        add(improved,
            [](auto&&... a)
            {
                boost::suitor_matching(a...);
                return boost::improve_matching(a...);
            });
        add(adaptive,
            [](auto&&... a) { return boost::random_proposals_matching(a...); });
        add(perfect,
            [](auto&&... a)
            {
                return boost::optimal_matching(
                    a..., boost::matching_objective::min_cost_perfect);
            });
        add(cheapest,
            [](auto&&... a)
            {
                return boost::optimal_matching(
                    a..., boost::matching_objective::most_pairs_cheapest);
            });
        add_threaded(
            suitor, [](auto&&... a) { return boost::suitor_matching(a...); });
        for (int k = 1; k <= 20; ++k)
            add_threaded(in_rounds(k),
                [k, beta](auto&&... a)
                { return boost::random_proposals_matching(a..., k, beta); });
        add_threaded(priced,
            [](auto&&... a) { return boost::priced_proposals_matching(a...); });
        add_threaded(
            exact, [](auto&&... a) { return boost::optimal_matching(a...); });
    }

    std::vector< contender > choose(const name_list& names) const
    {
        std::vector< contender > field;
        field.reserve(names.size());
        for (const std::string& name : names)
            field.push_back(m_calls.at(name));
        return field;
    }

private:
    template < class Call >
    void add(const std::string& name, Call call)
    {
        m_calls[name] = { name,
            [g = m_graph, call](meter& m) { return timed_call(*g, m, call); } };
    }

    // The executor is made inside the timed call, so starting threads counts.
    template < class Call >
    void add_threaded(const std::string& name, Call call)
    {
        add(name, call);
        if constexpr (boost::is_directed_graph< Graph >::value)
        {
            add(on_two_threads(name),
                [call](auto&&... a)
                { return call(boost::thread_executor(2), a...); });
            m_calls[on_two_threads(name)].same_as = name;
        }
    }

    std::shared_ptr< Graph > m_graph;
    std::map< std::string, contender > m_calls;
};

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
    return type == weight_type::real
        ? call_menu(make_csr< double >(g), g).choose(names)
        : call_menu(make_csr< int >(g), g).choose(names);
}

std::vector< contender > list_contenders(const graph& g, weight_type type)
{
    auto field = type == weight_type::real
        ? call_menu(make_list< double >(g), g).choose(algorithms)
        : call_menu(make_list< int >(g), g).choose(algorithms);
    for (contender& runner : field)
        runner.name = on_list(runner.name);
    return field;
}

std::optional< contender > bgl_exact_contender([[maybe_unused]] const graph& g)
{
#if BOOST_VERSION >= 108800
    const auto call = [](const auto& list, auto weight, auto mate)
    {
        boost::maximum_weighted_matching(
            list, mate, get(boost::vertex_index, list), weight);
        return boost::matching_weight(list, weight, mate);
    };
    if (g.vertices <= 10000)
        return contender { bgl_exact,
            [list = make_list< double >(g), call](meter& m)
            { return timed_call(*list, m, call); } };
#endif
    return std::nullopt;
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

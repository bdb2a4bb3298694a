// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_SETTINGS_HPP
#define MATCHING_TOOLS_SETTINGS_HPP

#include <matching_tools/read_input.hpp>

#include <boost/graph/matching_options.hpp>

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

namespace bgl_match
{

using boost::graph::matching_objective;

using matching_tools::amount;
using matching_tools::matching_integer;
using algorithm = boost::matching_algorithm;

enum class sampling
{
    softmax,
    relative,
    power,
    uniform
};

enum class point_metric
{
    euclidean,
    squared_euclidean,
    manhattan,
    mahalanobis,
    haversine
};

// These give the names that the command line and the JSON use.
const char* name_of(algorithm a);
const char* name_of(sampling s);
const char* name_of(point_metric m);
const char* name_of(matching_objective o);

struct generated_graph
{
    std::string family;
    int scale = 0;
    std::string weights = "uniform";
};

// Random Proposals as in the paper, with K and beta given.
struct fixed_schedule
{
    std::uint64_t rounds = 20;
    sampling rule = sampling::softmax;
    double beta = 0;

    boost::standard_sampling masses() const;
};

struct settings
{
    std::string input; // the path, or the argument of --generate
    std::optional< generated_graph > generated;
    matching_tools::read_options reading;

    matching_objective objective = matching_objective::max_weight;
    std::optional< point_metric > metric;
    // Each has no number, one for all, or one for each side.
    std::vector< std::uint64_t > capacity, least;
    std::optional< std::string > capacity_file;
    std::optional< amount > caliper, cost_limit;
    std::optional< std::uint64_t > max_pairs;

    // Whether --least or the capacity file gives some vertex a least load.
    bool has_least = false;

    algorithm chosen = algorithm::priced;
    bool compare = false;
    std::optional< fixed_schedule > schedule;
    std::optional< double > epsilon;
    std::uint64_t seed = 1;
    unsigned threads = 1;

    std::optional< std::string > output, certificate;
    bool json = false;

    // Whether the command line names them. If not, the input may decide.
    bool names_objective = false, names_algorithm = false;

    bool has_capacities() const { return !capacity.empty() || capacity_file; }

    bool minimises() const
    {
        return boost::matching_goal(objective).minimizes();
    }

    // Whether an edge whose weight is 0 or less can be of use.
    bool counts_every_edge() const
    {
        return objective != matching_objective::max_weight || has_least;
    }

    // Throws std::invalid_argument if a limit does not suit the objective.
    boost::matching_goal goal(matching_objective wanted) const;

    // Says why the algorithm cannot solve this problem, or returns null.
    const char* refusal(algorithm a) const
    {
        return boost::matching_refusal(
            a, goal(objective), has_capacities(), has_least);
    }

    bool runs(algorithm a) const
    {
        return a == chosen || (compare && !refusal(a));
    }
};

// A wrong call, as opposed to bad input.
struct usage_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

// One of the programs that share these options.
struct program_info
{
    std::string name = "bgl-match";
    std::string purpose = "Finds the heaviest or the cheapest matching in a "
                          "graph, a matrix or points, with a proof.";
    std::vector< std::string > omitted_options; // such as "--threads"
};

// Returns what to run, or else the text that --help or --version asks for.
std::variant< settings, std::string > parse_command_line(
    int argc, const char* const* argv, const program_info& program = {});

// Throws usage_error if options contradict each other.
void check_combination(const settings& s);

// Takes the input's defaults, and throws usage_error if an option does not suit
// it.
void adapt_to_input(settings& s, const matching_tools::input_file& file);

// Warns of options that have no effect.
std::vector< std::string > idle_option_warnings(const settings& s);

} // namespace bgl_match

#endif

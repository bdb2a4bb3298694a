// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "settings.hpp"

#include <matching_tools/text.hpp>

#include <CLI/CLI.hpp>
#include <boost/version.hpp>

#include <charconv>
#include <limits>
#include <string_view>
#include <utility>
#include <vector>

namespace bgl_match
{
namespace
{

using matching_tools::cited;
using matching_tools::file_format;

template < class Value >
using choice = std::pair< const char*, Value >;

constexpr choice< algorithm > algorithms[] = { { "priced", algorithm::priced },
    { "random-proposals", algorithm::random_proposals },
    { "greedy", algorithm::greedy }, { "suitor", algorithm::suitor },
    { "exact", algorithm::exact } };
constexpr choice< sampling > samplings[]
    = { { "softmax", sampling::softmax }, { "relative", sampling::relative },
          { "power", sampling::power }, { "uniform", sampling::uniform } };
constexpr choice< matching_objective > objectives[]
    = { { "max-weight", matching_objective::max_weight },
          { "min-cost-perfect", matching_objective::min_cost_perfect },
          { "most-pairs-heaviest", matching_objective::most_pairs_heaviest },
          { "most-pairs-cheapest", matching_objective::most_pairs_cheapest } };
constexpr choice< point_metric > metrics[]
    = { { "euclidean", point_metric::euclidean },
          { "squared-euclidean", point_metric::squared_euclidean },
          { "manhattan", point_metric::manhattan },
          { "mahalanobis", point_metric::mahalanobis },
          { "haversine", point_metric::haversine } };
constexpr choice< char > delimiters[] = { { "space", ' ' }, { "tab", '\t' },
    { "comma", ',' }, { "semicolon", ';' } };
constexpr choice< char > decimal_marks[]
    = { { "point", '.' }, { "comma", ',' }, { ".", '.' }, { ",", ',' } };

template < class Choices, class Value >
const char* first_name(const Choices& choices, Value wanted)
{
    for (const auto& [name, value] : choices)
        if (value == wanted)
            return name;
    throw std::logic_error("a value has no name");
}

// The converters throw this with the cause; the option's name is added later.
using bad_value = std::invalid_argument;

template < class Choices >
auto to_choice(const std::string& text, const Choices& choices)
{
    std::string names;
    for (const auto& [name, value] : choices)
    {
        if (matching_tools::lower_case(text) == name)
            return value;
        if (std::string_view(name) == first_name(choices, value))
            names.append(names.empty() ? "" : ", ").append(name);
    }
    throw bad_value("is not one of " + names);
}

// CLI11's own conversions would read 010 as 8, and -1 as a huge number.
std::uint64_t to_count(const std::string& text,
    std::uint64_t most = (std::numeric_limits< std::uint64_t >::max)())
{
    std::uint64_t value = 0;
    const auto [end, error]
        = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || *end != 0 || value > most)
        throw bad_value(
            "is not a whole number from 0 to " + std::to_string(most));
    return value;
}

double to_non_negative(const std::string& text)
{
    double value = 0;
    const auto [end, error]
        = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || *end != 0 || !(value >= 0))
        throw bad_value("is not a number from 0 up");
    return value;
}

amount to_cost(const std::string& text)
{
    if (const auto cost = matching_tools::to_amount(text))
        return *cost;
    throw bad_value("is not a number");
}

file_format to_format(const std::string& text)
{
    if (const auto format = matching_tools::format_named(text))
        return *format;
    throw bad_value("is not one of " + matching_tools::format_names());
}

char to_delimiter(const std::string& text)
{
    if (text == "\\t")
        return '\t';
    return text.size() == 1 && text != "\"" ? text[0]
                                            : to_choice(text, delimiters);
}

std::vector< std::string > parts_of(std::string_view text, char separator)
{
    std::vector< std::string > parts(1);
    for (const char c : text)
        if (c == separator)
            parts.emplace_back();
        else
            parts.back() += c;
    return parts;
}

generated_graph to_generated_graph(const std::string& text)
{
    const auto parts = parts_of(text, ':');
    if (parts.size() < 2 || parts.size() > 3
        || !matching_tools::all_digits(parts[1]) || parts[1].size() > 9)
        throw bad_value(
            "is not FAMILY:SCALE or FAMILY:SCALE:WEIGHTS, such as rgg:16");
    generated_graph graph { parts[0], std::stoi(parts[1]) };
    if (parts.size() == 3)
        graph.weights = parts[2];
    return graph;
}

std::vector< std::uint64_t > to_capacity(const std::string& text)
{
    const auto parts = parts_of(text, ',');
    if (parts.size() > 2)
        throw bad_value("is not N, or A,B for the two sides");
    std::vector< std::uint64_t > capacity;
    capacity.reserve(parts.size());
    for (const std::string& part : parts)
        capacity.push_back(to_count(part));
    return capacity;
}

class command_line
{
public:
    explicit command_line(const program_info& program)
    : m_app(program.purpose, program.name)
    {
        m_app.set_version_flag("--version",
            program.name
                + " " BGL_MATCH_VERSION " (Boost " BOOST_LIB_VERSION ")");
        m_app.footer("Exit status: 0, 1 for bad input or a failed write, 2 for "
                     "a wrong call, 3 if no perfect matching exists or a least "
                     "load cannot be met.");
        m_app.get_formatter()->column_width(28);
        m_app.option_defaults()->take_last();
        m_app
            .add_option("FILE", m_files,
                "A graph, a matrix or points, plain or compressed; - is "
                "standard input")
            ->type_name("")
            ->take_all();
        add_input_options();
        add_problem_options();
        add_algorithm_options();
        m_group = "Output";
        option("--output", "FILE",
            "Write the pairs, 'u v w' a line; as CSV if FILE ends in .csv; as "
            "a drawing of points if in .svg",
            [this](const std::string& text) { m_settings.output = text; });
        option("--certificate", "FILE",
            "exact: write the pairs and the duals that prove them, as JSON",
            [this](const std::string& text) { m_settings.certificate = text; });
        flag("--json", m_settings.json,
            "Print one JSON object instead of the summary");
        for (const std::string& name : program.omitted_options)
            m_app.remove_option(m_app.get_option(name));
    }

    std::variant< settings, std::string > parse(
        int argc, const char* const* argv)
    {
        try
        {
            m_app.parse(argc, argv);
        }
        catch (const CLI::CallForHelp&)
        {
            return m_app.help();
        }
        catch (const CLI::CallForVersion& version)
        {
            return std::string(version.what()) + '\n';
        }
        catch (const CLI::ParseError& error)
        {
            throw usage_error(
                matching_tools::printable(error.what()) + "; see --help");
        }
        return combined();
    }

private:
    void option(const std::string& name, const char* placeholder,
        const std::string& help,
        const std::function< void(const std::string&) >& store)
    {
        const auto checked = [name, store](const std::string& text)
        {
            try
            {
                store(text);
            }
            catch (const bad_value& error)
            {
                throw usage_error(
                    name + ' ' + cited(text) + ' ' + error.what());
            }
        };
        m_app.add_option_function< std::string >(name, checked, help)
            ->type_name(placeholder)
            ->group(m_group);
    }

    void flag(const char* name, bool& value, const std::string& help)
    {
        m_app.add_flag(name, value, help)->group(m_group);
    }

    // The name is that of a flag and of its opposite.
    void flag(
        const char* name, std::optional< bool >& value, const std::string& help)
    {
        const auto store = [&value](std::int64_t votes) { value = votes > 0; };
        m_app.add_flag_function(name, store, help)->group(m_group);
    }

    void add_input_options()
    {
        using text = const std::string&;
        auto& reading = m_settings.reading;
        m_group = "Input";
        option("--generate", "FAMILY:SCALE[:WEIGHTS]",
            "A graph of 2^SCALE vertices: rgg, er, ba, kron, kron48, hex or "
            "path; weights uniform, unit, ties, narrow, log, sum or product",
            [this](text t) {
                m_settings.generated = to_generated_graph(m_settings.input = t);
            });
        option("--format", "F",
            matching_tools::format_names() + " (default: from the file)",
            [&](text t) { reading.format = to_format(t); });
        option("--weight", "NAME",
            "The attribute or column to read; with none, every edge weighs 1",
            [&](text t) { reading.weight = t; });
        flag("--abs", reading.absolute,
            "Take the absolute value of each weight");
        flag("--bipartite", reading.bipartite,
            "Keep rows and columns, or the two columns of ids, apart");
        option("--skip", "N", "Skip the first N lines",
            [&](text t) { reading.skip_lines = to_count(t); });

        m_group = "Tables (default: from the file)";
        option("--delimiter", "D",
            "space, tab, comma, semicolon or any one character",
            [&](text t) { reading.delimiter = to_delimiter(t); });
        option("--decimal", "MARK",
            "point or comma; thousands may then be grouped",
            [&](text t)
            { reading.decimal_mark = to_choice(t, decimal_marks); });
        option("--columns", "U,V[,W]",
            "The columns to read, by name or by number from 1; of points, the "
            "coordinates; of a matrix, the cells, as in 2-9",
            [&](text t) { reading.columns = parts_of(m_columns = t, ','); });
        flag("--header", m_header, "The first row names the columns");
        flag("--no-header", m_no_header, "The first row is data");
        flag("--comments,!--no-comments", reading.comments,
            "Whether a line that starts with # or % is a comment");
        flag("--numeric-ids", reading.numeric_ids,
            "Read 7, 007 and 7.0 as one vertex");
        flag("--row-labels,!--no-row-labels", reading.row_labels,
            "Whether the first column of a matrix labels its rows");
        flag("--one-group", reading.one_group,
            "The rows and columns of a square matrix are the same vertices");
    }

    void add_problem_options()
    {
        using text = const std::string&;
        m_group = "Problem";
        option("--objective", "O",
            "max-weight (default), min-cost-perfect, most-pairs-heaviest or "
            "most-pairs-cheapest (default for points, TSPLIB, --caliper and "
            "--cost-limit)",
            [this](text t)
            {
                m_settings.objective = to_choice(t, objectives);
                m_settings.names_objective = true;
            });
        option("--metric", "M",
            "Of points: euclidean (default), squared-euclidean, manhattan, "
            "mahalanobis or haversine",
            [this](text t) { m_settings.metric = to_choice(t, metrics); });
        option("--group", "COLUMN",
            "Of points: pair those of one value with those of the other",
            [this](text t) { m_settings.reading.group = t; });
        option("--strata", "COLUMN",
            "Of points: pair only those that have the same value there",
            [this](text t) { m_settings.reading.strata = t; });
        option("--capacity", "N|A,B",
            "The most pairs for each vertex, or for each on either side",
            [this](text t) { m_settings.capacity = to_capacity(t); });
        option("--capacity-file", "FILE",
            "Rows of a name, its capacity and maybe a column 'least'; others "
            "have --capacity and --least",
            [this](text t) { m_settings.capacity_file = t; });
        option("--least", "N|A,B",
            "The fewest pairs for each vertex, or for each on either side",
            [this](text t) { m_settings.least = to_capacity(t); });
        option("--caliper", "X", "Forbid each pair that costs more than X",
            [this](text t) { m_settings.caliper = to_cost(t); });
        option("--cost-limit", "X",
            "Find the lowest total of cost - X, in place of the most pairs",
            [this](text t) { m_settings.cost_limit = to_cost(t); });
        option("--max-pairs", "K", "Make no more than K pairs",
            [this](text t) { m_settings.max_pairs = to_count(t); });
    }

    void add_algorithm_options()
    {
        using text = const std::string&;
        m_group = "Algorithm";
        option("--algorithm", "A",
            "priced (default), random-proposals, greedy, suitor or exact "
            "(default with an objective, a limit or a certificate)",
            [this](text t)
            {
                m_settings.chosen = to_choice(t, algorithms);
                m_settings.names_algorithm = true;
            });
        flag("--compare", m_settings.compare,
            "Run side by side all algorithms that solve the problem");
        option("--epsilon", "E",
            "priced: stop once 1 - E of the best possible is proved",
            [this](text t) { m_settings.epsilon = to_non_negative(t); });
        option("--rounds", "K",
            "random-proposals: rounds (default: it chooses K and beta itself)",
            [this](text t) {
                m_rounds
                    = to_count(t, (std::numeric_limits< std::int64_t >::max)());
            });
        option("--beta", "B", "random-proposals: the sampling rule's parameter",
            [this](text t) { m_beta = to_non_negative(t); });
        option("--sampling", "S",
            "softmax: exp(B w), the default with --beta; relative: exp(B w / "
            "heaviest); power: w^B; uniform",
            [this](text t) { m_rule = to_choice(t, samplings); });
        option("--seed", "S",
            "Seeds --generate and random-proposals (default: 1)",
            [this](text t) { m_settings.seed = to_count(t); });
        option("--threads", "N",
            "Never changes a result; 0 is one a core (default: 1)",
            [this](text t)
            { m_settings.threads = unsigned(to_count(t, 1024)); });
    }

    settings combined()
    {
        settings s = m_settings;
        if (m_files.size() + std::size_t(s.generated.has_value()) != 1)
            throw usage_error("give one FILE, or - for standard input, or "
                              "--generate FAMILY:SCALE; see --help");
        if (!s.generated)
            s.input = m_files.front();
        if (m_header && m_no_header)
            throw usage_error("--header and --no-header exclude each other");
        if (m_header || m_no_header)
            s.reading.header = m_header;
        if (m_rounds || m_beta || m_rule)
            s.schedule = schedule();
        s.has_least
            = !s.least.empty() && (s.least.front() != 0 || s.least.back() != 0);
        s.reading.indicators = s.metric == point_metric::mahalanobis;
        if (!s.names_objective && (s.caliper || s.cost_limit))
            s.objective = matching_objective::most_pairs_cheapest;
        if (!s.names_algorithm
            && (s.names_objective || s.minimises() || s.has_capacities()
                || !s.least.empty() || s.max_pairs || s.certificate))
            s.chosen = algorithm::exact;
        auto& format = s.reading.format;
        if (!format && (s.metric || s.reading.group || s.reading.strata))
            format = matching_tools::extension_of(s.input) == "tsp"
                ? file_format::tsplib
                : file_format::points;
        if (const std::size_t count = s.reading.columns.size();
            (count == 1 || count > 3) && format != file_format::points
            && format != file_format::matrix)
            throw usage_error("--columns " + cited(m_columns)
                + " is not U,V or U,V,W; for coordinates, add --format points");
        check_combination(s);
        return s;
    }

    fixed_schedule schedule() const
    {
        fixed_schedule s;
        s.rounds = m_rounds.value_or(s.rounds);
        s.rule
            = m_rule.value_or(m_beta ? sampling::softmax : sampling::relative);
        if (s.rule == sampling::softmax && !m_beta)
            throw usage_error(
                "--sampling softmax needs a --beta that suits the weights, "
                "such as 2 / the heaviest; --sampling relative needs none");
        if (s.rule != sampling::uniform)
            s.beta = m_beta.value_or(s.rule == sampling::relative ? 2 : 1);
        return s;
    }

    CLI::App m_app;
    std::string m_group, m_columns;
    settings m_settings;
    std::vector< std::string > m_files;
    bool m_header = false, m_no_header = false;
    std::optional< std::uint64_t > m_rounds;
    std::optional< double > m_beta;
    std::optional< sampling > m_rule;
};

} // namespace

const char* name_of(algorithm a) { return first_name(algorithms, a); }
const char* name_of(sampling s) { return first_name(samplings, s); }
const char* name_of(point_metric m) { return first_name(metrics, m); }
const char* name_of(matching_objective o) { return first_name(objectives, o); }

std::variant< settings, std::string > parse_command_line(
    int argc, const char* const* argv, const program_info& program)
{
    return command_line(program).parse(argc, argv);
}

} // namespace bgl_match

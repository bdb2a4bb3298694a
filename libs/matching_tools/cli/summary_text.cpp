// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "report.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <sstream>

namespace bgl_match
{
namespace
{

using matching_tools::cited;
using matching_tools::counted;
using matching_tools::file_format;
using matching_tools::printable;

std::string fixed(long double value, int decimals)
{
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

// The percentage is a promise, so it is rounded down.
std::string percentage(double ratio)
{
    return ratio >= 1 ? "100%"
                      : fixed(std::floor(10000.0L * ratio) / 100, 2) + '%';
}

std::string algorithm_text(algorithm a, const settings& s)
{
    std::ostringstream text;
    text << name_of(a);
    if (a == algorithm::random_proposals && s.schedule)
    {
        text << " (" << counted(s.schedule->rounds, "round", "rounds") << ", "
             << name_of(s.schedule->rule) << " sampling";
        if (s.schedule->rule != sampling::uniform)
            text << ", beta " << s.schedule->beta;
        text << ')';
    }
    return text.str();
}

void line(std::ostream& out, const char* label, const std::string& text)
{
    out << std::left << std::setw(11) << label << text << '\n';
}

std::string columns_text(const matching_tools::read_report& read)
{
    std::string text;
    for (const std::string& name : read.columns)
        text.append(text.empty() ? "" : ", ").append(printable(name));
    const bool lacks_weights = read.format == file_format::edge_list
        && read.columns.size() == 2 && read.weight_attribute.empty();
    return lacks_weights ? text + " (every edge weighs 1)" : text;
}

void describe_reading(
    std::ostream& out, const run_report& report, const settings& s)
{
    const auto& read = report.read;
    if (!read.columns.empty())
        line(out, "columns", columns_text(read));
    if (!read.weight_attribute.empty())
        line(out, "attribute", printable(read.weight_attribute));
    line(out, "skipped",
        counted(read.skipped_lines, "line", "lines")
            + (read.heading_lines == 0 ? ""
                    : read.heading_lines == read.skipped_lines
                    ? " of titles or column names"
                    : ", " + std::to_string(read.heading_lines)
                        + " of them titles or column names"));

    const std::uint64_t first = report.first_side_size.value_or(0);
    if (read.format == file_format::matrix)
        line(out, "matrix",
            report.first_side_size
                ? "two sides: " + counted(first, "row", "rows") + " and "
                    + counted(read.vertices - first, "column", "columns")
                : "one group: each row is also a column");
    if (report.groups.size() == 2)
        line(out, "groups",
            std::to_string(first) + " of " + cited(report.groups[0]) + " and "
                + std::to_string(read.vertices - first) + " of "
                + cited(report.groups[1]));
    if (s.metric)
        line(out, "metric",
            name_of(*s.metric)
                + std::string(
                    s.metric == point_metric::haversine ? ", in km" : ""));
}

void describe_input(
    std::ostream& out, const run_report& report, const settings& s)
{
    const auto& read = report.read;
    line(out, s.generated ? "generated" : "read",
        printable(report.input) + " ("
            + (s.generated ? "seed " + std::to_string(s.seed)
                           : name_of(read.format))
            + (read.bipartite ? ", bipartite" : "")
            + "): " + counted(read.vertices, "vertex", "vertices") + ", "
            + counted(read.edges, "edge", "edges") + ", in "
            + fixed(report.read_seconds, 3) + " s");
    if (!s.generated)
        describe_reading(out, report, s);
    if (read.loops > 0)
        line(out, "dropped",
            counted(read.loops, "loop", "loops")
                + ", as a vertex cannot pair with itself");
    if (read.merged > 0 && s.has_capacities())
        line(out, "parallel",
            counted(read.merged, "entry repeats", "entries repeat")
                + " a pair; with capacities each is an edge of its own");
    else if (read.merged > 0)
        line(out, "merged",
            counted(read.merged, "duplicate entry", "duplicate entries")
                + ", keeping each pair's "
                + (s.minimises() ? "lowest cost" : "largest weight"));
    if (read.non_positive > 0 && !s.counts_every_edge())
        line(out, "dropped",
            counted(read.non_positive, "edge", "edges")
                + " of zero or negative weight, which can add nothing"
                + (read.negative_entries > 0 ? " (see --abs)" : ""));
}

std::string partnerless_text(const run_report& report, const matching& m)
{
    const auto left = report.unmatched_by_side(m);
    const auto side = [&](std::size_t i, std::uint64_t size)
    {
        const char* const names[][2]
            = { { "on the first side", "on the second" },
                  { "rows", "columns" } };
        return std::to_string(left.at(i)) + " of " + std::to_string(size) + ' '
            + (report.groups.size() == 2
                    ? "in " + cited(report.groups[i])
                    : names[report.read.format == file_format::matrix ? 1 : 0]
                           [i]);
    };
    return side(0, *report.first_side_size) + ", and "
        + side(1, report.read.vertices - *report.first_side_size);
}

void describe_matching(
    std::ostream& out, const run_report& report, const settings& s)
{
    const matching& m = report.result_of(s.chosen);
    line(out, "algorithm",
        algorithm_text(m.found_by, s) + ", in " + fixed(m.seconds, 3) + " s");
    line(out, "pairs", std::to_string(m.size));
    line(out, "unmatched", std::to_string(report.unmatched(m)));
    if (report.first_side_size)
        line(out, "no partner", partnerless_text(report, m));
    if (m.unfilled)
        line(out, "unfilled",
            std::to_string(*m.unfilled) + " of the total capacity");
    line(out, s.minimises() ? "cost" : "weight", exact_text(m.weight));
    if (m.found_by == algorithm::exact)
        line(out, "quality",
            std::string("the best possible")
                + (m.is_verified ? ", verified by its certificate" : "")
                + (m.is_rounded ? " for weights that had to be rounded" : ""));
    else if (const auto bound = report.upper_bound())
    {
        line(out, "bound", exact_text(*bound) + " (no matching is heavier)");
        line(out, "proved",
            "at least " + percentage(*report.proved_ratio(m))
                + " of the best possible");
    }
}

void compare_matchings(
    std::ostream& out, const run_report& report, const settings& s)
{
    std::size_t longest = 6;
    for (const matching& m : report.results)
        longest = (std::max)(longest, exact_text(m.weight).size());
    const auto row = [&](const std::string& name, const std::string& pairs,
                         const std::string& weight, const std::string& ratio,
                         const std::string& seconds)
    {
        out << std::left << std::setw(16) << name << std::right << std::setw(11)
            << pairs << std::setw(int(longest) + 3) << weight << std::setw(11)
            << ratio << std::setw(10) << seconds << '\n';
    };

    out << '\n';
    row("algorithm", "pairs", "weight", "of bound", "seconds");
    for (const matching& m : report.results)
        row(name_of(m.found_by), std::to_string(m.size), exact_text(m.weight),
            percentage(*report.proved_ratio(m)), fixed(m.seconds, 3));
    out << '\n';
    if (s.schedule)
        line(out, "ran", algorithm_text(algorithm::random_proposals, s));
    const matching& chosen = report.result_of(s.chosen);
    line(out, "bound",
        exact_text(*report.upper_bound()) + " (no matching is heavier)");
    line(out, "proved",
        name_of(s.chosen)
            + (" has at least " + percentage(*report.proved_ratio(chosen)))
            + " of the best possible");
}

} // namespace

std::string summary_text(const run_report& report, const settings& s)
{
    std::ostringstream out;
    describe_input(out, report, s);
    if (s.names_objective || s.objective != matching_objective::max_weight)
        line(out, "objective", name_of(s.objective));
    if (report.results.size() > 1)
        compare_matchings(out, report, s);
    else
        describe_matching(out, report, s);
    return out.str();
}

} // namespace bgl_match

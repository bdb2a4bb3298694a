// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "report.hpp"

#include <nlohmann/json.hpp>

namespace bgl_match
{
namespace
{

using json = nlohmann::ordered_json;

// Keys may be added. This rises only if one goes, or changes its meaning.
constexpr int format_version = 1;

void add_matching(json& object, const matching& m, const run_report& report)
{
    object["algorithm"] = name_of(m.found_by);
    object["pairs"] = m.size;
    std::visit([&](auto weight) { object["weight"] = weight; }, m.weight);
    if (const auto bound = report.upper_bound())
    {
        if (std::holds_alternative< std::uint64_t >(m.weight)
            && *bound < 0x1p64L)
            object["upper_bound"] = std::uint64_t(*bound);
        else if (std::holds_alternative< std::int64_t >(m.weight))
            object["upper_bound"] = std::int64_t(*bound);
        else
            object["upper_bound"] = double(*bound);
        object["ratio"] = *report.proved_ratio(m);
    }
    object["seconds"] = m.seconds;
    object["unmatched"] = report.unmatched(m);
    if (report.first_side_size)
        object["unmatched_by_side"] = report.unmatched_by_side(m);
    if (m.unfilled)
        object["unfilled"] = *m.unfilled;
    if (m.found_by == algorithm::exact)
        object["verified"] = m.is_verified;
    if (m.is_rounded)
        object["rounded"] = true;
}

void add_reading(json& object, const run_report& report, const settings& s)
{
    object["columns"] = report.read.columns;
    object["skipped_lines"] = report.read.skipped_lines;
    if (!report.read.weight_attribute.empty())
        object["weight_attribute"] = report.read.weight_attribute;
    if (const auto first = report.first_side_size)
        object["sides"] = { *first, report.read.vertices - *first };
    if (!report.groups.empty())
        object["groups"] = report.groups;
    if (s.metric)
        object["metric"] = name_of(*s.metric);
}

// A path or a name need not be UTF-8, but JSON must be.
std::string text_of(const json& value)
{
    return value.dump(-1, ' ', false, json::error_handler_t::replace);
}

} // namespace

std::string summary_json(const run_report& report, const settings& s)
{
    json object;
    object["format_version"] = format_version;
    object["input"] = report.input;
    object["input_format"]
        = s.generated ? "generated" : name_of(report.read.format);
    object["bipartite"] = report.read.bipartite;
    object["vertices"] = report.read.vertices;
    object["edges"] = report.read.edges;
    object["loops"] = report.read.loops;
    object["merged"] = report.read.merged;
    object["non_positive"] = report.read.non_positive;
    object["read_seconds"] = report.read_seconds;
    add_matching(object, report.result_of(s.chosen), report);
    object["objective"] = name_of(s.objective);
    add_reading(object, report, s);
    if (s.compare)
        for (const matching& m : report.results)
            add_matching(object["comparison"].emplace_back(), m, report);
    object["warnings"] = report.warnings;
    return text_of(object) + '\n';
}

std::string json_string(const std::string& text) { return text_of(text); }

} // namespace bgl_match

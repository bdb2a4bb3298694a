// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "report.hpp"

#include <nlohmann/json.hpp>

namespace bgl_match
{
namespace
{

using nlohmann::json;

// Keys may be added. This rises only if one goes, or changes its meaning.
constexpr int format_version = 1;

// A path or a name need not be UTF-8, but JSON must be.
std::string text_of(const json& value)
{
    return value.dump(-1, ' ', false, json::error_handler_t::replace);
}

// The members are kept as text, as a json holds no integer beyond 64 bits.
class json_object
{
public:
    void add_text(const char* key, const std::string& value)
    {
        m_members
            += (m_members.empty() ? "" : ",") + text_of(key) + ':' + value;
    }

    void add(const char* key, const json& value)
    {
        add_text(key, text_of(value));
    }

    void add_amount(const char* key, const amount& value)
    {
        const auto* const real = std::get_if< double >(&value);
        add_text(
            key, real ? text_of(*real) : matching_tools::exact_text(value));
    }

    std::string text() const { return '{' + m_members + '}'; }

private:
    std::string m_members;
};

void add_matching(
    json_object& object, const matching& m, const run_report& report)
{
    object.add("algorithm", name_of(m.found_by));
    object.add("pairs", m.size);
    object.add_amount("weight", m.weight);
    if (const auto bound = report.upper_bound())
    {
        object.add_amount("upper_bound", *bound);
        object.add("ratio", *report.proved_ratio(m));
    }
    object.add("seconds", m.seconds);
    object.add("unmatched", report.unmatched(m));
    if (report.first_side_size)
        object.add("unmatched_by_side", report.unmatched_by_side(m));
    if (m.unfilled)
        object.add("unfilled", *m.unfilled);
    if (m.found_by == algorithm::exact)
        object.add("verified", m.is_verified);
    if (m.is_rounded)
        object.add("rounded", true);
}

void add_reading(
    json_object& object, const run_report& report, const settings& s)
{
    object.add("columns", report.read.columns);
    object.add("skipped_lines", report.read.skipped_lines);
    if (!report.read.weight_attribute.empty())
        object.add("weight_attribute", report.read.weight_attribute);
    if (const auto first = report.first_side_size)
        object.add("sides", { *first, report.read.vertices - *first });
    if (!report.groups.empty())
        object.add("groups", report.groups);
    if (s.metric)
        object.add("metric", name_of(*s.metric));
}

} // namespace

std::string summary_json(const run_report& report, const settings& s)
{
    json_object object;
    object.add("format_version", format_version);
    object.add("input", report.input);
    object.add("input_format",
        s.generated ? "generated" : name_of(report.read.format));
    object.add("bipartite", report.read.bipartite);
    object.add("vertices", report.read.vertices);
    object.add("edges", report.read.edges);
    object.add("loops", report.read.loops);
    object.add("merged", report.read.merged);
    object.add("non_positive", report.read.non_positive);
    object.add("read_seconds", report.read_seconds);
    add_matching(object, report.result_of(s.chosen), report);
    object.add("objective", name_of(s.objective));
    add_reading(object, report, s);
    if (s.compare)
    {
        std::string rows;
        for (const matching& m : report.results)
        {
            json_object row;
            add_matching(row, m, report);
            rows += (rows.empty() ? "" : ",") + row.text();
        }
        object.add_text("comparison", '[' + rows + ']');
    }
    object.add("warnings", report.warnings);
    return object.text() + '\n';
}

std::string json_string(const std::string& text) { return text_of(text); }

} // namespace bgl_match

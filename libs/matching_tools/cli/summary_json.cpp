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
        else
            object["upper_bound"] = double(*bound);
        object["ratio"] = *report.proved_ratio(m);
    }
    object["seconds"] = m.seconds;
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
    if (s.compare)
        for (const matching& m : report.results)
            add_matching(object["comparison"].emplace_back(), m, report);
    object["warnings"] = report.warnings;

    // A path or a name need not be UTF-8, but JSON must be.
    return object.dump(-1, ' ', false, json::error_handler_t::replace) + '\n';
}

} // namespace bgl_match

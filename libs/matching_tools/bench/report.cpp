// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "report.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace matching_tools::bench
{

double figure(const figures& f, const std::string& who, const std::string& what)
{
    const auto found = f.find({ who, what });
    return found == f.end() ? NAN : found->second;
}

std::string fixed(double value, int decimals)
{
    std::ostringstream out;
    out.precision(decimals);
    out << std::fixed << value;
    return std::isnan(value) ? "-" : out.str();
}

sheet families_in(const sheet& all)
{
    sheet some;
    for (const auto& entry : all)
        if (contains(families, entry.first.substr(0, entry.first.find(':'))))
            some.push_back(entry);
    return some;
}

series::series(const sheet& all, const formula& value, const std::string& who)
{
    for (const auto& [name, measured] : all)
        add(name, value(measured, who));
}

void series::add(const std::string& graph_name, double value)
{
    if (!std::isnan(value))
        m_values.emplace_back(value, graph_name);
}

double series::mean(average kind) const
{
    const bool geometric = kind == average::geometric;
    double sum = 0;
    for (const auto& entry : m_values)
        sum += geometric ? std::log(entry.first) : entry.first;
    sum /= static_cast< double >(size());
    return geometric ? std::exp(sum) : sum;
}

std::pair< double, std::string > series::lowest() const
{
    return *std::min_element(m_values.begin(), m_values.end());
}

std::pair< double, std::string > series::highest() const
{
    return *std::max_element(m_values.begin(), m_values.end());
}

table by_graph(const std::string& title, const sheet& all,
    const name_list& contenders, const formula& value, int decimals,
    average kind)
{
    const sheet averaged = families_in(all);
    const bool with_mean = kind != average::none && averaged.size() > 1;
    table out { title, { { "" } } };
    for (const auto& entry : all)
        out.rows[0].push_back(entry.first.substr(entry.first.rfind('/') + 1));
    if (with_mean)
        out.rows[0].push_back(
            averaged.size() == all.size() ? "mean" : "families");
    for (const std::string& who : contenders)
    {
        if (series(all, value, who).size() == 0)
            continue;
        name_list& row = out.rows.emplace_back(1, who);
        for (const auto& entry : all)
            row.push_back(fixed(value(entry.second, who), decimals));
        if (with_mean)
            row.push_back(
                fixed(series(averaged, value, who).mean(kind), decimals));
    }
    return out;
}

table sizes(const sheet& all)
{
    return by_graph(
        "The graphs", all, { "vertices", "edges" },
        [](const figures& f, const std::string& what)
        { return figure(f, "graph", what); },
        0);
}

void judge(report& out, const std::string& what, const series& measured,
    const requirement& goal)
{
    if (measured.size() == 0)
        return;
    const bool rising = goal.relation == requirement::at_least;
    const auto [worst, where] = rising ? measured.lowest() : measured.highest();
    const double value
        = goal.of == requirement::mean ? measured.mean(goal.kind) : worst;

    std::ostringstream found, wanted;
    found << fixed(value, goal.decimals) << " (";
    if (measured.size() == 1)
        found << where << ')';
    else if (goal.of == requirement::mean)
        found << "mean of " << measured.size() << ')';
    else
        found << where << ", worst of " << measured.size() << ')';
    if (goal.relation == requirement::under)
        wanted << "under " << goal.limit;
    else
        wanted << goal.limit << (rising ? " or more" : " or less");
    const bool met = value == goal.limit ? goal.relation != requirement::under
                                         : (value > goal.limit) == rising;
    out.verdicts.push_back({ what, found.str(), wanted.str(), met });
}

} // namespace matching_tools::bench

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "capacities.hpp"

#include <matching_tools/read_input.hpp>
#include <matching_tools/text.hpp>

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace bgl_match
{

vertex_limits limits_of(const matching_tools::input_file& file, settings& s,
    std::vector< std::string >& warnings)
{
    if (!s.has_capacities() && !s.has_least)
        return {};
    const auto for_each_vertex = [&](const auto& numbers, std::uint64_t usual)
    {
        std::vector< std::uint64_t > list(
            count_vertices(file), numbers.empty() ? usual : numbers.back());
        if (numbers.size() == 2)
            std::fill_n(list.begin(), *file.first_side_size, numbers[0]);
        return list;
    };
    vertex_limits limits { for_each_vertex(s.capacity, 1),
        for_each_vertex(s.least, 0) };
    if (s.has_least && file.report.vertices > limits.most.size())
        throw usage_error("--least cannot be used here: the file declares "
            + std::to_string(file.report.vertices - limits.most.size())
            + " vertices that no edge touches");
    if (s.capacity_file)
        for (auto& warning :
            read_capacities(*s.capacity_file, file, limits.most, &limits.least))
            warnings.push_back(std::move(warning));
    for (std::uint32_t v = 0; v < limits.most.size(); ++v)
    {
        if (limits.least[v] > limits.most[v])
            throw usage_error(matching_tools::cited(file.name_of(v))
                + " has a least load of " + std::to_string(limits.least[v])
                + ", but a capacity of " + std::to_string(limits.most[v])
                + "; see --capacity");
        s.has_least = s.has_least || limits.least[v] != 0;
    }
    check_combination(s);
    return limits;
}

void fail_verification(const std::string& why)
{
    throw std::logic_error("the answer failed verification, as " + why
        + "; please report this fault, with the input");
}

void count_use(matching& m, const vertex_limits& limits,
    const matching_tools::input_file& file, const settings& s)
{
    if (limits.most.empty() && !file.first_side_size)
        return;
    const std::vector< std::uint32_t > load = m.loads();
    const auto matched_below = [&](std::size_t end) {
        return end
            - std::size_t(std::count(load.data(), load.data() + end, 0U));
    };
    m.matched_vertices = matched_below(load.size());
    m.matched_on_first_side = matched_below(file.first_side_size.value_or(0));

    // The reader may have left out isolated vertices, of either side.
    boost::matching_integer unfilled = file.report.vertices - load.size();
    unfilled *= s.capacity.empty()
        ? 1
        : (std::max)(s.capacity.front(), s.capacity.back());
    for (std::size_t v = 0; v < limits.most.size(); ++v)
    {
        if (load[v] > limits.most[v] || load[v] < limits.least[v])
            fail_verification("a vertex has too many or too few pairs");
        unfilled += limits.most[v] - load[v];
    }
    if (s.has_capacities())
        m.unfilled = std::uint64_t(
            (std::min< boost::matching_integer >)(unfilled, UINT64_MAX));
}

std::optional< std::string > repeated_pair_warning(
    const matching& m, const matching_tools::input_file& file)
{
    using matching_tools::cited;
    std::optional< std::string > warning;
    std::pair< std::uint32_t, std::uint32_t > last; // No pair is (0, 0).
    m.for_each_pair(
        [&](std::uint32_t u, std::uint32_t v)
        {
            if (std::exchange(last, { u, v }) == std::pair(u, v) && !warning)
                warning = cited(file.name_of(u)) + " and "
                    + cited(file.name_of(v))
                    + " are paired more than once, as with capacities each "
                      "entry is an edge of its own; to prevent it, list each "
                      "pair once";
        });
    return warning;
}

} // namespace bgl_match

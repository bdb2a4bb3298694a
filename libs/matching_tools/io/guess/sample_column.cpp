// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/sample.hpp"

#include "tables/cells.hpp"
#include "text/number.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <set>

namespace matching_tools
{

double rough_value(std::string_view cell)
{
    if (!looks_numeric(cell))
        return std::numeric_limits< double >::quiet_NaN();
    // The last mark is taken for the decimal one.
    const std::size_t mark = cell.find_last_of(".,");
    std::string plain = without_marks(cell.substr(0, mark));
    if (mark != cell.npos)
        plain.append(".").append(without_marks(cell.substr(mark)));
    number value;
    parse_number(plain, value);
    return value.value();
}

sample_column::sample_column(
    const table_sample& sample, std::size_t first_row, std::size_t column)
{
    for (std::size_t row = first_row; row < sample.rows.size(); ++row)
    {
        const std::string_view cell
            = cells.emplace_back(sample.rows[row][column]);
        filled += cell.empty() ? 0 : 1;
        const double value = rough_value(cell);
        if (std::isnan(value))
        {
            words += is_cell(cell) ? 0 : 1;
            continue;
        }
        values.push_back(value);
        // With two points it is an address or a version, and names something.
        fractions
            += std::size_t((std::trunc(value) != value || std::isinf(value))
                && std::count(cell.begin(), cell.end(), '.') < 2);
    }
    const std::set< std::string_view > sorted(cells.begin(), cells.end());
    distinct.assign(sorted.begin(), sorted.end());
}

bool sample_column::may_hold_numbers() const
{
    return 2
        * std::size_t(std::count_if(cells.begin(), cells.end(),
            [](std::string_view cell)
            { return !is_cell(cell) && !may_be_weight(cell); }))
        <= filled;
}

bool sample_column::may_hold_weights() const
{
    return std::any_of(cells.begin(), cells.end(),
        [](std::string_view cell)
        {
            const bool is_date = cell.size() >= 8
                && cell.find_first_of("-/:", 1) < 5 && !looks_numeric(cell)
                && !is_dictionary(cell);
            return may_be_weight(cell) && !is_date && !is_missing(cell);
        });
}

bool sample_column::is_within(double least, double most) const
{
    return !values.empty()
        && std::all_of(values.begin(), values.end(),
            [&](double x) { return least <= x && x <= most; });
}

bool sample_column::steps_evenly() const
{
    for (std::size_t i = 2; i < values.size(); ++i)
        if (values[i] - values[i - 1] != values[1] - values[0])
            return false;
    return is_whole() && ascends();
}

bool sample_column::is_long() const
{
    return all_digits(cells[0]) && cells[0].size() >= 4
        && std::all_of(cells.begin(), cells.end(),
            [&](std::string_view cell)
            { return cell.size() == cells[0].size(); });
}

bool sample_column::is_dense() const
{
    const auto [least, most]
        = std::minmax_element(values.begin(), values.end());
    return values.size() >= 6 && *most - *least < double(values.size());
}

double sample_column::scale() const
{
    std::vector< double > sizes;
    for (const double value : values)
        if (std::isnormal(value))
            sizes.push_back(std::abs(value));
    std::sort(sizes.begin(), sizes.end());
    return sizes.empty() ? 0 : sizes[sizes.size() / 2];
}

double sample_column::overlap(const sample_column& other) const
{
    std::vector< std::string_view > both;
    std::set_intersection(distinct.begin(), distinct.end(),
        other.distinct.begin(), other.distinct.end(), std::back_inserter(both));
    return both.empty() ? 0
                        : double(both.size())
            / double(distinct.size() + other.distinct.size() - both.size());
}

bool sample_column::recurs_with(const sample_column& other) const
{
    std::set< std::string_view > all(cells.begin(), cells.end());
    all.insert(other.cells.begin(), other.cells.end());
    return 5 * all.size() < 8 * cells.size();
}

edge_likeness sample_column::compare_as_ends(
    const sample_column& other, bool allows_loops) const
{
    if (!is_whole() || !other.is_whole())
        return edge_likeness::none;
    std::set< double > all(values.begin(), values.end());
    all.insert(other.values.begin(), other.values.end());
    std::size_t loops = 0, rises = 0;
    for (std::size_t i = 0; i < values.size(); ++i)
    {
        loops += values[i] == other.values[i] && !allows_loops ? 1 : 0;
        rises += values[i] < other.values[i] ? 1 : 0;
    }
    const std::size_t rows = values.size();
    const double span = *all.rbegin() - *all.begin() + 1;
    if (all.size() == 2 * rows && span > double(6 * rows))
        return edge_likeness::scattered;
    if (loops > 0 || *all.begin() < 0)
        return edge_likeness::none;
    if (rises == rows && span <= double(2 * rows))
        return edge_likeness::ordered;
    return recurs_with(other) ? edge_likeness::recurring : edge_likeness::none;
}

} // namespace matching_tools

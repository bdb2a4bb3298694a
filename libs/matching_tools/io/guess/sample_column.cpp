// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/sample.hpp"

#include "tables/cells.hpp"
#include "text/number.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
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

// Distinct whole numbers that ascend, or are long, or leave no gap.
bool sample_column::may_be_ids() const
{
    const auto [least, most]
        = std::minmax_element(values.begin(), values.end());
    return cells.size() > 3 && is_whole() && is_distinct()
        && (ascends() || is_long()
            || (cells.size() > 5 && *most - *least < double(cells.size())));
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

bool sample_column::pairs_with(const sample_column& other) const
{
    const auto in_each_row = [&](auto holds)
    {
        return std::equal(
            values.begin(), values.end(), other.values.begin(), holds);
    };
    if (!is_whole() || !other.is_whole() || !in_each_row(std::not_equal_to<>()))
        return false;
    const double least = *std::min_element(values.begin(), values.end());
    return least >= 0
        && (recurs_with(other)
            || (in_each_row(std::less<>())
                && other.is_within(least, least + double(2 * values.size()))));
}

} // namespace matching_tools

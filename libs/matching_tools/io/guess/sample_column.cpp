// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/sample.hpp"
#include "text/number.hpp"

#include <cmath>
#include <functional>

namespace matching_tools
{

double rough_value(std::string_view cell)
{
    if (!looks_numeric(cell))
        return std::nan("");
    // The last mark is taken for the decimal one.
    const std::size_t mark = cell.find_last_of(".,");
    std::string plain = without_marks(cell.substr(0, mark));
    if (mark != cell.npos)
        plain.append(".").append(without_marks(cell.substr(mark)));
    number value;
    parse_number(plain, value);
    return value.value();
}

sample_column::sample_column(std::vector< std::string_view > column_cells)
: cells(std::move(column_cells)), distinct(cells.begin(), cells.end())
{
    std::vector< double > sizes;
    for (const std::string_view cell : cells)
    {
        filled += std::size_t(!cell.empty());
        const double value = rough_value(cell);
        if (std::isnan(value))
        {
            const bool is_date = cell.size() >= 8 && !is_dictionary(cell)
                && cell.find_first_of("-/:", 1) < 5;
            words += std::size_t(!is_cell(cell));
            weights += std::size_t(
                may_be_weight(cell) && !is_missing(cell) && !is_date);
            continue;
        }
        least = values.empty() ? value : (std::min)(least, value);
        most = values.empty() ? value : (std::max)(most, value);
        values.push_back(value);
        if (std::isnormal(value))
            sizes.push_back(std::abs(value));
        // With two points it is an address or a version, and names something.
        if (std::count(cell.begin(), cell.end(), '.') < 2)
            fractions += std::size_t(std::fmod(value, 1) != 0);
    }
    weights += values.size();
    std::sort(sizes.begin(), sizes.end());
    scale = sizes.empty() ? 0 : sizes[sizes.size() / 2];
}

sample_column table_sample::column(std::size_t i, std::size_t first_row) const
{
    std::vector< std::string_view > cells;
    for (std::size_t k = first_row; k < rows.size(); ++k)
        cells.push_back(rows[k][i]);
    return sample_column(std::move(cells));
}

name_list sample_row::part(std::size_t left, std::size_t right) const
{
    right = (std::min)(right, fields.size());
    return { fields.data() + (std::min)(left, right), fields.data() + right };
}

sample_column sample_row::as_column(std::size_t left, std::size_t right) const
{
    right = (std::min)(right, fields.size());
    return sample_column(
        { fields.data() + (std::min)(left, right), fields.data() + right });
}

bool sample_column::is_named_id() const
{
    return role == column_role::index
        ? is_key()
        : names_an_id(name) && is_distinct() && fractions == 0;
}

// Four distinct numbers seldom ascend by chance. And of n that are drawn from a
// range, n (n - 1) / 2 / range pairs are expected to be equal.
bool sample_column::may_be_ids() const
{
    const auto n = double(cells.size());
    return n > 3 && is_key() && least >= 0
        && (ascends() || is_long() || (n > 7 && least >= 100)
            || n * (n - 1) / 2 > 2 * (most - least + 1));
}

// Eight numbers seldom ascend by chance, and record numbers dwarf other ones.
bool sample_column::may_number(const sample_column& next) const
{
    const bool is_subject = (role == column_role::subject && next.role != role)
        || ends_with(lower_case(name), "id");
    const bool stands_out = least > 3 * next.most
        || (ascends() && (cells.size() > 7 || most < 1.1 * least));
    return (is_subject && is_key()) || (may_be_ids() && stands_out)
        || (cells.size() > 2 && counts());
}

// Seconds or milliseconds since 1970, from 1989 to 2039.
bool sample_column::holds_timestamps() const
{
    const double unit = least < 6e11 ? 1 : 1000;
    return values.size() > 2 && least >= 6e8 * unit && most <= 2.2e9 * unit;
}

bool sample_column::may_forbid() const
{
    if (!values.empty())
        return role == column_role::unknown && !name.empty() && fractions == 0
            && distinct.size() == 2 && least >= 0 && most <= 1;
    return std::any_of(distinct.begin(), distinct.end(),
        [&](std::string_view cell)
        {
            const std::string word = lower_case(cell);
            return (distinct.size() == 2 && is_one_of(word, { "x", "y" })
                       && is_one_of(*distinct.begin(), { "", "n", "N" }))
                || is_one_of(word,
                    { "true", "false", "yes", "no", "maybe", "conflict", "coi",
                        "forbidden", "excluded", "blocked", "banned",
                        "declined", "rejected", "unavailable", "ineligible" });
        });
}

std::size_t sample_column::shared_with(const sample_column& other) const
{
    return std::size_t(std::count_if(distinct.begin(), distinct.end(),
        [&](std::string_view cell) { return other.distinct.count(cell); }));
}

bool sample_column::recurs_with(const sample_column& other) const
{
    return 5 * (distinct.size() + other.distinct.size() - shared_with(other))
        < 8 * cells.size();
}

bool sample_column::differs_from(const sample_column& other) const
{
    return std::equal(
        cells.begin(), cells.end(), other.cells.begin(), std::not_equal_to<>());
}

bool sample_column::pairs_with(const sample_column& other) const
{
    return is_whole() && other.is_whole() && differs_from(other) && least >= 0
        && (recurs_with(other)
            || (other.most <= least + double(2 * cells.size())
                && std::equal(values.begin(), values.end(),
                    other.values.begin(), std::less<>())));
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"
#include "graph/equivalent_names.hpp"
#include "guess/words.hpp"
#include "tables/cells.hpp"
#include "tables/table_rows.hpp"
#include "tables/weight_column.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <string>
#include <unordered_map>
#include <utility>

namespace matching_tools
{
namespace
{

// The distinct values of a column, numbered in the order in which they come.
struct column_values
{
    std::vector< std::string > names;
    std::unordered_map< std::string, std::uint32_t > numbers;

    std::uint32_t number_of(std::string_view value)
    {
        const auto [place, is_new] = numbers.try_emplace(
            std::string(value), std::uint32_t(names.size()));
        if (is_new)
            names.emplace_back(value);
        return place->second;
    }
};

class points_reader
{
public:
    points_reader(line_reader& lines, const read_options& options,
        const table_layout& layout)
    : m_lines(lines),
      m_options(options),
      m_layout(layout),
      m_rows(lines, layout, options, m_file.report),
      m_numbers(lines, layout.dialect.delimiter, options.decimal_mark)
    {
    }

    input_file read()
    {
        m_points.dimensions = m_layout.coordinates.size();
        for (const std::size_t column : m_layout.coordinates)
        {
            m_points.column_names.push_back(m_rows.column_name(column));
            m_subjects.push_back("in column "
                + cited(m_points.column_names.back()) + ", the coordinate");
            m_categories.emplace_back();
            if (std::count(m_layout.categories.begin(),
                    m_layout.categories.end(), column)
                > 0)
                m_categories.back().emplace();
        }
        while (m_rows.next())
            if (!m_rows.fields().empty())
                add_point();
        if (m_points.size == 0)
            m_lines.fail("there are no points");

        read_report& report = m_file.report;
        // Coordinates beside counts or flags say nothing about thousands.
        m_numbers.finish(0, report);
        if (!m_names.empty())
            m_lines.warn(report, doubt_about_total(m_names.back()));
        report.columns = m_points.column_names;
        if (!m_layout.categories.empty())
            make_indicators();
        m_points.stratum_names = std::move(m_strata.names);
        report.vertices = m_points.size;
        report.edges = report.vertices * (report.vertices - 1) / 2;
        if (m_layout.group)
            put_groups_in_order();
        else if (m_layout.is_bipartite)
            report.warnings.emplace_back("--bipartite has no effect on points; "
                                         "--group COLUMN makes two sides");
        doubt_strata();
        m_file.name_of = [names = std::move(m_names),
                             rows = std::move(m_order)](std::uint32_t v)
        {
            const std::uint32_t row = rows.empty() ? v : rows[v];
            return names.empty() || names[row].empty() ? std::to_string(row + 1)
                                                       : names[row];
        };
        m_file.content = std::move(m_points);
        return std::move(m_file);
    }

private:
    [[noreturn]] void fail_in(
        std::size_t column, const std::string& cause) const
    {
        m_lines.fail(
            "column " + cited(m_rows.column_name(column)) + ' ' + cause);
    }

    void add_point()
    {
        if (m_points.size == 0)
            m_width = (std::max)(m_rows.width(), m_rows.names().size());
        const bool is_by_blanks = m_layout.dialect.delimiter == ' ';
        if (m_rows.fields().size() > m_width
            || (is_by_blanks && m_rows.width() < m_width))
            m_lines.fail("the row has "
                + counted(m_rows.fields().size(), "field", "fields") + ", not "
                + std::to_string(m_width));
        if (++m_points.size == max_vertices)
            m_lines.fail("more points than the limit of "
                + std::to_string(max_vertices));
        for (std::size_t i = 0; i < m_points.dimensions; ++i)
        {
            m_numbers.speak_of(m_subjects[i]);
            m_points.coordinates.push_back(m_categories[i]
                    ? category(i)
                    : coordinate(m_layout.coordinates[i]));
        }
        if (m_layout.labels)
            m_names.emplace_back(m_rows[*m_layout.labels]);
        if (m_layout.group)
            note_group(word_in(*m_layout.group, "a group"));
        if (m_layout.strata)
            m_points.strata.push_back(
                m_strata.number_of(word_in(*m_layout.strata, "a stratum")));
    }

    // Words such as "none" and "-" may well be values, so they are not missing.
    std::string_view word_in(std::size_t column, const char* purpose) const
    {
        const std::string_view value = m_rows[column];
        if (is_one_of(
                value, { "", "NA", "NaN", "nan", "<NA>", "#N/A", "NULL" }))
            fail_in(column,
                std::string("has a missing value, and each point needs ")
                    + purpose);
        return value;
    }

    double category(std::size_t dimension)
    {
        const std::size_t column = m_layout.coordinates[dimension];
        const std::uint32_t value
            = m_categories[dimension]->number_of(word_in(column, "one"));
        if (value == max_categories)
            fail_in(column,
                "has more words than the limit of "
                    + std::to_string(max_categories)
                    + "; leave it out with --columns, or pair within it with "
                      "--strata");
        return value;
    }

    // A column's first word gets no indicator, since the indicators of all its
    // words would add up to 1 and make the covariance singular.
    void make_indicators()
    {
        std::vector< std::string > names;
        for (std::size_t i = 0; i < m_points.dimensions; ++i)
            if (!m_categories[i])
                names.push_back(m_points.column_names[i]);
            else
                for (std::size_t k = 1; k < m_categories[i]->names.size(); ++k)
                    names.push_back(m_points.column_names[i] + '='
                        + m_categories[i]->names[k]);
        if (names.empty())
            fail_in(m_layout.categories[0],
                "has one value, and there is no other coordinate");

        std::vector< double > expanded;
        expanded.reserve(names.size() * m_points.size);
        for (auto x = m_points.coordinates.begin();
             x != m_points.coordinates.end();)
            for (const auto& values : m_categories)
            {
                if (!values)
                    expanded.push_back(*x);
                for (std::size_t k = 1; values && k < values->names.size(); ++k)
                    expanded.push_back(*x == double(k) ? 1 : 0);
                ++x;
            }
        m_points.coordinates = std::move(expanded);
        m_points.dimensions = names.size();
        m_points.column_names = std::move(names);
    }

    double coordinate(std::size_t column)
    {
        const std::string_view field = m_rows[column];
        if (is_missing(field))
            fail_in(column,
                "has a missing value; fill it in, remove the row, "
                "or leave the column out with --columns");
        if (const auto truth = truth_of(field))
            return *truth ? 1 : 0;
        if (!m_options.decimal_mark && !looks_numeric(field))
            fail_in(column,
                "holds " + cited(field)
                    + ", which is not a number; --columns chooses the "
                      "coordinates, --group the column of two groups, and "
                      "--strata one to pair within, and --metric mahalanobis "
                      "takes a column of repeated words");
        const double value = m_numbers.parse(field).value();
        if (!std::isfinite(value))
            fail_in(column, "holds " + cited(field) + ", which is not finite");
        return value;
    }

    void note_group(std::string_view value)
    {
        auto& groups = m_points.groups;
        const auto found = std::find(groups.begin(), groups.end(), value);
        if (found == groups.end() && groups.size() == 2)
            fail_in(*m_layout.group,
                "has a third value, " + cited(value) + ", beside "
                    + cited(groups[0]) + " and " + cited(groups[1])
                    + "; --group needs two");
        m_is_second.push_back(found - groups.begin() == 1);
        if (found == groups.end())
            groups.emplace_back(value);
    }

    void put_groups_in_order()
    {
        auto& groups = m_points.groups;
        if (groups.size() < 2)
            fail_in(*m_layout.group,
                "has only the value " + cited(groups[0])
                    + "; --group needs two");
        const bool swaps = treatment_of(groups[1]) > treatment_of(groups[0]);
        if (swaps)
            std::swap(groups[0], groups[1]);
        m_order.resize(m_points.size);
        std::iota(m_order.begin(), m_order.end(), 0);
        const auto first = std::uint32_t(
            std::stable_partition(m_order.begin(), m_order.end(),
                [&](std::uint32_t row) { return m_is_second[row] == swaps; })
            - m_order.begin());

        std::vector< double > moved;
        moved.reserve(m_points.coordinates.size());
        for (const std::uint32_t row : m_order)
        {
            const double* const point
                = &m_points.coordinates[row * m_points.dimensions];
            moved.insert(moved.end(), point, point + m_points.dimensions);
        }
        m_points.coordinates = std::move(moved);
        const std::vector< std::uint32_t > strata = m_points.strata;
        for (std::size_t v = 0; v < strata.size(); ++v)
            m_points.strata[v] = strata[m_order[v]];
        m_file.first_side_size = first;
        m_file.report.bipartite = true;
        m_file.report.edges = std::uint64_t(first) * (m_points.size - first);
    }

    // Strata are compared as text, so one that is spelled in two ways is two.
    void doubt_strata()
    {
        read_report& report = m_file.report;
        warn_of_equivalent_names(m_points.stratum_names, report, "strata");
        std::map< amount, std::string_view > spellings;
        for (const std::string& name : m_points.stratum_names)
            if (const auto value = to_amount(name);
                value && !spellings.emplace(*value, name).second)
            {
                report.warnings.push_back(cited(spellings[*value]) + " and "
                    + cited(name)
                    + " were read as two strata; write them alike if they are "
                      "one");
                break;
            }

        const std::vector< std::uint32_t >& strata = m_points.strata;
        if (strata.empty() || !m_file.first_side_size)
            return;
        std::vector< bool > is_in_first(m_points.stratum_names.size());
        for (std::size_t v = 0; v < strata.size(); ++v)
            if (v < m_file.first_side_size)
                is_in_first[strata[v]] = true;
            else if (is_in_first[strata[v]])
                return;
        report.warnings.push_back("the two groups have no stratum of "
            + cited(m_rows.column_name(*m_layout.strata))
            + " in common, so nothing pairs");
    }

    line_reader& m_lines;
    const read_options& m_options;
    const table_layout& m_layout;
    input_file m_file;
    table_rows m_rows;
    weight_column m_numbers;
    point_set m_points;
    std::vector< std::string > m_subjects; // of messages, by dimension
    std::vector< std::optional< column_values > > m_categories; // by dimension
    column_values m_strata;
    std::size_t m_width = 0;
    std::vector< std::string > m_names; // these two by row
    std::vector< bool > m_is_second;
    std::vector< std::uint32_t > m_order; // each point's row, if it has moved
};

} // namespace

input_file read_points(
    line_reader& lines, const read_options& options, const table_layout& layout)
{
    return points_reader(lines, options, layout).read();
}

} // namespace matching_tools

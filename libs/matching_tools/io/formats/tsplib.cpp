// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"
#include "graph/cell_collector.hpp"
#include "guess/guess.hpp"
#include "text/word_reader.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

// G. Reinelt, "TSPLIB 95": lines of "KEYWORD : value", and then sections of
// numbers.
namespace matching_tools
{
namespace
{

constexpr std::pair< std::string_view, tsplib_rule > tsplib_rules[]
    = { { "euc_2d", tsplib_rule::euc_2d }, { "euc_3d", tsplib_rule::euc_3d },
          { "ceil_2d", tsplib_rule::ceil_2d },
          { "man_2d", tsplib_rule::man_2d }, { "man_3d", tsplib_rule::man_3d },
          { "max_2d", tsplib_rule::max_2d }, { "max_3d", tsplib_rule::max_3d },
          { "att", tsplib_rule::att }, { "geo", tsplib_rule::geo } };

// The keyword in lower case, and what follows it and any colon.
std::pair< std::string, std::string_view > split_keyword(std::string_view line)
{
    line = trimmed(line);
    const std::size_t end = (std::min)(line.find_first_of(": \t"), line.size());
    std::string_view value = trimmed(line.substr(end));
    if (starts_with(value, ":"))
        value = trimmed(value.substr(1));
    return { lower_case(line.substr(0, (std::min)(end, std::size_t(40)))),
        value };
}

class tsplib_reader
{
public:
    tsplib_reader(line_reader& lines, const read_options& options)
    : m_lines(lines), m_options(options)
    {
    }

    input_file read()
    {
        bool is_in_other_section = false;
        for (std::string_view line; m_lines.next_data(line);)
        {
            const auto [keyword, value] = split_keyword(line);
            if (keyword == "eof")
                break;
            if (!may_be_title(line))
            {
                if (!is_in_other_section)
                    m_lines.fail("a keyword is expected; there may be more "
                                 "data than DIMENSION says");
                m_lines.count_skipped();
                continue;
            }
            is_in_other_section = false;
            if (keyword == "edge_weight_section" && !m_file.name_of)
                read_weights();
            else if (keyword == "node_coord_section" && m_type != "explicit"
                && !m_file.name_of)
                read_coordinates();
            else if (ends_with(keyword, "_section"))
                is_in_other_section = pass_over(keyword);
            else
                note(keyword, value);
        }
        if (!m_file.name_of)
            m_lines.fail(
                "there is no NODE_COORD_SECTION or EDGE_WEIGHT_SECTION");
        return std::move(m_file);
    }

private:
    void note(const std::string& keyword, std::string_view value)
    {
        word_reader words(value, m_lines);
        if (keyword == "dimension")
            m_size = words.count(max_vertices / 2, "DIMENSION");
        else if (keyword == "edge_weight_type")
            m_type = lower_case(words.word());
        else if (keyword == "edge_weight_format")
            m_layout = lower_case(words.word());
        else if (keyword == "type"
            && has_word("tour hcp sop", lower_case(words.word())))
            m_lines.fail("this is a TSPLIB file of the type " + cited(value)
                + ", which holds no plain distances and is not read");
    }

    bool pass_over(const std::string& section)
    {
        if (is_one_of(section, { "node_coord_section", "edge_weight_section" })
            && (m_type != "explicit" || section[0] == 'e'))
            m_lines.fail("there is a second section of distances");
        if (is_one_of(section, { "fixed_edges_section", "edge_data_section" }))
            m_file.report.warnings.push_back(m_lines.message(m_lines.number(),
                "this section was ignored, so any two cities may be paired"));
        return true;
    }

    void require_size() const
    {
        if (m_size == 0)
            m_lines.fail("DIMENSION is missing or 0");
    }

    word_reader next_numbers(
        std::uint64_t found, std::uint64_t all, const char* things)
    {
        std::string_view line;
        if (!m_lines.next_data(line) || may_be_title(line))
            m_lines.fail("the section ends after " + std::to_string(found)
                + " of " + std::to_string(all) + ' ' + things
                + ": the file is truncated, or DIMENSION is wrong");
        return { line, m_lines };
    }

    void read_coordinates()
    {
        require_size();
        const auto* const rule
            = std::find_if(std::begin(tsplib_rules), std::end(tsplib_rules),
                [&](const auto& named) { return named.first == m_type; });
        if (rule == std::end(tsplib_rules))
            m_lines.fail("the EDGE_WEIGHT_TYPE is "
                + (m_type.empty() ? "missing" : cited(m_type))
                + "; it must be EUC_2D, EUC_3D, CEIL_2D, MAN_2D, MAN_3D, "
                  "MAX_2D, "
                  "MAX_3D, ATT, GEO or EXPLICIT");
        point_set points { std::uint32_t(m_size), 2, {}, { "x", "y" }, {}, {},
            {}, rule->second };
        if (ends_with(m_type, "3d"))
            points.column_names.emplace_back("z");
        points.dimensions = points.column_names.size();

        // Every distance then fits in 53 bits.
        constexpr double farthest = 1e15;
        std::vector< std::uint32_t > ids;
        while (ids.size() < m_size)
        {
            word_reader words = next_numbers(ids.size(), m_size, "cities");
            ids.push_back(
                std::uint32_t(words.count(max_vertices, "city's number")));
            for (std::size_t i = 0; i < points.dimensions; ++i)
            {
                if (words.at_end())
                    m_lines.fail("a coordinate is missing");
                points.coordinates.push_back(
                    words.weight(true, "coordinate").value());
                if (!(std::abs(points.coordinates.back()) <= farthest))
                    m_lines.fail(
                        "a coordinate is not within the limit of 1e15");
            }
            words.expect_end("the coordinates");
        }
        std::vector< std::uint32_t > sorted = ids;
        std::sort(sorted.begin(), sorted.end());
        if (const auto twice = std::adjacent_find(sorted.begin(), sorted.end());
            twice != sorted.end())
            m_lines.fail("city " + std::to_string(*twice) + " is listed twice");

        m_file.report.vertices = m_size;
        m_file.report.edges = m_size * (m_size - 1) / 2;
        m_file.name_of = [ids = std::move(ids)](std::uint32_t v)
        { return std::to_string(ids[v]); };
        m_file.content = std::move(points);
    }

    void read_weights()
    {
        require_size();
        if (!has_word(
                "full_matrix upper_row lower_row upper_diag_row lower_diag_row "
                "upper_col lower_col upper_diag_col lower_diag_col",
                m_layout))
            m_lines.fail("the EDGE_WEIGHT_FORMAT is "
                + (m_layout.empty() ? "missing" : cited(m_layout))
                + "; it must be FULL_MATRIX or a triangle, such as UPPER_ROW");
        const std::size_t n = m_size;
        const bool is_full = m_layout == "full_matrix";
        // A triangle by columns is the other one by rows.
        const bool is_lower
            = starts_with(m_layout, "lower") == ends_with(m_layout, "row");
        const std::size_t gap = m_layout.find("diag") == m_layout.npos ? 1 : 0;
        const std::size_t count
            = is_full ? n * n : (n - gap) * (n - gap + 1) / 2;

        cell_collector cells(m_lines, m_options.absolute);
        while (cells.size() < count)
        {
            word_reader words = next_numbers(cells.size(), count, "weights");
            while (!words.at_end() && cells.size() < count)
                cells.add(words.weight());
            words.expect_end("the last weight that DIMENSION allows");
        }
        const auto place
            = [&](std::size_t i, std::size_t j) -> std::optional< std::size_t >
        {
            if (i == j)
                return std::nullopt;
            const std::size_t low = (std::min)(i, j),
                              high = (std::max)(i, j) - gap;
            return is_lower ? high * (high + 1) / 2 + low
                            : low * (n - gap) - low * (low + 1) / 2 + high;
        };
        const auto side = std::uint32_t(n);
        cost_matrix matrix = is_full ? cells.taken(side, side)
                                     : cells.arranged(side, side, place);
        m_lines.warn(
            m_file.report, guess_sides(matrix, label_match::same, m_options));
        cells.finish(std::move(matrix), m_file);
        m_file.name_of
            = [side](std::uint32_t v) { return std::to_string(v % side + 1); };
    }

    line_reader& m_lines;
    const read_options& m_options;
    input_file m_file;
    std::uint64_t m_size = 0;
    std::string m_type, m_layout;
};

} // namespace

bool is_tsplib_keyword(std::string_view line, std::string_view)
{
    const std::string keyword = split_keyword(line).first;
    return has_word("edge_weight_type edge_data_format node_coord_section "
                    "edge_weight_section tour_section",
        keyword);
}

input_file read_tsplib(line_reader& lines, const read_options& options)
{
    return tsplib_reader(lines, options).read();
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"
#include "formats/metis_rows.hpp"
#include "guess/table_guess.hpp"

// Lists of neighbours, with their vertices or as in METIS without them.
namespace matching_tools
{
namespace
{

struct list_evidence
{
    bool is_closed = true; // every neighbour heads a row
    bool is_mirrored = true; // and lists the vertex in turn
    bool has_colons = true; // "a: b c"
    std::set< std::size_t > widths;
};

// Nothing if a vertex heads two rows, a row repeats a neighbour, or the cells
// are not all of a kind.
std::optional< list_evidence > weigh_as_lists(const table_sample& sample)
{
    list_evidence found;
    std::set< std::string_view > heads;
    std::set< std::pair< std::string_view, std::string_view > > arcs;
    bool has_numbers = false, are_integers = true;
    for (const sample_row& row : sample.rows)
    {
        const bool has_colon = ends_with(row[0], ":");
        const std::string_view head
            = row[0].substr(0, row[0].size() - std::size_t(has_colon));
        found.has_colons = found.has_colons && has_colon;
        found.widths.insert(row.fields.size());
        for (std::size_t i = 0; i < row.fields.size(); ++i)
        {
            const std::string_view cell = i == 0 ? head : row[i];
            if (cell.empty() || is_dictionary(cell)
                || !(i == 0 ? heads.insert(head).second
                            : arcs.emplace(head, cell).second))
                return std::nullopt;
            are_integers = are_integers && all_digits(cell);
            has_numbers = has_numbers || looks_numeric(cell);
        }
    }
    for (const auto& [u, v] : arcs)
    {
        found.is_closed
            = found.is_closed && sample.is_whole && heads.count(v) > 0;
        found.is_mirrored
            = found.is_mirrored && u != v && arcs.count({ v, u }) > 0;
    }
    if (arcs.empty() || !(are_integers || !has_numbers || found.is_closed))
        return std::nullopt;
    return found;
}

} // namespace

bool is_shaped_like_metis(const line_reader& lines, const preview& ahead)
{
    const auto top = std::find_if_not(
        ahead.lines.begin(), ahead.lines.end(), may_be_title);
    if (top == ahead.lines.end())
        return false;
    metis_header header;
    std::uint64_t rows = 0, arcs = 0;
    std::set< std::size_t > widths;
    for (auto line = top; line != ahead.lines.end(); ++line)
        if (!is_blank_or_comment(*line))
            widths.insert(count_words({ *line, lines }));
    try
    {
        header = parse_metis_header({ *top, lines }, lines);
        // No edge list has four widths. Even if the file is damaged, the METIS
        // reader is then the one to say how.
        for (auto line = top + 1;
             line != ahead.lines.end() && widths.size() < 4; ++line)
        {
            const word_reader words(*line, lines);
            if (is_metis_comment(*line)
                || (rows == header.vertices && words.at_end()))
                continue;
            if (++rows > header.vertices)
                return false;
            for_each_neighbour(
                words, header, [&](std::uint32_t, const number&) { ++arcs; });
        }
    }
    catch (const input_error&)
    {
        return false;
    }
    // Rows of one width are an edge list, unless the counts fit as well.
    if (widths.size() == 1 && rows > 0
        && (ahead.is_whole ? rows == header.vertices && arcs == 2 * header.edges
                           : arcs / rows * header.vertices == 2 * header.edges))
        lines.fail(ahead.first_number,
            "this reads both as a METIS header and as an edge; pass --format "
            "metis or --format edge-list");
    if (widths.size() < 2)
        return false;
    // The rows of an adjacency list start with their own vertices.
    const table_sample sample = sample_with(ahead, {});
    const auto lists = weigh_as_lists(sample);
    return !lists
        || !(lists->is_closed
            || (sample.rows.size() > 3 && sample.column(0).counts()));
}

bool guess_adjacency_list(table_guess& guess, bool is_stated)
{
    const auto& rows = guess.sample.rows;
    guess.set_heading(guess.options.header == true && !rows.empty() ? 1 : 0);
    guess.format = file_format::adjacency_list;
    // networkx's other form has a vertex and its degree, then a line for each
    // edge.
    for (const sample_row& row : rows)
        if (row.fields.size() == 2 && is_dictionary(row[1])
            && rows[0].fields.size() == 2 && all_digits(rows[0][1]))
            guess.layout.is_multiline = true;
    if (is_stated || guess.layout.is_multiline)
        return true;
    const auto lists = weigh_as_lists(guess.sample);
    if (!lists || lists->has_colons)
        return lists.has_value();
    const std::size_t widths = lists->widths.size(),
                      width = rows[0].fields.size();
    const bool is_triangle = widths == rows.size()
        && rows.back().fields.size() + 1 == width + widths;
    const bool is_ragged
        = lists->is_closed ? widths > 1 : widths > 2 && !is_triangle;
    if (!is_ragged
        && !(lists->is_closed && lists->is_mirrored && rows.size() > 3
            && width > 2))
        return false;
    // With two neighbours each, the rows are also weighted edges.
    if (is_ragged ? !lists->is_mirrored && !(lists->is_closed && widths > 2)
                  : width == 3)
        guess.warn(
            "each row was read as a vertex and its neighbours; pass "
            "--format adjacency-list if so, or --format edge-list if not");
    return true;
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"
#include "formats/metis_rows.hpp"
#include "guess/table_guess.hpp"
#include "tables/cells.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <set>
#include <utility>

// Lists of neighbours, with their vertices or as in METIS without them.
namespace matching_tools
{
namespace
{

struct list_evidence
{
    bool is_possible = false; // no vertex heads two rows, and all are of a kind
    bool is_closed = false; // every neighbour heads a row
    bool is_mirrored = false; // and lists the vertex in turn
    bool has_colons = false; // "a: b c"
    std::size_t widths = 0;
};

list_evidence weigh_as_lists(const table_sample& sample)
{
    list_evidence evidence;
    std::set< std::string_view > heads;
    std::set< std::size_t > widths;
    std::vector< std::pair< std::string_view, std::string_view > > arcs;
    std::size_t cells = 0, integers = 0, numbers = 0, colons = 0;
    for (const sample_row& row : sample.rows)
    {
        std::string_view head = row[0];
        colons += ends_with(head, ":") ? 1 : 0;
        head.remove_suffix(ends_with(head, ":") ? 1 : 0);
        if (head.empty() || !heads.insert(head).second)
            return evidence;
        widths.insert(row.fields.size());
        for (std::size_t i = 0; i < row.fields.size(); ++i, ++cells)
        {
            const std::string_view cell = i == 0 ? head : row[i];
            if (cell.empty() || is_dictionary(cell))
                return evidence;
            integers += all_digits(cell) ? 1 : 0;
            numbers += looks_numeric(cell) ? 1 : 0;
            if (i > 0)
                arcs.emplace_back(head, cell);
        }
    }
    std::sort(arcs.begin(), arcs.end());
    const auto all_arcs = [&](auto holds)
    { return std::all_of(arcs.begin(), arcs.end(), holds); };
    evidence.widths = widths.size();
    evidence.has_colons = colons == heads.size();
    evidence.is_closed = sample.is_whole
        && all_arcs(
            [&](const auto& arc) { return heads.count(arc.second) > 0; });
    evidence.is_mirrored = all_arcs(
        [&](const auto& arc)
        {
            return arc.first != arc.second
                && std::binary_search(
                    arcs.begin(), arcs.end(), std::pair(arc.second, arc.first));
        });
    evidence.is_possible = !arcs.empty()
        && (integers == cells || numbers == 0 || evidence.is_closed)
        && std::adjacent_find(arcs.begin(), arcs.end()) == arcs.end();
    return evidence;
}

// networkx's other form: a vertex and its degree, then a line for each edge.
bool is_multiline(const table_sample& sample)
{
    const auto& rows = sample.rows;
    return !rows.empty() && rows[0].fields.size() == 2 && all_digits(rows[0][1])
        && std::any_of(rows.begin(), rows.end(),
            [](const sample_row& row)
            { return row.fields.size() == 2 && is_dictionary(row[1]); });
}

enum class metis_likeness
{
    unlike,
    like,
    like_both
};

metis_likeness compare_rows(
    const line_reader& lines, const preview& ahead, std::size_t first)
{
    const word_reader top(ahead.lines[first], lines);
    const metis_header header = parse_metis_header(top, lines);
    const std::size_t top_width = count_words(top);

    // No edge list has so many widths. Even if the file is damaged, the METIS
    // reader is the one to say how.
    std::set< std::size_t > widths;
    for (std::size_t i = first; i < ahead.lines.size(); ++i)
        widths.insert(count_words({ ahead.lines[i], lines }));
    if (widths.size() - widths.count(0) > 3)
        return metis_likeness::like;

    std::uint64_t rows = 0, arcs = 0;
    bool is_ragged = false;
    for (std::size_t i = first + 1; i < ahead.lines.size(); ++i)
    {
        const word_reader words(ahead.lines[i], lines);
        if (is_metis_comment(ahead.lines[i])
            || (rows == header.vertices && words.at_end()))
            continue;
        if (++rows > header.vertices)
            return metis_likeness::unlike;
        for_each_neighbour(
            words, header, [&](std::uint32_t, const number&) { ++arcs; });
        is_ragged
            = is_ragged || (!words.at_end() && count_words(words) != top_width);
    }
    if (is_ragged)
        return metis_likeness::like;

    // Rows of one width are an edge list, unless the counts fit as well.
    const bool fits = ahead.is_whole
        ? rows == header.vertices && arcs == 2 * header.edges
        : rows > 0 && arcs / rows * header.vertices == 2 * header.edges;
    return fits && rows > 0 ? metis_likeness::like_both
                            : metis_likeness::unlike;
}

} // namespace

bool is_shaped_like_metis(const line_reader& lines, const preview& ahead)
{
    const auto top = std::find_if_not(
        ahead.lines.begin(), ahead.lines.end(), may_be_title);
    metis_likeness likeness = metis_likeness::unlike;
    try
    {
        if (top != ahead.lines.end())
            likeness = compare_rows(
                lines, ahead, std::size_t(top - ahead.lines.begin()));
    }
    catch (const input_error&)
    {
        return false;
    }
    if (likeness == metis_likeness::like_both)
        lines.fail(ahead.first_number,
            "this reads both as a METIS header and as an edge; pass --format "
            "metis or --format edge-list");
    if (likeness == metis_likeness::unlike)
        return false;
    const table_sample sample = sample_by_blanks(ahead);
    const list_evidence evidence = weigh_as_lists(sample);
    return !evidence.is_possible
        || !(evidence.is_closed
            || (sample.rows.size() > 3
                && sample_column(sample, 0, 0).counts()));
}

bool guess_adjacency_list(table_guess& guess, bool is_stated)
{
    const auto& rows = guess.sample.rows;
    const bool has_names = guess.options.header == true && !rows.empty();
    guess.set_heading(has_names ? 1 : 0, std::nullopt);
    guess.result.layout.is_multiline = is_multiline(guess.sample);
    if (!is_stated && !guess.result.layout.is_multiline)
    {
        const list_evidence e = weigh_as_lists(guess.sample);
        const bool is_triangle
            = std::adjacent_find(rows.begin(), rows.end(),
                  [](const sample_row& a, const sample_row& b)
                  { return b.fields.size() != a.fields.size() + 1; })
            == rows.end();
        const bool is_ragged
            = e.is_closed ? e.widths > 1 : e.widths > 2 && !is_triangle;
        // With two neighbours each, the rows are also weighted edges.
        const bool is_regular = e.is_closed && e.is_mirrored && rows.size() > 3
            && rows[0].fields.size() > 2;
        if (!e.is_possible || !(is_ragged || is_regular || e.has_colons))
            return false;
        const bool is_sure = e.has_colons
            || (is_ragged ? e.is_mirrored || (e.is_closed && e.widths > 2)
                          : rows[0].fields.size() > 3);
        if (!is_sure)
            guess.warn("each row was read as a vertex and its neighbours; pass "
                       "--format adjacency-list if so, or --format edge-list "
                       "if not");
    }
    guess.result.format = file_format::adjacency_list;
    return true;
}

} // namespace matching_tools

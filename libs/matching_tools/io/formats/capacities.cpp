// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "bytes/decoding.hpp"
#include "graph/equivalent_names.hpp"
#include "guess/guess.hpp"
#include "tables/cells.hpp"
#include "tables/table_rows.hpp"
#include "text/number.hpp"

#include <matching_tools/read_input.hpp>
#include <matching_tools/text.hpp>

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace matching_tools
{
namespace
{

// The capacities or the least loads, as far as the file has set them.
class load_column
{
public:
    load_column(const char* subject, std::vector< std::uint64_t > defaults)
    : m_subject(subject), m_loads(std::move(defaults)), m_is_set(m_loads.size())
    {
    }

    void set(std::uint32_t v, std::string_view vertex, std::string_view cell,
        const line_reader& lines)
    {
        number load;
        if (parse_number(cell, load) != number_fault::none || !load.is_integer
            || load.value() < 0)
            lines.fail("the " + m_subject + ' ' + cited(cell)
                + " is not a whole number from 0 up");
        if (m_is_set[v] && m_loads[v] != load.integer)
            lines.fail(cited(vertex) + " has another " + m_subject + " above");
        m_loads[v] = load.integer;
        m_is_set[v] = true;
    }

    std::vector< std::uint64_t > take() { return std::move(m_loads); }

private:
    std::string m_subject;
    std::vector< std::uint64_t > m_loads;
    std::vector< bool > m_is_set;
};

} // namespace

std::vector< std::string > read_capacities(byte_source source,
    const std::string& name, const input_file& file,
    std::vector< std::uint64_t >& capacities,
    std::vector< std::uint64_t >* least)
{
    std::unordered_multimap< std::string, std::uint32_t > vertices;
    for (std::uint32_t v = 0; v < capacities.size(); ++v)
        vertices.emplace(file.name_of(v), v);

    line_reader lines(std::move(source), name);
    const table_layout layout = guess_capacity_layout(lines,
        [&](std::string_view text)
        { return vertices.count(std::string(text)) > 0; });
    read_report report;
    table_rows rows(lines, layout, {}, report);
    if (layout.least && least == nullptr)
        lines.fail(layout.names_line, "least loads cannot be used here");
    load_column most("capacity", capacities),
        fewest("least load", least != nullptr ? *least : capacities);
    bool is_empty = true;
    while (rows.next())
    {
        if (rows.fields().empty())
            continue;
        if (!layout.labels
            || rows.fields().size()
                > (std::max)(layout.width, rows.names().size()))
            lines.fail("a row must hold a name and a capacity");
        is_empty = false;
        const std::string_view vertex = rows[*layout.labels];
        const auto [first, last] = vertices.equal_range(std::string(vertex));
        if (first == last)
        {
            const std::string form = composed(vertex);
            const bool has_other_form
                = std::any_of(vertices.begin(), vertices.end(),
                    [&](const auto& known)
                    { return composed(known.first) == form; });
            lines.fail("there is no vertex " + cited(vertex) + " in "
                + file.report.file
                + (has_other_form
                        ? ", which writes that name in another normal form of "
                          "Unicode; convert both files to NFC"
                        : ""));
        }
        // Beside a least load, an empty cell of either kind keeps the default.
        for (auto named = first; named != last; ++named)
        {
            if (layout.capacity
                && !(layout.least && is_missing(rows[*layout.capacity])))
                most.set(named->second, vertex, rows[*layout.capacity], lines);
            if (layout.least && !is_missing(rows[*layout.least]))
                fewest.set(named->second, vertex, rows[*layout.least], lines);
        }
    }
    if (is_empty)
        lines.warn(report, "the file names no vertex, so it sets no capacity");
    capacities = most.take();
    if (least != nullptr)
        *least = fewest.take();
    return { report.warnings.begin(), report.warnings.end() };
}

std::vector< std::string > read_capacities(const std::string& path,
    const input_file& file, std::vector< std::uint64_t >& capacities,
    std::vector< std::uint64_t >* least)
{
    return read_capacities(
        from_file(path), name_in_messages(path), file, capacities, least);
}

} // namespace matching_tools

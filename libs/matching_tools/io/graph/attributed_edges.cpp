// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graph/attributed_edges.hpp"

#include "guess/words.hpp"
#include "tables/cells.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <utility>

namespace matching_tools
{

int attributed_edges::rank_of(std::string_view name) const
{
    if (!m_asked)
        return weight_likeness(name);
    return name == *m_asked ? 2 : int(lower_case(name) == lower_case(*m_asked));
}

void attributed_edges::offer(
    std::string_view name, std::string_view value, std::uint64_t line)
{
    value = trimmed(value);
    if (value.empty()
        || (name != m_chosen
            && std::find(m_rivals.begin(), m_rivals.end(), name)
                != m_rivals.end()))
        return;
    if (m_rank == 0 || name != m_chosen)
    {
        const int rank = rank_of(name);
        const bool is_numeric = looks_numeric(value);
        if (rank <= m_rank || (!is_numeric && !m_asked && rank < sure_weight))
            return is_numeric ? note_rival(name) : void();
        if (m_rank > 0)
            note_rival(m_chosen);
        m_chosen = name;
        m_rank = rank;
        m_weighted = 0;
        m_fault.clear();
        m_entries.forget_weights();
    }

    number weight;
    const number_fault fault = parse_number(value, weight);
    const bool is_nan = !weight.is_integer && weight.real != weight.real;
    m_weight = fault == number_fault::none && !is_nan ? weight : number();
    if (m_fault.empty() && (fault != number_fault::none || is_nan))
    {
        m_fault_line = line;
        m_fault = describe_number("the weight", value, fault)
            + "; it is the attribute " + cited(name)
            + ", and --weight names another";
    }
    m_entries.set_line(line);
}

void attributed_edges::offer(
    const attribute_list& attributes, std::uint64_t line)
{
    for (const auto& [name, value] : attributes)
        offer(name, value, line);
}

void attributed_edges::set_in(attribute_list& attributes, std::string_view name,
    std::string_view value, std::uint64_t line) const
{
    constexpr std::size_t longest = 400; // a double in full has 309 digits
    const std::string kept
        = value.size() > longest ? cited(value) : std::string(value);
    name = name.substr(0, longest);
    for (auto& attribute : attributes)
        if (attribute.first == name)
        {
            attribute.second = kept;
            return;
        }
    if (attributes.size() == max_attributes)
        m_lines.fail(line,
            "more attributes than the limit of "
                + std::to_string(max_attributes));
    attributes.emplace_back(name, kept);
}

void attributed_edges::note_rival(std::string_view name)
{
    constexpr std::size_t enough = 16;
    if (m_rivals.size() < enough)
        m_rivals.emplace_back(name);
}

edge_collector::entry& attributed_edges::add(std::uint32_t u, std::uint32_t v)
{
    m_weighted += m_weight ? 1 : 0;
    return m_entries.add(
        u, v, std::exchange(m_weight, std::nullopt).value_or(number()));
}

void attributed_edges::finish(bool has_default, read_report& report) const
{
    if (!m_fault.empty())
        m_lines.fail(m_fault_line, m_fault);
    if (m_entries.size() == 0 || (m_rank == 0 && m_asked == no_weight))
        return;
    const std::string place = printable(m_lines.name()) + ": ";
    std::string rivals;
    for (const std::string& name : m_rivals)
        if (m_asked
            || (m_rank == 0
                    ? !is_bookkeeping(name)
                    : m_rank < sure_weight && weight_likeness(name) > 0))
            rivals += (rivals.empty() ? "" : ", ") + cited(name);

    if (m_asked && m_rank == 0)
        throw input_error(printable(m_lines.name()), 0,
            "no edge has the attribute " + cited(*m_asked)
                + " that --weight names"
                + (rivals.empty() ? "" : "; there are numbers in " + rivals));
    report.weight_attribute = m_chosen;
    if (!m_asked && !rivals.empty())
        report.warnings.push_back(place
            + (m_rank == 0 ? "every edge weighs 1"
                           : "the weight was taken from " + cited(m_chosen))
            + ", though there are numbers in " + rivals
            + "; pass --weight NAME or --weight none");
    if (m_rank > 0 && m_weighted < m_entries.size()
        && !(has_default && lower_case(m_chosen) == "weight"))
        report.warnings.push_back(place + "the attribute " + cited(m_chosen)
            + " is missing on "
            + counted(m_entries.size() - m_weighted, "edge", "edges")
            + ", for which 1 was taken; --weight names another");
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/words.hpp"

#include "formats/formats.hpp"
#include "tables/cells.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <utility>

namespace matching_tools
{
namespace
{

// "Source Node_ID (int)" gives "source".
std::string stem_of(std::string_view name)
{
    std::string stem;
    for (const char c : lower_case(name.substr(0, name.find_first_of("([", 1))))
        if (std::string_view(" _-.:#").find(c) == std::string_view::npos)
            stem += c;
    for (const std::string_view suffix : { "id", "name", "node", "vertex" })
        if (stem.size() > suffix.size() && ends_with(stem, suffix))
            stem.resize(stem.size() - suffix.size());
    return stem;
}

// Within a role, the clearer words come first. Each has a blank on both sides.
constexpr std::pair< column_role, std::string_view > vocabulary[] = {
    { column_role::subject,
        " agent case chart city customer doctor driver employee item machine "
        "nurse person player reviewer site staff store student ticket user "
        "worker " },
    { column_role::source,
        " source src from node1 vertex1 id1 nodea origin u tail left start i "
        "row " },
    { column_role::target,
        " target dst dest destination tgt to node2 vertex2 id2 nodeb v head "
        "right end j col column " },
    { column_role::weight, " weight weights edgeweight w wt wgt " },
    { column_role::maybe_weight,
        " value val score cost rating length distance dist capacity similarity "
        "strength count amount freq " },
    { column_role::measure,
        " x y z lat latitude lon lng long longitude easting northing alt "
        "altitude elevation age height income salary bmi " },
    { column_role::margin,
        " total totals grandtotal sum all mean average supply demand " },
    { column_role::index,
        " index idx rownames rowname rownum unnamed0 unnamed01 " },
    { column_role::identifier,
        " id edge eid link key no nr number uuid pair subject patient unit "
        "participant point node record mrn serial " },
    { column_role::time,
        " time timestamp ts date datetime year month week day timeset created "
        "createdat " },
    { column_role::description,
        " label name type kind color colour directed interaction relation "
        "relationship bond category description note notes remark remarks "
        "comment comments " },
};

// The role of a name, and the place of its word among those of the role.
std::pair< column_role, std::size_t > look_up(std::string_view name)
{
    const std::string word = ' ' + stem_of(name) + ' ';
    for (const auto& [role, words] : vocabulary)
        if (const std::size_t place = words.find(word); place != words.npos)
            return { role, place };
    return {};
}

} // namespace

column_role role_of(std::string_view name)
{
    if (is_one_of(name, { "", "#", "...1" }))
        return column_role::index;
    if (is_one_of(lower_case(name), { "rowid", "row_id", "row.names" }))
        return column_role::identifier;
    return look_up(name).first;
}

std::optional< std::size_t > find_role(const name_list& names, column_role role)
{
    std::optional< std::size_t > found;
    for (std::size_t i = 0; i < names.size(); ++i)
        if (const auto entry = look_up(names[i]);
            entry.first == role && (!found || entry < look_up(names[*found])))
            found = i;
    return found;
}

std::optional< std::pair< std::size_t, std::size_t > > find_ends(
    const name_list& names)
{
    const auto u = find_role(names, column_role::source);
    if (!u)
        return std::nullopt;
    // A row goes with a column, and alone may just number the rows. In "i,j,v"
    // and "row,col,v", v is the value.
    const std::string source = stem_of(names[*u]);
    if (source == "row" || source == "i")
        for (std::size_t i = 0; i < names.size(); ++i)
            if (has_word("col column j", stem_of(names[i])))
                return std::pair(*u, i);
    const auto v = find_role(names, column_role::target);
    return v && source != "row" ? std::optional(std::pair(*u, *v))
                                : std::nullopt;
}

bool has_known_names(const name_list& fields)
{
    return fields.size() > 1
        && std::none_of(fields.begin(), fields.end(), looks_numeric)
        && (names_both_ends(fields) || find_role(fields, column_role::weight)
            || (fields.size() > 2
                && find_role(fields, column_role::maybe_weight)));
}

bool names_coordinates(const name_list& names)
{
    const auto has = [&](std::string_view words)
    {
        return std::any_of(names.begin(), names.end(),
            [&](const auto& name) { return has_word(words, stem_of(name)); });
    };
    return has("x easting lon lng long longitude")
        && has("y northing lat latitude");
}

bool mentions(std::string_view name, std::string_view words)
{
    const auto is_small = [](char c) { return c >= 'a' && c <= 'z'; };
    std::string word;
    for (const char c : std::string(name) + ' ')
    {
        const bool is_capital = c >= 'A' && c <= 'Z';
        const bool goes_on = is_small(c)
            || (is_capital && (word.empty() || !is_small(word.back())));
        if (!goes_on && has_word(words, lower_case(std::exchange(word, {}))))
            return true;
        if (goes_on || is_capital)
            word += c;
    }
    return false;
}

bool names_an_id(std::string_view name)
{
    return role_of(name) == column_role::identifier
        || is_one_of(lower_case(name), { "name", "label" })
        || mentions(name, "id no nr");
}

std::string series_stem(const name_list& names)
{
    if (names.size() < 2 || names[0] == names[1])
        return "";
    const auto stem = [&](const std::string& name)
    {
        const bool are_twins = names.size() == 2 && name.size() > 3
            && has_word(
                "a b x y i j", lower_case(name.substr(name.size() - 1)));
        return name.substr(0,
            are_twins ? name.size() - 1
                      : name.find_last_not_of("0123456789") + 1);
    };
    for (const std::string& name : names)
        if (stem(name) == name || stem(name) != stem(names[0]))
            return "";
    return stem(names[0]);
}

bool are_default_names(const name_list& names)
{
    const std::string stem = series_stem(names);
    const std::size_t first = !names.empty() && names[0] == stem + '0' ? 0 : 1;
    for (std::size_t i = 0; i < names.size(); ++i)
        if (names[i] != stem + std::to_string(first + i))
            return false;
    return names.size() > 1
        && is_one_of(stem_of(stem),
            { "", "v", "x", "var", "col", "column", "field", "unnamed" });
}

std::string label_key(std::string_view label)
{
    if (label.size() > 1 && label[0] == 'X' && is_digit(label[1]))
        label.remove_prefix(1);
    std::string key(label);
    for (char& c : key)
        if (std::string_view(" -'(),/&:+").find(c) != std::string_view::npos)
            c = '.';
    return key;
}

bool labels_agree(const name_list& columns,
    const std::vector< std::string_view >& rows, bool are_cut)
{
    name_list a(columns.size()), b(rows.size());
    std::transform(columns.begin(), columns.end(), a.begin(), label_key);
    std::transform(rows.begin(), rows.end(), b.begin(), label_key);
    if (are_cut && a.size() >= b.size())
        a.resize(b.size());
    std::sort(a.begin(), a.end());
    std::sort(b.begin(), b.end());
    return a.size() > 1 && a == b;
}

std::string doubt_about_total(std::string_view last_label)
{
    if (role_of(last_label) != column_role::margin
        && lower_case(last_label) != "capacity")
        return "";
    return "the row " + cited(last_label)
        + " was read like the others; remove it if it sums them up";
}

int treatment_of(std::string_view value)
{
    constexpr std::string_view treated
        = "1 1.0 true t yes y treated treatment treat case exposed",
        controls
        = "0 0.0 false f no n c control ctrl untreated unexposed placebo";
    const std::string word = lower_case(value);
    return int(has_word(treated, word)) - int(has_word(controls, word));
}

int weight_likeness(std::string_view attribute)
{
    const column_role role = role_of(attribute);
    if (role != column_role::weight)
        return int(role == column_role::maybe_weight);
    return sure_weight + int(lower_case(attribute) == "weight")
        + int(attribute == "weight");
}

bool is_bookkeeping(std::string_view attribute)
{
    return has_word("id edge key networkxkey suid r g b arrowsize fontsize "
                    "labelfontsize labelangle labeldistance minlen pos lp",
        stem_of(attribute));
}

} // namespace matching_tools

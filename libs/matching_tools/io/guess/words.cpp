// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/words.hpp"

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

// Within a role, the clearer words come first.
constexpr std::pair< column_role, std::string_view > vocabulary[] = {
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
        " x y z lat latitude lon lng long longitude easting northing age "
        "height income salary bmi " },
    { column_role::index,
        " index idx rownames rowname rownum unnamed0 unnamed01 " },
    { column_role::identifier,
        " id edge eid link key no nr number uuid pair subject patient unit "
        "participant point node record mrn serial " },
    { column_role::time,
        " time timestamp ts date datetime year month day timeset created "
        "createdat " },
    { column_role::description,
        " label name type kind color colour directed interaction relation "
        "relationship bond category description note notes remark remarks "
        "comment comments " },
};

// The word's place in a list that has a blank on both sides of each, or npos.
std::size_t place_in(std::string_view words, const std::string& word)
{
    return word.empty() ? words.npos : words.find(' ' + word + ' ');
}

bool has_stem(const std::vector< std::string >& names, std::string_view words)
{
    return std::any_of(names.begin(), names.end(),
        [&](const std::string& name)
        { return place_in(words, stem_of(name)) != words.npos; });
}

} // namespace

column_role role_of(std::string_view name)
{
    if (is_one_of(name, { "", "#", "...1" }))
        return column_role::index;
    if (is_one_of(lower_case(name), { "rowid", "row_id", "row.names" }))
        return column_role::identifier;
    const std::string stem = stem_of(name);
    for (const auto& [role, words] : vocabulary)
        if (place_in(words, stem) != words.npos)
            return role;
    return column_role::unknown;
}

std::optional< std::size_t > find_role(
    const std::vector< std::string >& names, column_role role)
{
    std::optional< std::size_t > found;
    std::size_t best = std::string_view::npos;
    for (const auto& [listed, words] : vocabulary)
        for (std::size_t i = 0; listed == role && i < names.size(); ++i)
            if (const std::size_t place = place_in(words, stem_of(names[i]));
                place < best)
            {
                best = place;
                found = i;
            }
    return found;
}

bool names_both_ends(const std::vector< std::string >& fields)
{
    return find_role(fields, column_role::source)
        && find_role(fields, column_role::target);
}

bool has_known_names(const std::vector< std::string >& fields)
{
    if (fields.size() < 2
        || std::any_of(fields.begin(), fields.end(), looks_numeric))
        return false;
    return names_both_ends(fields) || find_role(fields, column_role::weight)
        || (fields.size() > 2 && find_role(fields, column_role::maybe_weight));
}

bool names_an_id(std::string_view name)
{
    return role_of(name) == column_role::identifier
        || is_one_of(lower_case(name), { "name", "label" })
        || mentions(name, " id no nr ");
}

bool names_a_subject(std::string_view name)
{
    return place_in(" agent case chart city customer doctor driver employee "
                    "item machine nurse person player reviewer site store "
                    "student ticket user worker ",
               stem_of(name))
        != std::string_view::npos;
}

bool are_verdicts(const std::vector< std::string_view >& values)
{
    return (values.size() == 2 && is_one_of(lower_case(values[0]), { "", "n" })
               && is_one_of(lower_case(values[1]), { "x", "y" }))
        || std::any_of(values.begin(), values.end(),
            [](std::string_view value)
            {
                return is_one_of(lower_case(value),
                    { "true", "false", "yes", "no", "maybe", "conflict", "coi",
                        "forbidden", "excluded", "blocked", "banned",
                        "declined", "rejected", "unavailable", "ineligible" });
            });
}

bool is_everyday_word(std::string_view name)
{
    return is_one_of(
        lower_case(name), { "left", "right", "head", "tail", "start", "end" });
}

bool names_a_place(const std::vector< std::string >& names)
{
    return has_stem(names, " lat latitude ")
        && has_stem(names, " lon lng long longitude ");
}

bool names_coordinates(const std::vector< std::string >& names)
{
    return names_a_place(names)
        || (has_stem(names, " x easting ") && has_stem(names, " y northing "));
}

std::optional< std::string > series_stem(
    const std::vector< std::string >& names)
{
    if (names.size() < 2)
        return std::nullopt;
    const auto without_count = [](const std::string& name)
    { return name.substr(0, name.find_last_not_of("0123456789") + 1); };
    const std::string stem = without_count(names[0]);
    if (names[0] != names[1]
        && std::all_of(names.begin(), names.end(),
            [&](const std::string& name)
            { return name != stem && without_count(name) == stem; }))
        return stem;

    const std::string a = lower_case(names[0]), b = lower_case(names[1]);
    const std::size_t last = a.size() - 1;
    if (names.size() == 2 && a.size() > 3 && a.size() == b.size()
        && a.compare(0, last, b, 0, last) == 0
        && is_one_of(std::string { a[last], b[last] }, { "ab", "xy", "ij" }))
        return names[0].substr(0, last);
    return std::nullopt;
}

bool are_default_names(const std::vector< std::string >& names)
{
    const auto stem = series_stem(names);
    if (!stem
        || !is_one_of(stem_of(*stem),
            { "", "v", "x", "var", "col", "column", "field", "unnamed" }))
        return false;
    const std::size_t first = names[0] == *stem + '0' ? 0 : 1;
    for (std::size_t i = 0; i < names.size(); ++i)
        if (names[i] != *stem + std::to_string(first + i))
            return false;
    return true;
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

bool labels_agree(const std::vector< std::string >& columns,
    const std::vector< std::string_view >& rows, bool are_cut)
{
    std::vector< std::string > a(columns.size()), b(rows.size());
    std::transform(columns.begin(), columns.end(), a.begin(), label_key);
    std::transform(rows.begin(), rows.end(), b.begin(), label_key);
    if (are_cut && a.size() >= b.size())
        a.resize(b.size());
    std::sort(a.begin(), a.end());
    std::sort(b.begin(), b.end());
    return a.size() > 1 && a == b;
}

bool mentions(std::string_view name, std::string_view words)
{
    const auto is_small = [](char c) { return c >= 'a' && c <= 'z'; };
    const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
    std::string word;
    for (const char c : std::string(name) + ' ')
    {
        const bool is_letter = is_small(c) || is_capital(c);
        if (!is_letter
            || (is_capital(c) && !word.empty() && is_small(word.back())))
            if (place_in(words, lower_case(std::exchange(word, {})))
                != words.npos)
                return true;
        if (is_letter)
            word += c;
    }
    return false;
}

bool names_a_margin(std::string_view label)
{
    return is_one_of(lower_case(label),
        { "total", "totals", "grand total", "sum", "all", "mean", "average",
            "supply", "demand", "capacity" });
}

std::string doubt_about_total(std::string_view last_label)
{
    return names_a_margin(last_label) ? "the row " + cited(last_label)
            + " was read like the others; remove it if it sums them up"
                                      : "";
}

int treatment_of(std::string_view value)
{
    const std::string word = lower_case(value);
    return int(is_one_of(word,
               { "1", "1.0", "true", "t", "yes", "y", "treated", "treatment",
                   "treat", "case", "exposed" }))
        - int(is_one_of(word,
            { "0", "0.0", "false", "f", "no", "n", "c", "control", "ctrl",
                "untreated", "unexposed", "placebo" }));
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
    return place_in(" id edge key networkxkey suid r g b arrowsize fontsize "
                    "labelfontsize labelangle labeldistance minlen pos lp ",
               stem_of(attribute))
        != std::string_view::npos;
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_WORDS_HPP
#define MATCHING_TOOLS_WORDS_HPP

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// What the name of a column or an attribute says about it.
namespace matching_tools
{

using name_list = std::vector< std::string >;

enum class column_role
{
    unknown,
    subject, // such as "worker": an end, or an id if its numbers are distinct
    source,
    target,
    weight,
    maybe_weight,
    measure, // of a point
    margin, // of a matrix, such as "Total"
    // The rest are known to be no weight.
    index, // added by the tool that wrote the table
    identifier,
    time,
    description
};
column_role role_of(std::string_view name);

// The column whose name has the role most clearly.
std::optional< std::size_t > find_role(
    const name_list& names, column_role role);

// The columns that are named as the source and the target, if both are.
std::optional< std::pair< std::size_t, std::size_t > > find_ends(
    const name_list& names);
inline bool names_both_ends(const name_list& names)
{
    return find_ends(names).has_value();
}
// Or else the weight, and with no number among them.
bool has_known_names(const name_list& fields);

// x and y, or latitude and longitude.
bool names_coordinates(const name_list& names);

// Whether one of the words of a name such as "max_papers" or "MaxPapers" is in
// a list whose words are parted by blanks.
bool mentions(std::string_view name, std::string_view words);

// "id", "name", "patient_id" and the like.
bool names_an_id(std::string_view name);

// What "task1, task2, ..." or "person_a, person_b" share, or else nothing.
std::string series_stem(const name_list& names);

// "0, 1, 2", "V1, V2" and the like, which tools make up.
bool are_default_names(const name_list& names);

// A label as it is compared: R turns "1" into "X1", and "a b" into "a.b".
std::string label_key(std::string_view label);

// Whether columns and rows have the same labels, in any order. If `are_cut`,
// only the first of each are known, and they must be in one order.
bool labels_agree(const name_list& columns,
    const std::vector< std::string_view >& rows, bool are_cut);

// Of a row that sums the others: a doubt about it, or nothing.
std::string doubt_about_total(std::string_view last_label);

// Above 0 for a value of a group column that means treated, below for controls.
int treatment_of(std::string_view value);

// From 0, for none, up. From sure_weight on, the name says "weight".
int weight_likeness(std::string_view attribute);
constexpr int sure_weight = 2;
constexpr std::string_view no_weight = "none";

// An attribute that holds a number and is never a weight.
bool is_bookkeeping(std::string_view attribute);

} // namespace matching_tools

#endif

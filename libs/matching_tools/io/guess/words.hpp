// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_WORDS_HPP
#define MATCHING_TOOLS_WORDS_HPP

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What the name of a column or an attribute says about it.
namespace matching_tools
{

enum class column_role
{
    unknown,
    source,
    target,
    weight,
    maybe_weight,
    measure, // of a point
    // Neither an end nor a weight has one of the rest.
    index, // added by the tool that wrote the table
    identifier,
    time,
    description
};
column_role role_of(std::string_view name);

inline bool is_weight_role(column_role role)
{
    return role == column_role::weight || role == column_role::maybe_weight;
}

// The column whose name has the role most clearly.
std::optional< std::size_t > find_role(
    const std::vector< std::string >& names, column_role role);

bool names_both_ends(const std::vector< std::string >& fields);
// Or else the weight, and with no number among them.
bool has_known_names(const std::vector< std::string >& fields);

// "id", "name", "patient_id" and the like.
bool names_an_id(std::string_view name);

// "worker", "student" and the like, whose distinct numbers are likely ids.
bool names_a_subject(std::string_view name);

// Whether a column's sorted values hold "yes", "FALSE", "conflict" or the like.
bool are_verdicts(const std::vector< std::string_view >& values);

// "left" and "head" name columns, but may as well be vertices.
bool is_everyday_word(std::string_view name);

// x and y, or latitude and longitude.
bool names_coordinates(const std::vector< std::string >& names);
bool names_a_place(const std::vector< std::string >& names);

// "task1, task2, ..." or "person_a, person_b": what they share.
std::optional< std::string > series_stem(
    const std::vector< std::string >& names);

// "0, 1, 2", "V1, V2" and the like, which tools make up.
bool are_default_names(const std::vector< std::string >& names);

// A label as it is compared: R turns "1" into "X1", and "a b" into "a.b".
std::string label_key(std::string_view label);

// Whether columns and rows have the same labels, in any order. If `are_cut`,
// only the first of each are known, and they must be in one order.
bool labels_agree(const std::vector< std::string >& columns,
    const std::vector< std::string_view >& rows, bool are_cut);

// Whether one of the words of a name such as "max_papers" or "MaxPapers" is in
// the list, which has a blank on both sides of each.
bool mentions(std::string_view name, std::string_view words);

// "Total", "Supply" and the like, which stand beside a matrix or below it.
bool names_a_margin(std::string_view label);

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

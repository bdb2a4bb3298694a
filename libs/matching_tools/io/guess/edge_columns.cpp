// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/table_guess.hpp"
#include "tables/cells.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <functional>
#include <string>

// An edge list has two ends and maybe a weight. Every other column has to be
// known as something else: an index, an id, a time or a description.
namespace matching_tools
{
namespace
{

constexpr const char* name_the_columns
    = "; pass --columns U,V,W or --columns U,V";

std::string columns_option(
    std::size_t u, std::size_t v, std::optional< std::size_t > weight)
{
    return "--columns " + std::to_string(u + 1) + ',' + std::to_string(v + 1)
        + (weight ? ',' + std::to_string(*weight + 1) : "");
}

void take_asked_columns(table_guess& guess)
{
    const auto& asked = guess.options.columns;
    if (asked.size() < 2 || asked.size() > 3)
        guess.fail("--columns takes two or three columns of an edge list; "
                   "for coordinates, pass --format points");
    std::vector< std::size_t > found;
    for (const std::string& column : asked)
    {
        const std::size_t i = guess.find_column(column, "--columns");
        if (std::count(found.begin(), found.end(), i) > 0)
            guess.fail(
                "--columns asks twice for column " + std::to_string(i + 1));
        found.push_back(i);
    }
    table_layout& layout = guess.result.layout;
    layout.u = found[0];
    layout.v = found[1];
    if (found.size() > 2)
        layout.weight = found[2];
}

// Whether two columns of numbers behave as ends do, over so many rows that it
// is no accident: they share values, but never within a row.
bool is_pair(
    const table_guess& guess, const sample_column& a, const sample_column& b)
{
    return guess.count_rows() >= 8 && a.overlap(b) > 0
        && a.compare_as_ends(b, false) >= edge_likeness::recurring;
}

// Whether column i only marks its row, so that the ends come after it. The two
// ends hold the same vertices, so their columns tend to share values.
bool marks_rows(table_guess& guess, std::size_t i)
{
    const std::size_t width = guess.result.layout.width;
    const sample_column a = guess.column(i), b = guess.column(i + 1),
                        c = guess.column(i + 2);
    const column_role role = guess.role(i);
    std::size_t possible_ends = 0;
    for (std::size_t j = i + 1; j < width; ++j)
        possible_ends += is_weight_role(guess.role(j)) ? 0 : 1;
    if (possible_ends < 2 || is_dictionary(c.cells[0]))
        return false;
    if (a.filled == 0 || role == column_role::time
        || (role == column_role::description && !names_an_id(guess.name(i))))
        return true;
    const bool has_fourth = i + 3 < width;
    // pandas writes ",,0" above a series with two levels of labels.
    if (role == column_role::index && a.is_whole())
        return has_fourth || !guess.name(i + 1).empty();

    const bool is_named = a.is_distinct()
        && (role == column_role::index || names_an_id(guess.name(i)));
    const bool is_key = is_named || a.counts();
    if (b.is_text() && c.is_text()
        && (is_key || (b.overlap(c) > 0 && a.overlap(b) == 0)))
        return true;
    if (is_key && has_fourth
        && ((is_named && c.is_text())
            || (is_weight_role(guess.role(i + 3))
                && (is_named || !a.leads_to(b)))))
        return true;
    if ((a.is_distinct() || b.overlap(c) > 0)
        && series_stem({ guess.name(i + 1), guess.name(i + 2) })
        && !series_stem({ guess.name(i), guess.name(i + 1) }))
        return true;

    // What is left are numbers that may be ids or vertices.
    const bool is_quoted
        = i == 0 && guess.names.empty() && guess.row(0).quotes_only_first;
    const bool has_words = b.is_text() && c.is_text()
        && guess.role(i + 2) != column_role::description;
    const bool may_be_index = guess.count_rows() > 2 && c.is_whole()
        && (has_fourth || b.is_whole()) && c.distinct.size() > 1
        && !c.holds_times()
        && (is_quoted || is_named
            || (a.may_be_ids() && a.is_long() && !b.is_long())
            || (has_fourth && is_pair(guess, b, c))
            || (a.counts() && (guess.comment.empty() || !guess.names.empty())
                && !a.leads_to(b) && (has_fourth || guess.count_rows() > 3)));
    if (!(a.is_whole() || is_named) || !a.is_distinct()
        || !(has_words || may_be_index))
        return false;
    const bool is_index = has_words || is_quoted
        || (has_fourth ? b.is_text() || b.overlap(c) >= a.overlap(b)
                    || c.scale() <= 4 * b.scale() + 4
                       : is_named && b.overlap(c) > a.overlap(b));
    guess.doubt_column(guess.cited_column(i) + " was read as "
        + (is_index ? "the id of the row" : "a vertex") + "; pass "
        + columns_option(
            i + 1, i + 2, has_fourth ? std::optional(i + 3) : std::nullopt)
        + " if it is an id, or " + columns_option(i, i + 1, i + 2)
        + " if it is a vertex");
    return is_index;
}

// The ends were taken by their place, so their contents have to bear that out.
void check_ends(table_guess& guess)
{
    const table_layout& layout = guess.result.layout;
    const sample_column u = guess.column(layout.u), v = guess.column(layout.v);
    const bool are_unlike = u.is_text() != v.is_text();
    const std::vector< std::string > names { guess.name(layout.u),
        guess.name(layout.v), guess.name(layout.v + 1) };
    const bool are_measured = u.is_measured() || v.is_measured()
        || (are_unlike && !has_known_names(guess.names)
            && is_pair(guess, v, guess.column(layout.v + 1)))
        || (series_stem(names) && !are_default_names(names))
        || (are_unlike
            && (ends_with(u.cells[0], ".0") || ends_with(v.cells[0], ".0")))
        || guess.role(layout.u) == column_role::measure
        || guess.role(layout.v) == column_role::measure;
    // In a table of subjects, none has a second row.
    const bool are_subjects
        = (!guess.names.empty()
              || (u.is_long() && !v.is_long() && u.is_distinct()))
        && u.overlap(v) == 0 && (u.is_distinct() || v.is_distinct())
        && (guess.count_rows() > 4
                ? guess.sample.is_whole || are_unlike || u.may_be_ids()
                : guess.count_rows() > 1 && u.is_text() && are_unlike
                    && !has_known_names(guess.names));
    const std::string both
        = guess.cited_column(layout.u) + " and " + guess.cited_column(layout.v);
    if (are_measured || are_subjects)
        guess.doubt_column(both + " were read as the ends of the edges"
            + name_the_columns + ", or --format points");
    // Names such as 1.2 are rare, and recur as other vertices do.
    if (u.is_measured() && v.is_measured() && !u.recurs_with(v))
        guess.unexplained += layout.width;

    // Worker 1 and task 1.
    const bool are_one_kind = guess.names.empty() || layout.is_bipartite
        || series_stem({ guess.name(layout.u), guess.name(layout.v) });
    if (!are_one_kind && u.is_whole()
        && !std::equal(u.cells.begin(), u.cells.end(), v.cells.begin(),
            std::not_equal_to<>()))
        guess.warn(both
            + " share numbers, which were read as one set of vertices; pass "
              "--bipartite if they are numbered apart, or --columns if not");
}

// Returns how many columns before the ends only mark their rows.
std::size_t guess_ends(table_guess& guess)
{
    table_layout& layout = guess.result.layout;
    const auto u = find_role(guess.names, column_role::source),
               v = find_role(guess.names, column_role::target);
    // Cut at its spaces, a title or a name of two words puts names astray.
    const bool is_in_order
        = find_role(guess.names, column_role::weight).value_or(2) == 2
        && (!u || !v || *u + *v == 1);
    if (!is_in_order && layout.dialect.delimiter == ' '
        && guess.names.size() != layout.width)
        guess.fail(std::string("it is unclear which columns this line names")
            + name_the_columns);
    if (u && v)
    {
        layout.u = *u;
        layout.v = *v;
        return 0;
    }

    std::size_t first = layout.lacks_corner ? 1 : 0;
    while (first + 2 < layout.width && marks_rows(guess, first))
        ++first;
    std::vector< std::size_t > ends;
    for (std::size_t i = first; i < (std::max)(layout.width, first + 2); ++i)
        if (!is_weight_role(guess.role(i))
            || (guess.role(i) == column_role::maybe_weight
                && layout.width == 2))
            ends.push_back(i);
    if (ends.size() < 2 || (ends[1] != first + 1 && ends.size() > 2))
        guess.fail(
            std::string("no two columns are named as the ends of an edge")
            + name_the_columns);
    layout.u = ends[0];
    layout.v = ends[1];
    if (!guess.options.format)
        check_ends(guess);
    return first;
}

bool is_row_id(const table_guess& guess, std::size_t i)
{
    const sample_column column = guess.column(i);
    return guess.role(i) == column_role::index
        || (names_an_id(guess.name(i)) && column.is_distinct())
        || (i == 0 && column.counts());
}

// The weight has a name that says so, or is the one column of numbers that is
// left, or else follows the ends.
std::optional< std::size_t > find_weight(
    const table_guess& guess, std::size_t marks)
{
    const table_layout& layout = guess.result.layout;
    const std::size_t next = (std::max)(layout.u, layout.v) + 1;
    if (const auto named = find_role(guess.names, column_role::weight))
        return named;
    const auto& first = guess.row(0).fields;
    if (guess.names.size() <= 2)
    {
        if (first.size() > next + 1 && is_dictionary(first.back())
            && !is_dictionary(first[next]))
            guess.fail("more than two fields come before the attributes, so a "
                       "name holds the delimiter; write the file with "
                       "another one, and pass --delimiter");
        return first.size() > next ? std::optional(next) : std::nullopt;
    }
    std::vector< std::size_t > found;
    std::optional< std::size_t > named, duration;
    for (std::size_t i = marks;
         i < (std::max)(layout.width, guess.names.size()); ++i)
    {
        const column_role role = guess.role(i);
        const sample_column column = guess.column(i);
        if (i == layout.u || i == layout.v || !column.may_hold_weights())
            continue;
        if (role == column_role::maybe_weight && !named)
            named = i;
        if (lower_case(guess.name(i)) == "time" && !column.holds_times())
            duration = i;
        if (role == column_role::maybe_weight
            || (role <= column_role::measure && !is_row_id(guess, i)))
            found.push_back(i);
    }
    if (!named && found.size() > 1 && found[0] < next)
        guess.fail(
            std::string("no column is named as the weight") + name_the_columns);
    return found.empty()                         ? duration
        : named && !(next == 2 && found[0] == 2) ? named
                                                 : found[0];
}

// Whether column i, which is not read, is known to be no end and no weight.
bool is_explained(const table_guess& guess, std::size_t i)
{
    const table_layout& layout = guess.result.layout;
    const sample_column column = guess.column(i);
    const column_role role = guess.role(i);
    const bool are_ends_named = names_both_ends(guess.names);
    // Two rows may agree by chance, above all if they share no vertex.
    const bool is_constant = column.distinct.size() == 1
        && guess.count_rows() > 1
        && (guess.count_rows() > 2
            || guess.column(layout.u).recurs_with(guess.column(layout.v)));
    if (column.filled == 0
        || (is_constant && (layout.weight || column.is_text())))
        return true;
    // A yes or a no may well forbid the pair.
    if (column.values.empty() && are_verdicts(column.distinct))
        return lower_case(guess.name(i)) == "directed";
    if (role == column_role::index)
        return column.is_whole() || guess.name(layout.u).size() > 1;
    if (is_row_id(guess, i)
        && (layout.weight || role == column_role::identifier))
        return true;
    if (guess.count_rows() > 4
        && (layout.weight
                ? column.counts()
                : are_ends_named && column.is_text() && column.is_distinct()))
        return true;
    if (role > column_role::index || column.holds_times())
        return layout.weight || !column.may_hold_weights();
    if (!layout.weight
        || is_weight_role(role)
            > (guess.role(*layout.weight) == column_role::weight)
        || (!are_ends_named && i < *layout.weight && column.fractions == 0))
        return false;
    // One letter may be a label of a matrix, so W settles nothing.
    return !column.may_hold_weights()
        || (is_weight_role(guess.role(*layout.weight))
            && guess.name(*layout.weight).size() > 1);
}

void account_for_columns(table_guess& guess, std::size_t marks)
{
    const table_layout& layout = guess.result.layout;
    const std::string as_read
        = columns_option(layout.u, layout.v, layout.weight);
    if (layout.weight && !is_weight_role(guess.role(*layout.weight)))
    {
        const sample_column weights = guess.column(*layout.weight);
        if (weights.holds_timestamps()
            || guess.role(*layout.weight) == column_role::time
            || (weights.may_be_ids()
                && (guess.names.size() > 2
                    || (!guess.names.empty() && weights.counts())
                    || (weights.is_long() && weights.ascends()))))
            guess.warn("the weight was taken from "
                + guess.cited_column(*layout.weight)
                + ", which may hold ids or times; pass " + as_read
                + " if it holds weights, or "
                + columns_option(layout.u, layout.v, {}) + " if not");
    }
    std::vector< std::size_t > left;
    // KONECT defines its later columns, and a split weight has its own message.
    const std::size_t width = (std::max)(guess.names.size(),
        layout.is_konect || layout.joins_weights
            ? 0
            : (std::min)(layout.width, guess.sample.rows.back().fields.size()));
    for (std::size_t i = marks; i < width; ++i)
        if (i != layout.u && i != layout.v && i != layout.weight
            && !is_explained(guess, i))
            left.push_back(i);
    if (left.empty())
        return;
    const std::size_t i = left[0];
    const bool may_be_end = !names_both_ends(guess.names) && i == layout.v + 1
        && i < layout.weight;
    guess.doubt_column(guess.cited_column(i)
        + (left.size() > 1 ? " and "
                    + counted(left.size() - 1, "other column were",
                        "other columns were")
                           : " was")
        + " not read" + (layout.weight ? "" : ", so every edge weighs 1")
        + "; pass " + as_read + " if that is right, or "
        + (may_be_end ? columns_option(layout.v, i, layout.weight)
                    + " if it is an end"
                : guess.column(i).may_hold_weights()
                ? columns_option(layout.u, layout.v, i) + " if it is the weight"
                : "write it as numbers and remove the rows that it forbids"));
    guess.unexplained += left.size() - 1;
}

// "Ann,Bob,3,5". Longer numbers, such as times, are no fractions.
void check_for_split_weights(table_guess& guess, std::size_t w)
{
    table_layout& layout = guess.result.layout;
    const sample_column rest = guess.column(w + 1);
    if (layout.dialect.delimiter != ',' || w + 1 < guess.names.size()
        || !guess.column(w).is_whole() || guess.column(w + 2).filled > 0
        || !std::all_of(rest.cells.begin(), rest.cells.end(),
            [](std::string_view cell)
            { return cell.empty() || (all_digits(cell) && cell.size() < 9); }))
        return;
    layout.joins_weights = guess.options.decimal_mark == ',';
    layout.doubts_commas = !guess.options.decimal_mark;
}

} // namespace

void guess_edges(table_guess& guess)
{
    const read_options& options = guess.options;
    table_layout& layout = guess.result.layout;
    guess.result.format = file_format::edge_list;
    if (guess.count_rows() == 0)
        return;
    const auto& rows = guess.sample.rows;
    if (std::all_of(rows.begin(), rows.end(),
            [](const sample_row& row) { return row.width == 1; }))
        guess.fail("each row has one field, and an edge needs two; pass "
                   "--delimiter, or "
                   "--format points if these are points on a line");
    guess.take_commented_names(names_both_ends);
    doubt_first_edge(guess);
    std::size_t marks = 0;
    if (options.columns.empty())
        marks = guess_ends(guess);
    else
        take_asked_columns(guess);

    // With dictionaries, --weight names a key and not a column.
    const sample_row& first = guess.row(0);
    const bool is_weight_stated = options.weight && !first.fields.empty()
        && !is_dictionary(first.fields.back());
    if (is_weight_stated)
        layout.weight = options.weight == no_weight
            ? std::nullopt
            : std::optional(guess.find_column(*options.weight, "--weight"));
    else if (options.columns.empty())
        layout.weight = find_weight(guess, marks);
    if (layout.weight == layout.u || layout.weight == layout.v)
        guess.fail(
            std::string("the weight's column is also an end of the edges")
            + name_the_columns);
    layout.has_dictionaries
        = layout.weight && is_dictionary(first[*layout.weight]);
    if (is_weight_stated || !options.columns.empty())
        return;
    if (layout.weight)
        check_for_split_weights(guess, *layout.weight);
    account_for_columns(guess, marks);
}

} // namespace matching_tools

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/table_guess.hpp"
#include "tables/cells.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <functional>
#include <string>
#include <tuple>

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

// A yes or a no may well forbid the pair, and so may a 1 or a 0.
bool may_forbid(const sample_column& column)
{
    if (column.values.empty())
        return are_verdicts(column.distinct);
    return column.role == column_role::unknown && !column.name.empty()
        && column.distinct.size() == 2 && column.fractions == 0
        && column.is_within(0, 1);
}

// One choice of the ends and the weight, and the columns that it leaves open.
class edge_reading
{
public:
    edge_reading(const table_guess& guess,
        const std::vector< sample_column >& columns, std::size_t first,
        std::size_t second)
    : u(first), v(second), m_guess(&guess), m_columns(&columns)
    {
        weight = find_weight();
        // KONECT defines its later columns, and a ragged one is a remark.
        const std::size_t width = guess.options.weight
            ? v
            : (std::max)(guess.names.size(),
                guess.result.layout.is_konect
                    ? v
                    : guess.sample.rows.back().fields.size());
        for (std::size_t i = 0; i < width && i + 1 < columns.size(); ++i)
            if (i != u && i != v && i != weight && !is_explained(i))
                open.push_back(i);
        has_odd_ends = !are_named() && are_ends_odd();
        has_odd_weight = weight && !guess.options.weight && is_weight_odd();
    }

    std::size_t doubts() const
    {
        return open.size() + (has_odd_ends ? 1 : 0) + (has_odd_weight ? 1 : 0);
    }
    // Ends of two kinds are a poor reason to pass over the first column.
    std::size_t cost() const
    {
        return 2 * doubts()
            + (u > 0 && at(u).is_text() != at(v).is_text() ? 1 : 0);
    }
    double overlap() const { return at(u).overlap(at(v)); }

    std::size_t u, v;
    std::optional< std::size_t > weight;
    std::vector< std::size_t > open;
    bool has_odd_ends = false, has_odd_weight = false;

private:
    const sample_column& at(std::size_t i) const { return (*m_columns)[i]; }
    bool are_named() const
    {
        return at(u).role == column_role::source
            && at(v).role == column_role::target;
    }

    // Whether the column only tells the rows apart. Without a name for that it
    // must count, or come before two ends that share vertices.
    bool is_row_id(std::size_t i) const
    {
        const sample_column &column = at(i), &next = at(i + 1);
        if (column.role == column_role::index && column.is_whole())
            return column.is_distinct() || !next.name.empty();
        if (!column.is_distinct() || column.fractions > 0)
            return false;
        const bool is_long = column.cells.size() > 3 || next.is_text()
            || (weight && !column.name.empty());
        return names_an_id(column.name)
            || (column.counts() && is_long && !column.leads_to(next)
                && (i < u || weight))
            || (i < u && overlap() > 0 && column.role != column_role::index
                && ((column.is_text()
                        && (weight || !names_a_subject(column.name)))
                    || m_guess->row(0).quotes_only_first
                    || (column.may_be_ids() && column.is_long())));
    }

    // The weight has a name that says so, or is the first column of numbers
    // that is left, or without names follows the ends.
    std::optional< std::size_t > find_weight() const
    {
        const std::size_t next = (std::max)(u, v) + 1;
        if (const auto named = find_role(m_guess->names, column_role::weight))
            return named;
        if (m_guess->names.size() <= 2)
            return m_guess->row(0).fields.size() > next ? std::optional(next)
                                                        : std::nullopt;
        const bool has_named_ends = names_both_ends(m_guess->names);
        std::optional< std::size_t > first, named, duration;
        for (std::size_t i = m_columns->size() - 1; i-- > 0;)
        {
            if (i == u || i == v || !at(i).may_hold_weights())
                continue;
            if (at(i).role <= column_role::measure && !is_row_id(i)
                && (i > u || are_named() || (!first && at(i).is_measured())))
                first = i;
            if (at(i).role == column_role::maybe_weight)
                named = i;
            if (lower_case(at(i).name) == "time" && !at(i).holds_times())
                duration = i;
        }
        return named
                && !(next == 2 && first == next
                    && (are_named() || !has_named_ends))
            ? named
            : first ? first
                    : duration;
    }

    // Whether a column that is not read is known to be no end and no weight.
    bool is_explained(std::size_t i) const
    {
        const sample_column& column = at(i);
        const bool is_constant = column.distinct.size() == 1
            && column.cells.size() > (overlap() > 0 ? 1 : 2);
        if (column.filled == 0
            || (is_row_id(i)
                && (weight || i < u || !column.may_hold_weights()
                    || column.role >= column_role::index))
            || (is_constant && (weight || column.is_text())))
            return true;
        if (may_forbid(column))
            return lower_case(column.name) == "directed";
        if (column.role > column_role::index || column.holds_times())
            return weight || i < u || !column.may_hold_weights();
        // One letter may be a label of a matrix, so U, V and W settle nothing.
        if (column.role == column_role::index)
            return are_named() && at(u).name.size() > 1;
        if (!weight || (!are_named() && i < *weight && column.fractions == 0))
            return false;
        const column_role chosen = at(*weight).role;
        return column.role == column_role::maybe_weight
            ? chosen == column_role::weight
            : !column.may_hold_weights()
                || (is_weight_role(chosen) && at(*weight).name.size() > 1
                    && !mentions(at(*weight).name, " capacity "));
    }

    bool are_ends_odd() const
    {
        const sample_column &a = at(u), &b = at(v), &c = at(v + 1);
        const bool are_unlike = a.is_text() != b.is_text(),
                   has_names = !m_guess->names.empty();
        const auto is_odd = [&](const sample_column& end)
        {
            return end.is_measured() || end.role == column_role::measure
                || (are_unlike && ends_with(end.cells[0], ".0"));
        };
        // In a table of subjects, none has a second row.
        const bool are_subjects = (has_names || (a.is_long() && !b.is_long()))
            && overlap() == 0 && (a.is_distinct() || b.is_distinct())
            && (a.cells.size() > 4
                    ? m_guess->sample.is_whole || are_unlike || a.may_be_ids()
                    : a.is_text() && are_unlike && !is_weight_role(c.role));
        // Over eight rows it is no accident if two columns behave as ends.
        const auto is_pair = [](const sample_column& x, const sample_column& y)
        { return x.cells.size() >= 8 && x.pairs_with(y); };
        const std::vector< std::string > names { a.name, b.name, c.name };
        return is_odd(a) || is_odd(b) || are_subjects
            || (series_stem(names) && !are_default_names(names))
            || (!series_stem({ b.name, c.name }).value_or("").empty()
                && !series_stem({ a.name, b.name }) && !c.is_measured())
            || (are_unlike && !is_weight_role(c.role) && is_pair(b, c))
            || (u > 0 && at(0).is_text() && at(0).is_distinct() && !a.is_text()
                && !is_pair(a, b));
    }

    bool is_weight_odd() const
    {
        const sample_column& column = at(*weight);
        return !is_weight_role(column.role)
            && ((column.is_text() && !is_dictionary(column.cells[0]))
                || column.holds_timestamps() || column.role == column_role::time
                || (column.may_be_ids()
                    && (!m_guess->names.empty()
                        || (column.is_long() && column.ascends()))));
    }

    const table_guess* m_guess;
    const std::vector< sample_column >* m_columns;
};

// The named ends, or else each of the first pairs of columns that may be ends.
std::vector< edge_reading > possible_readings(
    const table_guess& guess, const std::vector< sample_column >& columns)
{
    std::vector< edge_reading > found;
    const auto u = find_role(guess.names, column_role::source),
               v = find_role(guess.names, column_role::target);
    if (u && v)
    {
        found.emplace_back(guess, columns, *u, *v);
        // In "nurse,shift,start,end" the names only describe the second end.
        const auto recurs = [&](std::size_t i)
        {
            return (columns[i].role == column_role::unknown
                       || columns[i].role == column_role::identifier)
                && !columns[i].is_distinct() && columns[i].distinct.size() > 1
                && !columns[i].is_measured() && !columns[i].holds_times();
        };
        for (std::size_t i = 1; i < (std::min)(*u, *v) && found.size() < 2; ++i)
            if (recurs(i - 1) && recurs(i))
                found.emplace_back(guess, columns, i - 1, i);
        return found;
    }
    const std::size_t width
        = (std::max)(guess.result.layout.width, std::size_t(2));
    const auto is_between = [](const sample_column& column)
    {
        return is_weight_role(column.role)
            || (column.distinct.size() == 1
                && is_one_of(column.cells[0], { "->", "--" }));
    };
    const auto may_be_end = [&](const sample_column& column, bool is_needed)
    {
        const bool is_aside = column.role == column_role::time
            || (column.role == column_role::index && column.is_whole()
                && column.is_distinct());
        return width == 2 ? column.role != column_role::weight
                          : !is_between(column)
                && !is_dictionary(column.cells[0]) && column.filled > 0
                && (!is_aside || (is_needed && !column.name.empty()));
    };
    // A tool adds an index or two, and no more.
    constexpr std::size_t enough = 3;
    for (std::size_t i = 0; i + 1 < width && found.size() < enough
         && (found.empty() || !columns[i - 1].is_measured()
             || columns[i].is_text());
         ++i)
        if (may_be_end(columns[i], false) && may_be_end(columns[i + 1], false))
            found.emplace_back(guess, columns, i, i + 1);

    // If a column before those is left open, a day or an index is an end too,
    // and the weight or an arrow may stand between the ends.
    const std::size_t before = found.empty()                      ? width
        : !found[0].open.empty() && found[0].open[0] < found[0].u ? found[0].u
                                                                  : 0;
    for (std::size_t i = 0; i < (std::min)(before, enough) && i + 1 < width;
         ++i)
    {
        const std::size_t j = i + (is_between(columns[i + 1]) ? 2 : 1);
        if (j < width && may_be_end(columns[i], true)
            && may_be_end(columns[j], true))
            found.emplace_back(guess, columns, i, j);
    }
    if (found.empty())
        guess.fail(
            std::string("no two columns are named as the ends of an edge")
            + name_the_columns);
    return found;
}

// Says what the reading leaves in doubt, and which columns to ask for instead.
void report_doubts(
    table_guess& guess, const edge_reading& taken, const edge_reading* rival)
{
    std::string doubt, instead;
    if (!taken.open.empty())
    {
        const std::size_t i = taken.open[0];
        doubt = guess.cited_column(i) + " was not read"
            + (taken.weight ? "" : ", so every edge weighs 1");
        const sample_column column = guess.column(i);
        const bool is_weight_between
            = !taken.weight && !guess.column(taken.v).is_text();
        if (column.may_hold_weights())
            instead = ", or " + columns_option(taken.u, taken.v, i)
                + " if it is the weight";
        else if (!may_forbid(column) && i > taken.v)
            instead = ", or "
                + columns_option(
                    taken.u, i, is_weight_between ? taken.v : taken.weight)
                + " if it is an end";
        if (may_forbid(column) || instead.empty())
            instead += ", or else remove the rows that it forbids";
    }
    else if (taken.has_odd_weight)
    {
        doubt = "the weight was taken from " + guess.cited_column(*taken.weight)
            + ", which may hold ids or times";
        instead = ", or " + columns_option(taken.u, taken.v, {}) + " if not";
    }
    else
    {
        doubt = guess.cited_column(taken.u) + " and "
            + guess.cited_column(taken.v)
            + " were read as the ends of the edges";
        instead = taken.has_odd_ends ? ", or --format points" : "";
    }
    guess.warn(doubt + "; pass "
        + columns_option(taken.u, taken.v, taken.weight) + " if that is right"
        + (rival == nullptr
                ? ""
                : ", or " + columns_option(rival->u, rival->v, rival->weight)
                    + " if those are the ends")
        + instead);
}

void choose_columns(table_guess& guess)
{
    table_layout& layout = guess.result.layout;
    std::vector< sample_column > columns; // and one more, which is empty
    while (columns.size()
        <= (std::max)({ layout.width, guess.names.size(), std::size_t(2) }))
        columns.push_back(guess.column(columns.size()));
    std::vector< edge_reading > readings = possible_readings(guess, columns);
    // Ends are of one kind and share vertices. But weights may look like that
    // too, so numbers are not left without a weight on such evidence alone.
    const auto rank = [&](const edge_reading& r)
    {
        const bool is_text = columns[r.u].is_text();
        const bool is_bare
            = !r.weight && !is_text && !names_an_id(guess.name(0));
        return std::tuple(
            r.cost(), is_bare, is_text != columns[r.v].is_text(), -r.overlap());
    };
    const bool are_named = names_both_ends(guess.names);
    if (!are_named)
        std::stable_sort(readings.begin(), readings.end(),
            [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    const edge_reading& taken = readings[0];
    layout.u = taken.u;
    layout.v = taken.v;
    layout.weight = taken.weight;
    // Cut at its spaces, a title or a name of two words puts names astray.
    if (layout.dialect.delimiter == ' ' && !guess.names.empty()
        && guess.names.size() != layout.width
        && (taken.u + taken.v != 1 || taken.weight.value_or(2) != 2))
        guess.fail(std::string("it is unclear which columns this line names")
            + name_the_columns);
    if (!taken.open.empty() && taken.weight && taken.weight < taken.u
        && !is_weight_role(columns[*taken.weight].role))
        guess.fail(
            std::string("no column is named as the weight") + name_the_columns);
    if (taken.weight && !guess.options.weight)
        check_for_split_weights(guess, *taken.weight);

    const bool is_tied = readings.size() > 1
        && (are_named || readings[1].cost() == taken.cost());
    const std::size_t excused
        = (taken.has_odd_ends && guess.options.format ? 1 : 0)
        + (layout.joins_weights ? 1 : 0);
    guess.unexplained += (std::max)(taken.doubts(), std::size_t(is_tied));
    if (taken.doubts() > excused || is_tied)
        report_doubts(guess, taken,
            is_tied
                    || (readings.size() > 1
                        && readings[1].doubts() <= taken.doubts() + 1)
                ? &readings[1]
                : nullptr);

    const sample_column &u = columns[taken.u], &v = columns[taken.v];
    // Names such as 1.2 are rare, and recur as other vertices do.
    if (u.is_measured() && v.is_measured() && !u.recurs_with(v))
        guess.unexplained += layout.width;
    // Worker 1 and task 1 in one row, or anywhere under "userId,movieId".
    const auto is_kind_of_id = [](const sample_column& end)
    { return mentions(end.name, " id ") && lower_case(end.name) != "id"; };
    if (!guess.names.empty() && !layout.is_bipartite && !guess.options.format
        && !are_named && !series_stem({ u.name, v.name }) && u.is_whole()
        && (!std::equal(u.cells.begin(), u.cells.end(), v.cells.begin(),
                std::not_equal_to<>())
            || (is_kind_of_id(u) && is_kind_of_id(v) && taken.overlap() > 0)))
        guess.warn(cited(u.name) + " and " + cited(v.name)
            + " share numbers, which were read as one set of vertices; pass "
              "--bipartite if they are numbered apart, or --columns if not");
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
    if (options.columns.empty())
        choose_columns(guess);
    else
        take_asked_columns(guess);

    // With dictionaries, --weight names a key and not a column.
    const sample_row& first = guess.row(0);
    const bool has_attributes
        = !first.fields.empty() && is_dictionary(first.fields.back());
    if (options.weight && !has_attributes)
        layout.weight = options.weight == no_weight
            ? std::nullopt
            : std::optional(guess.find_column(*options.weight, "--weight"));
    if (layout.weight == layout.u || layout.weight == layout.v)
        guess.fail(
            std::string("the weight's column is also an end of the edges")
            + name_the_columns);
    layout.has_dictionaries
        = layout.weight && is_dictionary(first[*layout.weight]);
    if (has_attributes && guess.names.empty() && options.columns.empty()
        && (!layout.has_dictionaries
            || (layout.u > 0 && guess.column(0).is_text())))
        guess.fail("more than two fields come before the attributes, so a "
                   "name holds the delimiter; write the file with "
                   "another one, and pass --delimiter");
}

} // namespace matching_tools

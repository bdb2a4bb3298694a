// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/table_guess.hpp"

#include <tuple>

// An edge list has two ends and maybe a weight. Every other column has to be
// known as something else: an index, an id, a time or a description.
namespace matching_tools
{
namespace
{

constexpr const char* name_the_columns
    = "; pass --columns U,V,W or --columns U,V";

// Whether the column is known, by its name or its cells, to describe the edges.
bool is_remark(const sample_column& column)
{
    return column.is_named_id() || column.role > column_role::identifier
        || (column.role == column_role::index && column.is_whole())
        || column.holds_timestamps()
        || (column.is_whole() && column.least >= 1900 && column.most <= 2100)
        || (column.distinct.size() == 1 && column.cells.size() > 2);
}

bool is_duration(const sample_column& column)
{
    return lower_case(column.name) == "time" && !column.holds_timestamps();
}

// The weight or an arrow may stand before an end.
std::size_t next_end(const table_guess& guess, std::size_t i)
{
    const sample_column column = guess.column(i);
    const bool is_no_end = column.is_blank()
        || is_one_of(column.cells[0], { "->", "--" })
        || weight_likeness(column.name) > (guess.layout.width > 2 ? 0 : 1)
        || (column.name.empty() && column.is_named_id()
            && guess.layout.width > 2);
    return is_no_end && i < guess.layout.width ? next_end(guess, i + 1) : i;
}

// Whether the first of three columns is no end, since the other two are better.
bool stands_before_ends(const table_guess& guess, std::size_t i)
{
    const sample_column a = guess.column(i), b = guess.column(i + 1),
                        c = guess.column(i + 2), d = guess.column(i + 3);
    // In "region,date,a,b,km" the edges follow two remarks.
    if (guess.has_names() && is_remark(b) && a.shared_with(b) == 0
        && guess.column(i + 4).weights > 0 && c.shared_with(d) > 0
        && (c.is_text() || c.pairs_with(d)
            || !series_stem({ c.name, d.name }).empty()))
        return true;
    if (c.filled == 0 || c.is_measured() || is_dictionary(c.cells[0])
        || weight_likeness(b.name) + weight_likeness(c.name) > 0
        || (is_remark(c) && !is_remark(a) && c.shared_with(b) == 0
            && !(c.is_text() && c.shared_with(d) > 0)))
        return false;
    // In "name,partner" the first is an end, though it is named like a label.
    if (a.role == column_role::description
        && (a.shared_with(b) > b.shared_with(c)
            || (names_an_id(a.name) && b.is_text() && !c.is_text()
                && weight_likeness(d.name) == 0)))
        return false;
    const bool are_twins = !series_stem({ b.name, c.name }).empty()
        && series_stem({ a.name, b.name }).empty()
        && series_stem({ c.name, d.name }).empty();
    const bool is_index = a.is_key() && (is_remark(a) || a.counts())
        && series_stem({ a.name, b.name }).empty();
    const bool may_weight_follow = d.role > column_role::index
        ? is_duration(d) && is_remark(a) && !names_an_id(a.name)
        : d.weights > 0 || (d.filled > 0 && (is_index || !guess.has_names()));
    // Numbers are not left without their weight on the evidence of cells alone.
    if (!c.is_text() && !may_weight_follow)
        return guess.has_names() && !a.leads_to(b)
            && (are_twins ? b.pairs_with(c) || (a.is_named_id() && a.is_key())
                          : b.pairs_with(c) && b.shared_with(c) > 0
                        && ((a.is_text() && is_remark(a))
                            || ((a.is_named_id() || a.may_number(b)
                                    || a.role == column_role::subject)
                                && a.is_distinct())));
    const bool are_alike = b.is_text() == c.is_text();
    return is_remark(a) || are_twins
        || (a.counts() && !a.leads_to(b)
            && (a.cells.size() > 3 || b.is_text() || guess.has_names()))
        || (are_alike && a.shared_with(b) == 0
            && (b.is_text()
                    ? !a.is_text() || b.shared_with(c) > 0
                    : (a.is_text() ? a.cells.size() > 7 : a.is_distinct())
                        && b.pairs_with(c)));
}

// Without names it follows the ends. With them it is the column of numbers
// whose name or place speaks most clearly for that.
std::optional< std::size_t > find_weight(
    const table_guess& guess, std::size_t u, std::size_t v)
{
    const name_list& names = guess.names.fields;
    const std::size_t next = (std::max)(u, v) + 1;
    std::optional< std::size_t > found = find_role(names, column_role::weight);
    if (found || names.size() <= 2)
        return found || guess.layout.width <= next ? found : next;
    int best = 0;
    for (std::size_t i = 0; i < (std::max)(names.size(), guess.layout.width);
         ++i)
    {
        const sample_column column = guess.column(i);
        const int claim
            = column.role >= column_role::index || column.is_named_id()
            ? int(is_duration(column))
            : i == 2 && next == 2                      ? 4
            : column.role == column_role::maybe_weight ? 3
                                                       : 2
                * int(i > u || column.is_measured()
                    || (names_both_ends(names) && !column.counts()));
        if (i != u && i != v && i != find_role(names, column_role::source)
            && i != find_role(names, column_role::target) && column.weights > 0
            && claim > best)
        {
            best = claim;
            found = i;
        }
    }
    return found;
}

// Whether a column that is not read is known to be no end and no weight.
bool is_explained(const table_guess& guess, std::size_t i)
{
    const table_layout& layout = guess.layout;
    const sample_column column = guess.column(i), u = guess.column(layout.u);
    const bool is_before = i < layout.u && i < layout.v,
               are_named = names_both_ends(guess.names.fields);
    const bool share_vertices = u.shared_with(guess.column(layout.v)) > 0;
    if (column.may_forbid() && column.distinct.size() > 1)
        return lower_case(column.name) == "directed";
    // In "region,home,away,time" the ends may come later than they were read.
    if (is_duration(column) && column.weights > 0 && layout.weight
        && weight_likeness(guess.names[*layout.weight]) == 0
        && u.is_text() != guess.column(layout.v).is_text())
        return false;
    const bool is_id = (column.counts()
                           && (column.cells.size() > 3 || u.is_text()
                               || (layout.weight && guess.has_names())))
        || (is_before && share_vertices && column.is_distinct()
            && (column.is_text()
                    ? layout.weight || column.role != column_role::subject
                    : column.is_long() && column.cells.size() > 7));
    if (column.filled == 0 || is_remark(column) || is_id
        || (column.distinct.size() == 1 && share_vertices))
        return layout.weight || is_before || column.weights == 0
            || column.role == column_role::identifier;
    // One letter may be a label of a matrix, so U, V and W settle nothing.
    if (column.role == column_role::index
        || column.role == column_role::identifier)
        return are_named ? u.name.size() > 1
                         : i > layout.weight && layout.weight;
    // In "nurse,shift,start,end" the names may only describe the second end.
    if (!layout.weight
        || (are_named ? is_before && i > 0 && !column.is_distinct()
                    && !is_remark(guess.column(i - 1))
                      : i < *layout.weight && column.fractions == 0))
        return false;
    const std::string_view weight = guess.names[*layout.weight];
    return column.weights == 0
        || (weight_likeness(weight) > weight_likeness(column.name)
            && weight.size() > 1 && !mentions(weight, "capacity"));
}

// Whether two columns that no name calls ends hold something else.
bool are_ends_odd(
    const table_guess& guess, const sample_column& a, const sample_column& b)
{
    const sample_column c = guess.column(guess.layout.v + 1);
    const bool are_unlike = a.is_text() != b.is_text();
    for (const sample_column* end : { &a, &b })
        if (end->is_measured() || end->role == column_role::measure
            || (are_unlike && ends_with(end->cells[0], ".0")))
            return true;
    // The reading must not part "t1, t2", nor two columns that behave as ends.
    const bool may_be_index = a.is_distinct() && !a.leads_to(b) && c.is_whole()
        && ((guess.row(0).quotes_only_first && a.is_whole())
            || (a.cells.size() > 4
                && (a.counts() || (a.shared_with(b) == 0 && b.pairs_with(c)))));
    if (weight_likeness(c.name) == 0 && !are_default_names({ a.name, b.name })
        && (may_be_index
            || (a.is_text() && b.pairs_with(c) && b.shared_with(c) > 0)
            || !series_stem({ b.name, c.name }).empty()))
        return true;
    // In a table of subjects, none has a second row.
    return (guess.has_names() || (a.is_long() && !b.is_long()))
        && (c.weights == 0 || series_stem({ a.name, b.name }).empty())
        && a.shared_with(b) == 0 && (a.is_distinct() || b.is_distinct())
        && (a.cells.size() > 4
                ? guess.sample.is_whole || are_unlike || a.may_be_ids()
                : a.is_text() && are_unlike && weight_likeness(c.name) == 0);
}

// Whether a column that no name calls the weight holds something else. Without
// a header it is the weight by custom, unless its numbers ascend.
bool is_weight_odd(const table_guess& guess, const sample_column& w)
{
    const bool is_path
        = guess.column(guess.layout.u).leads_to(guess.column(guess.layout.v));
    return weight_likeness(w.name) == 0
        && ((w.is_text() && !is_dictionary(w.cells[0])) || w.holds_timestamps()
            || w.role == column_role::time || w.role == column_role::measure
            || (w.is_whole() && w.role == column_role::subject)
            || (w.may_be_ids()
                && (guess.has_names()
                    || (w.ascends() && w.cells.size() > 4
                        && (w.is_long() || (w.counts() && !is_path))))));
}

// The column that is most like the first end, by its vertices or else its kind.
// It is not the next one if the ends are described, as in "a,age,b,age,fit".
std::size_t likeliest_partner(const table_guess& guess)
{
    const sample_column u = guess.column(guess.layout.u);
    const auto likeness = [&](std::size_t i)
    {
        const sample_column column = guess.column(i);
        return std::tuple(2 * column.shared_with(u) > column.distinct.size(),
            column.is_text() == u.is_text(),
            names_an_id(column.name) && names_an_id(u.name));
    };
    std::size_t best = guess.layout.v;
    for (std::size_t i = best + 1; i + 1 < guess.layout.width; ++i)
        if (likeness(i) > likeness(best))
            best = i;
    return best;
}

// Names a doubtful column, and the other ways to read the table: with that
// column as the weight or an end, without a weight, or with later ends.
void report_doubt(table_guess& guess, std::size_t i, const std::string& what)
{
    const std::size_t u = guess.layout.u, v = guess.layout.v;
    const std::optional< std::size_t > weight = guess.layout.weight;
    std::string advice;
    const auto offer = [&](std::size_t a, std::size_t b,
                           std::optional< std::size_t > w, const char* reason)
    {
        const std::string option = "--columns " + std::to_string(a + 1) + ','
            + std::to_string(b + 1)
            + (w && w != a && w != b ? ',' + std::to_string(*w + 1) : "")
            + " if ";
        if (advice.find(option) == advice.npos)
            advice += (advice.empty() ? "; pass " : ", or ") + option + reason;
    };
    offer(u, v, weight, "that is right");
    if (i == weight)
        offer(u, v, {}, "it is no weight");
    else if (i != u && guess.column(i).weights > 0)
        offer(u, v, i, "it is the weight");
    else if (i > v)
        offer(u, i, weight || guess.column(v).is_text() ? weight : v,
            "it is an end");
    const std::size_t other = i < u ? (std::max)(i, std::size_t(1)) - 1 : v;
    const bool are_named = names_both_ends(guess.names.fields);
    if (const std::size_t partner = are_named ? v : likeliest_partner(guess);
        partner != v)
    {
        std::size_t last = guess.layout.width - 1;
        while (last > partner && guess.column(last).weights == 0)
            --last;
        offer(u, partner,
            weight && weight_likeness(guess.names[*weight]) > 0 ? weight : last,
            "those are the ends");
    }
    if (other + 1 < guess.layout.width && other != u && (i < u || !are_named))
        offer(other, other + 1, find_weight(guess, other, other + 1),
            "those are the ends");
    guess.warn(guess.cited_column(i) + what + advice
        + (guess.column(i).may_forbid()
                ? ", or else remove the rows that it forbids"
                : i == u ? ", or --format points"
                         : ""));
}

// "Ann,Bob,3,5". Longer numbers, such as times, are no fractions.
bool may_split_weights(const table_guess& guess, std::size_t w)
{
    const sample_column rest = guess.column(w + 1);
    return guess.layout.dialect.delimiter == ',' && guess.names[w + 1].empty()
        && guess.column(w).is_whole() && guess.column(w + 2).filled == 0
        && std::all_of(rest.cells.begin(), rest.cells.end(),
            [](auto x)
            { return x.empty() || (all_digits(x) && x.size() < 9); });
}

void choose_columns(table_guess& guess)
{
    table_layout& layout = guess.layout;
    const name_list& names = guess.names.fields;
    const bool are_named = names_both_ends(names);
    // Tools add an index or two and a label, and no more.
    std::size_t first = next_end(guess, 0);
    for (int passed = 0; passed < 3 && stands_before_ends(guess, first);
         ++passed)
        ++first;
    layout.u = are_named ? *find_role(names, column_role::source) : first;
    layout.v = are_named ? *find_role(names, column_role::target)
                         : next_end(guess, first + 1);
    layout.weight = find_weight(guess, layout.u, layout.v);
    // Cut at its spaces, a title or a name of two words puts names astray.
    if (!names.empty()
        && (layout.v >= (std::max)(layout.width, names.size())
            || (layout.dialect.delimiter == ' ' && names.size() != layout.width
                && (layout.u + layout.v != 1 || layout.weight > 2U))))
        guess.fail(std::string(
                       "it is unclear which columns hold the ends of the edges")
            + name_the_columns);
    if (layout.weight && !guess.options.weight
        && may_split_weights(guess, *layout.weight))
    {
        layout.joins_weights = guess.options.decimal_mark == ',';
        layout.doubts_commas = !guess.options.decimal_mark;
    }

    // KONECT defines its later columns, and a ragged one is a remark.
    const std::size_t width
        = guess.options.weight || layout.is_konect || layout.joins_weights
        ? layout.v
        : (std::max)(names.size(),
            (std::min)(layout.width, guess.sample.rows.back().fields.size()));
    std::vector< std::size_t > open;
    for (std::size_t i = 0; i < width; ++i)
        if (i != layout.u && i != layout.v && i != layout.weight
            && !is_explained(guess, i))
            open.push_back(i);
    const sample_column u = guess.column(layout.u), v = guess.column(layout.v);
    const bool has_odd_ends
        = !are_named && !guess.options.format && are_ends_odd(guess, u, v);
    const bool has_odd_weight = layout.weight && !guess.options.weight
        && is_weight_odd(guess, guess.column(*layout.weight));
    guess.unexplained += open.size() + std::size_t(has_odd_ends)
        + std::size_t(has_odd_weight);
    if (!open.empty() && layout.weight && layout.weight < layout.u
        && weight_likeness(names[*layout.weight]) == 0)
        guess.fail(
            std::string("no column is named as the weight") + name_the_columns);
    if (!open.empty())
        report_doubt(guess, open[0],
            layout.weight ? " was not read"
                          : " was not read, so every edge weighs 1");
    else if (has_odd_ends)
        report_doubt(guess, layout.u,
            " and " + guess.cited_column(layout.v)
                + " were read as the ends of the edges");
    else if (has_odd_weight)
        report_doubt(guess, *layout.weight, " was read as the weight");

    // Names such as 1.2 are rare, and recur as other vertices do.
    if (u.is_measured() && v.is_measured() && !u.recurs_with(v))
        guess.unexplained += layout.width;
    // Worker 1 and task 1 in one row, or anywhere under "userId,movieId".
    if (!names.empty() && !layout.is_bipartite && !guess.options.format
        && !are_named && series_stem({ u.name, v.name }).empty() && u.is_whole()
        && (!u.differs_from(v)
            || (mentions(u.name, "id") && mentions(v.name, "id")
                && u.name.size() > 2 && u.shared_with(v) > 0)))
        guess.warn(cited(u.name) + " and " + cited(v.name)
            + " share numbers, which were read as one set of vertices; pass "
              "--bipartite if they are numbered apart, or --columns if not");
}

} // namespace

void guess_edges(table_guess& guess)
{
    const read_options& options = guess.options;
    table_layout& layout = guess.layout;
    guess.format = file_format::edge_list;
    if (guess.count_rows() == 0)
        return;
    if (std::all_of(guess.sample.rows.begin(), guess.sample.rows.end(),
            [](const sample_row& row) { return row.width == 1; }))
        guess.fail(
            "each row has one field, and an edge needs two; pass "
            "--delimiter, or --format points if these are points on a line");
    guess.take_commented_names(names_both_ends);
    doubt_first_edge(guess);
    const std::vector< std::size_t > asked = guess.asked_columns();
    if (asked.empty())
        choose_columns(guess);
    else if (asked.size() < 2 || asked.size() > 3 || asked[0] == asked[1])
        guess.fail("--columns takes two or three different columns of an edge "
                   "list; for others, pass --format points or --format matrix");
    else
    {
        layout.u = asked[0];
        layout.v = asked[1];
        layout.weight
            = asked.size() > 2 ? std::optional(asked[2]) : std::nullopt;
    }

    // With dictionaries, --weight names a key and not a column.
    const sample_row& first = guess.row(0);
    const bool has_attributes = is_dictionary(first[layout.width - 1]);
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
    if (has_attributes && !guess.has_names() && asked.empty()
        && (!layout.has_dictionaries
            || (layout.u > 0 && guess.column(0).is_text())))
        guess.fail("more than two fields come before the attributes, so a "
                   "name holds the delimiter; write the file with "
                   "another one, and pass --delimiter");
}

} // namespace matching_tools

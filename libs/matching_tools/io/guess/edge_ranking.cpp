// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/edge_ranking.hpp"

namespace matching_tools
{
namespace
{

using namespace evidence;

// "p1" and "p2" are twins. Names that a tool made up, such as "V1", are not.
bool are_twins(std::string_view a, std::string_view b)
{
    const std::string stem = series_stem({ std::string(a), std::string(b) });
    return !are_default_names({ stem + '1', stem + '2' });
}

bool looks_like_times(const sample_column& column)
{
    return column.holds_timestamps()
        || (column.is_whole() && column.least >= 1900 && column.most <= 2100);
}

// A column, and what it is known to be under any reading.
struct edge_column : sample_column
{
    edge_column(const table_guess& guess, std::size_t i)
    : sample_column(guess.column(i)), likeness(weight_likeness(name))
    {
        is_filler = is_blank() || is_one_of(cells[0], { "->", "--" })
            || (name.empty() && is_named_id() && guess.layout.width > 2);
        may_be_label = is_named_id() && role != column_role::index && !ascends()
            && lower_case(name) != "id";
        is_duration
            = lower_case(name) == "time" && weights > 0 && !holds_timestamps();
        is_moment = role == column_role::time && is_distinct()
            && (holds_timestamps() || cells[0].find(':') != std::string::npos);
        // A name or an id whose values repeat labels no row.
        is_named_remark = (is_named_id() && !may_be_label)
            || (role == column_role::index && is_whole())
            || (role > column_role::identifier && !names_an_id(name)
                && !is_duration);
        // The ends or the weights of a few bare rows may count by chance.
        const sample_column next = guess.column(i + 1);
        const bool numbers_rows = counts() && !leads_to(next)
            && cells.size()
                > (guess.has_names() || i > 2 || next.is_text() ? 2 : 4);
        const bool is_surely_remark = is_named_remark || is_filler
            || numbers_rows || (filled == 0 && role >= column_role::index);
        // Two such columns that open bare rows are the ends.
        may_be_times = !is_surely_remark && !names_an_id(name)
            && looks_like_times(*this)
            && (guess.has_names() || i > 1
                || !looks_like_times(guess.column(1 - i)));
        is_remark = is_surely_remark || may_be_times;
        is_constant = distinct.size() == 1 && filled > 1;
        is_flag = may_forbid() && distinct.size() > 1
            && lower_case(name) != "directed";
        for (std::size_t j = 0; j < (std::min)(i, widest_list); ++j)
            has_twin = has_twin || are_twins(guess.names[j], name);
    }

    int likeness; // of its name to a weight's
    bool is_filler; // a margin, an arrow or the index of a data frame
    bool may_be_label; // as "Name" is, unless its values differ by chance
    bool is_duration, is_moment; // "time" may be either, and a day neither
    bool is_named_remark, is_remark; // by its name, or also by its cells
    bool may_be_times; // by its cells alone, which may as well be ids
    bool is_constant, is_flag; // the latter may forbid a pair
    bool has_twin = false; // before it, as "age2" has in "age1"
};

using column_list = std::vector< edge_column >;

// Up to a clear cost for the rows that repeat an earlier pair, or a name.
int cost_of_repeats(const edge_column& a, const edge_column& b)
{
    const std::size_t rows = a.cells.size();
    std::set< std::pair< std::string_view, std::string_view > > pairs;
    for (std::size_t i = 0; i < rows; ++i)
        if (a.cells[i] != b.cells[i] || !a.is_text())
            pairs.emplace(a.cells[i], b.cells[i]);
    return int((clear * (rows - pairs.size()) + rows - 1) / rows);
}

// Ends are named so, or else stand together, are alike and hold vertices.
void judge_ends(
    const table_guess& guess, const column_list& columns, edge_reading& r)
{
    const edge_column &a = columns[r.u], &b = columns[r.v];
    const std::size_t rows = a.cells.size(), shared = a.shared_with(b);
    // Numbers share a few values by chance.
    r.is_one_set = a.is_text() ? shared > 0 && a.differs_from(b)
                               : a.pairs_with(b)
            && 3 * shared >= (std::max)(a.distinct.size(), b.distinct.size());
    if (r.is_named)
    {
        r.cost -= strong;
        return;
    }
    const bool are_alike = a.is_text() == b.is_text();
    // "t1,t2,t3" are a series and no pair.
    const bool are_paired = are_twins(a.name, b.name) && !a.has_twin
        && !are_twins(b.name, guess.names[r.v + 1]);
    r.cost += cost_of_repeats(a, b) + (are_alike ? 0 : fair)
        + (a.differs_from(b) ? 0 : slight) - (r.is_one_set ? clear : 0)
        - (are_paired ? clear : 0);
    for (std::size_t i = r.u + 1; i < r.v; ++i)
        if (!columns[i].is_filler)
            r.cost += guess.has_names() ? clear + slight : strong;

    // In a table of subjects none has a second row.
    const bool may_be_subjects = 8 * shared < rows
        && series_stem({ a.name, b.name }).empty()
        && (guess.has_names() || (a.is_long() && !b.is_long()))
        && (guess.sample.is_whole || !are_alike || a.may_be_ids());
    // Before two columns of integers, one that counts, that R quotes or that
    // holds many distinct words may label the rows.
    r.has_odd_ends = a.is_distinct() && b.is_whole() && r.v + 1 < columns.size()
        && columns[r.v + 1].is_whole() && columns[r.v + 1].likeness == 0
        && (a.is_text() ? rows > 7
                        : (a.is_remark && a.counts() && rows > 4)
                    || (r.u == 0 && guess.row(0).quotes_only_first));
    // In "date,nurse,day,cost" the first time tells when the row was written.
    if (a.role == column_role::time && b.role != a.role
        && role_of(guess.names[r.v + 1]) == a.role
        && !columns[r.v + 1].is_duration && !columns[r.v + 1].is_moment)
        r.cost += clear;
    for (const edge_column* end : { &a, &b })
    {
        const bool is_quantity = end->is_measured()
            || end->role == column_role::measure
            || (!are_alike && ends_with(end->cells[0], ".0"));
        const bool is_key = end->is_distinct() && !r.is_one_set && rows > 4;
        if (end->filled == 0 || is_dictionary(end->cells[0]))
            r.cost += decisive;
        else if (is_quantity || end->likeness > 0 || end->is_moment)
            r.cost += strong;
        else if ((end->is_remark || end->is_duration) && !are_paired
            && 2 * shared <= end->distinct.size())
            r.cost += end->may_be_times ? fair : clear + slight;
        else if (is_key || end->is_constant || end->is_flag)
            r.cost += is_key ? fair : slight;
        r.has_odd_ends
            = r.has_odd_ends || is_quantity || (is_key && may_be_subjects);
    }
}

// A weight is named so, or else follows the ends and looks like nothing else.
void judge_weight(
    const table_guess& guess, const column_list& columns, edge_reading& r)
{
    const edge_column &u = columns[r.u], &v = columns[r.v];
    // A last column of numbers is likelier a weight than an end.
    if (!r.weight)
        r.cost += v.is_text() || r.is_named ? fair : clear + slight;
    if (!r.weight || columns[*r.weight].likeness > 0 || guess.options.weight)
        return;
    const edge_column& w = columns[*r.weight];
    const bool is_early = r.weight < r.v;
    const bool may_be_early = r.is_named
        ? !w.counts()
        : r.weight == r.u - 1 && w.is_measured() && v.is_text();
    const bool is_unfit = w.weights == 0 || (is_early && !may_be_early)
        || w.is_named_id() || (w.fractions == 0 && mentions(w.name, "id"))
        || (w.role >= column_role::index && !w.is_duration);
    // An age, say, describes an end and not the edge.
    const bool is_unlikely = w.is_duration || w.has_twin
        || w.role == column_role::measure
        || (w.is_whole() && w.role == column_role::subject);
    if (is_unfit || is_early)
        r.cost += is_unfit ? strong : clear;
    else if (is_unlikely || w.role == column_role::source)
        r.cost += fair;
    else if (r.weight != 2U)
        r.cost += slight;

    // Without a header, only numbers that ascend are taken for ids.
    const bool may_be_ids = w.may_be_ids()
        && (guess.has_names()
            || (w.ascends() && w.cells.size() > 4
                && (w.is_long() || (w.counts() && !u.leads_to(v)))));
    if (may_be_ids || is_unlikely || w.holds_timestamps()
        || (is_unfit && !w.name.empty())
        || (w.is_text() && !is_dictionary(w.cells[0])))
        r.doubts.push_back(*r.weight);
}

// Whether a column that is not read is known to be no end and no weight.
bool is_explained(
    const column_list& columns, const edge_reading& r, std::size_t i)
{
    const edge_column& column = columns[i];
    const bool is_before = i < r.u && i< r.v, has_numbers = column.weights > 0;
    // Sorted edges may all start at one vertex as far as the sample goes.
    const bool is_remark = column.is_remark
        || (column.is_constant && (i > r.v || r.is_named)
            && (column.cells.size() > 2 || r.is_one_set));
    const bool tells_edges_apart = r.is_one_set && column.is_distinct()
        && (column.is_text() ? r.weight || column.role != column_role::subject
                             : column.is_long() && column.cells.size() > 7);
    if (is_before && (is_remark || column.may_be_label || tells_edges_apart))
        return true;
    if (!r.weight)
        return !is_before
            && (has_numbers ? column.role == column_role::identifier
                            : is_remark || column.role >= column_role::index);
    const edge_column& w = columns[*r.weight];
    if (column.is_named_remark || (i > r.weight && column.may_be_label)
        || (is_remark && (i > r.weight || !has_numbers || w.likeness > 0)))
        return true;

    // In "nurse,shift,start,end" the names may only describe the second end.
    // One letter may be a label of a matrix, so U, V and W settle little.
    bool may_be_end = i < r.weight && column.fractions == 0;
    if (r.is_named && i == 0)
        may_be_end = column.name.empty() && columns[r.u].name.size() == 1;
    else if (r.is_named)
        may_be_end
            = is_before && !column.is_distinct() && !columns[i - 1].is_remark;
    const bool is_outranked = w.likeness > column.likeness && w.name.size() > 1
        && !mentions(w.name, "capacity");
    return !may_be_end && (!has_numbers || is_outranked);
}

// Each column that is not explained costs, and most if it precedes the ends.
void judge_unread(
    const table_guess& guess, const column_list& columns, edge_reading& r)
{
    // A ragged column is a remark, and KONECT defines its later ones.
    const std::size_t width = guess.options.weight || guess.layout.is_konect
        ? r.v
        : (std::max)(guess.names.fields.size(),
            (std::min)(columns.size(), guess.sample.rows.back().fields.size()));
    for (std::size_t i = 0; i < width; ++i)
    {
        const edge_column& column = columns[i];
        if (i == r.u || i == r.v || i == r.weight)
            continue;
        const bool is_open = !is_explained(columns, r, i);
        if (is_open || column.is_flag)
            r.doubts.push_back(i);
        if (!is_open)
            r.cost += i < r.u && (!column.is_remark || column.may_be_times)
                ? slight
                : 0;
        else if (i > r.u)
            r.cost += fair;
        else if (!column.is_distinct() && !guess.has_names())
            r.cost += strong + clear;
        else if (!column.is_distinct()
            && (names_an_id(column.name)
                || column.role == column_role::subject))
            r.cost += clear + fair;
        else
            r.cost += clear;
    }
}

// Adds a reading of these ends for each column of numbers, and one without any.
void add_readings(const table_guess& guess, const column_list& columns,
    edge_reading ends, std::vector< edge_reading >& found)
{
    judge_ends(guess, columns, ends);
    // Without names to tell, the weight is due right after the ends.
    const auto named = guess.layout.weight
        ? guess.layout.weight
        : find_role(guess.names.fields, column_role::weight);
    const bool is_bare = guess.names.fields.size() <= 2;
    const std::size_t due = named.value_or(
        is_bare ? (std::max)(ends.u, ends.v) + 1 : max_columns);
    std::size_t unnamed = 0;
    for (std::size_t w = 0; w <= columns.size(); ++w)
    {
        edge_reading r = ends;
        if (w < columns.size())
            r.weight = w;
        if (w == r.u || w == r.v
            || (r.weight && w != due && columns[w].weights == 0))
            continue;
        // Of many columns of numbers, a late one needs a name to be the weight.
        if (r.weight > r.v && w != due && columns[w].likeness == 0
            && ++unnamed > widest_list)
            continue;
        if (w != due && (named || is_bare))
            r.cost += named ? decisive : strong;
        judge_unread(guess, columns, r);
        if (r.has_odd_ends && !guess.options.format)
            r.doubts.push_back(r.u);
        if (is_bare && !named && r.weight && w != due)
            r.doubts.push_back(w);
        judge_weight(guess, columns, r);
        found.push_back(std::move(r));
    }
}

} // namespace

std::vector< edge_reading > rank_edge_readings(const table_guess& guess)
{
    column_list columns;
    std::vector< std::size_t > ends;
    for (std::size_t i = 0;
         i < (std::max)(guess.layout.width, guess.names.fields.size()); ++i)
        if (const edge_column& column = columns.emplace_back(guess, i);
            !column.is_filler && column.likeness < sure_weight
            && i != guess.layout.weight && ends.size() < widest_list)
            ends.push_back(i);

    std::vector< edge_reading > found;
    const auto named = find_ends(guess.names.fields);
    if (named)
        add_readings(
            guess, columns, { named->first, named->second, true }, found);
    for (const std::size_t u : ends)
        for (const std::size_t v : ends)
            if (u < v && named != std::pair(u, v) && named != std::pair(v, u))
                add_readings(guess, columns, { u, v, false }, found);
    std::stable_sort(found.begin(), found.end(),
        [](const auto& a, const auto& b) { return a.cost < b.cost; });
    const auto first = std::find_if(
        found.begin(), found.end(), [](const auto& r) { return r.is_named; });
    if (first != found.end())
        std::rotate(found.begin(), first, first + 1);
    return found;
}

} // namespace matching_tools

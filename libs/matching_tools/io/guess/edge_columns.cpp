// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "guess/edge_ranking.hpp"

// The cheapest reading of an edge list is taken. If it leaves a column in
// doubt, or other ends cost nearly as little, a warning offers the next in
// rank.
namespace matching_tools
{
namespace
{

constexpr const char* name_the_columns
    = "; pass --columns U,V,W or --columns U,V";

// Offers up to three readings of the ends that were taken, and three other
// ends.
std::string advice_from(
    const table_guess& guess, const std::vector< edge_reading >& ranking)
{
    const edge_reading& best = ranking[0];
    std::string advice;
    std::size_t weights = 0;
    std::set< std::pair< std::size_t, std::size_t > > ends;
    for (const edge_reading& r : ranking)
    {
        const bool is_rival = ends.emplace(r.u, r.v).second && ends.size() <= 4
            && r.cost <= best.cost + 2 * evidence::strong;
        if (r.has_ends_of(best) ? ++weights > 3 : !is_rival)
            continue;
        advice += (advice.empty() ? "; pass --columns " : ", or --columns ")
            + std::to_string(r.u + 1) + ',' + std::to_string(r.v + 1)
            + (r.weight ? ',' + std::to_string(*r.weight + 1) : "");
        if (&r == &best)
            advice += " if that is right";
        else if (!r.has_ends_of(best))
            advice += " if the ends are " + guess.cited_column(r.u) + " and "
                + guess.cited_column(r.v);
        else
            advice += r.weight
                ? " if the weight is " + guess.cited_column(*r.weight)
                : " if there is no weight";
    }
    return advice;
}

void report_doubt(table_guess& guess, std::size_t i,
    const std::vector< edge_reading >& ranking)
{
    const edge_reading& best = ranking[0];
    const std::string name = guess.cited_column(i),
                      advice = advice_from(guess, ranking);
    if (i == best.u)
        guess.warn(name + " and " + guess.cited_column(best.v)
            + " were read as the ends of the edges" + advice
            + ", or --format points");
    else
        guess.warn(name
            + (i == best.weight ? " was read as the weight" : " was not read")
            + (best.weight ? "" : ", so every edge weighs 1") + advice
            + (guess.column(i).may_forbid()
                    ? ", or else remove the rows that it forbids"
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

// Doubts that concern the kind of table, and not the choice of its columns.
void doubt_kind(table_guess& guess, const edge_reading& best)
{
    const sample_column u = guess.column(best.u), v = guess.column(best.v);
    // Names such as 1.2 are rare, and recur as other vertices do.
    if (u.is_measured() && v.is_measured() && !u.recurs_with(v))
        guess.unexplained += guess.layout.width;
    if (best.is_named || v.is_text())
        return;
    // Distinct words beside unnamed numbers are rather the labels of a matrix.
    for (const std::size_t i : { std::size_t(0), guess.layout.width - 1 })
        if (const sample_column words = guess.column(i); words.is_text()
            && words.is_distinct() && (guess.has_names() || i < best.u)
            && (i == 0 ? words.cells.size() < 8 : words.name.empty())
            && weight_likeness(guess.names[best.weight.value_or(i)]) == 0)
            ++guess.unexplained;
    // Worker 1 and task 1 in one row, or anywhere under "userId,movieId".
    if (guess.has_names() && !guess.layout.is_bipartite && !guess.options.format
        && series_stem({ u.name, v.name }).empty() && u.is_whole()
        && (!u.differs_from(v)
            || (mentions(u.name, "id") && mentions(v.name, "id")
                && u.name.size() > 2 && u.shared_with(v) > 0)))
        guess.warn(guess.cited_column(best.u) + " and "
            + guess.cited_column(best.v)
            + " share numbers, which were read as one set of vertices; pass "
              "--bipartite if they are numbered apart, or --columns if not");
}

void choose_columns(table_guess& guess)
{
    table_layout& layout = guess.layout;
    const std::vector< edge_reading > ranking = rank_edge_readings(guess);
    // The reader says best what a row without names lacks.
    if (ranking.empty() && !guess.has_names())
        return;
    // Cut at its spaces, a title or a name of two words puts names astray.
    if (ranking.empty()
        || (guess.has_names() && layout.dialect.delimiter == ' '
            && guess.names.fields.size() != layout.width
            && (ranking[0].u + ranking[0].v != 1 || ranking[0].weight > 2U)))
        guess.fail(std::string(
                       "it is unclear which columns hold the ends of the edges")
            + name_the_columns);
    const edge_reading& best = ranking[0];
    layout.u = best.u;
    layout.v = best.v;
    layout.weight = best.weight;
    if (best.doubts.size() > 1 && best.weight && best.weight < best.u
        && weight_likeness(guess.names[*best.weight]) == 0)
        guess.fail(
            std::string("no column is named as the weight") + name_the_columns);
    if (best.weight && !guess.options.weight
        && may_split_weights(guess, *best.weight))
    {
        layout.joins_weights = guess.options.decimal_mark == ',';
        layout.doubts_commas = !guess.options.decimal_mark;
    }
    if (layout.joins_weights)
        return;

    guess.unexplained += best.doubts.size();
    const auto rival = std::find_if(ranking.begin(), ranking.end(),
        [&](const edge_reading& r) { return !r.has_ends_of(best); });
    if (!best.doubts.empty())
        report_doubt(guess, best.doubts[0], ranking);
    else if (!best.is_named && rival != ranking.end()
        && rival->cost < best.cost + evidence::clear)
        report_doubt(guess, best.u, ranking);
    doubt_kind(guess, best);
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

    // With dictionaries, --weight names a key and not a column.
    const sample_row& first = guess.row(0);
    const bool has_attributes = is_dictionary(first[layout.width - 1]);
    const bool is_stated = options.weight && !has_attributes;
    if (is_stated && options.weight != no_weight)
        layout.weight = guess.find_column(*options.weight, "--weight");
    const std::optional< std::size_t > stated = layout.weight;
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
    if (is_stated)
        layout.weight = stated;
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

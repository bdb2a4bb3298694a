// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graph/cell_collector.hpp"
#include "guess/table_guess.hpp"
#include "text/number.hpp"

#include <cmath>
#include <numeric>

// A matrix is a block of cells that all hold one kind of thing. A column on
// either side of the block has to be known as labels, ids or remarks.
namespace matching_tools
{
namespace
{

// Its properties go as far as the sample shows.
struct cell_block
{
    const table_sample& sample;
    std::size_t top, left, right;

    std::size_t rows() const { return sample.rows.size() - top; }
    std::size_t columns() const { return right - left; }
    double at(std::size_t i, std::size_t j) const
    {
        const double value = rough_value(sample.rows[top + i][left + j]);
        return std::isnan(value) ? HUGE_VAL : value;
    }
    bool is_square() const
    {
        return sample.is_whole ? rows() == columns() : rows() <= columns();
    }
    bool is_symmetric() const
    {
        bool holds = is_square() && rows() > 1;
        for (std::size_t i = 0; holds && i < rows(); ++i)
            for (std::size_t j = 0; holds && j < i; ++j)
                holds
                    = at(i, j) == at(j, i) || nearly_equal(at(i, j), at(j, i));
        return holds;
    }
    bool has_blank_diagonal() const
    {
        for (std::size_t i = 0; i < rows(); ++i)
            if (std::isnormal(at(i, i)))
                return false;
        return is_square();
    }
    // Its k-th row or column.
    sample_column line(bool is_row, std::size_t k) const
    {
        return is_row ? sample.rows[top + k].as_column(left, right)
                      : sample.column(left + k, top);
    }
};

// Numbers in the first row or column may be labels, or cells that happen to
// count, as those of i * j and |i - j| do. `is_hinted` by the other labels.
bool are_labels(
    table_guess& guess, const cell_block& block, bool is_row, bool is_hinted)
{
    if (block.rows() < 2 || block.columns() < 2)
        return false;
    const cell_block rest { block.sample, block.top + std::size_t(is_row),
        block.left + std::size_t(!is_row), block.right };
    const sample_column line = block.line(is_row, 0),
                        next = rest.line(is_row, 0);
    const std::size_t size = line.cells.size();
    if (size > 2 && line.is_key() && rest.is_symmetric())
        return true;
    if (!(is_hinted || line.may_number(next))
        || (size <= 4 && block.is_symmetric()))
        return false;
    // One formula or one ranking may have made the next line too.
    const bool is_patterned = block.is_symmetric()
        || (size > 4
            && (next.distinct == line.distinct
                || (next.is_whole()
                    && std::is_sorted(
                        next.values.begin() + 1, next.values.end()))));
    const bool result = !is_patterned
        && (is_hinted
            || (size > 3 && !(block.sample.is_whole && block.is_square())));
    const std::string option = is_row ? "header" : "row-labels";
    if (!(result && line.counts() && size > 4))
        guess.warn((is_row ? "the first row" : guess.cited_column(block.left))
            + " was read as " + (result ? "labels" : "cells") + "; pass --"
            + option + " if it holds labels, or --no-" + option + " if not");
    return result;
}

// The lower one, whose rows each have one field more than the one before.
bool guess_triangle(table_guess& guess)
{
    const auto& rows = guess.sample.rows;
    std::size_t top = rows.size();
    while (top > 0 && rows[top - 1].as_column(1).words == 0
        && (top == rows.size() || rows[top - 1].width + 1 == rows[top].width))
        --top;
    if (rows.size() - top < 3 || rows[top].width > 2)
        return false;
    guess.set_heading(top);
    if (top > 0 && rows[top - 1].width + 1 >= rows.back().width)
        guess.set_heading(top, top - 1);
    if (guess.names.width + 1 == rows.back().width)
        guess.add_corner();
    if (guess.options.row_labels.value_or(guess.column(0).words > 0))
        guess.layout.labels = guess.layout.first_cell++;
    return true;
}

// Takes the first row for labels if its corner is missing, empty or a word. A
// symmetric matrix may have an empty diagonal, but labels are then in order, or
// written otherwise than the cells.
void find_corner(table_guess& guess, std::size_t left)
{
    const sample_row &row = guess.row(0), &next = guess.row(1);
    const sample_column top = row.as_column(left + 1),
                        below = guess.column(left, 1);
    if (below.is_text() && !below.is_distinct() && row[left + 1].empty())
        return find_corner(guess, left + 1);
    const bool is_short = row.width + 1 == next.width;
    const bool is_corner = !row[left].empty()
        ? below.is_text() ? names_an_id(row[left]) : !is_cell(row[left])
        : below.is_text()
            || (below.is_distinct()
                && (!next[left + 1].empty()
                    || (top.is_key()
                        && (next[left + 2].find_first_of(".,")
                                != std::string::npos
                            || top.may_be_ids()))));
    if (top.filled == 0 || row.repeats() || !(is_short || is_corner))
        return;
    guess.take_names();
    if (is_short)
        guess.add_corner();
    // In a block of cells, the first may just be spoilt or missing.
    else if (below.words + top.words == 0 && !top.ascends() && !top.is_long()
        && !names_an_id(row[left]))
        guess.doubt_heading();
}

bool is_label_name(std::string_view corner)
{
    return corner.empty() || names_an_id(corner)
        || role_of(corner) == column_role::subject;
}

// Takes the first row for labels if the corner and the row labels come last.
void find_last_corner(table_guess& guess, std::size_t last)
{
    const std::string_view corner = guess.row(0)[last];
    const sample_column top = guess.row(0).as_column(0, last),
                        below = guess.column(last, 1);
    if (top.filled < last || !top.is_distinct() || !below.is_distinct()
        || !is_label_name(corner))
        return;
    const bool is_sure = below.is_text() || top.distinct == below.distinct;
    if (is_sure || (top.may_be_ids() && below.may_be_ids()))
        guess.take_names();
    if (!is_sure && guess.has_names())
        guess.doubt_heading();
}

// Takes words and ids off both sides of the block, and the labels from them.
void peel_words(table_guess& guess, cell_block& block)
{
    const std::optional< bool > stated = guess.options.row_labels;
    std::optional< std::size_t >& labels = guess.layout.labels;
    std::vector< std::size_t > words;
    const auto peels = [&](std::size_t i, std::size_t inner)
    {
        const sample_column column = guess.column(i),
                            next = guess.column(inner);
        const bool has_labels = labels && guess.column(*labels).is_distinct();
        // Cells may have names such as "id_1", or ID among the states.
        const bool is_like_next
            = (names_an_id(next.name)
                  || (column.name.size() == 2 && next.name.size() == 2))
            && !next.is_text();
        const bool is_id = column.is_named_id()
            ? !has_labels || !is_like_next
            : column.counts() && next.is_text() && block.columns() > 4;
        if (column.is_text() || (column.words > 0 && i < inner && !labels))
            words.push_back(i);
        else if (!is_id)
            return false;
        if (stated != false
            && (i < inner
                    ? !has_labels || (column.words > 0 && column.is_distinct())
                    : !has_labels && column.is_distinct()))
            labels = i;
        return true;
    };
    while (stated != false && block.columns() > 1
        && peels(block.left, block.left + 1))
        ++block.left;
    while (block.columns() > 1 && peels(block.right - 1, block.right - 2))
        guess.layout.end_cell = --block.right;
    for (const std::size_t i : words)
        if (i != labels && !stated && guess.options.columns.empty()
            && role_of(guess.names[i]) < column_role::identifier)
            guess.doubt(guess.cited_column(i)
                + " holds no cells and was not read; pass --"
                + (labels ? "" : "no-") + "row-labels if the rest is right");
}

// Finds the cells, and the labels around them.
cell_block find_block(table_guess& guess)
{
    const read_options& options = guess.options;
    // A sheet may have an empty margin, but so has an upper triangle.
    std::size_t& left = guess.layout.blank_columns;
    const std::size_t width = guess.sample.width();
    while (left + 2 < (std::min)(width, sampled_columns)
        && guess.column(left).is_blank()
        && (guess.has_names() || guess.column(left + 1).filled != 1))
        ++left;
    if (!options.header && guess.count_rows() > 1
        && (!guess.has_names() || guess.row(0)[left].empty()))
        find_corner(guess, left);
    if (!options.header && !guess.has_names() && guess.count_rows() > 2
        && width > 3)
        find_last_corner(guess, width - 1);
    cell_block block { guess.sample, guess.first_row, left, width };
    peel_words(guess, block);
    // Some writers end each row in a delimiter.
    if (width <= sampled_columns && block.columns() > 1 && !block.is_square()
        && guess.column(block.right - 1).is_blank())
        --block.right;

    std::optional< std::size_t >& labels = guess.layout.labels;
    if (!guess.has_names() && !options.header
        && are_labels(guess, block, true,
            labels && block.columns() > 2
                && are_default_names(guess.row(0).part(block.left))))
        guess.take_names();
    block.top = guess.first_row;
    if (block.columns() < 2
        || (labels
            && (options.row_labels || guess.column(*labels).is_distinct())))
        return block;
    const sample_column lead = guess.column(block.left),
                        next = guess.column(block.left + 1);
    const name_list names = guess.names.part(block.left + 1, block.right);
    // Under names, a first column of ids differs from the next in some way.
    const bool is_hinted = guess.has_names() && lead.is_key()
        && !lead.leads_to(next) && series_stem({ lead.name, next.name }).empty()
        && (next.is_measured() || !series_stem(names).empty()
            || (are_default_names(names) && !looks_numeric(lead.name))
            || lead.may_number(next) || lead.counts()
            || (lead.is_long() && !next.is_long()));
    if (options.row_labels
            ? *options.row_labels
            : (guess.has_names()
                      ? labels_agree(names, lead.cells, !guess.sample.is_whole)
                      : guess.row(0).quotes_only_first)
                || are_labels(guess, block, false, is_hinted))
        labels = block.left++;
    return block;
}

// A total, an age or an id may stand at either edge of the cells. It shows by
// being unlike its neighbour, or by being the sum of its row.
void doubt_margins(table_guess& guess, const cell_block& block)
{
    const auto is_unlike = [&](std::size_t i, std::size_t inner)
    {
        const sample_column a = guess.column(i), b = guess.column(inner);
        return (a.name.size() > 1 && a.role >= column_role::weight
                   && b.role < column_role::weight)
            || (i > inner && guess.has_names() && !guess.layout.labels
                && a.may_number(b));
    };
    bool is_sum
        = block.rows() > 2 && block.line(false, block.columns() - 1).scale > 0;
    for (std::size_t i = 0; is_sum && i < block.rows(); ++i)
    {
        const std::vector< double > row = block.line(true, i).values;
        is_sum = nearly_equal(std::accumulate(row.begin(), row.end(), 0.0),
            2 * block.at(i, block.columns() - 1));
    }
    const std::size_t left
        = block.left + std::size_t(is_unlike(block.left, block.left + 1)),
        right = block.right
        - std::size_t(is_sum || is_unlike(block.right - 1, block.right - 2));
    const auto range = [](std::size_t from, std::size_t to)
    {
        return "--format matrix --columns " + std::to_string(from + 1) + '-'
            + std::to_string(to);
    };
    if (right - left == block.columns())
        return;
    // Edges account for a time or a name, which cells do not.
    const std::size_t odd = left > block.left ? block.left : right;
    guess.unexplained
        += std::size_t(guess.column(odd).role >= column_role::time);
    guess.warn(guess.cited_column(odd) + " was read as cells; pass "
        + range(left, right) + " to leave it out, or "
        + range(block.left, block.right) + " if that is right");
}

// The cells of one matrix are of one size, to an order of magnitude, and all
// whole or not. Those of an edge list or of points need not be.
bool are_alike(const cell_block& block)
{
    double least = HUGE_VAL, most = 0;
    bool has_whole = false, has_real = false;
    for (std::size_t j = 0; j < (std::min)(block.columns(), widest_list); ++j)
        if (const sample_column column = block.line(false, j); column.scale > 0)
        {
            least = (std::min)(least, column.scale);
            most = (std::max)(most, column.scale);
            has_whole = has_whole || column.is_whole();
            has_real = has_real || column.fractions == block.rows();
        }
    return most <= 30 * least
        && !(has_whole && has_real
            && (block.rows() > 2 || block.columns() <= 3));
}

// Compares a block that has the shape of a matrix with edges and points.
matrix_fit weigh_cells(table_guess& guess, const cell_block& block)
{
    const std::size_t rows = block.rows(), columns = block.columns();
    const auto labels = guess.layout.labels;
    const sample_column u = block.line(false, 0), v = block.line(false, 1);
    const name_list names = guess.names.part(block.left, block.right);
    const bool has_words = labels && guess.column(*labels).words > 0;
    const bool are_whole = u.is_whole() && v.is_whole(),
               is_tall = rows > 4 * columns;
    const bool is_series = columns > (labels ? 2 : 3)
        && !are_default_names(names) && !series_stem(names).empty();
    matrix_fit fit;
    fit.is_list = are_whole && !has_words && columns <= 3 && !is_series;
    fit.is_proven = columns > 2
        && int(block.is_symmetric()) + int(block.has_blank_diagonal())
            > int(fit.is_list);
    if (fit.is_proven)
        return fit;

    // A matrix does not explain columns that differ in kind, or that have the
    // names of an edge's parts, or hold vertices.
    const bool is_narrow = columns <= widest_list && !is_series;
    const bool is_mixed
        = (is_narrow || !(is_series || block.is_square())) && !are_alike(block);
    const bool are_ends = is_narrow && are_whole
        && (!has_words
            || (is_tall && columns <= 3
                && (*labels < block.left
                    || role_of(guess.names[*labels]) >= column_role::time)))
        && (columns <= (block.is_square() ? 3 : 5)
                ? (is_tall && (!labels || columns <= 3)) || u.pairs_with(v)
                    || (!labels && rows > 2 && u.counts())
                : is_tall && !labels);
    // Edges that share no vertex need no matching, so they may well be cells.
    const bool is_scattered = rows > 1 && columns > 2 && u.is_distinct()
        && v.is_distinct() && u.shared_with(v) == 0
        && (std::max)(u.most, v.most) > double(6 * rows);
    // Words at the end may be remarks, unless they are named as labels. Edges
    // have names too.
    const bool ends_in_remarks = has_words && *labels >= block.right
        && (!is_label_name(guess.names[*labels])
            || (names_an_id(guess.names[*labels]) && u.pairs_with(v)));
    guess.unexplained += std::size_t(is_mixed) + (are_ends ? columns : 0)
        + std::size_t(
            fit.is_list && !is_scattered && !(block.is_square() && rows == 3))
        + std::size_t(has_words
            && (names.empty()
                || (columns == 2 && u.is_whole()
                    && !guess.names[*labels].empty())))
        + std::size_t(has_known_names(guess.names.fields) && !is_series
            && !(has_words && guess.names[block.left].size() == 1));
    fit.wins_ties = !ends_in_remarks && !is_tall && !is_mixed && rows > 1
        && (fit.is_list ? rows == 3 && is_scattered
                    && (names.empty() || are_default_names(names))
                        : columns > 2 || !u.is_whole());

    // Points are more than their coordinates, unless their names say otherwise.
    const bool has_axes = names_coordinates(names) && !has_known_names(names);
    fit.may_be_points = has_axes || is_mixed || is_tall
        || (!(is_series && labels)
            && ((columns <= 3 && !labels)
                || rows > columns
                        * (!are_whole        ? 1
                                : !is_narrow ? 4
                                : names.empty() || are_default_names(names)
                                ? 2
                                : 1)));
    fit.is_points = has_axes ? !are_whole || has_words || columns == 2
                             : u.is_measured() && !u.recurs_with(v) && is_narrow
            && (columns == 2 ? rows > 2 && !labels : is_tall);
    return fit;
}

} // namespace

bool guess_wrapped_matrix(table_guess& guess)
{
    const auto& rows = guess.sample.rows;
    std::uint64_t size = 0, cells = 0;
    // Lines of up to three numbers may be edges below their count.
    if (rows.size() < 3 || rows[0].width != 1 || !parse_digits(rows[0][0], size)
        || size > max_columns || rows[1].width == size
        || (rows[1].width <= 3 && !guess.options.format))
        return false;
    for (std::size_t i = 1; i < rows.size(); cells += rows[i++].width)
        if (rows[i].as_column(0).words > 0)
            return false;
    if (guess.sample.is_whole ? cells != size * size : cells >= size * size)
        return false;
    guess.set_heading(1);
    guess.layout.wrapped_size = std::size_t(size);
    guess.format = file_format::matrix;
    return true;
}

std::optional< matrix_fit > guess_matrix(table_guess& guess)
{
    guess.format = file_format::matrix;
    if (guess.count_rows() == 0)
        return std::nullopt;
    if (guess_triangle(guess))
        return matrix_fit { true };
    // The first line may state the number of columns.
    if (const name_list& top = guess.row(0).fields; guess.count_rows() > 1
        && !top.empty() && top.size() < 3 && guess.sample.width() > 3
        && all_digits(top[0])
        && top.back()
            == std::to_string(
                guess.sample.width() - std::size_t(guess.column(0).is_text())))
        guess.set_heading(guess.first_row + 1);
    const cell_block block = find_block(guess);
    table_layout& layout = guess.layout;
    layout.first_cell = block.left;
    if (const auto asked = guess.asked_columns(); !asked.empty())
    {
        for (std::size_t i = 0; i < asked.size(); ++i)
            if (asked[i] != asked[0] + i)
                guess.fail(
                    "the cells of a matrix are adjacent, as in --columns 2-9");
        if (layout.labels >= asked[0] && layout.labels <= asked.back())
            layout.labels.reset();
        layout.first_cell = asked[0];
        layout.end_cell = asked.back() + 1;
        return std::nullopt;
    }
    const name_list names = guess.names.part(block.left, block.right);
    const sample_column lead
        = guess.column(layout.labels.value_or(max_columns));
    const bool has_keys = !layout.labels || lead.is_distinct();
    const bool has_labels
        = layout.labels && has_keys && !are_default_names(names);
    if (has_labels && labels_agree(names, lead.cells, !guess.sample.is_whole))
        return matrix_fit { true };
    if (block.columns() > 2 && block.right <= sampled_columns)
        doubt_margins(guess, block);
    if (has_labels && names.size() > 2
        && compare_labels({ lead.cells.begin(), lead.cells.end() }, names)
            == label_match::overlapping)
        return matrix_fit { true };
    bool is_block
        = block.columns() > 1 && (has_keys || block.columns() > widest_list);
    for (std::size_t i = 0; i < block.rows(); ++i)
        is_block = is_block && guess.row(i).width == guess.sample.width();
    for (std::size_t j = 0; j < (std::min)(block.columns(), widest_list); ++j)
        is_block = is_block
            && (block.columns() > 3 ? !block.line(false, j).is_text()
                                    : block.line(false, j).words == 0);
    return is_block ? std::optional(weigh_cells(guess, block)) : std::nullopt;
}

} // namespace matching_tools

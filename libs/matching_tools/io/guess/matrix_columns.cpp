// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "graph/cell_collector.hpp"
#include "guess/table_guess.hpp"
#include "tables/cells.hpp"
#include "text/number.hpp"

#include <matching_tools/text.hpp>

#include <algorithm>
#include <cmath>
#include <set>

// A matrix is a block of cells that all hold one kind of thing, with at most a
// row and a column of labels.
namespace matching_tools
{
namespace
{

// An edge list or points without a header seldom have more columns.
constexpr std::size_t widest_list = 12;

struct cell_block
{
    const table_sample& sample;
    std::size_t top, left, right;

    std::size_t rows() const { return sample.rows.size() - top; }
    std::size_t columns() const { return right - left; }
    std::string_view at(std::size_t i, std::size_t j) const
    {
        return sample.rows[top + i][left + j];
    }
    // These three go as far as the sample shows.
    bool is_square() const
    {
        return sample.is_whole ? rows() == columns() : rows() <= columns();
    }
    bool is_symmetric() const
    {
        const std::size_t size
            = (std::min)({ rows(), columns(), sampled_columns - left });
        for (std::size_t i = 0; i < size; ++i)
            for (std::size_t j = 0; j < i; ++j)
                if (at(i, j) != at(j, i)
                    && !nearly_equal(
                        rough_value(at(i, j)), rough_value(at(j, i))))
                    return false;
        return size > 1;
    }
    bool has_blank_diagonal() const
    {
        for (std::size_t i = 0; i < rows(); ++i)
            if (std::isnormal(rough_value(at(i, i))))
                return false;
        return is_square();
    }
    // Its k-th row or column, as the one column of a sample.
    table_sample line(bool is_row, std::size_t k) const
    {
        table_sample found;
        found.rows.resize(
            is_row ? (std::min)(columns(), sampled_columns - left) : rows());
        for (std::size_t i = 0; i < found.rows.size(); ++i)
            found.rows[i].fields.emplace_back(is_row ? at(k, i) : at(i, k));
        return found;
    }
};

// Numbers in the first row or column may be labels, or cells that happen to
// count, as those of i * j and |i - j| do. `is_hinted` by the other columns.
bool are_labels(
    table_guess& guess, const cell_block& block, bool is_row, bool is_hinted)
{
    if (block.rows() < 2 || block.columns() < 2)
        return false;
    const table_sample first = block.line(is_row, 0),
                       second = block.line(is_row, 1);
    const sample_column line(first, 0, 0), past_corner(first, 1, 0),
        next(second, 1, 0);
    const cell_block rest { block.sample, block.top + (is_row ? 1 : 0),
        block.left + (is_row ? 0 : 1), block.right };
    const std::size_t size = line.cells.size();
    const bool is_symmetric = block.is_symmetric();
    if (!is_symmetric && size > 2 && line.is_whole() && line.is_distinct()
        && rest.is_square() && rest.is_symmetric())
        return true;

    // Four numbers seldom count by chance, and eight seldom even ascend. Record
    // numbers dwarf the cells beside them.
    const bool counts
        = (size > 3 && (line.counts() || (size > 4 && past_corner.counts())))
        || (size == 3 && line.counts()
            && (rest.is_square() || line.values[0] == 0));
    const bool runs = counts
        || (size > 3 && line.steps_evenly() && line.is_long())
        || (line.may_be_ids()
            && ((size > 7 && line.ascends())
                || (line.is_long() && line.scale() > 10 * next.scale())));
    if (!(runs || is_hinted) || (size <= 4 && is_symmetric))
        return false;
    // One formula or one ranking may have made the next line too.
    const bool is_patterned = size > 4
        && (std::is_sorted(next.values.begin(), next.values.end())
            || sample_column(second, 0, 0).distinct == line.distinct);
    const bool result = !is_symmetric
        && (is_hinted
            || (size > 3 && !is_patterned
                && !(block.sample.is_whole && block.is_square())));
    const std::string option = is_row ? "header" : "row-labels";
    if (!(result && counts && size > 4))
        guess.warn((is_row ? "the first row" : guess.cited_column(block.left))
            + " was read as " + (result ? "labels" : "cells") + "; pass --"
            + option + " if it holds labels, or --no-" + option + " if not");
    return result;
}

// A symmetric matrix with an empty diagonal also has an empty corner, and the
// same numbers beside and below it. Labels are in order, or unlike the cells.
bool labels_beside_corner(const table_guess& guess, std::size_t left)
{
    const sample_row &row = guess.row(0), &next = guess.row(1);
    const sample_column below = guess.column(left, 1);
    if (below.is_text() && !below.is_distinct() && row[left + 1].empty())
        return labels_beside_corner(guess, left + 1);
    const std::vector< std::string > names = row.from(left + 1);
    if (row.repeats() || names.empty() || left + 1 >= guess.sample.width())
        return false;
    if (row.width + 1 == next.width)
        return true;
    if (!row[left].empty())
        return below.is_text() ? names_an_id(row.fields[left])
                               : !is_cell(row[left]);
    const std::vector< std::string > cells = next.from(left + 2);
    return below.is_text()
        || (below.is_distinct()
            && std::none_of(names.begin(), names.end(), is_missing)
            && (!next[left + 1].empty()
                || (std::all_of(names.begin(), names.end(), all_digits)
                    && (!std::all_of(cells.begin(), cells.end(), all_digits)
                        || (names.size() > 3 && below.ascends())))));
}

// The lower one, whose rows each have one field more than the one before.
bool guess_triangle(table_guess& guess)
{
    const auto& rows = guess.sample.rows;
    const auto has_cells = [](const sample_row& row)
    {
        return !row.fields.empty()
            && std::all_of(row.fields.begin() + 1, row.fields.end(), is_cell);
    };
    std::size_t top = rows.size() - 1;
    while (top > 0 && rows[top - 1].width + 1 == rows[top].width
        && has_cells(rows[top - 1]))
        --top;
    if (rows.size() - top < 3 || rows[top].width > 2 || !has_cells(rows.back()))
        return false;
    const bool has_names
        = top > 0 && rows[top - 1].width + 1 >= rows.back().width;
    guess.set_heading(top, has_names ? std::optional(top - 1) : std::nullopt);
    if (has_names && rows[top - 1].width < rows.back().width)
        guess.add_corner();
    if (guess.options.row_labels.value_or(guess.column(0).words > 0))
    {
        guess.result.layout.labels = 0;
        guess.result.layout.first_cell = 1;
    }
    return true;
}

// Finds the block's edges and its labels, and doubts any other column.
cell_block find_block(table_guess& guess)
{
    const read_options& options = guess.options;
    table_layout& layout = guess.result.layout;
    if (opens_with_size(guess))
        guess.set_heading(guess.first_row + 1, std::nullopt);
    // A table may start some columns in from the sheet's edge. But the first
    // column of an upper triangle is empty too, and most of its second.
    std::size_t left = 0, right = guess.sample.width();
    const std::size_t known = (std::min)(right, sampled_columns);
    while (left + 2 < known && guess.column(left).filled == 0
        && guess.name(left).empty()
        && (!guess.names.empty()
            || !guess.row(guess.count_rows() / 2)[left + 1].empty()
            || guess.column(left + 1).filled == 0))
        ++left;
    if (!options.header && guess.count_rows() > 1
        && (guess.names.empty() || guess.row(0)[left].empty())
        && labels_beside_corner(guess, left))
    {
        guess.take_names();
        // In a block of cells, the first may just be spoilt or missing.
        const table_sample top
            = cell_block { guess.sample, guess.first_row - 1, left + 1, right }
                  .line(true, 0);
        const sample_column numbers(top, 0, 0);
        if (guess.sample.rows[guess.first_row - 1].width + 1 == right)
            guess.add_corner();
        else if (guess.column(left).words == 0 && numbers.words == 0
            && !numbers.ascends() && !numbers.is_long()
            && !names_an_id(guess.name(left)))
            guess.warn(doubt_about_heading);
    }
    // A row of nothing but its label may open a triangle.
    if (guess.names.empty() && guess.first_row > 0
        && guess.row(0).fields.size() == 2
        && guess.sample.rows[guess.first_row - 1].width == right && right > 2)
        guess.set_heading(guess.first_row - 1, std::nullopt);

    // An index or an id may stand before the labels, or after them or the
    // cells. But cells may have names such as "id_1", or ID among the states.
    const auto is_id = [&](std::size_t i)
    {
        const sample_column column = guess.column(i);
        const std::string inner = guess.name(known - 2);
        if (options.row_labels == false || !column.is_whole()
            || !column.is_distinct())
            return false;
        if (guess.names.empty())
            return i == 0 && column.counts() && guess.column(1).is_text()
                && !guess.column(2).is_text() && known > 4;
        if (column.role == column_role::index)
            return i + 1 < guess.names.size() && column.ascends();
        if (i == left && guess.column(i + 1).is_text())
            return names_an_id(column.name);
        return names_an_id(column.name) && !names_an_id(inner)
            && (column.name.size() != 2 || inner.size() != 2)
            && (mentions(column.name, " id ")
                || ends_with(lower_case(column.name), "_no"));
    };
    while (left + 3 < known && is_id(left)
        && (is_id(left + 1) || guess.column(left + 1).is_text()))
        layout.id_columns.push_back(left++);
    std::vector< std::size_t > words;
    while (left + 1 < known && options.row_labels != false
        && (words.empty() ? guess.column(left).words > 0
                          : guess.column(left).is_text()))
        words.push_back(left++);
    for (const std::size_t i : words)
        if (!layout.labels || guess.column(i).is_distinct())
            layout.labels = i;
    while (layout.labels && guess.column(*layout.labels).is_distinct()
        && left + 3 < known && is_id(left))
        layout.id_columns.push_back(left++);
    if (right == known && right > left + 3 && is_id(right - 1))
        layout.end_cell = --right;
    while (
        right == known && right > left + 1 && guess.column(right - 1).is_text())
    {
        words.push_back(--right);
        layout.end_cell = right;
    }
    // Some writers end each row in a delimiter.
    if (right <= sampled_columns && right > left + 1
        && guess.column(right - 1).filled == 0 && guess.name(right - 1).empty()
        && guess.count_rows() != right - left)
        --right;

    if (guess.names.empty() && !options.header
        && are_labels(guess, { guess.sample, guess.first_row, left, right },
            true,
            layout.labels && right - left > 2
                && are_default_names(guess.row(0).from(left))))
        guess.take_names();
    const cell_block block { guess.sample, guess.first_row, left, right };
    const sample_column lead = guess.column(left),
                        second = guess.column(left + 1);
    const std::vector< std::string > names = guess.names_from(left + 1);
    const bool is_named = guess.names.empty()
        ? guess.row(0).quotes_only_first
        : (guess.role(left) == column_role::index
            || (names_an_id(guess.name(left)) && lead.is_distinct())
            || labels_agree(names, lead.cells, !guess.sample.is_whole));
    // Under names, a first column of ids differs from the rest in some way.
    const bool is_hinted = !guess.names.empty() && lead.is_whole()
        && lead.is_distinct() && !series_stem(guess.names_from(left))
        && (second.fractions > 0 || series_stem(names) || lead.counts()
            || (names_a_subject(lead.name) && !names_a_subject(second.name)
                && block.columns() > 3)
            || (lead.is_long() && !second.is_long())
            || block.rows() + 1 == block.columns());
    if ((!layout.labels || !guess.column(*layout.labels).is_distinct())
        && left < right
        && (options.row_labels
                ? *options.row_labels && !layout.labels
                : is_named || are_labels(guess, block, false, is_hinted)))
        layout.labels = left++;
    layout.first_cell = left;
    for (const std::size_t i : words)
        if (i != layout.labels && !options.row_labels
            && guess.role(i) != column_role::description
            && !names_an_id(guess.name(i)))
            guess.doubt_column(guess.cited_column(i)
                + " holds no cells and was not read; pass --"
                + (layout.labels ? "" : "no-")
                + "row-labels if the rest is right");
    return { guess.sample, guess.first_row, left, right };
}

// A total or an age may stand at either edge of the cells, under a name that
// is unlike those between.
void doubt_margins(table_guess& guess, const cell_block& block)
{
    const auto is_aside = [&](std::size_t i)
    {
        return names_a_margin(guess.name(i))
            || (guess.name(i).size() > 1
                && guess.role(i) >= column_role::weight);
    };
    if (guess.options.row_labels || block.columns() < 3
        || block.right > sampled_columns)
        return;
    for (std::size_t i = block.left + 1; i + 1 < block.right; ++i)
        if (is_aside(i))
            return;
    for (const std::size_t i : { block.left, block.right - 1 })
        if (is_aside(i))
            guess.warn(guess.cited_column(i)
                + " was read as cells; remove it if it holds none, or pass --"
                + (guess.result.layout.labels ? "" : "no-")
                + "row-labels if that is right");
}

// The cells of one matrix are of one size, to an order of magnitude, and those
// of an edge list or of points need not be.
std::size_t count_unlike_columns(
    const table_guess& guess, const cell_block& block)
{
    std::vector< double > scales;
    std::size_t whole = 0, real = 0;
    for (std::size_t j = 0; j < (std::min)(block.columns(), widest_list); ++j)
    {
        const sample_column column = guess.column(block.left + j);
        if (column.scale() > 0)
            scales.push_back(column.scale());
        whole += column.is_whole() && column.scale() > 0 ? 1 : 0;
        real += column.fractions == block.rows() ? 1 : 0;
    }
    std::sort(scales.begin(), scales.end());
    const auto is_unlike = [&](double scale)
    { return std::abs(std::log10(scale / scales[scales.size() / 2])) > 1; };
    return (std::max)(
        std::size_t(std::count_if(scales.begin(), scales.end(), is_unlike)),
        block.rows() > 2 || block.columns() <= 3 ? (std::min)(whole, real) : 0);
}

bool shares_most_labels(const table_guess& guess, const cell_block& block)
{
    const auto labels = guess.result.layout.labels;
    if (!labels || guess.names.empty())
        return false;
    const sample_column lead = guess.column(*labels);
    std::vector< std::string > names = guess.names_from(block.left);
    names.resize((std::min)(names.size(), block.columns()));
    const auto shared = std::size_t(std::count_if(names.begin(), names.end(),
        [&](const std::string& name)
        {
            return std::binary_search(
                lead.distinct.begin(), lead.distinct.end(), name);
        }));
    return lead.is_distinct()
        && ((!are_default_names(names)
                && labels_agree(names, lead.cells, !guess.sample.is_whole))
            || (lead.is_text() && shared > 2 && 2 * shared > block.rows()));
}

// Compares a block that has the shape of a matrix with edges and points.
matrix_fit weigh_cells(table_guess& guess, const cell_block& block)
{
    const std::size_t rows = block.rows(), columns = block.columns();
    const auto labels = guess.result.layout.labels;
    const sample_column u = guess.column(block.left),
                        v = guess.column(block.left + 1);
    const bool has_words = labels && guess.column(*labels).words > 0;
    const bool is_square = block.is_square(),
               are_whole = u.is_whole() && v.is_whole();
    const bool is_symmetric = is_square && block.is_symmetric(),
               is_hollow = block.has_blank_diagonal();
    // Three columns of whole numbers or fewer are how most edge lists look.
    matrix_fit fit;
    fit.may_be_edges = are_whole && !has_words && columns <= 3;
    fit.is_proven = columns > 2
        && (fit.may_be_edges ? is_symmetric && is_hollow
                             : is_symmetric || is_hollow);

    std::vector< std::string > names = guess.names_from(block.left);
    names.resize((std::min)(names.size(), columns));
    const bool is_named = !names.empty() && !are_default_names(names);
    const bool is_series
        = is_named && columns > (labels ? 2 : 3) && series_stem(names);
    const bool is_narrow = columns <= widest_list, is_tall = rows > 4 * columns;
    const std::size_t unlike = is_series || (is_square && !is_narrow)
        ? 0
        : count_unlike_columns(guess, block);
    // Edges that share no vertex need no matching, so a few such rows of
    // numbers, all large and of one size, are more likely cells.
    const auto [least, greatest] = std::minmax(
        { u.scale(), v.scale(), guess.column(block.left + 2).scale() });
    const bool is_scattered = u.is_distinct() && v.is_distinct()
        && u.overlap(v) == 0 && rows > 1 && rows <= widest_list
        && !(u.is_within(0, double(6 * rows))
            && v.is_within(0, double(6 * rows)))
        && greatest <= 4 * least;

    // A matrix does not explain columns that differ in kind, or that have the
    // names of an edge's parts, or hold vertices, or count.
    guess.unexplained += unlike
        + (has_words
                    && (names.empty()
                        || (columns == 2 && u.is_whole()
                            && !guess.name(*labels).empty()))
                ? 1
                : 0);
    if (has_known_names(guess.names) && !is_series
        && !(has_words && u.name.size() == 1))
        ++guess.unexplained;
    if (are_whole && is_narrow && !is_series
        && (!has_words || names_both_ends(names) || (is_tall && columns <= 3)))
    {
        const bool are_ends
            = u.pairs_with(v) || (!labels && rows > 2 && u.counts());
        if (is_tall
            || (are_ends && (unlike > 0 || columns <= (is_square ? 3 : 5))))
            guess.unexplained += columns;
        else if (are_ends || rows == 1 || columns == 2
            || (columns == 3 && !is_square && !is_scattered))
            ++guess.unexplained;
    }
    fit.wins_ties = !is_tall && unlike == 0 && rows > 1
        && (fit.may_be_edges ? is_square && columns == 3 && !is_named
                    && (is_scattered || is_hollow)
                             : columns > 2 || !u.is_whole());

    // Points are more than their coordinates, unless their names say otherwise.
    const bool is_grid = is_series && labels && !is_tall,
               has_coordinates
        = names_coordinates(guess.names) && !has_known_names(guess.names);
    fit.may_be_points = !is_grid
        && (has_coordinates || unlike > 0
            || (columns <= 3 && !labels && !are_whole)
            || (!are_whole      ? rows > columns
                    : is_narrow ? rows > 2 * columns
                        || (is_named && !is_series && rows > columns)
                                : is_tall));
    fit.is_points = has_coordinates
        ? !are_whole || has_words || names_a_place(guess.names)
        : u.is_measured() && !u.recurs_with(v) && rows > columns
            && !(is_series && labels)
            && (columns == 2 ? !labels || names.empty() : is_tall && is_narrow);
    return fit;
}

} // namespace

bool guess_wrapped_matrix(table_guess& guess)
{
    const auto& rows = guess.sample.rows;
    std::uint64_t size = 0, cells = 0;
    if (rows.size() < 3 || rows[0].width != 1 || !parse_digits(rows[0][0], size)
        || size > max_columns)
        return false;
    bool is_wrapped = false;
    for (auto row = rows.begin() + 1; row != rows.end(); ++row)
    {
        if (!std::all_of(row->fields.begin(), row->fields.end(), looks_numeric))
            return false;
        cells += row->width;
        is_wrapped = is_wrapped || row->width != size;
    }
    // Lines of up to three numbers may be edges below their count.
    const bool fits
        = guess.sample.is_whole ? cells == size * size : cells < size * size;
    if (!fits || !is_wrapped || (rows[1].width <= 3 && !guess.options.format))
        return false;
    guess.set_heading(1, std::nullopt);
    guess.result.layout.wrapped_size = std::size_t(size);
    guess.result.format = file_format::matrix;
    return true;
}

std::optional< matrix_fit > guess_matrix(table_guess& guess)
{
    guess.result.format = file_format::matrix;
    if (guess.count_rows() == 0)
        return std::nullopt;
    if (guess_triangle(guess))
        return matrix_fit { true };
    const cell_block block = find_block(guess);
    if (shares_most_labels(guess, block))
        return matrix_fit { true };
    doubt_margins(guess, block);
    const std::size_t rows = block.rows(), columns = block.columns();
    const auto labels = guess.result.layout.labels;
    for (std::size_t i = 0; i < rows; ++i)
        if (guess.row(i).width != guess.sample.width())
            return std::nullopt;
    for (std::size_t j = block.left; j < (std::min)(block.right, widest_list);
         ++j)
    {
        const sample_column column = guess.column(j);
        if (column.is_text())
            return std::nullopt;
        guess.unexplained += column.words > 0 ? 1 : 0;
    }
    if (columns < 2
        || (labels && !guess.column(*labels).is_distinct()
            && columns <= widest_list))
        return std::nullopt;

    return weigh_cells(guess, block);
}

} // namespace matching_tools

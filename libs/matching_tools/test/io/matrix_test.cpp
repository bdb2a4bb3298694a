// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../expect.hpp"
#include "reading.hpp"

using namespace test;

BOOST_AUTO_TEST_SUITE(matrices)

BOOST_AUTO_TEST_CASE(a_symmetric_one_is_one_group)
{
    for (const char* text : { "0 7 8\n7 0 9\n8 9 0\n", ",7,8\n7,,9\n8,9,\n",
             "inf;7;8\n7;inf;9\n8;9;inf\n",
             "Distances\n\n0,7,8,\n7,0,9,\n8,9,0,\n,,,\n", "0\n7 0\n8 9 0\n",
             ",1,2,3\n1,0,7,8\n2,7,0,9\n3,8,9,0\n",
             "1,2,3\n0,7,8\n7,0,9\n8,9,0\n",
             ("\"\",\"X1\",\"X2\",\"X3\"\n\"1\",0,7,8\n\"2\",7,0,9\n\"3\",8,9,"
              "0\n"),
             "\"V1\" \"V2\" \"V3\"\n\"1\" 0 7 8\n\"2\" 7 0 9\n\"3\" 8 9 0\n",
             "1,0,7,8\n2,7,0,9\n3,8,9,0\n",
             "0 7 8\n7.000000000000001 0 9\n8 9 0\n" })
        expect(costs(text), "1-2:7 1-3:8 2-3:9");

    for (const char* text : { ",u,v,w\nu,0,7,8\nv,7,0,9\nw,8,9,0\n",
             "name\tu\tv\tw\nu\tNA\t7\t8\nv\t7\tNA\t9\nw\t8\t9\tNA\n",
             "u v w\nu 0 7 8\nv 7 0 9\nw 8 9 0\n",
             ",w,u,v\nu,8,0,7\nv,9,7,0\nw,0,8,9\n",
             "u,0,7,8\nv,7,0,9\nw,8,9,0\n",
             "Table 1,,,,\n,,,,\n,,u,v,w\n,u,-,7,8\n,v,7,-,9\n,w,8,9,-\n",
             ",u,v,w\nu,,,\nv,7,,\nw,8,9,\n", "u\nv 7\nw 8 9\n" })
        expect(costs(text), "u-v:7 u-w:8 v-w:9");
    for (const char* half :
        { ",2,3,4\n,,5,6\n,,,7\n,,,\n", ",,,\n2,,,\n3,5,,\n4,6,7,\n" })
        expect(
            costs(half, "f", with(&read_options::format, file_format::matrix)),
            "1-2:2 1-3:3 1-4:4 2-3:5 2-4:6 3-4:7");
    expect(costs("3\na 0 1 2\nb 1 0 3\nc 2 3 0\n"), "a-b:1 a-c:2 b-c:3");
    expect(costs("a,b,c\n0,7,8\n7,0,9\n8,9,0\n"), "a-b:7 a-c:8 b-c:9");
    expect(costs(",a,b\na,False,True\nb,True,False\n"), "a-b:1");
}

BOOST_AUTO_TEST_CASE(others_are_two_sides_unless_the_labels_agree)
{
    expect(costs(",t1,t2,t3\nAnn,4,,-1\nBob,NA,0,inf\n"),
        "(sides) Ann-t1:4 Ann-t3:-1 Bob-t2:0");
    expect(costs("worker;t1;t2;t3\nAnn;4,5;2;1\nBob;3;5;2\n"),
        "(sides) Ann-t1:4.5 Ann-t2:2 Ann-t3:1 Bob-t1:3 Bob-t2:5 Bob-t3:2");
    expect(costs("82 83 69 92\n77 37 49 92\n"),
        "(sides) 1-1:82 1-2:83 1-3:69 1-4:92 2-1:77 2-2:37 2-3:49 2-4:92");
    const char* const skewed = ",a,b\na,0,7\nb,8,0\n";
    expect_parts(costs(skewed), { "a-b:7 a-b:8 warning:", "--bipartite" });
    expect(costs(skewed, "f", with(&read_options::bipartite, true)),
        "(sides) a-a:0 a-b:7 b-a:8 b-b:0");
    expect_parts(costs(",a,b,c\na,0,7,8\nb,0,0,9\nc,0,0,0\n"),
        { "a-b:7 a-c:8 b-c:9 warning:", "triangle" });
}

BOOST_AUTO_TEST_CASE(a_triangle_of_zeros_is_two_sides_unless_stated)
{
    const auto one_group = with(&read_options::one_group, true);
    for (const char* text : { "0 7 8\n0 0 9\n0 0 0\n", "1 0 0\n7 1 0\n8 9 1\n",
             "1,7,8\n,1,9\n,,1\n" })
    {
        expect_parts(
            costs(text, "f", with(&read_options::format, file_format::matrix)),
            { "(sides) ", "warning:", "--one-group", "--bipartite" });
        expect(costs(text, "f", one_group), "1-2:7 1-3:8 2-3:9");
    }
    expect(costs("0 7\n8 0\n", "f", one_group), "1-2:7 1-2:8");
    expect_parts(
        costs("5 7 8\n8 4 9\n", "f", one_group), { "error:", "square" });
}

BOOST_AUTO_TEST_CASE(cells_that_count_are_not_taken_for_labels)
{
    using formula = int (*)(int, int);
    const formula formulas[] = { [](int i, int j) { return i * (j + 1); },
        [](int i, int j) { return (i + 1) * j; },
        [](int i, int j) { return (i + 1) * (j + 1); },
        [](int i, int j) { return i < j ? j - i : i - j; } };
    const std::pair< int, int > sizes[]
        = { { 5, 5 }, { 30, 30 }, { 20, 14 }, { 9, 12 }, { 210, 210 } };
    for (const formula cell : formulas)
        for (const auto& [rows, columns] : sizes)
        {
            std::string text;
            std::vector< std::int64_t > cells;
            for (int i = 0; i < rows; ++i)
                for (int j = 0; j < columns; ++j)
                    text += std::to_string(cells.emplace_back(cell(i, j)))
                        + (j + 1 < columns ? ' ' : '\n');
            read_options options
                = with(&read_options::format, file_format::matrix);
            options.bipartite = true;
            for (const bool is_stated : { false, true })
            {
                const input_file file = input(text, "f", options);
                const auto& matrix
                    = std::get< matching_tools::cost_matrix >(file.content);
                BOOST_TEST(matrix.rows == std::uint32_t(rows));
                BOOST_TEST((std::get< 0 >(matrix.cells) == cells));
                BOOST_TEST(file.report.warnings.empty() == is_stated);
                options.header = options.row_labels = false;
            }
        }
}

BOOST_AUTO_TEST_CASE(numbers_are_labels_if_stated_or_named)
{
    const char* const framed = "0 1 2 3\n1 5 9 4\n2 8 6 7\n3 2 1 8\n";
    read_options options = with(&read_options::format, file_format::matrix);
    options.bipartite = true;
    expect_parts(costs(framed, "f", options),
        { "(sides) 1-1:0 1-2:1", "--no-header", "--no-row-labels" });
    options.header = options.row_labels = true;
    expect(costs(framed, "f", options),
        "(sides) 1-1:5 1-2:9 1-3:4 2-1:8 2-2:6 2-3:7 3-1:2 3-2:1 3-3:8");
    expect(costs("7 1 5\n3 2 4\n", "f", with(&read_options::row_labels, true)),
        "(sides) 7-1:1 7-2:5 3-1:2 3-2:4");
    expect(costs("id,a,b\n7,1,5\n3,2,4\n", "f",
               with(&read_options::format, file_format::matrix)),
        "(sides) 7-a:1 7-b:5 3-a:2 3-b:4");
    expect_parts(costs("0;8.5;1;6;3\n1;1.5;9;1;5\n2;5.5;8;2;7\n3;2.5;4;4;1\n"),
        { "(sides) 0-1:8.5", "--row-labels" });
}

BOOST_AUTO_TEST_CASE(every_column_is_accounted_for)
{
    expect(costs("T,U,V,W\n0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0\n"),
        "T-U:1 T-V:2 T-W:3 U-V:4 U-W:5 V-W:6");
    expect(costs(",U,V,W\np,40,11,25\nq,13,52,36\n"),
        "(sides) p-U:40 p-V:11 p-W:25 q-U:13 q-V:52 q-W:36");
    expect(costs("who,t1,t2,t3,notes\np,4,1,2,new\nq,1,5,3,old\n"),
        "(sides) p-t1:4 p-t2:1 p-t3:2 q-t1:1 q-t2:5 q-t3:3");
    const char* const grouped
        = "zone,name,p,q,r\nx,p,0,7,8\nx,q,7,0,9\ny,r,8,9,0\n";
    expect_parts(costs(grouped),
        { "p-q:7 p-r:8 q-r:9 warning:", "'zone'", "--row-labels" });
    expect(costs(grouped, "f", with(&read_options::row_labels, true)),
        "p-q:7 p-r:8 q-r:9");
    expect_parts(costs("staff,mow,dig\n2044,1.5,2.5\n2007,3.5,4.5\n", "f",
                     with(&read_options::format, file_format::matrix)),
        { "(sides) 2044-mow:1.5", "'staff'", "--row-labels" });
}

BOOST_AUTO_TEST_CASE(labels_may_come_last_and_a_total_can_be_left_out)
{
    expect(costs("l,k,j,\n0,7,8,l\n7,0,9,k\n8,9,0,j\n"), "l-k:7 l-j:8 k-j:9");
    expect(costs("l,k,j,\n9,2,1,p\n7,8,3,q\n"),
        "(sides) p-l:9 p-k:2 p-j:1 q-l:7 q-k:8 q-j:3");
    const char* const summed = ",cut,sew,Total\np,5,3,8\nq,2,9,11\n";
    expect_parts(costs(summed), { "'Total'", "--format matrix --columns 2-3" });
    read_options options = with(&read_options::format, file_format::matrix);
    options.columns = { "2-3" };
    expect(
        costs(summed, "f", options), "(sides) p-cut:5 p-sew:3 q-cut:2 q-sew:9");
    options.columns = { "cut", "Total" };
    expect_parts(costs(summed, "f", options), { "error: f:1:", "adjacent" });
    options.columns = { "2", "1", "4" };
    expect_parts(costs(summed, "f", options), { "error: f:1:", "adjacent" });
}

BOOST_AUTO_TEST_CASE(words_after_the_numbers_are_labels_or_draw_a_warning)
{
    const std::string rows = "\n5,3,8,Ann\n2,9,4,Bob\n7,1,6,Cy\n";
    expect_parts(costs("cut,sew,iron,staff" + rows),
        { "(sides) Ann-cut:5", "Cy-iron:6" });
    expect_parts(costs("cut,sew,iron,who" + rows),
        { "warning: f:1:", "--format matrix" });
    expect_parts(costs("cut,sew,iron,who" + rows, "f",
                     with(&read_options::format, file_format::matrix)),
        { "(sides) Ann-cut:5", "Cy-iron:6" });
}

BOOST_AUTO_TEST_CASE(a_fault_in_doubtful_edges_names_the_matrix)
{
    expect_parts(costs(",1,2,3,4,Total\n1,0,47,89,3,139\n2,47,0,55,22,124\n3,"
                       "89,55,0,37,181\n4,3,22,37,0,62\n"),
        { "--format matrix " });
}

BOOST_AUTO_TEST_CASE(rows_may_be_wrapped_below_their_number)
{
    const std::string text = " 3\n 4 1 9 2\n 8 5 7 3\n";
    expect(costs(text + " 6\n"),
        "(sides) 1-1:4 1-2:1 1-3:9 2-1:2 2-2:8 2-3:5 3-1:7 3-2:3 3-3:6");
    std::string longer = "40\n";
    for (int line = 0; line < 399; ++line)
        longer += "1 2 3 " + std::to_string(line) + '\n';
    expect_parts(costs(longer), { "error:", "1596 cells", "truncated" });
    BOOST_TEST(input(longer + "1 2 3 4\n").report.edges == 1600U);
}

BOOST_AUTO_TEST_CASE(a_blemish_is_reported_and_changes_no_reading)
{
    const std::string head = "to,a,b,c,d\n",
                      rest = "b,1,0,4,5\nc,2,4,0,6\nd,3,5,6,0\n";
    expect_parts(costs(head + "a,0,#DIV/0!,2,3\n" + rest),
        { "error: f:2:", "'#DIV/0!'" });
    expect_parts(costs(head + "a,0,1,2,3,note\n" + rest),
        { "error: f:2:", "read as a matrix" });
    expect_parts(costs(head + "a,0,1,2,3\n" + rest + "Total,6,10,12,14\n"),
        { "share most labels", "'Total'" });
    expect_parts(costs(head + ",km,km,km,km\na,0,1,2,3\n" + rest),
        { "error: f:2:", "'km'" });
}

BOOST_AUTO_TEST_CASE(a_spoilt_first_cell_does_not_cost_its_row_in_silence)
{
    for (const std::string first : { "ca 0", "" })
        expect_parts(costs(first + ",7,8,3\n7,0,9,4\n8,9,0,5\n3,4,5,0\n"),
            { "warning: f:1:", "--no-header" });
    const auto points = with(&read_options::format, file_format::points);
    expect_parts(
        error_of(
            [&] { input("who,x,y\np,1,ca 2\nq,3,4\nr,5,6\n", "f", points); }),
        { "f:2:", "'ca 2'" });
    expect_parts(
        input("p,1,ca 2\nq,3,4\nr,5,6\n", "f", points).report.warnings.at(0),
        { "f:1:", "--no-header" });
}

BOOST_AUTO_TEST_CASE(one_larger_than_the_sample_is_recognised)
{
    constexpr int n = 300;
    for (const std::string prefix : { "", "v" })
        for (const int labels : { 0, 1, 2, 3 })
        {
            const bool has_header = (labels & 1) != 0,
                       has_index = (labels & 2) != 0;
            std::string text;
            for (int i = has_header ? -1 : 0; i < n; ++i)
                for (int j = has_index ? -1 : 0; j < n; ++j)
                    text += (i < 0 && j < 0 ? ""
                                    : i < 0 || j < 0
                                    ? prefix + std::to_string(5 + i + j + 1)
                                    : std::to_string((i * j + i + j) % 97))
                        + (j + 1 < n ? ',' : '\n');
            const input_file file = input(text);
            BOOST_TEST(file.report.warnings.empty());
            BOOST_TEST(std::get< matching_tools::cost_matrix >(file.content)
                           .is_symmetric);
            BOOST_TEST(file.report.edges == 299U * 150);
            expect(file.name_of(n - 1), labels == 0 ? "300" : prefix + "304");
        }
}

BOOST_AUTO_TEST_CASE(cells_stay_exact_and_faults_are_named)
{
    const auto as_matrix = [](const char* text) {
        return costs(
            text, "f", with(&read_options::format, file_format::matrix));
    };
    expect(as_matrix("9223372036854775807 -9223372036854775808\n"),
        "(sides) 1-1:9223372036854775807 1-2:-9223372036854775808");
    expect(as_matrix("7 -18446744073709551617 8\n"),
        "(sides) 1-1:7 1-2:-18446744073709551617 1-3:8");
    expect_parts(
        as_matrix("18446744073709551617 0.5\n"), { "rounds 1 integer" });
    expect_parts(as_matrix("9007199254740993 0.5\n"), { "rounds 1 integer" });
    expect_parts(as_matrix("1,2,3\n4,5,6\n7,8,9\n7,8\n1,2,3\n1,2,3\n"),
        { "error: f:4:", "2 cells, not 3" });
    expect_parts(as_matrix("1,2\n3,x\n"), { "error: f:2:", "'x'" });
    expect_parts(as_matrix("7\n8 9\n1 2 3\n"), { "error: f:3:", "diagonal" });
    BOOST_TEST(
        input("0 1 2\n1 0 -inf\n2 -inf 0\n").report.minus_infinity_line == 2U);
}

BOOST_AUTO_TEST_SUITE_END()

namespace
{

// "x,y: a=1,2 b=3,4", with a bar after the first group.
std::string points_in(std::string_view text, read_options options = {})
{
    if (!options.group && text.find("SECTION") == text.npos)
        options.format = file_format::points;
    std::ostringstream result;
    const std::string error = error_of(
        [&]
        {
            const input_file file = input(text, "f", options);
            const auto& points
                = std::get< matching_tools::point_set >(file.content);
            for (std::size_t i = 0; i < points.dimensions; ++i)
                result << points.column_names[i]
                       << (i + 1 < points.dimensions ? ',' : ':');
            for (std::uint32_t v = 0; v < points.size; ++v)
            {
                result << (v == file.first_side_size ? " | " : " ")
                       << file.name_of(v);
                for (std::size_t i = 0; i < points.dimensions; ++i)
                    result << (i == 0 ? '=' : ',')
                           << points.coordinates[v * points.dimensions + i];
                if (!points.strata.empty())
                    result << '@' << points.stratum_names[points.strata[v]];
            }
            for (const std::string warning : file.report.warnings)
                result << " warning: " << warning;
        });
    return error == "no error" ? result.str() : "error: " + error;
}

std::string tsplib(const std::string& type, const std::string& rest)
{
    return "NAME : t\nTYPE: TSP\nCOMMENT : 4 cities\nDIMENSION : "
           "4\nEDGE_WEIGHT_TYPE : "
        + type + '\n' + rest;
}

} // namespace

BOOST_AUTO_TEST_SUITE(points)

BOOST_AUTO_TEST_CASE(names_are_told_from_coordinates)
{
    for (const char* text : { "name,x,y\na,1,2.5\nb,3,4\n",
             ",x,y\na,1,2.5\nb,3,4\n", "x;y;who\n1;2,5;a\n3;4;b\n",
             "\"x\" \"y\"\n\"a\" 1 2.5\n\"b\" 3 4\n",
             "Study 7\n\n,id,x,y\n0,a,1,2.5\n1,b,3,4\n" })
        expect(points_in(text), "x,y: a=1,2.5 b=3,4");
    expect(points_in("1 2.5\n3 4\n"), "1,2: 1=1,2.5 2=3,4");
    expect(points_in("2\n1 2.5\n3 4\n"), "1,2: 1=1,2.5 2=3,4");
    expect(points_in("age\n30\n40\n"), "age: 1=30 2=40");
    expect(points_in("name,age\na,30\nb,40\n"), "age: a=30 b=40");
    expect(points_in("patient_id,age,smokes\n17,30,TRUE\n12,40,FALSE\n"),
        "age,smokes: 17=30,1 12=40,0");
    expect(points_in("n,x,sex,y\na,1,f,2\nb,3,m,4\n",
               with(&read_options::columns,
                   std::vector< std::string > { "y", "2" })),
        "y,x: a=2,1 b=4,3");
    expect_parts(points_in("1 5 6\n2 7 8\n3 9 9\n4 1 1\n"),
        { "2,3: 1=5,6", "warning:", "--columns" });
}

BOOST_AUTO_TEST_CASE(record_numbers_draw_a_warning)
{
    expect_parts(points_in("case,age\n5010,31\n5020,47\n5030,31\n5040,28\n"),
        { "age: 5010=31", "'case'", "--columns" });
    expect_parts(
        points_in("age,case\n31,80211\n47,31977\n31,55102\n28,20480\n"),
        { "'case'", "--columns" });
}

BOOST_AUTO_TEST_CASE(the_treated_come_first)
{
    const auto by_arm = with(&read_options::group, "arm");
    expect(points_in("n,arm,x\na,0,1\nb,1,2\nc,0,3\n", by_arm),
        "x: b=2 | a=1 c=3");
    expect(points_in("arm,x\ncontrol,1\ndrug,2\n", by_arm), "x: 2=2 | 1=1");
    expect_parts(points_in("arm,x\na,1\nb,2\nc,3\n", by_arm),
        { "error: f:4:", "'arm'", "third value" });
    expect_parts(points_in("arm,x\na,1\na,2\n", by_arm),
        { "error:", "'arm'", "needs two" });
    expect_parts(
        points_in("y,x\n1,1\n", by_arm), { "error: f:1:", "--group", "'arm'" });
}

BOOST_AUTO_TEST_CASE(words_make_strata_or_indicators)
{
    const char* const text
        = "site,arm,x\np,0,1\nq,1,2\nr,0,3\np,1,4\nq,0,5\nq,0,6\n";
    read_options options = with(&read_options::group, "arm");
    options.indicators = true;
    expect(points_in(text, options),
        "site=q,site=r,x: 2=1,0,2 4=0,0,4 | 1=0,0,1 3=0,1,3 5=1,0,5 6=1,0,6");
    options.strata = "site";
    expect(
        points_in(text, options), "x: 2=2@q 4=4@p | 1=1@p 3=3@r 5=5@q 6=6@q");
    expect_parts(points_in(text + std::string("NA,1,7\n"), options),
        { "error: f:8:", "'site'", "stratum" });
}

BOOST_AUTO_TEST_CASE(strata_that_may_be_one_or_never_meet_draw_a_warning)
{
    read_options options = with(&read_options::group, "arm");
    options.strata = "site";
    const auto with_sites =
        [&](const std::string& a, const std::string& b, const std::string& rest)
    {
        return points_in(
            "arm,x,site\n1,5," + a + "\n0,7," + b + '\n' + rest, options);
    };
    const std::string meeting = "1,2,Rome\n0,3,Rome\n";
    expect_parts(
        with_sites("p", "q", ""), { "no stratum of 'site' in common" });
    expect_parts(with_sites("1", "1.0", meeting),
        { "'1' and '1.0' were read as two strata" });
    expect_parts(with_sites("M\xc3\xa1laga", "Ma\xcc\x81laga", meeting),
        { "two strata", "NFC" });
    expect(with_sites("p", "q", meeting), "x: 1=5@p 3=2@Rome | 2=7@q 4=3@Rome");
}

BOOST_AUTO_TEST_CASE(faults_name_the_column)
{
    for (const char* row :
        { "c,5,NA\n", "c,5,\n", "c,5\n", "c,5,inf\n", "c,5,x\n" })
        expect_parts(points_in(std::string("n,x,bmi\na,1,2\nb,3,4\n") + row),
            { "error: f:4:", "'bmi'" });
    for (const char* cell : { "1.2.3", "1e999", "1,5", "1.234,5" })
        expect_parts(
            points_in(std::string("n;x;bmi\na;1;2.5\nb;3;4\nc;5;") + cell),
            { "error: f:4:", "column 'bmi'", cell });
    expect_parts(points_in(tsplib("EUC_2D", "NODE_COORD_SECTION\n1 0 x\n")),
        { "error:", "the coordinate 'x'" });
    expect_parts(points_in("n,x,sex\na,1,f\nb,3,m\nc,4,m\n"),
        { "error: f:2:", "'sex'", "--columns" });
    for (const char* text : { "name,x,y\na,1,2\nb,3,4\n",
             "lat,lon\n52,13\n48,2\n", "0.5 1.5\n2.5 3.5\n4.5 0.1\n" })
        expect_parts(costs(text), { "error: f:1:", "--format points" });
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(tsplib_files)

BOOST_AUTO_TEST_CASE(coordinates)
{
    const std::string cities
        = "NODE_COORD_SECTION\n 1 0 0\n2 3 4\n3 1e1 -2.5\n";
    expect(points_in(
               tsplib("EUC_2D", cities + "9 1 1\nDEMAND_SECTION\n1 5\nEOF\n")),
        "x,y: 1=0,0 2=3,4 3=10,-2.5 9=1,1");
    expect_parts(points_in(tsplib("EUC_2D", cities + "EOF\n")),
        { "error: f:10:", "3 of 4" });
    expect_parts(points_in(tsplib("EUC_2D", cities + "4 1 1\n5 1 1\n")),
        { "error: f:11:", "DIMENSION" });
    expect_parts(
        points_in(tsplib("EUC_2D", cities + "3 1 1\n")), { "error:", "twice" });
    expect_parts(points_in(tsplib("EUC_2D", cities + "4 1e16 1\n")),
        { "error: f:10:", "limit" });
    expect_parts(points_in(tsplib("XRAY1", cities)), { "error:", "'xray1'" });
}

BOOST_AUTO_TEST_CASE(each_rule_rounds_in_its_own_way)
{
    using matching_tools::tsplib_rule;
    const double a[] = { 0, 0, 0 }, b[] = { 10, 2, 11.5 };
    const std::pair< tsplib_rule, std::int64_t > distances[]
        = { { tsplib_rule::euc_2d, 10 }, { tsplib_rule::ceil_2d, 11 },
              { tsplib_rule::att, 4 }, { tsplib_rule::man_2d, 12 },
              { tsplib_rule::max_2d, 10 }, { tsplib_rule::euc_3d, 15 },
              { tsplib_rule::man_3d, 24 }, { tsplib_rule::max_3d, 12 } };
    for (const auto& [rule, distance] : distances)
        BOOST_TEST(tsplib_distance(rule, a, b) == distance);
    // These lie at 14.5 and 26.5, where a fused product would round otherwise.
    const double halves[][2]
        = { { 8.7, 11.6 }, { 11.6, 8.7 }, { 9.6, 24.7 }, { 24.7, 9.6 } };
    for (std::size_t i = 0; i < 4; ++i)
        BOOST_TEST(tsplib_distance(tsplib_rule::euc_2d, a, halves[i])
            == (i < 2 ? 15 : 26));
    // One degree and 30 minutes along a meridian are 166.99 km.
    const double north[] = { 1.30, 0 };
    BOOST_TEST(tsplib_distance(tsplib_rule::geo, a, north) == 167);
}

BOOST_AUTO_TEST_CASE(explicit_matrices_in_each_layout)
{
    const std::pair< const char*, const char* > layouts[]
        = { { "FULL_MATRIX", "0 1 2 3 1 0 4 5\n2 4 0 6 3 5 6 0" },
              { "UPPER_ROW", "1 2 3\n4 5\n6" }, { "LOWER_COL", "1 2 3 4 5 6" },
              { "LOWER_ROW", "1 2 4 3 5 6" }, { "UPPER_COL", "1 2 4 3 5 6" },
              { "UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0" },
              { "LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0" },
              { "LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0" },
              { "UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0" } };
    const auto file = [](const std::string& layout, const std::string& cells)
    {
        return costs(tsplib("EXPLICIT",
            "EDGE_WEIGHT_FORMAT: " + layout + " \nEDGE_WEIGHT_SECTION\n"
                + cells));
    };
    for (const auto& [layout, cells] : layouts)
        expect(file(layout,
                   cells + std::string("\nDISPLAY_DATA_SECTION\n1 2 3\nEOF\n")),
            "1-2:1 1-3:2 1-4:3 2-3:4 2-4:5 3-4:6");
    expect_parts(file("UPPER_ROW", "1 2 3\n"), { "error:", "3 of 6" });
    expect_parts(file("UPPER_ROW", "1 2 3 4 5 6 7\n"), { "error:", "'7'" });
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../expect.hpp"
#include "reading.hpp"

using namespace test;

// Edge tables and adjacency lists as tools write them.
BOOST_AUTO_TEST_SUITE(exports)

BOOST_AUTO_TEST_CASE(index_and_id_columns_are_no_vertices)
{
    for (const char* text :
        {
            ",a,b,fit\n0,A,B,3\n1,B,C,5\n2,C,D,4\n",
            ",Unnamed: 0,a,b,fit\n0,7,A,B,3\n1,2,B,C,5\n2,9,C,D,4\n",
            ",0,1,2\n0,A,B,3\n1,B,C,5\n2,C,D,4\n",
            "0,1,2\nA,B,3\nB,C,5\nC,D,4\n",
            "0,A,B,3\n1,B,C,5\n2,C,D,4\n",
            ",,0\nA,B,3\nB,C,5\nC,D,4\n",
            ",b,fit\nA,B,3\nB,C,5\nC,D,4\n",
            ",level_0,level_1,0\n0,A,B,3\n1,B,C,5\n2,C,D,4\n",
            "   a  b  fit\n0  A  B    3\n1  B  C    5\n2  C  D    4\n",
            ("\"\",\"Var1\",\"Var2\",\"Freq\"\n\"1\",\"A\",\"B\",3\n\"2\","
             "\"B\",\"C\",5\n\"3\",\"C\",\"D\",4\n"),
            ("\"V1\" \"V2\" \"V3\"\n\"4\" \"A\" \"B\" 3\n\"9\" \"B\" \"C\" "
             "5\n\"7\" \"C\" \"D\" 4\n"),
            "from\tto\tweight\n1\tA\tB\t3\n2\tB\tC\t5\n3\tC\tD\t4\n",
            "X1,X2,X3\nA,B,3\nB,C,5\nC,D,4\n",
            "Column1;Column2;Column3\nA;B;3\nB;C;5\nC;D;4\n",
            "ride,a,b,fit\ne1,A,B,3\ne2,B,C,5\ne3,C,D,4\n",
            ("date,a,b,fit\n2024-01-02,A,B,3\n2024-01-02,B,C,5\n2024-01-03,C,D,"
             "4\n"),
            "a,b,year,kind,fit\nA,B,2001,x,3\nB,C,2002,y,5\nC,D,2003,x,4\n",
            "id,partner,fit\nA,B,3\nB,C,5\nC,D,4\n",
            "row,source,target,score\n1,A,B,3\n2,B,C,5\n3,C,D,4\n",
            "#,source,target,weight\n1,A,B,3\n2,B,C,5\n3,C,D,4\n",
            "# weight from to\n3 A B\n5 B C\n4 C D\n",
            ",,,\n,a,b,fit\n,A,B,3\n,B,C,5\n,C,D,4\n",
            ("A B {'weight': 3}\nB C {'at': (1, 2), 'weight': np.int64(5)}\nC "
             "D {'note': '}, #', 'weight': 4.0}\n"),
            "A,B,{'cost': 3}\nB,C,{'cost': 5}\nC,D,{\"cost\": Decimal('4')}\n",
        })
        expect(outcome(text), "A-B:3 B-C:5 C-D:4");

    for (const char* text : {
             ",a,b,fit\n0,7,8,3\n1,8,9,5\n2,9,6,4\n",
             ",0,1,2\n0,7,8,3\n1,8,9,5\n2,9,6,4\n",
             "id,a,b,weight\n1,7,8,3\n2,8,9,5\n3,9,6,4\n",
             "edge_id,a,b,weight\n11,7,8,3\n12,8,9,5\n13,9,6,4\n",
             "n,p1,p2,fit\n1,7,8,3\n2,8,9,5\n3,9,6,4\n",
             "\"a\" \"b\" \"fit\"\n\"1\" 7 8 3\n\"2\" 8 9 5\n\"3\" 9 6 4\n",
             "\"V1\",\"V2\",\"V3\"\n7,8,3\n8,9,5\n9,6,4\n",
         })
        expect(outcome(text), "6-9:4 7-8:3 8-9:5");

    for (const char* text :
        { ",a,b\n0,A,B\n1,B,C\n", "V1,V2\nA,B\nB,C\n", "0,1\nA,B\nB,C\n",
            "\"a\" \"b\"\n\"1\" \"A\" \"B\"\n\"2\" \"B\" \"C\"\n",
            "person1,person2\nA,B\nB,C\n",
            ("Source,Target,Type,Id,Label,timeset\nA,B,Directed,0,,\nB,C,"
             "Directed,1,,\n"),
            "a,b,bond\nA,B,friend\nB,C,foe\n", "A B {}\nB C {}\n" })
        expect(outcome(text), "A-B:1 B-C:1");
}

BOOST_AUTO_TEST_CASE(a_path_is_no_index)
{
    std::string text, expected;
    for (int i = 1; i < 20; ++i)
    {
        const std::string u = std::to_string(i), v = std::to_string(i + 1);
        text.append(u).append(" ").append(v).append(" 0.5\n");
        expected.append(i > 1 ? " " : "").append(u + '-').append(v + ":0.5");
    }
    expect(outcome(text), expected);
    expect(outcome(replaced(text, '\n', " 1407470400\n")), expected);
    expect(outcome("v1 v2\nv2 v3\n"), "v1-v2:1 v2-v3:1");
}

BOOST_AUTO_TEST_CASE(the_report_has_the_columns_and_the_skipped_lines)
{
    const auto report
        = input("# note\nTitle\n\n,a,b,fit\n0,A,B,3\n# note\n1,B,C,5\n").report;
    BOOST_TEST(
        (report.columns == std::vector< std::string > { "a", "b", "fit" }));
    BOOST_TEST(report.heading_lines == 2U);
    BOOST_TEST(report.skipped_lines == 4U);
    BOOST_TEST(
        input("c\np edge 2 1\nn 1 5\ne 1 2\nc\n").report.skipped_lines == 3U);
}

// `text` draws a warning or an error that has `advice`, under which it is read
// without one.
static void settles(const char* text, const char* advice,
    const read_options& options, const char* edges)
{
    expect_parts(costs(text), { ": f", advice });
    expect(costs(text, "f", options), edges);
}

BOOST_AUTO_TEST_CASE(a_long_sorted_table_from_r_is_read_past_its_row_names)
{
    std::string text = "V1\tV2\tV3\n";
    for (int i = 0; i < 300; ++i)
        text += std::to_string(i + 1) + '\t' + std::to_string(i / 10) + '\t'
            + std::to_string(20 + i * 37 % 150) + "\t5\n";
    const input_file file = input(text);
    BOOST_TEST(file.report.vertices == 170U);
    BOOST_TEST(file.report.warnings.empty());
}

BOOST_AUTO_TEST_CASE(advice_leads_to_the_answer)
{
    using names = std::vector< std::string >;
    const auto format
        = [](file_format f) { return with(&read_options::format, f); };
    settles("A,B,3,5\nB,C,4\n", "--decimal comma",
        with(&read_options::decimal_mark, ','), "A-B:3.5 B-C:4");
    settles("u,v,w\nA,B,3,5\n", "--decimal comma",
        with(&read_options::decimal_mark, ','), "A-B:3.5");
    settles("A B 1.200\nB C 900\n", "--decimal comma",
        with(&read_options::decimal_mark, ','), "A-B:1200 B-C:900");
    expect(outcome("A B 1.200\nB C 9.000\n"), "A-B:1.2 B-C:9");
    settles("c d 1\n#a b 9\n", "--no-comments",
        with(&read_options::comments, false), "c-d:1 #a-b:9");
    settles("#a b 9\nc d 1\n", "--comments",
        with(&read_options::comments, true), "c-d:1");
    settles("0,1,2\n1,2,5\n", "--header", with(&read_options::header, true),
        "1-2:5");
    settles("0,1,2\n7,8,5\n", "--no-header", with(&read_options::header, false),
        "0-1:2 7-8:5");
    settles("3 3 9\na b 7\na c 2\nb c 3\nc d 4\n", "--header",
        with(&read_options::header, true), "a-b:7 a-c:2 b-c:3 c-d:4");
    for (const char* text : { "New York Boston 3\nBoston Salem 4\n",
             "New York Boston {'weight': 3}\nBoston Salem {'weight': 4}\n" })
        settles(text, "--skip 1", with(&read_options::skip_lines, 1),
            "Boston-Salem:4");
    settles("4 4 3\n2 1\n3 2\n4 3\n", "--format matrix-market",
        format(file_format::matrix_market), "1-2:1 2-3:1 3-4:1");
    settles("a,b,edge_no\np,q,1\nq,r,2\nr,s,3\ns,t,4\n", "--columns",
        with(&read_options::columns, names { "a", "b" }),
        "p-q:1 q-r:1 r-s:1 s-t:1");
    settles("who,paper,wish\np,1,yes\np,2,conflict\nq,1,yes\n", "'wish'",
        with(&read_options::columns, names { "1", "2" }), "1-p:1 1-q:1 2-p:1");
    settles("from,to,weight,ok\np,q,4,TRUE\nq,r,5,FALSE\n", "'ok'",
        with(&read_options::columns, names { "1", "2", "3" }), "p-q:4 q-r:5");
    settles("a,b,case\np,q,70412\nq,r,51980\nr,s,33007\ns,p,90125\n",
        "--columns 1,2 ", with(&read_options::columns, names { "1", "2" }),
        "p-q:1 p-s:1 q-r:1 r-s:1");
    settles("left right\ncat dog\n", "--no-header",
        with(&read_options::header, false), "left-right:1 cat-dog:1");
    settles("0,7,8,3\n1,8,9,5\n2,9,6,4\n", "--columns 2,3,4",
        with(&read_options::columns, names { "2", "3", "4" }),
        "6-9:4 7-8:3 8-9:5");
    settles("A B 1407470400\nB C 1407470401\nC D 1407470402\n",
        "--columns 1,2 ", with(&read_options::columns, names { "1", "2" }),
        "A-B:1 B-C:1 C-D:1");
    settles("\"2\" 7 8\n\"1\" 8 9\n\"5\" 7 9\n", "--columns 2,3",
        with(&read_options::columns, names { "2", "3" }), "7-8:1 7-9:1 8-9:1");
    settles("from,to,year\nA,B,2001\n", "--columns",
        with(&read_options::weight, "year"), "A-B:2001");
    settles("from,to,km,min\nA,B,7,9\n", "--columns",
        with(&read_options::columns, names { "from", "to", "min" }), "A-B:9");
    settles("A B {'fit': 3}\n", "--weight NAME",
        with(&read_options::weight, "fit"), "A-B:3");
    settles("A B {'fit': 3}\n", "--weight none",
        with(&read_options::weight, "none"), "A-B:1");
    settles("2 3 3\n1 1 6\n1 3 7\n2 2 8\n", "--format matrix-market",
        format(file_format::matrix_market), "(sides) 1-1:6 1-3:7 2-2:8");
    settles("4 3\n1 2 5\n2 3 6\n3 4 7\n", "--skip 1",
        with(&read_options::skip_lines, 1U), "1-2:5 2-3:6 3-4:7");
    settles("4 3\n1 2\n2 3\n1 3\n", "--skip 1",
        with(&read_options::skip_lines, 1U), "1-2:1 1-3:1 2-3:1");
    settles("p mat 2 1\ne 1 2 5\n", "--format dimacs",
        format(file_format::dimacs), "1-2:5");
    settles("a b c\nb d\n", "--format adjacency-list",
        format(file_format::adjacency_list), "a-b:1 a-c:1 b-d:1");
    settles("4 1 3\n2 0 5\n3 2 2\n", "--format matrix",
        format(file_format::matrix),
        "(sides) 1-1:4 1-2:1 1-3:3 2-1:2 2-2:0 2-3:5 3-1:3 3-2:2 3-3:2");
    settles("1.1 1.2 5\n1.2 1.3 6\n1.3 1.1 7\n1.3 1.4 8\n",
        "--format edge-list", format(file_format::edge_list),
        "1.1-1.2:5 1.1-1.3:7 1.2-1.3:6 1.3-1.4:8");
    expect_parts(outcome(",to,fit\n0,A,2.5\n1,B,3\n"),
        { "warning: f:1:", "'fit'", "--columns" });
    settles("worker,task,cost\n1,1,3\n1,2,4\n", "--bipartite",
        with(&read_options::bipartite, true), "(sides) 1-1:3 1-2:4");
    settles("from,to,2020\nA,B,3\n", "--header",
        with(&read_options::header, true), "A-B:3");
    expect_parts(
        outcome("name,age,pay\nA,30,5\nB,41,6\nC,30,1\nD,50,8\nE,33,9\n"),
        { "warning: f:1:", "--format points" });
    expect_parts(outcome("game,home,away,goals\n101,A,B,3\n102,C,D,4\n"),
        { "A-B:3 C-D:4 warning: f:1:", "--columns" });
    expect_parts(outcome("a,b,strength\nA,B,high\nB,C,low\n"),
        { "warning: f:1:", "'strength'" });
    expect_parts(outcome("a;b;price\nA;B;\xe2\x82\xac 30\n"),
        { "error: f:2:", "not a number" });
    expect_parts(outcome("1\n2\n3\n"), { "error: f:1:", "one field" });
    expect_parts(outcome("New York Rome {'weight': 2}\n"),
        { "error: f:1:", "--delimiter" });
}

BOOST_AUTO_TEST_CASE(ends_may_be_days_or_an_index_or_lie_around_the_weight)
{
    expect(costs("nurse,day,score\nAnn,Mon,3\nAnn,Tue,4\nBob,Mon,5\n"),
        "Ann-Mon:3 Ann-Tue:4 Mon-Bob:5");
    expect(costs("mentor,score,mentee\nAnn,3,Cy\nAnn,4,Di\nBob,5,Cy\n"),
        "Ann-Cy:3 Ann-Di:4 Cy-Bob:5");
    expect(costs("index,match,dist\n0,2,1.5\n1,2,2.5\n2,3,0.5\n3,1,4.5\n"),
        "0-2:1.5 1-2:2.5 1-3:4.5 2-3:0.5");
}

BOOST_AUTO_TEST_CASE(an_arrow_is_no_vertex)
{
    expect(costs("A -> B 3\nB -> C 9\nC -> D 4\n"), "A-B:3 B-C:9 C-D:4");
}

BOOST_AUTO_TEST_CASE(a_pivot_table_may_name_its_values_above_its_header)
{
    expect_parts(costs(",cost,cost,cost\ntask,cut,sew,dye\nworker,,,\nAnn,5,3,"
                       "8\nBob,2,9,4\nCy,7,6,1\n"),
        { "(sides) Ann-cut:5", "Cy-dye:1" });
}

BOOST_AUTO_TEST_CASE(a_rival_for_an_end_or_the_weight_is_named)
{
    expect_parts(
        costs("student,first,second\nAnn,art,bio\nBob,bio,art\nCy,gym,art\n",
            "f", with(&read_options::header, true)),
        { "warning: f:1:", "was not read" });
    expect_parts(costs("nurse,day,pref,rank\nAnn,Mon,3,1\nBob,Mon,9,2\nAnn,Tue,"
                       "4,2\nCy,Tue,5,1\n"),
        { "Ann-Mon:3", "warning: f:1:", "--columns 1,2,4" });
    expect_parts(costs("nurse,shift,start,end,cost\nAnn,early,6,14,3\nAnn,late,"
                       "14,22,4\nBob,early,6,14,5\n"),
        { "warning: f:1:", "--columns 1,2,5" });
    expect_parts(costs("worker,team,task,cost\nAnn,red,sew,3\nAnn,red,cut,"
                       "4\nBob,blue,sew,5\n"),
        { "warning: f:1:", "'task'", "--columns 1,3,4" });
    expect_parts(costs("from,to,capacity,price\nA,B,3,7\nB,C,4,2\n"),
        { "warning: f:1:", "'price'", "--columns 1,2,4" });
    expect_parts(costs("userId,movieId,rating\n1,2,4\n1,3,5\n2,3,1\n"),
        { "warning: f:1:", "--bipartite" });
}

BOOST_AUTO_TEST_CASE(a_further_column_does_not_move_the_ends)
{
    expect(
        outcome("date,a,b\n2024-01-02,100141,100135\n2024-03-04,100380,100141\n"
                "2024-01-02,100135,100380\n"),
        "100135-100141:1 100135-100380:1 100141-100380:1");
    expect_parts(outcome("a,b,points,year\n135,142,877,2016\n100,177,758,2019\n"
                         "114,142,531,2016\n142,156,475,2016\n"),
        { "135-142:877", "100-177:758" });
    expect(
        outcome(
            "a,b,total,region\n1,8,216,W\n2,12,837,N\n4,12,228,S\n5,8,854,N\n"),
        "1-8:216 2-12:837 4-12:228 5-8:854");
    expect(outcome("Name,Partner,km,row\nA,D,6,1\nA,E,3,2\nB,D,4,3\nC,E,8,4\n"),
        "A-D:6 A-E:3 D-B:4 E-C:8");
    expect_parts(outcome("region,home,away,time\nW,1,2,65\nS,2,3,87\nW,1,3,"
                         "26\nS,1,4,47\nW,2,4,33\n"),
        { "warning: f:1:", "--columns 2,3,4 " });
    expect(outcome("Name,Partner,minutes,region\nA,B,2,N\nB,C,3,W\nA,D,2,S\n"),
        "A-B:2 A-D:2 B-C:3");
    expect(outcome("id_x,id_y,minutes,region\n1,3,6,N\n3,6,7,N\n3,7,5,W\n"),
        "1-3:6 3-6:7 3-7:5");
    expect_parts(
        outcome("year,a,b,time\n2016,1,3,6.5\n2016,1,2,8.5\n2018,2,3,1.5\n"),
        { "1-2:8.5 1-3:6.5 2-3:1.5 warning: f:1:", "'time'" });
    expect_parts(
        outcome("region,date,a,b,km\nN,2024-02-28,A,B,3\nW,2024-02-13,B,C,4\n"
                "N,2024-02-16,A,C,5\n"),
        { "A-B:3 A-C:5 B-C:4 warning: f:1:", "'region'" });
    expect_parts(outcome("a,b,corr,date\n1,2,7,2024-02-21\n2,3,1,2024-02-24\n"
                         "1,4,3,2024-02-28\n5,6,2,2024-02-10\n"),
        { "1-2:7 1-4:3 2-3:1 5-6:2" });
    expect_parts(outcome("row,region,Name,Partner,score\n1,N,A,B,5\n2,S,B,C,7\n"
                         "3,N,C,D,4\n4,E,D,A,3\n"),
        { "A-B:5 A-D:3 B-C:7 C-D:4" });
    expect(outcome("gene,target,score,row\nA,B,7,1\nB,C,3,2\nA,C,5,3\n"),
        "A-B:7 A-C:5 B-C:3");
}

BOOST_AUTO_TEST_CASE(the_advice_passes_over_columns_that_describe_an_end)
{
    expect_parts(costs("mentor,age1,mentee,age2,fit\nAnn,51,Cy,23,7\n"
                       "Ann,51,Dee,25,4\nBob,48,Cy,23,9\n"),
        { "warning: f:1:", "--columns 1,3,5 " });
    expect_parts(costs("who,age,sex,friend,tie\nAnn,31,f,Bob,7\n"
                       "Bob,28,m,Cy,4\nCy,40,m,Ann,9\nAnn,31,f,Dee,2\n"),
        { "warning: f:1:", "--columns 1,4,5 " });
    expect_parts(costs("donor_id,donor_age,host_id,host_age,score\n"
                       "101,51,201,23,7\n101,51,202,25,4\n102,48,201,23,9\n"
                       "102,48,202,25,3\n103,37,201,23,5\n103,37,203,60,8\n"),
        { "warning: f:1:", "--columns 1,3,5 " });
}

BOOST_AUTO_TEST_CASE(a_name_that_repeats_is_an_end)
{
    expect_parts(
        outcome(
            "Name,Task,Region,Score\nAnn,cut,N,5\nAnn,sew,N,3\nBob,cut,S,4\n"),
        { "Ann-cut:5 Ann-sew:3 cut-Bob:4 warning: f:1:", "'Region'" });
    expect(outcome("worker,task,note,comment,cost\n1,cut,ok,late,5\n1,sew,ok,"
                   "ok,3\n2,cut,late,ok,4\n2,sew,ok,new,9\n"),
        "1-cut:5 1-sew:3 2-cut:4 2-sew:9");
    expect_parts(
        outcome("donor_id,host_id,donor_blood,host_blood,score\n1001,2001,A,O,"
                "5\n1001,2002,A,A,3\n1002,2001,O,O,4\n1002,2002,O,A,9\n"),
        { "1001-2001:5 1001-2002:3 1002-2001:4 1002-2002:9" });
}

BOOST_AUTO_TEST_CASE(the_advice_offers_the_next_readings_in_rank)
{
    const std::string rows
        = "\nAnn,cut,50,5\nBob,cut,19,7\nAnn,sew,84,3\nBob,sew,96,3\n";
    expect_parts(outcome("student,project,time,week" + rows),
        { "Ann-cut:50", "warning: f:1:", "'time'" });
    expect_parts(outcome("student,project,time,term" + rows),
        { "warning: f:1:", "--columns 1,2,3 " });
    expect_parts(outcome("region,term,mentor,mentee,km\nE,1,Fay,Al,75\nW,7,Dee,"
                         "Bo,7\nE,1,Fay,Bo,6\nE,4,Dee,Al,87\n"),
        { "warning: f:1:", "--columns 3,4,5 " });
}

BOOST_AUTO_TEST_CASE(a_column_named_as_an_id_is_no_weight)
{
    expect_parts(outcome("date,driver_id,order_id\n2024-02-12,Ann,12\n"
                         "2024-02-12,Bob,12\n2024-12-04,Ann,19\n"),
        { "12-Ann:1 12-Bob:1 19-Ann:1" });
}

BOOST_AUTO_TEST_CASE(the_moment_of_a_row_is_no_end)
{
    expect_parts(outcome("Timestamp,Staff,Day,Rating\n2024-01-09 10:40,Ann,Mon,"
                         "5\n2024-01-09 10:41,Ann,Tue,3\n2024-01-10 09:02,Bob,"
                         "Mon,4\n2024-01-10 09:03,Bob,Tue,1\n"),
        { "Ann-Mon:5 Ann-Tue:3" });
    expect_parts(outcome("day,nurse,time\nMon,Ann,5\nTue,Ann,3\nWed,Bob,4\n"),
        { "Mon-Ann:5" });
    expect_parts(outcome("day,nurse,timestamp,cost\nMon,Ann,2024-01-09 10:40,5"
                         "\nTue,Ann,2024-01-09 10:41,3\nMon,Bob,2024-01-09 "
                         "10:43,9\nTue,Bob,2024-01-09 10:44,2\n"),
        { "Mon-Ann:5", "Tue-Bob:2" });
    expect_parts(outcome("created_at,reviewer,paper\n2024-01-24 10:17,Dee,7\n"
                         "2024-01-16 10:33,Bob,5\n2024-01-17 10:33,Bob,7\n"),
        { "7-Bob:1" });
}

BOOST_AUTO_TEST_CASE(edges_between_numbers_may_have_names_of_their_own)
{
    expect_parts(outcome("a,b,km,name\n1,2,3,Oak\n1,3,2,Elm\n2,3,5,Ash\n"
                         "3,4,4,Fir\n"),
        { "1-2:3 1-3:2 2-3:5 3-4:4" });
}

BOOST_AUTO_TEST_CASE(pandas_calls_a_column_without_a_name_0)
{
    const std::string rows = "Ann,cut,5\nAnn,sew,3\nBob,cut,4\n";
    expect_parts(
        outcome("level_0,level_1,0\n" + rows), { "warning: f:1:", "--header" });
    expect_parts(
        outcome("worker,task,0,status\nAnn,cut,5,new\nAnn,sew,3,done\n"),
        { "warning: f:1:", "--header" });
    expect(outcome("Bob,sew,0\n" + rows), "Bob-cut:4 sew-Ann:3 Ann-cut:5");
    expect_parts(outcome(",,0\n0,0,0.5\n0,1,0.25\n1,0,0.75\n1,1,0.125\n"),
        { "column 1 and column 2 share numbers" });
}

BOOST_AUTO_TEST_CASE(a_named_weight_may_follow_many_numbers)
{
    std::string names = "from,to,", first = "A,B,", second = "B,C,";
    for (int i = 0; i < 20; ++i)
    {
        names += 'f' + std::to_string(i) + ',';
        first += "0.5,";
        second += "0.25,";
    }
    expect(outcome(names + "cost\n" + first + "5\n" + second + "3\n"),
        "A-B:5 B-C:3");
}

BOOST_AUTO_TEST_CASE(a_stated_weight_is_no_end)
{
    expect(outcome("km,a,b\n7,1,2\n3,2,3\n", "f",
               with(&read_options::weight, "km")),
        "1-2:7 2-3:3");
}

BOOST_AUTO_TEST_CASE(ids_may_look_like_years)
{
    expect(
        outcome("1991 1992 60\n1993 1994 82\n"), "1991-1992:60 1993-1994:82");
    expect_parts(outcome("1991 2018 28 46\n2011 2019 58 11\n1991 2008 11 68\n",
                     "f", with(&read_options::format, file_format::edge_list)),
        { "1991-2008:11 1991-2018:28 2011-2019:58", "--columns 1,2,4" });
}

BOOST_AUTO_TEST_CASE(a_named_column_without_values_is_not_passed_over)
{
    expect_parts(outcome("from,to,km\nA,B,\nB,C,\n"),
        { "A-B:1 B-C:1 warning: f:1:", "'km'" });
    expect_parts(outcome("id,a,b,weight\n1,,B,3\n2,,C,5\n3,,D,4\n"),
        { "warning: f:1:", "'a'" });
}

BOOST_AUTO_TEST_CASE(v_is_the_value_beside_a_row_and_a_column)
{
    for (const std::string names : { "row,col,v", "i,j,v" })
        expect(outcome(names + "\n1,2,7\n2,3,3\n3,4,5\n"), "1-2:7 2-3:3 3-4:5");
}

BOOST_AUTO_TEST_CASE(a_flag_may_forbid_its_pair)
{
    for (const char* rows : { "Ann,P,3,0\nAnn,Q,4,1\nBob,P,5,0\n",
             "Ann,P,3,\nAnn,Q,4,x\nBob,P,5,\n" })
        expect_parts(costs(std::string("reviewer,paper,score,clash\n") + rows),
            { "warning: f:1:", "'clash'", "forbids" });
}

BOOST_AUTO_TEST_CASE(ids_beside_the_labels_of_a_matrix_are_no_cells)
{
    const std::string plain
        = costs(",cut,sew,dye,mix\nAnn,5,3,8,2\nBob,2,9,4,7\nCy,7,6,1,3\n");
    expect_parts(plain, { "(sides) Ann-cut:5", "Cy-dye:1" });
    for (const char* text :
        { ",name,cut,sew,dye,mix\n0,Ann,5,3,8,2\n1,Bob,2,9,4,7\n2,Cy,7,6,1,3\n",
            "id,name,cut,sew,dye,mix\n17,Ann,5,3,8,2\n12,Bob,2,9,4,7\n13,Cy,7,"
            "6,1,3\n",
            "name,staff_no,cut,sew,dye,mix\nAnn,17,5,3,8,2\nBob,12,2,9,4,7\nCy,"
            "13,7,6,1,3\n",
            "name,cut,sew,dye,mix,id\nAnn,5,3,8,2,17\nBob,2,9,4,7,12\nCy,7,6,1,"
            "3,13\n" })
        expect(costs(text), plain);
    expect_parts(costs(",ID,DK,SE,FI,NO\nAnn,5,3,8,1,7\nBob,2,9,4,6,3\n"),
        { "Ann-ID:5", "Bob-NO:3" });
    expect_parts(costs(",No 1,No 2,No 3,No 4\nAnn,5,3,8,1\nBob,2,9,4,6\n"),
        { "Ann-No 1:5", "Bob-No 4:6" });
    expect_parts(costs(",cut,sew,dye,Total\nAnn,5,3,8,16\nBob,2,9,4,15\n"),
        { "warning: f:1:", "'Total'" });
    expect_parts(costs("name,age,cut,sew,dye\nAnn,25,3,8,6\nBob,31,9,4,5\n"),
        { "warning: f:1:", "'age'" });
}

BOOST_AUTO_TEST_CASE(a_doubtful_coordinate_is_named)
{
    for (const auto& [names, doubted] :
        { std::pair("household_id,a,b", "'household_id'"),
            std::pair("zip,lat,lon", "'zip'") })
    {
        const input_file file
            = input(names + std::string("\n7,1.5,2.5\n7,3.5,0.5\n9,2.5,4.5\n"),
                "f", with(&read_options::format, file_format::points));
        BOOST_TEST_REQUIRE(file.report.warnings.size() == 1U);
        expect_parts(file.report.warnings[0], { doubted, "--columns" });
    }
}

BOOST_AUTO_TEST_CASE(names_keep_their_brackets_and_line_ends)
{
    expect(outcome("(0, 0) ('a', 1) 2\n"), "(0, 0)-('a', 1):2");
    expect(outcome("(0,0),(0,1),{'weight': 2}\n"), "(0,0)-(0,1):2");
    expect(outcome("\"a\rb\",\"a\nb\",1\r\n\"a\r\nb\",c,2\r"),
        "a\rb-a\nb:1 a\r\nb-c:2");
    expect(outcome("\"Cy \\\"Jr\\\"\" \"c:\\\\d\" 2\n"), "Cy \"Jr\"-c:\\\\d:2");
}

BOOST_AUTO_TEST_CASE(adjacency_lists)
{
    for (const char* text :
        { "1 2 3\n2 3 1\n3 4 1 2\n4 3\n", "1 2 3\n2 3\n3 4\n4\n",
            "1: 2 3\n2: 3\n3: 4\n", "#x.py\n# GMT Mon\n# \n1,2,3\n2,3\n3,4\n",
            "1 2\n2 {}\n3 {}\n2 1\n3 {}\n3 1\n4 {}\n4 0\n" })
        expect(costs(text), "1-2:1 1-3:1 2-3:1 3-4:1");
    expect(costs("a 1\nb {'weight': 2.5}\nb 0\n"), "a-b:2.5");
    expect_parts(costs("a 2\nb {}\n"), { "error: f:2:", "truncated" });
    BOOST_TEST(input("a b\nc\n", "f.adjlist").report.vertices == 3U);
}

BOOST_AUTO_TEST_CASE(foreign_formats_are_refused)
{
    using namespace std::string_literals;
    for (const std::string& bytes :
        { "@nodes\nlabel\n0\n1\n@arcs\n  cost\n0 1 5\n"s,
            "PK\3\4\x14\0\6\0[Content_Types].xml"s, "PAR1\x15\4\0"s,
            "\x93NUMPY\1\0v\0{'descr'"s, gzipped("X\n\0\0\0\3"s),
            gzipped(gzipped("1 2\n")), "{\n \"nodes\": []\n}\n"s,
            "{\"nodes\": [1, 2]}\n"s, "<?xml version=\"1.0\"?>\n<gxl/>\n"s,
            "1 Ann\n2 Bob\n#\n1 2\n"s, "nodedef>name VARCHAR\n"s, "DL n=5\n"s,
            "# a\nb 3\nc 1\n# b\nc 2\n# c\nd 4\n"s })
        expect_parts(outcome(bytes), { "error: f:", "format is not read" });
    expect_parts(outcome("# a\nb 3\n", "f.lgl"), { "format is not read" });
    expect_parts(
        outcome("p min 2 1\na 1 2 0 4 1\n"), { "error: f:1:", "'min'" });
    expect_parts(outcome("p flow 2 1\na 1 2 3\n"), { "error: f:1:", "'flow'" });
    expect(outcome("p q 3\n"), "p-q:3");
    expect(outcome("graph x {'weight': 2}\n"), "graph-x:2");
}

BOOST_AUTO_TEST_SUITE_END()

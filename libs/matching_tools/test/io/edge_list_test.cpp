// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../expect.hpp"
#include "reading.hpp"

#include <vector>

using namespace test;

namespace
{

read_options columns(const std::vector< std::string >& names)
{
    return with(&read_options::columns, names);
}

} // namespace

BOOST_AUTO_TEST_SUITE(edge_list)

BOOST_AUTO_TEST_CASE(ordinary_spellings_give_the_clean_graph)
{
    for (const char* text : {
             "1 2 1.5\n2 3 4\n",
             "# note\n% note\n  1   2\t1.5  \n\n \n2\t3 4 # note",
             "1\t\t2\t1.5\n2\t3\t\t\t4\n",
             "1 2\t1.5\t99\n2 3\t4\t99\n",
             "1,2,1.5,x\n2,3,4\n",
             "1, 2, 1.5,\n,,\n2 , 3 , 4 ,\n,,\n",
             "1;2;1,5\n2;3;4\n",
             "1\t2\t1,5\n2\t3\t4\n",
             "1 2 1,5\n2 3 4\n",
             "1|2|+15e-1\n2|3|4.\n",
             "\"1\",\"2\",\"1,5\"\n\"2\",\"3\",\"4\"\n",
             "sep=:\n1:2:1.5\n2:3:4\n",
             "who whom how\n1 2 1.5\n2 3 4\n",
             "My graph\n\n1 2 1.5\n2 3 4\n",
             "Roads in 2024\n\nsource target weight\n1 2 1.5\n2 3 4\n",
             "Flights from Rome to Paris\nfrom to km\n1 2 1.5\n2 3 4\n",
             "Report,,\n,,\nAll,,Values\nFrom,To,Weight\n1,2,1.5\n2,3,4\n",
             "Report; 2024\nwho,whom,how\n1,2,1.5\n2,3,4\n",
             "weight,target,source\n1.5,2,1\n4,3,2\n",
             "w\tv\tu\n1.5\t2\t1\n4\t3\t2\n",
             "weight source target\n1.5 1 2\n4 2 3\n",
             "score;mentor;student\n1,5;1;2\n4;2;3\n",
             ",From Node ID,to_id,time,Weight (kg)\n0,1,2,77,1.5\n1,2,3,78,4\n",
             "Source,Target,Type,Id,Label,Weight\n1,2,D,0,,1.5\n2,3,D,1,,4\n",
             "from,to,\"weight\nin kg\",note\n1,2,1.5,\"a\nb\"\n2,3,4,\n",
         })
        expect(outcome(text), "1-2:1.5 2-3:4");
}

BOOST_AUTO_TEST_CASE(without_weights_each_edge_weighs_one)
{
    for (const char* text : { "1 2\n2 3\n", "u v\n1 2\n2 3\n",
             "who,whom\n1,2\n2,3\n", "A long title\n1\t2\n2\t3\n" })
        expect(outcome(text), "1-2:1 2-3:1");
    expect(outcome("u v\nv w\n"), "u-v:1 v-w:1");
    expect(outcome("source,target\nRoom 1,Room 2\n"), "Room 1-Room 2:1");
}

BOOST_AUTO_TEST_CASE(names_come_back_as_written)
{
    expect(outcome("Ann Lee,\"Cy, \"\"Jr\"\"\",2\nZo\xc3\xab,\" a\nb\",3\n"),
        "Ann Lee-Cy, \"Jr\":2 Zo\xc3\xab- a\nb:3");
    expect(outcome("\"New York\" Rome 2\n(0,1) 5'2\" 3\n"),
        "New York-Rome:2 (0,1)-5'2\":3");
    expect(outcome("Room 1\t2\t5\n"), "2-Room 1:5");
    expect(outcome("007 x 1\n"), "007-x:1");

    // On either side of each length at which names are stored differently.
    std::string text, expected;
    for (std::size_t size = 1; size < 40; ++size)
    {
        const std::string a = std::string(size, 'n') + 'a',
                          b = std::string(size, 'n') + 'b';
        text.append(a).append(" ").append(b).append(" 1\n");
        text.append(b).append(" ").append(a).append(" 2\n");
        expected.append(size > 1 ? " " : "").append(a + '-').append(b + ":2");
    }
    expect(outcome(text), expected);
}

BOOST_AUTO_TEST_CASE(integer_ids_are_ordered_by_value)
{
    const graph_file file
        = read("18446744073709551615 10 1\n9007199254740993 9007199254740992 "
               "2\n9 134217728 3\n-1 -20 4\n");
    expect(edges_of(file),
        "-20--1:4 9-134217728:3 10-18446744073709551615:1 "
        "9007199254740992-9007199254740993:2");
    BOOST_TEST(file.report.vertices == 8U);
}

BOOST_AUTO_TEST_CASE(bipartite_columns_are_numbered_apart)
{
    expect(outcome("1 1 5\n2 1 6\n1 x 7\n", "f",
               with(&read_options::bipartite, true)),
        "1-1:5 1-x:7 2-1:6");
    expect(outcome("% bip weighted\n1 1 5\n"), "1-1:5");
}

BOOST_AUTO_TEST_CASE(integers_are_exact_to_127_bits)
{
    expect(outcome("1 2 18446744073709551615\n2 3 9007199254740993\n3 4 2.0\n4 "
                   "5 -0.5\n"),
        "1-2:18446744073709551615 2-3:9007199254740993 3-4:2");
    expect(outcome("1 2 -9223372036854775808\n", "f",
               with(&read_options::absolute, true)),
        "1-2:9223372036854775808");
    expect(outcome("1 2 5\n2 3 170141183460469231731687303715884105727\n"),
        "1-2:5 2-3:170141183460469231731687303715884105727");
    expect_parts(outcome("1 2 170141183460469231731687303715884105728\n"),
        { "error: f:1:", "127 bits" });
    for (const char* mixed : { "1 2 18446744073709551617\n2 3 0.5\n",
             "2 3 0.5\n1 2 18446744073709551617\n" })
        expect_parts(outcome(mixed), { "2-3:0.5", "rounds 1 integer" });
    expect_parts(outcome("1 2 9007199254740993\n2 3 0.5\n"),
        { "warning: f:2:", "rounds 1 integer" });
}

BOOST_AUTO_TEST_CASE(a_wide_integer_with_a_point_is_not_rounded_in_silence)
{
    expect(outcome("a b 1000000000000000000000001.0\nb c "
                   "9007199254740993.00\nc d 1.0\n"),
        "a-b:1000000000000000000000001 b-c:9007199254740993 c-d:1");
    expect_parts(
        outcome("a b 9007199254740993.0\nb c 0.5\n"), { "rounds 1 integer" });
    // These may have been doubles all along.
    expect(outcome("a b 18446744073709551616.0\nb c 1.0e24\nc d 0.5\n"),
        "a-b:1.84467440737096e+19 b-c:1e+24 c-d:0.5");
}

BOOST_AUTO_TEST_CASE(a_doubt_names_the_flag_that_settles_it)
{
    const auto point = with(&read_options::decimal_mark, '.'),
               comma = with(&read_options::decimal_mark, ',');
    expect_parts(outcome("1\t2\t1,234\n"), { "error: f:1:", "--decimal" });
    expect(outcome("1\t2\t1,234\n", "f", point), "1-2:1234");
    expect(outcome("1\t2\t1,234\n", "f", comma), "1-2:1.234");
    expect(outcome("1\t2\t1,234\n2\t3\t0,5\n"), "1-2:1.234 2-3:0.5");
    expect_parts(
        outcome("1;2;1.234\n"), { "1-2:1.234 warning: f:1:", "--decimal" });
    expect_parts(
        outcome("1;2;1,5\n2;3;1.234\n"), { "error: f:2:", "--decimal" });
    expect_parts(
        outcome("1;2;1.5\n2;3;1,234\n"), { "error: f:2:", "--decimal" });
    expect_parts(
        outcome("1;2;1.234,5\n"), { "error: f:1:", "thousands", "--decimal" });
    expect(outcome("1;2;1.234,5\n2;3;1\xc2\xa0"
                   "000\n",
               "f", comma),
        "1-2:1234.5 2-3:1000");
    expect_parts(
        outcome("1;2;1.5\n", "f", comma), { "error: f:1:", "--decimal" });

    expect_parts(outcome("a b 3,5\n"), { "error: f:1:", "--delimiter" });
    expect(outcome("a b 3,5\n", "f", with(&read_options::delimiter, ' ')),
        "a-b:3.5");

    expect_parts(
        outcome("who,whom\nAnn,Bob\n"), { "warning: f:1:", "--header" });
    expect(
        outcome("who,whom\nAnn,Bob\n", "f", with(&read_options::header, true)),
        "Ann-Bob:1");
    expect(
        outcome("from,to\nAnn,Bob\n", "f", with(&read_options::header, false)),
        "from-to:1 Ann-Bob:1");

    expect_parts(outcome("9 1\n1 2 50\n"), { "error: f:2:", "--skip" });
    expect(outcome("9 1\n1 2 50\n", "f", with(&read_options::skip_lines, 1U)),
        "1-2:50");

    const std::string table = "x,y,source,target\n5,6,1,2\n";
    expect_parts(outcome(table), { "error: f:1:", "--columns" });
    expect(outcome(table, "f", columns({ "source", "Target", "y" })), "1-2:6");
    expect(outcome(table, "f", columns({ "3", "4" })), "1-2:1");
    expect_parts(outcome(table, "f", columns({ "source", "z" })),
        { "error: f:1:", "'z'" });
    expect_parts(outcome("u,v,w\n1,2,1,5\n"), { "error: f:2:", "--columns" });

    expect_parts(outcome("1 2 5\n2.0 3 6\n"),
        { "warning: '2' and '2.0'", "--numeric-ids" });
    expect(outcome("1 2 5\n2.0 003 6\n", "f",
               with(&read_options::numeric_ids, true)),
        "1-2:5 2-3:6");
    expect_parts(outcome("a,b,1\n#c,d,2\n"), { "warning: f:2:", "quotes" });
}

BOOST_AUTO_TEST_CASE(a_spoilt_first_edge_is_no_header)
{
    for (const char* text : { "1 2 abc\n3 4 5\n", "a b abc\nb c 5\n",
             "a,b,n/a\nc,d,5\n", "a,b,12x\nc,d,5\n" })
        expect_parts(outcome(text), { "error: f:1:", "not a number" });
    expect_parts(
        outcome("a,b,\nc,d,5\ne,f,6\n"), { "error: f:2:", "line 1 has none" });
    expect_parts(outcome("a,,4\nc,d,5\n"), { "error: f:1:", "empty" });
}

BOOST_AUTO_TEST_CASE(faults_are_named_with_their_line)
{
    expect_parts(
        outcome("1 2 3\n\n4 5\n"), { "error: f:3:", "weight is missing" });
    expect_parts(outcome("1 2 3\n4"), { "error: f:2:", "truncated" });
    expect_parts(outcome("1,2,30,9\n2,3,30,9\n3,4,30,9\n4,5,3"),
        { "error: f:4:", "truncated" });
    expect_parts(outcome("1\t2\t3\t9\n2\t3\t\t9\n"),
        { "error: f:2:", "'' is not a number" });
    expect_parts(outcome("1 2 3\n2 3 1e999\n"), { "error: f:2:", "range" });
    expect_parts(outcome("1 2 3\n2 3 0x10\n"), { "error: f:2:", "'0x10'" });
    expect_parts(outcome("1 2 3\n2 3 --1\n"), { "error: f:2:", "'--1'" });
    expect_parts(
        outcome("1 2 3\n2 3 \x1b[1m\n"), { "error: f:2:", "'\\x1b[1m'" });
    expect_parts(outcome("1 2 Infinity\n"), { "error: f:1:", "infinite" });
    expect_parts(outcome("a,b,1\nTotal,,1\n"), { "error: f:2:", "empty" });
    expect_parts(
        outcome("a,b,1\n\"c,d,1\ne,f,1\n"), { "error: f:2:", "not closed" });
    expect_parts(
        outcome("a,b,1\n\"c\"x,d,1\n"), { "error: f:2:", "closing quote" });
    expect_parts(
        outcome("target,weight\nb,1\n"), { "error: f:1:", "--columns" });
    expect_parts(outcome("a b 1\n" + std::string(65536, 'n') + " b 1\n"),
        { "error: f:2:", "limit of 65535" });
    expect_parts(outcome("\n \n"), { "error: f:1:", "empty" });
    expect(outcome("source,target,weight\n"), "");
    expect(outcome("# nothing\n"), "");
    expect(outcome("1 2 -inf\n"), "");
}

BOOST_AUTO_TEST_SUITE_END()

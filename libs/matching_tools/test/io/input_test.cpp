// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "../expect.hpp"
#include "reading.hpp"

using namespace test;

BOOST_AUTO_TEST_SUITE(input_as_stated)

BOOST_AUTO_TEST_CASE(zero_negative_and_parallel_edges_are_kept)
{
    const std::string text = "1 2 0\n2 3 -4\n3 2 7\n2 3 7\n4 4 1\n1 4 inf\n";
    expect(costs_of(input(text)), "1-2:0 2-3:-4 2-3:7 2-3:7");
    const auto report = input(text).report;
    BOOST_TEST(report.edges == 3U);
    BOOST_TEST(report.merged == 2U);
    BOOST_TEST(report.non_positive == 1U);
    BOOST_TEST(report.plus_infinity_line == 6U);
    expect(error_of([] { costs_of(input("1 2 3\n2 3 -inf\n")); }),
        "f:2: the weight is infinite");
}

BOOST_AUTO_TEST_CASE(integers_stay_exact_where_a_type_holds_them)
{
    expect(costs_of(input(
               "1 2 -9223372036854775808\n2 3 inf\n3 4 9223372036854775807\n")),
        "1-2:-9223372036854775808 3-4:9223372036854775807");
    expect(costs_of(input("1 2 18446744073709551615\n3 4 0\n")),
        "1-2:18446744073709551615 3-4:0");
    expect(
        costs_of(input("3 4 2\n1 2 -0.5\n5 6 -3\n")), "1-2:-0.5 3-4:2 5-6:-3");
    expect(costs_of(input("1 2 -0.5\n2 3 -3\n3 4 0.25\n")),
        "1-2:-0.5 2-3:-3 3-4:0.25");
    const std::string wide = "1 2 -1\n3 4 18446744073709551615\n";
    expect(outcome(wide), "3-4:18446744073709551615");
    expect(costs_of(input(wide)), "1-2:-1 3-4:18446744073709551615");
    expect_parts(costs_of(input("1 2 -0.5\n3 4 18446744073709551617\n")),
        { "1-2:-0.5 ", "rounds 1 integer" });
}

BOOST_AUTO_TEST_CASE(an_edge_stated_in_both_directions_is_one)
{
    expect(costs_of(input("2 2 1\n2 5 2 -1\n1 -1 1 5\n", "f.graph")),
        "1-2:-1 1-2:5");
    expect(costs_of(input("p sp 3 4\na 1 2 5\na 2 1 5\na 2 3 1\na 3 2 2\n")),
        "1-2:5 2-3:1 2-3:2");
    expect(costs_of(input("%%MatrixMarket matrix coordinate real "
                          "skew-symmetric\n2 2 1\n2 1 4\n")),
        "1-2:-4 1-2:4");
}

BOOST_AUTO_TEST_CASE(an_entry_that_scipy_would_add_draws_a_warning)
{
    const std::string banner = "%%MatrixMarket matrix coordinate real ";
    for (const char* rest :
        { "general\n2 2 2\n1 2 4\n1 2 6\n", "general\n2 3 2\n1 2 4\n1 2 4\n",
            "symmetric\n2 2 2\n2 1 4\n2 1 4\n" })
        expect_parts(costs(banner + rest), { "1-2:4 1-2:", "scipy" });
    expect(costs(banner + "general\n2 2 2\n1 2 4\n2 1 6\n"), "1-2:4 1-2:6");
}

BOOST_AUTO_TEST_CASE(zeros_may_lead_the_format_of_metis)
{
    expect(costs("2 1 00011\n9 2 4\n9 1 4\n", "f.graph"), "1-2:4");
}

BOOST_AUTO_TEST_CASE(the_first_side_is_numbered_first)
{
    BOOST_TEST(!input("1 2\n").first_side_size);
    BOOST_TEST(input("1 1\n2 1\n", "f", with(&read_options::bipartite, true))
                   .first_side_size.value()
        == 2U);
    BOOST_TEST(input("%%MatrixMarket matrix coordinate pattern "
                     "general\n9000000 5 2\n7 1\n9000000 1\n")
                   .first_side_size.value()
        == 2U);
}

BOOST_AUTO_TEST_CASE(capacities_are_found_by_name)
{
    const input_file file = input("a,b c,1\nb c,d,1\n");
    const auto capacities = [&](const char* text)
    {
        std::vector< std::uint64_t > values(3, 1);
        read_capacities(source_of(text), "caps", file, values);
        return std::to_string(100 * values[0] + 10 * values[1] + values[2]);
    };
    expect(capacities("a 3\nd 0\n"), "310");
    expect(capacities("name,capacity\nb c,2\n"), "121");
    expect(capacities(",name,capacity\n0,a,2.0\n"), "211");
    expect(capacities(",0\nd,4\n"), "114");
    expect(capacities("Reviewer limits\n\nname,capacity\na,2\n"), "211");
    expect(capacities("capacity,name\n2,a\n"), "211");
    expect(capacities("name,team,year,max_papers\nd,x,2001,5\n"), "115");
    expect_parts(error_of([&] { capacities("a 3 4\n"); }),
        { "caps:1:", "column 3", "'capacity'" });
    expect_parts(error_of([&] { capacities("a 3\na 2\n"); }),
        { "caps:2:", "another capacity" });
    expect(error_of([&] { capacities("a 3\ne 2\n"); }),
        "caps:2: there is no vertex 'e' in f");
    for (const char* text : { "a -1\n", "a 1.5\n", "a x\n" })
        expect_parts(
            error_of([&] { capacities(text); }), { "caps:1: the capacity" });
}

BOOST_AUTO_TEST_CASE(a_capacity_file_may_state_least_loads)
{
    using loads = std::vector< std::uint64_t >;
    const input_file file = input("a b 1\n");
    loads most { 7, 7 }, least { 1, 1 };
    const char* const text = "name,least,capacity\na,2,\nb,,3\n";
    BOOST_TEST(
        read_capacities(source_of(text), "caps", file, most, &least).empty());
    BOOST_TEST((most == loads { 7, 3 } && least == loads { 2, 1 }));
    expect_parts(
        error_of([&] { read_capacities(source_of(text), "caps", file, most); }),
        { "caps:1:", "least" });
    expect_parts(read_capacities(source_of(""), "caps", file, most).at(0),
        { "no vertex" });
}

BOOST_AUTO_TEST_CASE(a_name_in_two_normal_forms_draws_a_warning)
{
    // The first form is composed, and the second has a combining diaeresis.
    const auto spelled = [](const char* text)
    { return replaced(replaced(text, '@', "Zo\xc3\xab"), '&', "Zoe\xcc\x88"); };
    for (const char* text : { "@ a 1\n& b 2\n", ",@,Bo\n&,0,3\nBo,2,0\n",
             "*Vertices 2\n1 \"@\"\n2 \"&\"\n*Edges\n1 2 1\n",
             "graph { a [label=\"@\"]; b [label=\"&\"]; a -- b }\n" })
        expect_parts(costs(spelled(text)), { "warning:", "NFC" });
    expect(costs(spelled(",&,Bo\n&,0,3\nBo,3,0\n")), spelled("&-Bo:3"));

    std::vector< std::uint64_t > loads(2, 1);
    const std::string capacities = spelled("&,2\n");
    expect_parts(error_of(
                     [&]
                     {
                         read_capacities(source_of(capacities), "caps",
                             input(spelled("@ a 1\n")), loads);
                     }),
        { "caps:1:", "no vertex", "NFC" });
}

BOOST_AUTO_TEST_CASE(an_error_has_its_parts_as_fields)
{
    BOOST_CHECK_EXCEPTION(input("1 2 3\n2 3 x\n"), matching_tools::input_error,
        [](const matching_tools::input_error& error)
        {
            return error.file == "f" && error.line == 2
                && error.cause == "the weight 'x' is not a number";
        });
}

BOOST_AUTO_TEST_SUITE_END()

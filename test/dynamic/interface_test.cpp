// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The class: its arguments, errors, copies and types of weight.

#include "mirror.hpp"

using boost::dynamic_matching;

BOOST_AUTO_TEST_CASE(edits_show_only_after_an_update)
{
    dynamic_matching< test::integer > m(3);
    m.set_edge(0, 1, 5);
    BOOST_TEST(m.mate(0) == m.null_vertex());
    BOOST_TEST((m.update() == test::mates { 0, 1 }));
    m.remove_edge(1, 0);
    m.set_edge(1, m.add_vertex(), 7);
    BOOST_TEST(m.mate(0) == 1u);
    BOOST_TEST(m.mate(3) == m.null_vertex());
    BOOST_TEST(m.weight() == 5);
    BOOST_TEST((m.update() == test::mates { 0, 1, 3 }));
    BOOST_TEST(m.weight() == 7);
}

BOOST_AUTO_TEST_CASE(within_epsilon_no_pair_moves)
{
    dynamic_matching< test::integer > m(3, 0.1);
    m.set_edge(0, 1, 100);
    m.update();
    m.set_edge(1, 2, 101);
    m.update();
    m.set_edge(1, m.mate(1) == 0 ? 2 : 0, 102);
    BOOST_TEST(m.update().empty());
    BOOST_TEST(m.upper_bound() >= 102);
}

BOOST_AUTO_TEST_CASE(an_edit_that_throws_changes_nothing)
{
    using limits = std::numeric_limits< double >;
    BOOST_CHECK_THROW(dynamic_matching< double >(2, -1), std::invalid_argument);
    dynamic_matching< double > m(3);
    m.set_edge(0, 1, 0.5);
    m.update();
    BOOST_CHECK_THROW(m.set_edge(0, 1, limits::quiet_NaN()), boost::bad_graph);
    BOOST_CHECK_THROW(m.set_edge(1, 2, limits::infinity()), boost::bad_graph);
    BOOST_CHECK_THROW(m.set_edge(0, 3, 1), std::out_of_range);
    BOOST_CHECK_THROW(m.remove_edge(3, 0), std::out_of_range);
    BOOST_CHECK_THROW(m.clear_vertex(m.null_vertex()), std::out_of_range);
    BOOST_CHECK_THROW(m.mate(3), std::out_of_range);
    m.set_edge(2, 2, 9);
    BOOST_TEST(m.update().empty());
    BOOST_TEST(m.num_edges() == 1u);
    BOOST_TEST(m.weight() == 0.5);
    m.set_edge(0, 1, -limits::infinity());
    BOOST_TEST(m.update().size() == 2u);
}

BOOST_AUTO_TEST_CASE(copies_and_moves_carry_pending_edits)
{
    std::mt19937_64 gen(1);
    test::mirror< test::integer > x(
        test::weighted(test::random_graph(51, 150), test::weighting::narrow));
    for (int step = 0; step < 100; ++step)
    {
        x.edit(gen, 1000 + step % 50);
        auto copy = x;
        x.m.clear_vertex(0);
        x.m.update();
        x.m = std::move(copy.m);
        x.update();
        BOOST_REQUIRE(x.m.weight() == test::fresh_optimum(x.graph()));
    }
}

BOOST_AUTO_TEST_CASE(vertices_go_by_their_index)
{
    using namespace boost;
    using graph_type = adjacency_list< listS, listS, undirectedS,
        property< vertex_index_t, int >, test::bundle< int > >;
    graph_type g;
    const auto c = add_vertex(2, g), a = add_vertex(0, g), b = add_vertex(1, g);
    add_edge(a, b, { 3 }, g);
    add_edge(c, a, { 300 }, g);
    add_edge(a, c, { 2 }, g);
    const dynamic_matching< double > m(g, test::weights(g));
    BOOST_TEST((test::mates_of(m) == test::mates { 2, test::none, 0 }));
    BOOST_TEST(m.weight() == 300);
    BOOST_CHECK_THROW(graph::matching_detail::convert_weight< signed char >(
                          0, graph::matching_detail::arc< int > { 1, 128 }),
        bad_graph);
}

namespace
{

// On a path of three edges, the middle one wins or loses by the last digit.
template < class Weight >
void check_last_digit(Weight outer, Weight less, Weight more)
{
    dynamic_matching< Weight > m(4);
    m.set_edge(0, 1, outer);
    m.set_edge(2, 3, outer);
    m.set_edge(1, 2, more);
    m.update();
    BOOST_TEST((m.weight() == more && m.upper_bound() == more));
    m.set_edge(1, 2, static_cast< Weight >(2 * outer));
    BOOST_TEST(m.update().empty());
    m.set_edge(1, 2, less);
    BOOST_TEST(m.update().size() == 4u);
    BOOST_TEST((m.weight() == 2 * outer));
}

template < class Integer >
void check_greatest_integer()
{
    const Integer top = (std::numeric_limits< Integer >::max)();
    check_last_digit< Integer >(top / 2, top - 2, top);
}

void check_neighbours(double outer)
{
    check_last_digit(outer, std::nextafter(2 * outer, 0.0),
        std::nextafter(2 * outer, 3 * outer));
}

} // namespace

BOOST_AUTO_TEST_CASE(every_digit_counts)
{
    check_greatest_integer< std::int64_t >();
    check_greatest_integer< std::uint64_t >();
    check_neighbours(0.1);
    check_neighbours(8e307);
    check_neighbours(1e-320);
}

// It has 64 bits on x86, and on 64-bit ARM 113, which the duals cannot hold.
BOOST_AUTO_TEST_CASE(a_long_double_counts_to_64_bits_or_is_said_to_be_rounded)
{
    const int digits = std::numeric_limits< long double >::digits;
    const long double unit = std::ldexp(1.0L, -3 - (std::min)(digits, 64));
    const long double outer = unit * std::floor(0.1L / unit);
    check_last_digit(outer, 2 * (outer - unit), 2 * (outer + unit));

    dynamic_matching< long double > m(2);
    m.set_edge(0, 1, 0.1L);
    m.update();
    BOOST_TEST(m.is_rounded() == (digits > 64));
}

BOOST_AUTO_TEST_CASE(a_total_that_does_not_fit_throws_only_when_it_is_read)
{
    const auto top = (std::numeric_limits< test::integer >::max)();
    dynamic_matching< test::integer > m(4);
    m.set_edge(0, 1, top);
    m.set_edge(2, 3, 1);
    BOOST_TEST(m.update().size() == 4u);
    BOOST_CHECK_THROW(m.weight(), std::overflow_error);
    m.clear_vertex(3);
    m.update();
    BOOST_TEST(m.weight() == top);
}

BOOST_AUTO_TEST_CASE(a_stopped_update_keeps_the_edits_and_the_old_matching)
{
    struct impatient : boost::default_matching_visitor
    {
        static bool stop_requested() { return true; }
    };
    const std::size_t n = 1000;
    dynamic_matching< test::integer > m(n);
    m.set_edge(1, 2, 1);
    m.update();
    for (std::size_t u = 0; u + 1 < n; ++u)
        m.set_edge(u, u + 1, 5);
    BOOST_TEST(m.update(impatient()).empty());
    BOOST_TEST(m.was_stopped());
    BOOST_TEST((m.mate(1) == 2 && m.weight() == 1));
    m.set_edge(0, 1, 6);
    BOOST_TEST(m.update(boost::default_matching_visitor()).size() == n);
    BOOST_TEST(!m.was_stopped());
    BOOST_TEST(m.weight() == 5 * test::integer(n / 2) + 1);
}

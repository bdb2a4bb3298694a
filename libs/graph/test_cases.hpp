// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Named test cases, and main, over Boost.Core's lightweight_test.

#ifndef BOOST_GRAPH_TEST_CASES_HPP
#define BOOST_GRAPH_TEST_CASES_HPP

#include <boost/core/lightweight_test.hpp>

#include <cmath>
#include <cstdlib>
#include <iostream>
#include <vector>

static std::vector< void (*)() > test_cases;

#define BOOST_AUTO_TEST_CASE(name)                                           \
    static void name();                                                      \
    static const bool name##_is_listed = (test_cases.push_back(name), true); \
    static void name()

#define BOOST_CHECK_THROW BOOST_TEST_THROWS

// As in Boost.Test, a check may have a second argument, which is streamed out
// if it fails.
#undef BOOST_TEST
#define BOOST_TEST(...) BOOST_GRAPH_CHECK(__VA_ARGS__, "", ~)
#define BOOST_GRAPH_CHECK(condition, message, ...) \
    ((condition)                                   \
            ? true                                 \
            : (std::cerr << message << '\n', BOOST_ERROR(#condition), false))

#define BOOST_TEST_REQUIRE(...) \
    (BOOST_TEST(__VA_ARGS__) ? void() : std::exit(boost::report_errors()))
#define BOOST_REQUIRE BOOST_TEST_REQUIRE

#define BOOST_CHECK_CLOSE(a, b, percent) \
    BOOST_TEST(std::fabs((a) - (b)) <= std::fabs(b) * (percent) / 100)

// An exception that escapes ends the program, which fails the test.
#define BOOST_CHECK_NO_THROW(expression) static_cast< void >(expression)

#define BOOST_CHECK_EXCEPTION(expression, Exception, is_right) \
    try                                                        \
    {                                                          \
        static_cast< void >(expression);                       \
        BOOST_ERROR("no exception from " #expression);         \
    }                                                          \
    catch (const Exception& caught)                            \
    {                                                          \
        BOOST_TEST((is_right)(caught));                        \
    }

// Suites are only namespaces, and contexts are not printed.
#define BOOST_AUTO_TEST_SUITE(name) \
    namespace name                  \
    {
#define BOOST_AUTO_TEST_SUITE_END() }
#define BOOST_TEST_CONTEXT(text)
#define BOOST_TEST_INFO_SCOPE(text)

int main() // NOLINT(misc-definitions-in-headers): each test is one file
{
    BOOST_TEST(!test_cases.empty());
    for (const auto run_case : test_cases)
        run_case();
    return boost::report_errors();
}

#endif

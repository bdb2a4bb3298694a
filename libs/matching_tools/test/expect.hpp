// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_EXPECT_HPP
#define MATCHING_TOOLS_EXPECT_HPP

#include <boost/test/unit_test.hpp>

#include <initializer_list>
#include <string>

// Functions, as each use of Boost.Test's macros takes long to compile.
namespace test
{

inline void expect(const std::string& actual, const std::string& expected)
{
    BOOST_TEST(actual == expected);
}

inline void expect_parts(
    const std::string& actual, std::initializer_list< std::string > parts)
{
    for (const std::string& part : parts)
        BOOST_TEST(actual.find(part) != std::string::npos,
            "no \"" << part << "\" in \"" << actual << '"');
}

} // namespace test

#endif

# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# What the library's tests and the tools' tests have in common.

set(BGL_MATCHING_SHARED_DIR "" CACHE PATH
    "A folder with cases/ and graphs/, extra inputs with known optima")

# The header-only Boost.Test works with any Boost, but is slow to compile, so it
# is compiled once. A suite includes <boost/test/unit_test.hpp> and links this.
add_library(bgl_matching_test_main STATIC "${PROJECT_SOURCE_DIR}/test/main.cpp")
target_link_libraries(bgl_matching_test_main PUBLIC bgl_matching)
target_compile_definitions(bgl_matching_test_main PUBLIC BOOST_TEST_NO_LIB)
if(gcc_style_options)
    target_compile_options(bgl_matching_test_main PRIVATE -O0)
endif()

function(add_skipped_test name reason)
    add_test(NAME ${name} COMMAND "${CMAKE_COMMAND}" -E echo "SKIPPED: ${reason}.")
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:")
endfunction()

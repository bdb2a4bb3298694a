# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

option(BGL_MATCHING_TEST_QUALITY "Test quality on large graphs, which needs a fast build" ON)
if(NOT BGL_MATCHING_TEST_QUALITY)
    return()
endif()

find_path(LEMON_INCLUDE_DIR lemon/matching.h)
find_library(LEMON_LIBRARY lemon)

if(NOT TARGET matching_tools OR NOT LEMON_INCLUDE_DIR OR NOT LEMON_LIBRARY)
    add_skipped_test(quality "quality against the exact optimum, which needs LEMON and the tools")
    return()
elseif(CMAKE_CXX_STANDARD GREATER 17)
    add_skipped_test(quality "quality against the exact optimum, as LEMON is not valid C++20")
    return()
endif()

add_test_program(quality -O2 capacities_test.cpp quality_test.cpp)
target_compile_features(quality_test PRIVATE cxx_std_17)
target_include_directories(quality_test SYSTEM PRIVATE "${LEMON_INCLUDE_DIR}")
target_link_libraries(quality_test PRIVATE matching_tools "${LEMON_LIBRARY}")
# LEMON's digraphs copy a node before they fill it in.
target_compile_options(quality_test PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

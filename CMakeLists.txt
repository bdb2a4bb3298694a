# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

cmake_minimum_required(VERSION 3.16...3.25)
file(STRINGS pyproject.toml version REGEX "^version = ")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(bgl_matching VERSION ${version} LANGUAGES CXX
    DESCRIPTION "Exact and approximate weighted matching for the Boost Graph Library")

# Inside another project, only the header-only target is defined by default.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)

option(BGL_MATCHING_BUILD_TOOLS "Build bgl-match" ${top_level})
option(BGL_MATCHING_BUILD_TESTS "Build the tests" ${top_level})
option(BGL_MATCHING_BUILD_EXAMPLES "Build the examples" ${top_level})
option(BGL_MATCHING_BUILD_BENCH "Build the benchmark, which needs the tools" OFF)
option(BGL_MATCHING_BUILD_MPI "Add the distributed calls, and with the tools bgl-match-mpi" OFF)
option(BGL_MATCHING_INSTALL "Generate the install rules" ${top_level})
option(BGL_MATCHING_WARNINGS_AS_ERRORS "Fail on a warning in our own programs" OFF)

include(GNUInstallDirs)
set(bgl_matching_find_options REQUIRED)
include(cmake/boost_headers.cmake)

add_library(bgl_matching INTERFACE)
add_library(bgl_matching::bgl_matching ALIAS bgl_matching)
target_include_directories(bgl_matching INTERFACE
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_compile_features(bgl_matching INTERFACE cxx_std_14)
target_link_libraries(bgl_matching INTERFACE Boost::headers Threads::Threads)

include(cmake/own_programs.cmake)

if(BGL_MATCHING_BUILD_TESTS)
    enable_testing()
    include(cmake/testing.cmake)
endif()
if(BGL_MATCHING_BUILD_TOOLS OR BGL_MATCHING_BUILD_BENCH)
    add_subdirectory(libs/matching_tools)
endif()
if(BGL_MATCHING_BUILD_BENCH)
    add_subdirectory(libs/matching_tools/bench)
endif()
if(BGL_MATCHING_BUILD_MPI)
    add_subdirectory(libs/mpi)
endif()
if(BGL_MATCHING_BUILD_EXAMPLES)
    add_subdirectory(example)
endif()
if(BGL_MATCHING_BUILD_TESTS)
    add_subdirectory(test)
endif()

if(TARGET bgl-match)
    set_target_properties(bgl-match PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
endif()
if(BGL_MATCHING_INSTALL)
    include(cmake/install.cmake)
endif()

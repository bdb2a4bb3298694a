# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

set(BGL_MATCHING_NETWORKIT_PREFIX "" CACHE PATH
    "A conda environment with networkit; without it, some sections refuse to run")

find_path(LEMON_INCLUDE_DIR lemon/matching.h REQUIRED)
find_library(LEMON_LIBRARY lemon REQUIRED)
find_package(CLI11 2.1 CONFIG REQUIRED)

# Objects and not an archive, so that meter.cpp always replaces operator new.
add_library(matching_bench_core OBJECT
    figures.cpp meter.cpp race.cpp render.cpp report.cpp)
target_link_libraries(matching_bench_core PUBLIC matching_tools bgl_matching)
target_compile_features(matching_bench_core PUBLIC cxx_std_17)

# Apart from the rest, as NetworKit needs C++20 and LEMON cannot take it.
add_library(matching_bench_networkit STATIC networkit.cpp)
target_link_libraries(matching_bench_networkit PRIVATE matching_tools)
if(BGL_MATCHING_NETWORKIT_PREFIX)
    set(prefix "${BGL_MATCHING_NETWORKIT_PREFIX}")
    file(GLOB networkit "${prefix}/lib/python3*/site-packages/libnetworkit.*")
    if(NOT networkit)
        message(FATAL_ERROR "No libnetworkit in ${prefix}")
    endif()
    list(GET networkit 0 networkit)
    get_filename_component(packages "${networkit}" DIRECTORY)
    file(GLOB record "${packages}/networkit-*.dist-info")
    string(REGEX REPLACE ".*networkit-(.*)\\.dist-info" "\\1" version "${record}")
    set_property(SOURCE driver.cpp APPEND PROPERTY
        COMPILE_DEFINITIONS "MATCHING_BENCH_NETWORKIT=\"${version}\"")

    find_package(OpenMP REQUIRED COMPONENTS CXX)
    target_compile_features(matching_bench_networkit PRIVATE cxx_std_20)
    target_include_directories(matching_bench_networkit SYSTEM PRIVATE "${packages}/include")
    target_link_libraries(matching_bench_networkit PRIVATE "${networkit}" OpenMP::OpenMP_CXX)
    # The package was built against its environment's newer libstdc++.
    target_link_options(matching_bench_networkit INTERFACE
        "-L${prefix}/lib" "LINKER:-rpath,${prefix}/lib")
endif()

add_executable(matching-bench
    driver.cpp graphs.cpp hard_graphs.cpp lemon.cpp library.cpp main.cpp
    problems.cpp shapes.cpp workbench.cpp
    paper/experiment.cpp paper/stand_ins.cpp
    sections/capacities.cpp sections/cliffs.cpp
    sections/costs.cpp sections/exact.cpp sections/large.cpp
    sections/limits.cpp sections/reading.cpp sections/speed.cpp sections/two_sets.cpp
    sections/updates.cpp)
target_include_directories(matching-bench SYSTEM PRIVATE "${LEMON_INCLUDE_DIR}")
target_link_libraries(matching-bench PRIVATE
    matching_bench_core matching_bench_networkit CLI11::CLI11 "${LEMON_LIBRARY}")
set_target_properties(matching-bench PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

# The harness compiles faster as one unit; the code that is timed stays apart.
set_target_properties(matching-bench matching_bench_core PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(lemon.cpp library.cpp main.cpp meter.cpp problems.cpp
    sections/two_sets.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)

string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
string(STRIP "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${type}}" flags)
set_property(SOURCE driver.cpp APPEND PROPERTY
    COMPILE_DEFINITIONS "MATCHING_BENCH_FLAGS=\"${flags}\"")

if(BGL_MATCHING_BUILD_TESTS)
    add_executable(bench_test bench_test.cpp)
    target_link_libraries(bench_test PRIVATE matching_bench_core bgl_matching_test_main)
    add_test(NAME bench_test COMMAND bench_test)
endif()

# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# add_suite(NAME OPTIMISATION SOURCE...). The sources are compiled as one unit,
# since parsing BGL and instantiating the kernels is most of the cost of each.
function(add_suite name optimisation)
    add_executable(${name}_test ${ARGN})
    target_link_libraries(${name}_test PRIVATE bgl_matching_test_main)
    set_target_properties(${name}_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    if(gcc_style_options)
        target_compile_options(${name}_test PRIVATE ${optimisation} -UNDEBUG)
    endif()
    add_test(NAME ${name} COMMAND ${name}_test --report_level=short)
    set_tests_properties(${name} PROPERTIES TIMEOUT 900)
endfunction()

add_suite(algorithms -O1
    cases/cases_test.cpp
    greedy_suitor_test.cpp
    improve_matching_test.cpp
    input_rules_test.cpp
    long_path_test.cpp
    oracle_test.cpp
    priced_proposals_test.cpp
    random_proposals_test.cpp
    sampling_test.cpp
    visitor_test.cpp)
add_suite(types -O0 graph_types_test.cpp weight_types_test.cpp)
add_suite(threads -O1 threads_test.cpp)

if(BGL_MATCHING_SHARED_DIR)
    file(GLOB cases "${BGL_MATCHING_SHARED_DIR}/cases/*.txt")
    list(JOIN cases "|" cases)
    set_tests_properties(algorithms PROPERTIES ENVIRONMENT "BGL_MATCHING_CASES=${cases}")
endif()

add_subdirectory(compile_fail)
add_subdirectory(quality)

# Each public header compiles alone, and twice over.
file(GLOB headers CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}"
    "${PROJECT_SOURCE_DIR}/boost/graph/*.hpp")
foreach(header IN LISTS headers)
    get_filename_component(name "${header}" NAME_WE)
    set(source "${CMAKE_CURRENT_BINARY_DIR}/alone/${name}.cpp")
    file(GENERATE OUTPUT "${source}" CONTENT "#include <${header}>\n#include <${header}>\n")
    add_library(${name}_alone OBJECT "${source}")
    target_link_libraries(${name}_alone PRIVATE bgl_matching)
endforeach()

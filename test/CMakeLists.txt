# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# A suite is a file NAME_test.cpp here, or a folder NAME/ of such files, and is
# found without being listed. A folder is compiled as one unit, since parsing BGL
# and instantiating a kernel is most of the cost of each file, so its files must
# not repeat a name.

# These take longer to optimise than to run.
set(unoptimised_suites bgl core weight_types wide_weights)

# add_suite(NAME OPTIMISATION SOURCE...)
function(add_suite name optimisation)
    add_executable(${name}_test ${ARGN})
    target_link_libraries(${name}_test PRIVATE bgl_matching_test_main)
    set_target_properties(${name}_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    if(gcc_style_options)
        target_compile_options(${name}_test PRIVATE ${optimisation} -UNDEBUG)
    endif()
    add_test(NAME ${name} COMMAND ${name}_test --report_level=short)
    set_tests_properties(${name} PROPERTIES TIMEOUT 900 LABELS suite)
    add_dependencies(suites ${name}_test)
    if(BGL_MATCHING_SHARED_DIR)
        file(GLOB cases "${BGL_MATCHING_SHARED_DIR}/cases/*.txt")
        list(JOIN cases "|" cases)
        set_tests_properties(${name} PROPERTIES ENVIRONMENT
            "BGL_MATCHING_CASES=${cases};BGL_MATCHING_SHARED_DIR=${BGL_MATCHING_SHARED_DIR}")
    endif()
endfunction()

add_custom_target(suites)

# A folder that needs more than the library has a CMakeLists.txt of its own.
file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *_test.cpp */*_test.cpp)
set(suites)
foreach(source IN LISTS sources)
    string(REGEX REPLACE "/.*|_test.cpp$" "" suite "${source}")
    list(APPEND suites ${suite})
    list(APPEND ${suite}_sources ${source})
endforeach()
list(REMOVE_DUPLICATES suites)
foreach(suite IN LISTS suites)
    if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${suite}/CMakeLists.txt")
        add_subdirectory(${suite})
    elseif(suite IN_LIST unoptimised_suites)
        add_suite(${suite} -O0 ${${suite}_sources})
    else()
        add_suite(${suite} -O1 ${${suite}_sources})
    endif()
endforeach()

add_subdirectory(compile_fail)

# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# A suite is a file NAME_test.cpp here, or a folder NAME/ of such files. Nearly all
# of their cost is in compiling the solvers, so suites that share solvers are one
# program and one translation unit. Their files must not repeat a name.

set(BGL_MATCHING_TEST_SUITES ".*" CACHE STRING "A regular expression for the suites to build")

# add_test_program(NAME OPTIMISATION SOURCE...)
function(add_test_program name optimisation)
    add_executable(${name}_test ${ARGN})
    target_link_libraries(${name}_test PRIVATE bgl_matching_test_main)
    set_target_properties(${name}_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    if(gcc_style_options)
        target_compile_options(${name}_test PRIVATE ${optimisation} -UNDEBUG)
    endif()
    add_test(NAME ${name} COMMAND ${name}_test --report_level=short)
    set_tests_properties(${name} PROPERTIES TIMEOUT 1800 LABELS suite COST 100)
    add_dependencies(suites ${name}_test)
    if(BGL_MATCHING_SHARED_DIR)
        file(GLOB cases "${BGL_MATCHING_SHARED_DIR}/cases/*.txt")
        list(JOIN cases "|" cases)
        set_tests_properties(${name} PROPERTIES ENVIRONMENT
            "BGL_MATCHING_CASES=${cases};BGL_MATCHING_SHARED_DIR=${BGL_MATCHING_SHARED_DIR}")
    endif()
endfunction()

add_custom_target(suites)

file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *_test.cpp */*_test.cpp)
list(FILTER sources INCLUDE REGEX "^(${BGL_MATCHING_TEST_SUITES})(/|_test.cpp)")
foreach(source IN LISTS sources)
    # The last two compile the solvers for many types of weight, as the first do.
    if(source MATCHES "^(bgl|core)/|^[^/]*$|^optimal/brute_force|/vector_widths")
        list(APPEND types ${source})
    elseif(source MATCHES "^(assignment|pairing|sides)/")
        list(APPEND tables ${source})
    elseif(NOT source MATCHES "^quality/")
        list(APPEND graphs ${source})
    endif()
endforeach()

if(graphs)
    add_test_program(graphs -O1 ${graphs})
endif()
if(tables)
    add_test_program(tables -O1 ${tables})
endif()
# These take longer to optimise than to run. On other platforms, though, that changes
# the arithmetic, and MinGW's object files cannot hold their names without it.
if(types AND (MINGW OR CMAKE_CROSSCOMPILING))
    add_test_program(types -O1 ${types})
elseif(types)
    add_test_program(types -O0 ${types})
endif()
if(sources MATCHES "quality/")
    add_subdirectory(quality)
endif()
add_subdirectory(compile_fail)

# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# Each example is tested against the .txt beside it. To rewrite those:
#   BGL_MATCHING_UPDATE_OUTPUTS=1 ctest -R '^example_'

function(add_example_test name)
    if(BGL_MATCHING_BUILD_TESTS)
        add_test(NAME example_${name} COMMAND ${ARGN})
        set_tests_properties(example_${name} PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:")
    endif()
endfunction()

function(add_example name)
    add_executable(example_${name} ${name}.cpp)
    set_target_properties(example_${name} PROPERTIES OUTPUT_NAME ${name})
    target_link_libraries(example_${name} PRIVATE bgl_matching::bgl_matching ${ARGN})
    # The graphs are tiny, so compiling is all of the cost.
    if(gcc_style_options)
        target_compile_options(example_${name} PRIVATE -O0)
    endif()
    add_example_test(${name} "${CMAKE_CURRENT_SOURCE_DIR}/check_output"
        $<TARGET_FILE:example_${name}> "${CMAKE_CURRENT_SOURCE_DIR}/${name}.txt")
endfunction()

add_example(beside_exact)
add_example(christofides)
add_example(coarsening)
add_example(csr_graph)
add_example(improve)
add_example(pairing_people)
add_example(pairing_subjects)
add_example(postman)
add_example(quick_start)
add_example(reviewers)
add_example(ride_pool)
add_example(sampling_rules)
add_example(time_limit)
add_example(transversal)
add_example(tutorial)

find_package(TBB CONFIG QUIET)
if(TBB_FOUND)
    add_example(tbb_executor TBB::tbb)
else()
    add_example_test(tbb_executor "${CMAKE_COMMAND}" -E echo
        "SKIPPED: the example tbb_executor, which needs oneTBB (libtbb-dev).")
endif()

add_example_test(readme "${CMAKE_CURRENT_SOURCE_DIR}/check_readme")

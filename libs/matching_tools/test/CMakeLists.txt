# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

add_subdirectory(io)

add_executable(generators_test generators_test.cpp)
target_link_libraries(generators_test PRIVATE matching_tools bgl_matching_test_main)
target_compile_options(generators_test PRIVATE -O0)
add_test(NAME generators COMMAND generators_test)

foreach(name command memory_cap problems)
    add_test(NAME ${name} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/${name}_test" $<TARGET_FILE:bgl-match>)
endforeach()

if(BGL_MATCHING_SHARED_DIR)
    add_test(NAME real_graphs COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/real_graphs_test"
        $<TARGET_FILE:bgl-match> "${BGL_MATCHING_SHARED_DIR}/graphs")
    add_test(NAME expected COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/expected_test" $<TARGET_FILE:bgl-match>
        "${BGL_MATCHING_SHARED_DIR}/reported" "${BGL_MATCHING_SHARED_DIR}/files"
        "${BGL_MATCHING_SHARED_DIR}/inputs")
else()
    add_skipped_test(real_graphs "the real graph files, as BGL_MATCHING_SHARED_DIR names none")
    add_skipped_test(expected "the files with expected totals, as BGL_MATCHING_SHARED_DIR names none")
endif()

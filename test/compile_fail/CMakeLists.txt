# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# A wrong argument must give one error, and that one must name it.

if(gcc_style_options)
    add_compile_options(-O0)
endif()

add_library(right_arguments OBJECT wrong_argument.cpp)
target_link_libraries(right_arguments PRIVATE bgl_matching)
target_precompile_headers(right_arguments PRIVATE
    <boost/graph/priced_proposals_matching.hpp> <boost/graph/random_proposals_matching.hpp>)

function(add_wrong_argument name message)
    string(TOUPPER "wrong_${name}" macro)
    add_library(wrong_${name} OBJECT EXCLUDE_FROM_ALL wrong_argument.cpp)
    target_link_libraries(wrong_${name} PRIVATE bgl_matching)
    target_compile_definitions(wrong_${name} PRIVATE ${macro})
    target_precompile_headers(wrong_${name} REUSE_FROM right_arguments)
    add_test(NAME wrong_${name} COMMAND "${CMAKE_COMMAND}"
        --build "${CMAKE_BINARY_DIR}" --target wrong_${name} --config $<CONFIG>)
    set_tests_properties(wrong_${name} PROPERTIES
        RESOURCE_LOCK build_folder
        ENVIRONMENT LC_ALL=C
        PASS_REGULAR_EXPRESSION "error[^\n]*weighted matching: ${message}"
        FAIL_REGULAR_EXPRESSION " error: .* error: ")
endfunction()

add_wrong_argument(graph "the graph")
add_wrong_argument(weight "the weight map")
add_wrong_argument(mate "the mate map must be a property map from")
add_wrong_argument(mate_vector "the mate map[^\n]*pass mate.data")
add_wrong_argument(mate_map "the mate map[^\n]*pass boost::make_assoc_property_map")
add_wrong_argument(rounds "K must")
add_wrong_argument(beta "beta must")
add_wrong_argument(generator "gen must")
add_wrong_argument(price "the price map")
add_wrong_argument(visitor "the visitor")
add_wrong_argument(index "the index map")

if(gcc_style_options)
    add_wrong_argument(arithmetic "the arithmetic must follow IEEE 754")
    target_compile_options(wrong_arithmetic PRIVATE -ffast-math)
    set_target_properties(wrong_arithmetic PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
endif()

# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# Each example is tested against the .txt beside it. To rewrite those:
#   BGL_MATCHING_UPDATE_OUTPUTS=1 ctest -R '^example_'

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
find_package(TBB CONFIG QUIET)
if(NOT TBB_FOUND)
    list(FILTER sources EXCLUDE REGEX "/tbb_executor.cpp$")
endif()

# The graphs are tiny, so compiling is all of the cost.
if(gcc_style_options)
    add_compile_options(-O0)
endif()
link_libraries(bgl_matching::bgl_matching $<TARGET_NAME_IF_EXISTS:TBB::tbb>)

foreach(source IN LISTS sources)
    get_filename_component(name "${source}" NAME_WE)
    list(APPEND names ${name})
    add_executable(example_${name} "${source}")
    set_target_properties(example_${name} PROPERTIES
        OUTPUT_NAME ${name} EXCLUDE_FROM_ALL ${BGL_MATCHING_BUILD_TESTS})
endforeach()

if(NOT BGL_MATCHING_BUILD_TESTS)
    return()
endif()

# The tests run the examples as one program, which compiles in a third of the time.
# Each is in a namespace, after all their includes, and the argument names one.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
add_executable(examples "${CMAKE_CURRENT_BINARY_DIR}/examples.cpp")
foreach(name IN LISTS names)
    file(STRINGS ${name}.cpp lines REGEX "^#include")
    list(JOIN lines "\n" lines)
    string(APPEND includes "${lines}\n")
    string(APPEND bodies "namespace ${name}_example\n{\n#include \"${CMAKE_CURRENT_SOURCE_DIR}/${name}.cpp\"\n}\n")
    string(APPEND choice "std::string(argv[1]) == \"${name}\" ? ${name}_example::main() :\n")
    add_test(NAME example_${name} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/check_output"
        $<TARGET_FILE:examples> "${CMAKE_CURRENT_SOURCE_DIR}/${name}.txt")
    set_tests_properties(example_${name} PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED:")
endforeach()
file(GENERATE OUTPUT examples.cpp CONTENT
    "${includes}#include <string>\n${bodies}int main(int, char** argv) { return ${choice} 1; }\n")
if(NOT TBB_FOUND)
    add_skipped_test(example_tbb_executor "the example tbb_executor, which needs oneTBB (libtbb-dev)")
endif()
add_test(NAME example_readme COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/check_readme")

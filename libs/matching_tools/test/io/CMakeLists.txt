# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)

add_executable(readers_test
    attribute_formats_test.cpp
    declared_formats_test.cpp
    edge_list_test.cpp
    encoding_test.cpp
    exports_test.cpp
    input_test.cpp
    matrix_test.cpp
    random_tables_test.cpp)
target_include_directories(readers_test SYSTEM PRIVATE "${zstd_INCLUDE_DIR}")
target_link_libraries(readers_test PRIVATE
    matching_io ZLIB::ZLIB BZip2::BZip2 LibLZMA::LibLZMA "${zstd_LIBRARY}" bgl_matching_test_main)
set_target_properties(readers_test PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(readers_test PRIVATE -O0)
add_test(NAME readers COMMAND readers_test)
add_test(NAME memory_cap_readers COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/memory_test" $<TARGET_FILE:bgl-match>)

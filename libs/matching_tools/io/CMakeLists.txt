# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
# These two do not always come with a CMake package.
foreach(name zstd utf8proc)
    find_path(${name}_INCLUDE_DIR ${name}.h)
    find_library(${name}_LIBRARY ${name})
    if(NOT ${name}_INCLUDE_DIR OR NOT ${name}_LIBRARY)
        message(FATAL_ERROR "The tools need ${name}'s header and library (Debian: lib${name}-dev)")
    endif()
endforeach()

# Each list is one unit, which compiles in a third of the time. What reads large
# graphs is apart, since in a larger unit GCC stops inlining its inner loops.
add_library(matching_io_rest OBJECT
    bytes/compression.cpp
    bytes/decoding.cpp
    bytes/file.cpp
    formats/capacities.cpp
    formats/dot.cpp
    formats/dot_lexer.cpp
    formats/formats.cpp
    formats/gexf.cpp
    formats/gml.cpp
    formats/graphml.cpp
    formats/matrix.cpp
    formats/pajek.cpp
    formats/points.cpp
    formats/tsplib.cpp
    graph/attributed_edges.cpp
    graph/equivalent_names.cpp
    graph/labelled_graph.cpp
    guess/adjacency_shape.cpp
    guess/capacity_columns.cpp
    guess/edge_columns.cpp
    guess/edge_ranking.cpp
    guess/format.cpp
    guess/heading.cpp
    guess/matrix_columns.cpp
    guess/matrix_sides.cpp
    guess/point_columns.cpp
    guess/sample.cpp
    guess/sample_column.cpp
    guess/table_guess.cpp
    guess/words.cpp
    read_input.cpp
    tables/dictionary.cpp
    text/xml.cpp)
add_library(matching_io STATIC $<TARGET_OBJECTS:matching_io_rest>
    bytes/transcoding.cpp
    formats/adjacency_list.cpp
    formats/dimacs.cpp
    formats/edge_table.cpp
    formats/matrix_market.cpp
    formats/metis.cpp
    formats/tsplib_distance.cpp
    graph/cell_collector.cpp
    graph/declared_graph.cpp
    graph/edge_collector.cpp
    graph/name_table.cpp
    graph/named_graph.cpp
    graph/vertex_set.cpp
    input.cpp
    tables/cells.cpp
    tables/fields.cpp
    tables/table_rows.cpp
    tables/weight_column.cpp
    text/line_reader.cpp
    text/number.cpp
    text/text.cpp
    text/word_reader.cpp)
foreach(target matching_io matching_io_rest)
    target_include_directories(${target} PUBLIC ../include PRIVATE .)
    target_include_directories(${target} SYSTEM PRIVATE "${zstd_INCLUDE_DIR}" "${utf8proc_INCLUDE_DIR}")
    target_compile_features(${target} PUBLIC cxx_std_17)
    target_link_libraries(${target}
        PUBLIC bgl_matching::bgl_matching
        PRIVATE ZLIB::ZLIB BZip2::BZip2 LibLZMA::LibLZMA EXPAT::EXPAT Iconv::Iconv
            "${zstd_LIBRARY}" "${utf8proc_LIBRARY}")
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endforeach()
if(gcc_style_options)
    target_compile_options(matching_io_rest PRIVATE $<$<CONFIG:Release>:-O1>)
    # A fused multiply-add could move a TSPLIB distance across an integer.
    target_compile_options(matching_io PRIVATE -ffp-contract=off)
    target_compile_options(matching_io_rest PRIVATE -ffp-contract=off)
endif()

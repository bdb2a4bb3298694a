# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

find_package(CLI11 2.1 CONFIG REQUIRED)
find_package(nlohmann_json 3.9 CONFIG REQUIRED)

# The options, the summaries and the writers, without any solver. Other commands
# than bgl-match link it too.
set(parser_sources command_line.cpp summary_json.cpp)
add_library(matching_command STATIC ${parser_sources}
    certificate_file.cpp
    delivery.cpp
    drawing.cpp
    output_file.cpp
    pairs.cpp
    progress.cpp
    report.cpp
    settings.cpp
    summary_text.cpp
    warnings.cpp)
target_include_directories(matching_command PUBLIC .)
target_compile_definitions(matching_command PRIVATE
    BGL_MATCH_VERSION="${PROJECT_VERSION}")
target_link_libraries(matching_command
    PUBLIC matching_tools
    PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
# These run once, and optimising their libraries would triple their build time.
set_source_files_properties(${parser_sources} PROPERTIES
    COMPILE_OPTIONS -O0 SKIP_UNITY_BUILD_INCLUSION ON)

# Tables and points are solved in one unit, as they share their solver.
set(separate_sources memory.cpp solve/graph.cpp)
add_executable(bgl-match ${separate_sources}
    main.cpp
    solve/capacities.cpp
    solve/matrix.cpp
    solve/point_pairing.cpp
    solve/points.cpp
    solve/solve.cpp)
target_link_libraries(bgl-match PRIVATE matching_command)
if(gcc_style_options)
    # A fused multiply-add could move a TSPLIB distance across an integer.
    target_compile_options(bgl-match PRIVATE -ffp-contract=off)
endif()
set_source_files_properties(${separate_sources} PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON)

set_target_properties(matching_command bgl-match PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

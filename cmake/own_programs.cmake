# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# Settings for our tools, tests and examples. They belong to this directory and
# not to the library's target, so a user's build inherits none of them.

if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

if(NOT DEFINED CMAKE_CXX_STANDARD)
    set(CMAKE_CXX_STANDARD 14)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
    set(gcc_style_options ON)
    add_compile_options(-Wall -Wextra -Wpedantic)
    if(BGL_MATCHING_WARNINGS_AS_ERRORS)
        add_compile_options(-Werror)
    endif()
elseif(MSVC)
    # A suite is one unit, with more sections than an ordinary object file holds.
    add_compile_options(/bigobj)
endif()

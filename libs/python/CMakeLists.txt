# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# The extension module. pip drives this, through pyproject.toml at the top.

cmake_minimum_required(VERSION 3.18...3.25)
project(bgl_matching_python LANGUAGES CXX)
get_filename_component(root "${PROJECT_SOURCE_DIR}/../.." ABSOLUTE)

find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module NumPy
    ${SKBUILD_SABI_COMPONENT})
find_package(nanobind CONFIG REQUIRED)
find_package(Threads REQUIRED)

# Only headers are needed, and a Boost of headers alone has no CMake package.
execute_process(COMMAND "${Python_EXECUTABLE}" -c "import sys; print(sys.base_prefix, end='')"
    OUTPUT_VARIABLE python_prefix)
find_path(Boost_INCLUDE_DIR boost/graph/graph_traits.hpp
    HINTS ENV BOOST_ROOT ENV CONDA_PREFIX "${python_prefix}"
    PATHS /opt/homebrew "${root}/build/deps/boost"
    PATH_SUFFIXES include Library/include)
if(Boost_INCLUDE_DIR)
    file(STRINGS "${Boost_INCLUDE_DIR}/boost/version.hpp" boost_version REGEX "define BOOST_VERSION ")
    string(REGEX MATCH "[0-9]+" boost_version "${boost_version}")
endif()
if(NOT boost_version GREATER_EQUAL 107400)
    message(FATAL_ERROR "bgl_matching needs the headers of Boost 1.74 or later. Run one of\n"
        "  apt-get install libboost-dev\n"
        "  brew install boost\n"
        "  conda install -c conda-forge libboost-headers\n"
        "or set BOOST_ROOT to an unpacked Boost release, and install again.")
endif()

# NOMINSIZE, or the kernels would be optimised for size.
file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
nanobind_add_module(_core NOMINSIZE STABLE_ABI ${sources})
target_include_directories(_core PRIVATE "${root}")
target_include_directories(_core SYSTEM PRIVATE "${Boost_INCLUDE_DIR}" ${Python_NumPy_INCLUDE_DIRS})
target_link_libraries(_core PRIVATE Threads::Threads)
install(TARGETS _core LIBRARY DESTINATION bgl_matching)

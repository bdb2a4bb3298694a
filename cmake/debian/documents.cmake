# Copyright 2026 The bgl_matching authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

# Run by CPack: adds the two documents that Debian's policy asks of a package.

set(folder "${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share/doc/${CPACK_PACKAGE_NAME}")

# The copyright file's format indents a licence, with a dot for an empty line.
file(READ "${CMAKE_CURRENT_LIST_DIR}/../../LICENSE" licence)
string(STRIP "${licence}" licence)
string(REPLACE "\n\n" "\n.\n" licence "${licence}")
string(REPLACE "\n" "\n " licence "${licence}")
file(WRITE "${folder}/copyright"
"Format: https://www.debian.org/doc/packaging-manuals/copyright-format/1.0/
Upstream-Name: bgl_matching

Files: *
Copyright: 2026 The bgl_matching authors
License: BSL-1.0
 ${licence}
")

file(READ "${CMAKE_CURRENT_LIST_DIR}/changelog" changelog)
string(REGEX REPLACE "^(#[^\n]*\n)+\n" "" changelog "${changelog}")
string(CONFIGURE "${changelog}" changelog @ONLY)
file(WRITE "${folder}/changelog" "${changelog}")
execute_process(COMMAND gzip -9 --no-name --force "${folder}/changelog" RESULT_VARIABLE failed)
if(failed)
    message(FATAL_ERROR "Could not compress the changelog: ${failed}")
endif()

// Copyright 2026 The bgl_matching authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef MATCHING_TOOLS_MEMORY_HPP
#define MATCHING_TOOLS_MEMORY_HPP

namespace bgl_match
{

// Each stage frees large arrays and the next makes others. Fresh pages from the
// system cost more than parsing the text that fills them, so this keeps the old
// ones.
void reuse_freed_memory();

} // namespace bgl_match

#endif

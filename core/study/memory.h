#pragma once

namespace hearthplan {

/// Asks the allocator to keep a few households' worth of freed memory. Fresh pages for each year's arrays would take a
/// fifth of the time. For a program's start, before any thread.
void keepFreedMemory();

} // namespace hearthplan

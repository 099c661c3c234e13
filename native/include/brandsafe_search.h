// A C ABI over Xapian. Requests and replies are flat messages (see search/message.h), so that a caller crosses it once
// a query and once a batch. No exception leaves these functions.
//
// A function that takes `reply` returns 0 and its answer there, or 1 and a UTF-8 error message. The caller frees the
// reply with bs_free either way.
#pragma once

#include <cstddef>
#include <cstdint>

#define BS_EXPORT __attribute__((visibility("default")))

extern "C" {

struct bs_bytes {
    char* data;
    size_t size;
};

struct bs_index;

// What bs_call can do. One thread at a time may use the first four on any one shard. The others may run beside them
// and each other. "Shard" is a shard's number, and "state" its committed log position, its number of documents, and
// how many changes it has had since it was last compacted.
enum bs_operation : int32_t {
    BS_OPEN_SHARD = 0,  // Shard -> state. Creates it if need be, and drops any uncommitted changes.
    BS_WRITE = 1,       // Shard, changes (see Shard::write) -> nothing. No search sees them before the next commit.
    BS_COMMIT = 2,      // Shard, log position -> state. The position is stored atomically with the changes.
    BS_ADOPT_COPY = 3,  // Shard -> state. Switches to the compacted copy, unless the shard has changed since.
    BS_COMPACT = 4,     // Shard -> nothing. Writes a compacted copy beside it.
    BS_SEARCH = 5,      // See request.h and search.h.
    BS_TERMS = 6,       // Shards as bits, prefix, most terms to read a shard -> (term, number of documents) to the end.
    BS_STEM = 7,        // (Language, word) to the end -> their stems. An unknown language leaves a word as it is.
    BS_CLOSE_SHARD = 8,  // Shard -> nothing. Drops any uncommitted changes. Not beside the first four.
};

// Request: the shards' folders. They are not opened yet.
BS_EXPORT int bs_index_create(const char* request, size_t size, bs_index** index, bs_bytes* reply) noexcept;

// `index` may be null for BS_STEM.
BS_EXPORT int bs_call(bs_index* index, int32_t operation, const char* request, size_t size, bs_bytes* reply) noexcept;

// Discards uncommitted changes. No call may be under way.
BS_EXPORT void bs_index_close(bs_index* index) noexcept;

BS_EXPORT void bs_free(bs_bytes* reply) noexcept;
}

// A C ABI over Xapian. Requests and replies are flat messages (see search/message.h), so that a caller crosses it once
// a query and once a batch. No exception leaves these functions.
//
// A function that takes `reply` returns 0 and its answer there, or 1 and a UTF-8 error message. The caller frees the
// reply with bs_free either way. A handle may move between threads, but only one may use it at a time.
#pragma once

#include <cstddef>
#include <cstdint>

#define BS_EXPORT __attribute__((visibility("default")))

extern "C" {

struct bs_bytes {
    char* data;
    size_t size;
};

struct bs_shard;
struct bs_searcher;

BS_EXPORT void bs_free(bs_bytes* reply) noexcept;

// Request: language, then words to the end. Reply: their stems. An unknown language leaves them as they are.
BS_EXPORT int bs_stem(const char* request, size_t size, bs_bytes* reply) noexcept;

// Opens or creates a shard for writing. Request: its folder. Reply: its log position and number of documents.
BS_EXPORT int bs_shard_open(const char* request, size_t size, bs_shard** shard, bs_bytes* reply) noexcept;

// Applies changes (see Shard::write), which no searcher sees until the next commit.
BS_EXPORT int bs_shard_write(bs_shard* shard, const char* request, size_t size, bs_bytes* reply) noexcept;

// Makes the changes durable, atomically with the log position in the request. Reply: the number of documents.
BS_EXPORT int bs_shard_commit(bs_shard* shard, const char* request, size_t size, bs_bytes* reply) noexcept;

// Discards uncommitted changes.
BS_EXPORT void bs_shard_close(bs_shard* shard) noexcept;

// Opens shards to search as one corpus. Request: their folders.
BS_EXPORT int bs_searcher_open(const char* request, size_t size, bs_searcher** searcher, bs_bytes* reply) noexcept;

// Searches the latest commit of every shard (see Searcher::search).
BS_EXPORT int bs_search(bs_searcher* searcher, const char* request, size_t size, bs_bytes* reply) noexcept;

BS_EXPORT void bs_searcher_close(bs_searcher* searcher) noexcept;
}

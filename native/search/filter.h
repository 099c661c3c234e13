#pragma once

#include "request.h"
#include "snapshot.h"

namespace brandsafe {

// One shard's part in one search.
struct ShardQuery {
    ShardQuery(uint32_t shard, std::shared_ptr<const Snapshot> latest)
        : number(shard), snapshot(std::move(latest)), database(*snapshot) {}

    const uint32_t number;
    const std::shared_ptr<const Snapshot> snapshot;
    const Snapshot::Reader database;
    std::vector<std::shared_ptr<const Postings>> words;  // For each of the request's.
};

// The documents among `within` that meet the condition.
Bitmap matching(const Condition& condition, const Bitmap& within, const ShardQuery& shard, const Request& request);

// The documents that have a tag.
std::shared_ptr<const Bitmap> tagged(const std::string& tag, const ShardQuery& shard);

}  // namespace brandsafe

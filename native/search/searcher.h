#pragma once

#include <xapian.h>

#include "message.h"

namespace brandsafe {

// Searches all shards as one corpus, so that scores do not depend on how many there are.
class Searcher {
  public:
    explicit Searcher(MessageReader& folders);

    // Request: k1, lambda, offset, limit, the value slot that orders ties (highest first), and a query.
    // Reply: the number of matches; then for each hit its shard, score and document data.
    MessageWriter search(MessageReader& request);

  private:
    Xapian::Database database_;
    uint32_t shard_count_ = 0;
};

}  // namespace brandsafe

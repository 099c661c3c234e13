#pragma once

#include <deque>

#include "message.h"
#include "shard.h"

namespace brandsafe {

// All shards, as one corpus.
class Index {
  public:
    explicit Index(MessageReader& folders);

    // The one whose number comes next in the message.
    Shard& shard(MessageReader& message) { return shards_[message.below(shards_.size())]; }

    MessageWriter search(MessageReader& message) const;

    MessageWriter terms(MessageReader& message) const;

  private:
    std::deque<Shard> shards_;
};

}  // namespace brandsafe

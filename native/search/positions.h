#pragma once

#include "filter.h"

namespace brandsafe {

// The documents among `within` that have a phrase, or words near each other, in one field.
Bitmap with_positions(const Condition& phrase, const Bitmap& within, const ShardQuery& shard, const Request& request);

}  // namespace brandsafe

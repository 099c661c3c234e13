#pragma once

#include <xapian.h>

#include "message.h"

namespace brandsafe {

// The writing side of one shard. A transaction is always open, because Xapian would otherwise commit by itself every
// 10,000 documents, without the log position that says what the commit holds.
class Shard {
  public:
    explicit Shard(const std::string& folder);

    uint64_t position() const;

    uint32_t document_count() const { return database_.get_doccount(); }

    // Each change is an operation (0 add, 1 replace, 2 delete) and the document's unique term; then, unless deleting,
    // its data, its terms (term, wdf, position gaps) and its values (slot, real).
    void write(MessageReader& changes);

    void commit(uint64_t position);

  private:
    Xapian::WritableDatabase database_;
};

}  // namespace brandsafe

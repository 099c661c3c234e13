#pragma once

#include <xapian.h>

#include "message.h"
#include "snapshot.h"

namespace brandsafe {

// One Xapian database. A transaction is always open, because Xapian would otherwise commit by itself every 10,000
// documents, without the log position that says what the commit holds.
class Shard {
  public:
    explicit Shard(std::string folder) : folder_(std::move(folder)) {}

    void open();
    void close();

    // Each change is an operation (0 add, 1 replace, 2 delete) and a video id; then, unless deleting, the row's numbers
    // and two texts: the words, each (stem, field, count, gaps between positions), and the tags, which are plain terms.
    void write(MessageReader& changes);

    void commit(uint64_t position);

    // Thread-safe.
    void compact() const;

    void adopt_copy();

    void write_state(MessageWriter& reply) const;

    // The latest commit. Thread-safe. Throws if the shard has never been opened.
    std::shared_ptr<const Snapshot> snapshot() const;

  private:
    void put(const std::string& key, Row row, std::string_view words, std::string_view tags, bool is_new);
    void publish(Columns columns, bool words_changed);
    Xapian::WritableDatabase& writer();

    const std::string folder_;
    std::optional<Xapian::WritableDatabase> database_;
    std::shared_ptr<const Snapshot> snapshot_;
    uint64_t position_ = 0;
    uint64_t churn_ = 0;

    // Since the last commit.
    std::map<Xapian::docid, std::optional<Row>> changed_rows_;
    bool words_changed_ = false;
};

}  // namespace brandsafe

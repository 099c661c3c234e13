#pragma once

#include <xapian.h>

#include <map>
#include <optional>

#include "bitmap.h"
#include "cache.h"
#include "layout.h"
#include "postings.h"

namespace brandsafe {

// Every document's row, by column, indexed by document id.
struct Columns {
    std::array<std::vector<double>, kColumns> numbers;
    std::vector<VideoId> ids;

    size_t size() const { return ids.size(); }

    // The bit of the document's stemmer, as a WordQuery's stems name it.
    uint64_t stemmer_bit(Xapian::docid id) const {
        return uint64_t{1} << (static_cast<uint32_t>(numbers[kStemmer][id]) % 64);
    }

    // No row deletes the document.
    void put(Xapian::docid id, const std::optional<Row>& row);
};

// One commit of a shard, as searches see it. Immutable, and shared between threads.
class Snapshot {
  public:
    // Lends a Xapian handle, which serves one thread at a time, at this snapshot's revision. Using it throws
    // Xapian::DatabaseModifiedError once later commits have overtaken it; the caller then takes a newer snapshot.
    class Reader {
      public:
        explicit Reader(const Snapshot& snapshot);
        Reader(const Reader&) = delete;
        Reader& operator=(const Reader&) = delete;
        ~Reader();

        const Xapian::Database& operator*() const { return *database_; }
        const Xapian::Database* operator->() const { return database_.get(); }

      private:
        const Snapshot& snapshot_;
        std::unique_ptr<Xapian::Database> database_;
    };

    // Must be made before the shard is committed again. `postings` may be an earlier snapshot's, if no word changed.
    Snapshot(std::string folder, Columns columns, std::shared_ptr<Cache<Postings>> postings);

    const Columns columns;
    const std::shared_ptr<Cache<Postings>> postings;
    mutable Cache<Bitmap> filters;

    Bitmap live;
    uint64_t documents = 0;
    std::array<double, kFields> total_length{}, documents_with{};

    // Xapian breaks ties by document id, which follows creation order but for these: videos that moved here later.
    std::vector<uint32_t> strays;

  private:
    const std::string folder_;
    std::pair<std::string, Xapian::rev> version_;
    mutable std::mutex mutex_;
    mutable std::vector<std::unique_ptr<Xapian::Database>> idle_;
};

}  // namespace brandsafe

#include "snapshot.h"

#include <cmath>

namespace brandsafe {
namespace {

constexpr size_t kFilterBudget = 16U << 20U;

}  // namespace

void Columns::put(Xapian::docid id, const std::optional<Row>& row) {
    if (id >= size()) {
        ids.resize(id + 1);
        for (auto& column : numbers) {
            column.resize(id + 1, NAN);
        }
    }
    ids[id] = row ? row->id : VideoId{};
    for (unsigned column = 0; column < kColumns; ++column) {
        numbers[column][id] = row ? row->numbers[column] : NAN;
    }
}

Snapshot::Snapshot(std::string folder, Columns rows, std::shared_ptr<Cache<Postings>> cache)
    : columns(std::move(rows)),
      postings(std::move(cache)),
      filters(kFilterBudget),
      live(columns.size()),
      folder_(std::move(folder)) {
    idle_.push_back(std::make_unique<Xapian::Database>(folder_));
    version_ = {idle_[0]->get_uuid(), idle_[0]->get_revision()};

    double newest = -1;
    for (uint32_t id = 1; id < columns.size(); ++id) {
        const double created = columns.numbers[kCreated][id];
        if (std::isnan(created)) {
            continue;
        }
        live.set(id);
        ++documents;
        if (created < newest) {
            strays.push_back(id);
        }
        newest = std::max(newest, created);
        for (unsigned field = 0; field < kFields; ++field) {
            const double length = columns.numbers[kFirstLength + field][id];
            total_length[field] += length;
            documents_with[field] += length > 0 ? 1 : 0;
        }
    }
}

Snapshot::Reader::Reader(const Snapshot& snapshot) : snapshot_(snapshot) {
    {
        const std::lock_guard lock(snapshot.mutex_);
        if (!snapshot.idle_.empty()) {
            database_ = std::move(snapshot.idle_.back());
            snapshot.idle_.pop_back();
            return;
        }
    }
    database_ = std::make_unique<Xapian::Database>(snapshot.folder_);
    if (std::pair(database_->get_uuid(), database_->get_revision()) != snapshot.version_) {
        throw Xapian::DatabaseModifiedError("the shard has been committed since");
    }
}

Snapshot::Reader::~Reader() {
    try {
        const std::lock_guard lock(snapshot_.mutex_);
        snapshot_.idle_.push_back(std::move(database_));
    } catch (const std::exception&) {
        // Out of memory: the handle is closed instead of kept.
        database_.reset();
    }
}

}  // namespace brandsafe

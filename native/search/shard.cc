#include "shard.h"

#include <fcntl.h>

#include <cstdio>
#include <filesystem>

namespace brandsafe {
namespace {

constexpr const char* kPositionKey = "position";
constexpr const char* kChurnKey = "churn";
constexpr const char* kCopySuffix = ".compacted";
constexpr size_t kPostingsBudget = 96U << 20U;

enum Change : uint32_t { kAdd, kReplace, kDelete };

uint64_t stored_number(const Xapian::Database& database, const char* key) {
    const std::string stored = database.get_metadata(key);
    return stored.empty() ? 0 : std::stoull(stored);
}

std::string encode_row(const Row& row) { return {reinterpret_cast<const char*>(&row), sizeof row}; }

Row decode_row(const std::string& bytes) {
    if (bytes.size() != sizeof(Row)) {
        throw Xapian::DatabaseCorruptError("a row has the wrong size");
    }
    Row row{};
    std::memcpy(&row, bytes.data(), sizeof row);
    return row;
}

Xapian::Document make_document(std::string_view words, std::string_view tags) {
    Xapian::Document document;
    for (MessageReader in(words); !in.at_end();) {
        const std::string stem = in.text();
        const std::string term = word_term(stem, in.below(kFields));
        Xapian::termpos position = 0;
        for (uint32_t count = in.count(); count > 0; --count) {
            document.add_posting(term, position += in.count());
        }
    }
    for (MessageReader in(tags); !in.at_end();) {
        document.add_boolean_term(in.text());
    }
    return document;
}

}  // namespace

void Shard::open() {
    database_.reset();
    changed_rows_.clear();
    database_.emplace(folder_, Xapian::DB_CREATE_OR_OPEN | Xapian::DB_BACKEND_GLASS);
    position_ = stored_number(*database_, kPositionKey);
    churn_ = stored_number(*database_, kChurnKey);

    Columns columns;
    columns.put(database_->get_lastdocid(), std::nullopt);
    for (auto row = database_->valuestream_begin(kRowSlot); row != database_->valuestream_end(kRowSlot); ++row) {
        columns.put(row.get_docid(), decode_row(*row));
    }
    publish(std::move(columns), true);
}

void Shard::close() {
    database_.reset();
    std::atomic_store(&snapshot_, std::shared_ptr<const Snapshot>());
}

void Shard::write(MessageReader& changes) {
    while (!changes.at_end()) {
        const uint32_t change = changes.below(kDelete + 1);
        const std::string id = changes.text();
        const std::string key = "Q" + id;
        if (change == kDelete) {
            if (const auto held = writer().postlist_begin(key); held != writer().postlist_end(key)) {
                changed_rows_[*held] = std::nullopt;
                words_changed_ = true;
                ++churn_;
                writer().delete_document(*held);
            }
            continue;
        }
        Row row{};
        id.copy(row.id.data(), row.id.size());
        for (double& number : row.numbers) {
            number = changes.real();
        }
        const std::string_view words = changes.bytes();
        put(key, row, words, changes.bytes(), change == kAdd);
    }
}

void Shard::put(const std::string& key, Row row, std::string_view words, std::string_view tags, bool is_new) {
    row.words_hash = std::hash<std::string_view>()(words) + std::hash<double>()(row.numbers[kStemmer]);
    row.tags_hash = std::hash<std::string_view>()(tags);
    const auto found = is_new ? writer().postlist_end(key) : writer().postlist_begin(key);
    Xapian::docid id = found == writer().postlist_end(key) ? 0 : *found;

    Xapian::Document document = id == 0 ? Xapian::Document() : writer().get_document(id);
    const Row held = id == 0 ? Row{} : decode_row(document.get_value(kRowSlot));
    const bool same_words = id != 0 && held.words_hash == row.words_hash;

    // Given back its own document with only a value changed, Xapian leaves the postings alone.
    if (!same_words || held.tags_hash != row.tags_hash) {
        document = make_document(words, tags);
        document.add_boolean_term(key);
        ++churn_;
    }
    document.add_value(kRowSlot, encode_row(row));
    if (id == 0) {
        id = writer().add_document(document);
    } else {
        writer().replace_document(id, document);
    }
    changed_rows_[id] = row;
    words_changed_ = words_changed_ || !same_words;
}

void Shard::commit(uint64_t position) {
    writer().set_metadata(kPositionKey, std::to_string(position));
    writer().set_metadata(kChurnKey, std::to_string(churn_));
    writer().commit_transaction();
    position_ = position;

    Columns columns = snapshot()->columns;
    for (const auto& [id, row] : changed_rows_) {
        columns.put(id, row);
    }
    changed_rows_.clear();
    publish(std::move(columns), words_changed_);
}

void Shard::compact() const {
    const std::string copy = folder_ + kCopySuffix;
    std::filesystem::remove_all(copy);
    Xapian::Database source(folder_);
    // Not the tightest packing: the next write would have to split every block that it touches.
    source.compact(copy, unsigned{Xapian::DBCOMPACT_NO_RENUMBER} | unsigned{Xapian::Compactor::STANDARD});
}

void Shard::adopt_copy() {
    const std::string copy = folder_ + kCopySuffix;
    const Xapian::Database compacted(copy);
    if (changed_rows_.empty() && stored_number(compacted, kPositionKey) == position_) {
        database_.reset();
        const int exchanged = renameat2(AT_FDCWD, copy.c_str(), AT_FDCWD, folder_.c_str(), RENAME_EXCHANGE);
        open();
        // Also when the file system cannot exchange folders, or it would be tried for ever.
        churn_ = 0;
        commit(position_);
        if (exchanged != 0) {
            std::filesystem::remove_all(copy);
            throw std::runtime_error("the file system cannot exchange two folders");
        }
    }
    std::filesystem::remove_all(copy);
}

void Shard::write_state(MessageWriter& reply) const {
    reply.number(position_);
    reply.number(snapshot()->documents);
    reply.number(churn_);
}

std::shared_ptr<const Snapshot> Shard::snapshot() const {
    auto latest = std::atomic_load(&snapshot_);
    return latest ? latest : throw std::runtime_error("the shard is not open");
}

void Shard::publish(Columns columns, bool words_changed) {
    auto postings = words_changed ? std::make_shared<Cache<Postings>>(kPostingsBudget) : snapshot()->postings;
    std::atomic_store(&snapshot_, std::make_shared<const Snapshot>(folder_, std::move(columns), std::move(postings)));
    words_changed_ = false;
    writer().begin_transaction();
}

Xapian::WritableDatabase& Shard::writer() {
    return database_ ? *database_ : throw std::runtime_error("the shard is not open");
}

}  // namespace brandsafe
